#include "modeler/formats/formats.h"

#include <array>

#include "modeler/formats/files.h"
#include "modeler/formats/off.h"
#include "modeler/formats/stl.h"
#include "modeler/formats/text_reader.h"

namespace pinion {
namespace {

constexpr std::array formatTable{
    Format{".stl", "STL", readStl, writeStl},
    Format{".off", "OFF", readOff, writeOff},
};

}  // namespace

std::span<const Format> formats() {
    return formatTable;
}

const Format& formatOf(const std::filesystem::path& path, std::string_view alsoKnown) {
    std::string known;
    for (const Format& format : formatTable) {
        if (matchesKeyword(path.extension().string(), format.extension)) {
            return format;
        }
        known += fmt::format("{}{}", known.empty() ? "" : " or ", format.extension);
    }
    throw Error("{}: The format is unknown. The name must end in {}{}{}.", path.string(), known,
                alsoKnown.empty() ? "" : " or ", alsoKnown);
}

Mesh loadMesh(const std::filesystem::path& path) {
    const Format& format = formatOf(path);
    const std::string bytes = readFile(path);
    try {
        if (bytes.empty()) {
            throw Error("The file is empty.");
        }
        return format.read(bytes);
    } catch (const LineError& error) {
        throw Error("{}:{}: {}", path.string(), error.line(), error.what());
    } catch (const Error& error) {
        throw Error("{}: {}", path.string(), error.what());
    }
}

MendedBody loadBody(const std::filesystem::path& path, const Context& context) {
    context.progress("Reading", 0.0);
    Mesh mesh = loadMesh(path);
    try {
        return fromMesh(std::move(mesh), context);
    } catch (const Error& error) {
        throw Error("{}: {}", path.string(), error.what());
    }
}

void saveBody(const Body& body, const std::filesystem::path& path) {
    const Format& format = formatOf(path);
    if (body.everted()) {
        throw Error("{}: An everted body has no end, so no file can hold it. Evert it again first.", path.string());
    }
    writeFile(path, format.write(body));
}

}  // namespace pinion
