#include <QMenu>
#include <QScrollArea>
#include <QStackedWidget>

#include "app/commands/file_commands.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "app/ui/files/file_dialogs.h"
#include "app/ui/inspector/file_view.h"
#include "app/ui/inspector/overlays.h"
#include "app/ui/inspector/tab_parts.h"
#include "app/widgets/widgets.h"

namespace pinion::inspector {
namespace {

void compareWithFile(Shell& shell, Inspector& inspector) {
    askForFilesToRead(shell.widget(), Inspector::tr("Compare With"), {},
                      [&inspector](const Paths& paths) { inspector.compareWith(paths.front()); });
}

/// The second of two selected bodies against the first.
void compareOperands(Inspector& inspector) {
    inspector.change(&Viewing::shown, Combination::A);
    inspector.compareWith(inspector.specimen()->b);
}

void fillCompareMenu(QMenu& menu, Shell& shell, Inspector& inspector) {
    constexpr int mostParts = 16;
    menu.clear();
    const Specimen& specimen = *inspector.specimen();
    const auto labelOf = [&menu](const std::string& name) {
        return menu.fontMetrics().elidedText(QString::fromStdString(name), Qt::ElideRight, 160).replace('&', "&&");
    };
    if (specimen.isPair() && !specimen.isLive()) {
        menu.addAction(Inspector::tr("%1 against %2").arg(labelOf(specimen.b.name), labelOf(specimen.a.name)),
                       [&inspector] { compareOperands(inspector); });
        menu.addSeparator();
    }
    const QString shown = specimen.isPair() ? nameOf(inspector.viewing().shown) : labelOf(specimen.a.name);
    const auto offer = [&](const Operand& other) {
        menu.addAction(Inspector::tr("%1 against %2").arg(labelOf(other.name), shown),
                       [&inspector, other] { inspector.compareWith(other); });
    };
    if (specimen.isPair()) {
        offer(specimen.a);
        offer(specimen.b);
    }
    for (const NodePtr& part : shell.workspace().document().parts()) {
        if (std::ranges::count(specimen.parts, part->id) == 0 && menu.actions().size() < mostParts) {
            offer(Operand::of({part}, shell.workspace()));
        }
    }
    menu.addAction(Inspector::tr("A file against %1…").arg(shown), [&] { compareWithFile(shell, inspector); });
}

QWidget* makeCompareBar(Shell& shell, Inspector& inspector) {
    auto* bar = withRole(new QFrame, "footer");
    auto* menu = new QMenu(bar);
    QObject::connect(menu, &QMenu::aboutToShow, menu,
                     [menu, &shell, &inspector] { fillCompareMenu(*menu, shell, inspector); });
    QToolButton* button = makeDropDown(menu);
    button->setText(Inspector::tr("Compare"));
    button->setObjectName(button->text());
    button->setToolTip(Inspector::tr("Shows what another part, or a file, adds to this and what it lacks."));
    QPushButton* end =
        makeButton(Inspector::tr("End comparison"), [&inspector] { inspector.endComparison(); }, "small");
    QHBoxLayout* row = makeRow(8, {6, 4, 12, 4}, bar);
    QPushButton* raw =
        makeButton(Inspector::tr("Inspect a file…"), [&shell] { shell.actions().trigger("inspectFile"); }, "small");
    raw->setToolTip(Inspector::tr("Shows a mesh file as it is, before any mending."));
    row->addWidget(button);
    row->addStretch();
    row->addWidget(end);
    row->addWidget(raw);
    const auto refresh = [button, end, raw, &inspector] {
        button->setVisible(inspector.study() != nullptr);
        end->setVisible(inspector.isComparing());
        raw->setVisible(!inspector.isComparing());
    };
    QObject::connect(&inspector, &Inspector::changed, bar, refresh);
    refresh();
    return bar;
}

/// With nothing selected, the part that is meant is the only one, or else the first that is no solid.
void selectIfObvious(Workspace& workspace) {
    const Selection parts = idsOf(workspace.document().visibleParts());
    const auto meant = std::ranges::find_if(
        parts, [&](NodeId id) { return parts.size() == 1 || !workspace.presentations().at(id)->valid; });
    if (workspace.selection().empty() && meant != parts.end()) {
        workspace.select({*meant});
    }
}

QString adviceFor(const Inspector& inspector) {
    if (inspector.specimen() == nullptr) {
        return Inspector::tr(
            "Select a live boolean, or any two bodies, to see every way of combining them and how it is done.\n\n"
            "Select one body to check its health, or to compare it with another.");
    }
    return inspector.failure().isEmpty() ? Inspector::tr("Inspecting…") : inspector.failure();
}

QWidget* makeInspectorPage(Shell& shell, Inspector& inspector) {
    auto* content = new QWidget;
    QVBoxLayout* lists = makeColumn(0, {6, 12, 6, 4}, content);
    lists->addWidget(makeResultTable(shell.workspace(), inspector));
    lists->addWidget(makePairControls(shell, inspector));
    lists->addWidget(makeEmptyNote(inspector));
    lists->addWidget(makeHealthList(shell.workspace(), inspector));
    lists->addStretch();
    QScrollArea* area = makeScrolling(content);
    QLabel* advice = makeParagraph({});
    advice->setObjectName("inspectorAdvice");
    advice->setMargin(12);
    advice->setAlignment(Qt::AlignTop);
    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(0, {}, page);
    column->addWidget(advice, 1);
    column->addWidget(area, 1);
    column->addWidget(makeCompareBar(shell, inspector));
    QObject::connect(&inspector, &Inspector::changed, page, [advice, area, &inspector] {
        advice->setText(adviceFor(inspector));
        advice->setVisible(inspector.study() == nullptr);
        area->setVisible(inspector.study() != nullptr);
    });
    return page;
}

/// The inspector's own page, or that of a file while one is open.
QWidget* makeInspectorPages(Shell& shell, Inspector& inspector, FileView& file) {
    auto* pages = new QStackedWidget;
    pages->addWidget(makeInspectorPage(shell, inspector));
    pages->addWidget(makeFilePage(file, [&shell, &file] { shell.workspace().submit(importFiles({file.path()})); }));
    shell.addTab(QObject::tr("Inspector"), pages);
    const auto inUse = std::make_shared<bool>();
    const auto follow = [pages, inUse, &inspector, &file] {
        pages->setCurrentIndex(file.isOpen() ? 1 : 0);
        inspector.setInUse(*inUse && !file.isOpen());
    };
    QObject::connect(&file, &FileView::changed, pages, follow);
    shell.watchTab(pages, [inUse, follow, &file](bool now) {
        *inUse = now;
        follow();
        file.setInUse(now);
    });
    return pages;
}

Obstacle unlessMended(const Workspace& workspace) {
    const std::vector<NodePtr> parts = workspace.document().partsOf(workspace.selection());
    const bool isMended =
        parts.size() == 1 && parts.front()->recipe.stored.isBody() && !parts.front()->recipe.stored.repairs().empty();
    return isMended ? std::nullopt : refusal("Select one part that was mended when it was imported.");
}

void showFirstRepair(Inspector& inspector) {
    const std::span<const Repair> repairs = inspector.repairs();
    const auto placed = std::ranges::find_if(repairs, [](const Repair& repair) { return !repair.places.empty(); });
    inspector.visitRepair(static_cast<Index>(placed - repairs.begin()));
}

}  // namespace
}  // namespace pinion::inspector

