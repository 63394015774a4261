// Diagnostics and their fixes, in LSP's terms.
#pragma once

#include "output/json.h"
#include "server/features/view.h"

namespace rpat::server {

bool is_in_data_file(const Diagnostic& diagnostic, const Result& result);

/// The analysis's own, and for a file without a target a hint that offers one.
Diagnostics editor_diagnostics(const Document& document);

/// At its own range, in whichever file that is.
Json lsp_diagnostic(const Diagnostic& diagnostic);

/// As the .rpat document shows it. A problem in the data file, which may not even be open, shows
/// on the key that names the file and links to its line.
Json document_diagnostic(const Diagnostic& diagnostic, const Result& result,
                         const ClientAbilities& client);

/// The fixes for the problems on the lines of `range`. The document's analysis must be current.
Json code_actions(const DocumentView& view, const Range& range);

} // namespace rpat::server
