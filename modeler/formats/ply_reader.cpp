#include <algorithm>
#include <array>
#include <bit>

#include "modeler/formats/ply.h"
#include "modeler/formats/ply_header.h"

namespace pinion {
namespace {

std::string plyRowInWords(const PlyElement& element, Index row) {
    return fmt::format("{} {} of {}", quotedWord(element.name), row + 1, element.count);
}

/// Values as text, with a line for each element.
class PlyText {
public:
    explicit PlyText(TextReader& reader) : reader_(reader) {}

    void beginRow(const PlyElement& element, Index row) {
        if (!reader_.nextLine()) {
            fail(fmt::format("The file ends before {}.", plyRowInWords(element, row)));
        }
    }
    double coordinate(PlyType /*type*/, PrecisionGauge& gauge) { return reader_.coordinate(gauge); }
    double number(PlyType /*type*/) { return reader_.number("a number"); }
    void skip(PlyType /*type*/) {
        if (reader_.word().empty()) {
            reader_.failExpecting("as many values as the header declares", {});
        }
    }
    void endRow() {
        if (reader_.hasWord()) {
            fail("The line has more values than the header declares.");
        }
    }
    void finish() {
        if (reader_.nextLine()) {
            fail("The file goes on after all that its header declares.");
        }
        reader_.requireClearCommas();
    }
    [[noreturn]] void fail(std::string_view cause) const { reader_.fail(cause); }

private:
    TextReader& reader_;
};

class PlyBinary {
public:
    PlyBinary(std::string_view bytes, Encoding encoding, const Context& context)
        : bytes_(bytes),
          swaps_((encoding == Encoding::BigEndian) != (std::endian::native == std::endian::big)),
          context_(context) {}

    void beginRow(const PlyElement& element, Index row) {
        element_ = &element;
        row_ = row;
        context_.progress("Reading", row, element.count);
    }

    double coordinate(PlyType type, PrecisionGauge& gauge) {
        const double value = number(type);
        if (!isWithinLimit(Vec3(value))) {
            fail(fmt::format("A coordinate is not a number within {}.", coordinateLimit));
        }
        gauge.add(value);
        return value;
    }

    double number(PlyType type) {
        switch (type) {
            case PlyType::Int8:
                return take<std::int8_t>();
            case PlyType::Uint8:
                return take<std::uint8_t>();
            case PlyType::Int16:
                return take<std::int16_t>();
            case PlyType::Uint16:
                return take<std::uint16_t>();
            case PlyType::Int32:
                return take<std::int32_t>();
            case PlyType::Uint32:
                return take<std::uint32_t>();
            case PlyType::Int64:
                return take<std::int64_t>();
            case PlyType::Uint64:
                return take<std::uint64_t>();
            case PlyType::Float:
                return take<float>();
            case PlyType::Double:
                break;
        }
        return take<double>();
    }

    void skip(PlyType type) { number(type); }

    void endRow() {}

    void finish() const {
        if (std::ranges::any_of(bytes_, [](char c) { return c != '\0' && c != '\n' && c != '\r'; })) {
            throw Error("The file goes on for {} bytes after all that its header declares.", bytes_.size());
        }
    }

    [[noreturn]] void fail(std::string_view cause) const {
        throw Error("In {}: {}", plyRowInWords(*element_, row_), cause);
    }

private:
    template <class T>
    double take() {
        std::array<char, sizeof(T)> raw{};
        if (bytes_.size() < raw.size()) {
            throw Error("The file ends in {}.", plyRowInWords(*element_, row_));
        }
        std::copy_n(bytes_.begin(), raw.size(), raw.begin());
        bytes_.remove_prefix(raw.size());
        if (swaps_) {
            std::ranges::reverse(raw);
        }
        return static_cast<double>(std::bit_cast<T>(raw));
    }

    std::string_view bytes_;
    bool swaps_;
    const Context& context_;
    const PlyElement* element_ = nullptr;
    Index row_ = 0;
};

/// From 0 to 255, whatever the type's own range.
double plyComponent(double value, PlyType type) {
    if (type == PlyType::Uint16) {
        value /= 257;
    } else if (type >= PlyType::Float && value <= 1) {
        value *= 255;
    }
    return value >= 0 ? std::min(value, 255.0) : 0;
}

template <class Values>
class PlyBodyReader {
public:
    PlyBodyReader(const PlyHeader& header, Values values) : header_(header), values_(std::move(values)) {
        const auto vertices = std::ranges::find(header.elements, PlyElement::Kind::Vertex, &PlyElement::kind);
        if (vertices != header.elements.end() && vertices->count > 0) {
            vertexCount_ = vertices->count;
            if (vertices->find(PlyRole::X)->type == PlyType::Float) {
                gauge_ = PrecisionGauge(PrecisionGauge::Numbers::Floats);
            }
        }
    }

