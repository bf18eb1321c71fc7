#include "modeler/topology/euler.h"

#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

/// Each case starts from a unit cube with a red top.
class EulerTest : public QObject {
    Q_OBJECT

    static constexpr Color red{255, 0, 0, 255};
    Body cube_;
    Body body_;
    Corner top_;       // Of the top face, from (0, 0, 1) to (1, 0, 1).
    Corner opposite_;  // Of the top face, at (1, 1, 1).
    Corner bottom_;    // Of the bottom face, from (1, 0, 0) to (0, 0, 0).

    QString state() const { return defectIn(body_).isEmpty() ? countsText(body_) : defectIn(body_); }
    QString changes() const { return defectIn(body_) + differenceBetween(body_, cube_); }

    /// Makes a lone vertex a ring of the face of `at`.
    Corner addRing(Corner at) { return kemr(body_, mkev(body_, at, {0.7, 0.2, 1}).mate()).to; }

    /// Stacks a second cube on the first, and returns the side that matches `top_`.
    Corner addCube() {
        mkcopy(body_, transformed(cube_, Transform::translation({0, 0, 2})));
        return sideBetween(body_, {1, 0, 2}, {0, 0, 2});
    }

    /// Empty if `edit` is refused with `words`, and changes nothing.
    QString refusal(const std::function<void()>& edit, const QString& words) {
        Body before = body_;
        markChecked(before);
        body_ = before;
        const QString wrong = unlessRefused(edit, words);
        return wrong + defectIn(body_) + differenceBetween(body_, before) + (body_.checked() ? "" : "It is unchecked.");
    }

private Q_SLOTS:
    void init() {
        cube_ = makeBox({1, 1, 1});
        top_ = sideBetween(cube_, {0, 0, 1}, {1, 0, 1});
        opposite_ = cube_.next(cube_.next(top_));
        bottom_ = sideBetween(cube_, {1, 0, 0}, {0, 0, 0});
        paint(cube_, cube_.face(top_), red);
        body_ = cube_;
    }

    void aTetrahedronGrowsFromAPoint() {
        body_ = {};
        const Corner lone = mkbfv(body_, {0, 0, 0});
        QCOMPARE(state(), "V1 E0 F1 R0 S1 H0");
        const Corner second = mkev(body_, lone, {1, 0, 0});
        const Corner first = second.mate();
        const Corner third = mkev(body_, second, {0, 1, 0});
        QCOMPARE(state(), "V3 E2 F1 R0 S1 H0");
        mkfe(body_, {.from = third, .to = first});
        QCOMPARE(state(), "V3 E3 F2 R0 S1 H0");
        Corner peak = mkev(body_, first, {0, 0, 1});
        peak = mkfe(body_, {.from = peak, .to = body_.next(first)}).mate();
        mkfe(body_, {.from = peak, .to = body_.next(body_.next(peak))});
        QCOMPARE(state(), "V4 E6 F4 R0 S1 H0");
        QCOMPARE(measuresOf(body_).volume, 1.0 / 6);
    }

    void mkevMakesASpurThatKlevKills() {
        const Corner tip = mkev(body_, top_, {0.5, 0.5, 1});
        QCOMPARE(state(), "V9 E13 F6 R0 S1 H0");
        QCOMPARE(body_.position(body_.nvt(tip.edge())), Vec3(0.5, 0.5, 1));
        QCOMPARE(body_.next(tip), top_);
        QVERIFY(!body_.checked());
        klev(body_, tip);
        QCOMPARE(changes(), "");
    }

    void esplitKeepsTheEdgesDirection() {
        for (const Corner side : {top_, top_.mate()}) {
            const Corner onward = esplit(body_, side, {0.5, 0, 1});
            QCOMPARE(state(), "V9 E13 F6 R0 S1 H0");
            QCOMPARE(body_.next(side), onward);
            QCOMPARE(onward.side(), side.side());
            QCOMPARE(body_.position(onward), Vec3(0.5, 0, 1));
            klev(body_, onward);
            QCOMPARE(changes(), "");
        }
    }

