#pragma once

#include <QTemporaryDir>

#include "app/ui/main_window.h"

namespace pinion::bench {

/// Handles events until the workspace is idle. Throws Error if its work reports a failure.
void await(Workspace& workspace);

/// A main window on no display, where all but the drawing of the scene works, and a folder for its files.
class Desk {
public:
    Desk();

    MainWindow& window() { return window_; }
    Workspace& workspace() { return window_.workspace(); }
    std::filesystem::path pathOf(const QString& file) const { return folder_.filePath(file).toStdString(); }

private:
    QTemporaryDir folder_;
    MainWindow window_;
};

}  // namespace pinion::bench
