#include "app/outlines/svg_source.h"

#include <QLocale>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <QXmlStreamWriter>
#include <map>
#include <numbers>
#include <optional>
#include <set>

#include "app/outlines/svg_clones.h"
#include "modeler/formats/text_reader.h"
#include "modeler/planar/overlay_shapes.h"

namespace pinion {
namespace {

constexpr double pixelsPerInch = 96;
constexpr double millimetersPerInch = 25.4;
constexpr int deepestSvgNesting = 200;

using SvgAttributes = std::map<QString, QString>;

bool isAmong(const QString& word, const char* words) {
    return QLatin1String(words).contains(QString(' ' + word + ' '));
}

class SvgSimplifier {
public:
    SvgSimplifier(std::string_view bytes, const Context& context)
        : reader_(QByteArrayView(bytes).toByteArray()), writer_(&plain_.xml), context_(&context) {}

    PlainSvg simplify(double dotsPerInch) {
        if (!reader_.readNextStartElement() || reader_.name() != u"svg") {
            fail(reader_.hasError() ? "This is not XML. " + reader_.errorString() : "This is not an SVG drawing.");
        }
        SvgAttributes root = attributesHere();
        readPage(root, dotsPerInch);
        writeStart("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                           {"xmlns:xlink", "http://www.w3.org/1999/xlink"},
                           {"width", "1"},
                           {"height", "1"},
                           {"viewBox", "0 0 1 1"}});
        std::erase_if(root, [](const auto& entry) { return isAmong(entry.first, " width height viewBox x y "); });
        writeStart("g", root);
        copyContents(0);
        if (reader_.hasError()) {
            fail(reader_.errorString());
        }
        writer_.writeEndDocument();
        if (clones_.total() > 4 * mostShapePoints) {
            throw Error("With its clones it has far more than the {} points that outlines can have.", mostShapePoints);
        }
        if (clones_.lacksAnOriginal()) {
            warnings_.insert("A clone is left out, since its original is not a shape in this file.");
        }
        for (const std::string& warning : warnings_) {
            context_->warn(warning);
        }
        return plain_;
    }

private:
    [[noreturn]] void fail(const QString& cause) const { throw LineError(reader_.lineNumber(), cause.toStdString()); }

    SvgAttributes attributesHere() const {
        SvgAttributes attributes;
        for (const QXmlStreamAttribute& attribute : reader_.attributes()) {
            if (attribute.name() == u"href") {
                // Nothing is fetched from other files.
                attributes["xlink:href"] = attribute.value().startsWith('#') ? attribute.value().toString() : "#/";
            } else if (attribute.prefix().isEmpty() || attribute.prefix() == u"xml") {
                attributes[attribute.qualifiedName().toString()] = attribute.value().toString();
            }
        }
        return attributes;
    }

    /// In pixels. `whole` is what 100% means, and `bare` is the size of a number without a unit.
    double lengthOf(const QString& text, double whole, double bare = 1) const {
        static const QRegularExpression form(R"(^\s*(\S*[\d.])\s*([a-zA-Z%]*)\s*$)");
        const QRegularExpressionMatch match = form.match(text);
        constexpr double perMillimeter = pixelsPerInch / millimetersPerInch;
        const std::map<QString, double> units{{"", bare},
                                              {"px", 1},
                                              {"pt", pixelsPerInch / 72},
                                              {"pc", pixelsPerInch / 6},
                                              {"in", pixelsPerInch},
                                              {"mm", perMillimeter},
                                              {"cm", 10 * perMillimeter},
                                              {"em", 16},
                                              {"%", whole / 100}};
        bool isNumber = false;
        const double number = match.captured(1).toDouble(&isNumber);
        const auto unit = units.find(match.captured(2).toLower());
        if (!isNumber || !std::isfinite(number) || unit == units.end()) {
            fail(QString("'%1' is not a length.").arg(text.left(40)));
        }
        return number * unit->second;
    }

    std::optional<QRectF> viewBoxOf(SvgAttributes& root) const {
        static const QRegularExpression separator(R"([\s,]+)");
        const QStringList words = root["viewBox"].split(separator, Qt::SkipEmptyParts);
        if (words.empty()) {
            return std::nullopt;
        }
        const auto number = [&](int k) { return lengthOf(words.value(k), 0); };
        if (words.size() != 4 || number(2) <= 0 || number(3) <= 0) {
            fail("The viewBox must be four numbers, with a positive width and height.");
        }
        return QRectF(number(0), number(1), number(2), number(3));
    }

