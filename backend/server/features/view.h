#pragma once

#include "server/client_abilities.h"
#include "server/document.h"
#include "server/workspace_files.h"
#include "spec/outline.h"

namespace rpat::server {

/// What a language feature may look at while it answers one request.
struct DocumentView {
    DocumentView(const Document& viewed, const WorkspaceFiles& workspace,
                 const ClientAbilities& abilities)
        : document(viewed), files(workspace), client(abilities), source(viewed.text()),
          outline(scan_outline(viewed.text())) {}

    [[nodiscard]] std::string_view text_of(Span span) const {
        return span.of(source.text());
    }

    /// Null if the text does not have it.
    [[nodiscard]] const Entry* entry_at(const KeyPath& path) const;

    /// The data file as last read. Null if it never was.
    [[nodiscard]] const LoadedData* data() const;

    /// The commonest values of a column, if it has few.
    [[nodiscard]] std::vector<std::string> column_values(std::string_view column) const;

    /// What lies between a string's quotes, single or triple. It ends with `string` if those are
    /// not closed. Empty for any other text.
    [[nodiscard]] std::optional<Span> inside_quotes(Span string) const;

    const Document& document;
    const WorkspaceFiles& files;
    const ClientAbilities& client;
    SourceText source;
    Outline outline;
};

/// What the cursor is on, or what could be typed there.
struct Cursor {
    enum class Kind { Nothing, HeaderPart, KeyPart, Value, Element };

    Kind kind = Kind::Nothing;
    /// For a part of a header or key, the table that it names a member of. Otherwise the key.
    KeyPath path;
    /// Empty where nothing has been typed yet.
    Span word;
    /// Null where no entry has been begun.
    const Entry* entry = nullptr;
};

/// "Bug, Task, Story, ..."
std::string sample_of_values(const std::vector<std::string>& values);

Cursor cursor_at(const DocumentView& view, std::size_t offset);

} // namespace rpat::server