    Mesh read() && {
        for (const PlyElement& element : header_.elements) {
            const auto has = [&](PlyRole role) { return element.find(role) != nullptr; };
            const bool colored = has(PlyRole::Red) && has(PlyRole::Green) && has(PlyRole::Blue);
            for (Index row = 0; row < element.count && !element.properties.empty(); ++row) {
                values_.beginRow(element, row);
                readRow(element);
                values_.endRow();
                keepRow(element.kind, colored);
            }
        }
        values_.finish();
        file_.finish();
        vertexColors_.applyTo(file_.mesh);
        file_.mesh.precision = header_.precision.value_or(gauge_.precision());
        return std::move(file_.mesh);
    }

private:
    void readRow(const PlyElement& element) {
        rgba_ = {0, 0, 0, 255};
        for (const auto& [role, type, countType] : element.properties) {
            const auto place = static_cast<int>(role);
            if (role == PlyRole::Corners && countType) {
                readCorners(type, *countType, element.kind == PlyElement::Kind::Strips ? -1 : 0);
            } else if (role <= PlyRole::Z) {
                point_[place] = values_.coordinate(type, gauge_);
            } else if (role <= PlyRole::Alpha) {
                rgba_[place - static_cast<int>(PlyRole::Red)] = plyComponent(values_.number(type), type);
            } else {
                for (Index left = countType ? lengthOfList(*countType) : 1; left > 0; --left) {
                    values_.skip(type);
                }
            }
        }
    }

    Index lengthOfList(PlyType type) {
        const double length = values_.number(type);
        if (length < 0 || length > largestMesh.corners || length != std::trunc(length)) {
            values_.fail(fmt::format("A list cannot have {} items.", length));
        }
        return static_cast<Index>(length);
    }

    /// In strips, -1 ends one and begins the next.
    void readCorners(PlyType type, PlyType countType, double lowest) {
        corners_.clear();
        for (Index left = lengthOfList(countType); left > 0; --left) {
            const double vertex = values_.number(type);
            if (vertex < lowest || vertex >= vertexCount_ || vertex != std::trunc(vertex)) {
                values_.fail(fmt::format("There is no vertex {}: the file has {}, from 0.", vertex, vertexCount_));
            }
            corners_.push_back(vertex < 0 ? noIndex : static_cast<Index>(vertex));
        }
    }

    void keepRow(PlyElement::Kind kind, bool colored) {
        const auto channel = [this](int k) { return static_cast<std::uint8_t>(std::round(rgba_[k])); };
        const Color color = colored ? Color{channel(0), channel(1), channel(2), channel(3)} : Color{};
        if (kind == PlyElement::Kind::Vertex) {
            if (colored) {
                vertexColors_.set(sizeOf(file_.mesh.points), Vec3(rgba_[0], rgba_[1], rgba_[2]) / 255.0);
            }
            file_.mesh.points.push_back(point_);
            MeshSize::of(file_.mesh).requireWithin(largestMesh);
        } else if (kind == PlyElement::Kind::Face && corners_.size() >= 3) {
            addFace(corners_, color);
        } else if (kind == PlyElement::Kind::Strips) {
            addStrips(color);
        }
    }

    void addFace(std::span<const Index> corners, Color color) {
        std::ranges::for_each(corners, [this](Index vertex) { file_.mesh.faces.push(vertex); });
        file_.endFace(color);
    }

    /// Every other triangle of a strip runs backwards, and one with a vertex twice only joins two strips.
    void addStrips(Color color) {
        Index run = 0;
        for (const Index k : indicesOf(corners_)) {
            run = corners_[k] == noIndex ? 0 : run + 1;
            if (run < 3) {
                continue;
            }
            const auto [a, b, c] = std::array{corners_[k - 2], corners_[k - 1], corners_[k]};
            if (a != b && b != c && c != a) {
                addFace(run % 2 == 1 ? std::array{a, b, c} : std::array{b, a, c}, color);
            }
        }
    }

    const PlyHeader& header_;
    Values values_;
    Index vertexCount_ = 0;
    MeshFile file_;
    PrecisionGauge gauge_;
    VertexColors vertexColors_;
    Vec3 point_{};
    std::array<double, 4> rgba_{};
    std::vector<Index> corners_;
};

/// The data may start with the byte of a line feed, so that ends the header only where the other lines end so too.
std::string_view afterPlyHeader(TextReader& reader) {
    const std::string_view header = reader.text().substr(0, reader.text().size() - reader.rest().size());
    const std::string_view rest =
        reader.rest().substr(std::min(reader.rest().find_first_of("\r\n"), reader.rest().size()));
    const bool hasTwo = rest.starts_with("\r\n") && header.find('\n') != std::string_view::npos;
    return rest.substr(std::min<std::size_t>(hasTwo ? 2 : 1, rest.size()));
}

}  // namespace

Mesh readPly(std::string_view bytes, const Context& context) {
    TextReader reader(bytes, context);
    const PlyHeader header = readPlyHeader(reader);
    if (header.encoding == Encoding::Text) {
        return PlyBodyReader(header, PlyText(reader)).read();
    }
    return PlyBodyReader(header, PlyBinary(afterPlyHeader(reader), header.encoding, context)).read();
}

}  // namespace pinion
