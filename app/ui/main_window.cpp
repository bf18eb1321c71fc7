#include "app/ui/main_window.h"

#include <QCloseEvent>
#include <QDropEvent>
#include <QMimeData>
#include <QSplitter>
#include <QStackedWidget>

#include "app/commands/apply_operation.h"
#include "app/document/document_scene.h"
#include "app/operations/registry.h"
#include "app/ui/actions.h"
#include "app/ui/cut_panel.h"
#include "app/ui/message_cards.h"
#include "app/ui/parts_tree.h"
#include "app/ui/properties_panel.h"
#include "app/ui/status_bar.h"
#include "app/ui/top_bar.h"
#include "app/ui/welcome_card.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

constexpr int treeWidth = 159;
constexpr int sideWidth = 231;

QStringList localFilesIn(const QMimeData& dropped) {
    QStringList files;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile()) {
            files.append(url.toLocalFile());
        }
    }
    return files;
}

}  // namespace

MainWindow::MainWindow()
    : files_(workspace_, *this),
      viewport_(new Viewport(this)),
      tree_(new PartsTree(workspace_)),
      actions_(new Actions(*this)),
      messages_(new MessageCards),
      welcome_(makeWelcomeCard(*actions_)),
      sidePages_(new QStackedWidget) {
    setWindowTitle("Pinion");
    setWindowIcon(themedIcon("pinion", &Theme::accent));
    setAcceptDrops(true);
    resize(1366, 768);

    auto* middle = new QSplitter;
    middle->setHandleWidth(1);
    middle->setChildrenCollapsible(false);
    middle->addWidget(makePartsPanel());
    middle->addWidget(viewport_);
    middle->addWidget(makeSidePanel());
    middle->setStretchFactor(1, 1);
    middle->setSizes({treeWidth, width() - treeWidth - sideWidth - 2, sideWidth});

    QVBoxLayout* column = makeColumn(0, {}, this);
    column->addWidget(makeTopBar(*actions_));
    column->addWidget(makeDivider(Qt::Horizontal));
    column->addWidget(middle, 1);
    column->addWidget(makeDivider(Qt::Horizontal));
    column->addWidget(new StatusBar(workspace_));

    addOverlays();
    connectSelection();
    connect(&workspace_, &Workspace::changed, this, &MainWindow::refresh);
    connect(&workspace_, &Workspace::reported, messages_, &MessageCards::display);
    viewport_->setFocus();
    refresh();
}

