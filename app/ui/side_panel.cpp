#include "app/ui/side_panel.h"

#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

#include "app/ui/last_command_panel.h"
#include "app/ui/properties_panel.h"
#include "app/widgets/widgets.h"

namespace pinion {

SidePanel::SidePanel(Shell& shell)
    : tabs_(new QTabWidget),
      firstTab_(new QStackedWidget),
      properties_(new PropertiesPanel(shell)),
      footer_(new QWidget) {
    firstTab_->addWidget(properties_);
    tabs_->setObjectName("tabs");
    tabs_->tabBar()->setFocusPolicy(Qt::TabFocus);
    tabs_->addTab(firstTab_, tr("Properties"));
    QVBoxLayout* column = makeColumn(0, {}, this);
    column->addWidget(tabs_, 1);
    makeColumn(0, {}, footer_)->addWidget(makeLastCommandPanel(shell));
    column->addWidget(footer_);
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        covered_ = tabs_->currentWidget() == firstTab_ ? covered_ : nullptr;
        Q_EMIT tabInUseChanged(covered_ != nullptr ? covered_ : tabs_->currentWidget());
    });
}

void SidePanel::setToolPanel(QWidget* panel) {
    if (QWidget* old = firstTab_->widget(1)) {
        firstTab_->removeWidget(old);
        old->deleteLater();
    }
    footer_->setHidden(panel != nullptr);
    if (panel != nullptr) {
        firstTab_->setCurrentIndex(firstTab_->addWidget(panel));
        covered_ = tabs_->currentWidget() == firstTab_ ? covered_ : tabs_->currentWidget();
        tabs_->setCurrentWidget(firstTab_);
    } else if (covered_ != nullptr) {
        tabs_->setCurrentWidget(covered_);
    }
}

}  // namespace pinion
