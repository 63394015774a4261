#include "output/components/component_words.h"

#include "core/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat {

std::string_view pace_name(Pace::Verdict verdict) {
    switch (verdict) {
    case Pace::Verdict::Down:
        return "down";
    case Pace::Verdict::Unclear:
        return "unclear";
    case Pace::Verdict::Up:
        return "up";
    case Pace::Verdict::TooFew:
        break;
    }
    return "too-few";
}

std::string_view port_verdict_name(Portability::Verdict verdict) {
    switch (verdict) {
    case Portability::Verdict::Settling:
        return "settling";
    case Portability::Verdict::PartlySettling:
        return "partly-settling";
    case Portability::Verdict::NoSign:
        return "no-sign";
    case Portability::Verdict::NotSettling:
        return "not-settling";
    case Portability::Verdict::TooFew:
        break;
    }
    return "too-few";
}

std::string_view port_verdict_words(Portability::Verdict verdict) {
    switch (verdict) {
    case Portability::Verdict::Settling:
        return "The port is settling";
    case Portability::Verdict::PartlySettling:
        return "The port is settling only in part";
    case Portability::Verdict::NoSign:
        return "The port shows no clear sign of settling";
    case Portability::Verdict::NotSettling:
        return "The port is not settling";
    case Portability::Verdict::TooFew:
        break;
    }
    return "There are too few bugs to tell whether the port is settling";
}

std::string_view weights_name(ComponentSettings::Weights weights) {
    switch (weights) {
    case ComponentSettings::Weights::Neural:
        return "neural";
    case ComponentSettings::Weights::Sizes:
        return "sizes";
    case ComponentSettings::Weights::Share:
        break;
    }
    return "share";
}

std::string pace_cell(const Pace& pace) {
    if (pace.verdict == Pace::Verdict::Unclear) {
        return "no clear change";
    }
    return std::string(pace.verdict == Pace::Verdict::TooFew ? "too few" : pace_name(pace.verdict));
}

std::string recent_length(const History& data) {
    return format_duration(data.end - recent_start(data.end), data.unit);
}

std::string describe_periods(const Periods& periods, const History& data) {
    std::string text =
        fmt::format("{} of {}", count_of(static_cast<double>(periods.ends.size()), "period"),
                    format_duration(periods.length, data.unit));
    if (periods.chosen) {
        text += ", chosen because the data has none of its own";
    } else if (periods.joined > 1) {
        text += fmt::format(" (the data's own, taken {} at a time)", periods.joined);
    }
    return text;
}

std::string describe_pace(const Pace& pace, const History& data) {
    return fmt::format(
        "{0} in the last {1}, against {2} in the {1} before and an earlier average of {3}",
        count_of(pace.recent_faults, "bug"), recent_length(data),
        format_number(pace.previous_faults), format_number(pace.earlier_faults, 2));
}

std::string first_names(std::vector<std::string> names, std::size_t count) {
    constexpr std::size_t most_listed = 4;
    std::transform(names.begin(), names.end(), names.begin(), name_in_prose);
    if (count > most_listed + 1) {
        names.resize(most_listed);
        names.push_back(format_number(static_cast<double>(count - most_listed)) + " more");
    }
    return list_in_words(names);
}

std::string rising_sentence(const std::vector<std::string>& names) {
    return names.empty()
               ? ""
               : fmt::format("Recent bugs are up in {}.", first_names(names, names.size()));
}

std::string remaining_caveat(const ComponentGrowth& component) {
    if (component.fits.empty()) {
        return "too few faults";
    }
    if (component.chosen() == nullptr) {
        return "no curve fits";
    }
    if (component.open_ended) {
        return "no end in sight";
    }
    return component.agreement.poor() ? "poor fit" : "";
}

} // namespace rpat
