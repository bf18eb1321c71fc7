#include <QPainter>

#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "app/widgets/theme.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// A layer of its own, since a tool that has the pointer to itself also keeps other interactions from painting.
class TroubleSpots : public QWidget {
public:
    explicit TroubleSpots(Shell& shell) : QWidget(&shell.viewport()), viewport_(shell.viewport()) {
        setObjectName("troubleSpots");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
        const Workspace& workspace = shell.workspace();
        connect(&workspace, &Workspace::reported, this, [this, &workspace](const std::vector<Message>& messages) {
            places_.clear();
            for (const Message& message : messages) {
                places_.insert(places_.end(), message.places.begin(), message.places.end());
            }
            seen_ = workspace.snapshot();
            follow();
        });
        connect(&workspace, &Workspace::changed, this, [this, &workspace] {
            if (!places_.empty() && seen_ != workspace.snapshot()) {
                places_.clear();
                follow();
            }
        });
        connect(&viewport_, &Viewport::cameraChanged, this, &TroubleSpots::follow);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr double radius = 11;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor color = Theme::current().failure;
        for (const Vec3& place : places_) {
            if (viewport_.camera().isInFront(place)) {
                const QPointF center = toQPointF(viewport_.camera().project(place));
                painter.setBrush(QColor(color.red(), color.green(), color.blue(), 70));
                painter.setPen(QPen(Qt::white, 4.5));
                painter.drawEllipse(center, radius, radius);
                painter.setPen(QPen(color, 2.5));
                painter.drawEllipse(center, radius, radius);
            }
        }
    }

private:
    void follow() {
        setGeometry(viewport_.rect());
        setVisible(!places_.empty());
        update();
    }

    Viewport& viewport_;
    Snapshot seen_;
    std::vector<Vec3> places_;
};

}  // namespace

void addTroubleSpots(Shell& shell) {
    new TroubleSpots(shell);
}

}  // namespace pinion