    void klveCollapsesAnEdgeThatVsplitRestores() {
        const VertexSplit undo = klve(body_, top_);
        QCOMPARE(state(), "V7 E11 F6 R0 S1 H0");
        QVERIFY(!body_.contains(cube_.vertex(top_)));
        QCOMPARE(std::ranges::distance(body_.corners(cube_.head(top_))), 4);
        QCOMPARE(vsplit(body_, undo), top_);
        QCOMPARE(changes(), "");
    }

    void mkfeHandsDownPlaneColourAndChosenRings() {
        const LoopId moved = body_.loop(addRing(top_));
        const LoopId left = body_.loop(addRing(top_));
        const Corner side = mkfe(body_, {.from = top_, .to = opposite_, .rings = {moved}});
        QCOMPARE(state(), "V10 E13 F7 R2 S1 H0");
        const FaceId made = body_.nface(side.edge());
        QCOMPARE(body_.face(top_), made);
        QCOMPARE(body_.face(moved), made);
        QCOMPARE(body_.face(left), cube_.face(top_));
        QCOMPARE(body_.color(made), red);
        QCOMPARE(body_.records().faces[made].plane, cube_.plane(cube_.face(top_)));
    }

    void klfeGivesItsRingsToTheSurvivor() {
        const LoopId ring = body_.loop(addRing(top_));
        const Body before = body_;
        const Chord undo = klfe(body_, top_);
        QCOMPARE(state(), "V9 E11 F5 R1 S1 H0");
        QCOMPARE(body_.face(ring), cube_.face(top_.mate()));
        QCOMPARE(mkfe(body_, undo), top_);
        QCOMPARE(differenceBetween(body_, before), "");
    }

    void kemrMakesARingOfWhatTheSideLeadsTo() {
        const Corner inner = mkev(body_, top_, {0.2, 0.2, 1});
        const Corner tip = mkev(body_, inner, {0.8, 0.2, 1});
        const Body before = body_;
        const Bridge undo = kemr(body_, inner.mate());
        QCOMPARE(state(), "V10 E13 F6 R1 S1 H0");
        QVERIFY(body_.isRing(body_.loop(tip)) && !body_.isRing(body_.loop(top_)));
        QCOMPARE(mekr(body_, undo), inner.mate());
        QCOMPARE(differenceBetween(body_, before), "");
    }

    void kfmrhMakesAHandleOrJoinsShells() {
        const RingFace undo = kfmrh(body_, body_.face(top_), body_.face(bottom_));
        QCOMPARE(state(), "V8 E12 F5 R1 S1 H1");
        mfkrh(body_, undo);
        QCOMPARE(changes(), "");

        body_ = cube_;
        const Corner above = addCube();
        kfmrh(body_, body_.face(above), body_.face(top_));
        QCOMPARE(state(), "V16 E24 F11 R1 S1 H0");
        const FaceId made = mfkrh(body_, {body_.loop(above)});
        QCOMPARE(state(), "V16 E24 F12 R0 S2 H0");
        QCOMPARE(body_.color(made), red);
        QCOMPARE(body_.records().faces[made].plane, cube_.plane(cube_.face(top_)));
    }

    void glueJoinsTwoShellsAtTheFirstsVertices() {
        const Corner above = addCube();
        const Body before = body_;
        const Seam undo = glue(body_, FacePair{top_, above});
        QCOMPARE(state(), "V12 E20 F10 R0 S1 H0");
        QCOMPARE(measuresOf(body_).volume, 3.0);
        QCOMPARE(unglue(body_, undo).second, above);
        QCOMPARE(differenceBetween(body_, before), "");
    }

    void unglueOpensAHandleThatGlueCloses() {
        body_ = cube_ = makeTorus(2, 1, 4, 4);
        const std::array<Vec3, 4> tube{Vec3(3, 0, 0), Vec3(2, 0, 1), Vec3(1, 0, 0), Vec3(2, 0, -1)};
        Seam seam;
        for (const Index i : indicesOf(tube)) {
            seam.path.push_back(sideBetween(body_, tube[i], tube[(i + 1) % 4]));
        }
        const FacePair caps = unglue(body_, seam);
        QCOMPARE(state(), "V20 E36 F18 R0 S1 H0");
        QCOMPARE(wrongPlaneIn(body_), "");
        glue(body_, caps);
        QCOMPARE(changes(), "");
    }

