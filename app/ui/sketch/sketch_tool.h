#pragma once

#include "app/commands/sketch.h"
#include "app/tools/errand.h"
#include "app/tools/panel_tool.h"
#include "app/tools/snapping.h"

namespace pinion {

/// Draws an outline point by point, and makes a prism, a revolution or edges on a face of it.
class SketchTool : public PanelTool {
    Q_OBJECT

public:
    explicit SketchTool(Shell& shell);

    void start(Sketch::Purpose purpose);
    const Sketch& sketch() const { return sketch_; }
    /// Of Ground, Front and Side, or -1 while the plane is a face's.
    int chosenPlane() const { return face_ ? -1 : chosenPlane_; }
    /// The points drawn so far go with it.
    void choosePlane(int place);
    double height() const { return height_; }
    void setHeight(double height);
    /// Only a line on a face can stay open.
    void finish(bool closed);

    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    bool doubleClick(const PointerEvent& event) override;
    void leave() override;
    bool wantsKey(const QKeyEvent& event) const override;
    bool key(const QKeyEvent& event) override;
    void paint(QPainter& painter) const override;

Q_SIGNALS:
    void changed();

protected:
    bool backOut() override;
    void closed() override;

private:
    void takeFace(const Element& face);
    void followFaceUnder(const Vec2& pixel);
    std::optional<Snap> snapAt(const PointerEvent& event) const;
    Snap alignedSnap(const Snap& onGrid, const Vec3& free) const;
    bool closesAt(const Vec2& pixel) const;
    void addPoint(Vec2 point);
    void enterTyped();
    /// The points, and the pointer's if it is a new one.
    Sketch withPointer() const;
    void refresh();
    void requestPreview(const Sketch& sketch);
    void paintGrid(QPainter& painter) const;
    void paintReadout(QPainter& painter, const Sketch& sketch) const;
    const Unit& unit() const;

    Sketch sketch_;
    int chosenPlane_ = 0;
    std::optional<Element> face_;
    bool faceIsFixed_ = false;
    Document document_;  ///< In which `face_` means something.
    double height_ = 10;
    std::optional<Snap> pointer_;
    bool closing_ = false;  ///< The pointer is on the first point.
    bool finishing_ = false;
    QString typed_;
    std::optional<SceneItem> preview_;
    Node previewed_;
    Errand errand_;
};

QWidget* makeSketchPanel(SketchTool& tool, Shell& shell);

/// Extrude Outline, Revolve Outline and Draw on Face.
void addSketching(Shell& shell);

}  // namespace pinion
