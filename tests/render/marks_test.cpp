#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/topology/euler.h"
#include "tests/render/easel.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

/// Asserts on pictures of a cube of side 2, seen from above its corner (2, 0, 2). Its corner (0, 2, 0) is hidden.
class MarksTest : public QObject {
    Q_OBJECT

    Index vertexAt(const Vec3& point) const {
        return (*std::ranges::find(vertices_, point, [&](VertexId vertex) { return cube_.position(vertex); })).index;
    }

    Index edgeBetween(const Vec3& from, const Vec3& to) const {
        for (const Corner corner : cube_.corners(VertexId{vertexAt(from)})) {
            if (cube_.position(cube_.head(corner)) == to) {
                return corner.edge().index;
            }
        }
        return noIndex;
    }

    Index faceTowards(const Vec3& normal) const {
        for (const FaceId face : cube_.faces()) {
            if (cube_.plane(face).normal == normal) {
                return face.index;
            }
        }
        return noIndex;
    }

    Shot marked(ElementKind kind, std::vector<Index> indices, MarkRole role = MarkRole::Selected) {
        return easel_->draw({.items = {item_}, .marks = {{item_.id, {kind, std::move(indices)}, role}}});
    }

    static int tealnessOf(const QColor& color) { return color.green() - color.red(); }

    std::unique_ptr<Easel> easel_;
    Body cube_ = makeBox(Vec3(2));
    std::vector<VertexId> vertices_;
    SceneItem item_;

private Q_SLOTS:
    void initTestCase() {
        easel_ = std::make_unique<Easel>();
        item_ = greyItem(cube_);
        std::ranges::copy(cube_.vertices(), std::back_inserter(vertices_));
    }

    void init() { easel_->frame(item_.bounds()); }

    void cleanupTestCase() { easel_.reset(); }

    void aMarkedFaceIsTintedAndOutlined() {
        const Index top = faceTowards({0, 0, 1});
        const Shot selected = marked(ElementKind::Face, {top});
        const int hovered = tealnessOf(marked(ElementKind::Face, {top}, MarkRole::Hovered).at(Vec3(1, 1, 2)));
        QVERIFY(hovered > 12 && tealnessOf(selected.at(Vec3(1, 1, 2))) > hovered + 12);
        QCOMPARE(tealnessOf(selected.at(Vec3(1, 0, 1))), 0);
        QCOMPARE(selected.shareAlong({0, 0, 2}, {2, 0, 2}, isTeal), 1.0);
        QCOMPARE(selected.shareAlong({2, 0, 0}, {2, 0, 2}, isDark), 1.0);
        QVERIFY(tealnessOf(marked(ElementKind::Face, {top}, MarkRole::Problem).at(Vec3(1, 1, 2))) < -30);
    }

    void aMarkedEdgeIsDashedWhereHidden() {
        const Shot shot =
            marked(ElementKind::Edge, {edgeBetween({2, 0, 0}, {2, 0, 2}), edgeBetween({0, 2, 0}, {0, 2, 2})});
        QCOMPARE(shot.shareAlong({2, 0, 0}, {2, 0, 2}, isTeal), 1.0);
        const double hidden = shot.shareAlong({0, 2, 0}, {0, 2, 2}, isTeal);
        QVERIFY2(hidden > 0.3 && hidden < 0.7, qPrintable(QString::number(hidden)));
        QCOMPARE(shot.shareAlong({2, 0, 2}, {2, 2, 2}, isTeal), 0.0);
    }

    void aMarkedVertexIsADotOrARingIfHidden() {
        const Shot shot = marked(ElementKind::Vertex, {vertexAt({2, 0, 2}), vertexAt({0, 2, 0})});
        QVERIFY(isTeal(shot.at(Vec3(2, 0, 2))));
        QVERIFY(isDark(shot.at(Vec3(0, 2, 0))));
        QVERIFY(!shot.isNear({0, 0, 2}, isTeal));
    }

    void marksThatNameNothingDrawNothing() {
        const Image plain = easel_->draw({.items = {item_}}).image;
        QVERIFY(marked(ElementKind::Face, {6, 5000, noIndex}).image == plain);
        QVERIFY(easel_->draw({.items = {item_}, .marks = {{99, {ElementKind::Face, {0}}}}}).image == plain);
    }

