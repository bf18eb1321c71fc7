#pragma once

#include <QTabWidget>

namespace pinion {

/// Pages under the viewport, out of the way until they are asked for.
class Drawer : public QTabWidget {
    Q_OBJECT

public:
    Drawer();

    void showPage(QWidget* page);

Q_SIGNALS:
    void toggled(bool open);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
};

}  // namespace pinion
