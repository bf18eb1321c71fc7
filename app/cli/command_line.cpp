#include "app/cli/command_line.h"

#include <charconv>
#include <filesystem>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "app/cli/guidance.h"
#include "app/cli/subcommands.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/registry.h"
#include "app/operations/suggestion.h"
#include "app/outlines/headless_qt.h"
#include "modeler/memory/allocator.h"

namespace pinion {
namespace {

constexpr int exitFailure = 1;
constexpr int exitWrongCall = 2;
constexpr int exitClash = 3;

/// The terminal is tidied before any failure is reported.
template <class Work, class... Parameters>
auto onTerminal(const Work& work, const Parameters&... parameters) {
    Terminal terminal;
    return work(parameters..., terminal);
}

/// An unknown extension fails here, before any long work.
CLI::Option* addOutput(CLI::App& command, const std::string& flags, std::string& file, const std::string& help) {
    const auto take = [&file](const std::string& name) {
        requireSolidFormat(name);
        file = name;
    };
    return command.add_option_function<std::string>(flags, take, help)->type_name("OUT");
}

void addResultOutput(CLI::App& command, std::string& file) {
    addOutput(command, "-o,--output", file, "The file to write; its extension chooses the format")->required();
}

/// `expected` describes them, for the error.
template <class Number, std::size_t Count>
std::array<Number, Count> parsedNumbers(const std::string& flag, const std::string& text, char separator,
                                        std::string_view expected) {
    const std::vector<std::string> words = CLI::detail::split(text, separator);
    std::array<Number, Count> numbers{};
    bool valid = words.size() == numbers.size() && !text.ends_with(separator);
    for (std::size_t at = 0; valid && at < numbers.size(); ++at) {
        const std::string word = CLI::detail::trim_copy(words[at], " +");
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), numbers[at]);
        valid = error == std::errc() && end == word.data() + word.size();
    }
    if (!valid) {
        throw CLI::ValidationError(flag, fmt::format("Expected {}, but found '{}'.", expected, text));
    }
    return numbers;
}

std::array<double, 4> parsedPlane(const std::string& text) {
    const auto numbers = parsedNumbers<double, 4>("--plane", text, ',', "four numbers, NX,NY,NZ,D");
    try {
        Plane::fromEquation({numbers[0], numbers[1], numbers[2]}, numbers[3]);
    } catch (const Error& error) {
        throw CLI::ValidationError("--plane", error.what());
    }
    return numbers;
}

void addInfo(CLI::App& app) {
    const auto request = std::make_shared<InfoRequest>();
    CLI::App& command = *app.add_subcommand("info", "Prints a file's counts, measures and repairs.");
    command.add_option("FILE", request->file, "The file to read")->required();
    command.add_flag("--json", request->json, "Print one JSON object");
    command.callback([request] { onTerminal(printInfo, *request); });
}

void addConvert(CLI::App& app) {
    const auto request = std::make_shared<ConvertRequest>();
    CLI::App& command = *app.add_subcommand("convert", "Mends a file into a solid, and writes it in any format.");
    command.add_option("FILE", request->file, "The file to read")->required();
    addResultOutput(command, request->output);
    command.add_option("--encoding", request->encoding, "For STL and PLY; binary unless told otherwise")
        ->check(CLI::IsMember({"binary", "text", "big-endian"}));
    command.add_flag("--each", request->each, "Write a file for each part or object, named 'OUT - NAME'");
    command.callback([request] { onTerminal(convertFile, *request); });
}

void addBoolean(CLI::App& app, const Operation& operation) {
    const auto request = std::make_shared<BooleanRequest>();
    CLI::App& command = *app.add_subcommand(operation.id, operation.description);
    command.add_option("FILES", request->files, "Two or more files to read")->required()->expected(2, -1);
    addResultOutput(command, request->output);
    command.add_flag("--json", request->json, "Print the result's figures, as 'info --json' would");
    command.callback([request, &operation] { onTerminal(combineFiles, operation, *request); });
}

