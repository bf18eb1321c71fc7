#include <QEventLoop>

#include "app/commands/node_edits.h"
#include "app/document/document_scene.h"
#include "app/document/workspace.h"
#include "app/operations/registry.h"
#include "modeler/geometry/angle.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "render/scene/stage.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/models.h"
#include "tests/bench/race.h"

namespace pinion::bench {
namespace {

constexpr NodeId drillId = 2;
constexpr NodeId drilledId = 3;

/// A workspace with a live difference, and a stage that follows it as the viewport's does.
class DrillRig {
public:
    explicit DrillRig(const Body& target) {
        const Node stock{.id = 1, .placement = {{1, 2, 3}, {0, 0, 30}}, .recipe = {.stored = target}};
        const Node drill{.id = drillId, .recipe = {.stored = makeCylinder(3, 120, 32)}};
        const NodePtr drilled = share({.id = drilledId,
                                       .recipe = {.operation = &operationNamed("difference")},
                                       .children = {share(stock), share(drill)}});
        await({"Set up", [&](Draft& draft) {
                   draft.document.add(drilled);
                   draft.select({drillId});
               }});
    }

    /// Returns the time for which it kept the interface's thread.
    double await(Command command) {
        QEventLoop loop;
        command.finished = [&loop](bool succeeded) { loop.exit(succeeded ? 0 : 1); };
        const double submitting = millisecondsFor([&] { workspace_.submit(std::move(command)); });
        if (loop.exec() != 0) {
            throw Error("The drag failed.");
        }
        return submitting + millisecondsFor([this] {
                   stage_.update(
                       {.items = sceneItemsOf(document(), workspace_.selection(), workspace_.presentations())});
               });
    }

    const Document& document() const { return workspace_.document(); }
    const Presentation& shown() const { return *workspace_.presentations().at(drilledId); }

private:
    Workspace workspace_;
    Stage stage_;
};

Body perforatedPlate() {
    constexpr int holesAcross = 39;
    constexpr int sides = 32;
    std::vector<Outline> holes;
    for (int hole = 0; hole < holesAcross * holesAcross; ++hole) {
        const Vec2 center = 2.5 * Vec2(glm::ivec2(hole % holesAcross, hole / holesAcross) - holesAcross / 2);
        holes.emplace_back();
        for (int side = 0; side < sides; ++side) {
            holes.back().push_back(center + 0.8 * directionAt(fullTurnDegrees * side / sides));
        }
    }
    return makePrism({{-50, -50}, {50, -50}, {50, 50}, {-50, 50}}, holes, 5);
}

void raceDragging(std::string_view model, const Body& target) {
    DrillRig rig(target);
    std::vector<double> blocked;
    race(
        fmt::format("{}, {} triangles", model, drawMeshOf(target).triangleCount), 40,
        [&](int round) {
            blocked.push_back(rig.await(setPosition(drillId, Vec3(35.0 * directionAt(1.7 * round), -60))));
        },
        [&](int) {
            ResultCache cache;
            const Context context;
            const auto afresh = Evaluator(cache, context).presentation(rig.document().node(drilledId));
            if (afresh->counts != rig.shown().counts || afresh->mesh.triangleCount != rig.shown().mesh.triangleCount ||
                std::abs(afresh->measures.volume / rig.shown().measures.volume - 1) > 1e-12) {
                throw Error("The drag and its peer give different bodies.");
            }
        },
        10);
    printRow("  of which on the interface's thread", blocked);
}

}  // namespace

void timeDrags() {
    printHeading("From a move of a drill to a result ready to draw", "keeps nothing from one move to the next");
    raceDragging("A scan", roughScan(200'000));
    raceDragging("A ball", makeSphere(50, 450));
    raceDragging("A plate of 1,521 holes", perforatedPlate());
}

}  // namespace pinion::bench
