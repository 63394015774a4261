#include "core/limits.h"
#include "data/outcome.h"
#include "data/text/unicode.h"

#include <catch2/catch.hpp>

using namespace rpat;
using namespace rpat::testing;

TEST_CASE("tables are found however they are laid out") {
    constexpr std::string_view clean = "counts 5@1 3@2";
    check_cases({
        {"tabs", "period\tcount\n1\t5\n2\t3", clean},
        {"old Mac line ends", "period,count\r1,5\r2,3\r", clean},
        {"spaces", "  period   count\n  1  5\n  2\t3  \n", clean},
        {"headers with spaces", "Test period   Failure count\n1  5\n2  3\n", clean},
        {"Markdown", "| period | count |\n|---|--:|\n| 1 | 5 |\n| 2 | 3 |\n", clean},
        {"psql", " period | count\n--------+------\n 1 | 5\n 2 | 3\n(2 rows)\n", clean},
        {"Excel's separator line", "sep=;\nperiod;count\n1;5\n2;3\n", clean},
        {"quotes and padding", "\"Period\" , \"COUNT\"\n \"1\" ,5 \n2,\u00A03\n", clean},
        {"a title", "Failures,\n,\nperiod,count\n1,5\n2,3\n", clean},
        {"export details", "Project,Port\nDate,2024-06-03\nRows,2\n\nperiod,count\n1,5\n2,3\n",
         clean},
        {"comments", "# made by a script\nperiod,count\n1,5\n# second build\n2,3\n", clean},
        {"a commented header", "# period count\n1 5\n2 3\n", clean},
        {"blank rows and columns", ",period,count,\n,1,5,\n,,,\n\n,2,3,\n", clean},
        {"a repeated header", "period,count\n1,5\n\uFEFFperiod,count\n2,3\n", clean},
        {"a header that is one cell short", "\"period\" \"count\"\n\"1\" 1 5\n\"2\" 2 3\n",
         "error ambiguous-shape"},
        {"DOS's end mark", "period,count\r\n1,5\r\n2,3\r\n\x1A", clean},
        {"a row of units", "time,count\n(h),-\n1,5\n2,3\n", "counts 5@1 3@2 hours"},
        {"a blank line in one column", "interval\n1\n\n2\n3\n", "times 1 3 6 end 6 !blank-rows"},
        {"a footer in one column", "interval\n1\n2\nEnd of data\n",
         "times 1 3 end 3 !skipped-rows"},
        {"a slip in the last row", "interval\n1\n2\n1O\n", "error not-a-number"},
        {"an early gap and no header", "1.5\nNA\n3\n4\n2\n", "error not-a-number"},
        {"values above the header", "1,9\nperiod,count\n1,5\n2,3\n",
         "counts 5@1 3@2 !values-above-header"},
        {"too many cells", "period,count\n1,5\n2,1,300\n3,1\n", "error ragged-rows"},
        {"too few cells", "no interval severity\n1 5 1\n2 1\n3 4 1\n4 2 2\n", "error ragged-rows"},
        {"two columns of one name", "interval,interval\n1,2\n3,4\n", "error not-a-number"},
    });
}

TEST_CASE("quotes are forgiven only where the rows stay certain") {
    constexpr std::string_view clean = "times 1 3 6 end 6";
    check_cases({
        {"inches", "note,interval\n5\" disk,1\nb,2\n3\" disk,3\n", clean},
        {"a quoted first word", "note,interval\n\"Save\" fails,1\nb,2\nc,3\n", clean},
        {"backslashes", "note,interval\n\"a \\\"b\\\", c\",1\nb,2\nc,3\n", clean},
        {"a path", "note,interval\n\"C:\\\",1\nb,2\n\"c\",3\n", clean},
        {"two stray ones", "note,interval\na,1\n\"b,2\nc,3\n7\",4\n",
         "times 1 5 end 5 !rows-inside-quotes"},
        {"never closed", "note,interval\na,1\nb,2\n\"c,3\nd,4\n", "error unclosed-quote"},
        {"closed rows later", "note,interval\na,1\nb,2\n\"c,3\n\"d\",4\n", "error unclosed-quote"},
    });
}

TEST_CASE("the decimal mark is decided from the whole column") {
    check_cases({
        {"semicolons", "no;interval\n1;1,5\n2;1.200,25\n", "times 1.5 1201.75 end 1201.75"},
        {"one column", "interval\n1,5\n2,25\n", "times 1.5 3.75 end 3.75"},
        {"thousands", "no,interval\n1,\"1,200\"\n2,0.5\n", "times 1200 1200.5 end 1200.5"},
        {"spaces", "no;interval\n1;1\u202F200\n2;3\n", "times 1200 1203 end 1203"},
        {"Fortran", "interval\n.15E+01\n+2\n", "times 1.5 3.5 end 3.5"},
        {"full width", "interval\n１．５\n２\n", "times 1.5 3.5 end 3.5"},
        {"a point in CSV", "no,interval\n1,1.200\n2,3\n", "times 1.2 4.2 end 4.2"},
        {"a point among semicolons", "no;interval\n1;1.200\n2;3\n", "error ambiguous-decimal"},
        {"a comma that may be either", "no;interval\n1;1,200\n2;3\n", "error ambiguous-decimal"},
        {"whole counts", "period;count\n1;1.200\n2;3\n", "counts 1200@1 3@2"},
        {"both marks", "no;interval\n1;1.5\n2;2,5\n", "error ambiguous-decimal"},
    });
    CHECK(outcome(load_with({.decimal = ","}, "no;interval\n1;1.200\n2;3\n")) ==
          "times 1200 1203 end 1203");
}

