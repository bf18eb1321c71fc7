#include "modeler/shapes/gear.h"

#include <QTest>
#include <numbers>

#include <glm/trigonometric.hpp>

#include "modeler/topology/edits.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"

namespace pinion {

class GearTest : public QObject {
    Q_OBJECT

    /// Of the pair, once the gear has driven its mate through `degrees` and then been turned on alone.
    static double overlapOf(const Gear& gear, const Gear& mate, double degrees, double alone = 0) {
        const auto turn = [](double angle) { return Transform::rotation({0, 0, 1}, angle); };
        const Transform placed = meshingPlacement(gear, mate, 25) * turn(-degrees * gear.teeth / mate.teeth);
        return measuresOf(test::intersectionOf(transformed(makeGear(gear, 1), turn(degrees + alone)),
                                               transformed(makeGear(mate, 1), placed)))
            .volume;
    }

private Q_SLOTS:
    void itsFlanksAreInvolutesOfTheBaseCircle() {
        const Body body = makeGear({.teeth = 20, .module = 2}, 8, 5);
        const Measures measures = test::measureSolid(body);
        QVERIFY(measures.bounds.max.x > 21.98 && measures.bounds.max.x < 22);
        const auto involute = [](double angle) { return std::tan(angle) - angle; };
        const double pressure = glm::radians(20.0);
        int onFlanks = 0;
        for (const VertexId vertex : body.vertices()) {
            const Vec2 point(body.position(vertex));
            if (glm::length(point) > 19) {
                const double found = std::abs(std::remainder(std::atan2(point.y, point.x), std::numbers::pi / 10));
                const double right = std::numbers::pi / 40 + involute(pressure) -
                                     involute(std::acos(20 * std::cos(pressure) / glm::length(point)));
                QVERIFY(std::abs(found - right) < 1e-12);
                ++onFlanks;
            }
        }
        QVERIFY(onFlanks >= 20 * 4 * 6);
    }

    void aPairRollsFreelyAndHasItsBacklash() {
        for (const double pressureAngle : {14.5, 20.0, 30.0}) {
            for (const int teeth : {8, 17, 41}) {
                const Gear gear{teeth, 2, pressureAngle, 0.1};
                const Gear mate{24, 2, pressureAngle, 0.1};
                const double play = glm::degrees(gear.backlash / 2 / gear.pitchRadius());
                double jammed = 0;
                for (const double share : {0.0, 0.3, 0.6}) {
                    const double degrees = share * 360 / teeth;
                    QCOMPARE(overlapOf(gear, mate, degrees, 0.95 * play), 0.0);
                    jammed += overlapOf(gear, mate, degrees, 1.6 * play);
                }
                QVERIFY(jammed > 0);
            }
        }
    }

    void theExtremesAreSolid() {
        for (const double pressureAngle : {Gear::leastPressureAngle, Gear::mostPressureAngle}) {
            for (const int teeth : {Gear::fewestTeeth, 10, 83}) {
                QVERIFY(test::measureSolid(makeGear({teeth, 1, pressureAngle}, 1, 3)).volume > 0);
            }
        }
    }

    void whatCannotBeMadeIsRefused() {
        QCOMPARE(test::failureOf([] { makeGear({.teeth = 5}, 1); }), "A gear has from 6 to 1000 teeth, not 5.");
        QVERIFY(test::failureOf([] { makeGear({.backlash = 2}, 1); }).contains("too little"));
        QVERIFY(test::failureOf([] { makeGear({}, 1, 18); }).endsWith("the most is about 17.3."));
    }
};

PINION_TEST(GearTest)

}  // namespace pinion

#include "gear_test.moc"
