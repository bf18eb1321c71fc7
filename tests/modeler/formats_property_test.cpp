#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <map>
#include <set>

#include "modeler/boolean/cut.h"
#include "modeler/formats/formats.h"
#include "modeler/formats/single_precision.h"
#include "modeler/formats/stl.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"
#include "tests/support/admesh.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion {

class FormatsPropertyTest : public QObject {
    Q_OBJECT

    using Place = std::array<double, 3>;

    QTemporaryDir folder_;

    std::filesystem::path pathOf(std::string_view name) const {
        return folder_.path().toStdString() + "/" + std::string(name);
    }

    static std::set<Place> placesOf(const Body& body) {
        std::set<Place> places;
        for (const VertexId vertex : body.vertices()) {
            places.insert({body.position(vertex).x, body.position(vertex).y, body.position(vertex).z});
        }
        return places;
    }

    static double areaInColor(const Body& body, Color usual, Color wanted) {
        double area = 0;
        for (const FaceId face : body.faces()) {
            area += (body.color(face).isSet() ? body.color(face) : usual) == wanted ? body.plane(face).area : 0;
        }
        return area;
    }

    /// As a slicer reads STL: every facet has an area, and every edge is used as often one way as the other. Returns
    /// the most facets that use one edge the same way.
    static int expectClosedFacets(const Mesh& mesh) {
        std::map<std::pair<Place, Place>, int> uses;
        const auto placeOf = [&](Index point) {
            return Place{mesh.points[point].x, mesh.points[point].y, mesh.points[point].z};
        };
        for (const Index face : indicesOf(mesh.faces)) {
            const std::span<const Index> corners = mesh.faces[face];
            test::expect(areaVectorOf(corners, mesh.points) != Vec3(0), "a facet has an area");
            for (const Index k : indicesOf(corners)) {
                ++uses[{placeOf(corners[k]), placeOf(corners[(k + 1) % 3])}];
            }
        }
        int most = 0;
        for (const auto& [ends, count] : uses) {
            const auto back = uses.find({ends.second, ends.first});
            test::expect(back != uses.end() && back->second == count, "no seam is open");
            most = std::max(most, count);
        }
        return most;
    }

    /// A box with corners and edges shaved by so little that rounding closes the gaps.
    static Body convexWithSlivers(test::Random& random) {
        Body body = makeBox(Vec3(2));
        for (int shavings = 0; shavings < 5; ++shavings) {
            const Vec3 corner{random.oneOf({0.0, 2.0}), random.oneOf({0.0, 2.0}), random.oneOf({0.0, 2.0})};
            Vec3 out = corner - 1.0;
            const int axis = random.whole(0, 2);
            out[axis] *= random.chance(0.6) ? std::pow(10.0, random.real(-8, -1)) : 1;
            body = cut(body, {unit(out), corner - unit(out) * std::pow(10.0, random.real(-8, -4))}).below;
        }
        return body;
    }

    /// A patch of a ball of radius 20, with a vertex every 0.03, on a point below it.
    static Mesh fineScan(Index side) {
        Mesh mesh;
        const Vec3 center(200, 0, 0);
        const auto at = [side](Index row, Index column) { return (row * side) + column; };
        for (Index k = 0; k < side * side; ++k) {
            const Index row = k / side;
            const Vec2 across = 0.03 * Vec2(k % side, row) + Vec2(3, 5);
            mesh.points.push_back(center + Vec3(across, std::sqrt(400 - glm::dot(across, across))));
        }
        const Index apex = sizeOf(mesh.points);
        mesh.points.push_back(center);
        for (Index row = 0; row + 1 < side; ++row) {
            for (Index column = 0; column + 1 < side; ++column) {
                mesh.faces.addRow({at(row, column), at(row, column + 1), at(row + 1, column + 1)});
                mesh.faces.addRow({at(row, column), at(row + 1, column + 1), at(row + 1, column)});
            }
            mesh.faces.addRow({at(0, row + 1), at(0, row), apex});
            mesh.faces.addRow({at(side - 1, row), at(side - 1, row + 1), apex});
            mesh.faces.addRow({at(row, 0), at(row + 1, 0), apex});
            mesh.faces.addRow({at(row + 1, side - 1), at(row, side - 1), apex});
        }
        return mesh;
    }

