#include <QPainter>

#include "app/ui/inspector/overlays.h"
#include "app/widgets/icons.h"
#include "app/widgets/theme.h"
#include "app/widgets/widgets.h"

namespace pinion::inspector {
namespace {

constexpr int lastStep = static_cast<int>(Step::Convex);

int currentStep(const Inspector& inspector) {
    return static_cast<int>(inspector.viewing().step);
}

void goToStep(Inspector& inspector, int step) {
    if (step >= 0 && step <= lastStep && step != currentStep(inspector)) {
        Viewing viewing = inspector.viewing();
        viewing.step = static_cast<Step>(step);
        inspector.view(viewing);
    }
}

/// A stop on the track, with its name below.
class StepButton : public QAbstractButton {
public:
    StepButton(Inspector& inspector, int step) : inspector_(inspector), step_(step) {
        setText(stepNames.at(step));
        setObjectName(text());
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::TabFocus);
        setMinimumWidth(24);
        connect(this, &QAbstractButton::clicked, this, [this] { goToStep(inspector_, step_); });
    }

    QSize sizeHint() const override { return {104, 42}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::current();
        const int current = currentStep(inspector_);
        const QPointF center(width() / 2.0, 13);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        if (step_ > 0) {
            painter.fillRect(QRectF(0, 12, center.x(), 2), step_ <= current ? theme.accent : theme.divider);
        }
        if (step_ < lastStep) {
            painter.fillRect(QRectF(center.x(), 12, center.x(), 2), step_ < current ? theme.accent : theme.divider);
        }
        painter.setPen(Qt::NoPen);
        if (step_ == current) {
            painter.setBrush(withAlpha(theme.accent, 0.25));
            painter.drawEllipse(center, 9, 9);
        }
        const double radius = step_ == current ? 5 : 3.5;
        painter.setPen(QPen(step_ <= current ? theme.accent : theme.muted, 1.25));
        painter.setBrush(step_ <= current ? theme.accent : theme.panel);
        painter.drawEllipse(center, radius, radius);
        painter.setFont(interfaceFont(11, step_ == current ? QFont::DemiBold : QFont::Normal));
        painter.setPen(step_ == current || underMouse() || hasFocus() ? theme.text : theme.muted);
        painter.drawText(QRect(0, 24, width(), 16), Qt::AlignCenter,
                         painter.fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }

private:
    Inspector& inspector_;
    int step_;
};

QPushButton* makeStepArrow(Inspector& inspector, int direction) {
    QPushButton* button =
        makeButton({}, [&inspector, direction] { goToStep(inspector, currentStep(inspector) + direction); }, "square");
    button->setIcon(themedIcon(direction < 0 ? "left" : "right"));
    button->setAccessibleName(direction < 0 ? Inspector::tr("Previous step") : Inspector::tr("Next step"));
    button->setObjectName(button->accessibleName());
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

}  // namespace

QWidget* makeStepBar(Inspector& inspector) {
    auto* bar = asCard(new QFrame);
    bar->setObjectName("steps");
    QHBoxLayout* row = makeRow(0, {12, 6, 12, 6}, bar);
    row->addWidget(makeStepArrow(inspector, -1));
    for (int step = 0; step <= lastStep; ++step) {
        row->addWidget(new StepButton(inspector, step), 1);
    }
    row->addWidget(makeStepArrow(inspector, 1));
    QObject::connect(&inspector, &Inspector::changed, bar, [bar, &inspector] {
        bar->setVisible(inspector.exhibit() != nullptr && inspector.study()->isPair() && !inspector.isComparing());
        bar->update();
    });
    bar->hide();
    return bar;
}

}  // namespace pinion::inspector
