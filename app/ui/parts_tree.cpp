#include "app/ui/parts_tree.h"

#include <QApplication>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <set>

#include "app/commands/node_edits.h"
#include "app/widgets/icons.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

constexpr int rowHeight = 28;
constexpr int nameInset = 22;

class NodeItem : public QTreeWidgetItem {
public:
    explicit NodeItem(NodePtr shown) : node(std::move(shown)) { setFlags(flags() | Qt::ItemIsEditable); }

    QVariant data(int /*column*/, int role) const override {
        if (role == Qt::ToolTipRole) {
            return QString("<span>" + text(0).toHtmlEscaped() + "</span>");
        }
        return role == Qt::DisplayRole || role == Qt::EditRole ? QString::fromStdString(node->name) : QVariant();
    }

    NodePtr node;
};

const Node& nodeOf(const QTreeWidgetItem* item) {
    return *static_cast<const NodeItem*>(item)->node;
}

bool isOperandItem(const QTreeWidgetItem* item) {
    const QTreeWidgetItem* parent = item->parent();
    return parent != nullptr && (!nodeOf(parent).isGroup() || isOperandItem(parent));
}

/// "A" or "B" for an operand of a boolean.
QString operandMark(const QTreeWidgetItem* item) {
    if (item->parent() == nullptr || !nodeOf(item->parent()).recipe.combines()) {
        return {};
    }
    return item->parent()->child(0) == item ? "A" : "B";
}

/// Selecting rows one by one would take Qt a time that grows with the square of their number.
void addRunsOfRows(const std::vector<NodePtr>& nodes, const std::set<NodeId>& chosen, const QAbstractItemModel& model,
                   const QModelIndex& parent, QItemSelection& runs) {
    int first = 0;
    for (int row = 0; row <= std::ssize(nodes); ++row) {
        const bool past = row == std::ssize(nodes);
        if (past || !chosen.contains(nodes[row]->id)) {
            if (first < row) {
                runs.select(model.index(first, 0, parent), model.index(row - 1, 0, parent));
            }
            first = row + 1;
        }
        if (!past && !nodes[row]->children.empty()) {
            addRunsOfRows(nodes[row]->children, chosen, model, model.index(row, 0, parent), runs);
        }
    }
}

/// Hands a typed name on, so that the tree only ever shows the document.
class NameDelegate : public QStyledItemDelegate {
public:
    using Rename = std::function<void(const QModelIndex&, const QString&)>;

    NameDelegate(Rename rename, QObject* parent) : QStyledItemDelegate(parent), rename_(std::move(rename)) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {nameInset, rowHeight};
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        editor->setGeometry(option.rect.adjusted(nameInset - 3, 0, 0, 0));
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override {
        if (const QString name = static_cast<QLineEdit*>(editor)->text().trimmed(); name != index.data().toString()) {
            rename_(index, name);
        }
    }

private:
    Rename rename_;
};

}  // namespace

PartsTree::PartsTree(Workspace& workspace) : workspace_(workspace) {
    setObjectName("parts");
    setHeaderHidden(true);
    setIndentation(14);
    setUniformRowHeights(true);
    setExpandsOnDoubleClick(false);
    setSelectionMode(ExtendedSelection);
    setDragEnabled(true);  // So that pressing a selected row leaves the others selected.
    setEditTriggers(DoubleClicked);
    setContextMenuPolicy(Qt::CustomContextMenu);
    viewport()->setAttribute(Qt::WA_Hover);
    setItemDelegate(new NameDelegate(
        [this](const QModelIndex& index, const QString& name) {
            workspace_.submit(setName(nodeOf(itemFromIndex(index)).id, name.toStdString()));
        },
        this));
    connect(&workspace, &Workspace::changed, this, &PartsTree::refresh);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &PartsTree::reportSelection);
}

QTreeWidgetItem* PartsTree::itemOf(NodeId id) const {
    const auto found = items_.find(id);
    return found == items_.end() ? nullptr : found->second;
}

