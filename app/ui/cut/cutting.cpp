#include <QAction>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/cut/cut_panel.h"
#include "app/ui/cut/cut_tool.h"
#include "app/ui/cut/plane_list.h"
#include "app/ui/cut/section_bar.h"
#include "app/ui/cut/section_card.h"
#include "app/ui/cut/section_export.h"
#include "app/ui/features.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

constexpr const char* sectionMenu = "View/Section";

void addSectionActions(Shell& shell, SectionView& view) {
    const auto unlessOn = [&view] { return unlessSectionShown(view); };
    const auto addSwitch = [&](bool SectionView::Display::* member, Listing listing) {
        shell.actions().add({std::move(listing), [&view, member] { view.set(member, !(view.display().*member)); },
                             unlessOn, [&view, member] { return view.display().*member; }});
    };
    addSwitch(&SectionView::Display::veiled,
              {"ghostRemoved", "Ghost the Removed Side", sectionMenu, 7, "Shows faintly what the planes take away."});
    addSwitch(&SectionView::Display::labeled, {"labelSection", "Label Sides and Angles", sectionMenu, 7,
                                               "Writes a simple section's sides and angles on it.", "lesson"});
    addSwitch(&SectionView::Display::concealed,
              {"concealSection", "Hide the Section", sectionMenu, 7,
               "Shows only the plane, so that a class can guess the section. Again reveals it.", "lesson reveal quiz",
               "Shift+C"});
    shell.actions().add(
        {{"playSection", "Play", sectionMenu, 8, "Sweeps the plane to and fro.", "animate section", "Space"},
         [&view] { view.setPlaying(!view.isPlaying()); },
         unlessOn,
         [&view] { return view.isPlaying(); }});
    shell.actions().add(
        {{"faceSection", "Look at the Section", sectionMenu, 8, "Turns the view square on to the plane."},
         [&] { shell.viewport().turnTo(view.active().plane().normal); },
         unlessOn});
    shell.actions().add({{"endSection", "End the Section View", sectionMenu, 8, "Hides every plane, and keeps it."},
                         [&view] { view.hideAll(); },
                         unlessOn});
    shell.actions().action("concealSection")->setIcon(themedIcon("hidden"));
    shell.actions().action("endSection")->setIcon(themedIcon("close", &Theme::muted));
    QObject::connect(&view, &SectionView::changed, &shell.actions(), &Actions::refresh);
}

/// In full screen there is no side panel, so the flat section floats beside the model.
void addFloatingSection(Shell& shell, SectionView& view) {
    auto* card = asCard(new QFrame);
    card->setFixedSize(340, 480);
    makeColumn(0, {16, 4, 16, 14}, card)->addWidget(makeSectionCard(shell, view));
    shell.addOverlay(card, Qt::AlignRight | Qt::AlignVCenter);
    const QAction* fullScreen = shell.actions().action("fullScreen");
    const auto follow = [card, fullScreen, &view] { card->setVisible(fullScreen->isChecked() && view.isOn()); };
    QObject::connect(fullScreen, &QAction::toggled, &view, follow);
    QObject::connect(&view, &SectionView::changed, card, follow);
    follow();
}

}  // namespace

void addCutting(Shell& shell, Files& files) {
    auto* view = new SectionView(shell);
    // Once there is nothing else to back out of.
    shell.addEscapeHandler([&shell, view] {
        const bool ends = view->isOn() && !shell.viewport().isInteracting() && !shell.workspace().busy() &&
                          shell.workspace().selection().empty();
        if (ends) {
            view->hideAll();
        }
        return ends;
    });
    auto* tool = new CutTool(shell, *view, makeCutPanel);
    addSectionActions(shell, *view);
    addSectionExports(shell, files, *view);
    shell.addPartsSection(makePlaneList(shell, *view, *tool));
    shell.addOverlay(makeSectionBar(shell, *view), Qt::AlignHCenter | Qt::AlignBottom);
    addFloatingSection(shell, *view);
}

}  // namespace pinion
