#pragma once

#include <QWidget>

#include "app/commands/dispatcher.h"
#include "app/shell/shell.h"

class QGridLayout;
class QVBoxLayout;

namespace pinion {

class Drawer;
class Files;
class MessageCards;
class PartsTree;
class SidePanel;
class StatusBar;

/// Lays out the panels round the viewport, and keeps the picture in step with the workspace.
class MainWindow : public QWidget, public Shell {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Files& files() const { return *files_; }
    PartsTree& tree() const { return *tree_; }

    Workspace& workspace() override { return workspace_; }
    Dispatcher& dispatcher() override { return dispatcher_; }
    Actions& actions() override { return *actions_; }
    Viewport& viewport() override { return *viewport_; }
    QWidget& widget() override { return *this; }
    QObject& features() override { return *features_; }
    void report(const std::vector<Message>& messages) override;
    void startDocument(Command command) override;
    void setHint(const QString& hint) override;
    void describeInstead(std::optional<StatusFigures> figures) override;
    void addTab(const QString& title, QWidget* page) override;
    void showTab(QWidget* page) override;
    void watchTab(QWidget* page, std::function<void(bool inUse)> watcher) override;
    void addPropertiesSection(QWidget* section) override;
    void setToolPanel(QWidget* panel) override;
    void addPartsSection(QWidget* section) override;
    void addDrawerPage(const QString& title, QWidget* page) override;
    void showDrawerPage(QWidget* page) override;
    void addOverlay(QWidget* overlay, Qt::Alignment alignment) override;
    bool isPresenting() const override { return !putAway_.isEmpty(); }
    void addEscapeHandler(std::function<bool()> handler) override;
    void addSceneFilter(std::function<void(Scene&)> filter) override;
    void refreshScene() override;

private:
    void addOwnActions();
    void layOut();
    QWidget* makePartsPanel();
    void refresh();
    void setPresenting(bool presenting);
    /// Backs out of one thing: full screen, or else a tool, or else running work, or else the selection.
    void escape();

    Workspace workspace_;
    Dispatcher dispatcher_{workspace_};
    Viewport* viewport_;
    std::unique_ptr<Actions> actions_;
    PartsTree* tree_;
    MessageCards* messages_;
    SidePanel* side_;
    Drawer* drawer_;
    StatusBar* status_;
    QGridLayout* overlays_;
    QVBoxLayout* bottomOverlays_;  ///< They stack, so that a message covers no hint.
    QVBoxLayout* partsSections_;
    QList<QWidget*> surroundings_;  ///< All that is round the viewport.
    QList<QWidget*> putAway_;       ///< Those of them that full screen has hidden.
    Files* files_ = nullptr;
    QWidget* welcome_ = nullptr;
    std::unique_ptr<QObject> features_ = std::make_unique<QObject>();
    std::vector<std::function<bool()>> escapeHandlers_;
    std::vector<std::function<void(Scene&)>> sceneFilters_;
    Document shown_;
};

}  // namespace pinion