void PartsTree::renameSelected() {
    if (!workspace_.selection().empty()) {
        editItem(itemOf(workspace_.selection().front()));
    }
}

void PartsTree::refresh() {
    const QSignalBlocker quiet(this);
    const bool edited = workspace_.document() != shown_;
    if (edited) {
        rebuild();
    }
    if (edited || workspace_.selection() != shownSelection_) {
        showSelection();
    }
}

/// Most edits leave the rows as they are, and then only their nodes need to change. False if that is not enough.
bool PartsTree::rebind(const std::vector<NodePtr>& nodes, QTreeWidgetItem& parent) {
    if (std::ssize(nodes) != parent.childCount()) {
        return false;
    }
    for (int row = 0; row < parent.childCount(); ++row) {
        auto& item = static_cast<NodeItem&>(*parent.child(row));
        const NodePtr& node = nodes[row];
        if (node != item.node && (node->id != item.node->id || !rebind(node->children, item))) {
            return false;
        }
        item.node = node;
    }
    return true;
}

void PartsTree::rebuild() {
    shown_ = workspace_.document();
    if (rebind(shown_.roots(), *invisibleRootItem())) {
        viewport()->update();
        return;
    }
    std::map<NodeId, bool> expanded;
    for (const auto& [id, item] : items_) {
        if (item->childCount() > 0) {
            expanded[id] = item->isExpanded();
        }
    }
    const int scrolled = verticalScrollBar()->value();
    items_.clear();
    clear();
    addTopLevelItems(makeItems(shown_.roots()));
    scheduleDelayedItemsLayout();  // Or each row that is expanded would lay out those after it.
    for (const auto& [id, item] : items_) {
        if (const Node& node = nodeOf(item); !node.children.empty()) {
            item->setExpanded(expanded.try_emplace(id, node.isGroup() || node.recipe.combines()).first->second);
        }
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

QList<QTreeWidgetItem*> PartsTree::makeItems(const std::vector<NodePtr>& nodes) {
    QList<QTreeWidgetItem*> made;
    for (const NodePtr& node : nodes) {
        made.append(items_[node->id] = new NodeItem(node));
        made.back()->addChildren(makeItems(node->children));
    }
    return made;
}

void PartsTree::showSelection() {
    shownSelection_ = workspace_.selection();
    QItemSelection runs;
    addRunsOfRows(shown_.roots(), {shownSelection_.begin(), shownSelection_.end()}, *model(), {}, runs);
    clearSelection();
    selectionModel()->select(runs, QItemSelectionModel::Select);
    if (!shownSelection_.empty()) {
        setCurrentItem(itemOf(shownSelection_.back()), 0, QItemSelectionModel::NoUpdate);
        scrollToItem(currentItem());
    }
}

/// What stays selected keeps its place, so that the first chosen remains A.
void PartsTree::reportSelection() {
    std::erase_if(shownSelection_, [this](NodeId id) { return !itemOf(id)->isSelected(); });
    const std::set<NodeId> kept(shownSelection_.begin(), shownSelection_.end());
    for (const QTreeWidgetItem* item : selectedItems()) {
        if (!kept.contains(nodeOf(item).id)) {
            shownSelection_.push_back(nodeOf(item).id);
        }
    }
    workspace_.select(shownSelection_);
}

QRect PartsTree::eyeArea(const QModelIndex& index) const {
    return {viewport()->width() - 22, visualRect(index).top() + 6, 16, 16};
}

bool PartsTree::toggleIfOnEye(const QPoint& position) {
    const QTreeWidgetItem* item = itemAt(position);
    if (item == nullptr || isOperandItem(item) || position.x() < eyeArea(indexAt(position)).left() - 2) {
        return false;
    }
    workspace_.submit(pinion::setHidden(nodeOf(item).id, !nodeOf(item).hidden));
    return true;
}

void PartsTree::mousePressEvent(QMouseEvent* event) {
    const bool left = event->button() == Qt::LeftButton;
    if (left && toggleIfOnEye(event->pos())) {
        return;
    }
    if (left && itemAt(event->pos()) != nullptr) {
        pressedAt_ = event->pos();
    }
    QTreeWidget::mousePressEvent(event);
}

void PartsTree::mouseMoveEvent(QMouseEvent* event) {
    if (!pressedAt_) {
        QTreeWidget::mouseMoveEvent(event);
    } else if (dropTarget_ || (event->pos() - *pressedAt_).manhattanLength() > QApplication::startDragDistance()) {
        const QTreeWidgetItem* under = itemAt(event->pos());
        dropTarget_ = under != nullptr ? nodeOf(under).id : 0;
        viewport()->setCursor(Qt::ClosedHandCursor);
        viewport()->update();
    }
}

void PartsTree::mouseReleaseEvent(QMouseEvent* event) {
    pressedAt_.reset();
    const std::optional<NodeId> target = std::exchange(dropTarget_, {});
    if (!target) {
        QTreeWidget::mouseReleaseEvent(event);
        return;
    }
    viewport()->unsetCursor();
    viewport()->update();
    if (viewport()->rect().contains(event->pos()) && std::ranges::count(workspace_.selection(), *target) == 0) {
        workspace_.submit(attachNodes(workspace_.selection(), *target));
    }
}

void PartsTree::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!toggleIfOnEye(event->pos())) {
        QTreeWidget::mouseDoubleClickEvent(event);
    }
}

