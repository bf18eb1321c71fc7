#include <QTest>

#include "modeler/geometry/box_tree.h"
#include "modeler/geometry/grid.h"
#include "tests/support/seeded.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

using IndexPairs = std::vector<std::pair<Index, Index>>;

/// Of very uneven sizes, often touching exactly, and sometimes all in one plane.
std::vector<Box> anyBoxes(Random& random) {
    const Vec3 flatten(1, 1, random.oneOf({0, 1}));
    std::vector<Box> boxes(random.oneOf({0, 1, 30, 200}));
    for (Box& box : boxes) {
        box.min = glm::round(random.point(random.oneOf({2.0, 20.0, 1e4}))) * flatten;
        box.max = box.min + glm::round(glm::abs(random.point(random.oneOf({0.0, 2.0, 2.0, 100.0})))) * flatten;
    }
    return boxes;
}

IndexPairs pairsByBruteForce(std::span<const Box> boxes) {
    IndexPairs pairs;
    for (const Index first : indicesOf(boxes)) {
        for (Index second = first + 1; second < boxes.size(); ++second) {
            if (boxes[first].overlaps(boxes[second])) {
                pairs.emplace_back(first, second);
            }
        }
    }
    return pairs;
}

BoxTree treeOver(std::span<const Box> boxes, Index first, Index end) {
    std::vector<BoxTree::Item> items;
    for (Index id = first; id < end; ++id) {
        items.push_back({boxes[id], id});
    }
    return BoxTree(std::move(items));
}

}  // namespace

class SearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void gridFindsEachOverlapOnce() {
        forSeeds(60, [](Random& random) {
            const std::vector<Box> boxes = anyBoxes(random);
            IndexPairs found;
            forEachOverlap(boxes, [&](Index a, Index b) { found.emplace_back(a, b); });
            std::ranges::sort(found);
            expect(found == pairsByBruteForce(boxes), "the grid agrees with brute force");
        });
    }

    void treesFindEachOverlapOnce() {
        forSeeds(60, [](Random& random) {
            const std::vector<Box> boxes = anyBoxes(random);
            const BoxTree first = treeOver(boxes, 0, sizeOf(boxes) / 3);
            const BoxTree second = treeOver(boxes, sizeOf(boxes) / 3, sizeOf(boxes));
            IndexPairs found;
            const auto note = [&](Index a, Index b) { found.emplace_back(std::min(a, b), std::max(a, b)); };
            first.forEachPairWithin(0, note);
            second.forEachPairWithin(0, note);
            first.forEachPair(second, 0, note);
            std::ranges::sort(found);
            expect(found == pairsByBruteForce(boxes), "the trees agree with brute force");
        });
    }
};

PINION_TEST(SearchTest)

}  // namespace pinion::test

#include "search_test.moc"
