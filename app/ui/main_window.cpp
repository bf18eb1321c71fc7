#include "app/ui/main_window.h"

#include <QAction>
#include <QGuiApplication>
#include <QSplitter>
#include <ranges>

#include "app/document/document_scene.h"
#include "app/shell/menus.h"
#include "app/ui/drawer.h"
#include "app/ui/examples.h"
#include "app/ui/features.h"
#include "app/ui/files/files.h"
#include "app/ui/message_cards.h"
#include "app/ui/parts_tree.h"
#include "app/ui/properties_panel.h"
#include "app/ui/side_panel.h"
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

QSplitter* makeSplitter(Qt::Orientation orientation, const char* name) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    return splitter;
}

}  // namespace

MainWindow::MainWindow()
    : viewport_(new Viewport(this)),
      actions_(std::make_unique<Actions>(*this)),
      tree_(new PartsTree(workspace_)),
      messages_(new MessageCards(*actions_)),
      side_(new SidePanel(*this)),
      drawer_(new Drawer),
      status_(new StatusBar(*this)),
      overlays_(new QGridLayout(viewport_)),
      bottomOverlays_(makeColumn(8)),
      partsSections_(makeColumn(0)) {
    overlays_->addLayout(bottomOverlays_, 0, 0, Qt::AlignHCenter | Qt::AlignBottom);
    setWindowIcon(themedIcon("pinion", &Theme::accent));
    resize(1366, 768);

    // The scene is brought up to date before any feature hears of a change.
    connect(&workspace_, &Workspace::changed, this, &MainWindow::refresh);
    connect(&workspace_, &Workspace::reported, this, &MainWindow::report);
    connect(tree_, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& position) { showContextMenu(*this, tree_->viewport()->mapToGlobal(position)); });
    files_ = new Files(*this);
    addOwnActions();
    addFeatures(*this, *files_);
    layOut();
    viewport_->setFocus();
    actions_->refresh();
    refresh();
}

