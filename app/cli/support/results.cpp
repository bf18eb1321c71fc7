#include "app/cli/support/results.h"

#include "app/document/storage/solid_files.h"
#include "app/operations/registry.h"

namespace pinion {

Value loadedBody(const std::string& file, const Context& context) {
    return run(loadOperation(), {{"path", file}}, context);
}

void saveResult(const Value& body, const std::string& file, Terminal& terminal) {
    terminal.begin("Writing");
    run(saveOperation(), {{"body", body}, {"path", file}}, terminal.context());
    if (body.body().empty()) {
        terminal.context().warn(fmt::format("{}: The result is empty.", file));
    }
}

Value resultFigures(const Value& body, Terminal& terminal) {
    terminal.begin("Measuring");
    return run(operationNamed("info"), {{"body", body}}, terminal.context());
}

}  // namespace pinion
