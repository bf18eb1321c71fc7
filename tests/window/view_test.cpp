#include <QLabel>
#include <QToolButton>

#include "app/shell/actions.h"
#include "render/viewport/viewport.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

/// The View menu, the view bar and the culling inspector, in a window with one box.
class ViewTest : public QObject, test::Driver {
    Q_OBJECT

    Viewport& viewport() const { return window().viewport(); }
    Vec3 towardsEye() const { return viewport().camera().axes()[2]; }
    QString captionOf(const QString& button) const { return shown<QToolButton>(button).text(); }
    QString figure(const QString& name) const { return shown<QLabel>(name).text(); }

private Q_SLOTS:
    void initTestCase() {
        open();
        window().actions().trigger("box");
        settle();
    }

    void cleanupTestCase() { close(); }

    void theViewBarChoosesAndNamesStyleAndProjection() {
        QCOMPARE(captionOf("style"), "Shaded with edges");
        choose({"View", "Style", "Hidden Line"});
        QCOMPARE(viewport().scene().style, Style::HiddenLine);
        QCOMPARE(captionOf("style"), "Hidden line");
        press(Qt::Key_1, Qt::AltModifier);
        QCOMPARE(viewport().scene().style, Style::ShadedWithEdges);

        press(Qt::Key_5, Qt::KeypadModifier);
        QVERIFY(viewport().camera().orthographic());
        QCOMPARE(captionOf("projection"), "Orthographic");
        viewport().setOrthographic(false);
        QCOMPARE(captionOf("projection"), "Perspective");
    }

    void theKeypadGivesTheStandardViews() {
        press(Qt::Key_1, Qt::KeypadModifier);
        QCOMPARE(towardsEye(), Vec3(0, -1, 0));
        press(Qt::Key_3, Qt::KeypadModifier);
        QCOMPARE(towardsEye(), Vec3(1, 0, 0));
        press(Qt::Key_Home, Qt::KeypadModifier);
        QCOMPARE(towardsEye(), Vec3(0, 0, 1));
        press(Qt::Key_1, Qt::KeypadModifier | Qt::ControlModifier);
        QCOMPARE(towardsEye(), Vec3(0, 1, 0));
        press(Qt::Key_Left);
        choose({"View", "Orbit", "Orbit Left"});
        QCOMPARE(viewport().camera().viewpoint().yaw, 120.0);
    }

    void framingFollowsTheSelectedElements() {
        const SceneItem box = viewport().scene().items.front();
        viewport().setMarks({{box.id, {ElementKind::Vertex, {3}}}});
        press(Qt::Key_F);
        QVERIFY(glm::distance(viewport().camera().target(), box.placement(box.mesh->body.position(VertexId{3}))) <
                1e-4);
        viewport().setMarks({});
        press(Qt::Key_Home);
        QCOMPARE(viewport().camera().target(), box.bounds().center());
    }

    void theViewExportsAsAPicture() {
        choose({"File", "Export Picture…"});
        chooseFile(pathOf("view.png"));
        const QImage picture(pathOf("view.png"));
        QCOMPARE(picture.size(), 2 * viewport().size());
        QVERIFY(picture.pixelColor(picture.rect().center() + QPoint(40, 40)).lightness() > 80);
        QVERIFY(messages().contains("view.png"));
    }

    void theInspectorCountsForTheFrozenView() {
        choose({"View", "Culling Inspector"});
        QTRY_COMPARE(figure("Triangles drawn"), "12");
        Viewpoint away = viewport().camera().viewpoint();
        away.target += viewport().camera().axes()[0] * away.distance;
        viewport().setViewpoint(away);
        QTRY_COMPARE(figure("Triangles culled"), "12 (100%)");

        choose({"View", "Freeze Frustum"});
        press(Qt::Key_Home);
        const int frames = viewport().framesDrawn();
        viewport().lookFrom(10, 10);
        QTRY_VERIFY(viewport().framesDrawn() > frames);
        QCOMPARE(viewport().cullingStats().trianglesDrawn, 0);
        QCOMPARE(figure("Outside").toInt() + figure("Outside by edge-lines only").toInt(), 1);

        press(Qt::Key_Escape);
        QVERIFY(!viewport().scene().frozenCamera && viewport().camera().viewpoint() == away);
    }
};

PINION_TEST(ViewTest)

}  // namespace pinion

#include "view_test.moc"
