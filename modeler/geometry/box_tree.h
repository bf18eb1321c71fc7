#pragma once

#include <array>
#include <span>
#include <vector>

#include "modeler/core/index.h"
#include "modeler/geometry/box.h"

namespace pinion {

struct MortonPlace;

/// A hierarchy of boxes, for searches that are repeated or whose boxes differ much in size.
class BoxTree {
public:
    struct Item {
        Box box;
        Index id = 0;
    };

    BoxTree() = default;
    explicit BoxTree(std::vector<Item> items);

    bool empty() const { return items_.empty(); }
    Box bounds() const { return empty() ? Box{} : nodes_.front().box; }
    Index size() const { return sizeOf(items_); }
    double meanItemGirth() const { return meanItemGirth_; }

    /// Visits the id of each item whose box is `wanted`. That test must also pass every box round a wanted one.
    template <class Wanted, class Visit>
    void forEach(const Wanted& wanted, const Visit& visit) const {
        for (Index at = 0; at < nodes_.size();) {
            const Node& node = nodes_[at];
            if (!wanted(node.box)) {
                at = node.end;
                continue;
            }
            for (const Item& item : itemsOf(node)) {
                if (wanted(item.box)) {
                    visit(item.id);
                }
            }
            ++at;
        }
    }

    template <class Visit>
    void forEachOverlapping(const Box& box, const Visit& visit) const {
        forEach([&box](const Box& other) { return box.overlaps(other); }, visit);
    }

    /// Visits the ids of each item here and each in `other` whose boxes come within `margin`.
    template <class Visit>
    void forEachPair(const BoxTree& other, double margin, const Visit& visit) const {
        if (!empty() && !other.empty()) {
            descend(0, other, 0, margin, visit);
        }
    }

    /// The same for each two different items of this tree, once.
    template <class Visit>
    void forEachPairWithin(double margin, const Visit& visit) const {
        for (const Index at : indicesOf(nodes_)) {
            const std::span<const Item> items = itemsOf(nodes_[at]);
            if (items.empty()) {
                descend(at + 1, *this, nodes_[at + 1].end, margin, visit);
            }
            for (const Index k : indicesOf(items)) {
                for (const Item& later : items.subspan(k + 1)) {
                    if (items[k].box.overlaps(later.box, margin)) {
                        visit(items[k].id, later.id);
                    }
                }
            }
        }
    }

private:
    /// Nodes are in depth-first order, so the first child follows its parent, and the second follows the first's end.
    struct Node {
        Box box;
        Index end = 0;
        Index firstItem = 0;
        Index itemCount = 0;  ///< Zero unless the node is a leaf.
    };

    static constexpr Index largestLeaf = 8;

    void addLeaf(Index first, Index count);
    void buildAlongCurve(Index first, Index count);
    void divide(Index first, std::span<const MortonPlace> places);

    std::span<const Item> itemsOf(const Node& node) const { return {items_.data() + node.firstItem, node.itemCount}; }

    using Shortlist = std::array<const Item*, largestLeaf>;

    static std::span<const Item*> itemsNear(std::span<const Item> items, const Box& box, double margin,
                                            Shortlist& list) {
        std::size_t count = 0;
        for (const Item& item : items) {
            list[count] = &item;
            count += item.box.overlaps(box, margin) ? 1 : 0;
        }
        return std::span(list).first(count);
    }

    template <class Visit>
    static void pairItems(std::span<const Item> firsts, const Box& firstBox, std::span<const Item> seconds,
                          const Box& secondBox, double margin, const Visit& visit) {
        Shortlist firstList;
        Shortlist secondList;
        const std::span<const Item*> nearFirsts = itemsNear(firsts, secondBox, margin, firstList);
        if (nearFirsts.empty()) {
            return;
        }
        for (const Item* second : itemsNear(seconds, firstBox, margin, secondList)) {
            for (const Item* first : nearFirsts) {
                if (first->box.overlaps(second->box, margin)) {
                    visit(first->id, second->id);
                }
            }
        }
    }

    template <class Visit>
    void descend(Index mine, const BoxTree& other, Index theirs, double margin, const Visit& visit) const {
        const Node& a = nodes_[mine];
        const Node& b = other.nodes_[theirs];
        if (!a.box.overlaps(b.box, margin)) {
            return;
        }
        if (a.itemCount != 0 && b.itemCount != 0) {
            pairItems(itemsOf(a), a.box, other.itemsOf(b), b.box, margin, visit);
        } else if (b.itemCount != 0 ||
                   (a.itemCount == 0 && squaredLength(a.box.size()) > squaredLength(b.box.size()))) {
            descend(mine + 1, other, theirs, margin, visit);
            descend(nodes_[mine + 1].end, other, theirs, margin, visit);
        } else {
            descend(mine, other, theirs + 1, margin, visit);
            descend(mine, other, other.nodes_[theirs + 1].end, margin, visit);
        }
    }

    std::vector<Item> items_;
    std::vector<Node> nodes_;
    double meanItemGirth_ = 0;
};

}  // namespace pinion
