#pragma once

#include <QWidget>

#include "app/ui/inspector/list_row.h"
#include "modeler/boolean/import/repair_report.h"

namespace pinion::inspector {

/// A row for each kind of defect that a mesh had.
class RepairList : public QWidget {
public:
    /// A click on a row passes its number to `visit`. The rows are named `name` and their number.
    RepairList(QString name, std::function<void(Index repair)> visit);

    void display(std::span<const Repair> repairs);

private:
    QString name_;
    std::function<void(Index)> visit_;
    std::vector<ListRow*> rows_;
};

}  // namespace pinion::inspector
