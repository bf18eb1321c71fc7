#include "app/ui/drawer.h"

#include <QTabBar>
#include <QToolButton>

#include "app/widgets/widgets.h"

namespace pinion {

Drawer::Drawer() {
    setObjectName("drawer");
    setMinimumHeight(120);
    tabBar()->setFocusPolicy(Qt::TabFocus);
    setCornerWidget(makeIconButton("close", tr("Close the drawer"), [this] { hide(); }));
    connect(this, &QTabWidget::tabBarClicked, this, [this](int place) { showPage(widget(place)); });
    hide();
}

void Drawer::showPage(QWidget* page) {
    if (page != nullptr) {
        setCurrentWidget(page);
        show();
        page->setFocus();
    }
}

void Drawer::showEvent(QShowEvent* event) {
    QTabWidget::showEvent(event);
    Q_EMIT toggled(true);
}

void Drawer::hideEvent(QHideEvent* event) {
    QTabWidget::hideEvent(event);
    Q_EMIT toggled(false);
}

}  // namespace pinion
