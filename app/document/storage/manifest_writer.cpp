#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <map>

#include "app/document/storage/manifest.h"
#include "modeler/topology/validate.h"

namespace pinion {
namespace {

QJsonObject jsonOf(const Value::Record& record);

QJsonValue jsonOf(const Value& value) {
    if (value.isShape()) {
        return jsonOf(loopsOf(value.shape()));
    }
    if (value.isList()) {
        QJsonArray items;
        for (const Value& item : value.list()) {
            items.append(jsonOf(item));
        }
        return items;
    }
    if (value.isText()) {
        return QString::fromStdString(value.text());
    }
    if (value.isFlag()) {
        return value.flag();
    }
    return value.isNumber() ? QJsonValue(value.number()) : QJsonValue();
}

QJsonObject jsonOf(const Value::Record& record) {
    QJsonObject members;
    for (const auto& [name, value] : record) {
        members[QString::fromStdString(name)] = jsonOf(value);
    }
    return members;
}

class ManifestWriter {
public:
    explicit ManifestWriter(std::vector<Body>& bodies) : bodies_(bodies) {}

    QJsonArray write(const std::vector<NodePtr>& nodes) {
        QJsonArray written;
        for (const NodePtr& node : nodes) {
            written.append(write(*node));
        }
        return written;
    }

private:
    QJsonObject write(const Node& node) {
        if (++nodeCount_ > mostSavedNodes) {
            throw Error("A document can have at most {} parts, groups and operands. Bake some.", mostSavedNodes);
        }
        const auto [red, green, blue, alpha] = node.color;
        QJsonObject written = jsonOf(Value::Record{{"id", node.id},
                                                   {"name", node.name},
                                                   {"color", Value::List{red, green, blue, alpha}},
                                                   {"hidden", node.hidden},
                                                   {"position", node.placement.position},
                                                   {"rotation", node.placement.rotation},
                                                   {"pivot", node.placement.pivot}});
        if (node.isGroup()) {
            written["kind"] = "group";
        } else if (node.recipe.operation == nullptr) {
            addBody(node, written);
        } else {
            addOperation(node, written);
        }
        if (!node.children.empty()) {
            written["children"] = write(node.children);
        }
        return written;
    }

    void addBody(const Node& node, QJsonObject& written) {
        const Value& stored = node.recipe.stored;
        const auto [entry, isNew] = numbers_.emplace(&stored.body(), std::ssize(bodies_));
        if (isNew) {
            // Opening would refuse it, and by then the old file would be gone.
            if (const std::optional<std::string> defect = findDefect(stored.body())) {
                throw Error("{} is broken: undo its last change, or delete it. {}", node.name, *defect);
            }
            bodies_.push_back(stored.body());
        }
        written["kind"] = "body";
        written["body"] = entry->second;
    }

    static void addOperation(const Node& node, QJsonObject& written) {
        const Operation& operation = *node.recipe.operation;
        if (!isRecipeOperation(operation)) {
            throw Error("{} is made by '{}', which a document cannot name. Bake it.", node.name, operation.id);
        }
        written["kind"] = "operation";
        written["operation"] = jsonOf(operation.id);
        written["arguments"] = jsonOf(node.recipe.arguments.entries());
        if (!operation.results.empty()) {
            written["result"] = jsonOf(operation.results.at(node.recipe.output));
        }
    }

    std::vector<Body>& bodies_;
    std::map<const Body*, qint64> numbers_;
    std::size_t nodeCount_ = 0;
};

}  // namespace

bool isRecipeOperation(const Operation& operation) {
    const auto takesIds = [](const Parameter& parameter) {
        return parameter.elementKind() || parameter.kind == ParameterKind::Id || parameter.kind == ParameterKind::Ids;
    };
    return !operation.title.empty() && (operation.staysLive || std::ranges::none_of(operation.parameters, takesIds));
}

std::string manifestOf(const SavedDocument& saved, std::vector<Body>& bodies) {
    QJsonObject manifest = jsonOf(Value::Record{
        {"format", "pinion"}, {"version", documentVersion}, {"unit", std::string(saved.document.unit().symbol)}});
    if (const std::optional<Viewpoint>& view = saved.viewpoint) {
        manifest["camera"] = jsonOf(Value::Record{{"target", view->target},
                                                  {"distance", view->distance},
                                                  {"yaw", view->yaw},
                                                  {"pitch", view->pitch},
                                                  {"orthographic", view->orthographic}});
    }
    QJsonArray planes;
    for (const auto& [name, normal, offset, flipped, hidden] : saved.document.planes()) {
        planes.append(jsonOf(Value::Record{
            {"name", name}, {"normal", normal}, {"offset", offset}, {"flipped", flipped}, {"hidden", hidden}}));
    }
    if (!planes.empty()) {
        manifest["planes"] = planes;
    }
    manifest["nodes"] = ManifestWriter(bodies).write(saved.document.roots());
    return QJsonDocument(manifest).toJson(QJsonDocument::Compact).toStdString();
}

}  // namespace pinion
