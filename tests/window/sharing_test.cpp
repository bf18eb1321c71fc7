#include <set>

#include "app/document/part_colors.h"
#include "app/ui/parts_tree.h"
#include "modeler/shapes/primitives.h"
#include "tests/support/seeded.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {
namespace {

/// Every node's path, found without the document's index.
std::vector<std::vector<NodePtr>> pathsByWalking(const std::vector<NodePtr>& nodes, std::vector<NodePtr> above = {}) {
    std::vector<std::vector<NodePtr>> paths;
    above.emplace_back();
    for (const NodePtr& node : nodes) {
        above.back() = node;
        paths.push_back(above);
        std::ranges::move(pathsByWalking(node->children, above), std::back_inserter(paths));
    }
    return paths;
}

std::string treeInWords(const std::vector<NodePtr>& nodes) {
    std::string words;
    for (const NodePtr& node : nodes) {
        words += fmt::format("{} {} ({})", node->id, node->name, treeInWords(node->children));
    }
    return words;
}

/// Returns the ids that it holds.
Selection expectIndexed(Document& document) {
    Selection ids;
    std::set<std::string> names;
    for (const std::vector<NodePtr>& path : pathsByWalking(document.roots())) {
        const NodeId id = ids.emplace_back(path.back()->id);
        names.insert(path.back()->name);
        test::expect(document.pathTo(id) == path, "its path");
        test::expect(document.isOperand(id) != std::all_of(path.begin(), path.end() - 1, std::mem_fn(&Node::isGroup)),
                     "whether it is an operand");
    }
    for (NodeId id = Document(document).newId(); id > 0; --id) {
        test::expect(document.contains(id) == (std::ranges::count(ids, id) > 0), "whether it is there");
    }
    for (const char* name : {"A", "B", "C"}) {
        test::expect((document.unusedName(name) != name) == names.contains(name), "whether its name is taken");
    }
    const std::vector<NodePtr> parts = document.parts();
    const auto wearers = [&](Color color) { return std::ranges::count(parts, color, &Node::color); };
    test::expect(document.rarestColor() == std::ranges::min(partColors, {}, wearers), "the rarest colour");
    return ids;
}

void editAtRandom(Document& document, const Selection& ids, test::Random& random) {
    const auto anyNode = [&] {
        return Node{.id = document.newId(),
                    .name = random.oneOf({"A", "B", "C"}),
                    .color = partColors.at(random.whole(0, 2)),
                    .recipe = {.operation = random.chance(0.5) ? &operationNamed("union") : nullptr}};
    };
    const NodeId id = ids.empty() ? 0 : ids[random.whole(0, static_cast<int>(ids.size()) - 1)];
    const int choice = id == 0 ? 0 : random.whole(0, 5);
    Node made = anyNode();
    if (choice < 2) {
        document.add(share(made), random.chance(0.3) ? 0 : id);
    } else if (choice == 2) {
        document.edit(id, [&](Node& node) { std::tie(node.name, node.color) = std::pair(made.name, made.color); });
    } else if (choice == 3) {
        document.edit(id, [&](Node& node) { node.recipe = made.recipe; });
    } else if (choice == 4) {
        made.children = {document.node(id)};
        document.replace(id, {share(anyNode()), share(std::move(made))});
    } else {
        document.replace(id, document.node(id)->children);
    }
}

template <class Records>
void addBlocksOf(const Records& records, std::set<const void*>& blocks) {
    for (Index block = 0; block < records.blockCount(); ++block) {
        blocks.insert(records.blockAddress(block));
    }
}

/// Of the first part's stored body, in all the steps that can be undone.
std::size_t blocksKeptBy(const History& history) {
    std::set<const void*> blocks;
    for (int offset = 0; offset > -history.depth(); --offset) {
        const auto& records = history.at(offset).document.node(1)->recipe.stored.body().records();
        addBlocksOf(records.vertices, blocks);
        addBlocksOf(records.edges, blocks);
        addBlocksOf(records.loops, blocks);
        addBlocksOf(records.faces, blocks);
    }
    return blocks.size();
}

void addManyCubes(test::Bench& bench, int count) {
    bench.run({"Add", [count](Draft& draft) {
                   const Value cube = makeBox(Vec3(1));
                   for (int k = 0; k < count; ++k) {
                       draft.document.add(share({.id = draft.document.newId(),
                                                 .name = draft.document.unusedName("Cube"),
                                                 .recipe = {.stored = cube}}));
                   }
               }});
}

}  // namespace

