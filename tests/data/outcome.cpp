#include "data/outcome.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <chrono>

namespace rpat::testing {
namespace {

std::string history_in_words(const History& data) {
    std::string words = data.calendar ? format_date(data.calendar->origin) + " " : "";
    if (data.times) {
        words += "times ";
        for (const double time : *data.times) {
            words += fmt::format("{:.8g} ", time);
        }
        words += fmt::format("end {:.8g} ", data.end);
    } else if (data.counts) {
        words += "counts ";
        for (std::size_t i = 0; i < data.counts->counts.size(); ++i) {
            words += fmt::format("{}@{:.8g} ", data.counts->counts[i], data.counts->period_ends[i]);
        }
        CHECK(data.end == data.counts->period_ends.back());
    }
    words += data.unit;
    return words.substr(0, words.find_last_not_of(' ') + 1);
}

} // namespace

LoadedData load_bare(std::string_view bytes) {
    return load_unconfigured(bytes, "failures.csv");
}

LoadedData load_with(const DataSettings& settings, std::string_view bytes,
                     const TrackerSettings& tracker) {
    return load_data(settings, bytes, bytes.empty() ? "" : "failures.csv", {}, tracker);
}

std::string outcome(const LoadedData& loaded) {
    CHECK(loaded.failures.has_value() != has_errors(loaded.diagnostics));
    std::string words = loaded.failures ? history_in_words(*loaded.failures) : "";
    for (const Diagnostic& diagnostic : loaded.diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            UNSCOPED_INFO(diagnostic.message);
            return "error " + diagnostic.code;
        }
        words += diagnostic.severity == Severity::Warning ? " !" + diagnostic.code : "";
    }
    return words;
}

const Diagnostic& diagnostic_of(const LoadedData& loaded, std::string_view code) {
    const auto found = std::find_if(loaded.diagnostics.begin(), loaded.diagnostics.end(),
                                    [code](const auto& entry) { return entry.code == code; });
    INFO("no diagnostic " << code);
    REQUIRE(found != loaded.diagnostics.end());
    return *found;
}

std::string components_of(const LoadedData& loaded) {
    std::string names;
    if (loaded.failures && loaded.failures->attributes.component) {
        const Attribute& component = *loaded.failures->attributes.component;
        for (const std::uint32_t code : component.codes) {
            const std::string& name = component.levels.at(code);
            names += (names.empty() ? "" : " ") + (name.empty() ? "-" : name);
        }
    }
    return names;
}

void check_account(const LoadedData& loaded) {
    std::size_t rows = loaded.rows.used;
    for (const auto* tallies : {&loaded.rows.filtered, &loaded.rows.skipped}) {
        for (const RowTally& tally : *tallies) {
            rows += tally.rows;
        }
    }
    CHECK(rows == loaded.rows.read);
}

void check_cases(std::initializer_list<TextCase> cases) {
    for (const auto& [what, text, expected] : cases) {
        INFO(what);
        const LoadedData loaded = load_bare(text);
        CHECK(outcome(loaded) == std::string(expected));
        check_account(loaded);
        if (loaded.failures) {
            const LoadedData again = load_with(loaded.resolved, text);
            CHECK(history_in_words(again.failures.value_or(History{})) ==
                  history_in_words(*loaded.failures));
        }
    }
}

std::string encoded(std::string_view text, const char* encoding) {
    std::string input(text);
    std::string output(4 * text.size() + 4, '\0');
    char* from = input.data();
    char* to = output.data();
    std::size_t left = input.size();
    std::size_t room = output.size();
    iconv_t converter = iconv_open(encoding, "UTF-8");
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    REQUIRE(left == 0);
    output.resize(output.size() - room);
    return output;
}

Moment date_moment(int year, unsigned month, unsigned day) {
    const std::chrono::sys_days date =
        std::chrono::year{year} / std::chrono::month{month} / std::chrono::day{day};
    return {Moment::Kind::Date,
            static_cast<double>(date.time_since_epoch().count()) * seconds_per_day};
}

} // namespace rpat::testing