    static QString assimpReportOf(const std::filesystem::path& path) {
        QProcess assimp;
        assimp.start("assimp", {"info", path.c_str()});
        test::expect(assimp.waitForFinished() && assimp.exitCode() == 0, "assimp runs and reads " + path.string());
        return assimp.readAllStandardOutput().simplified();
    }

private Q_SLOTS:
    void everyFormatGivesTheSolidBack() {
        constexpr Color red{200, 10, 0, 255};
        constexpr Color blue{1, 2, 250, 255};
        test::forSeeds(16, [&](test::Random& random) {
            Body body = transformed(test::anySolid(random), test::anyPlacement(random, 10));
            paint(body, *body.faces().begin(), red);
            const double volume = measuresOf(body).volume;
            for (const Format& format : formats()) {
                for (const Encoding encoding : format.encodings) {
                    const auto path = pathOf(fmt::format("Größe 1{}", format.extension));
                    saveObjects(std::array{NamedBody{"One", body, blue}}, path, {encoding}, test::strictly());
                    const MendedBody back = loadBody(path);
                    test::expect(back.repairs.empty(), fmt::format("{} needs no repair", format.name));
                    test::expect(countsOf(back.body) == countsOf(body),
                                 fmt::format("{} keeps the counts", format.name));
                    test::expectClose(measuresOf(back.body).volume, volume, format.name, 1e-4);
                    if (format.extension != ".stl") {
                        test::expect(placesOf(back.body) == placesOf(body), "the coordinates are exact");
                        test::expect(back.body.precision() == 0, "and known to be");
                        test::expectClose(areaInColor(back.body, {}, red), areaInColor(body, blue, red), "red");
                        test::expectClose(areaInColor(back.body, {}, blue), areaInColor(body, blue, blue), "blue");
                    }
                }
            }
        });
    }

    void objectsKeepTheirNamesAndColors() {
        test::forSeeds(6, [&](test::Random& random) {
            std::vector<NamedBody> objects;
            for (const Body& body : test::overlappingSolids(random, 3)) {
                const auto channel = [&] { return static_cast<std::uint8_t>(random.whole(0, 255)); };
                objects.push_back({fmt::format("<Größe> & \"#{}\" 齿轮", objects.size()),
                                   body,
                                   {channel(), channel(), channel(), 255}});
            }
            for (const Format& format : formats() | std::views::filter(&Format::keepsObjects)) {
                const auto path = pathOf(fmt::format("three parts{}", format.extension));
                saveObjects(objects, path);
                const std::vector<LoadedObject> back = loadObjects(path);
                test::expect(back.size() == objects.size(), "objects stay apart");
                for (const Index k : indicesOf(back)) {
                    test::expect(back[k].name == objects[k].name && back[k].color == objects[k].color,
                                 "name and colour");
                    test::expectSameSolid(back[k].solid.body, objects[k].body, 1e-5);
                }
            }
        });
    }

    void roundNumbersAreNotTakenForRounded() {
        const Body body = transformed(makeBox({10.0001, 20.0002, 30.0003}), Transform::translation({1, 2, 3}));
        for (const Format& format : formats() | std::views::filter(&Format::keepsColors)) {
            for (const Encoding encoding : format.encodings) {
                const auto path = pathOf(fmt::format("exact{}", format.extension));
                for (const Body& exact : {body, makeBox(Vec3(0.1F))}) {
                    saveObjects(std::array{NamedBody{"Box", exact}}, path, {encoding});
                    QCOMPARE(loadMesh(path).precision, 0.0);
                }
            }
        }
    }

    void longFacesStayWhole() {
        for (const char* name : {"long.obj", "long.ply", "long.off"}) {
            saveBody(makeCylinder(1, 1, 300), pathOf(name));
            QCOMPARE(loadMesh(pathOf(name)).faces.size(), 302U);
        }
    }

    void roundingTurnsNoFacetOver() {
        int spoilt = 0;
        test::forSeeds(150, [&](test::Random& random) {
            const Body body =
                transformed(convexWithSlivers(random), test::anyPlacement(random, random.oneOf({0.0, 10.0, 300.0})));
            const Mesh mesh = readStl(writeStl(body, Encoding::Binary, "", test::strictly())).mesh;
            test::expect(expectClosedFacets(mesh) == 1, "each edge has two facets");
            const Measures measures = measuresOf(body);
            double area = 0;
            for (const Index face : indicesOf(mesh.faces)) {
                const Vec3 across = areaVectorOf(mesh.faces[face], mesh.points);
                const auto agrees = [&](FaceId own) {
                    const Plane plane = body.plane(own);
                    return glm::dot(plane.normal, across) > 0 &&
                           std::ranges::all_of(mesh.faces[face], [&](Index point) {
                               return std::abs(plane.height(mesh.points[point])) < 2e-3;
                           });
                };
                test::expect(std::ranges::any_of(body.faces(), agrees), "a facet looks as a face there does");
                area += glm::length(across);
            }
            test::expectClose(area, measures.area, "area", 1e-3);
            spoilt += mesh.faces.size() < toMesh(body, MeshFaces::Triangles).faces.size() ? 1 : 0;
        });
        QVERIFY2(spoilt > 30, "The cases must have slivers.");
    }

