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
    return part->id;
}

std::vector<NodePtr> nodesToExport(const Document& document, const Selection& selection) {
    if (selection.empty()) {
        return document.visibleParts();
    }
    std::vector<NodePtr> nodes;
    for (const NodeId id : selection) {
        nodes.push_back(document.node(id));
    }
    return nodes;
}

Body unionOf(const std::vector<NodePtr>& nodes, Draft& draft) {
    Value::List bodies;
    for (const NodePtr& node : nodes) {
        bodies.emplace_back(draft.evaluator.body(node, draft.document.worldTransform(node->id)));
    }
    if (bodies.size() == 1) {
        return bodies.front().body();
    }
    const Operation& unite = operationNamed("union");
    return run(unite, {{unite.parameters.front().name, bodies}}, draft.context).body();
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
                draft.selection = opened;
            }};
}

Command exportFile(Selection selection, std::filesystem::path path) {
    return {"Export", [selection = std::move(selection), path = std::move(path)](Draft& draft) {
                const std::vector<NodePtr> nodes = nodesToExport(draft.document, selection);
                if (nodes.empty()) {
                    throw Error("Nothing exported: no part is visible.");
                }
                const std::string what =
                    nodes.size() == 1 ? nodes.front()->name : fmt::format("the union of {} parts", nodes.size());
                const Body body = unionOf(nodes, draft);
                if (body.empty()) {
                    throw Error("Nothing exported: {} is empty.", what);
                }
                draft.context.throwIfCancelled();
                saveBody(body, path);
                draft.messages.push_back(
                    {Severity::Note, fmt::format("Exported {} to {}.", what, path.filename().string())});
            }};
}

}  // namespace pinion
