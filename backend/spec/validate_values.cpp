#include "spec/validate_values.h"

#include "core/text.h"
#include "spec/toml_text.h"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rpat {
namespace {

bool spells_number(std::string_view text) {
    double number = 0;
    const auto [end, error] =
        fast_float::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc{} && end == text.data() + text.size() && std::isfinite(number) &&
           !text.starts_with('.') && !text.ends_with('.');
}

bool is_written_as(const Value& value, Form form) {
    switch (form) {
    case Form::Text:
    case Form::Choice:
        return value.kind == Value::Kind::Text;
    case Form::Number:
        return value.kind == Value::Kind::Number;
    case Form::Whole:
        return value.kind == Value::Kind::Number && value.number == std::floor(value.number) &&
               (value.whole || std::abs(value.number) < 1e15);
    case Form::Date:
        return value.kind == Value::Kind::Date ||
               (value.kind == Value::Kind::Text && !spells_number(value.text));
    case Form::Cell:
        return value.kind != Value::Kind::Array && value.kind != Value::Kind::Table;
    case Form::Interval:
        return value.kind == Value::Kind::Array && value.items.size() == 2;
    default:
        return value.kind == Value::Kind::Array && element_form(form);
    }
}

std::vector<Fix> fixes_for_wrong_type(const Value& value, const KeyInfo& info) {
    const bool takes_number = info.takes(Form::Number) || info.takes(Form::Whole);
    if (value.kind == Value::Kind::Text && takes_number && spells_number(value.text)) {
        return {change_to(value.text)};
    }
    if (info.takes(Form::Text) && is_written_as(value, Form::Cell)) {
        return {change_to(toml_string(value.text))};
    }
    return {};
}

void report_wrong_type(const Value& value, const KeyInfo& info, const std::string& key,
                       Problems& problems) {
    const std::string_view written = value.span.of(problems.source().text());
    std::string message =
        fmt::format("`{}` must be {}, not {}.", excerpt(key), describe_value(info),
                    value.kind == Value::Kind::Table ? "a table" : excerpt(written));
    if (info.takes(Form::Section)) {
        message +=
            fmt::format(" Write [{}] on a line of its own, with its keys below.", excerpt(key));
    } else if (value.kind == Value::Kind::Table && info.placeholder() != Refers::Nothing &&
               !value.items.empty() && !written.starts_with('{')) {
        message += fmt::format(" A name with a point in it needs quotes, as in {}.",
                               toml_string(excerpt(value.name + "." + value.items.front().name)));
    } else if (const auto example = info.example.empty() ? info.preset : info.example;
               !example.empty()) {
        message += fmt::format(" For example: {}", example);
    }
    problems.error(value.span, key, "wrong-type", std::move(message),
                   fixes_for_wrong_type(value, info));
}

class ValueChecker {
public:
    ValueChecker(const KeyInfo& info, Problems& problems) : info_(info), problems_(problems) {}

    bool check(const Value& value, Form form, const std::string& key) {
        switch (form) {
        case Form::Text:
            return check_text(value, key);
        case Form::Choice:
            return check_choice(value, key);
        case Form::Number:
        case Form::Whole:
            return check_number(value, key);
        case Form::Date:
            return check_date(value, key);
        case Form::Cell:
            return true;
        default:
            return check_list(value, element_form(form).value_or(Form::Cell), key);
        }
    }

private:
    bool fail(const Value& value, const std::string& key, std::string code, std::string message,
              std::vector<Fix> fixes = {}) {
        problems_.error(value.span, key, std::move(code), std::move(message), std::move(fixes));
        return false;
    }

    [[nodiscard]] std::string_view written(const Value& value) const {
        return value.span.of(problems_.source().text());
    }

    bool check_text(const Value& value, const std::string& key) {
        if (trim(value.text).empty() && key != "title") {
            return fail(value, key, "empty-value",
                        fmt::format("`{}` is empty. Give it {}, or remove it.", excerpt(key),
                                    describe_value(info_)));
        }
        const auto is_control = [](char c) { return static_cast<unsigned char>(c) < ' '; };
        if (info_.refers == Refers::File &&
            std::any_of(value.text.begin(), value.text.end(), is_control)) {
            std::string mended(written(value));
            std::replace(mended.begin(), mended.end(), '\\', '/');
            return fail(value, key, "backslash",
                        "Between double quotes, a backslash starts an escape such as \\n or \\t. "
                        "Write the path with forward slashes, which work on Windows too.",
                        {change_to(mended)});
        }
        return true;
    }

