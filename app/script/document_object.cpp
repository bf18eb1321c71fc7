#include "app/script/document_object.h"

#include <fmt/format.h>

#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/file_commands.h"
#include "app/commands/new_part.h"
#include "app/commands/node_edits.h"
#include "app/document/storage/document_format.h"
#include "app/operations/common.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

Arguments inOrder(const std::vector<Parameter>& parameters, const Value::List& passed) {
    if (passed.size() > parameters.size()) {
        throw Error("There are too many arguments: it takes {}, not {}.", parameters.size(), passed.size());
    }
    Arguments arguments;
    for (std::size_t at = 0; at < passed.size(); ++at) {
        arguments.set(parameters[at].name, passed[at]);
    }
    return arguments;
}

/// A command takes its options in one object. The first may also stand before that, by itself.
Arguments commandArguments(const CommandSpec& command, const Value::List& passed) {
    const std::span all(command.parameters);
    const std::size_t leading = !all.empty() && !passed.empty() && !passed.front().isRecord() ? 1 : 0;
    return CallForm{command.listing.id, all.first(leading), all.subspan(leading)}.named(passed);
}

/// A result may have the name of its operand, and is then the one that is meant.
void findNamed(const std::vector<NodePtr>& nodes, const std::string& name, Selection& found) {
    for (const NodePtr& node : nodes) {
        if (node->name == name) {
            found.push_back(node->id);
        } else {
            findNamed(node->children, name, found);
        }
    }
}

Command propertyChange(const Node& node, const std::string& name, const Value& value) {
    const auto checked = [&](ParameterKind kind, Range range = {}) {
        return accepted({.name = name, .kind = kind, .range = range}, value);
    };
    if (name == "name") {
        return setName(node.id, checked(ParameterKind::Text).text());
    }
    if (name == "position" || name == "rotation") {
        return (name == "position" ? setPosition : setRotation)(node.id, checked(ParameterKind::Vector).vector());
    }
    if (name == "color") {
        Color color = checked(ParameterKind::Color, {0, UINT8_MAX}).color();
        color.alpha = UINT8_MAX;
        return setColor(node.id, color);
    }
    if (name == "hidden") {
        return setHidden(node.id, checked(ParameterKind::Flag).flag());
    }
    if (node.recipe.operation != nullptr) {
        for (const Parameter& parameter : typedParametersOf(*node.recipe.operation)) {
            if (parameter.name == name) {
                return setArgument(node.id, parameter, accepted(parameter, value));
            }
        }
    }
    throw Error("{} has no property '{:.60}'.", node.name, name);
}

Value setProperties(DocumentObject& /*self*/, const Value::List& passed, Draft& draft) {
    if (passed.size() != 1 || !passed.front().isRecord()) {
        throw Error("The properties go in one object, as in {{name: \"Lid\", position: [0, 0, 5]}}.");
    }
    if (const Obstacle obstacle = unlessSelected(draft)) {
        throw Error("{}", obstacle->text);
    }
    for (const NodeId id : Selection(draft.selection)) {
        for (const auto& [name, value] : passed.front().record()) {
            propertyChange(*draft.document.node(id), name, value).apply(draft);
        }
    }
    draft.select(draft.selection);
    return {};
}

Value addToDocument(DocumentObject& /*self*/, const Value::List& passed, Draft& draft) {
    const std::vector parameters{bodyParameter(), omissible({"name", "", ParameterKind::Text, "Solid"})};
    const Arguments arguments = checkedArguments(parameters, inOrder(parameters, passed));
    const std::string& name = arguments["name"].text();
    const NodePtr added = shareCentered(
        newPart(draft.document, name.empty() ? "Solid" : name, {.stored = arguments["body"].body()}), draft.evaluator);
    draft.document.add(added);
    draft.select({added->id});
    return added->name;
}

Value replaceInDocument(DocumentObject& self, const Value::List& passed, Draft& draft) {
    if (passed.size() != 2) {
        throw Error("It takes a part and its new body.");
    }
    const NodeId id = self.nodeNamedBy(passed[0], draft.document);
    const Body body = accepted(bodyParameter(), passed[1]).body();
    storeBody(id, transformed(body, reversed(draft.document.worldTransform(id))), draft);
    draft.select({id});
    return {};
}

Value selectionOfDocument(DocumentObject& self, const Value::List& passed, Draft& draft) {
    inOrder({}, passed);
    Value::List bodies;
    for (const NodeId id : draft.selection) {
        bodies.push_back(self.handOut(id, draft));
    }
    return bodies;
}

