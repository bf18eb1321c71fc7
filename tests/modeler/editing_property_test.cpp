#include <QTest>
#include <map>

#include "modeler/analysis/places.h"
#include "modeler/editing/bodies.h"
#include "modeler/editing/edges.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/geomed.h"
#include "modeler/editing/hole.h"
#include "modeler/editing/move.h"
#include "modeler/editing/rewiring.h"
#include "modeler/editing/vertices.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/support/editing_checks.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

/// Random elements and values. Half the values are round, so that faces often come to lie flush.
struct Picker {
    const Body& body;
    Random& random;

    template <class Ids>
    auto anyOf(Ids ids) const {
        return *std::ranges::next(ids.begin(), random.whole(0, static_cast<int>(std::ranges::distance(ids)) - 1));
    }

    FaceId face() const { return anyOf(body.faces()); }
    double width() const { return random.chance(0.5) ? random.whole(1, 4) / 4.0 : random.real(0.01, 0.4); }
    double distance() const { return width() * random.oneOf({-3, -1, 1, 3}); }
    Vec3 offset() const { return random.chance(0.5) ? random.point(0.5) : Vec3(0, 0, distance()); }

    std::vector<FaceId> faces() const {
        std::vector chosen{face()};
        while (random.chance(0.3)) {
            chosen.push_back(body.face(anyOf(body.corners(chosen.back())).mate()));
        }
        return chosen;
    }

    /// A few corners, those round a face, or those at a vertex.
    std::vector<Corner> corners() const {
        std::vector<Corner> chosen;
        if (const int kind = random.whole(0, 4); kind == 0) {
            std::ranges::copy(body.corners(face()), std::back_inserter(chosen));
        } else if (kind == 1) {
            std::ranges::copy(body.corners(anyOf(body.vertices())), std::back_inserter(chosen));
        } else {
            do {
                chosen.push_back(anyOf(body.corners(chosen.empty() ? face() : body.face(chosen.back()))));
            } while (random.chance(0.5));
        }
        return chosen;
    }

    std::vector<EdgeId> edges() const {
        std::vector<EdgeId> chosen;
        std::ranges::transform(corners(), std::back_inserter(chosen), &Corner::edge);
        return chosen;
    }

    std::vector<VertexId> vertices() const {
        std::vector<VertexId> chosen;
        std::ranges::transform(corners(), std::back_inserter(chosen), [&](Corner c) { return body.vertex(c); });
        return chosen;
    }

    std::vector<Vec3> pointsOn(FaceId drawnOn) const {
        std::vector<Vec3> points(random.whole(2, 5));
        std::ranges::generate(points, [&] {
            return random.chance(0.3) ? body.position(anyOf(body.corners(drawnOn)))
                                      : pointInside(body, drawnOn) + random.point(1);
        });
        return points;
    }
};

enum class Volume : std::uint8_t { Stays, Falls, Rises, Varies };

struct RandomEdit {
    std::string_view name;
    Volume volume;
    Body (*apply)(const Picker&);
};

// Arguments that draw from the generator are named first, because the order of evaluation is not fixed.
template <auto Edit, auto Pick, int Sign = 1>
Body withDistance(const Picker& pick) {
    const auto elements = (pick.*Pick)();
    return Edit(pick.body, elements, Sign == 0 ? pick.distance() : Sign * pick.width(), {});
}

template <auto Edit, auto Pick>
Body withElements(const Picker& pick) {
    return Edit(pick.body, (pick.*Pick)(), {});
}

template <auto Edit>
Body withTwoFaces(const Picker& pick) {
    const FaceId first = pick.face();
    return Edit(pick.body, first, pick.face(), {});
}

Body moveAny(const Picker& pick) {
    ElementList elements{ElementKind::Vertex};
    std::ranges::transform(pick.vertices(), std::back_inserter(elements.indices), &VertexId::index);
    return transformElements(pick.body, elements, Transform::translation(pick.offset()));
}

Body imprintAny(const Picker& pick) {
    const FaceId face = pick.face();
    const std::vector<Vec3> points = pick.pointsOn(face);
    return imprint(pick.body, std::array{face}, points, pick.random.chance(0.5));
}

Body drillAny(const Picker& pick) {
    return drilled(pick.body, {pick.face(), {}, pick.width(), pick.random.chance(0.5) ? 0 : pick.width(), 6});
}