    void readPage(SvgAttributes& root, double dotsPerInch) {
        const std::optional<QRectF> given = viewBoxOf(root);
        const double bare = pixelsPerInch / dotsPerInch;
        const auto sideOf = [&](const QString& name) {
            const QString text = root[name].trimmed();
            return text.isEmpty() || text == "auto" || text.endsWith('%') ? 0 : lengthOf(text, 0, bare);
        };
        QSizeF page(sideOf("width"), sideOf("height"));
        QPointF scale = QPointF(1, 1) * (root["width"].toDouble() > 0 ? bare : 1);
        view_ = given.value_or(QRectF({0, 0}, page / scale.x()));
        if (given) {
            scale = {page.width() / view_.width(), page.height() / view_.height()};
            if (page.isEmpty()) {
                const double known = std::max(scale.x(), scale.y());
                scale = QPointF(1, 1) * (known > 0 ? known : bare);
                page = view_.size() * scale.x();
            }
        }
        const QString fit = root["preserveAspectRatio"];
        if (!fit.contains("none")) {
            const auto [least, most] = std::minmax({scale.x(), scale.y()});
            scale = QPointF(1, 1) * (fit.contains("slice") ? most : least);
        }
        const auto share = [&](const char* low, const char* high) {
            return ((fit.contains(high) ? 2 : 1) - (fit.contains(low) ? 1 : 0)) / 2.0;
        };
        const double left = share("xMin", "xMax") * (page.width() - (view_.width() * scale.x()));
        const double top = share("YMin", "YMax") * (page.height() - (view_.height() * scale.y()));
        const auto inMillimeters = [](double pixels) {
            // A drawing whose unit is the millimetre keeps its numbers.
            const double millimeters = pixels * millimetersPerInch / pixelsPerInch;
            return QString::number(millimeters, 'g', 14).toDouble();
        };
        plain_.toMillimeters = {inMillimeters(scale.x()),
                                0,
                                0,
                                -inMillimeters(scale.y()),
                                inMillimeters(left - (view_.left() * scale.x())),
                                inMillimeters(page.height() - top + (view_.top() * scale.y()))};
    }

    void writeStart(const QString& name, const SvgAttributes& attributes) {
        writer_.writeStartElement(name);
        for (const auto& [key, value] : attributes) {
            if (!value.isEmpty()) {
                writer_.writeAttribute(key, value);
            }
        }
    }

    void copyContents(int depth) {
        if (depth > deepestSvgNesting) {
            fail(QString("Elements cannot be nested more than %1 deep.").arg(deepestSvgNesting));
        }
        while (!reader_.atEnd() && reader_.readNext() != QXmlStreamReader::EndElement) {
            context_->throwIfCancelled();
            if (reader_.isStartElement()) {
                copyElement(depth + 1);
            } else if (reader_.isCharacters()) {
                // A style sheet must not reach for other files.
                writer_.writeCharacters(reader_.text().toString().replace("@import", "@ignore", Qt::CaseInsensitive));
            }
        }
    }

    void copyElement(int depth) {
        const bool isSvg = reader_.namespaceUri().isEmpty() || reader_.namespaceUri() == u"http://www.w3.org/2000/svg";
        QString name = isSvg ? reader_.name().toString() : "foreign";
        SvgAttributes attributes = attributesHere();
        noteLosses(name, attributes);
        const bool isShape = isAmong(name, " path rect circle ellipse line polyline polygon use svg ");
        if (!isShape &&
            !isAmong(name, " g a switch symbol defs style text tspan linearGradient radialGradient stop ")) {
            if (name == "pattern") {
                writeStart("solidColor", {{"id", attributes["id"]}, {"solid-color", "black"}});
                writer_.writeEndElement();
            }
            reader_.skipCurrentElement();
            return;
        }
        if (isShape) {
            convertLengths(attributes);
        }
        if (name == "rect" && (attributes.contains("rx") || attributes.contains("ry"))) {
            name = "path";
            attributes["d"] = roundedRectangle(attributes);
        } else if (name == "svg") {
            attributes["transform"] +=
                QString(" translate(%1 %2)").arg(numberIn(attributes, "x"), numberIn(attributes, "y"));
        } else if (name == "symbol") {
            writer_.writeStartElement("defs");
        }
        writeStart(isAmong(name, " a svg symbol ") ? "g" : name, attributes);
        constexpr double lettersPerPoint = 8;
        const double size =
            4 + (static_cast<double>(attributes["d"].size() + attributes["points"].size()) / lettersPerPoint);
        const std::size_t element = clones_.open(size, name == "use" ? attributes["xlink:href"].mid(1) : "");
        copyContents(depth);
        clones_.close(element, attributes["id"]);
        writer_.writeEndElement();
        if (name == "symbol") {
            writer_.writeEndElement();
        }
    }

