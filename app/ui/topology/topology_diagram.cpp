#include "app/ui/topology/topology_overlay.h"
#include "app/ui/topology/topology_tab.h"
#include "app/widgets/widgets.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

class LinkButton : public QAbstractButton {
public:
    LinkButton(LinkOverlay& overlay, int place, QWidget* parent)
        : QAbstractButton(parent), overlay_(overlay), place_(place), link_(overlay.neighborhood().links.at(place)) {
        const QString label = elementLabel(link_.kind, link_.index);
        setObjectName(link_.name);
        setText(link_.name);
        setToolTip(tr("%1: %2. Click to select it.").arg(link_.meaning, label));
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::TabFocus);
        resize(chipSize(link_.name).toSize());
        connect(this, &QAbstractButton::clicked, &overlay, [&overlay, place] { overlay.follow(place); });
    }

    const NamedLink& link() const { return link_; }

protected:
    void enterEvent(QEnterEvent* /*event*/) override { overlay_.light(place_); }
    void leaveEvent(QEvent* /*event*/) override { overlay_.light(-1); }
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        paintChip(painter, rect(), text(), colorOfHue(link_.hue), overlay_.lit() == place_ || hasFocus());
    }

private:
    LinkOverlay& overlay_;
    int place_;
    NamedLink link_;
};

class LinkDiagram : public QWidget {
public:
    explicit LinkDiagram(LinkOverlay& overlay) : overlay_(overlay) {
        setFixedHeight(136);
        connect(&overlay, &LinkOverlay::changed, this, &LinkDiagram::rebuild);
        connect(&overlay, &LinkOverlay::litChanged, this, qOverload<>(&QWidget::update));
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { placeButtons(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(Theme::current().field);
        painter.drawRoundedRect(rect(), 8, 8);
        const ElementKind kind = overlay_.neighborhood().kind;
        if (kind == ElementKind::Edge) {
            paintWings(painter);
        } else if (kind == ElementKind::Vertex) {
            paintFan(painter);
        } else if (kind == ElementKind::Face) {
            paintLoop(painter);
        } else {
            paintInvitation(painter);
        }
    }

private:
    QPointF at(const Vec2& place) const {
        return QRectF(rect()).center() + QPointF(place.x * ((width() / 2.0) - 4), place.y * (4 - (height() / 2.0)));
    }

    void rebuild() {
        for (LinkButton* button : std::exchange(buttons_, {})) {
            button->hide();
            button->deleteLater();
        }
        for (const Index i : indicesOf(overlay_.neighborhood().links)) {
            buttons_.push_back(new LinkButton(overlay_, static_cast<int>(i), this));
            buttons_.back()->show();
        }
        placeButtons();
        update();
    }

    void placeButtons() const {
        for (LinkButton* button : buttons_) {
            button->move(at(button->link().place).toPoint() - button->rect().center());
        }
    }

    void paintWings(QPainter& painter) const {
        const Theme& theme = Theme::current();
        const QPointF start = at({-0.48, 0});
        const QPointF end = at({0.48, 0});
        for (const auto& [color, up] :
             {std::pair{colorOfHue(Hue::Cool), 0.8}, std::pair{colorOfHue(Hue::Warm), -0.8}}) {
            const QPolygonF wings({at({-0.7, up}), start, end, at({0.7, up})});
            painter.setPen(Qt::NoPen);
            painter.setBrush(withAlpha(color, 0.16));
            painter.drawPolygon(wings);
            painter.setPen(QPen(color, 1.5));
            painter.drawPolyline(wings);
        }
        painter.setPen(QPen(theme.accent, 3));
        painter.drawLine(start, end);
        paintArrowhead(painter, start, at({0.14, 0}), theme.accent, 14);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.text);
        painter.drawEllipse(start, 4, 4);
        painter.drawEllipse(end, 4, 4);
    }

    void paintFan(QPainter& painter) const {
        const Theme& theme = Theme::current();
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(colorOfHue(Hue::Warm), 0.1));
        painter.drawEllipse(QRectF(at({-0.82, 0.82}), at({0.82, -0.82})));
        painter.setPen(QPen(colorOfHue(Hue::Cool), 1.5));
        for (const NamedLink& link : overlay_.neighborhood().links) {
            if (link.kind == ElementKind::Edge) {
                painter.drawLine(at({0, 0}), at(link.place));
            }
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.accent);
        painter.drawEllipse(at({0, 0}), 5.5, 5.5);
    }

    void paintLoop(QPainter& painter) const {
        const Theme& theme = Theme::current();
        QPolygonF loop;
        for (const NamedLink& link : overlay_.neighborhood().links) {
            loop << at(link.place);
        }
        painter.setPen(QPen(colorOfHue(Hue::Cool), 1.5));
        painter.setBrush(withAlpha(theme.accent, 0.16));
        painter.drawPolygon(loop);
        const QRectF turn(at({0, 0}) - QPointF(15, 15), QSizeF(30, 30));
        painter.setPen(QPen(theme.accent, 1.5));
        painter.drawArc(turn, 160 * 16, 290 * 16);
        paintArrowhead(painter, turn.topRight(), {turn.center().x() - 8, turn.top() + 1}, theme.accent, 10);
    }

    void paintInvitation(QPainter& painter) const {
        painter.setOpacity(0.16);
        paintWings(painter);
        painter.setOpacity(1);
        painter.setPen(Theme::current().text);
        painter.drawText(QRectF(at({-1, 0.8}), at({1, 0.1})), Qt::AlignCenter, tr("Press 2 and click an edge"));
        painter.setPen(Theme::current().muted);
        painter.drawText(QRectF(at({-1, -0.1}), at({1, -0.8})), Qt::AlignCenter, tr("to see its faces and wings"));
    }

    LinkOverlay& overlay_;
    std::vector<LinkButton*> buttons_;
};

}  // namespace

QWidget* makeLinkDiagram(LinkOverlay& overlay) {
    auto* section = new QWidget;
    QLabel* title = makeLabel({}, "heading");
    QLabel* caption = makeLabel({}, "caption");
    title->setObjectName("linksTitle");
    QHBoxLayout* heading = makeRow(8);
    heading->addWidget(title, 1);
    heading->addWidget(caption);
    QVBoxLayout* column = makeColumn(6, {}, section);
    column->addLayout(heading);
    column->addWidget(new LinkDiagram(overlay));
    const auto refresh = [&overlay, title, caption] {
        const Neighborhood& shown = overlay.neighborhood();
        const QStringList kinds{QObject::tr("Vertex %1"), QObject::tr("Edge %1"), QObject::tr("Face %1")};
        title->setText(shown.links.empty() ? QObject::tr("Winged edge")
                                           : kinds.at(static_cast<int>(shown.kind)).arg(shown.index));
        caption->setText(shown.caption);
    };
    QObject::connect(&overlay, &LinkOverlay::changed, section, refresh);
    refresh();
    return section;
}

}  // namespace pinion
