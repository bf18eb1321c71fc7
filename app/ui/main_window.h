#pragma once

#include <QWidget>

#include "app/document/workspace.h"
#include "app/ui/file_dialogs.h"
#include "app/widgets/theme.h"

class QStackedWidget;

namespace pinion {

class Actions;
class CutPanel;
class MessageCards;
class PartsTree;
class Viewport;

/// Lays out the panels round the viewport, and keeps the picture in step with the workspace.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    FileDialogs& files() { return files_; }
    Viewport& viewport() const { return *viewport_; }
    PartsTree& tree() const { return *tree_; }

    /// Of those of the nodes that are drawn.
    Box boundsOf(const Selection& nodes) const;
    void setTheme(const Theme& theme);
    void toggleCut();
    /// Backs out of one thing: running work, or else the cut plane, or else the selection.
    void escape();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makePartsPanel();
    QWidget* makeSidePanel();
    void addOverlays();
    void connectSelection();
    void refresh();
    void showScene();
    void showFailure(const QString& sentence);
    void openCut();
    void closeCut();

    Workspace workspace_;
    FileDialogs files_;
    Viewport* viewport_;
    PartsTree* tree_;
    Actions* actions_;
    MessageCards* messages_;
    QWidget* welcome_;
    QStackedWidget* sidePages_;
    CutPanel* cut_ = nullptr;
    Document shown_;
    bool discarding_ = false;
};

}  // namespace pinion
