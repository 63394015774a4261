#pragma once

#include "output/json.h"

namespace rpat::server {

/// What the client said it supports. LSP reads a capability that is left out as one that it lacks.
struct ClientAbilities {
    bool markdown_hover = false;
    bool markdown_completion = false;
    /// Beyond the kinds of LSP's first version.
    bool any_completion_kind = false;
    bool any_symbol_kind = false;
    bool nested_symbols = false;
    bool link_tooltips = false;
    bool related_information = false;
    bool code_action_literals = false;
    bool preferred_actions = false;

    bool applies_edits = false;
    bool refreshes_hints = false;
    bool refreshes_lenses = false;
    bool shows_progress = false;
    bool watches_files = false;

    /// Whether a quick fix must be a command, which has the server ask for the edit.
    [[nodiscard]] bool needs_fix_command() const {
        return !code_action_literals && applies_edits;
    }
};

/// From the parameters of `initialize`.
ClientAbilities abilities_in(const Json& params);

/// For a client of `rpat serve` that skips `initialize`: the fullest answers, and no requests.
ClientAbilities assumed_abilities();

} // namespace rpat::server
