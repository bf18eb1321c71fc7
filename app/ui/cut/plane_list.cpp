#include "app/ui/cut/plane_list.h"

#include <QAction>
#include <QLineEdit>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/cut/cut_tool.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

/// Like a row of the parts tree: a click edits the plane, its eye hides it, and a double-click names it.
class PlaneRow : public QWidget {
public:
    PlaneRow(SectionView& view, CutTool& tool, std::size_t place) : view_(view), tool_(tool), place_(place) {
        setObjectName(QString("plane%1").arg(place + 1));
        setFixedHeight(28);
        setAttribute(Qt::WA_Hover);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::current();
        const CutPlane& plane = view_.planes().at(place_);
        const bool edited = tool_.isOpen() && view_.activePlace() == place_;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        if (edited || underMouse()) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(edited ? theme.selected : theme.field);
            painter.drawRoundedRect(rect(), 6, 6);
        }
        paintIcon(painter, plane.hidden ? "hidden" : "shown", eye(), edited ? theme.accent : theme.muted);
        painter.setOpacity(plane.hidden ? 0.5 : 1);
        paintIcon(painter, "plane", QRect(15, 6, 16, 16), theme.accent);
        painter.setPen(theme.text);
        painter.drawText(
            nameArea(), Qt::AlignVCenter | Qt::TextSingleLine,
            fontMetrics().elidedText(QString::fromStdString(plane.name), Qt::ElideMiddle, nameArea().width()));
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (event->button() != Qt::LeftButton) {
            return;
        }
        if (event->pos().x() < eye().left() - 2) {
            tool_.edit(place_);
        } else {
            change("Hide or Show Plane", [](CutPlane& plane) { plane.hidden = !plane.hidden; });
        }
    }

    void mouseDoubleClickEvent(QMouseEvent* event) override {
        event->pos().x() < eye().left() - 2 ? rename() : mousePressEvent(event);
    }

    void contextMenuEvent(QContextMenuEvent* event) override {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(tr("Rename"), this, [this] { rename(); });
        menu->addAction(themedIcon("delete"), tr("Delete"), this, [this] { view_.remove(place_); });
        menu->popup(event->globalPos());
    }

private:
    QRect eye() const { return {width() - 22, 6, 16, 16}; }
    QRect nameArea() const { return rect().adjusted(36, 0, -24, 0); }

    void change(const std::string& title, const std::function<void(CutPlane&)>& edit) {
        if (std::vector<CutPlane> planes = view_.planes(); place_ < planes.size()) {
            edit(planes[place_]);
            view_.change(title, std::move(planes));
        }
    }

    void rename() {
        auto* field = new QLineEdit(QString::fromStdString(view_.planes().at(place_).name), this);
        field->setGeometry(nameArea().adjusted(-3, 0, 24, 0));
        field->selectAll();
        field->show();
        field->setFocus();
        connect(field, &QLineEdit::editingFinished, this, [this, field] {
            field->deleteLater();
            if (const std::string name = field->text().trimmed().toStdString(); !name.empty()) {
                change("Rename Plane", [&name](CutPlane& plane) { plane.name = name; });
            }
        });
    }

    SectionView& view_;
    CutTool& tool_;
    std::size_t place_;
};

}  // namespace

QWidget* makePlaneList(Shell& shell, SectionView& view, CutTool& tool) {
    auto* list = new QWidget;
    QVBoxLayout* column = makeColumn(0, {0, 0, 0, 4}, list);
    QHBoxLayout* header = makeRow(0, {8, 0, 0, 2});
    header->addWidget(makeLabel(QObject::tr("Planes"), "heading"), 1);
    QAction* add = shell.actions().action("addPlane");
    add->setIcon(themedIcon("plus", &Theme::muted));
    header->addWidget(makeToolButton(add, Qt::ToolButtonIconOnly));
    column->addLayout(header);
    std::vector<QWidget*> rows;
    for (std::size_t place = 0; place < Document::mostPlanes; ++place) {
        rows.push_back(new PlaneRow(view, tool, place));
        column->addWidget(rows.back());
    }
    const auto refresh = [list, rows, &view] {
        list->setVisible(!view.planes().empty());
        for (std::size_t place = 0; place < rows.size(); ++place) {
            rows[place]->setVisible(place < view.planes().size());
        }
        list->update();
    };
    QObject::connect(&view, &SectionView::changed, list, refresh);
    list->hide();
    return list;
}

}  // namespace pinion
