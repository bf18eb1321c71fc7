#pragma once

#include <optional>
#include <unordered_map>

#include "app/document/node.h"
#include "modeler/analysis/survey.h"
#include "render/scene/draw_mesh.h"

namespace pinion {

/// An operand in its own coordinates, with those that it is made from in turn.
struct OperandBody {
    Body body;
    std::vector<OperandBody> operands{};
};

/// What the window shows of a body.
struct Presentation {
    DrawMesh mesh;
    Survey survey{};  ///< From which the counts and measures of the node's next body are found quickly.
    Counts counts;
    Measures measures;
    bool valid = false;                   ///< It is known to be a solid.
    std::vector<OperandBody> operands{};  ///< One for each child of the node, so that the pointer can find them.
};

struct Result {
    Body body;
    std::shared_ptr<const Presentation> presentation{};  ///< Made when it is first needed.
    /// The body where it was last placed, so that an operand that stays put keeps its storage and its search trees.
    std::optional<std::pair<Transform, Body>> placed{};
};

/// The results of recipes, so that neither the document nor its history has to hold them. Nodes that differ only in
/// id, name, colour, visibility, own placement or chosen output share an entry. For one thread at a time.
class ResultCache {
public:
    static constexpr std::size_t defaultBudget = std::size_t{1} << 30U;

    explicit ResultCache(std::size_t budgetBytes = defaultBudget) : budget_(budgetBytes) {}

    /// One for each output of the node's recipe, or null. They stay until the next `trim`.
    std::vector<Result>* find(const NodePtr& node);
    std::vector<Result>& insert(const NodePtr& node, std::vector<Result> results);
    /// Drops the least recently used entries that exceed the budget, but none that was used since the last trim.
    void trim();

    /// What was last shown for a node, whatever its recipe was then. The next presentation shares what it can with it.
    std::weak_ptr<const Presentation>& lastShown(NodeId id) { return lastShown_[id]; }

    std::size_t size() const { return entries_.size(); }

private:
    struct Entry {
        std::vector<Result> results;
        std::uint64_t lastUsed = 0;
    };
    struct RecipeHash {
        std::size_t operator()(const NodePtr& node) const;
    };
    struct SameRecipe {
        bool operator()(const NodePtr& a, const NodePtr& b) const;
    };

    std::unordered_map<NodePtr, Entry, RecipeHash, SameRecipe> entries_;
    std::unordered_map<NodeId, std::weak_ptr<const Presentation>> lastShown_;
    std::size_t budget_;
    std::uint64_t round_ = 0;
};

}  // namespace pinion
