#include "app/operations/families.h"
#include "modeler/formats/formats.h"

namespace pinion {
namespace {

Parameter pathParameter() {
    return {"path", "File", ParameterKind::Text};
}

Operation loadOperation() {
    return {
        .id = "load",
        .description = "Reads a file as one body.",
        .parameters = {pathParameter()},
        .compute = [](const Arguments& args, const Context& context) -> Value {
            const std::string& path = args["path"].text();
            MendedBody loaded = loadBody(path, context);
            for (const std::string& repair : loaded.repairs) {
                context.warn(fmt::format("{}: {}", path, repair));
            }
            return loaded;
        },
    };
}

Operation saveOperation() {
    return {
        .id = "save",
        .description = "Writes a body in the format that the file's extension names.",
        .parameters = {bodyParameter(), pathParameter()},
        .compute = [](const Arguments& args, const Context&) -> Value {
            saveBody(args["body"].body(), args["path"].text());
            return {};
        },
    };
}

}  // namespace

std::vector<Operation> fileOperations() {
    return {loadOperation(), saveOperation()};
}

}  // namespace pinion