    void aWaspEdgeJoinsShellsUntilUnglued() {
        const Corner above = addCube();
        const Body before = body_;
        const Corner wasp = glue(body_, Bridge{above, top_});
        QCOMPARE(state(), "V16 E25 F11 R0 S1 H0");
        QCOMPARE(body_.pface(wasp.edge()), body_.nface(wasp.edge()));
        QCOMPARE(unglue(body_, wasp, red).bridge.to, top_);
        QCOMPARE(differenceBetween(body_, before), "");
    }

    void klbfevTakesOutAShellThatMkcopyPutsBack() {
        addCube();
        const Body before = body_;
        const Body shell = klbfev(body_, body_.face(top_));
        QCOMPARE(state(), "V8 E12 F6 R0 S1 H0");
        QCOMPARE(measuresOf(body_).bounds.min.z, 2.0);
        QCOMPARE(differenceBetween(shell, cube_), "");
        mkcopy(body_, shell);
        QCOMPARE(differenceBetween(body_, before), "");
        mkcopy(body_, body_);
        QCOMPARE(state(), "V32 E48 F24 R0 S4 H0");
    }

    void evertTurnsASolidIntoACavity() {
        evert(body_);
        QCOMPARE(state(), "V8 E12 F6 R0 S1 H0");
        QVERIFY(body_.everted() && body_.checked());
        QCOMPARE(measuresOf(body_).volume, -1.0);
        QCOMPARE(wrongPlaneIn(body_), "");
        evert(body_);
        QCOMPARE(changes(), "");
    }

    void invertSwapsEndsFacesAndWings() {
        const EdgeId e = top_.edge();
        invert(body_, e);
        QCOMPARE(state(), "V8 E12 F6 R0 S1 H0");
        QVERIFY(body_.pvt(e) == cube_.nvt(e) && body_.pface(e) == cube_.nface(e) && body_.pcw(e) == cube_.ncw(e));
        QVERIFY(body_.checked());
        invert(body_, e);
        QCOMPARE(changes(), "");
    }

    void cornersThatAreNotInTheBodyAreRefused() {
        const Corner stale = mkev(body_, top_, {});
        klev(body_, stale);
        const Corner loneOfALoopWithEdges = Corner::lone(body_.loop(top_));
        for (const Corner bad : {stale, Corner(EdgeId{9999}, Side::P), Corner(), loneOfALoopWithEdges}) {
            const std::initializer_list<std::function<void()>> edits{[&] { mkev(body_, bad, {}); },
                                                                     [&] { esplit(body_, bad, {}); },
                                                                     [&] { vsplit(body_, {.moved = bad}); },
                                                                     [&] { vsplit(body_, {.stays = bad}); },
                                                                     [&] { klev(body_, bad); },
                                                                     [&] { klve(body_, bad); },
                                                                     [&] { mkfe(body_, {top_, bad}); },
                                                                     [&] { klfe(body_, bad); },
                                                                     [&] { mekr(body_, {bad, top_}); },
                                                                     [&] { kemr(body_, bad); },
                                                                     [&] { glue(body_, FacePair{top_, bad}); },
                                                                     [&] { glue(body_, Bridge{top_, bad}); },
                                                                     [&] { unglue(body_, bad); },
                                                                     [&] { unglue(body_, Seam{{top_, bad}}); }};
            for (const auto& edit : edits) {
                QCOMPARE(refusal(edit, "a corner that is not in the body"), "");
            }
        }
        QCOMPARE(refusal([&] { vsplit(body_, {top_, stale}); }, "a corner that is not in the body"), "");
    }

