#include "data/skip_reason.h"

namespace rpat::data {

std::string skip_reason_name(SkipReason reason) {
    switch (reason) {
    case SkipReason::RepeatedHeader:
        return "repeated header";
    case SkipReason::Total:
        return "total";
    case SkipReason::Comment:
        return "comment";
    case SkipReason::Footer:
        return "footer";
    case SkipReason::TextBetweenRows:
        return "text between rows";
    case SkipReason::ExtraCells:
        return "more cells than the header";
    case SkipReason::MissingCells:
        return "fewer cells than the header";
    case SkipReason::NoNumber:
        return "no number";
    case SkipReason::NoDate:
        return "no date";
    case SkipReason::UnreadableDate:
        return "unreadable date";
    case SkipReason::RepeatedId:
        break;
    }
    return "repeated id";
}

} // namespace rpat::data
