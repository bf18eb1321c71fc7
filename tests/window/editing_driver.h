#pragma once

#include "app/commands/dispatcher.h"
#include "render/viewport/viewport.h"
#include "tests/window/driver.h"

namespace pinion::test {

/// Sets up parts without the mouse, for tests of what the mouse then does to them.
class EditingDriver : public Driver {
public:
    Viewport& view() const { return window().viewport(); }

    /// Drawing in software would take most of the time, and the whole tasks cover it.
    void openUnpainted() {
        open();
        view().setUpdatesEnabled(false);
    }

    NodeId addPart(std::string_view shape, const Arguments& arguments, const Vec3& position = Vec3(0)) const {
        window().dispatcher().run(commandNamed(shape), arguments);
        settle();
        const NodeId id = workspace().selection().at(0);
        workspace().submit(setPosition(id, position));
        workspace().select({});
        settle();
        view().frame(view().scene().bounds().grown(10));
        return id;
    }

    NodeId addBox(const Vec3& size, const Vec3& position = Vec3(0)) const {
        return addPart("box", {{"size", size}}, position);
    }

    /// A plate of 60 × 40 × 10 with a hole of Ø 12 at (20, 20). Returns the drill.
    NodeId addDrilledPlate() const {
        const NodeId plate = addBox({60, 40, 10});
        const NodeId drill = addPart("cylinder", {{"radius", 6}, {"height", 10}}, {20, 20, 0});
        workspace().select({plate, drill});
        window().dispatcher().run(commandNamed("difference"));
        settle();
        workspace().select({});
        return drill;
    }

    /// On the far wall of that hole, where the first view sees it.
    static constexpr Vec3 holeWall{16.6, 24.9, 8};

    Vec3 positionOf(NodeId id) const { return document().node(id)->placement.position; }
    std::size_t elementCount() const { return workspace().elements().items.size(); }

    void pressAt(const QPoint& pixel) const {
        hover(pixel);
        QTest::mousePress(window().windowHandle(), Qt::LeftButton, {}, pixel);
    }

    void releaseAt(const QPoint& pixel) const {
        QTest::mouseRelease(window().windowHandle(), Qt::LeftButton, {}, pixel);
        settle();
    }

    void doubleClickPoint(const Vec3& point) const {
        hover(pixelOf(point));
        QTest::mouseDClick(window().windowHandle(), Qt::LeftButton, {}, pixelOf(point));
        settle();
    }
};

}  // namespace pinion::test
