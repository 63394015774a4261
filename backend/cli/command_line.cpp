// The only file that includes CLI11.
#include "cli/command_line.h"

#include "cli/commands.h"
#include "core/limits.h"
#include "core/paths.h"
#include "core/platform_io.h"
#include "core/text.h"
#include "core/version.h"
#include "output/reference/reference.h"
#include "server/lsp_stdio.h"
#include "server/serve.h"

#include <CLI/CLI.hpp>
#include <fmt/core.h>

namespace rpat::cli {
namespace {

constexpr const char* overview_footer = R"(To begin:
  rpat run bugs.csv                   analyse a tracker export as it is
  rpat init bugs.csv > release.rpat   write an analysis to edit and commit
  rpat check release.rpat             fail a CI job when its target is missed

`rpat COMMAND --help` describes a command.
Exit status: 0 done, 1 a check failed, 2 bad input or usage.)";

constexpr const char* analysis_help =
    "A .rpat file, or a data file to analyse with detected settings";

/// The values of every command's arguments, and the command that was chosen.
struct Arguments {
    Paths paths;
    std::string file;
    std::string format = "text";
    std::string base = "HEAD";
    std::string folder;
    std::string output;
    bool full = false;
    SimulateOptions simulation;
    ServeOptions serving;
    int client_process = 0;

    std::function<Exit()> chosen;

    void make_paths_generic() {
        for (std::string& path : paths) {
            path = generic_path(path);
        }
        for (std::string* path : {&file, &folder, &output}) {
            *path = generic_path(*path);
        }
    }
};

class CommandTable {
public:
    CommandTable() {
        app_.set_help_flag("-h,--help", "Show this help");
        app_.set_version_flag("--version", fmt::format("rpat {}", program_version()),
                              "Show the version");
        app_.require_subcommand(0, 1);
        app_.get_formatter()->column_width(24);
        app_.get_formatter()->label("SUBCOMMAND", "COMMAND");
        app_.get_formatter()->label("Positionals", "Arguments");
        app_.get_formatter()->label("REQUIRED", "");

        add_analysis_commands();
        add_ci_commands();
        add_simulate_command();
        add_editor_commands();
        app_.footer(overview_footer);
    }

    Exit run(int argc, const char* const* argv) {
        try {
            app_.parse(argc, argv);
        } catch (const CLI::CallForVersion&) {
            return show(app_.version() + '\n');
        } catch (const CLI::Success&) {
            return show(app_.help());
        } catch (const CLI::ParseError& error) {
            throw CommandError(usage_error(error));
        }

        if (!given_.chosen) {
            write_standard_error(app_.help());
            return Exit::BadInput;
        }
        given_.make_paths_generic();
        return given_.chosen();
    }

private:
    static Exit show(std::string_view text) {
        print(text);
        return Exit::Done;
    }

    static void add_format(CLI::App* command, std::string& format,
                           const std::vector<std::string>& formats) {
        const std::string choices = list_in_words(formats, "or");
        command->add_option("--format", format, fmt::format("{} (default: {})", choices, format))
            ->type_name("NAME")
            ->check(CLI::IsMember(formats).description(""));
    }

    template <typename Value>
    static void add_operand(CLI::App* command, const char* name, Value& value, const char* help) {
        command->add_option(name, value, help)->required()->option_text(" ");
    }

    CLI::App* add(const char* name, const char* summary, std::function<Exit()> action) {
        return app_.add_subcommand(name, summary)
            ->group("Commands")
            ->callback([this, action = std::move(action)] { given_.chosen = action; });
    }

    void add_analysis_commands() {
        CLI::App* run =
            add("run", "Say whether to release, and if not, when and at what cost", [this] {
                return run_command(given_.paths, given_.format, Depth::Full, given_.full);
            });
        CLI::App* fit = add("fit", "Give only the trend and each model's point estimates", [this] {
            return run_command(given_.paths, given_.format, Depth::Fits, true);
        });
        for (CLI::App* command : {run, fit}) {
            add_operand(command, "FILE", given_.paths, analysis_help);
            add_format(command, given_.format, {"text", "json", "markdown"});
            command->footer("JSON is one document for each file, one on a line. A missed target "
                            "still exits with 0:\nuse `rpat check` for a gate.");
        }

        run->add_flag("--full", given_.full,
                      "Print the evidence too, as JSON and Markdown always do");

        CLI::App* init = add("init", "Print a commented .rpat file for a data file",
                             [this] { return init_command(given_.file); });
        add_operand(init, "DATAFILE", given_.file, "A tracker export, spreadsheet or table");
        init->footer("The path is written as given, so run this in the folder that is to hold the "
                     ".rpat file:\n  rpat init bugs.csv > release.rpat");

        CLI::App* extract = add("extract", "Print a small CSV of only the data that is analysed",
                                [this] { return extract_command(given_.file, given_.output); });
        add_operand(extract, "FILE", given_.file, analysis_help);
        extract->add_option("-o,--output", given_.output, "The file to write, if it succeeds")
            ->type_name("CSV");
        extract->footer("It has no free text and numbers in place of people, and gives the same "
                        "figures:\n  rpat extract export.json > bugs.csv");

        CLI::App* report = add("report", "Write an HTML page, a text summary and each chart's CSV",
                               [this] { return report_command(given_.file, given_.folder); });
        add_operand(report, "FILE", given_.file, analysis_help);
        report->add_option("-o,--output", given_.folder, "The folder to write to (required)")
            ->type_name("DIR")
            ->required();
    }

