#pragma once

#include <QFrame>

#include "app/document/document.h"

namespace pinion {

class Shell;
class Workspace;

/// First things to try. Each goes for good once it is dismissed.
class HintBar : public QFrame {
public:
    explicit HintBar(Shell& shell);

    static bool hasHints();
    /// Shows them until another document opens.
    void offer();

private:
    void showRemaining();

    Workspace& workspace_;
    Document offeredFor_;
    std::vector<QWidget*> items_;
};

}  // namespace pinion
