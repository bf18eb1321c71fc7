#include <QCoreApplication>
#include <QMouseEvent>
#include <ctime>

#include "app/commands/command_registry.h"
#include "app/commands/file_commands.h"
#include "app/commands/node_edits.h"
#include "app/commands/plane_commands.h"
#include "app/script/script_session.h"
#include "app/shell/actions.h"
#include "app/ui/files/files.h"
#include "app/ui/parts_tree.h"
#include "render/gl/headless.h"
#include "render/gl/image.h"
#include "render/viewport/viewport.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/desk.h"

namespace pinion::bench {
namespace {

/// Milliseconds of processor time.
struct StepCost {
    std::string step;
    double all = 0;
    double inWindow = 0;
};

double millisecondsOn(clockid_t clock) {
    timespec time{};
    clock_gettime(clock, &time);
    return (1e3 * static_cast<double>(time.tv_sec)) + (1e-6 * static_cast<double>(time.tv_nsec));
}

/// Works on a block of boxes, no two of them alike, and notes what each step costs.
class Crowd {
public:
    explicit Crowd(int count) : count_(count) {
        make();
        look();
        edit();
        exchange();
    }

    const std::vector<StepCost>& costs() const { return costs_; }

private:
    Workspace& workspace() { return desk_.workspace(); }
    Viewport& viewport() { return desk_.window().viewport(); }

    void time(std::string step, const std::function<void()>& work) {
        const double all = millisecondsOn(CLOCK_PROCESS_CPUTIME_ID);
        const double inWindow = millisecondsOn(CLOCK_THREAD_CPUTIME_ID);
        work();
        await(workspace());
        costs_.push_back({std::move(step), millisecondsOn(CLOCK_PROCESS_CPUTIME_ID) - all,
                          millisecondsOn(CLOCK_THREAD_CPUTIME_ID) - inWindow});
    }

    void timeCommand(std::string step, const Command& command) {
        time(std::move(step), [&] { workspace().submit(command); });
    }

    void timeAction(std::string step, const std::string& action) {
        time(std::move(step), [&] { desk_.window().actions().trigger(action); });
    }

    void undo() {
        workspace().undo();
        await(workspace());
    }

    void expectParts(int count) {
        if (std::ssize(workspace().document().parts()) != count) {
            throw Error("{} leaves {} parts, not {}.", costs_.back().step, workspace().document().parts().size(),
                        count);
        }
    }

    void drag(Qt::MouseButton button, const QPointF& from, const QPointF& to) {
        const auto send = [&](QEvent::Type type, const QPointF& at, Qt::MouseButton changed, Qt::MouseButtons held) {
            QMouseEvent event(type, at, at, changed, held, {});
            QCoreApplication::sendEvent(&viewport(), &event);
        };
        send(QEvent::MouseMove, from, Qt::NoButton, {});
        send(QEvent::MouseButtonPress, from, button, button);
        send(QEvent::MouseMove, to, Qt::NoButton, button);
        send(QEvent::MouseButtonRelease, to, button, {});
    }

    void make() {
        const std::string source = fmt::format(
            "const n = {}, side = Math.ceil(Math.cbrt(n));"
            "for (let k = 0; k < n; ++k) document.add(box([6, 6, 5 + k / n]).translate("
            "[k, k / side, k / side / side].map(x => 10 * (Math.floor(x) % side))));",
            count_);
        timeCommand("Make them by a script", {"Make", [&](Draft& draft) {
                                                  ScriptSession().run({"", source}, [](const std::string&) {}, draft);
                                              }});
        DocumentFile& file = desk_.window().files().document();
        time("Save", [&] { file.save(desk_.pathOf("crowd.pinion"), viewport().camera().viewpoint(), {}); });
        time("Open", [&] { file.open(desk_.pathOf("crowd.pinion")); });
        expectParts(count_);
    }

    void look() {
        const QRectF view = viewport().rect();
        time("Orbit, without drawing", [&] { drag(Qt::MiddleButton, view.center(), view.center() + QPointF(20, 9)); });
        Renderer renderer;
        const auto draw = [&] {
            renderImage(renderer, viewport().scene(), viewport().stage(), viewport().camera(), {.multisampled = false});
        };
        time("Draw the first frame", draw);
        time("Draw another", draw);
        time("Click one", [&] { drag(Qt::LeftButton, view.center(), view.center()); });
        workspace().select({});
        time("Select with a box", [&] { drag(Qt::LeftButton, view.bottomLeft() + QPointF(1, -1), view.topRight()); });
        workspace().select({});
        time("Select all in the tree", [&] { desk_.window().tree().selectAll(); });
        timeAction("Select all their faces", "mode.face");
        workspace().selectElements({});
        timeCommand("Show a section", changePlanes("Cut", {{.name = "Plane", .offset = 22}}));
        undo();
    }

    void edit() {
        const NodeId last = workspace().document().roots().back()->id;
        workspace().select({last});
        timeCommand("Move one", setPosition(last, {0, 0, 1}));
        timeAction("Add one", "cylinder");
        undo();
        timeAction("Select all", "selectAll");
        time("Move all", [&] { desk_.window().dispatcher().run(commandNamed("translate")); });
        timeAction("Hide all", "hide");
        time("Undo that", [&] { workspace().undo(); });
        timeAction("Duplicate all", "duplicate");
        expectParts(2 * count_);
        undo();
        timeAction("Group all", "group");
        timeCommand("Colour the group", setColor(workspace().selection().at(0), rgb(0x808080)));
        timeAction("Ungroup", "ungroup");
        timeAction("Delete all", "delete");
        expectParts(0);
        time("Undo that", [&] { workspace().undo(); });
        expectParts(count_);
    }

    void exchange() {
        timeCommand("Export their union as STL", exportFile({}, desk_.pathOf("crowd.stl")));
        timeCommand("Export as 3MF", exportFile({}, desk_.pathOf("crowd.3mf")));
        timeCommand("Import that", importFiles({desk_.pathOf("crowd.3mf")}));
        expectParts(2 * count_);
    }

    int count_;
    Desk desk_;
    std::vector<StepCost> costs_;
};

}  // namespace

void timeCrowds() {
    const HeadlessContext context;
    const std::vector<StepCost> few = Crowd(1000).costs();
    const std::vector<StepCost> many = Crowd(10'000).costs();
    fmt::print("\nMany bodies in the main window, in milliseconds of processor time.\n{:<32}{:>9}{:>9}{:>8}{:>24}\n",
               "Bodies", "1,000", "10,000", "growth", "on the window's thread");
    for (const Index k : indicesOf(many)) {
        fmt::print("{:<32}{:9.1f}{:9.1f}{:8.1f}{:24.1f}\n", many[k].step, few[k].all, many[k].all,
                   many[k].all / few[k].all, many[k].inWindow);
    }
}

}  // namespace pinion::bench
