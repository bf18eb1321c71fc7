#pragma once

#include "modeler/core/context.h"
#include "modeler/formats/files.h"
#include "modeler/formats/text_reader.h"

namespace pinion {

/// The result of `read(bytes, context)` on a file of at most `largest` bytes. Its errors and warnings name the file.
template <class Read>
auto readNamingFile(const std::filesystem::path& path, std::uint64_t largest, const Context& context, Read read) {
    const std::string bytes = readFile(path, largest);
    Context naming = context;
    naming.onWarning = [&](const std::string& sentence) {
        context.warn(fmt::format("{}: {}", path.filename().string(), sentence));
    };
    try {
        return read(bytes, naming);
    } catch (const LineError& error) {
        throw Error("{}:{}: {}", path.string(), error.line(), error.what());
    } catch (const Error& error) {
        throw Error("{}: {}", path.string(), error.what());
    }
}

}  // namespace pinion
