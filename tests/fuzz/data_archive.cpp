// Gzip and zip. Checksums would stop nearly every mutation of an archive's contents, so any input
// that is not an archive is split at its first form feed into the two pages of a sound one.
#include "data/formats/readers.h"
#include "data/zip_writer.h"
#include "data_promises.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace rpat::testing;
    const std::string input(data, size);
    if (rpat::data::is_packed(input)) {
        rpat::fuzzing::check_loading(input);
        return 0;
    }
    const std::size_t split = input.find('\f');
    rpat::fuzzing::check_loading(zip_of(
        {{"1.csv", input.substr(0, split)}, {"2.csv.gz", gzip_of(input.substr(split + 1))}}));
    return 0;
}
