#include "core/limits.h"
#include "data/outcome.h"
#include "data/zip_writer.h"

#include <catch2/catch.hpp>

using namespace rpat;
using namespace rpat::testing;

namespace {

const std::string first_page = "id,created\n1,2024-03-01 06:00\n2,2024-03-02 12:00\n";
const std::string second_page = "id,created\n2,2024-03-02 12:00\n3,2024-03-03 18:00\n";
const std::string first_outcome = "2024-03-01 times 0.25 1.5 end 2 days";

} // namespace

TEST_CASE("data is read from inside gzip and zip") {
    const std::string sheet = R"(<row><c t="inlineStr"><is><t>IF</t></is></c></row>)"
                              "<row><c><v>3</v></c></row><row><c><v>1</v></c></row>";
    check_cases({
        {"gzip", gzip_of(first_page), first_outcome},
        {"gzip in two members", gzip_of(first_page.substr(0, 40)) + gzip_of(first_page.substr(40)),
         first_outcome},
        {"padded gzip", gzip_of(first_page) + std::string(512, '\0'), first_outcome},
        {"UTF-16 in gzip", gzip_of(encoded(first_page, "UTF-16")), first_outcome},
        {"a stored member", zip_of({{"bugs.csv", first_page}}), first_outcome},
        {"Zip64", zip_of({{"bugs.csv", first_page}}, {.deflated = true, .zip64 = true}),
         first_outcome},
        {"a lone member of any name", zip_of({{"export.2024", first_page}}), first_outcome},
        {"gzip in zip", zip_of({{"bugs.csv.gz", gzip_of(first_page)}}), first_outcome},
        {"a workbook in zip", zip_of({{"a.xlsx", zip_of(workbook_members({{"Data", sheet}}))}}),
         "times 3 4 end 4"},
    });
    CHECK(load_bare(gzip_of(first_page)).source == "CSV, UTF-8, in gzip");
}

TEST_CASE("what else a zip archive holds is named, and not read") {
    const LoadedData loaded = load_bare(zip_of({{"export/", ""},
                                                {"export/README.txt", "Made on 2024-06-03"},
                                                {"export/bugs.csv", first_page},
                                                {"__MACOSX/export/._bugs.csv", "\x05\x16"},
                                                {"export/chart.png", "PNG"}}));
    CHECK(outcome(loaded) == first_outcome);
    CHECK(loaded.assumptions.at(0) ==
          R"(In the zip archive, these are not read: "export/chart.png" and "export/README.txt".)");
}

TEST_CASE("the data files of a zip archive are the pages of one export") {
    const LoadedData loaded =
        load_bare(zip_of({{"page-10.csv", second_page}, {"page-9.csv", first_page}}));
    CHECK_THAT(outcome(loaded), Catch::StartsWith("2024-03-01 times 0.25 1.5 2.75 end 3 days"));
    CHECK(loaded.files.at(0).name == "page-9.csv");
    check_account(loaded);

    const LoadedData login =
        load_bare(zip_of({{"1.csv", first_page}, {"2.csv", "<html><body>Log in</body></html>"}}));
    CHECK_THAT(diagnostic_of(login, "unsupported-format").message,
               Catch::StartsWith("In \"2.csv\""));
}

TEST_CASE("the files of a zip archive are in the order of their names, however long") {
    const std::string zip =
        zip_of({{"phase2-rc.csv", "interval\n5\n"}, {"phase1-alpha.csv", "interval\n1\n2\n"}});
    CHECK(outcome(load_bare(zip)) == "times 1 3 8 end 8");
}

TEST_CASE("a damaged archive is refused") {
    const std::string gzip = gzip_of(first_page);
    const std::string zip = zip_of({{"bugs.csv", first_page}});
    for (const std::string& whole : {gzip, zip}) {
        for (std::size_t length = 4; length + 2 < whole.size(); ++length) {
            INFO(length);
            CHECK(outcome(load_bare(whole.substr(0, length))) == "error damaged-archive");
        }
    }
    const auto with_byte = [](std::string bytes, std::size_t at, char byte) {
        bytes.at(at) = byte;
        return bytes;
    };
    const std::size_t entry = zip.find("PK\x01\x02");
    check_cases({
        {"gzip's checksum", with_byte(gzip, gzip.size() - 6, 'x'), "error damaged-archive"},
        {"text after gzip", gzip + "3,2024-03-03\n", "error damaged-archive"},
        {"zip's checksum", with_byte(zip, zip.find("06:00"), '1'), "error damaged-archive"},
        {"a size that is too small", zip_of({{"a.csv", first_page, 20}}, {.deflated = true}),
         "error damaged-archive"},
        {"a password", with_byte(zip, entry + 8, 1), "error unsupported-format"},
        {"LZMA", with_byte(zip, entry + 10, 14), "error unsupported-format"},
        {"no members", zip_of({}), "error no-data"},
        {"only pictures", zip_of({{"a.png", "1"}, {"b.png", "2"}}), "error no-data"},
        {"OpenDocument", zip_of({{"mimetype", "x"}, {"content.xml", "<a/>"}}),
         "error unsupported-format"},
        {"tar", gzip_of(std::string(257, '\0') + "ustar"), "error unsupported-format"},
        {"packed four times", gzip_of(gzip_of(gzip_of(gzip))), "error unsupported-format"},
    });
}

TEST_CASE("a bomb is refused, however it is divided") {
    const std::string third = gzip_of(std::string(24 * limits::megabyte, ' '));
    const std::string page = gzip_of(first_page + std::string(24 * limits::megabyte, '\n'));
    std::string understated = gzip_of(std::string(65 * limits::megabyte, ' '));
    understated.replace(understated.size() - 4, 4, 4, '\0');
    check_cases({
        {"gzip's members", gzip_of(third + third + third), "error data-too-large"},
        {"gzip with a false size", gzip_of(understated), "error data-too-large"},
        {"zip", zip_of({{"a.csv", "", 40'000'000}, {"b.csv", "", 40'000'000}}),
         "error data-too-large"},
        {"gzip in zip", zip_of({{"a.gz", page}, {"b.png", "", 50'000'000}}),
         "error data-too-large"},
    });
}
