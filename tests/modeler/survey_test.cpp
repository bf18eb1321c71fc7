#include "modeler/analysis/survey.h"

#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/topology/changes.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

class SurveyTest : public QObject {
    Q_OBJECT

    static void expectTrueSurvey(const Survey& survey, const Body& body) {
        const Measures found = survey.measures();
        const Measures right = measuresOf(body);
        expect(survey.counts() == countsOf(body) && found.bounds == right.bounds, "counts and bounds");
        expectClose(found.volume, right.volume, "volume", 1e-12 * right.volume);
        expectClose(found.area, right.area, "area", 1e-12 * right.area);
        expect(glm::distance(found.centroid, right.centroid) < 1e-10, "centroid");
    }

private Q_SLOTS:
    void followsEditsThatPartAndJoinShells() {
        const Body ring = makeTorus(10, 1, 160, 16);
        int mostShells = 0;
        forSeeds(4, [&](Random& random) {
            Body body = ring;
            Survey survey(body);
            for (int step = 0; step < 9; ++step) {
                const Vec3 at = Transform::rotation({0, 0, 1}, random.real(0, 360))({10, 0, 0});
                const Body tool = boxBetween(at - 1.7, at + 1.7);
                if (step < 6) {
                    body = random.chance(0.3) ? unionOf(body, tool) : differenceOf(step == 4 ? ring : body, tool);
                } else {
                    const VertexId vertex = *std::ranges::next(body.vertices().begin(), random.whole(0, 999));
                    moveVertex(body, vertex, body.position(vertex) + random.point(0.1));
                    mkbfv(body, at);
                }
                survey = Survey(body, &survey);
                expectTrueSurvey(survey, body);
                mostShells = std::max(mostShells, step < 6 ? survey.counts().shells : 0);
            }
        });
        QVERIFY(mostShells >= 3);
    }

    void followsRingsFromFaceToFace() {
        const Body plate = perforatedPlate(12, 8);
        forSeeds(4, [&](Random& random) {
            Body body = plate;
            Survey survey(body);
            for (int step = 0; step < 9; ++step) {
                body = step % 4 == 3 ? plate : differenceOf(body, anyToolForPlate(random, 12));
                survey = Survey(body, &survey);
                expectTrueSurvey(survey, body);
            }
        });
    }

    void aDrillLeavesTheOtherHolesUnchanged() {
        const Body plate = perforatedPlate(16, 16);
        const Body drilled = differenceOf(plate, moved(makeCylinder(0.1, 2, 5), {1, 1, -1}));
        QVERIFY(unchangedBlocks(plate, drilled).size() + 3 >= plate.records().faces.blockCount());
    }

    void aLocalEditLeavesMostBlocksUnchanged() {
        const Body ring = makeTorus(10, 1, 160, 32);
        Body edited = ring;
        QCOMPARE(sizeOf(unchangedBlocks(ring, edited)), ring.records().faces.blockCount());
        paint(edited, FaceId{1400}, {255, 0, 0, 255});
        const std::vector<Index> blocks = unchangedBlocks(ring, edited);
        QVERIFY(blocks.size() + 3 >= ring.records().faces.blockCount() &&
                std::ranges::count(blocks, 1400 / poolBlockSize) == 0);
    }

    void anEmptyBodyHasNothing() {
        const Survey box(makeBox(Vec3(1)));
        QVERIFY(Survey({}, &box).counts() == Counts{});
        QCOMPARE(Survey({}, &box).measures().area, 0.0);
    }
};

PINION_TEST(SurveyTest)

}  // namespace pinion::test

#include "survey_test.moc"
