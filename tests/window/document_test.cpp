#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {

class DocumentTest : public QObject {
    Q_OBJECT

    static NodePtr cube(NodeId id, double side) {
        return share({.id = id,
                      .name = "Cube",
                      .recipe = {.operation = &operationNamed("box"), .arguments = {{"size", Vec3(side)}}}});
    }

    static Document twoCubesAndAThird() {
        Document document;
        document.add(share({.id = 1,
                            .name = "Pair",
                            .recipe = {.operation = &operationNamed("union")},
                            .children = {cube(2, 1), cube(3, 2)}}));
        document.add(cube(4, 3));
        return document;
    }

private Q_SLOTS:
    void anEditRemakesOnlyThePathToItsNode() {
        const Document before = twoCubesAndAThird();
        Document after = before;
        after.edit(3, [](Node& node) { node.name = "Big"; });
        QCOMPARE(before.node(3)->name, "Cube");
        QCOMPARE(after.node(3)->name, "Big");
        QVERIFY(after.node(1) != before.node(1));
        QVERIFY(after.node(2) == before.node(2) && after.node(4) == before.node(4));
        QVERIFY_THROWS_EXCEPTION(Error, after.replace(9, {}));
    }

    void operandsBelongToTheirParts() {
        QCOMPARE(idsOf(twoCubesAndAThird().partsOf({4, 3, 9, 2})), Selection({4, 1}));
        QCOMPARE(twoCubesAndAThird().unusedName("Cube"), "Cube 2");
    }

    void placementsNestAndTurnAboutTheirPivots() {
        Document document = twoCubesAndAThird();
        document.edit(1, [](Node& node) { node.placement = {.rotation = {0, 0, 90}, .pivot = {1, 0, 0}}; });
        document.edit(2, [](Node& node) { node.placement.position = {3, 0, 5}; });
        QVERIFY(document.worldTransform(2)(Vec3(0)) == Vec3(1, 2, 5));
    }

    void theCacheIsKeyedByRecipeAlone() {
        ResultCache cache;
        const Context context;
        Evaluator evaluator(cache, context);
        Document document = twoCubesAndAThird();
        const auto first = evaluator.presentation(document.node(1));
        document.edit(2, [](Node& node) { node.name = "Renamed"; });
        document.edit(1, [](Node& node) { node.placement.position.x = 5; });
        QVERIFY(evaluator.presentation(document.node(1)) == first);
        QCOMPARE(cache.size(), 3U);

        document.edit(2, [](Node& node) { node.placement.position.x = 5; });
        QCOMPARE(evaluator.presentation(document.node(1))->measures.volume, 9.0);
        QCOMPARE(cache.size(), 4U);
    }

    void theCacheDropsItsOldestButNeverWhatIsInUse() {
        const Context context;
        ResultCache cache(20'000);
        for (int side = 1; side <= 50; ++side) {
            Evaluator(cache, context).body(cube(1, side));
            cache.trim();
        }
        QVERIFY(cache.size() < 5);
        QVERIFY(cache.find(cube(2, 49)) != nullptr);
        QVERIFY(cache.find(cube(2, 1)) == nullptr);

        ResultCache none(0);
        Evaluator(none, context).body(cube(1, 1));
        none.trim();
        QCOMPARE(none.size(), 1U);
        none.trim();
        QCOMPARE(none.size(), 0U);
    }
};

PINION_TEST(DocumentTest)

}  // namespace pinion

#include "document_test.moc"
