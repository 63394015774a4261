// Paths as text. They are UTF-8 with `/` between folders on every system, so Windows' look like
// C:/work/a.rpat and //server/share/a.rpat. std::filesystem knows only the style of the system that
// it was compiled for, and one WebAssembly module runs on all.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rpat {

enum class PathStyle { Posix, Windows };

/// That of the system that the program is running on.
PathStyle system_path_style();

/// A path as a user or another program wrote it, in the form that the other functions take.
std::string generic_path(std::string path, PathStyle style = system_path_style());

/// "/", "C:/" or "//server/share/". Empty for a relative path.
std::string_view root_of(std::string_view path, PathStyle style = system_path_style());

/// Up to and including the last separator. Empty for a bare name.
std::string folder_of(std::string_view path);

/// The same as a path of its own: without the last separator, and "." for a bare name.
std::string parent_folder(std::string_view path, PathStyle style = system_path_style());

std::string file_name_of(std::string_view path);

/// Whether the name ends in ".rpat", in any letter case.
bool is_spec_name(std::string_view name);

/// Where `path` leads from `folder`.
std::string join_path(std::string_view folder, std::string_view path,
                      PathStyle style = system_path_style());

/// Without "." and "..", as if there were no symbolic links.
std::string normal_path(std::string_view path, PathStyle style = system_path_style());

/// `path` as seen from `folder`, if it is that folder (".") or lies in it. Give both resolved.
std::optional<std::string> path_below(std::string_view folder, std::string_view path,
                                      PathStyle style = system_path_style());

} // namespace rpat
