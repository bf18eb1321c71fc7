#include "app/outlines/svg_outline.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QSvgRenderer>
#include <QXmlStreamReader>
#include <map>
#include <numbers>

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

    struct Stroked {
        QPainterPath path;  ///< In the units of its pen.
        QPen pen;
        QTransform toMillimeters;
    };

    explicit PathCatcher(const QTransform& toMillimeters) : QPaintEngine(AllFeatures), toMillimeters_(toMillimeters) {}

    const std::vector<Filled>& fills() const { return fills_; }
    /// Those of the shapes that have no fill.
    const std::vector<Stroked>& lines() const { return lines_; }
    /// True if something is filled in other than white.
    bool hasInk() const { return hasInk_; }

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
        if (painter()->opacity() == 0 || path.isEmpty()) {
            return;
        }
        const QTransform map = painter()->worldTransform() * toMillimeters_;
        QPen pen = painter()->pen();
        if (canBeFilled && isSeen(painter()->brush())) {
            fills_.push_back({map.map(path), isWhite(painter()->brush())});
            // A straight line has a fill too, which covers nothing.
            awaitsStroke_ = path.elementCount() > 2;
            hasInk_ = hasInk_ || (awaitsStroke_ && !fills_.back().isWhite);
        } else if (pen.style() != Qt::NoPen && isSeen(pen.brush()) &&
                   !(std::exchange(awaitsStroke_, false) && fills_.back().path == map.map(path))) {
            pen.setStyle(Qt::SolidLine);
            lines_.push_back({path, pen, map});
        }
    }

    static bool isSeen(const QBrush& brush) { return brush.style() != Qt::NoBrush && brush.color().alpha() > 0; }

    static bool isWhite(const QBrush& brush) {
        constexpr int nearlyWhite = 250;
        return brush.style() == Qt::SolidPattern && brush.color().lightness() >= nearlyWhite;
    }

    QPaintEngine* engine_ = this;
    QTransform toMillimeters_;
    std::vector<Filled> fills_;
    std::vector<Stroked> lines_;
    bool awaitsStroke_ = false;
    bool hasInk_ = false;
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
    if (complaints.mention("too big") || !renderer.isValid()) {
        throw Error("It has an element that cannot be drawn.");
    }
}

/// The shapes of a drawing, from the lowest up.
class SvgLayers {
public:
    explicit SvgLayers(const Context& context) : context_(&context) {}

    void add(const QPainterPath& path, bool erases) {
        add(flattenedPath(path, svgTolerance), path.fillRule() == Qt::OddEvenFill ? Fill::EvenOdd : Fill::NonZero,
            erases);
    }

    void add(const Rows<Vec2>& loops, Fill fill, bool erases) {
        requireShapePoints(points_ += shapes_.emplace_back(filledShape(loops, fill, *context_)).loops.items().size());
        erases_.push_back(erases);
    }

    /// In a drawing of lines alone, as for a laser cutter, the closed ones bound the shape. Others are strips.
    void addLines(const PathCatcher& drawn) {
        Rows<Vec2> closed;
        std::multimap<double, Index> byStart;  // A line that is drawn twice must not cancel itself.
        for (const auto& [path, pen, map] : drawn.lines()) {
            const Rows<Vec2> pieces = flattenedPath(map.map(path), svgTolerance);
            const auto isClosed = [&](Index k) {
                return pieces[k].size() < 2 || pieces[k].front() == pieces[k].back();
            };
            if (drawn.hasInk() || !std::ranges::all_of(indicesOf(pieces), isClosed)) {
                add(map.map(QPainterPathStroker(pen).createStroke(path)), false);
                continue;
            }
            for (const Index k : indicesOf(pieces)) {
                const double start = pieces[k].front().x + (std::numbers::pi * pieces[k].front().y);
                const auto isSame = [&](const auto& entry) {
                    return std::ranges::equal(closed[entry.second], pieces[k]);
                };
                if (const auto [first, last] = byStart.equal_range(start); std::none_of(first, last, isSame)) {
                    byStart.emplace(start, closed.size());
                    closed.addRow(pieces[k]);
                }
            }
            requireShapePoints(closed.items().size());
        }
        add(closed, Fill::EvenOdd, false);
    }

    Shape shape() const {
        const Shape stack = stackOfShapes(shapes_, erases_, *context_);
        return stack.empty() ? unionOfShapes(shapes_, *context_) : stack;
    }

private:
    const Context* context_;
    std::vector<Shape> shapes_;
    std::vector<bool> erases_;
    std::size_t points_ = 0;
};

}  // namespace

Shape shapeOfSvg(std::string_view bytes, const SvgOptions& options, const Context& context) {
    if (bytes.size() > largestSvgBytes) {
        throw Error("An SVG file can have at most {} MB.", largestSvgBytes >> 20U);
    }
    const PlainSvg plain = plainSvgOf(bytes, options.dotsPerInch, context);
    PathCatcher catcher(plain.toMillimeters);
    drawSvg(plain.xml, catcher);

    SvgLayers layers(context);
    for (const auto& [path, isWhite] : catcher.fills()) {
        layers.add(path, isWhite && options.whiteErases);
    }
    layers.addLines(catcher);
    return layers.shape();
}

Shape loadSvgShape(const std::filesystem::path& path, const SvgOptions& options, const Context& context) {
    return readNamingFile(path, largestSvgBytes, context, [&](std::string_view bytes, const Context& named) {
        return shapeOfSvg(bytes, options, named);
    });
}

}  // namespace pinion
