#include "output/export/pages.h"

#include "output/ci/sha256.h"
#include "output/export/page_assets.h"
#include "output/formats.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rpat {
namespace {

std::string escape_html_text(std::string_view text) {
    std::string escaped;
    for (const char character : text) {
        if (character == '&') {
            escaped += "&amp;";
        } else if (character == '<') {
            escaped += "&lt;";
        } else {
            escaped += character;
        }
    }
    return escaped;
}

/// In JSON a "<" can only be part of a string. Without any, nothing can end a script element.
std::string json_for_script(const Json& json) {
    std::string escaped;
    for (const char character : serialize(json)) {
        if (character == '<') {
            escaped += "\\u003c";
        } else {
            escaped += character;
        }
    }
    return escaped;
}

struct PageParts {
    std::string_view title;
    /// Markup to follow the element that the script draws in.
    std::string body;
    std::string_view script;
    std::string_view connections = "'none'";
};

std::string assemble_page(const PageParts& parts) {
    const std::string_view style = page_assets().style;

    // Saving a chart as a bitmap draws it through a data: image.
    const std::string policy =
        fmt::format("default-src 'none'; script-src 'sha256-{}'; style-src 'sha256-{}'; "
                    "img-src data:; connect-src {}; base-uri 'none'; form-action 'none'",
                    sha256_base64(parts.script), sha256_base64(style), parts.connections);

    return fmt::format(R"(<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>{}</title>
<style>{}</style>
</head>
<body>
<div id="app"></div>
{}
<script>{}</script>
</body>
</html>
)",
                       policy, escape_html_text(parts.title), style, parts.body, parts.script);
}

} // namespace

std::string why_no_pages() {
    if (!page_assets().report_script.empty()) {
        return {};
    }
    return "This rpat was built without its chart renderer, so it cannot make HTML pages. Install "
           "Node.js 20 and npm, then configure with -DRPAT_PAGES=ON and build again.";
}

std::string report_page(const Result& result, const Report& report) {
    // Some viewers of CI artifacts block scripts. They get the text report.
    std::string body = fmt::format("<noscript><pre>{}</pre></noscript>\n"
                                   "<script type=\"application/json\" id=\"result\">{}</script>",
                                   escape_html_text(render_text(result, report)),
                                   json_for_script(result_json(result, report)));
    return assemble_page(
        {.title = report.title, .body = std::move(body), .script = page_assets().report_script});
}

std::string live_page() {
    return assemble_page({.title = "rpat",
                          .body = why_no_pages(),
                          .script = page_assets().live_script,
                          .connections = "'self'"});
}

} // namespace rpat
