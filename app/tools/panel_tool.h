#pragma once

#include <QPointer>
#include <QWidget>

#include "render/viewport/interaction.h"

namespace pinion {

class Shell;

/// A tool that has the pointer to itself, and a panel over the Properties tab, until Esc or until the user turns to
/// something else.
class PanelTool : public QObject, public Interaction {
public:
    explicit PanelTool(Shell& shell);
    ~PanelTool() override;

    bool isOpen() const { return open_; }
    void close();
    bool isModal() const override { return true; }

protected:
    void open(QWidget* panel);
    /// Esc takes back what is half done before it closes the tool. False if there is nothing.
    virtual bool backOut() { return false; }
    virtual void closed() {}

    Shell& shell() const { return shell_; }

private:
    Shell& shell_;
    QPointer<QWidget> panel_;
    bool open_ = false;
    bool justOpened_ = false;
};

}  // namespace pinion
