#pragma once

#include "modeler/core/context.h"
#include "modeler/formats/files.h"
#include "modeler/formats/text_reader.h"

namespace pinion {

/// The result of `work(context)`, whose errors and warnings name the file.
template <class Work>
auto aboutFile(const std::filesystem::path& path, const Context& context, const Work& work) {
    Context naming = context;
    naming.onWarning = [&](const std::string& sentence) {
        context.warn(fmt::format("{}: {}", path.filename().string(), sentence));
    };
    try {
        return work(naming);
    } catch (const LineError& error) {
        throw Error("{}:{}: {}", path.string(), error.line(), error.what());
    } catch (const Error& error) {
        throw Error("{}: {}", path.string(), error.what());
    } catch (const std::bad_alloc&) {
        throw Error("{}: There is not enough memory for it.", path.string());
    }
}

/// The same for `read(bytes, context)`, on a file of at most `largest` bytes.
template <class Read>
auto readNamingFile(const std::filesystem::path& path, std::uint64_t largest, const Context& context, Read read) {
    const std::string bytes = readFile(path, largest);
    return aboutFile(path, context, [&](const Context& naming) { return read(bytes, naming); });
}

}  // namespace pinion
