#include <algorithm>
#include <array>
#include <bit>

#include "modeler/formats/ply.h"
#include "modeler/formats/ply_header.h"
#include "modeler/formats/text_writer.h"
#include "modeler/surface/to_mesh.h"

namespace pinion {
namespace {

class PlyValueWriter {
public:
    explicit PlyValueWriter(Encoding encoding) : encoding_(encoding) {}

    template <class T>
    void add(T value) {
        if (encoding_ == Encoding::Text) {
            appendNumber(bytes_, value);
            bytes_ += ' ';
            return;
        }
        auto raw = std::bit_cast<std::array<char, sizeof value>>(value);
        if ((encoding_ == Encoding::BigEndian) != (std::endian::native == std::endian::big)) {
            std::ranges::reverse(raw);
        }
        bytes_.append(raw.data(), raw.size());
    }

    void endRow() {
        if (encoding_ == Encoding::Text) {
            bytes_.back() = '\n';
        }
    }

    /// Returns the precision that a reader would judge them to have.
    double addPoints(std::span<const Vec3> points) {
        PrecisionGauge gauge;
        if (encoding_ == Encoding::Text) {
            appendPoints(bytes_, points, {"", " ", " ", "\n"}, gauge);
            return gauge.precision();
        }
        for (const Vec3& point : points) {
            for (const double coordinate : {point.x, point.y, point.z}) {
                add(coordinate);
                gauge.add(coordinate);
            }
        }
        return gauge.precision();
    }

    std::string after(std::string_view header) && { return std::move(bytes_.insert(0, header)); }

private:
    Encoding encoding_;
    std::string bytes_;
};

}  // namespace

std::string writePly(const Body& body, Encoding encoding, Color color, const Context& context) {
    Mesh mesh = toMesh(body, MeshFaces::Convex);
    fillColors(mesh, color);
    const bool hasLongFace =
        std::ranges::any_of(indicesOf(mesh.faces), [&](Index face) { return mesh.faces[face].size() > UINT8_MAX; });
    PlyValueWriter values(encoding);
    const bool seemsCoarser = values.addPoints(mesh.points) > body.precision();
    for (const Index face : indicesOf(mesh.faces)) {
        context.progress("Saving", face, mesh.faces.size());
        const Index count = sizeOf(mesh.faces[face]);
        hasLongFace ? values.add(count) : values.add(static_cast<std::uint8_t>(count));
        std::ranges::for_each(mesh.faces[face], [&](Index vertex) { values.add(vertex); });
        if (!mesh.colors.empty()) {
            // An alpha of 0 says that there is no colour, but most readers do not look at it.
            const Color shown = mesh.colors[face].isSet() ? mesh.colors[face] : plainColor;
            for (const std::uint8_t channel : {shown.red, shown.green, shown.blue, mesh.colors[face].alpha}) {
                values.add(channel);
            }
        }
        values.endRow();
    }
    return std::move(values).after(fmt::format(
        "ply\nformat {} 1.0\ncomment From Pinion\n{}"
        "element vertex {}\nproperty double x\nproperty double y\nproperty double z\n"
        "element face {}\nproperty list {} int vertex_indices\n{}end_header\n",
        plyNameOf(encoding), seemsCoarser ? fmt::format("comment {}{}\n", precisionComment, body.precision()) : "",
        mesh.points.size(), mesh.faces.size(), hasLongFace ? "int" : "uchar",
        mesh.colors.empty() ? ""
                            : "property uchar red\nproperty uchar green\nproperty uchar blue\nproperty uchar alpha\n"));
}

}  // namespace pinion
