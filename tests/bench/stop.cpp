#include <QTemporaryDir>
#include <thread>

#include "app/commands/file_commands.h"
#include "app/document/storage/document_format.h"
#include "app/operations/registry.h"
#include "app/script/script_session.h"
#include "modeler/analysis/interference.h"
#include "modeler/topology/edits.h"
#include "render/scene/cutaway.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/desk.h"
#include "tests/bench/models.h"
#include "tests/bench/race.h"

namespace pinion::bench {
namespace {

/// Runs it once to its end, and then ends its workspace at several moments on the way, as closing the window does.
void timeStopping(std::string_view name, const Command& command) {
    constexpr int moments = 6;
    const double whole = millisecondsFor([&] {
        Workspace workspace;
        workspace.submit(command);
        await(workspace);
    });
    double longest = 0;
    for (int moment = 0; moment < moments; ++moment) {
        auto workspace = std::make_unique<Workspace>();
        workspace->submit(command);
        std::this_thread::sleep_for(std::chrono::duration<double, std::milli>(whole * (moment + 0.2) / moments));
        longest = std::max(longest, millisecondsFor([&] { workspace.reset(); }));
    }
    fmt::print("{:<32}{:12.0f}{:22.0f}\n", name, whole, longest);
    std::fflush(stdout);
}

/// It starts from a document with the one part, and leaves none to be shown.
Command onPart(const NodePtr& part, const Command& command) {
    return {command.title, [=](Draft& draft) {
                draft.document.add(part);
                command.apply(draft);
                draft.document = {};
            }};
}

Command scripted(const NodePtr& part, const std::string& source) {
    return onPart(part, {"Script", [source](Draft& draft) {
                             ScriptSession().run({"", source}, [](const std::string&) {}, draft);
                         }});
}

}  // namespace

void timeStops() {
    const QTemporaryDir temporary;
    const std::filesystem::path folder = temporary.path().toStdString();
    const Body body = roughScan(500'000);
    const Body turned = transformed(body, Transform::rotation({1, 2, 3}, 5));
    const NodePtr scan = share({.id = 1, .name = "Scan", .recipe = {.stored = body}});
    fmt::print("\nStopping work on a scan of 500,000 triangles.\n{:<32}{:>12}{:>22}\n", "Milliseconds", "to its end",
               "longest wait to stop");
    timeStopping("Subtract a turned copy", {"Subtract", [&](Draft& draft) {
                                                draft.document.add(share({
                                                    .id = 3,
                                                    .recipe = {.operation = &operationNamed("difference")},
                                                    .children = {scan, share({.id = 2, .recipe = {.stored = turned}})},
                                                }));
                                            }});
    timeStopping("Interference with that", {"Interference", [&](Draft& draft) {
                                                findEncounters({{"Scan", body}, {"Copy", turned}}, draft.context);
                                            }});
    timeStopping("Section", {"Section", [items = std::vector{itemOf(body)}](Draft& draft) {
                                 SceneCutter().cut(items, {{Plane{{0, 0, 1}}}}, draft.context);
                             }});
    timeStopping("Save", onPart(scan, {"Save", [&](Draft& draft) {
                                           writeDocument({draft.document}, folder / "scan.pinion", draft.context);
                                       }}));
    timeStopping("Open", importFiles({folder / "scan.pinion"}));
    for (const std::string extension : {".stl", ".obj", ".3mf"}) {
        timeStopping("Export as " + extension, onPart(scan, exportFile({}, folder / ("scan" + extension))));
        timeStopping("Import that", importFiles({folder / ("scan" + extension)}));
    }
    timeStopping("Export a drawing", onPart(scan, exportDrawing(cameraNumber(1, {1000, 700}, itemOf(body).bounds()),
                                                                true, folder / "a.svg")));
    timeStopping("Hull", scripted(scan, "hull(document.part('Scan'))"));
    const NodePtr small = share({.id = 1, .name = "Scan", .recipe = {.stored = roughScan(5000)}});
    timeStopping("Hollow a scan of 5,000", scripted(small, "shell(document.part('Scan'), 2)"));
    timeStopping("A script of many booleans",
                 scripted(small,
                          "const ball = sphere({radius: 9, sides: 200});"
                          "for (let k = 1; k <= 40; ++k) xor(ball, ball.translate([k / 9, 0, 0]));"));
}

}  // namespace pinion::bench
