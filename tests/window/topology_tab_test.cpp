#include <QLabel>
#include <QSlider>
#include <QTableView>

#include "app/shell/actions.h"
#include "app/ui/topology/topology_overlay.h"
#include "render/viewport/viewport.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

using namespace pinion;

class TopologyTabTest : public QObject, test::Driver {
    Q_OBJECT

    const Body& body() const { return workspace().presentations().at(firstPart())->mesh.body; }
    Index selected() const { return workspace().elements().items.at(0).index; }
    Index drawnEdges() const { return window().viewport().scene().items.at(0).mesh->body.edgeCount(); }
    void selectEdge(EdgeId edge) const { workspace().selectElements({ElementKind::Edge, {{firstPart(), edge.index}}}); }

private Q_SLOTS:
    void init() {
        open();
        click("Box");
        press(Qt::Key_T);
    }
    void cleanup() { close(); }

    void eachNameLeadsWhereBaumgartsLinkDoes() {
        const EdgeId edge{5};
        const std::vector<std::pair<QString, Index>> links{
            {"PVT", body().pvt(edge).index},     {"NVT", body().nvt(edge).index},  {"PFACE", body().pface(edge).index},
            {"NFACE", body().nface(edge).index}, {"PCW", body().pcw(edge).index},  {"PCCW", body().pccw(edge).index},
            {"NCW", body().ncw(edge).index},     {"NCCW", body().nccw(edge).index}};
        for (const auto& [name, index] : links) {
            selectEdge(edge);
            click(name);
            QCOMPARE(selected(), index);
        }
        const auto* overlay = window().features().findChild<LinkOverlay*>();
        for (const Index i : indicesOf(links)) {
            selectEdge(edge);
            clickAt(window().viewport().mapTo(&window(), overlay->chips().at(i).center().toPoint()));
            QCOMPARE(selected(), links[i].second);
        }
    }

    void anOperatorThatCannotRunSaysWhatToSelect() {
        click("MKFE");
        QVERIFY2(messages().contains("two vertices of one face: press 1"), qPrintable(messages()));
    }

    void theReplayShowsEachStepAndChangesNothing() {
        const Document before = document();
        QTRY_COMPARE(shown<QSlider>("replayStep").maximum(), 13);
        QCOMPARE(shown<QLabel>("replaySource").text(), "Recorded");
        shown<QSlider>("replayStep").setValue(5);
        QTRY_COMPARE(drawnEdges(), 4U);
        QCOMPARE(shown<QLabel>("replayOperator").text(), "MKFE");
        QCOMPARE(shown<QWidget>("formula").accessibleName(), "4 − 4 + 2 − 0 = 2 (1 − 0)");
        click("Step on");
        QTRY_COMPARE(drawnEdges(), 5U);
        click("Play");
        QTRY_VERIFY(drawnEdges() > 5);
        shown<QSlider>("replayStep").setValue(3);
        QTRY_COMPARE(drawnEdges(), 2U);
        press(Qt::Key_Escape);
        QCOMPARE(drawnEdges(), 12U);
        QVERIFY(document() == before && !workspace().selection().empty());
    }

    void theLogListsADerivedReplayAndJumpsToAStep() {
        click("Cylinder");
        click("Subtract");
        window().actions().trigger("operatorLog");
        QTRY_VERIFY(window().findChild<QTableView*>("operatorLog")->isVisible());
        auto& log = shown<QTableView>("operatorLog");
        QCOMPARE(log.model()->index(0, 8).data(), "Derived");
        QCOMPARE(log.model()->index(log.model()->rowCount() - 1, 1).data(), "KFMRH");
        log.selectRow(2);
        QTRY_COMPARE(drawnEdges(), 2U);
    }
};

PINION_TEST(TopologyTabTest)
#include "topology_tab_test.moc"
