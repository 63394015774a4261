#include "core/version.h"

namespace rpat {

std::string_view program_version() {
    return RPAT_VERSION;
}

} // namespace rpat
