#pragma once

#include <QFrame>

namespace pinion {

class Shell;

/// First things to try. Each goes for good once it is dismissed.
class HintBar : public QFrame {
public:
    explicit HintBar(Shell& shell);

    static bool hasHints();
    /// Shows them until another document opens.
    void offer();

private:
    std::vector<QWidget*> items_;
};

}  // namespace pinion
