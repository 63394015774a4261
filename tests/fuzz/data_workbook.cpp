// Workbooks. Checksums would stop nearly every mutation of a whole archive, so any input that is
// not one becomes the rows of a sheet in a sound archive.
#include "data/zip_writer.h"
#include "data_promises.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace rpat::testing;
    const std::string input(data, size);
    const std::string strings = "<si><t>Opened</t></si><si><r><t>I</t></r><r><t>F</t></r></si>";
    rpat::fuzzing::check_loading(
        input.starts_with("PK") ? input : zip_of(workbook_members({{"Data", input}}, strings)));
    return 0;
}
