#include <QLabel>
#include <QListWidget>

#include "app/shell/actions.h"
#include "render/viewport/viewport.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

class InterferenceToolTest : public QObject, test::Driver {
    Q_OBJECT

    NodeId addCube(double side, const Vec3& position) {
        workspace().submit(applyOperation(operationNamed("box"), {}, {{"size", Vec3(side)}}));
        settle();
        const NodeId id = workspace().selection().front();
        workspace().submit(setPosition(id, position));
        settle();
        return id;
    }

    QString label(const QString& name) const {
        const QList<QLabel*> labels = window().findChildren<QLabel*>(name);
        const auto found = std::ranges::find_if(labels, &QWidget::isVisible);
        return found == labels.end() ? QString() : (*found)->text();
    }

    QString rows() const {
        const auto& list = shown<QListWidget>("pairs");
        QStringList texts;
        for (int row = 0; row < list.count(); ++row) {
            texts.append(list.item(row)->text() + ": " +
                         list.item(row)->data(Qt::AccessibleDescriptionRole).toString());
        }
        return texts.join("; ");
    }

    Vec3 target() const {
        window().viewport().finishGlide();
        return window().viewport().camera().viewpoint().target;
    }

private Q_SLOTS:
    void init() { open(); }
    void cleanup() { close(); }

    void listsPairsShowsOverlapsAndGoesThere() {
        addCube(20, Vec3(0));
        addCube(20, {-20, 0, 0});
        const NodeId inner = addCube(4, Vec3(12));
        press(Qt::Key_K);
        QTRY_COMPARE(label("verdict"), "1 pair overlaps");
        QCOMPARE(rows(), "Box and Box 3: Overlap by 64 mm³; Box and Box 2: Only touch");
        const std::vector<SceneItem>& items = window().viewport().scene().items;
        QCOMPARE(std::ranges::count(items, Look::Veil, &SceneItem::look), 3);
        QVERIFY(items.back().look == Look::Solid && items.back().bounds() == (Box{Vec3(12), Vec3(16)}));

        clickPoint(Vec3(14));
        QCOMPARE(shown<QListWidget>("pairs").currentRow(), 0);
        QVERIFY(glm::distance(target(), Vec3(14)) < 2);
        QCOMPARE(window().viewport().scene().items.size(), 3U);
        clickAt(pixelOf(Vec3(14)) + QPoint(-400, 0));
        QCOMPARE(window().viewport().scene().items.size(), 4U);

        workspace().submit(setPosition(inner, Vec3(30)));
        QTRY_COMPARE(label("verdict"), "No parts overlap");
        press(Qt::Key_Escape);
        QCOMPARE(label("verdict"), "");
    }

    void aStoppedCheckCanBeRunAgain() {
        addCube(20, Vec3(0));
        addCube(20, Vec3(10));
        window().actions().trigger("interference");
        window().actions().trigger("escape");  // Before the event loop can deliver an answer.
        settle();
        QCOMPARE(label("verdict"), "The check was stopped.");
        click("Check again");
        QTRY_COMPARE(rows(), "Box and Box 2: Overlap by 1,000 mm³");
    }

    void twoSelectedPartsGiveTheirClearanceOrOverlap() {
        const Selection cubes{addCube(20, Vec3(0)), addCube(10, {23, 24, 5})};
        workspace().select(cubes);
        QTRY_COMPARE(label("Clearance"), "5 mm");
        QCOMPARE(label("ΔY"), "4 mm");
        workspace().submit(setPosition(cubes[1], Vec3(15)));
        settle();
        workspace().select(cubes);
        QTRY_COMPARE(label("Overlap"), "125 mm³");
    }

    void aMissOffersToShowTheGap() {
        const Selection cubes{addCube(20, Vec3(0)), addCube(4, Vec3(20, 20, 20.4))};
        workspace().select(cubes);
        click("Subtract");
        QCOMPARE(messages(), "Nothing removed: Box 2 is 0.4 mm from Box.");
        click("Show gap");
        QTRY_COMPARE(label("Clearance"), "0.4 mm");
        QCOMPARE(workspace().selection(), cubes);
        QTRY_VERIFY(glm::distance(target(), Vec3(20, 20, 20.2)) < 1);
    }
};

PINION_TEST(InterferenceToolTest)

}  // namespace pinion

#include "interference_test.moc"
