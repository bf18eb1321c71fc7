#pragma once

#include <QPointer>
#include <QWidget>
#include <string>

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
    /// True for the id of an action that leaves the tool open.
    virtual bool outlasts(const std::string& action) const;
    virtual void closed() {}

    Shell& shell() const { return shell_; }
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Shell& shell_;
    QPointer<QWidget> panel_;
    bool open_ = false;
    bool justOpened_ = false;
};

}  // namespace pinion