TEST_CASE("encodings are recognised") {
    const auto [name, encoding] = GENERATE(table<std::string, const char*>({
        {"Défaut d’entrée", "WINDOWS-1252"},
        {"Größe", "WINDOWS-1252"},
        {"画面の表示", "CP932"},
        {"カーネル", "EUC-JP"},
        {"Драйвер сети", "WINDOWS-1251"},
        {"网络驱动程序", "GBK"},
        {"네트워크", "CP949"},
        {"Qualità è già più bassa", "WINDOWS-1252"},
        {"Geïnstalleerde kopieën", "WINDOWS-1252"},
        {"Błąd obsługi urządzeń źródłowych", "WINDOWS-1250"},
        {"Błąd obsługi urządzeń źródłowych", "ISO-8859-2"},
        {"Uživatelské rozhraní při načítání sítě", "WINDOWS-1250"},
        {"Błąd zgłoszenia", "WINDOWS-1250"},
        {"カーネル", "CP932"},
        {"Ошибка при загрузке драйвера", "KOI8-R"},
        {"Σφάλμα κατά την εκκίνηση", "WINDOWS-1253"},
        {"Kullanıcı arayüzü bağlantı hatası", "WINDOWS-1254"},
        {"שגיאה בטעינת הקֹובץ", "WINDOWS-1255"},
        {"網路驅動程式的錯誤", "BIG5"},
        {"表😀", "UTF-16"},
        {"表😀", "UTF-16LE"},
        {"表😀", "UTF-16BE"},
        {"表😀", "UTF-32"},
    }));
    INFO(encoding);
    const std::string text = "interval,component\n1," + name + "\n2,x\n";
    CHECK(components_of(load_bare(encoded(text, encoding))) == name + " x");
}

TEST_CASE("data.encoding overrides the guess, but not a byte-order mark") {
    const std::string text = "interval,component\n1,Łódź\n2,x\n";
    const DataSettings polish{.encoding = "windows-1250"};
    CHECK(components_of(load_with(polish, encoded(text, "WINDOWS-1250"))) == "Łódź x");
    CHECK(components_of(load_with(polish, "\uFEFF" + text)) == "Łódź x");
    CHECK(outcome(load_with({.encoding = "klingon"}, text)) == "error unknown-encoding");

    const LoadedData stray = load_bare(text + "3,caf\xE9\n");
    CHECK(components_of(stray) == "Łódź x café");
    CHECK(diagnostic_of(stray, "bad-encoding").range == Range{{3, 0}, {4, 0}});
}

TEST_CASE("a code page that combines accents keeps its last letter") {
    const DataSettings vietnamese{.encoding = "windows-1258"};
    CHECK(components_of(load_with(vietnamese, "interval,component\n1,L\xF4\xDEi\n2,core")) ==
          "Lỗi core");
}

TEST_CASE("text that reads alike folds alike") {
    const auto [one, other] = GENERATE(table<std::string, std::string>({
        {"  Issue \t TYPE ", "issue type"},
        {"STRASSE", "Straße"},
        {"ΣΦΆΛΜΑΤΟΣ", "σφάλματος"},
        {"KAPALI İŞ", "kapalı iş"},
        {"LỖI NẶNG", "lo\u0302\u0303i na\u0306\u0323ng"},
        {"ÎNCHIS Ș", "închis ș"},
        {"ҐАНОК", "ґанок"},
        {"ﾊﾞｸﾞ　ＩＤ", "バグ id"},
        {"\u1107\u1165\u1100\u1173", "버그"},
        {"co\u00ADre\u200B \u00A0a\u2013b", "core a-b"},
    }));
    CHECK(data::fold(one) == data::fold(other));
    CHECK(data::fold("10²") != data::fold("102"));
    CHECK(data::fold("paź") != data::fold("paz"));
}

TEST_CASE("other kinds of file are named") {
    check_cases({
        {"xls", "\xD0\xCF\x11\xE0\xA1\xB1", "error unsupported-format"},
        {"a login page", "<!DOCTYPE html>\n<html>1</html>", "error unsupported-format"},
        {"xz", "\xFD\x37zXZ", "error unsupported-format"},
        {"bzip2", "BZh91AY&SY", "error unsupported-format"},
        {"a cut workbook", "PK\x03\x04 [Content_Types].xml and no more", "error damaged-workbook"},
    });
}

TEST_CASE("input past a limit is refused by name") {
    CHECK(outcome(load_bare("note,interval\na,1\n\"" + std::string(limits::cell_bytes + 1, 'x') +
                            "\",2\n")) == "error cell-too-large");
    CHECK(outcome(load_bare(std::string(limits::json_depth + 1, '['))) == "error json-too-deep");
    CHECK(outcome(load_bare("a,interval\n1,1\n" + std::string(20'000, ',') + "1\n")) ==
          "error too-many-columns");

    std::string rows = "interval\n";
    for (std::size_t row = 0; row <= limits::data_rows; ++row) {
        rows += "1\n";
    }
    CHECK(outcome(load_bare(rows)) == "error too-many-rows");
}

TEST_CASE("a load can be cancelled") {
    const std::atomic<bool> cancelled{true};
    CHECK_THROWS_AS(load_unconfigured("interval\n1\n2\n", "a.csv", Cancellation(cancelled)),
                    Cancelled);
}
