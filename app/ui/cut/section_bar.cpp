#include "app/ui/cut/section_bar.h"

#include <QAction>
#include <QMenu>
#include <QMouseEvent>
#include <QSlider>
#include <QStyle>

#include "app/commands/new_part.h"
#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/cut/section_camera.h"
#include "app/ui/cut/section_view.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"
#include "render/scene/ground.h"

namespace pinion {
namespace {

constexpr int sliderSteps = 200;

/// It gives way in a narrow window.
class BarSlider : public QSlider {
public:
    BarSlider(const char* id, const QString& name, int width) : QSlider(Qt::Horizontal), width_(width) {
        setObjectName(id);
        setAccessibleName(name);
        setRange(0, sliderSteps);
        setPageStep(sliderSteps / 10);
        setFocusPolicy(Qt::TabFocus);
    }

    QSize sizeHint() const override { return {width_, QSlider::sizeHint().height()}; }

protected:
    /// The knob comes to the pointer, instead of stepping towards it.
    void mousePressEvent(QMouseEvent* event) override {
        constexpr int knob = 12;
        if (event->button() == Qt::LeftButton) {
            setSliderDown(true);
            setValue(QStyle::sliderValueFromPosition(0, sliderSteps, event->pos().x() - (knob / 2), width() - knob));
        }
        QSlider::mousePressEvent(event);
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        QSlider::mouseReleaseEvent(event);
        setSliderDown(false);
    }

private:
    int width_;
};

class SectionBar : public QFrame {
public:
    SectionBar(Shell& shell, SectionView& view)
        : shell_(shell),
          view_(view),
          play_(shell.actions().action("playSection")),
          offset_(new BarSlider("planeOffset", tr("Position of the plane"), 150)),
          readout_(makeLabel({})),
          explode_(new BarSlider("sectionExplode", tr("Explode"), 80)) {
        asCard(this);
        readout_->setMinimumWidth(72);
        readout_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        QHBoxLayout* row = makeRow(8, {8, 7, 8, 7}, this);
        QToolButton* play = makeToolButton(play_);
        play->setMinimumWidth(70);
        row->addWidget(play);
        row->addWidget(offset_);
        row->addWidget(readout_);
        row->addWidget(makeDivider(Qt::Vertical));
        row->addWidget(makeLabel(tr("Explode"), "muted"));
        row->addWidget(explode_);
        row->addWidget(makeDivider(Qt::Vertical));
        row->addWidget(makeExportButton());
        row->addWidget(makeToolButton(shell.actions().action("fullScreen")));
        row->addWidget(makeToolButton(shell.actions().action("endSection"), Qt::ToolButtonIconOnly));

        connect(offset_, &QSlider::valueChanged, this, &SectionBar::slide);
        connect(offset_, &QSlider::sliderPressed, this, [this] { view_.setPlaying(false); });
        connect(offset_, &QSlider::sliderReleased, &view, &SectionView::keepMove);
        connect(explode_, &QSlider::valueChanged, this, [this](int step) {
            view_.set(&SectionView::Display::explode, static_cast<double>(step) / sliderSteps);
        });
        connect(explode_, &QSlider::sliderReleased, this, [this] {
            if (view_.isOn() && view_.display().explode > 0) {
                glideToExplosion(shell_.viewport(), view_);
            }
        });
        connect(&view, &SectionView::changed, this, &SectionBar::refresh);
        hide();
    }

private:
    QToolButton* makeExportButton() {
        auto* menu = new QMenu(this);
        for (const char* id : {"exportPicture", "exportSweep", "exportSection"}) {
            menu->addAction(shell_.actions().action(id));
        }
        QToolButton* button = makeMenuButton(menu, "export", tr("Export"));
        button->setObjectName("Export");
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({22, 16});
        return button;
    }

    /// Its two ends are exact, and round numbers lie between.
    void slide(int step) {
        if (!view_.isOn()) {
            return;
        }
        const Vec2 ends = view_.range();
        double offset = std::lerp(ends.x, ends.y, static_cast<double>(step) / sliderSteps);
        if (step > 0 && step < sliderSteps && ends.y > ends.x) {
            offset = snapped(offset, roundLength((ends.y - ends.x) / 100));
        }
        view_.slideTo(offset);
        if (!offset_->isSliderDown()) {
            view_.keepMove();
        }
    }

    void refresh() {
        setVisible(view_.isOn());
        if (!view_.isOn()) {
            return;
        }
        const QSignalBlocker quietOffset(offset_);
        const QSignalBlocker quietExplode(explode_);
        const Vec2 ends = view_.range();
        const double offset = view_.active().offset;
        if (!offset_->isSliderDown() && ends.y > ends.x) {
            offset_->setValue(qRound(sliderSteps * std::clamp((offset - ends.x) / (ends.y - ends.x), 0.0, 1.0)));
        }
        explode_->setValue(qRound(sliderSteps * view_.display().explode));
        readout_->setText(
            QString::fromStdString(view_.active().offsetText(offset, shell_.workspace().document().unit())));
        if (const QString text = view_.isPlaying() ? tr("Pause") : tr("Play"); std::exchange(playText_, text) != text) {
            play_->setIconText(text);
            play_->setIcon(themedIcon(view_.isPlaying() ? "pause" : "play", &Theme::accent));
        }
    }

    Shell& shell_;
    SectionView& view_;
    QAction* play_;
    QString playText_;
    QSlider* offset_;
    QLabel* readout_;
    QSlider* explode_;
};

}  // namespace

QWidget* makeSectionBar(Shell& shell, SectionView& view) {
    return new SectionBar(shell, view);
}

}  // namespace pinion
