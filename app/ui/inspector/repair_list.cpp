#include "app/ui/inspector/repair_list.h"

#include "app/widgets/widgets.h"

namespace pinion::inspector {

RepairList::RepairList(QString name, std::function<void(Index)> visit)
    : name_(std::move(name)), visit_(std::move(visit)) {
    makeColumn(0, {}, this);
}

void RepairList::display(std::span<const Repair> repairs) {
    for (Index row = sizeOf(rows_); row < repairs.size(); ++row) {
        layout()->addWidget(
            rows_.emplace_back(new ListRow(name_ + QString::number(row), [this, row] { visit_(row); })));
    }
    for (const Index row : indicesOf(rows_)) {
        rows_[row]->setVisible(row < repairs.size());
        if (row < repairs.size()) {
            const Repair& repair = repairs[row];
            const bool isRemark = repair.defect.empty();
            rows_[row]->display({.icon = "warning",
                                 .tone = &Theme::warning,
                                 .name = isRemark ? tr("Note") : QString::fromStdString(repair.defect),
                                 .aside = isRemark ? QString::fromStdString(repair.sentence) : QString(),
                                 .inert = repair.places.empty()});
            rows_[row]->setToolTip(QString::fromStdString(repair.sentence) +
                                   (repair.places.size() > 1 ? tr(" Each click shows the next place.") : QString()));
        }
    }
}

}  // namespace pinion::inspector
