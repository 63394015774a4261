#pragma once

#include "data/table.h"

namespace rpat::data {

/// Reads what the fields of one page of an API say of the other pages.
class PageMarks {
public:
    PageMarks(std::string_view list_path, std::size_t rows_before)
        : list_path_(list_path), rows_before_(rows_before) {}

    void read(std::string_view path, std::string_view value);

    [[nodiscard]] Paging paging(std::size_t rows_after) const;

private:
    [[nodiscard]] bool is_about_the_list(std::string_view holder) const;

    std::string list_path_;
    std::size_t rows_before_;
    double total_ = 0;
    double pages_ = 0;
    double offset_ = 0;
    /// Bitbucket's total, which elsewhere is the size of a page.
    double size_ = 0;
    bool has_pagelen_ = false;
    bool has_cursor_ = false;
    bool has_error_ = false;
    std::optional<bool> more_;
};

/// Whether a field is one in which APIs explain a failure.
bool is_error_field(std::string_view path);

} // namespace rpat::data
