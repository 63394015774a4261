// Delimited text and JSON, in any encoding. The seeds hold one small file of each kind.
#include "data_promises.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    rpat::fuzzing::check_loading({data, size});
    return 0;
}
