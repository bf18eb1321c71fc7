#pragma once

#include <QPointer>
#include <QWidget>
#include <string>

#include "app/tools/tool.h"

namespace pinion {

/// A tool that has the pointer to itself, and a panel over the Properties tab, until Esc or until the user turns to
/// something else.
class PanelTool : public Tool {
public:
    explicit PanelTool(Shell& shell);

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

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPointer<QWidget> panel_;
    bool open_ = false;
    bool justOpened_ = false;
};

}  // namespace pinion
