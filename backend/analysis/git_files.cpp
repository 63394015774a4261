#include "analysis/git_files.h"

#include "core/folders.h"
#include "core/limits.h"
#include "core/paths.h"
#include "core/platform_io.h"
#include "core/text.h"
#include "data/text/unicode.h"

#include <fmt/core.h>

#include <charconv>

namespace rpat {
namespace {

using GitStatus = ProcessOutcome::Status;

ProcessOutcome run_git(const std::string& folder, const std::vector<std::string>& arguments,
                       std::string input = {}, std::size_t limit = limits::megabyte) {
    // Git sets these for its hooks, and they would make any folder pass for the repository's top.
    ProcessRequest request{.command = {"git", "-C", folder},
                           .input = std::move(input),
                           .hidden_variables = {"GIT_DIR", "GIT_WORK_TREE"},
                           .output_limit = limit};
    request.command.insert(request.command.end(), arguments.begin(), arguments.end());
    return run_process(request);
}

std::string first_line_of(std::string_view output) {
    return std::string(output.substr(0, output.find('\n')));
}

/// The hash of the object called `name`, or nothing.
std::string git_object(const std::string& folder, const std::string& name) {
    const ProcessOutcome git =
        run_git(folder, {"rev-parse", "--verify", "--quiet", "--end-of-options", name});
    return git.status == GitStatus::Succeeded ? first_line_of(git.output) : "";
}

/// The working tree's file at `name`, if git would store it as `blob`. Several files may be stored
/// alike, such as UTF-16 in either byte order, and a checkout gives only one of them.
FileContents unchanged_file(const std::string& repository, const std::string& name,
                            const std::string& blob, std::size_t limit) {
    FileContents today = read_file(join_path(repository, name), limit);
    if (!today.bytes) {
        return today;
    }
    const ProcessOutcome git =
        run_git(repository, {"hash-object", "--stdin", "--path=" + name}, *today.bytes);
    return first_line_of(git.output) == blob ? today : FileContents{};
}

FileContents unreadable_in_git(const ProcessOutcome& git) {
    return {.error = fmt::format("cannot be read from git ({})", trim(git.errors))};
}

/// A blob as a checkout would write it to `name`, by today's attributes and configuration: with
/// its line ends, its encoding, `ident` and any filter.
FileContents checked_out(const std::string& repository, const std::string& name,
                         const std::string& blob, std::size_t limit) {
    // The margin is for what a filter prints of its progress.
    ProcessOutcome git = run_git(repository, {"cat-file", "--filters", "--path=" + name, blob}, {},
                                 limit + limits::megabyte);
    if (git.status == GitStatus::TooMuchOutput || git.output.size() > limit) {
        return {.error = fmt::format("is larger than the limit of {} MB", limit >> 20U)};
    }
    if (git.status != GitStatus::Succeeded) {
        return unreadable_in_git(git);
    }
    if (git.output.starts_with("version https://git-lfs.")) {
        return {.error = "is kept in Git LFS, which is not set up to fetch that version"};
    }
    return {.bytes = std::make_shared<const std::string>(std::move(git.output))};
}

/// One tree of a commit, standing in for the working tree's folder `top`.
class GitTree : public FileSource {
public:
    /// `inner` leads from the repository's own top to `top`, and is empty if they are the same.
    GitTree(std::string repository, std::string inner, std::string tree)
        : repository_(std::move(repository)), inner_(std::move(inner)),
          top_(inner_.empty() ? repository_ : join_path(repository_, inner_)),
          tree_(std::move(tree)) {}

    [[nodiscard]] FileContents read(const std::string& path, std::size_t limit) const override {
        const std::optional<std::string> name = name_in_tree(path);
        if (!name) {
            return {.error = "is outside the repository"};
        }
        if (!can_be_asked_for(*name)) {
            return {.error = "has a name that git cannot be asked for"};
        }

        const std::string_view header = "blob ";
        const ProcessOutcome git = look_up(*name);
        if (git.status != GitStatus::Succeeded) {
            return unreadable_in_git(git);
        }
        if (!git.output.starts_with(header)) {
            return why_no_blob(git.output);
        }
        const std::string blob = first_line_of(git.output).substr(header.size());

        // The attributes that count are those of the file itself, not of a link to it.
        const std::optional<std::string> target = path_below(top_, resolve_path(path));
        const std::string file = join_path(inner_, target.value_or(*name));
        const FileContents today =
            target ? unchanged_file(repository_, file, blob, limit) : FileContents{};
        return today.bytes ? today : checked_out(repository_, file, blob, limit);
    }

    [[nodiscard]] std::string stamp(const std::string& /*path*/) const override {
        return tree_;
    }

    [[nodiscard]] std::vector<FolderEntry> list(const std::string& folder) const override {
        std::vector<FolderEntry> entries;
        const std::string tree = tree_at(folder);
        if (tree.empty()) {
            return entries;
        }
        const ProcessOutcome git =
            run_git(top_, {"ls-tree", "-z", "--full-tree", tree}, {}, 64 * limits::megabyte);
        // Each entry is "MODE TYPE HASH", a tab, the name and a zero byte.
        std::string_view rest = git.output;
        while (git.status == GitStatus::Succeeded && !rest.empty()) {
            const std::string_view entry = rest.substr(0, rest.find('\0'));
            rest.remove_prefix(std::min(entry.size() + 1, rest.size()));
            entries.push_back(
                {std::string(entry.substr(entry.find('\t') + 1)), entry.starts_with("040000 ")});
        }
        return entries;
    }

private:
    static bool can_be_asked_for(const std::string& name) {
        return name.find_first_of(std::string_view("\r\n\0", 3)) == std::string::npos;
    }

