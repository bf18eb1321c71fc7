#include "app/commands/command_registry.h"
#include "app/commands/node_edits.h"
#include "app/operations/registry.h"
#include "modeler/geometry/angle.h"
#include "modeler/shapes/primitives.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/desk.h"
#include "tests/bench/heap_scale.h"
#include "tests/bench/models.h"
#include "tests/bench/race.h"

namespace pinion::bench {
namespace {

constexpr int undoSteps = 1000;
constexpr NodeId scanId = 1;
constexpr NodeId borerId = 2;

using StepMaker = std::function<Command(int step, const Snapshot& present)>;

void weighSteps(std::string_view name, const NodePtr& root, const StepMaker& make) {
    auto workspace = std::make_unique<Workspace>();
    workspace->submit({"Set up", [&](Draft& draft) { draft.document.add(root); }});
    await(*workspace);
    const double before = HeapScale::megabytes();
    const Counts first = workspace->presentations().at(root->id)->counts;
    const double doing = millisecondsFor([&] {
        for (int step = 0; step < undoSteps; ++step) {
            workspace->submit(make(step, workspace->snapshot()));
            await(*workspace);
        }
    });
    const double grown = HeapScale::megabytes() - before;
    const int depth = workspace->history().depth();
    const double undoing = millisecondsFor([&] {
        for (int step = 0; step < undoSteps; ++step) {
            workspace->undo();
            await(*workspace);
        }
    });
    if (depth != undoSteps + 1 || workspace->presentations().at(root->id)->counts != first) {
        throw Error("{}: the steps were not all made and undone.", name);
    }
    History history = workspace->history();
    workspace.reset();
    const double withHistory = HeapScale::megabytes();
    history = {};
    fmt::print("{:<32}{:12.1f}{:16.1f}{:12.2f}{:12.2f}\n", name, withHistory - HeapScale::megabytes(), grown,
               doing / undoSteps, undoing / undoSteps);
    std::fflush(stdout);
}

StepMaker onOneElement(ElementKind kind, std::string_view command, const Arguments& arguments) {
    return [=](int step, Snapshot present) {
        present.selectElements({kind, {{scanId, static_cast<Index>(97 * step)}}});
        return commandFor(commandNamed(command), present, arguments);
    };
}

}  // namespace

void weighUndoing() {
    const HeapScale scale;
    const double empty = HeapScale::megabytes();
    const NodePtr scan = share({.id = scanId, .name = "Scan", .recipe = {.stored = roughScan(200'000)}});
    fmt::print("\n1,000 steps on a scan of 200,000 triangles, which takes {:.1f} MB.\n{:<32}{:>12}{:>16}{:>12}{:>12}\n",
               HeapScale::megabytes() - empty, "Each step", "history, MB", "with the cache", "a step, ms", "its undo");
    weighSteps("Moves the body", scan, [](int step, const Snapshot&) { return setPosition(scanId, Vec3(step + 1)); });
    weighSteps("Colours it", scan, [](int step, const Snapshot&) { return setColor(scanId, rgb(step)); });
    weighSteps("Moves a vertex", scan, onOneElement(ElementKind::Vertex, "translate", {{"offset", Vec3(0, 0, 0.01)}}));
    weighSteps("Pulls a face", scan, onOneElement(ElementKind::Face, "pushPull", {{"distance", 0.05}}));
    const NodePtr borer = share({.id = borerId, .name = "Drill", .recipe = {.stored = makeCylinder(3, 120, 32)}});
    weighSteps(
        "Moves a live drill",
        share({.id = 3, .recipe = {.operation = &operationNamed("difference")}, .children = {scan, borer}}),
        [](int step, const Snapshot&) { return setPosition(borerId, Vec3(35.0 * directionAt(0.3 * step), -60)); });
}

}  // namespace pinion::bench
