#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace rpat::data {

/// A zip file in memory. One that would unpack past the limit on data is refused on opening.
class ZipArchive {
public:
    explicit ZipArchive(std::string_view bytes);
    ZipArchive(const ZipArchive&) = delete;
    ZipArchive& operator=(const ZipArchive&) = delete;
    ~ZipArchive();

    /// The contents of the member of that name, if there is one.
    std::optional<std::string> read(const std::string& name);

private:
    struct Source;

    std::unique_ptr<Source> source_;
    std::unique_ptr<void, int (*)(void*)> zip_;
};

[[noreturn]] void refuse_damaged_workbook();

} // namespace rpat::data
