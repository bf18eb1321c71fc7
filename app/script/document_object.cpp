#include "app/script/document_object.h"

#include <fmt/format.h>

#include "app/commands/command_registry.h"
#include "app/commands/edit_elements.h"
#include "app/commands/new_part.h"
#include "app/commands/node_edits.h"
#include "app/operations/families.h"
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

/// A command takes its numbers in order, or by name in one object.
Arguments commandArguments(const std::vector<Parameter>& parameters, const Value::List& passed) {
    if (passed.size() != 1 || !passed.front().isRecord()) {
        return inOrder(parameters, passed);
    }
    Arguments arguments;
    for (const auto& [name, value] : passed.front().record()) {
        arguments.set(name, value);
    }
    return arguments;
}

void findNamed(const std::vector<NodePtr>& nodes, const std::string& name, Selection& found) {
    for (const NodePtr& node : nodes) {
        if (node->name == name) {
            found.push_back(node->id);
        }
        findNamed(node->children, name, found);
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
        const auto parts = itemsOf(checked(ParameterKind::Color, {0, UINT8_MAX}),
                                   [](const Value& part) { return static_cast<std::uint8_t>(part.count()); });
        return setColor(node.id, {parts[0], parts[1], parts[2], UINT8_MAX});
    }
    if (node.recipe.operation != nullptr) {
        for (const Parameter& parameter : node.recipe.operation->parameters) {
            if (parameter.name == name && !parameter.takesBodies()) {
                return setArgument(node.id, parameter, accepted(parameter, value));
            }
        }
    }
    throw Error("{} has no property '{:.60}'.", node.name, name);
}

void setProperties(const Value::List& passed, Draft& draft) {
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
}

}  // namespace

std::vector<Callable> DocumentObject::members() {
    std::vector<Callable> members{{"add", "add(body, name)"},
                                  {"replace", "replace(part, body)"},
                                  {"selection", "selection()"},
                                  {"select", "select(...parts)"},
                                  {"part", "part(name)"},
                                  {"parts", "parts()"},
                                  {"set", "set({name, color, position, rotation, ...})"}};
    for (const CommandSpec& command : commands()) {
        std::vector<std::string> names;
        std::ranges::transform(command.parameters, std::back_inserter(names), &Parameter::name);
        const std::string options = names.empty() ? "" : fmt::format("{{{}}}", fmt::join(names, ", "));
        members.push_back({command.listing.id, fmt::format("{}({})", command.listing.id, options)});
    }
    return members;
}

std::vector<std::string> DocumentObject::memberNames() {
    std::vector<std::string> names;
    std::ranges::transform(members(), std::back_inserter(names), &Callable::name);
    return names;
}

Value DocumentObject::call(const std::string& member, const Value::List& passed, Draft& draft) {
    using Function = Value (DocumentObject::*)(const Value::List&, Draft&);
    static const std::map<std::string, Function> own{
        {"add", &DocumentObject::add},       {"replace", &DocumentObject::replace},
        {"select", &DocumentObject::select}, {"selection", &DocumentObject::selection},
        {"part", &DocumentObject::part},     {"parts", &DocumentObject::parts}};

    // A script may catch a failure and go on, so each call leaves a document that evaluates, or else changes nothing.
    const Snapshot before = draft;
    try {
        Value result;
        if (const auto found = own.find(member); found != own.end()) {
            result = (this->*found->second)(passed, draft);
        } else if (member == "set") {
            setProperties(passed, draft);
        } else {
            const CommandSpec& command = commandNamed(member);
            perform(command, commandArguments(command.parameters, passed), draft);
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

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it is in the table of members.
Value DocumentObject::add(const Value::List& passed, Draft& draft) {
    const std::vector parameters{bodyParameter(), omissible({"name", "", ParameterKind::Text, "Solid"})};
    const Arguments arguments = checkedArguments(parameters, inOrder(parameters, passed));
    const std::string& name = arguments["name"].text();
    const NodePtr added = shareCentered(
        newPart(draft.document, name.empty() ? "Solid" : name, {.stored = arguments["body"].body()}), draft.evaluator);
    draft.document.add(added);
    draft.select({added->id});
    return added->name;
}

Value DocumentObject::replace(const Value::List& passed, Draft& draft) {
    if (passed.size() != 2) {
        throw Error("It takes a part and its new body.");
    }
    const NodeId id = nodeNamedBy(passed[0], draft.document);
    const Body body = accepted(bodyParameter(), passed[1]).body();
    storeBody(id, transformed(body, reversed(draft.document.worldTransform(id))), draft);
    draft.select({id});
    return {};
}

Value DocumentObject::selection(const Value::List& passed, Draft& draft) {
    inOrder({}, passed);
    Value::List bodies;
    for (const NodeId id : draft.selection) {
        bodies.push_back(bodyOf(id, draft));
    }
    return bodies;
}

Value DocumentObject::select(const Value::List& passed, Draft& draft) {
    Selection nodes;
    for (const Value& argument : passed) {
        for (const Value& each : argument.isList() ? argument.list() : Value::List(1, argument)) {
            if (const NodeId id = nodeNamedBy(each, draft.document); std::ranges::count(nodes, id) == 0) {
                nodes.push_back(id);
            }
        }
    }
    draft.select(nodes);
    return {};
}

Value DocumentObject::part(const Value::List& passed, Draft& draft) {
    return bodyOf(nodeNamedBy(inOrder({{"name"}}, passed)["name"], draft.document), draft);
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it is in the table of members.
Value DocumentObject::parts(const Value::List& passed, Draft& draft) {
    inOrder({}, passed);
    Value::List names;
    for (const NodePtr& each : draft.document.parts()) {
        names.emplace_back(each->name);
    }
    return names;
}

Value DocumentObject::bodyOf(NodeId id, const Draft& draft) {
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
