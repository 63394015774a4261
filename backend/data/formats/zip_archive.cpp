#include "data/formats/zip_archive.h"

#include "core/limits.h"
#include "data/refusal.h"

#include <minizip/unzip.h>

#include <algorithm>

namespace rpat::data {

/// The file functions that let minizip read from memory.
struct ZipArchive::Source {
    std::string_view bytes;
    std::size_t at = 0;

    static uLong read(void* /*opaque*/, void* stream, void* buffer, uLong size) {
        Source& source = *static_cast<Source*>(stream);
        const std::size_t copied = source.bytes.copy(static_cast<char*>(buffer), size, source.at);
        source.at += copied;
        return copied;
    }

    static long seek(void* /*opaque*/, void* stream, ZPOS64_T offset, int origin) {
        Source& source = *static_cast<Source*>(stream);
        std::size_t base = origin == ZLIB_FILEFUNC_SEEK_CUR ? source.at : 0;
        base = origin == ZLIB_FILEFUNC_SEEK_END ? source.bytes.size() : base;
        if (offset > source.bytes.size() - base) {
            return -1;
        }
        source.at = base + offset;
        return 0;
    }

    zlib_filefunc64_def functions() {
        return {
            .zopen64_file = [](void* opaque, const void*, int) { return opaque; },
            .zread_file = read,
            .ztell64_file = [](void*, void* stream) -> ZPOS64_T {
                return static_cast<Source*>(stream)->at;
            },
            .zseek64_file = seek,
            .zclose_file = [](void*, void*) { return 0; },
            .zerror_file = [](void*, void*) { return 0; },
            .opaque = this,
        };
    }
};

namespace {

unz_file_info64 current_member(unzFile zip) {
    unz_file_info64 member{};
    if (unzGetCurrentFileInfo64(zip, &member, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK) {
        refuse_damaged_workbook();
    }
    return member;
}

/// Real worksheets shrink some twenty times. Members are never unpacked past their stated sizes.
void refuse_zip_bomb(unzFile zip, std::size_t packed_bytes) {
    constexpr std::size_t highest_ratio = 200;
    constexpr std::size_t harmless = 64 * limits::megabyte;
    const std::size_t allowed =
        std::clamp(packed_bytes * highest_ratio, harmless, limits::data_bytes);
    std::size_t total = 0;
    for (int status = unzGoToFirstFile(zip); status == UNZ_OK; status = unzGoToNextFile(zip)) {
        total += std::min<ZPOS64_T>(current_member(zip).uncompressed_size, allowed + 1);
        if (total > allowed) {
            refuse("data.file", "data-too-large",
                   "The workbook would unpack to more than the limit: 1 GB, or 200 times its own "
                   "size. If it is a real workbook, save the sheet as CSV.");
        }
    }
}

} // namespace

ZipArchive::ZipArchive(std::string_view bytes)
    : source_(std::make_unique<Source>(Source{bytes})), zip_(nullptr, unzClose) {
    zlib_filefunc64_def functions = source_->functions();
    zip_.reset(unzOpen2_64("", &functions));
    if (!zip_) {
        refuse_damaged_workbook();
    }
    refuse_zip_bomb(zip_.get(), bytes.size());
}

ZipArchive::~ZipArchive() = default;

std::optional<std::string> ZipArchive::read(const std::string& name) {
    constexpr int ignore_case = 2;
    if (unzLocateFile(zip_.get(), name.c_str(), ignore_case) != UNZ_OK) {
        return std::nullopt;
    }
    const ZPOS64_T size = current_member(zip_.get()).uncompressed_size;
    if (size > limits::data_bytes || unzOpenCurrentFile(zip_.get()) != UNZ_OK) {
        refuse_damaged_workbook();
    }
    std::string contents(size, '\0');
    const int unpacked =
        unzReadCurrentFile(zip_.get(), contents.data(), static_cast<unsigned>(size));
    // Closing checks the CRC.
    if (unzCloseCurrentFile(zip_.get()) != UNZ_OK || unpacked != static_cast<int>(size)) {
        refuse_damaged_workbook();
    }
    return contents;
}

void refuse_damaged_workbook() {
    refuse("data.file", "damaged-workbook",
           "The workbook is damaged or was cut short. Open it in a spreadsheet and save it again, "
           "or save the sheet as CSV.");
}

} // namespace rpat::data