void addCut(CLI::App& app) {
    const auto request = std::make_shared<CutRequest>();
    CLI::App& command = *app.add_subcommand("cut", operationNamed("cut").description);
    command.add_option("FILE", request->file, "The file to read")->required();
    const auto takePlane = [request](const std::string& text) { request->plane = parsedPlane(text); };
    command.add_option_function<std::string>("--plane", takePlane, "The plane NX x + NY y + NZ z = D")
        ->type_name("NX,NY,NZ,D")
        ->required();
    addOutput(command, "--above", request->above, "The file for the half that the normal points to");
    addOutput(command, "--below", request->below, "The file for the other half");
    command.add_option("--section", request->section, "The file for the section, at true scale")->type_name("OUT.svg");
    command.add_flag("--json", request->json, "Print the figures of both halves, as one JSON object");
    command.callback([request] {
        if (request->above.empty() && request->below.empty() && request->section.empty() && !request->json) {
            throw CLI::RequiredError("--above, --below, --section or --json");
        }
        if (!request->section.empty() && !CLI::detail::to_lower(request->section).ends_with(".svg")) {
            throw CLI::ValidationError("--section writes SVG, so its file's name must end in .svg.");
        }
        if (!request->above.empty() && std::filesystem::path(request->above).lexically_normal() ==
                                           std::filesystem::path(request->below).lexically_normal()) {
            throw CLI::ValidationError("--above and --below name the same file.");
        }
        onTerminal(cutFile, *request);
    });
}

void addClash(CLI::App& app, int& status) {
    const auto request = std::make_shared<ClashRequest>();
    CLI::App& command = *app.add_subcommand("clash", operationNamed("clash").description);
    command.add_option("FILES", request->files, "A file for each part, or one that holds them all")->required();
    command.add_flag("--json", request->json, "Print one JSON object");
    command.footer("Of just two parts it gives the clearance. The exit status is 3 if any two overlap.");
    command.callback([request, &status] { status = onTerminal(printClashes, *request) ? exitClash : 0; });
}

glm::ivec2 parsedSize(const std::string& text) {
    const auto [width, height] =
        parsedNumbers<int, 2>("--size", CLI::detail::to_lower(text), 'x', "a width and a height, such as 1280x800");
    if (std::min(width, height) < 1 || std::max(width, height) > longestPictureSide ||
        width * height > mostPicturePixels) {
        throw CLI::ValidationError("--size", fmt::format("Each side must be from 1 to {} pixels, and the picture no "
                                                         "larger than 7680x4320 in all, but found '{}'.",
                                                         longestPictureSide, text));
    }
    return {width, height};
}

void addPoint(CLI::App& command, const std::string& flag, std::optional<Vec3>& point, const std::string& help) {
    const auto take = [flag, &point](const std::string& text) {
        const auto [x, y, z] = parsedNumbers<double, 3>(flag, text, ',', "three numbers, X,Y,Z");
        if (!isWithinLimit({x, y, z})) {
            throw CLI::ValidationError(flag,
                                       fmt::format("Coordinates must be finite, and at most {}.", coordinateLimit));
        }
        point = Vec3(x, y, z);
    };
    command.add_option_function<std::string>(flag, take, help)->type_name("X,Y,Z");
}

template <class Choice>
void addChoice(CLI::App& command, const std::string& flag, Choice& choice,
               const std::vector<std::pair<std::string, Choice>>& choices, const std::string& help) {
    const std::string names = CLI::detail::join(choices, [](const auto& entry) { return entry.first; }, "|");
    const auto take = [flag, names, choices, &choice](const std::string& text) {
        const auto found = std::ranges::find(choices, text, &std::pair<std::string, Choice>::first);
        if (found == choices.end()) {
            throw CLI::ValidationError(flag,
                                       fmt::format("Expected {}, but found '{}'.{}", names, text,
                                                   suggestionOf(likelyName(text, CLI::detail::split(names, '|')))));
        }
        choice = found->second;
    };
    command.add_option_function<std::string>(flag, take, help)->type_name(names);
}

