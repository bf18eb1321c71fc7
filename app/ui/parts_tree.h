#pragma once

#include <QTreeWidget>
#include <map>

#include "app/document/workspace.h"

namespace pinion {

/// The document's groups and parts, with each operation's operands under it. Dragging a row onto another attaches it.
class PartsTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit PartsTree(Workspace& workspace);

    /// Null if there is no such node.
    QTreeWidgetItem* itemOf(NodeId id) const;
    void renameSelected();

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    /// Qt's own drag would block the window, and could take rows away behind the document's back.
    void startDrag(Qt::DropActions /*actions*/) override {}

private:
    void refresh();
    void rebuild();
    bool rebind(const std::vector<NodePtr>& nodes, QTreeWidgetItem& parent);
    QList<QTreeWidgetItem*> makeItems(const std::vector<NodePtr>& nodes);
    void showSelection();
    void reportSelection();
    bool toggleIfOnEye(const QPoint& position);
    QRect eyeArea(const QModelIndex& index) const;

    Workspace& workspace_;
    Document shown_;
    Selection shownSelection_;
    std::map<NodeId, QTreeWidgetItem*> items_;
    std::optional<QPoint> pressedAt_;   ///< While the left button is down on a row.
    std::optional<NodeId> dropTarget_;  ///< During a drag. 0 is the top level.
};

}  // namespace pinion