// A field commits as it loses the focus, and the features and panels refer to the workspace, so they must go first.
MainWindow::~MainWindow() {
    workspace_.disconnect();
    dispatcher_.disconnect();
    disconnect(&side_->tabs(), &QTabWidget::currentChanged, side_, nullptr);
    viewport_->setFocus();
    sceneFilters_.clear();
    while (!features_->children().isEmpty()) {
        delete features_->children().back();
    }
    disconnect(drawer_, &Drawer::toggled, nullptr, nullptr);
    while (const auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

void MainWindow::addOwnActions() {
    actions_->add(
        {{"escape", "Cancel or Deselect", "Edit", 3, "Backs out of a tool, of work or of the selection.", "", "Esc"},
         [this] { escape(); }});
    actions_->add({{"rename", "Rename", "Edit", 4, "Names the selected part.", "", "F2", {ElementKind::Body}},
                   [this] { tree_->renameSelected(); },
                   [this] { return unlessSelected(workspace_.snapshot()); }});
    actions_->add({.listing = {"drawer", "Drawer", "View", 7, "Shows the history, the console and the operator log."},
                   .run = [this] { drawer_->setHidden(!drawer_->isHidden()); },
                   .checked = [this] { return !drawer_->isHidden(); }});
    actions_->add({.listing = {"fullScreen", "Full Screen", "View", 7, "Shows only the model, for a demonstration.",
                               "present", "F11"},
                   .run = [this] { setPresenting(!isPresenting()); },
                   .checked = [this] { return isPresenting(); }});
    actions_->action("fullScreen")->setIconText(tr("Full screen"));
    connect(drawer_, &Drawer::toggled, actions_.get(), &Actions::refresh);
    connect(drawer_, &Drawer::toggled, status_, &StatusBar::showDrawerOpen);
}

void MainWindow::layOut() {
    QSplitter* center = makeSplitter(Qt::Vertical, "drawerSplitter");
    center->addWidget(viewport_);
    center->addWidget(drawer_);
    center->setStretchFactor(0, 1);
    center->setSizes({500, 200});
    side_->setMinimumWidth(sideWidth);
    QSplitter* middle = makeSplitter(Qt::Horizontal, "panelSplitter");
    middle->addWidget(makePartsPanel());
    middle->addWidget(center);
    middle->addWidget(side_);
    middle->setStretchFactor(1, 1);
    middle->setSizes({treeWidth, width() - treeWidth - sideWidth - 2, sideWidth});

    QVBoxLayout* column = makeColumn(0, {}, this);
    column->addWidget(makeTopBar(*this));
    column->addWidget(makeDivider(Qt::Horizontal));
    column->addWidget(middle, 1);
    column->addWidget(makeDivider(Qt::Horizontal));
    column->addWidget(status_);

    surroundings_ = {middle->widget(0), side_, drawer_};
    for (int row = 0; row < column->count(); ++row) {
        surroundings_.append(column->itemAt(row)->widget());
    }
    surroundings_.removeOne(middle);

    welcome_ = makeWelcomeCard(*actions_);
    overlays_->setContentsMargins(16, 40, 16, 16);
    addOverlay(welcome_, Qt::AlignCenter);
    addOverlay(messages_, Qt::AlignHCenter | Qt::AlignBottom);
}

QWidget* MainWindow::makePartsPanel() {
    auto* panel = new QWidget;
    QHBoxLayout* header = makeRow(0, {8, 0, 0, 0});
    header->addWidget(makeLabel(tr("Parts"), "heading"), 1);
    header->addWidget(makeMenuButton(makeMenu(*actions_, "Add", panel), "plus", tr("Add a part")));
    panel->setMinimumWidth(treeWidth);
    QVBoxLayout* column = makeColumn(4, {6, 3, 6, 6}, panel);
    column->addLayout(header);
    column->addWidget(tree_, 1);
    column->addLayout(partsSections_);
    column->addWidget(makeExampleList(*actions_));
    return panel;
}

void MainWindow::refresh() {
    const Document& document = workspace_.document();
    const Document before = std::exchange(shown_, document);
    const Box oldBounds = viewport_->scene().solidBounds();
    viewport_->setUnit(QString::fromStdString(std::string(document.unit().symbol)), document.unit().millimeters);
    refreshScene();

    // The camera moves by itself only for a part that is new, larger or elsewhere, and would otherwise go unseen.
    if (document == before) {
        return;
    }
    const Box bounds = viewport_->scene().solidBounds();
    if (before.roots().empty()) {
        viewport_->frame(viewport_->scene().bounds());
    } else if (QGuiApplication::mouseButtons() == Qt::NoButton && !viewport_->isInteracting() &&
               document.parts().size() >= before.parts().size() && !bounds.empty() &&
               (glm::length(bounds.size()) > 1.01 * glm::length(oldBounds.size()) ||
                (!oldBounds.empty() && viewport_->camera().showsWell(oldBounds) && !oldBounds.contains(bounds)))) {
        viewport_->reveal(bounds);
    }
}

void MainWindow::refreshScene() {
    const Selection tinted = workspace_.elements().items.empty() ? workspace_.selection() : Selection();
    Scene scene{.items = sceneItemsOf(workspace_.expectedDocument(), tinted, workspace_.presentations()),
                .colors = Theme::current().scene};
    for (const auto& filter : sceneFilters_) {
        filter(scene);
    }
    if (welcome_ != nullptr) {
        welcome_->setVisible(workspace_.document().roots().empty() && scene.items.empty() && !workspace_.busy() &&
                             !viewport_->isInteracting());
    }
    viewport_->setScene(std::move(scene));
}

void MainWindow::report(const std::vector<Message>& messages) {
    messages_->display(messages);
}

void MainWindow::startDocument(Command command) {
    files_->start(std::move(command));
}

void MainWindow::setHint(const QString& hint) {
    status_->setHint(hint);
}

void MainWindow::describeInstead(std::optional<StatusFigures> figures) {
    status_->describeInstead(std::move(figures));
}

void MainWindow::addTab(const QString& title, QWidget* page) {
    side_->tabs().addTab(page, title);
}

void MainWindow::showTab(QWidget* page) {
    side_->tabs().setCurrentWidget(page);
}

void MainWindow::watchTab(QWidget* page, std::function<void(bool inUse)> watcher) {
    connect(side_, &SidePanel::tabInUseChanged, features_.get(),
            [page, watcher = std::move(watcher)](const QWidget* inUse) { watcher(inUse == page); });
}

void MainWindow::addPropertiesSection(QWidget* section) {
    side_->properties().addSection(section);
}

void MainWindow::setToolPanel(QWidget* panel) {
    viewport_->setFocus();
    side_->setToolPanel(panel);
    refresh();
}

void MainWindow::addPartsSection(QWidget* section) {
    partsSections_->addWidget(section);
}

void MainWindow::addDrawerPage(const QString& title, QWidget* page) {
    drawer_->addTab(page, title);
}

void MainWindow::showDrawerPage(QWidget* page) {
    drawer_->showPage(page);
}

void MainWindow::addOverlay(QWidget* overlay, Qt::Alignment alignment) {
    if (alignment == (Qt::AlignHCenter | Qt::AlignBottom)) {
        bottomOverlays_->insertWidget(0, overlay, 0, Qt::AlignHCenter);
    } else {
        overlays_->addWidget(overlay, 0, 0, alignment);
    }
}

void MainWindow::addEscapeHandler(std::function<bool()> handler) {
    escapeHandlers_.push_back(std::move(handler));
}

void MainWindow::addSceneFilter(std::function<void(Scene&)> filter) {
    sceneFilters_.push_back(std::move(filter));
}

void MainWindow::setPresenting(bool presenting) {
    for (QWidget* widget : std::exchange(putAway_, {})) {
        widget->show();
    }
    for (QWidget* widget : std::as_const(surroundings_)) {
        if (presenting && !widget->isHidden()) {
            putAway_.append(widget);
            widget->hide();
        }
    }
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
}

void MainWindow::escape() {
    if (isPresenting() && QGuiApplication::mouseButtons() == Qt::NoButton) {
        setPresenting(false);
        return;
    }
    if (std::ranges::any_of(std::views::reverse(escapeHandlers_), [](const auto& handler) { return handler(); })) {
        return;
    }
    if (workspace_.busy()) {
        workspace_.cancel();
    } else {
        workspace_.select({});
        report({});
    }
}

}  // namespace pinion