void addRender(CLI::App& app) {
    const auto request = std::make_shared<RenderRequest>();
    CLI::App& command = *app.add_subcommand("render", "Draws a picture of the files, as the window would.");
    command.add_option("FILES", request->files, "The files to draw")->required();
    command.add_option("-o,--output", request->output, "A .png picture, or an .svg drawing")
        ->type_name("OUT")
        ->required();
    const auto takeSize = [request](const std::string& text) { request->size = parsedSize(text); };
    command.add_option_function<std::string>("--size", takeSize, "In pixels; 1280x800 by default")->type_name("WxH");
    addPoint(command, "--eye", request->eye, "Where to look from; by default, far enough to see everything");
    addPoint(command, "--target", request->target, "What to look at; by default, the middle of everything");
    command.add_flag("--orthographic", request->orthographic, "Draw without perspective");
    addChoice(command, "--style", request->style,
              {{"shaded", Style::ShadedWithEdges},
               {"x-ray", Style::XRay},
               {"wireframe", Style::Wireframe},
               {"hidden-line", Style::HiddenLine}},
              "Shaded by default");
    addChoice(command, "--theme", request->light, {{"dark", false}, {"light", true}}, "Dark by default");
    command.add_flag("--no-culling", request->noCulling, "Draw what is out of view too, which gives the same picture");
    command.add_flag("--stats", request->stats, "Print the counts of the work done, as one JSON object");
    command.add_flag("--hidden-edges", request->hiddenEdges, "In a drawing, add the hidden edges, dashed");
    command.callback([request, &command] {
        for (const char* flag : {"--style", "--theme", "--no-culling", "--stats"}) {
            if (request->isDrawing() && command.count(flag) > 0) {
                throw CLI::ValidationError(flag, "This is for .png pictures, not for drawings.");
            }
        }
        if (request->hiddenEdges && !request->isDrawing()) {
            throw CLI::ValidationError("--hidden-edges", "This is for .svg drawings.");
        }
        if (request->eye && request->eye == request->target) {
            throw CLI::ValidationError("--eye and --target are the same point.");
        }
        onTerminal(renderPicture, *request);
    });
}

void addRun(CLI::App& app, const std::vector<std::string>& scriptArguments) {
    const auto request = std::make_shared<ScriptRequest>(ScriptRequest{{}, scriptArguments});
    CLI::App& command = *app.add_subcommand("run", "Runs a JavaScript file.");
    CLI::Option* script =
        command.add_option("SCRIPT", request->file, "The script; whatever follows it becomes its 'args'");
    command.add_flag("--types", request->types, "Print TypeScript declarations of all that scripts can call")
        ->excludes(script);
    command.callback([request] {
        if (request->file.empty() && !request->types) {
            throw CLI::RequiredError("SCRIPT");
        }
        onTerminal(runScriptFile, *request);
    });
}

/// Takes off what follows `run SCRIPT`, which is the script's own however much it looks like options.
std::vector<std::string> takeScriptArguments(std::vector<std::string>& words) {
    if (words.size() < 2 || words[0] != "run" || words[1].starts_with('-')) {
        return {};
    }
    std::vector<std::string> arguments(words.begin() + 2, words.end());
    words.resize(2);
    return arguments;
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
    CLI::App app("Pinion, a solid modeler. Without a subcommand it opens its window.", "pinion");
    app.set_version_flag("--version", "Pinion " PINION_VERSION);
    app.require_subcommand(0, 1);
    std::vector<std::string> files;
    app.add_option("FILES", files, "Files to open in the window");
    std::optional<HeadlessQt> qt;
    app.parse_complete_callback([&] {
        if (!app.get_subcommands().empty()) {
            keepFreedMemory();
            qt.emplace();
        }
        if (!files.empty() && !app.get_subcommands().empty()) {
            throw CLI::ExtrasError(files);
        }
    });
    addInfo(app);
    addConvert(app);
    for (const std::string_view id : {"union", "intersection", "difference", "xor"}) {
        addBoolean(app, operationNamed(id));
    }
    addCut(app);
    int status = 0;
    addClash(app, status);
    addRender(app);
    addRun(app, takeScriptArguments(words));
    addHelpExamples(app);

    const bool namesSubcommand =
        !words.empty() &&
        !app.get_subcommands([&](CLI::App* each) { return each->get_name() == words.front(); }).empty();
    const std::string subcommand = namesSubcommand ? words.front() + " " : "";
    try {
        preferHelp(words);
        refuseUnknownWords(app, words);
        std::ranges::reverse(words);  // CLI11 takes them from the back.
        app.parse(words);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        fmt::print(stderr, "pinion: {}\nSee 'pinion {}--help'.\n", error.what(), subcommand);
        return exitWrongCall;
    }
    if (!app.get_subcommands().empty()) {
        return status;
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