Body dissolveAny(const Picker& pick) {
    std::vector<EdgeId> flat;
    std::ranges::copy_if(pick.body.edges(), std::back_inserter(flat),
                         [&](EdgeId edge) { return isFlat(pick.body, edge, 1e-12) && pick.random.chance(0.5); });
    return dissolveEdges(pick.body, flat.empty() ? pick.edges() : flat);
}

/// Few loops run round a body, so this makes one first.
Body unglueAny(const Picker& pick) {
    const FaceId face = pick.face();
    std::vector<EdgeId> foot;
    std::ranges::copy(pick.body.edges(face), std::back_inserter(foot));
    const Body raised = sweepFaces(pick.body, std::array{face}, pick.width());
    return unglueEdges(raised, foot, pick.width());
}

const std::vector<RandomEdit>& randomEdits() {
    using enum Volume;
    static const std::vector<RandomEdit> edits{
        {"pull", Rises, withDistance<pushPull, &Picker::faces>},
        {"push", Falls, withDistance<pushPull, &Picker::faces, -1>},
        {"inset", Stays, withDistance<inset, &Picker::faces>},
        {"hole", Falls, drillAny},
        {"bridge", Varies, withTwoFaces<bridge>},
        {"imprint", Stays, imprintAny},
        {"chamfer", Varies, withDistance<chamfer, &Picker::edges>},
        {"split", Stays, [](const Picker& pick) { return splitEdges(pick.body, pick.edges(), 2); }},
        {"dissolve", Stays, dissolveAny},
        {"collapse", Varies, withElements<collapseEdges, &Picker::edges>},
        {"move", Varies, moveAny},
        {"connect", Stays, withElements<connectVertices, &Picker::vertices>},
        {"truncate", Varies, withDistance<truncateVertices, &Picker::vertices>},
        {"remove", Varies, withElements<removeVertices, &Picker::vertices>},
        {"merge", Stays, [](const Picker& pick) { return mergeFaces(pick.body); }},
        {"sweep", Varies, withDistance<sweepFaces, &Picker::faces, 0>},
        {"pyramid", Varies, withDistance<raisePyramids, &Picker::faces, 0>},
        {"dual", Varies, [](const Picker& pick) { return fvdual(pick.body); }},
        {"glue", Varies, withTwoFaces<glueFaces>},
        {"unglue", Varies, unglueAny},
        {"array", Rises, [](const Picker& pick) { return linearArray(pick.body, 2, 8.0 * pick.offset()); }},
    };
    return edits;
}

Body startOfChain(Random& random) {
    switch (random.whole(0, 3)) {
        case 0:
            return makeBox(Vec3(2));
        case 1:
            return transformed(makeCylinder(2, 1, 8), anyPlacement(random, 1));
        case 2:
            return bun(flushSolids(random, 2));
        default:
            return anySolid(random);
    }
}

void expectVolumeChange(Volume kind, double before, double after) {
    const double slack = 1e-6 * before;
    expect(kind == Volume::Varies || (kind == Volume::Rises || after <= before + slack), "the volume does not rise");
    expect(kind == Volume::Varies || (kind == Volume::Falls || after >= before - slack), "the volume does not fall");
}

}  // namespace

class EditingPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyEditGivesASoundSolidOrRefuses() {
        std::map<std::string_view, int> successes;
        forSeeds(100, [&](Random& random) {
            Body body = startOfChain(random);
            double volume = volumeOfSolid(body);
            for (int step = 0; step < 14 && body.faceCount() < 200; ++step) {
                const Picker pick{body, random};
                const RandomEdit edit = pick.anyOf(std::span(randomEdits()));
                try {
                    body = edit.apply(pick);
                } catch (const Error&) {
                    continue;
                }
                ++successes[edit.name];
                try {
                    const double before = std::exchange(volume, volumeOfSolid(body));
                    expectVolumeChange(edit.volume, before, volume);
                } catch (const Error& error) {
                    throw Error("Step {}, {}: {}", step, edit.name, error.what());
                }
            }
        });
        // Refusing everything would be sound too. Few random pairs of faces can be glued, or vertices connected.
        QVERIFY(successes.size() + 2 >= randomEdits().size());
    }
};

PINION_TEST(EditingPropertyTest)

}  // namespace pinion::test

#include "editing_property_test.moc"
