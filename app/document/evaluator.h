#pragma once

#include <map>

#include "app/document/document.h"
#include "app/document/result_cache.h"

namespace pinion {

using Presentations = std::map<NodeId, std::shared_ptr<const Presentation>>;

/// Follows recipes, computing only what the cache lacks. It throws Cancelled, or an Error that names the node.
class Evaluator {
public:
    Evaluator(ResultCache& cache, const Context& context) : cache_(cache), context_(context) {}

    /// In the node's own coordinates, before its placement.
    Body body(const NodePtr& node) { return resultOf(node).body; }
    Body body(const NodePtr& node, const Transform& placement);
    std::shared_ptr<const Presentation> presentation(const NodePtr& node);
    /// Of every part and every selected operand.
    Presentations present(const Document& document, const Selection& selection);

private:
    Result& resultOf(const NodePtr& node);
    std::vector<Result> compute(const Node& node);
    Arguments argumentsOf(const Node& node);

    ResultCache& cache_;
    const Context& context_;
};

}  // namespace pinion
