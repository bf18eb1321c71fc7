#include "render/drawing/svg.h"

#include <QXmlStreamWriter>
#include <span>
#include <utility>

namespace pinion {
namespace {

/// XML has no way to write control characters, not even escaped.
QString xmlText(const std::string& text) {
    QString clean = QString::fromStdString(text);
    for (QChar& character : clean) {
        if (character.unicode() < 0x20 || character.unicode() > QChar::ReplacementCharacter) {
            character = QChar::ReplacementCharacter;
        }
    }
    return clean;
}

class SvgWriter {
public:
    explicit SvgWriter(const Drawing& drawing)
        : drawing_(drawing),
          longSide_(std::max(drawing.size.x, drawing.size.y)),
          decimals_(std::max(0, digitsAcross - static_cast<int>(std::floor(std::log10(longSide_))))) {
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(1);
    }

    std::string write() {
        const char* unit = drawing_.trueScale ? "mm" : "";
        xml_.writeStartDocument();
        xml_.writeStartElement("svg");
        xml_.writeDefaultNamespace("http://www.w3.org/2000/svg");
        xml_.writeAttribute("width", length(drawing_.size.x) + unit);
        xml_.writeAttribute("height", length(drawing_.size.y) + unit);
        xml_.writeAttribute("viewBox", "0 0 " + point(drawing_.size));
        xml_.writeAttribute("fill", "none");
        xml_.writeAttribute("stroke", "black");
        xml_.writeAttribute("stroke-width", length(pen()));
        xml_.writeAttribute("stroke-linecap", "round");
        xml_.writeAttribute("stroke-linejoin", "round");
        for (const DrawnBody& figure : drawing_.figures) {
            writeFigure(figure);
        }
        for (const DrawnLabel& label : drawing_.labels) {
            writeLabel(label);
        }
        xml_.writeEndDocument();
        return bytes_.toStdString();
    }

private:
    static constexpr int digitsAcross = 6;

    /// In proportion to the page, which may be a millimetre or a mile wide. On A4 it is 0.5 mm.
    double pen() const { return longSide_ / 600; }

    QString length(double units) const {
        QString text = QString::number(std::max(0.0, units), 'f', decimals_);
        while (text.contains('.') && (text.endsWith('0') || text.endsWith('.'))) {
            text.chop(1);
        }
        return text;
    }

    QString point(const Vec2& place) const { return length(place.x) + ' ' + length(place.y); }

    void writeFigure(const DrawnBody& figure) {
        xml_.writeStartElement("g");
        xml_.writeTextElement("title", xmlText(figure.name));
        if (!figure.hidden.empty()) {
            startLines("hidden");
            xml_.writeAttribute("stroke-width", length(pen() / 2));
            xml_.writeAttribute("stroke-dasharray", point({4 * pen(), 2.5 * pen()}));
            finishLines(figure.hidden);
        }
        if (!figure.visible.empty()) {
            startLines("visible");
            finishLines(figure.visible);
        }
        if (!figure.regions.empty()) {
            writeRegions(figure);
        }
        xml_.writeEndElement();
    }

    /// It is set at a usual size and scaled, since renderers round the size of a font.
    void writeLabel(const DrawnLabel& label) {
        xml_.writeStartElement("text");
        xml_.writeAttribute("transform", QString("translate(%1) rotate(%2) scale(%3)")
                                             .arg(point(label.place))
                                             .arg(label.degrees)
                                             .arg(label.height / 20));
        for (const auto& [name, value] : {std::pair{"y", "7"},
                                          {"font-size", "20"},
                                          {"font-family", "sans-serif"},
                                          {"text-anchor", "middle"},
                                          {"fill", "black"},
                                          {"stroke", "none"}}) {
            xml_.writeAttribute(name, value);
        }
        xml_.writeCharacters(xmlText(label.text));
        xml_.writeEndElement();
    }

    void startLines(const char* kind) {
        xml_.writeStartElement("g");
        xml_.writeAttribute("class", kind);
    }

    // A path for each line, because XML parsers refuse very long attributes.
    void finishLines(std::span<const Polyline> lines) {
        for (const Polyline& line : lines) {
            writePath({&line, 1});
        }
        xml_.writeEndElement();
    }

    void writeRegions(const DrawnBody& figure) {
        startLines("section");
        const Color fill = figure.fill;
        xml_.writeAttribute("fill", QString::asprintf("#%02X%02X%02X", fill.red, fill.green, fill.blue));
        xml_.writeAttribute("fill-rule", "evenodd");
        for (const std::vector<Polyline>& region : figure.regions) {
            writePath(region);
        }
        xml_.writeEndElement();
    }

    void writePath(std::span<const Polyline> lines) {
        QString path;
        for (const Polyline& line : lines) {
            const bool closed = line.front() == line.back();
            char command = 'M';
            for (const Vec2& place : std::span(line).first(line.size() - (closed ? 1 : 0))) {
                path += std::exchange(command, 'L') + point(place);
            }
            path += closed ? "Z" : "";
        }
        xml_.writeEmptyElement("path");
        xml_.writeAttribute("d", path);
    }

    const Drawing& drawing_;
    double longSide_;
    int decimals_;
    QByteArray bytes_;
    QXmlStreamWriter xml_{&bytes_};
};

}  // namespace

std::string svgOf(const Drawing& drawing) {
    return SvgWriter(drawing).write();
}

}  // namespace pinion