// The panels refer to the workspace, and a field commits as it loses the focus, so they must go first.
MainWindow::~MainWindow() {
    workspace_.disconnect();
    viewport_->setFocus();
    while (const auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

QWidget* MainWindow::makePartsPanel() {
    QHBoxLayout* header = makeRow(0, {8, 0, 0, 0});
    header->addWidget(makeLabel(tr("Parts"), "heading"), 1);
    header->addWidget(makeMenuButton(actions_->menu("Add"), "plus", tr("Add a part")));
    auto* panel = new QWidget;
    panel->setMinimumWidth(treeWidth);
    QVBoxLayout* column = makeColumn(4, {6, 3, 6, 6}, panel);
    column->addLayout(header);
    column->addWidget(tree_);
    return panel;
}

QWidget* MainWindow::makeSidePanel() {
    auto* properties = new PropertiesPanel(workspace_);
    connect(properties, &PropertiesPanel::refused, this, &MainWindow::showFailure);
    sidePages_->addWidget(properties);

    QLabel* title = makeLabel(tr("Properties"), "heading");
    title->setFixedHeight(34);
    QVBoxLayout* header = makeColumn(0, {12, 0, 12, 6});
    header->addWidget(title);
    header->addWidget(makeDivider(Qt::Horizontal));
    auto* panel = new QWidget;
    panel->setMinimumWidth(sideWidth);
    QVBoxLayout* column = makeColumn(0, {}, panel);
    column->addLayout(header);
    column->addWidget(sidePages_, 1);
    return panel;
}

void MainWindow::addOverlays() {
    auto* overlays = new QGridLayout(viewport_);
    overlays->setContentsMargins(16, 16, 16, 16);
    overlays->addWidget(welcome_, 0, 0, Qt::AlignCenter);
    overlays->addWidget(messages_, 0, 0, Qt::AlignHCenter | Qt::AlignBottom);
}

void MainWindow::connectSelection() {
    connect(viewport_, &Viewport::clicked, this, [this](NodeId id, Qt::KeyboardModifiers modifiers) {
        const bool toggles = modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
        Selection selection = toggles ? workspace_.selection() : Selection();
        if (std::erase(selection, id) == 0) {
            selection.push_back(id);
        }
        workspace_.select(selection);
    });
    connect(viewport_, &Viewport::menuRequested, this, [this](NodeId id, const QPoint& position) {
        if (std::ranges::count(workspace_.selection(), id) == 0) {
            workspace_.select({id});
        }
        actions_->showContextMenu(position);
    });
    connect(tree_, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& position) { actions_->showContextMenu(tree_->viewport()->mapToGlobal(position)); });
}

void MainWindow::refresh() {
    const Document& document = workspace_.document();
    const Document before = std::exchange(shown_, document);
    const Selection selected = idsOf(document.partsOf(workspace_.selection()));
    if (cut_ != nullptr && document != before) {
        closeCut();
    } else if (cut_ != nullptr && !selected.empty() && selected != cut_->parts()) {
        closeCut();
        openCut();
    }
    const Box oldBounds = viewport_->scene().solidBounds();
    showScene();
    welcome_->setVisible(document.parts().empty() && !workspace_.busy());

    // The camera moves by itself only for a part that is new and would otherwise go unseen.
    if (before.parts().empty() && document != before) {
        viewport_->frame(viewport_->scene().bounds());
    } else if (const Box bounds = viewport_->scene().solidBounds();
               document.parts().size() >= before.parts().size() && !bounds.empty() &&
               glm::length(bounds.size()) > 1.01 * glm::length(oldBounds.size())) {
        viewport_->reveal(bounds);
    }
}

void MainWindow::showScene() {
    // The cut plane's line reads best on untinted parts.
    const Selection marked = cut_ != nullptr ? Selection() : workspace_.selection();
    viewport_->setScene({.items = sceneItemsOf(workspace_.document(), marked, workspace_.presentations()),
                         .sheet = cut_ != nullptr ? std::optional(cut_->sheet()) : std::nullopt,
                         .colors = Theme::current().scene});
}

void MainWindow::showFailure(const QString& sentence) {
    messages_->display({{Severity::Failure, sentence.toStdString()}});
}

Box MainWindow::boundsOf(const Selection& nodes) const {
    Box bounds;
    for (const SceneItem& item : viewport_->scene().items) {
        if (std::ranges::count(nodes, item.id) > 0) {
            bounds.add(item.bounds());
        }
    }
    return bounds;
}

void MainWindow::setTheme(const Theme& theme) {
    theme.apply();
    showScene();
}

void MainWindow::toggleCut() {
    if (cut_ != nullptr) {
        closeCut();
    } else {
        openCut();
    }
}

void MainWindow::openCut() {
    try {
        const Selection parts =
            idsOf(operandsFor(operationNamed("cut"), workspace_.document(), workspace_.selection()));
        const Box bounds = boundsOf(parts);
        if (bounds.empty()) {
            throw Error("Nothing to cut: {} is hidden or empty.", workspace_.document().node(parts.front())->name);
        }
        cut_ = new CutPanel(workspace_, parts, bounds);
        sidePages_->setCurrentIndex(sidePages_->addWidget(cut_));
        connect(cut_, &CutPanel::planeChanged, this, &MainWindow::showScene);
        connect(cut_, &CutPanel::planeChanged, messages_, [this] { messages_->display({}); });
        connect(cut_, &CutPanel::refused, this, &MainWindow::showFailure);
        connect(cut_, &CutPanel::finished, this, &MainWindow::closeCut);
        messages_->display({});
        showScene();
    } catch (const Error& error) {
        showFailure(error.what());
    }
    actions_->action("cut")->setChecked(cut_ != nullptr);
}

void MainWindow::closeCut() {
    CutPanel* panel = std::exchange(cut_, nullptr);
    panel->disconnect();
    viewport_->setFocus();
    sidePages_->removeWidget(panel);
    panel->deleteLater();
    actions_->action("cut")->setChecked(false);
    showScene();
}

void MainWindow::escape() {
    if (workspace_.busy()) {
        workspace_.cancel();
    } else if (cut_ != nullptr) {
        closeCut();
    } else {
        workspace_.select({});
        messages_->display({});
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (workspace_.hasUnexportedWork() && !discarding_) {
        event->ignore();
        files_.askToDiscard([this] {
            discarding_ = true;
            close();
        });
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFilesIn(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.open(localFilesIn(*event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

}  // namespace pinion