    bool check_choice(const Value& value, const std::string& key) {
        std::vector<std::string> known;
        for (const KeyChoice& choice : info_.choices) {
            if (choice.value == value.text) {
                return true;
            }
            known.emplace_back(choice.value);
        }
        if (const auto meant = nearest(value.text, known)) {
            known = {*meant};
        }
        std::vector<Fix> fixes;
        fixes.reserve(known.size());
        for (const std::string& choice : known) {
            fixes.push_back(change_to(toml_string(choice)));
        }
        return fail(value, key, "unknown-choice",
                    fmt::format("`{}` must be {}, not {}.", key, describe_value(info_),
                                excerpt(written(value))),
                    std::move(fixes));
    }

    bool check_number(const Value& value, const std::string& key) {
        const double number = value.number;
        if (std::isnan(number) || (std::isinf(number) && !info_.takes(Form::Interval))) {
            return fail(
                value, key, "not-finite",
                fmt::format("`{}` must be an ordinary number, not {}.", excerpt(key), value.text));
        }
        if (info_.range.holds(number)) {
            return true;
        }

        std::string message = fmt::format("`{}` must be a number {}, not {}.", excerpt(key),
                                          describe_range(info_.range), value.text);
        std::vector<Fix> fixes;
        if (info_.range.high == 1 && number > 1 && number < 100) {
            const std::string share = fmt::format("{:.12g}", number / 100);
            message += fmt::format(" For {}%, write {}.", value.text, share);
            fixes.push_back(change_to(share));
        }
        return fail(value, key, "out-of-range", std::move(message), std::move(fixes));
    }

    /// The dates of an inline history may be spelled in any way that a data file's may.
    bool check_date(const Value& value, const std::string& key) {
        if (info_.takes(Form::DateList) || parse_moment(value.text)) {
            return true;
        }
        return fail(value, key, "bad-date",
                    fmt::format("{} is not a date that `{}` can take. Write year-month-day, as in "
                                "2024-03-01 or 2024-03-01T09:30:00.",
                                excerpt(written(value)), key));
    }

    bool check_list(const Value& list, Form form, const std::string& key) {
        if (list.items.empty() &&
            (form == Form::Cell || info_.refers == Refers::Model || info_.refers == Refers::File)) {
            return fail(
                list, key, "empty-value",
                fmt::format("`{}` is an empty list. Add to it, or remove it.", excerpt(key)));
        }
        bool valid = true;
        for (std::size_t i = 0; i < list.items.size() && !problems_.full(); ++i) {
            const Value& element = list.items[i];
            const std::string element_key = fmt::format("{}[{}]", key, i);
            if (is_written_as(element, form)) {
                valid = check(element, form, element_key) && valid;
            } else {
                const KeyInfo single{.forms = {form}, .range = info_.range, .refers = info_.refers};
                report_wrong_type(element, single, element_key, problems_);
                valid = false;
            }
        }
        if (valid && form == Form::Number && !info_.takes(Form::Interval)) {
            warn_of_decimal_commas(list, key);
        }
        return valid && !problems_.full();
    }

    /// [1,5, 2,25] is valid TOML for four numbers, but its spacing says that two were meant.
    void warn_of_decimal_commas(const Value& list, const std::string& key) {
        std::optional<Span> first_pair;
        std::size_t pairs = 0;
        bool previous_joined = false;
        for (std::size_t i = 1; i < list.items.size(); ++i) {
            const Value& left = list.items[i - 1];
            const Value& right = list.items[i];
            const bool joined = right.span.begin == left.span.end + 1;
            if (!left.whole || !right.whole || (joined && previous_joined)) {
                return;
            }
            if (joined && pairs++ == 0) {
                first_pair = Span{left.span.begin, right.span.end};
            }
            previous_joined = joined;
        }
        if (first_pair && list.items.size() > 2) {
            problems_.warning(*first_pair, key, "decimal-comma",
                              fmt::format("{} is read as two numbers. If one was meant, write "
                                          "decimals with a point and no thousands separator; if "
                                          "two, put a space after the comma.",
                                          excerpt(first_pair->of(problems_.source().text()))));
        }
    }

    const KeyInfo& info_;
    Problems& problems_;
};

} // namespace

bool validate_value(const Value& value, const KeyInfo& info, const std::string& key,
                    Problems& problems) {
    // Where a key takes several kinds of list, the first element says which is meant.
    for (const Form form : info.forms) {
        const std::optional<Form> element = element_form(form);
        if (element && is_written_as(value, form) && !value.items.empty() &&
            is_written_as(value.items.front(), *element)) {
            return ValueChecker(info, problems).check(value, form, key);
        }
    }
    for (const Form form : info.forms) {
        if (is_written_as(value, form)) {
            return ValueChecker(info, problems).check(value, form, key);
        }
    }
    report_wrong_type(value, info, key, problems);
    return false;
}

} // namespace rpat