    void aSelectedBodyKeepsItsEdges() {
        const Shot shot = marked(ElementKind::Body, {});
        QVERIFY(tealnessOf(shot.at(Vec3(1.5, 0.5, 2))) > 25);
        QCOMPARE(shot.shareAlong({2, 0, 0}, {2, 0, 0.6}, isDark), 1.0);
        QVERIFY(isTeal(shot.at(shot.camera.project({0, 0, 1}) - Vec2(1.6, 0))));
        SceneItem selected = item_;
        selected.look = Look::Selected;
        QVERIFY(easel_->draw({.items = {selected}}).image == shot.image);
    }

    void aBuriedSelectionShowsThrough() {
        SceneItem inner = greyItem(boxBetween(Vec3(0.6), Vec3(1.4)), 2);
        inner.look = Look::Selected;
        QVERIFY(tealnessOf(easel_->draw({.items = {item_, inner}}).at(Vec3(1.2, 0.6, 0.9))) > 10);
    }

    void aSelectedScanGetsAnOutline() {
        SceneItem scan = greyItem(roughScan());
        scan.look = Look::Selected;
        easel_->frame(scan.bounds(), true);
        easel_->camera.lookFrom(-90, 90);
        const Shot shot = easel_->draw({.items = {scan}});
        const double pixel = shot.camera.pixelSizeAt(Vec3(0));
        for (int step = 0; step < 50; ++step) {
            const Vec3 outward(std::cos(step), std::sin(step), 0);
            QVERIFY(shot.isNear(outward * (14 + pixel), isTeal) && shot.isNear(outward * (6 - pixel), isTeal));
            QVERIFY(!isTeal(shot.at(outward * 10.0)));
        }
    }

    void smoothEdgesAndVerticesShowWhenTheyCanBeChosen() {
        const SceneItem post = greyItem(makeCylinder(1, 2, 24));
        easel_->frame(post.bounds());
        const auto isWhite = [](const QColor& color) { return color.lightness() > 225; };
        const Vec3 foot(0.5, -std::sqrt(0.75), 0);
        const Vec3 head = foot + Vec3(0, 0, 2);
        const Shot plain = easel_->draw({.items = {post}});
        const int wall = plain.at(foot + Vec3(0, 0, 1)).lightness();
        const auto isDim = [&](const QColor& color) { return color.lightness() < wall - 15; };
        QCOMPARE(plain.shareAlong(foot, head, isDim), 0.0);
        QVERIFY(!plain.isNear(head, isWhite));
        QCOMPARE(easel_->draw({.items = {post}, .shownElements = ElementKind::Edge}).shareAlong(foot, head, isDim),
                 1.0);
        const Shot dotted = easel_->draw({.items = {post}, .shownElements = ElementKind::Vertex});
        QVERIFY(isWhite(dotted.at(head)) && !dotted.isNear(-foot, isWhite));
    }

    void loneVerticesWiresAndLaminaeAreSeen() {
        const auto isPale = [](const QColor& color) { return color.lightness() > 70; };
        Body body;
        const Corner lone = mkbfv(body, {0, 0, 1});
        QVERIFY(isPale(easel_->draw({.items = {greyItem(body)}}).at(Vec3(0, 0, 1))));
        const Corner second = mkev(body, lone, {2, 0, 1});
        const Corner third = mkev(body, second, {1, 2, 1});
        QCOMPARE(easel_->draw({.items = {greyItem(body)}}).shareAlong({0, 0, 1}, {2, 0, 1}, isPale), 1.0);
        mkfe(body, {.from = third, .to = second.mate()});
        for (const double pitch : {50, -50}) {
            easel_->camera.lookFrom(-55, pitch);
            QVERIFY(isPale(easel_->draw({.items = {greyItem(body)}}).at(Vec3(1, 0.7, 1))));
        }
    }

    void aStaleItemIsGreyedAndStriped() {
        SceneItem orange = item_;
        orange.color = rgb(0xF5B08F);
        const Shot fresh = easel_->draw({.items = {orange}});
        orange.stale = true;
        const Shot stale = easel_->draw({.items = {orange}});
        const QColor before = fresh.at(Vec3(1, 1, 2));
        const QColor after = stale.at(Vec3(1, 1, 2));
        QVERIFY(2 * after.hsvSaturation() < before.hsvSaturation());
        const auto differs = [&](const QColor& color) { return std::abs(color.green() - after.green()) > 7; };
        QVERIFY(stale.shareAlong({0.7, 0.7, 2}, {1.3, 1.3, 2}, differs) > 0.15);
    }
};

PINION_TEST(MarksTest)

}  // namespace pinion::test

#include "marks_test.moc"
