#pragma once

#include "app/document/document.h"
#include "tests/support/topology_checks.h"

namespace pinion::test {

inline QString differenceInStoredBodies(const Body& a, const Body& b) {
    if (QString difference = differenceBetween(a, b); !difference.isEmpty()) {
        return difference;
    }
    const auto hasSamePlane = [&](FaceId f) { return a.plane(f) == b.plane(f) && a.plane(f).area == b.plane(f).area; };
    const bool same = a.everted() == b.everted() && a.checked() == b.checked() && a.precision() == b.precision() &&
                      std::ranges::all_of(a.faces(), hasSamePlane);
    return same ? "" : "A flag, the precision or a plane differs.";
}

inline QString differenceInTrees(const std::vector<NodePtr>& first, const std::vector<NodePtr>& second) {
    if (first.size() != second.size()) {
        return QString("One has %1 nodes, the other %2.").arg(first.size()).arg(second.size());
    }
    for (const Index k : indicesOf(first)) {
        const Node& a = *first[k];
        Node b = *second[k];
        QString difference = differenceInTrees(a.children, std::exchange(b.children, a.children));
        if (a.recipe.stored.isBody() && b.recipe.stored.isBody()) {
            difference += differenceInStoredBodies(a.recipe.stored.body(), b.recipe.stored.body());
            b.recipe.stored = a.recipe.stored;
        }
        if (a != b || !difference.isEmpty()) {
            return QString::fromStdString(a.name) + ": " + (difference.isEmpty() ? "The node differs." : difference);
        }
    }
    return {};
}

/// The first thing in which two documents differ, or nothing. Unlike `==`, it compares contents, down to every id and
/// coordinate of the stored bodies.
inline QString differenceBetween(const Document& a, const Document& b) {
    if (a.planes() != b.planes()) {
        return "The planes differ.";
    }
    return a.unit() == b.unit() ? differenceInTrees(a.roots(), b.roots()) : "The units differ.";
}

}  // namespace pinion::test
