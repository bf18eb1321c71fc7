#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <map>
#include <set>

#include "app/document/storage/manifest.h"
#include "app/operations/registry.h"
#include "modeler/formats/mesh_file.h"

namespace pinion {
namespace {

/// Whole numbers up to this are exact in JSON, and leave room for those that the document gives out next.
constexpr double largestSavedId = 0x1p48;

/// An object becomes one without members, since no parameter takes one.
Value valueOf(const QJsonValue& json) {
    switch (json.type()) {
        case QJsonValue::Bool:
            return json.toBool();
        case QJsonValue::Double:
            return json.toDouble();
        case QJsonValue::String:
            return json.toString().toStdString();
        case QJsonValue::Array: {
            Value::List items;
            for (const QJsonValue item : json.toArray()) {
                items.push_back(valueOf(item));
            }
            return items;
        }
        case QJsonValue::Object:
            return Value::Record();
        default:
            return {};
    }
}

/// The members of an object, each checked as an argument of its kind would be.
class JsonMembers {
public:
    JsonMembers(const QJsonValue& json, std::string_view what) : json_(json.toObject()) {
        if (!json.isObject()) {
            throw Error("{} must be an object.", what);
        }
    }

    Value get(const char* name, ParameterKind kind, Range range = {}) const {
        return accepted({.name = name, .kind = kind, .range = range}, valueOf(json_[name]));
    }
    std::string text(const char* name) const { return get(name, ParameterKind::Text).text(); }
    bool flag(const char* name) const { return get(name, ParameterKind::Flag).flag(); }
    double number(const char* name) const { return get(name, ParameterKind::Length, anyFinite).number(); }
    Vec3 vector(const char* name) const { return get(name, ParameterKind::Vector, anyFinite).vector(); }

    Color color(const char* name) const { return get(name, ParameterKind::Color, {0, UINT8_MAX}).color(); }

    QJsonArray list(const char* name) const {
        if (!json_[name].isArray()) {
            throw Error("'{}' must be a list.", name);
        }
        return json_[name].toArray();
    }

    bool has(const char* name) const { return json_.contains(name); }
    JsonMembers object(const char* name) const { return {json_[name], fmt::format("'{}'", name)}; }

    Arguments asArguments() const {
        Arguments arguments;
        for (auto member = json_.begin(); member != json_.end(); ++member) {
            arguments.set(member.key().toStdString(), valueOf(member.value()));
        }
        return arguments;
    }

private:
    /// A camera stands further out than anything that it looks at.
    static constexpr Range anyFinite{-1e6 * coordinateLimit, 1e6 * coordinateLimit};

    QJsonObject json_;
};

const Operation& recipeOperationNamed(const std::string& id) {
    const auto found = std::ranges::find(operations(), id, &Operation::id);
    if (found == operations().end() || !isRecipeOperation(*found)) {
        throw UnreadableError("This Pinion cannot make a part by '{:.40}'. A newer one may.", id);
    }
    return *found;
}

void checkSavedArguments(const Operation& operation, const Arguments& arguments) {
    for (const auto& [name, value] : arguments.entries()) {
        const auto parameter = std::ranges::find(operation.parameters, name, &Parameter::name);
        if (parameter == operation.parameters.end()) {
            throw UnreadableError("This Pinion's '{}' takes no '{:.40}'. A newer one's may.", operation.id, name);
        }
        if (parameter->elementKind() && nestingOf(value) < 2 && value != Value(Value::List())) {
            throw Error("'{}' must be a list of places.", name);
        }
    }
    checkedArguments(recipeParametersOf(operation), arguments);
}

Recipe recipeOf(const JsonMembers& members) {
    const Operation& operation = recipeOperationNamed(members.text("operation"));
    Recipe recipe{.operation = &operation, .arguments = members.object("arguments").asArguments()};
    checkSavedArguments(operation, recipe.arguments);
    if (!operation.results.empty()) {
        const std::string result = members.text("result");
        recipe.output = std::ranges::find(operation.results, result) - operation.results.begin();
        if (recipe.output == operation.results.size()) {
            throw Error("'{}' has no result named '{:.40}'.", operation.id, result);
        }
    }
    return recipe;
}

void requireOperands(const Recipe& recipe, qsizetype count) {
    const auto wanted =
        recipe.operation == nullptr ? 0 : std::ranges::count_if(recipe.operation->parameters, &Parameter::takesBodies);
    if (count < wanted || (count > wanted && !recipe.combines())) {
        throw Error("'children' must hold {}{}, not {}.", recipe.combines() ? "at least " : "", wanted, count);
    }
}

class ManifestReader {
public:
    explicit ManifestReader(const std::function<Body(Index)>& bodyNumbered) : bodyNumbered_(bodyNumbered) {}