/// What keeps large documents and long histories cheap.
class SharingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theIndexFollowsEveryEditAndCopiesStayAsTheyWere() {
        test::forSeeds(20, [](test::Random& random) {
            Document document;
            std::vector<std::pair<Document, std::string>> copies;
            for (int step = 0; step < 80; ++step) {
                editAtRandom(document, expectIndexed(document), random);
                if (random.chance(0.2)) {
                    copies.emplace_back(document, treeInWords(document.roots()));
                }
            }
            for (auto& [copy, words] : copies) {
                test::expect(treeInWords(copy.roots()) == words, "a copy stays as it was");
                expectIndexed(copy);
            }
        });
    }

    void aRunOfEditsCopiesAGroupOnce() {
        test::Bench bench;
        addManyCubes(bench, 200);
        const Selection cubes = idsOf(bench.document().roots());
        QCOMPARE(bench.document().roots().back()->name, "Cube 200");
        bench.workspace.select(cubes);
        bench.command("group");
        QCOMPARE(idsOf(bench.document().roots().at(0)->children), cubes);

        Document edited = bench.document();
        std::set<const Node*> groups;
        for (const NodeId cube : cubes) {
            edited.edit(cube, [](Node& node) { node.hidden = true; });
            groups.insert(edited.roots().front().get());
        }
        QCOMPARE(groups.size(), 1U);
        QVERIFY(edited.visibleParts().empty());
        QCOMPARE(bench.document().visibleParts().size(), 200U);
    }

    void theTreeShowsAScatteredSelection() {
        test::Bench bench;
        const PartsTree tree(bench.workspace);
        addManyCubes(bench, 9);
        bench.command("group", {4, 5, 6});
        bench.run(setName(5, "Middle"));
        QCOMPARE(tree.itemOf(5)->text(0), "Middle");
        QVERIFY(tree.itemOf(5)->parent()->isExpanded());
        const Selection chosen{9, 1, 2, 6, 4, 8};
        bench.workspace.select(chosen);
        for (NodeId id = 1; id <= 10; ++id) {
            QCOMPARE(tree.itemOf(id)->isSelected(), std::ranges::count(chosen, id) > 0);
        }
    }

    void aDragFromARowsEyeOnlyHidesItsPart() {
        test::Bench bench;
        PartsTree tree(bench.workspace);
        addManyCubes(bench, 3);
        tree.show();
        QVERIFY(QTest::qWaitForWindowExposed(&tree));
        const QPoint eye(tree.viewport()->width() - 12, tree.visualItemRect(tree.itemOf(1)).center().y());
        QTest::mouseClick(tree.windowHandle(), Qt::LeftButton, {}, {60, eye.y()});
        QTest::mousePress(tree.windowHandle(), Qt::LeftButton, {}, eye);
        for (const int step : {20, 40, 60}) {
            QTest::mouseMove(tree.windowHandle(), eye + QPoint(-step, step));
        }
        QTest::mouseRelease(tree.windowHandle(), Qt::LeftButton, {}, eye + QPoint(-60, 60));
        test::settle(bench.workspace);
        QCOMPARE(idsOf(bench.document().visibleParts()), Selection({2, 3}));
        QCOMPARE(tree.topLevelItemCount(), 3);
    }

    void aStepOfTheHistoryKeepsOnlyWhatChanged() {
        test::Bench bench;
        const NodePtr ball = share({.id = 1, .name = "Ball", .recipe = {.stored = makeSphere(50, 200)}});
        bench.run({"Add", [&](Draft& draft) { draft.document.add(ball); }});
        const std::size_t whole = blocksKeptBy(bench.workspace.history());
        const auto shown = bench.workspace.presentations().at(1);
        bench.run(setPosition(1, {1, 2, 3}));
        bench.run(setRotation(1, {10, 20, 30}));
        bench.run(setColor(1, partColors.back()));
        QCOMPARE(blocksKeptBy(bench.workspace.history()), whole);
        QVERIFY(bench.workspace.presentations().at(1) == shown);

        for (Index step = 1; step <= 5; ++step) {
            bench.workspace.selectElements({ElementKind::Face, {{1, 3001 * step}}});
            bench.command("pushPull", {{"distance", 0.1}});
        }
        QCOMPARE(bench.workspace.history().depth(), 9);
        QVERIFY(blocksKeptBy(bench.workspace.history()) < whole * 3 / 2);
    }
};

PINION_TEST(SharingTest)

}  // namespace pinion

#include "sharing_test.moc"