void PartsTree::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Theme& theme = Theme::current();
    const QTreeWidgetItem* item = itemFromIndex(index);
    const Node& node = nodeOf(item);
    const QRect cell = visualRect(index);
    const bool isPart = !isOperandItem(item);
    const bool hovered = viewport()->underMouse() && option.rect.contains(viewport()->mapFromGlobal(QCursor::pos()));
    const QColor quiet = item->isSelected() ? theme.accent : theme.muted;

    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    if (item->isSelected() || hovered) {
        painter->setPen(Qt::NoPen);
        painter->setBrush(item->isSelected() ? theme.selected : theme.field);
        painter->drawRoundedRect(option.rect, 6, 6);
    }
    if (dropTarget_ == node.id && !item->isSelected()) {
        painter->setPen(theme.accent);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    }
    if (item->childCount() > 0) {
        paintIcon(*painter, item->isExpanded() ? "down" : "right", QRect(cell.left() - 15, cell.top() + 6, 16, 16),
                  quiet);
    }
    const bool showsEye = isPart && (hovered || node.hidden);
    if (showsEye) {
        paintIcon(*painter, node.hidden ? "hidden" : "shown", eyeArea(index), quiet);
    }
    QFont type = font();
    type.setPixelSize(11);
    type.setWeight(QFont::Medium);
    painter->setFont(type);
    painter->setPen(quiet);
    painter->drawText(eyeArea(index), Qt::AlignCenter, operandMark(item));

    painter->setOpacity(node.hidden ? 0.5 : 1);
    const QColor own = toQColor(node.color).darker(&theme == &Theme::light() ? 150 : 100);
    paintIcon(*painter, iconNameOf(node), QRect(cell.left() + 1, cell.top() + 6, 16, 16),
              isPart && !node.isGroup() ? own : quiet);
    type = font();
    type.setWeight(isPart ? QFont::DemiBold : QFont::Normal);
    painter->setFont(type);
    painter->setPen(theme.text);
    const QRect name = cell.adjusted(nameInset, 0, showsEye || !isPart ? -22 : -4, 0);
    painter->drawText(name, Qt::AlignVCenter | Qt::TextSingleLine,
                      QFontMetrics(type).elidedText(item->text(0), Qt::ElideMiddle, name.width()));
    painter->restore();
}

}  // namespace pinion
