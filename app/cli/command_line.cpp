#include "app/cli/command_line.h"

#include <cstdlib>

#include <fmt/format.h>

#include "app/cli/guidance.h"
#include "app/cli/subcommands/subcommands.h"
#include "modeler/formats/formats.h"

namespace pinion {
namespace {

constexpr int exitFailure = 1;
constexpr int exitWrongCall = 2;

std::string programDescription() {
    std::vector<std::string_view> meshes(formats().size());
    std::ranges::transform(formats(), meshes.begin(), &Format::extension);
    return fmt::format(
        "Pinion is a solid modeler. Without a subcommand it opens its window.\n"
        "No subcommand needs a display. A file's extension chooses its format: {} or .pinion. "
        "It also reads .csg from OpenSCAD, and .svg.",
        fmt::join(meshes, ", "));
}

void declareProgram(CLI::App& app, std::vector<std::string>& files) {
    app.set_help_flag("-h,--help", "Print this help, or a subcommand's");
    app.set_version_flag("--version", "Pinion " PINION_VERSION, "Print the version");
    app.add_option("FILE", files, "Files to open in the window");
    app.require_subcommand(0, 1);
    setExamples(app, {{"Open a file in the window", "part.stl"},
                      {"Drill one file with another", "difference plate.stl drill.stl -o drilled.stl"},
                      {"See a subcommand's options and examples", "help cut"}});
}

bool asksForHelp(const std::vector<std::string>& words) {
    return std::any_of(words.begin(), std::ranges::find(words, "--"),
                       [](const std::string& word) { return word == "-h" || word == "--help"; });
}

void requireDisplay() {
    const auto isSet = [](const char* name) {
        const char* value = std::getenv(name);
        return value != nullptr && *value != '\0';
    };
    if (!isSet("DISPLAY") && !isSet("WAYLAND_DISPLAY") && !isSet("QT_QPA_PLATFORM")) {
        throw Error("There is no display to open the window on. The subcommands need none: see 'pinion --help'.");
    }
}

int parseAndRun(std::vector<std::string> words, const WindowOpener& openWindow) {
    CLI::App app(programDescription(), "pinion");
    std::vector<std::string> files;
    declareProgram(app, files);
    addSubcommands(app, takeScriptArguments(words));
    app.parse_complete_callback([&] {
        if (!files.empty() && !app.get_subcommands().empty()) {
            throw CLI::ValidationError("A subcommand comes first, before its files.");
        }
    });
    const auto named = std::as_const(app).get_subcommands(
        [&](const CLI::App* each) { return !words.empty() && each->get_name() == words.front(); });
    const CLI::App& command = named.empty() ? app : *named.front();
    const Manual manual = manualOf(command);
    const std::vector<std::string> own(words.begin() + std::ssize(named), words.end());
    try {
        if (named.empty() && !words.empty()) {
            refuseUnknownSubcommand(manual, words.front());
        }
        if (asksForHelp(own)) {
            fmt::print("{}", helpText(manual));
            return 0;
        }
        refuseMisfits(manual, own);
        app.parse(std::vector(words.rbegin(), words.rend()));  // CLI11 takes them from the back.
    } catch (const CLI::RuntimeError& outcome) {
        return outcome.get_exit_code();
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        fmt::print(stderr, "pinion: {0}\nUsage: {1} {2}\nSee '{1} --help'.\n", error.what(), manual.call,
                   manual.synopsis());
        return exitWrongCall;
    }
    if (!named.empty()) {
        return 0;
    }
    requireDisplay();
    return openWindow(files);
}

}  // namespace

int runCommandLine(int argc, char** argv, const WindowOpener& openWindow) {
    try {
        return parseAndRun({argv + std::min(argc, 1), argv + argc}, openWindow);
    } catch (const std::bad_alloc&) {
        fmt::print(stderr, "pinion: There is not enough memory.\n");
    } catch (const std::exception& error) {
        fmt::print(stderr, "pinion: {}\n", error.what());
    }
    return exitFailure;
}

}  // namespace pinion
