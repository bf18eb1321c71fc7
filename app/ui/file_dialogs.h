#pragma once

#include <QStringList>
#include <functional>

#include "app/document/workspace.h"

class QWidget;

namespace pinion {

/// Asks which files to open or write, in any format of the table, and submits the command. It remembers the folder.
class FileDialogs {
public:
    FileDialogs(Workspace& workspace, QWidget& window) : workspace_(workspace), window_(window) {}

    void open(const QStringList& paths);
    void askToOpen();
    /// An empty selection stands for everything.
    void askToExport(const Selection& selection);
    /// Offers to export everything instead.
    void askToDiscard(std::function<void()> onDiscard);

    /// Such as "STL or OFF".
    static QString formatNames();

private:
    Workspace& workspace_;
    QWidget& window_;
    QString folder_;
};

}  // namespace pinion