    NodePtr read(const QJsonValue& json, std::size_t depth = 0) {
        if (depth >= Document::deepestNesting) {
            throw UnreadableError("Parts cannot be nested more than {} deep.", Document::deepestNesting);
        }
        if (ids_.size() >= mostSavedNodes) {
            throw UnreadableError("A document can have at most {} parts, groups and operands.", mostSavedNodes);
        }
        const JsonMembers members(json, "A node");
        Node node{.name = members.text("name")};
        QJsonArray children;
        try {
            children = members.has("children") ? members.list("children") : QJsonArray();
            readOwnMembers(members, children.size(), node);
        } catch (const UnreadableError&) {
            throw;
        } catch (const Error& error) {
            throw Error("{:.60}: {}", cleanName(node.name), error.what());
        }
        for (const QJsonValue child : std::as_const(children)) {
            node.children.push_back(read(child, depth + 1));
        }
        return share(std::move(node));
    }

private:
    void readOwnMembers(const JsonMembers& members, qsizetype childCount, Node& node) {
        const std::string kind = members.text("kind");
        if (kind == "operation") {
            node.recipe = recipeOf(members);
        } else if (kind == "body") {
            node.recipe.stored = body(members.get("body", ParameterKind::Count, {0, mostSavedNodes}).count());
        } else if (kind != "group") {
            throw UnreadableError("This Pinion knows no node of the kind '{:.40}'. A newer one may.", kind);
        }
        if (!node.isGroup()) {
            requireOperands(node.recipe, childCount);
        }
        node.id = static_cast<NodeId>(members.get("id", ParameterKind::Count, {1, largestSavedId}).number());
        if (!ids_.insert(node.id).second) {
            throw Error("Another node has the id {} too.", node.id);
        }
        node.color = members.color("color");
        node.hidden = members.flag("hidden");
        node.placement = {members.vector("position"), members.vector("rotation"), members.vector("pivot")};
    }

    const Value& body(Index number) {
        Value& stored = bodies_[number];
        if (!stored.isBody()) {
            stored = bodyNumbered_(number);
        }
        return stored;
    }

    const std::function<Body(Index)>& bodyNumbered_;
    std::map<Index, Value> bodies_;
    std::set<NodeId> ids_;
};

JsonMembers parsedManifest(std::string_view text) {
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(QByteArrayView(text).toByteArray(), &error);
    if (json.isNull()) {
        throw Error("Its list of parts is not JSON: {} at byte {}.", error.errorString().toStdString(), error.offset);
    }
    if (json.object()["format"] != "pinion") {
        throw UnreadableError("This is not a Pinion document.");
    }
    return {json.object(), "The list of parts"};
}

}  // namespace

SavedDocument readManifest(std::string_view text, const std::function<Body(Index number)>& bodyNumbered) {
    const JsonMembers members = parsedManifest(text);
    if (const double version = members.get("version", ParameterKind::Count, {.min = 1}).number();
        version > documentVersion) {
        throw UnreadableError(
            "A newer Pinion saved this, in version {} of the format. This one reads up to version {}.", version,
            documentVersion);
    }
    SavedDocument saved;
    saved.document.setUnit(unitWithSymbol(members.text("unit")));
    if (members.has("camera")) {
        const JsonMembers camera = members.object("camera");
        saved.viewpoint = {camera.vector("target"), camera.number("distance"), camera.number("yaw"),
                           camera.number("pitch"), camera.flag("orthographic")};
    }
    std::vector<CutPlane> planes;
    for (const QJsonValue json : members.has("planes") ? members.list("planes") : QJsonArray()) {
        const JsonMembers plane(json, "A plane");
        planes.push_back({plane.text("name"), plane.vector("normal"), plane.number("offset"), plane.flag("flipped"),
                          plane.flag("hidden")});
        saved.document.setPlanes(planes);
    }
    ManifestReader reader(bodyNumbered);
    for (const QJsonValue node : members.list("nodes")) {
        saved.document.add(reader.read(node));
    }
    return saved;
}

}  // namespace pinion
