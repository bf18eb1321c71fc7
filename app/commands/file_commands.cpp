#include "app/commands/file_commands.h"

#include "app/commands/new_part.h"
#include "app/operations/registry.h"
#include "modeler/formats/formats.h"

namespace pinion {
namespace {

NodeId openFile(const std::filesystem::path& path, Draft& draft) {
    const Value stored = loadBody(path, draft.context);
    const std::string file = path.filename().string();
    if (stored.body().empty()) {
        throw Error("{} holds no solid.", file);
    }
    if (!stored.repairs().empty()) {
        std::string text = file + " was mended.";
        for (const std::string& repair : stored.repairs()) {
            text.append(" ").append(repair);
        }
        draft.messages.push_back({Severity::Warning, std::move(text)});
    }
    const NodePtr part =
        shareCentered(newPart(draft.document, path.stem().string(), {.stored = stored}), draft.evaluator);
    draft.document.add(part);
    draft.filed.push_back(part);
    return part->id;
}

struct United {
    Body body;
    bool joined = false;  ///< Some of the parts touched or overlapped, and so lost surface.
};

United unionOf(const std::vector<NodePtr>& parts, Draft& draft) {
    Value::List bodies;
    double area = 0;
    for (const NodePtr& part : parts) {
        bodies.emplace_back(draft.worldBody(part->id));
        area += draft.evaluator.presentation(part)->measures.area;
    }
    if (bodies.size() == 1) {
        return {bodies.front().body()};
    }
    constexpr double rounding = 1e-9;
    const Operation& unite = operationNamed("union");
    const Value result = run(unite, {{unite.parameters.front().name, bodies}}, draft.context);
    return {result.body(), measuresOf(result.body()).area < area * (1 - rounding)};
}

void exportParts(const std::vector<NodePtr>& parts, const std::filesystem::path& path, Draft& draft) {
    if (parts.empty()) {
        throw Error("Nothing exported: no part is visible.");
    }
    const std::string what =
        parts.size() == 1 ? parts.front()->name : fmt::format("the union of {} parts", parts.size());
    const auto [body, joined] = unionOf(parts, draft);
    if (body.empty()) {
        throw Error("Nothing exported: {} is empty.", what);
    }
    draft.context.throwIfCancelled();
    saveBody(body, path);
    draft.filed = draft.document.parts();
    Message message{Severity::Note, fmt::format("Exported {} to {}.", what, path.filename().string())};
    if (joined) {
        message.severity = Severity::Warning;
        message.text += " Parts that touch were joined. To export one alone, select it and choose Export Selection.";
    }
    draft.messages.push_back(std::move(message));
}

}  // namespace

Command openFiles(std::vector<std::filesystem::path> paths) {
    return {"Open", [paths = std::move(paths)](Draft& draft) {
                Selection opened;
                for (const std::filesystem::path& path : paths) {
                    try {
                        opened.push_back(openFile(path, draft));
                    } catch (const Error& error) {
                        draft.messages.push_back({Severity::Failure, error.what()});
                    }
                }
                draft.select(opened);
            }};
}

Command exportFile(Selection selection, std::filesystem::path path) {
    return {"Export", [selection = std::move(selection), path = std::move(path)](Draft& draft) {
                const Document& document = draft.document;
                exportParts(selection.empty() ? document.visibleParts() : document.partsOf(selection), path, draft);
            }};
}

}  // namespace pinion