Value selectInDocument(DocumentObject& self, const Value::List& passed, Draft& draft) {
    Selection nodes;
    for (const Value& argument : passed) {
        for (const Value& each : argument.isList() ? argument.list() : Value::List(1, argument)) {
            if (const NodeId id = self.nodeNamedBy(each, draft.document); std::ranges::count(nodes, id) == 0) {
                nodes.push_back(id);
            }
        }
    }
    draft.select(nodes);
    return {};
}

Value partOfDocument(DocumentObject& self, const Value::List& passed, Draft& draft) {
    return self.handOut(self.nodeNamedBy(inOrder({{"name"}}, passed)["name"], draft.document), draft);
}

Value partsOfDocument(DocumentObject& /*self*/, const Value::List& passed, Draft& draft) {
    inOrder({}, passed);
    Value::List names;
    for (const NodePtr& each : draft.document.parts()) {
        names.emplace_back(each->name);
    }
    return names;
}

Value exportDocument(DocumentObject& /*self*/, const Value::List& passed, Draft& draft) {
    const std::vector<Parameter> parameters{{"path", "", ParameterKind::Text}};
    const std::filesystem::path path = checkedArguments(parameters, inOrder(parameters, passed))["path"].text();
    if (isDocumentPath(path)) {
        writeDocument({draft.document}, path, draft.context);
    } else {
        exportFile({}, path).apply(draft);
    }
    return {};
}

}  // namespace

std::span<const DocumentObject::OwnMember> DocumentObject::ownMembers() {
    static const std::vector<OwnMember> all{
        {"add", "body, name", "(body: Body, name?: string): string",
         "Adds a plain solid and selects it. Returns the name that it got.", addToDocument},
        {"replace", "part, body", "(part: Part, body: Body): void", "Makes the part that plain solid, and selects it.",
         replaceInDocument},
        {"selection", "", "(): Body[]", "The bodies of what is selected.", selectionOfDocument},
        {"select", "...parts", "(...parts: (Part | readonly Part[])[]): void", "Selects the parts, and nothing else.",
         selectInDocument},
        {"part", "name", "(name: string): Body", "The body of a part.", partOfDocument},
        {"parts", "", "(): string[]", "The names of the parts.", partsOfDocument},
        {"set", "{name, color, hidden, position, rotation, ...}",
         "(properties: { name?: string; color?: Color; hidden?: boolean; position?: Vec3; rotation?: Vec3; "
         "[parameter: string]: unknown }): void",
         "Sets properties, or parameters such as `radius`, of all that is selected.", setProperties},
        {"export", "path", "(path: string): void",
         "Writes the whole tree as a .pinion file, or the visible parts as a mesh file.", exportDocument},
    };
    return all;
}

std::vector<Callable> DocumentObject::members() {
    std::vector<Callable> members;
    for (const OwnMember& own : ownMembers()) {
        members.push_back({own.name, fmt::format("{}({})", own.name, own.arguments)});
    }
    for (const CommandSpec& command : commands()) {
        members.push_back({command.listing.id, CallForm{command.listing.id, {}, command.parameters}.signature()});
    }
    return members;
}

std::vector<std::string> DocumentObject::memberNames() {
    std::vector<std::string> names;
    std::ranges::transform(members(), std::back_inserter(names), &Callable::name);
    return names;
}

Value DocumentObject::call(const std::string& member, const Value::List& passed, Draft& draft) {
    // A script may catch a failure and go on, so each call leaves a document that evaluates, or else changes nothing.
    const Snapshot before = draft;
    try {
        Value result;
        if (const auto own = std::ranges::find(ownMembers(), member, &OwnMember::name); own != ownMembers().end()) {
            result = own->call(*this, passed, draft);
        } else {
            const CommandSpec& command = commandNamed(member);
            perform(command, commandArguments(command, passed), draft);
        }
        for (const NodePtr& changed : draft.document.partsOf(draft.selection)) {
            draft.evaluator.body(changed);
        }
        return result;
    } catch (...) {
        static_cast<Snapshot&>(draft) = before;
        throw;
    }
}

Value DocumentObject::handOut(NodeId id, const Draft& draft) {
    return handedOut_[id] = draft.worldBody(id);
}

NodeId DocumentObject::nodeNamedBy(const Value& value, const Document& document) const {
    if (value.isText()) {
        Selection found;
        findNamed(document.roots(), value.text(), found);
        if (found.size() != 1) {
            throw Error("{} named “{:.60}”.", found.empty() ? "No part is" : "Several parts are", value.text());
        }
        return found.front();
    }
    for (const auto& [id, body] : handedOut_) {
        if (body == value && document.contains(id)) {
            return id;
        }
    }
    throw Error("Give a part's name, or the body that document.selection() or document.part() last gave for it.");
}

}  // namespace pinion