    void noteLosses(const QString& name, SvgAttributes& attributes) {
        static const QRegularExpression clipping(R"((clip-path|mask)\s*:\s*url)");
        if (isAmong(name, " svg symbol ") && attributes.contains("viewBox")) {
            warnings_.insert("A symbol's or an inner drawing's own viewBox is ignored, so it may have the wrong size.");
        } else if (name == "image") {
            warnings_.insert("Pictures are left out, since they have no outlines. Trace them first.");
        } else if (isAmong(name, " flowRoot textPath ")) {
            warnings_.insert("Text in a frame or on a path is left out. Convert it to paths first.");
        } else if (name == "text") {
            warnings_.insert("Text is set in this computer's fonts. Convert it to paths to keep its exact look.");
        }
        if (attributes["clip-path"].contains("url") || attributes["mask"].contains("url") ||
            attributes["style"].contains(clipping)) {
            warnings_.insert("Clips and masks are ignored, so the shapes are whole.");
        }
    }

    static QString spelled(double number) { return QString::number(number, 'g', QLocale::FloatingPointShortest); }

    static QString numberIn(SvgAttributes& attributes, const QString& name) {
        return spelled(attributes[name].toDouble());
    }

    void convertLengths(SvgAttributes& attributes) const {
        for (auto& [name, value] : attributes) {
            if (isAmong(name, " x cx rx x1 x2 width ")) {
                value = value == "auto" ? "" : spelled(lengthOf(value, view_.width()));
            } else if (isAmong(name, " y cy ry y1 y2 height ")) {
                value = value == "auto" ? "" : spelled(lengthOf(value, view_.height()));
            } else if (name == "r") {
                value = spelled(lengthOf(value, std::hypot(view_.width(), view_.height()) / std::numbers::sqrt2));
            }
        }
    }

    /// Qt would round the radii to hundredths of the sides.
    static QString roundedRectangle(SvgAttributes& rect) {
        const QRectF box(rect["x"].toDouble(), rect["y"].toDouble(), rect["width"].toDouble(),
                         rect["height"].toDouble());
        if (box.isEmpty()) {
            return "M 0 0";
        }
        const double rx = std::clamp((rect["rx"].isEmpty() ? rect["ry"] : rect["rx"]).toDouble(), 0.0, box.width() / 2);
        const double ry =
            std::clamp((rect["ry"].isEmpty() ? rect["rx"] : rect["ry"]).toDouble(), 0.0, box.height() / 2);
        const std::string arc = rx > 0 && ry > 0 ? fmt::format("A {} {} 0 0 1", rx, ry) : "L";
        const double dx = arc == "L" ? 0 : rx;
        const double dy = arc == "L" ? 0 : ry;
        return QString::fromStdString(
            fmt::format("M {5} {2} H {6} {0} {3} {7} V {8} {0} {6} {4} H {5} {0} {1} {8} V {7} {0} {5} {2} Z", arc,
                        box.left(), box.top(), box.right(), box.bottom(), box.left() + dx, box.right() - dx,
                        box.top() + dy, box.bottom() - dy));
    }

    PlainSvg plain_;
    QXmlStreamReader reader_;
    QXmlStreamWriter writer_;
    const Context* context_;
    QRectF view_;
    SvgClones clones_;
    std::set<std::string> warnings_;
};

}  // namespace

PlainSvg plainSvgOf(std::string_view bytes, double dotsPerInch, const Context& context) {
    return SvgSimplifier(bytes, context).simplify(dotsPerInch);
}

}  // namespace pinion
