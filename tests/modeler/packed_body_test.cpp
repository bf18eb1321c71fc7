#include "modeler/formats/packed_body.h"

#include <QTest>

#include "modeler/boolean/bin.h"
#include "modeler/formats/zip.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/failure.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

namespace pinion {

class PackedBodyTest : public QObject {
    Q_OBJECT

    static void requireRoundTrip(const Body& body) {
        const Body back = unpackBody(packBody(body));
        if (const QString difference = test::differenceBetween(body, back); !difference.isEmpty()) {
            throw Error("{}", difference.toStdString());
        }
        const auto hasSamePlane = [&](FaceId f) {
            return body.plane(f) == back.plane(f) && body.plane(f).area == back.plane(f).area;
        };
        if (back.everted() != body.everted() || back.checked() != body.checked() ||
            back.precision() != body.precision() || !std::ranges::all_of(body.faces(), hasSamePlane)) {
            throw Error("A flag, the precision or a plane differs.");
        }
    }

    /// A lone vertex, a wire, a lamina and a drilled box with a painted face, after a shell that left its ids free.
    static Body menagerie() {
        Body body = makeBox(Vec3(1));
        const FaceId doomed = body.face(body.corner(VertexId{0}));
        mkbfv(body, {0.1, 0.2, 1.0 / 3});
        mkev(body, mkbfv(body, {5, 0, 0}), {6, 0, 0});
        const Corner second = mkev(body, mkbfv(body, {0, 5, 0}), {1, 5, 0});
        const Corner third = mkev(body, second, {1, 6, 0});
        paint(body, body.face(mkfe(body, {.from = second.mate(), .to = third})), {1, 2, 3, 4});
        mkcopy(body, bsub(std::array{makeBox(Vec3(3)), test::boxBetween({1, 1, 0}, {2, 2, 3})}));
        klbfev(body, doomed);
        return body;
    }

private Q_SLOTS:
    void whatIsNoSolidComesBack() {
        const Body body = menagerie();
        QCOMPARE(body.ringCount(), 2);
        QVERIFY(body.vertexCount() < body.records().vertices.slots());
        for (const Body& each : {body, test::everted(body), Body(), test::everted(Body())}) {
            requireRoundTrip(each);
        }
    }

    void resultsKeepTheirIdsPlanesAndPrecision() {
        test::forSeeds(60, [](test::Random& random) {
            const Body result = bsub(test::overlappingSolids(random, 3));
            requireRoundTrip(result);
            requireRoundTrip(test::everted(transformed(result, test::anyPlacement(random, 1e6))));
            requireRoundTrip(test::inSinglePrecision(test::anySolid(random)));
        });
    }

    void everyCutOrChangedByteIsRefusedOrHarmless() {
        const std::string bytes = packBody(menagerie());
        QCOMPARE(test::failureOf([&] { unpackBody(bytes + '\0'); }), "It is longer than its counts say.");
        std::size_t refused = 0;
        for (std::size_t place = 0; place < bytes.size(); ++place) {
            QCOMPARE(test::failureOf([&] { unpackBody(bytes.substr(0, place)); }),
                     "It is shorter than its counts say.");
            for (const int change : {1, 128, 255}) {
                std::string changed = bytes;
                changed[place] = static_cast<char>(changed[place] + change);
                try {
                    QCOMPARE(test::defectIn(unpackBody(changed)), "");
                } catch (const Error&) {
                    ++refused;
                }
            }
        }
        QVERIFY(refused > bytes.size());
    }

    void archivesHoldTheirEntries() {
        const std::vector<ZipEntry> entries{{"empty", ""}, {"a/long", std::string(3'000'000, 'x')}};
        const std::string bytes = zipOf(entries);
        QVERIFY(bytes.size() < 30'000);
        const ZipReader archive(bytes);
        for (const auto& [name, contents] : entries) {
            QVERIFY(archive.read(name) == contents);
        }
        QCOMPARE(test::failureOf([&] { archive.read("other"); }), "other is missing.");

        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, zipOf(entries, {stop.get_token()}));
    }
};

PINION_TEST(PackedBodyTest)

}  // namespace pinion

#include "packed_body_test.moc"
