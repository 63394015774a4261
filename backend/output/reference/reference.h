// What the key table and the model registry say, in the forms that are kept as files.
#pragma once

#include <string>

namespace rpat {

/// schemas/rpat.schema.json
std::string spec_schema();

/// docs/reference.md
std::string reference_page();

} // namespace rpat