    /// The reply is a line such as "blob HASH", "tree HASH" or "NAME missing".
    [[nodiscard]] ProcessOutcome look_up(const std::string& name) const {
        return run_git(
            top_, {"cat-file", "--batch-check=%(objecttype) %(objectname)", "--follow-symlinks"},
            fmt::format("{}:{}\n", tree_, name == "." ? "" : name));
    }

    /// The hash of a folder, or nothing.
    [[nodiscard]] std::string tree_at(const std::string& folder) const {
        const std::optional<std::string> name = name_in_tree(folder);
        if (!name || !can_be_asked_for(*name)) {
            return {};
        }
        const std::string_view header = "tree ";
        const ProcessOutcome git = look_up(*name);
        return git.output.starts_with(header) ? first_line_of(git.output).substr(header.size())
                                              : "";
    }

    static FileContents why_no_blob(std::string_view reply) {
        if (reply.starts_with("tree ")) {
            return {.error = "is a folder"};
        }
        if (reply.starts_with("symlink ")) {
            return {.error = "is outside the repository"};
        }
        return {.error = "is not in git at that revision", .missing = true};
    }

    /// Links on the way to the top are today's. Those below it are left to git, which knows where
    /// they led at the time.
    [[nodiscard]] std::optional<std::string> name_in_tree(const std::string& path) const {
        const std::string absolute = absolute_path(path);
        std::string walked(root_of(absolute));
        const std::string below_root = absolute.substr(walked.size());
        std::optional<std::string> name;
        if (is_same_file(walked, top_)) {
            name = "";
        }
        for (const std::string_view part : data::split(below_root, "/")) {
            walked = join_path(walked, part);
            if (is_same_file(walked, top_)) {
                name = "";
            } else if (name && !part.empty() && part != ".") {
                name = join_path(*name, part);
            }
        }
        return name ? name : path_below(top_, resolve_path(absolute));
    }

    std::string repository_;
    std::string inner_;
    std::string top_;
    std::string tree_;
};

} // namespace

Revision open_revision(const std::string& file, const std::string& name, const std::string& root) {
    const std::string folder = folder_of(absolute_path(file));
    const ProcessOutcome git = run_git(folder, {"rev-parse", "--show-toplevel"});
    if (git.status == GitStatus::Impossible) {
        return {.error = "Comparing needs git, which cannot run in a browser or on a virtual "
                         "workspace. Open a clone of the repository on a computer."};
    }
    if (git.status == GitStatus::NotStarted) {
        return {.error = fmt::format("git cannot be run ({}). Install it and put it on PATH.",
                                     git.errors)};
    }
    if (git.status != GitStatus::Succeeded) {
        return {.error = fmt::format("{} is not in a usable git repository. git says: {}", file,
                                     trim(git.errors))};
    }
    std::string top = first_line_of(git.output);

    // In two steps, because a name such as ":/message" would swallow the suffix. To git, "^NAME"
    // is valid too, but means everything except that commit.
    const std::string object = name.find_first_of("-^") == 0 ? "" : git_object(top, name);
    const std::string commit = object.empty() ? "" : git_object(top, object + "^{commit}");
    if (commit.empty()) {
        return {.error = fmt::format("The repository has no commit called \"{}\". Check the name; "
                                     "in a shallow clone, fetch that commit first.",
                                     name)};
    }

    // Git follows no link out of the tree it is given, so the root's own tree confines it.
    std::string tree = commit;
    std::string inner = root.empty() ? "." : path_below(top, resolve_path(root)).value_or(".");
    if (inner == ".") {
        inner.clear();
    } else {
        tree = git_object(top, fmt::format("{}:{}", commit, inner));
        if (tree.empty()) {
            return {.error = fmt::format("The folder {} is not in git at {}.", root, name)};
        }
    }
    return {.files = std::make_unique<GitTree>(std::move(top), std::move(inner), std::move(tree)),
            .commit = commit};
}

std::vector<data::DatedName> repository_tags(const std::string& file) {
    const ProcessOutcome git =
        run_git(folder_of(absolute_path(file)),
                {"for-each-ref", "--format=%(creatordate:unix) %(refname:strip=2)", "refs/tags"},
                {}, 16 * limits::megabyte);
    std::vector<data::DatedName> tags;
    if (git.status != GitStatus::Succeeded) {
        return tags;
    }
    for (const std::string_view line : data::split(git.output, "\n")) {
        const std::size_t space = line.find(' ');
        std::int64_t instant = 0;
        if (space != std::string_view::npos &&
            std::from_chars(line.data(), line.data() + space, instant).ec == std::errc{}) {
            tags.push_back({std::string(line.substr(space + 1)), static_cast<double>(instant)});
        }
    }
    return tags;
}

} // namespace rpat
