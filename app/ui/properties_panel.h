#pragma once

#include <QWidget>

#include "app/document/workspace.h"

class QVBoxLayout;

namespace pinion {

class Form;
class Shell;

/// The selected node's parameters and placement, and the controls of the live boolean that it is or belongs to.
class PropertiesPanel : public QWidget {
    Q_OBJECT

public:
    explicit PropertiesPanel(Shell& shell);

    void addSection(QWidget* section);

private:
    void refresh();
    /// Differs whenever the panel needs other widgets, and not just other values in them.
    QString layoutKey() const;
    void rebuild();
    void addElements(QVBoxLayout& column) const;
    void addSelectionList(QVBoxLayout& column) const;
    void addForms(QVBoxLayout& column, const Node& node);
    void addSolidSize(QVBoxLayout& column);
    void resizeSolid(const Vec3& size);
    void addColors(QVBoxLayout& column, const Node& part);
    void addLiveControls(QVBoxLayout& column, const Node& live);
    QWidget* makeBooleanChoice(const Node& boolean);

    Shell& shell_;
    Workspace& workspace_;
    QVBoxLayout* upper_;
    QVBoxLayout* sections_;
    QVBoxLayout* lower_;
    QString layoutKey_;
    Form* arguments_ = nullptr;
    Form* placement_ = nullptr;
    Form* size_ = nullptr;
    NodePtr measured_;  ///< The solid that `extent_` is of.
    Box extent_;
};

}  // namespace pinion