namespace pinion {

void addInspectorTab(Shell& shell) {
    auto* model = new inspector::Inspector(shell);
    inspector::addPointing(shell, *model);
    auto* file = new inspector::FileView(shell);
    QWidget* page = inspector::makeInspectorPages(shell, *model, *file);
    shell.addOverlay(inspector::makeKeyList(shell, *model), Qt::AlignLeft | Qt::AlignTop);
    shell.addOverlay(inspector::makeStepBar(*model), Qt::AlignHCenter | Qt::AlignBottom);
    const auto open = [&shell, page, file] {
        if (file->isOpen()) {
            file->close();
        }
        inspector::selectIfObvious(shell.workspace());
        shell.showTab(page);
    };
    shell.actions().add(
        {{"inspector", "Inspector", "View", 7, "Shows how the selected boolean is made, and checks a body's health.",
          "BIN facets tags piercing valid slivers contacts", "B"},
         open});
    shell.actions().add({{"showRepairs", "Show Repairs", "View", 7,
                          "Marks what import had to mend in the selected part.", "mended holes defects"},
                         [model, open] {
                             open();
                             inspector::showFirstRepair(*model);
                         },
                         [&shell] { return inspector::unlessMended(shell.workspace()); }});
    shell.actions().add(
        {{"inspectFile", "Inspect File…", "File", 4,
          "Shows a mesh file as it is: its own faces, numbers and defects. It follows changes to the file.",
          "raw debug triangles indices watch"},
         [&shell, page, file] {
             askForFilesToRead(shell.widget(), QObject::tr("Inspect File"), {},
                               [&shell, page, file](const Paths& paths) {
                                   shell.report({});
                                   file->open(paths.front());
                                   shell.showTab(page);
                               });
         }});
    shell.actions().add({{"compareBodies", "Compare", "View", 7,
                          "Shows what the second selected body, or else a file, adds to the first and what it lacks.",
                          "diff extra missing"},
                         [&shell, model, open] {
                             open();
                             const inspector::Specimen* specimen = model->specimen();
                             specimen != nullptr && specimen->isPair() && !specimen->isLive()
                                 ? inspector::compareOperands(*model)
                                 : inspector::compareWithFile(shell, *model);
                         },
                         [&shell] { return unlessSelected(shell.workspace().snapshot()); }});
}

}  // namespace pinion
