#pragma once

#include "app/tools/tool.h"
#include "app/ui/topology/topology_links.h"

namespace pinion {

/// Draws and names the links of the one selected vertex, edge or face on the model. Clicking a name follows the link.
class LinkOverlay : public Tool {
    Q_OBJECT

public:
    explicit LinkOverlay(Shell& shell);

    /// While it is off, it has no links.
    void setEnabled(bool enabled);
    const Neighborhood& neighborhood() const { return shown_; }
    /// Where the name of each link is on screen. It is empty for one that is behind the viewer.
    std::vector<QRectF> chips() const;

    /// The link under the pointer, here or in a diagram, or -1.
    int lit() const { return lit_; }
    void light(int link);
    void follow(int link);

    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    bool release(const PointerEvent& event) override;
    void leave() override { light(-1); }
    void paint(QPainter& painter) const override;

Q_SIGNALS:
    void changed();
    void litChanged();

private:
    void refresh();
    int chipAt(const PointerEvent& event) const;
    QPointF wishedPlace(const NamedLink& link) const;
    bool isBuried(const Vec3& point) const;
    void paintFace(QPainter& painter, const NamedLink& link, bool lit) const;
    void paintLine(QPainter& painter, const Line& line, const QColor& color, double width) const;

    bool enabled_ = false;
    std::uint64_t part_ = 0;
    Body body_;
    Transform world_;
    Neighborhood shown_;
    int lit_ = -1;
};

}  // namespace pinion
