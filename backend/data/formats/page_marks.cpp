#include "data/formats/page_marks.h"

#include "core/text.h"
#include "data/detection/vocabulary.h"
#include "data/text/number.h"
#include "data/text/unicode.h"

namespace rpat::data {
namespace {

std::string_view parent_of(std::string_view path) {
    const std::size_t dot = path.rfind('.');
    return dot == std::string_view::npos ? "" : path.substr(0, dot);
}

std::string last_name_of(std::string_view path) {
    return letters_and_digits(ascii_lower(path.substr(path.rfind('.') + 1)));
}

} // namespace

/// The page may count other things too, as pullRequests.totalCount does.
bool PageMarks::is_about_the_list(std::string_view holder) const {
    while (!holder.empty() &&
           is_one_of(last_name_of(holder), "meta|metadata|info|page|pages|pageinfo|paging|"
                                           "pagination|links|cursor|cursors|odata|"
                                           "responsemetadata")) {
        holder = parent_of(holder);
    }
    return holder.empty() || list_path_.starts_with(std::string(holder) + ".");
}

void PageMarks::read(std::string_view path, std::string_view value) {
    has_error_ = has_error_ || path.starts_with("errors[]");
    // A link may be an object with its address inside.
    if (is_one_of(last_name_of(path), "href|url|uri|after") ||
        last_name_of(parent_of(path)).starts_with("next")) {
        path = parent_of(path);
    }
    if (!is_about_the_list(parent_of(path))) {
        return;
    }
    const std::string name = last_name_of(path);
    const bool is_flag = value == "true" || value == "false";
    if (is_one_of(name,
                  "total|totalcount|count|issuecount|totalmatches|totalresults|totalitems|"
                  "totalentries|totalelements|totalrecords|totalsize|totalresultcount|totalrows|"
                  "totalissues|totalhits|numfound")) {
        total_ = std::max(total_, parse_number(value).value_or(0));
    } else if (is_one_of(name, "page|currentpage|pages|totalpages|pagecount|lastpage") &&
               !is_flag) {
        pages_ = std::max(pages_, parse_number(value).value_or(0));
    } else if (is_one_of(name, "offset|startat|skip")) {
        offset_ = parse_number(value).value_or(0);
    } else if (name == "size") {
        size_ = parse_number(value).value_or(0);
    } else if (name == "pagelen") {
        has_pagelen_ = true;
    } else if (is_flag && is_one_of(name, "hasnextpage|hasnext|hasmore|more|hasafter")) {
        more_ = value == "true";
    } else if (is_flag &&
               is_one_of(name, "islast|islastpage|islastbatch|last|lastpage|endofstream")) {
        more_ = value == "false";
    } else if (is_one_of(name, "incompleteresults|truncated")) {
        has_error_ = has_error_ || value == "true";
    } else if (is_one_of(name, "next|nextpage|nextpagetoken|nextpageurl|nexttoken|nextcursor|"
                               "nextlink|nexturl|nextcollectionlink|continuationtoken|cursor|"
                               "aftercursor")) {
        has_cursor_ = has_cursor_ || !is_one_of(value, "false|0|{}");
    }
}

Paging PageMarks::paging(std::size_t rows_after) const {
    const auto rows = static_cast<double>(rows_after - rows_before_);
    // Some APIs give the last page a cursor too, to ask for later changes with.
    const bool more = more_.value_or(has_cursor_);
    return {.total = std::max(total_, has_pagelen_ ? size_ : 0),
            .has_more = more,
            .has_last = !more,
            .says_last = more_ == false,
            .has_error = has_error_,
            .pages = 1,
            .pages_implied = pages_,
            .reach = offset_ > 0 && rows > 0 ? offset_ + rows : 0};
}

bool is_error_field(std::string_view path) {
    return is_one_of(path.substr(0, path.find_first_of(".[")),
                     "message|error|errors|errorMessages|detail");
}

} // namespace rpat::data
