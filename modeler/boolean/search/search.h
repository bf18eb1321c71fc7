#pragma once

#include "modeler/boolean/patch/patchwork.h"
#include "modeler/boolean/terms/rule.h"

namespace pinion {

/// Two faces whose boxes come within the margin, the earlier operand's first.
struct NearFaces {
    FaceRef first;
    FaceRef second;
};

/// The one spatial search of the booleans. A single operand is searched against itself.
class Search {
public:
    enum class Method : std::uint8_t {
        Trees,       ///< Those that the bodies keep.
        Grid,        ///< Franklin's, made for this search alone.
        Exhaustive,  ///< Every face against every other.
    };

    /// A share of the search that can run beside the others: one block of an operand's faces against another operand.
    struct Task {
        Index operand = 0;
        Index block = 0;
        Index other = 0;
    };
    static constexpr Index tasksPerChunk = 8;

    /// `margin` is how close two faces must come to be a pair.
    Search(std::span<const Body> operands, double margin, Method method = Method::Trees);

    /// Two operands stop being neighbours if they meet only deep inside a third that `rule` removes or fills, as rods
    /// do in a ball. Nothing there can reach the result. The search then serves no other rule.
    void dropHiddenNeighbors(const Rule& rule);
    bool hasHiddenNeighbors() const { return !hidden_.items().empty(); }
    /// Whether two operands have stopped being neighbours so.
    bool areHidden(Index first, Index second) const {
        return hasHiddenNeighbors() && !hidden_[first].empty() && std::ranges::binary_search(hidden_[second], first);
    }

    bool isOfOneBody() const { return operands_.size() == 1; }
    bool isExhaustive() const { return method_ == Method::Exhaustive; }

    /// The operands whose bounds come near this one's, in order.
    std::span<const Index> neighborsOf(Index operand) const { return neighbors_[operand]; }
    /// Outside such a box round each of its neighbours, an operand's faces are as if far away.
    Box reachOfNeighbor(Index operand, Index neighbor) const {
        return bounds_[neighbor].grown(marginBetween(operand, neighbor));
    }
    const Box& boundsOf(Index operand) const { return bounds_[operand]; }

    /// The margin, widened by the rounding of these operands' coordinates.
    double marginBetween(Index first, Index second) const { return std::max(margins_[first], margins_[second]); }

    std::vector<Task> tasks() const;
    /// Appends what a task finds.
    void run(const Task& task, std::vector<NearFaces>& found) const;

private:
    void pairByGrid(std::vector<NearFaces>& found) const;
    void pairExhaustively(const Task& task, std::vector<NearFaces>& found) const;
    void pairWithin(Index block, std::vector<NearFaces>& found) const;
    void pairByTrees(const Task& task, std::vector<NearFaces>& found) const;

    std::span<const Body> operands_;
    Method method_;
    std::vector<Box> bounds_;
    std::vector<double> margins_;
    Rows<Index> neighbors_;
    Rows<Index> hidden_;
};

}  // namespace pinion