    void add_ci_commands() {
        const char* path_help = "A .rpat file, or a folder to search for them";

        CLI::App* check = add("check", "The CI gate: valid files, targets met, snapshots current",
                              [this] { return check_command(given_.paths, given_.format); });
        add_operand(check, "PATH", given_.paths, path_help);
        add_format(check, given_.format, {"text", "json", "github", "sarif"});
        check->footer("Exit status: 0 passed; 1 a target is missed or cannot be judged, or a "
                      "snapshot is stale;\n2 bad input.");

        CLI::App* snapshot = add("snapshot", "Write the key figures to FILE.snap, to commit",
                                 [this] { return snapshot_command(given_.paths); });
        add_operand(snapshot, "PATH", given_.paths, path_help);

        CLI::App* diff = add("diff", "Say what moved since a git revision", [this] {
            return diff_command(given_.file, given_.base, given_.format);
        });
        add_operand(diff, "FILE", given_.file, analysis_help);
        diff->add_option("--base", given_.base, "The revision to compare with (default: HEAD)")
            ->type_name("REV");
        add_format(diff, given_.format, {"text", "markdown"});
    }

    void add_simulate_command() {
        SimulateOptions& options = given_.simulation;
        const auto count = CLI::Range(std::size_t{1}, limits::data_rows).description("");
        const auto not_negative = [](const std::string& text) {
            return text.starts_with('-') ? "must not be negative" : "";
        };

        CLI::App* simulate = add("simulate", "Print failure data simulated from a model",
                                 [&options] { return simulate_command(options); });
        add_operand(simulate, "MODEL", options.model,
                    "A model's name; `rpat reference` lists them");
        simulate->add_option("PARAMETER", options.parameters, "NAME=VALUE, for each parameter")
            ->option_text(" ");
        simulate->add_option("--end", options.end, "Stop at this time")->type_name("TIME");
        simulate->add_option("--failures", options.failures, "Stop after this many failures")
            ->type_name("COUNT")
            ->check(count);
        simulate->add_option("--periods", options.periods, "Give counts in this many equal periods")
            ->type_name("COUNT")
            ->check(count);
        simulate
            ->add_option("--seed", options.seed, "The same seed gives the same data (default: 1)")
            ->type_name("N")
            ->check(not_negative);
        simulate->add_option("--unit", options.unit, "The unit of time to name in the .rpat file")
            ->type_name("NAME");
        add_format(simulate, options.format, {"rpat", "csv"});
        simulate->footer("Example:\n  rpat simulate jelinski-moranda N=100 phi=0.002 --end 800 > "
                         "simulated.rpat");
    }

    void add_editor_commands() {
        // Many LSP clients pass --stdio whatever the server.
        CLI::App* lsp = add("lsp", "Run the language server on standard input and output",
                            [this] { return static_cast<Exit>(run_lsp(given_.client_process)); });
        lsp->add_flag("--stdio")->description("Changes nothing");
        lsp->add_option("--clientProcessId", given_.client_process, "End when this process does")
            ->type_name("N");

        CLI::App* serve = add("serve", "Serve a live page and JSON-RPC on this machine",
                              [this] { return static_cast<Exit>(run_server(given_.serving)); });
        serve->add_option("--root", given_.serving.root, "The only folder it may read (default: .)")
            ->type_name("DIR");
        serve->add_option("--port", given_.serving.port, "The port (default: any that is free)")
            ->type_name("N");

        add("schema", "Print the JSON Schema of .rpat files", [] { return show(spec_schema()); });
        add("reference", "Print the reference of .rpat keys and models, in Markdown",
            [] { return show(reference_page()); });
    }

    [[nodiscard]] std::string usage_error(const CLI::ParseError& error) {
        if (const auto commands = app_.get_subcommands(); !commands.empty()) {
            return fmt::format("{}. See `rpat {} --help`.", error.what(), commands[0]->get_name());
        }

        const std::vector<std::string> words = app_.remaining();
        if (words.empty() || words[0].starts_with('-')) {
            return fmt::format("{}. See `rpat --help`.", error.what());
        }

        std::vector<std::string> names;
        for (const CLI::App* command : app_.get_subcommands({})) {
            names.push_back(command->get_name());
        }
        const bool like_a_file = words[0].find('.') != std::string::npos;
        const auto guess = like_a_file ? "run " + words[0] : nearest(words[0], names);
        return fmt::format("There is no command \"{}\". {}", words[0],
                           guess ? fmt::format("Did you mean `rpat {}`?", *guess)
                                 : "`rpat --help` lists them.");
    }

    CLI::App app_{"Tells from failure data whether software is reliable enough to release,\n"
                  "and if not, when it will be and at what cost.\n",
                  "rpat"};
    Arguments given_;
};

} // namespace

int run_command_line(int argc, const char* const* argv) {
    try {
        return static_cast<int>(CommandTable().run(argc, argv));
    } catch (const CommandError& error) {
        write_standard_error(error_line(error.what()));
    } catch (const std::bad_alloc&) {
        write_standard_error(error_line("There is not enough memory."));
    } catch (const std::exception& error) {
        write_standard_error(error_line(fmt::format("Stopped unexpectedly: {}", error.what())));
    }
    return static_cast<int>(Exit::BadInput);
}

} // namespace rpat::cli
