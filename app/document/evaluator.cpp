#include "app/document/evaluator.h"

#include "app/document/node_fault.h"
#include "app/operations/registry.h"
#include "modeler/analysis/flaws.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

std::vector<OperandBody> operandsOf(const Node& node, Evaluator& evaluator) {
    std::vector<OperandBody> operands;
    operands.reserve(node.children.size());
    for (const NodePtr& child : node.children) {
        operands.push_back({evaluator.body(child), operandsOf(*child, evaluator)});
    }
    return operands;
}

}  // namespace

Body Evaluator::body(const NodePtr& node, const Transform& placement) {
    Result& result = resultOf(node);
    if (placement == Transform{}) {
        return result.body;
    }
    if (!result.placed || result.placed->first != placement) {
        return result.placed.emplace(placement, blaming(*node, [&] { return transformed(result.body, placement); }))
            .second;
    }
    return result.placed->second;
}

std::shared_ptr<const Presentation> Evaluator::presentation(const NodePtr& node) {
    Result& result = resultOf(node);
    if (!result.presentation) {
        const Body& made = result.body;
        const std::shared_ptr<const Presentation> last = cache_.lastShown(node->id).lock();
        const Survey survey(made, last ? &last->survey : nullptr);
        result.presentation = std::make_shared<const Presentation>(
            Presentation{.mesh = drawMeshOf(made, context_, last ? &last->mesh : nullptr),
                         .survey = survey,
                         .counts = survey.counts(),
                         .measures = survey.measures(),
                         .valid = !findFlaw(made, context_),
                         .operands = operandsOf(*node, *this)});
    }
    cache_.lastShown(node->id) = result.presentation;
    return result.presentation;
}

Presentations Evaluator::present(const Document& document, const Selection& selection) {
    Presentations presentations;
    for (const NodePtr& part : document.parts()) {
        presentations[part->id] = presentation(part);
    }
    for (const NodeId id : selection) {
        if (!presentations.contains(id) && document.isOperand(id)) {
            presentations[id] = presentation(document.node(id));
        }
    }
    return presentations;
}

Result& Evaluator::resultOf(const NodePtr& node) {
    context_.throwIfCancelled();
    std::vector<Result>* results = cache_.find(node);
    if (results == nullptr) {
        results = &cache_.insert(node, compute(*node));
    }
    return results->at(node->recipe.output);
}

std::vector<Result> Evaluator::compute(const Node& node) {
    if (node.isGroup()) {
        Node united = node;
        united.recipe.operation = &operationNamed("union");
        return compute(united);
    }
    const Operation* operation = node.recipe.operation;
    if (operation == nullptr) {
        return {{node.recipe.stored.body()}};
    }
    const Arguments arguments = argumentsOf(node);
    const Value value = blaming(node, [&] { return run(*operation, arguments, context_); });
    if (operation->results.empty()) {
        return {{value.body()}};
    }
    std::vector<Result> results;
    results.reserve(operation->results.size());
    for (const std::string& name : operation->results) {
        results.push_back({value[name].body()});
    }
    return results;
}

/// The children fill the body parameters in order, and a list takes all that remain.
Arguments Evaluator::argumentsOf(const Node& node) {
    Value::List operands;
    for (const NodePtr& child : node.children) {
        operands.emplace_back(body(child, child->placement.transform()));
    }
    Arguments arguments = node.recipe.arguments;
    auto next = operands.begin();
    for (const Parameter& parameter : node.recipe.operation->parameters) {
        if (parameter.kind == ParameterKind::Bodies) {
            arguments.set(parameter.name, Value::List(std::exchange(next, operands.end()), operands.end()));
        } else if (parameter.kind == ParameterKind::Body && next != operands.end()) {
            arguments.set(parameter.name, *next++);
        }
    }
    return arguments;
}

}  // namespace pinion
