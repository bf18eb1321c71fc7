#pragma once

#include <QScrollArea>

#include "app/document/workspace.h"

class QVBoxLayout;

namespace pinion {

class Form;

/// The selected node's parameters and placement, and the controls of the live boolean that it is or belongs to.
class PropertiesPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit PropertiesPanel(Workspace& workspace);

Q_SIGNALS:
    void refused(const QString& sentence);

private:
    void refresh();
    /// Differs whenever the panel needs other widgets, and not just other values in them.
    QString layoutKey() const;
    void rebuild();
    void addSelectionList(QVBoxLayout& column) const;
    void addNode(QVBoxLayout& column, const std::vector<NodePtr>& path);
    void addForms(QVBoxLayout& column, const Node& node);
    void addColors(QVBoxLayout& column, const Node& part);
    void addBoolean(QVBoxLayout& column, const Node& boolean);

    Workspace& workspace_;
    QString layoutKey_;
    Form* arguments_ = nullptr;
    Form* placement_ = nullptr;
};

}  // namespace pinion
