#pragma once

#include <QWidget>

class QStackedWidget;
class QTabWidget;

namespace pinion {

class PropertiesPanel;
class Shell;

/// The tabs on the right, and below them the options of the last command while it can be adjusted.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    explicit SidePanel(Shell& shell);

    QTabWidget& tabs() const { return *tabs_; }
    PropertiesPanel& properties() const { return *properties_; }
    /// When the panel goes, the tab that it covered comes back.
    void setToolPanel(QWidget* panel);

Q_SIGNALS:
    void tabInUseChanged(QWidget* page);

private:
    QTabWidget* tabs_;
    QStackedWidget* firstTab_;
    PropertiesPanel* properties_;
    QWidget* footer_;
    QWidget* covered_ = nullptr;
};

}  // namespace pinion