    void booleansOfNearlyFlushSolidsStayClosed() {
        test::forSeeds(60, [&](test::Random& random) {
            const std::vector<Body> solids = test::flushSolids(random, 2);
            const Transform tilt = Transform::rotation(random.point(1), std::pow(10.0, random.real(-7, -3)));
            const Body body = test::unionOf(solids[0], transformed(solids[1], tilt));
            bool warned = false;
            Context context = test::strictly();
            context.onWarning = [&](const std::string& sentence) {
                warned = warned || sentence.starts_with("The solid touches");
            };
            const int most = expectClosedFacets(readStl(writeStl(body, Encoding::Binary, "", context)).mesh);
            test::expect(warned == (most > 1), "there is a warning just where an edge has more than two facets");
            const Mesh indexed =
                trianglesForSlicers(transformed(body, test::anyPlacement(random, 50)), test::strictly());
            std::set<std::pair<Index, Index>> sides;
            for (const Index corner : indicesOf(indexed.faces.items())) {
                sides.emplace(indexed.faces.items()[corner], indexed.faces[corner / 3][(corner + 1) % 3]);
            }
            const auto hasMate = [&](const auto& side) { return sides.contains({side.second, side.first}); };
            test::expect(sides.size() == indexed.faces.items().size() && std::ranges::all_of(sides, hasMate),
                         "by its indices, as 3MF has it, the mesh is a closed 2-manifold");
        });
    }

    void shellsComeOneAfterAnotherAndContactsAreNamed() {
        const Body pair = test::unionOf(makeBox(Vec3(1)), test::boxBetween({1, 1, 0}, {2, 2, 1}));
        std::string said;
        const Context context{.onWarning = [&](const std::string& sentence) { said += sentence; }};
        saveBody(pair, pathOf("pair.3mf"), context);
        QCOMPARE(said, "");
        saveBody(pair, pathOf("pair.stl"), context);
        QVERIFY2(said.find("pair.stl: The solid touches itself along 1 edge, as at (1, 1, 0.5).") != std::string::npos,
                 said.c_str());
        const Mesh mesh = loadMesh(pathOf("pair.stl"));
        QCOMPARE(mesh.points.size(), 72U);
        QVERIFY(boxAround(std::span(mesh.points).first(36)).size() == Vec3(1));
    }

    void whatIsTooThinToKeepIsReported() {
        const Body film = test::boxBetween({0, 0, 100}, {1, 1, 100 + 1e-6});
        QVERIFY(test::failureOf([&] { writeStl(film); }).contains("thick enough"));
        std::string said;
        const Context context{.onWarning = [&](const std::string& sentence) { said += sentence; }};
        QCOMPARE(
            readStl(writeStl(test::unionOf(film, makeBox(Vec3(1))), Encoding::Binary, "", context)).mesh.faces.size(),
            12U);
        QCOMPARE(said, "Left out 1 of the 2 shells, as too thin for single precision.");
    }

    void aFineScanKeepsEveryVertex() {
        const Mesh scan = fineScan(40);
        std::set<Place> places;
        for (const Vec3& exact : scan.points) {
            const glm::vec3 point = toSingle(exact);
            places.insert({point.x, point.y, point.z});
        }
        Body body = fromMesh(scan).body;
        for (int round = 0; round < 10; ++round) {
            saveBody(body, pathOf("scan.stl"), test::strictly());
            body = loadBody(pathOf("scan.stl")).body;
            QVERIFY(placesOf(body) == places);
        }
    }

    void admeshFindsNothingToRepair() {
        test::forSeeds(12, [&](test::Random& random) {
            const Body body = random.chance(0.5) ? convexWithSlivers(random) : test::anySolid(random);
            const NamedBody placed{"Part", transformed(body, test::anyPlacement(random, 100))};
            saveObjects({&placed, 1}, pathOf("a.stl"), {random.oneOf({Encoding::Binary, Encoding::Text})});
            const QString complaints = test::admeshComplaints(pathOf("a.stl").c_str());
            test::expect(complaints.isEmpty(), complaints.toStdString());
        });
    }

    void assimpReadsEveryFormat() {
        const Body washer = makePrism({{0, 0}, {9, 0}, {9, 9}, {0, 9}}, {{{1, 1}, {2, 1}, {1, 2}}}, 0.1);
        const std::array objects{NamedBody{"Washer", washer, {255, 0, 0, 255}},
                                 NamedBody{"Größe & <b>", test::boxBetween(Vec3(-3), Vec3(-2))}};
        for (const Format& format : formats()) {
            for (const Encoding encoding : format.encodings) {
                const auto path = pathOf(fmt::format("two{}", format.extension));
                saveObjects(objects, path, {encoding});
                const QString report = assimpReportOf(path);
                QVERIFY2(report.contains("Faces: 40 "), qPrintable(path.c_str() + report));
                QVERIFY2(report.contains("(-3.000000 -3.000000 -3.000000) Maximum point (9.000000 9.000000 0.100000)"),
                         qPrintable(path.c_str() + report));
            }
        }
    }
};

PINION_TEST(FormatsPropertyTest)

}  // namespace pinion

#include "formats_property_test.moc"