    void idsThatAreNotInTheBodyAreRefused() {
        QCOMPARE(refusal([&] { klbfev(body_, {6}); }, "KLBFEV was given face 6, which is not in the body"), "");
        QCOMPARE(refusal([&] { kfmrh(body_, {0}, {}); }, "KFMRH was given no face"), "");
        QCOMPARE(refusal([&] { kfmrh(body_, {6}, {0}); }, "face 6"), "");
        QCOMPARE(refusal([&] { mfkrh(body_, {{6}}); }, "loop 6"), "");
        QCOMPARE(refusal([&] { mkfe(body_, {.from = top_, .to = opposite_, .rings = {{6}}}); }, "loop 6"), "");
        QCOMPARE(refusal([&] { invert(body_, {12}); }, "edge 12"), "");
        QCOMPARE(refusal([&] { moveVertex(body_, {8}, {}); }, "vertex 8"), "");
        QCOMPARE(refusal([&] { paint(body_, {6}, red); }, "face 6"), "");
    }

    void positionsThatAreNotFiniteAreRefused() {
        for (const double x : {qQNaN(), qInf(), -1e31}) {
            const Vec3 bad(0, x, 0);
            QCOMPARE(refusal([&] { mkbfv(body_, bad); }, "finite position"), "");
            QCOMPARE(refusal([&] { mkev(body_, top_, bad); }, "finite position"), "");
            QCOMPARE(refusal([&] { esplit(body_, top_, bad); }, "finite position"), "");
            QCOMPARE(refusal([&] { vsplit(body_, {.moved = top_, .position = bad}); }, "finite position"), "");
            QCOMPARE(refusal([&] { unglue(body_, Seam{{top_, opposite_}, {{}, bad}}); }, "finite position"), "");
            QCOMPARE(refusal([&] { moveVertex(body_, {0}, bad); }, "finite position"), "");
        }
    }

    void aLoneCornerIsNoEdge() {
        const Corner lone = mkbfv(body_, {});
        QCOMPARE(refusal([&] { esplit(body_, lone, {}); }, "ESPLIT needs an edge"), "");
        QCOMPARE(refusal([&] { klev(body_, lone); }, "KLEV needs an edge"), "");
        QCOMPARE(refusal([&] { klve(body_, lone); }, "KLVE needs an edge"), "");
        QCOMPARE(refusal([&] { klfe(body_, lone); }, "KLFE needs an edge"), "");
        QCOMPARE(refusal([&] { kemr(body_, lone); }, "KEMR needs an edge"), "");
        QCOMPARE(refusal([&] { unglue(body_, lone); }, "UNGLUE needs an edge"), "");
        QCOMPARE(refusal([&] { glue(body_, FacePair{top_, lone}); }, "GLUE needs an edge"), "");
    }

    void noEdgeEverJoinsAVertexToItself() {
        QCOMPARE(refusal([&] { glue(body_, FacePair{top_, bottom_}); }, "to itself"), "");
        QCOMPARE(refusal([&] { glue(body_, Bridge{top_, body_.nextAtVertex(top_)}); }, "to itself"), "");
        const Corner tip = mkev(body_, top_, {});
        QCOMPARE(refusal([&] { mkfe(body_, {tip.mate(), top_}); }, "to itself"), "");
        const Corner parallel = mkfe(body_, {tip, top_});
        QCOMPARE(refusal([&] { klev(body_, tip); }, "to itself"), "");
        QCOMPARE(refusal([&] { klve(body_, parallel); }, "to itself"), "");
        kfmrh(body_, body_.face(parallel), body_.face(top_));
        QCOMPARE(refusal([&] { mekr(body_, {top_, parallel}); }, "to itself"), "");
    }

    void vertexOperatorsCheckTheirVertex() {
        QCOMPARE(refusal([&] { klev(body_, top_); }, "one or two edges"), "");
        QCOMPARE(refusal([&] { vsplit(body_, {top_, top_}); }, "two different corners of one vertex"), "");
        QCOMPARE(refusal([&] { vsplit(body_, {top_, opposite_}); }, "two different corners of one vertex"), "");
    }

