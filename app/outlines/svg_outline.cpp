#include "app/outlines/svg_outline.h"

#include <QPaintEngine>
#include <QPainterPath>
#include <QSvgRenderer>
#include <QXmlStreamReader>

#include "app/outlines/curves.h"
#include "app/outlines/qt_complaints.h"
#include "app/outlines/svg_source.h"
#include "modeler/formats/named_file.h"
#include "modeler/planar/overlay_shapes.h"

namespace pinion {
namespace {

constexpr double svgTolerance = 0.02;  // In millimetres.

/// A surface that keeps the paths that Qt draws on it, in millimetres.
class PathCatcher : public QPaintDevice, public QPaintEngine {
public:
    struct Filled {
        QPainterPath path;
        bool isWhite = false;
    };

    explicit PathCatcher(const QTransform& toMillimeters) : QPaintEngine(AllFeatures), toMillimeters_(toMillimeters) {}

    const std::vector<Filled>& filled() const { return filled_; }
    /// The closed lines that have no fill.
    const QPainterPath& unfilled() const { return unfilled_; }
    bool overflowed() const { return elements_ > mostShapePoints; }

    QPaintEngine* paintEngine() const override { return engine_; }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    Type type() const override { return User; }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        path.setFillRule(mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
        take(path, mode != PolylineMode);
    }

    void drawPath(const QPainterPath& path) override { take(path, true); }

protected:
    int metric(PaintDeviceMetric which) const override {
        constexpr int dotsPerInch = 72;  // Qt takes a font's size in units for points.
        if (which == PdmDevicePixelRatioScaled) {
            return static_cast<int>(devicePixelRatioFScale());
        }
        return which >= PdmDpiX && which <= PdmPhysicalDpiY ? dotsPerInch : 1;
    }

private:
    /// Qt draws a shape's fill, and then its stroke by another call.
    void take(const QPainterPath& path, bool canBeFilled) {
        elements_ += path.elementCount();
        if (overflowed() || painter()->opacity() == 0 || path.isEmpty()) {
            return;
        }
        const QTransform map = painter()->worldTransform() * toMillimeters_;
        const QPen& pen = painter()->pen();
        if (canBeFilled && isSeen(painter()->brush())) {
            filled_.push_back({map.map(path), isWhite(painter()->brush())});
            // A straight line has a fill too, which covers nothing.
            lastFill_ = path.elementCount() > 2 ? path.controlPointRect() : QRectF();
        } else if (pen.style() == Qt::NoPen || !isSeen(pen.brush()) ||
                   std::exchange(lastFill_, {}) == path.controlPointRect()) {
            return;
        } else if (path.elementCount() > 3 && path.currentPosition() == startOfLastPiece(path)) {
            unfilled_.addPath(map.map(path));
        } else {
            filled_.push_back({map.map(QPainterPathStroker(pen).createStroke(path)), isWhite(pen.brush())});
        }
    }

    static bool isSeen(const QBrush& brush) { return brush.style() != Qt::NoBrush && brush.color().alpha() > 0; }

    static bool isWhite(const QBrush& brush) {
        constexpr int nearlyWhite = 250;
        return brush.style() == Qt::SolidPattern && brush.color().lightness() >= nearlyWhite;
    }

    static QPointF startOfLastPiece(const QPainterPath& path) {
        int k = path.elementCount() - 1;
        while (k > 0 && !path.elementAt(k).isMoveTo()) {
            --k;
        }
        return path.elementAt(k);
    }

    QPaintEngine* engine_ = this;
    QTransform toMillimeters_;
    std::vector<Filled> filled_;
    QPainterPath unfilled_;
    QRectF lastFill_;
    std::size_t elements_ = 0;
};

void drawSvg(const QByteArray& xml, PathCatcher& catcher) {
    const QtComplaints complaints;
    QXmlStreamReader reader(xml);
    QSvgRenderer renderer(&reader);
    if (renderer.isValid()) {
        QPainter painter(&catcher);
        renderer.render(&painter, QRectF(0, 0, 1, 1));
    }
    if (complaints.mention("truncated")) {
        throw Error("A path is malformed, or has more than 32,767 points. Break it apart or simplify it.");
    }
    if (complaints.mention("nested") || complaints.mention("recursive")) {
        throw Error("Its clones refer to themselves, or multiply without end.");
    }
    if (complaints.mention("too big") || !renderer.isValid()) {
        throw Error("It has an element that cannot be drawn.");
    }
    if (catcher.overflowed()) {
        throw Error("Outlines can have at most {} points in all.", mostShapePoints);
    }
}

}  // namespace

Shape shapeOfSvg(std::string_view bytes, const SvgOptions& options, const Context& context) {
    if (bytes.size() > largestSvgBytes) {
        throw Error("An SVG file can have at most {} MB.", largestSvgBytes >> 20U);
    }
    const PlainSvg plain = plainSvgOf(bytes, options.dotsPerInch, context);
    PathCatcher catcher(plain.toMillimeters);
    drawSvg(plain.xml, catcher);

    std::vector<Shape> layers;
    std::vector<bool> erases;
    std::size_t points = 0;
    const auto addLayer = [&](const QPainterPath& path, bool isWhite) {
        const Fill fill = path.fillRule() == Qt::OddEvenFill ? Fill::EvenOdd : Fill::NonZero;
        points +=
            layers.emplace_back(filledShape(flattenedPath(path, svgTolerance), fill, context)).loops.items().size();
        erases.push_back(isWhite && options.whiteErases);
        if (points > mostShapePoints) {
            throw Error("Outlines can have at most {} points in all.", mostShapePoints);
        }
    };
    for (const auto& [path, isWhite] : catcher.filled()) {
        addLayer(path, isWhite);
    }
    addLayer(catcher.unfilled(), false);
    const Shape shape = stackOfShapes(layers, erases, context);
    return shape.empty() ? unionOfShapes(layers, context) : shape;
}

Shape loadSvgShape(const std::filesystem::path& path, const SvgOptions& options, const Context& context) {
    return readNamingFile(path, largestSvgBytes, context, [&](std::string_view bytes, const Context& named) {
        return shapeOfSvg(bytes, options, named);
    });
}

}  // namespace pinion
