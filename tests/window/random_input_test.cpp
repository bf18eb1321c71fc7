
#include "app/document/storage/document_format.h"
#include "app/ui/parts_tree.h"
#include "modeler/topology/validate.h"
#include "tests/app/document_checks.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"
#include "tests/window/random_user.h"

namespace pinion {
namespace {

void expectRowsFor(const std::vector<NodePtr>& nodes, const QTreeWidgetItem& parent, const PartsTree& tree) {
    test::expect(parent.childCount() == std::ssize(nodes), "the tree has a row for each node");
    for (int row = 0; row < parent.childCount(); ++row) {
        test::expect(parent.child(row) == tree.itemOf(nodes[row]->id), "the tree's rows are in order");
        expectRowsFor(nodes[row]->children, *parent.child(row), tree);
    }
}

/// These hold at every moment, whatever work is under way.
void expectInStep(MainWindow& window) {
    const Workspace& workspace = window.workspace();
    for (const NodePtr& part : workspace.document().parts()) {
        test::expect(workspace.presentations().contains(part->id), "each part is shown");
        test::expect(!findDefect(workspace.presentations().at(part->id)->mesh.body), "each body's links are valid");
    }
    for (const NodeId id : workspace.selection()) {
        test::expect(workspace.document().contains(id), "what is selected exists");
    }
    expectRowsFor(workspace.document().roots(), *window.tree().invisibleRootItem(), window.tree());
}

void expectNothingLost(Workspace& workspace) {
    const Document last = workspace.document();
    const QString difference = test::differenceBetween(last, decodeDocument(encodeDocument({last})).document);
    test::expect(difference.isEmpty(), difference.toStdString());
    const int depth = workspace.history().depth();
    workspace.travel(-depth);
    test::settle(workspace);
    test::expect(workspace.history().depth() == 0, "everything can be undone");
    workspace.travel(depth);
    test::settle(workspace);
    test::expect(workspace.document() == last, "redoing everything restores the end");
}

}  // namespace

/// A seed fixes the choices, but not which work has finished when each is made.
class RandomInputTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// With PINION_ACTIONS it takes that many, and tells of each.
    void leavesTheWindowInStepWithItsDocument() {
        const int asked = qEnvironmentVariableIntValue("PINION_ACTIONS");
        QElapsedTimer clock;
        clock.start();
        const auto tell = [&](const QString& step) {
            if (asked > 0) {
                fmt::print(stderr, "{:7} ms  {}\n", clock.elapsed(), step.toStdString());
            }
        };
        test::forSeeds(1, [&](test::Random& random) {
            constexpr int stint = 200;
            test::RandomUser user(random, tell);
            for (int action = 1; action <= std::max(asked, stint); ++action) {
                user.act();
                expectInStep(user.window());
                if (action % stint == 0) {
                    user.letGo();
                    expectNothingLost(user.window().workspace());
                }
            }
        });
    }
};

PINION_TEST(RandomInputTest)

}  // namespace pinion

#include "random_input_test.moc"