    void faceOperatorsCheckTheirLoops() {
        const Corner spur = mkev(body_, addRing(top_), {});
        const LoopId ring = body_.loop(spur);
        const LoopId foreign = body_.loop(addRing(bottom_));
        const auto handOver = [&](Corner from, Corner to, const std::vector<LoopId>& rings) {
            return [=, this] { mkfe(body_, {.from = from, .to = to, .rings = rings}); };
        };
        QCOMPARE(refusal(handOver(top_, spur, {}), "two corners of one loop"), "");
        QCOMPARE(refusal(handOver(top_, opposite_, {ring, ring}), "twice"), "");
        QCOMPARE(refusal(handOver(top_, opposite_, {ring, foreign}), "only the other rings"), "");
        QCOMPARE(refusal(handOver(spur, spur.mate(), {ring}), "only the other rings"), "");
        QCOMPARE(refusal(handOver(spur, spur.mate(), {body_.loop(top_)}), "only the other rings"), "");
        QCOMPARE(refusal([&] { klfe(body_, spur); }, "on both sides"), "");
        const Corner island = mkfe(body_, {spur, spur.mate()});
        QCOMPARE(refusal([&] { klfe(body_, island.mate()); }, "not on a ring"), "");
    }

    void ringOperatorsCheckTheirLoops() {
        const Corner ring = addRing(top_);
        const FaceId top = body_.face(top_);
        QCOMPARE(refusal([&] { mekr(body_, {top_, opposite_}); }, "two different loops of one face"), "");
        QCOMPARE(refusal([&] { mekr(body_, {bottom_, ring}); }, "two different loops of one face"), "");
        QCOMPARE(refusal([&] { mekr(body_, {ring, top_}); }, "must end on a ring"), "");
        QCOMPARE(refusal([&] { kemr(body_, top_); }, "KEMR needs an edge with one loop on both sides"), "");
        QCOMPARE(refusal([&] { unglue(body_, top_); }, "UNGLUE needs an edge with one loop on both sides"), "");
        QCOMPARE(refusal([&] { mfkrh(body_, {body_.loop(top_)}); }, "needs a ring"), "");
        QCOMPARE(refusal([&] { kfmrh(body_, top, top); }, "two different faces"), "");
        QCOMPARE(refusal([&] { kfmrh(body_, top, body_.face(bottom_)); }, "has rings"), "");
        QCOMPARE(refusal([&] { glue(body_, Bridge{top_, opposite_}); }, "two different faces"), "");
        QCOMPARE(refusal([&] { glue(body_, Bridge{bottom_, top_}); }, "has rings"), "");
        QCOMPARE(refusal([&] { glue(body_, FacePair{bottom_, top_}); }, "has rings"), "");
    }

    void glueChecksItsFaces() {
        QCOMPARE(refusal([&] { glue(body_, FacePair{top_, opposite_}); }, "two different faces"), "");
        QCOMPARE(refusal([&] { glue(body_, FacePair{top_, top_.mate()}); }, "no vertex twice"), "");
        const Corner wire = mkev(body_, mkbfv(body_, {}), {});
        const Corner otherWire = mkev(body_, mkbfv(body_, {}), {});
        QCOMPARE(refusal([&] { glue(body_, FacePair{top_, wire}); }, "equally many edges, not 4 and 2"), "");
        QCOMPARE(refusal([&] { glue(body_, FacePair{wire, otherWire}); }, "no edge twice"), "");
    }

    void unglueChecksItsPath() {
        const auto along = [&](const Seam& seam) { return [this, seam] { unglue(body_, seam); }; };
        QCOMPARE(refusal(along({}), "at least two sides"), "");
        QCOMPARE(refusal(along({{top_, body_.next(top_)}}), "breaks off"), "");
        QCOMPARE(refusal(along({{top_, top_.mate()}}), "no edge twice"), "");
        QCOMPARE(refusal(along({{top_, top_.mate(), top_, top_.mate()}}), "no vertex twice"), "");
        QCOMPARE(refusal(along({.path = {top_, opposite_}, .positions = {Vec3(0)}}), "as many positions"), "");
        QCOMPARE(refusal(along({.path = {top_, opposite_}, .sides = {Side::P}}), "as many positions and sides"), "");
    }
};

PINION_TEST(EulerTest)
#include "euler_test.moc"
