#include "modeler/formats/mesh_file.h"

#include <algorithm>

#include "modeler/core/error.h"
#include "modeler/formats/text_reader.h"

namespace pinion {
namespace {

/// It does not end within a character of UTF-8.
std::string_view startOfName(std::string_view name) {
    std::size_t length = 200;
    while (length > 0 && length < name.size() && (static_cast<unsigned char>(name[length]) & 0xC0U) == 0x80U) {
        --length;
    }
    return name.substr(0, length);
}

}  // namespace

void MeshSize::requireWithin(const MeshSize& most) const {
    const auto require = [](std::uint64_t count, std::uint64_t limit, std::string_view what) {
        if (count > limit) {
            throw Error("The file has more than the limit of {} {}.", limit, what);
        }
    };
    require(faces, most.faces, "faces");
    require(points, most.points, "vertices");
    require(corners, most.corners, "corners of faces");
}

void MeshFile::beginObject(std::string_view name) {
    if (objects.empty() && !mesh.faces.empty()) {
        objects.emplace_back();
    }
    if (objects.empty() || objects.back().firstFace < mesh.faces.size()) {
        objects.emplace_back();
    }
    objects.back() = {cleanName(name), mesh.faces.size()};
}

void MeshFile::endFace(Color color) {
    mesh.faces.endRow();
    if (color.isSet()) {
        mesh.colors.resize(mesh.faces.size());
        mesh.colors.back() = color;
    }
    MeshSize::of(mesh).requireWithin(largestMesh);
}

void MeshFile::finish() {
    if (mesh.faces.empty() && !mesh.points.empty()) {
        throw Error("The file has points but no faces.");
    }
    if (!objects.empty() && objects.back().firstFace == mesh.faces.size()) {
        objects.pop_back();
    }
    if (!mesh.colors.empty()) {
        mesh.colors.resize(mesh.faces.size());
    }
}

void fillColors(Mesh& mesh, Color color) {
    if (color.isSet()) {
        mesh.colors.resize(mesh.faces.size());
        std::ranges::replace_if(mesh.colors, [](Color own) { return !own.isSet(); }, color);
    }
}

void VertexColors::set(Index point, const Vec3& rgb) {
    const auto isComponent = [](double value) { return value >= 0 && value <= 255; };
    if (isComponent(rgb.x) && isComponent(rgb.y) && isComponent(rgb.z)) {
        colors_.resize(std::max<std::size_t>(colors_.size(), point + 1), glm::vec3(-1));
        colors_[point] = rgb;
        largest_ = std::max(largest_, largestMagnitude(rgb));
    }
}

void VertexColors::applyTo(Mesh& mesh) const {
    if (largest_ == 0) {
        return;  // Some programs fill the columns with zeros.
    }
    mesh.colors.resize(mesh.faces.size());
    const auto hasColor = [this](Index point) { return point < colors_.size() && colors_[point].x >= 0; };
    for (const Index face : indicesOf(mesh.faces)) {
        const std::span<const Index> corners = mesh.faces[face];
        if (mesh.colors[face].isSet() || !std::ranges::all_of(corners, hasColor)) {
            continue;
        }
        Vec3 sum(0);
        for (const Index point : corners) {
            sum += Vec3(colors_[point]);
        }
        const glm::vec<3, std::uint8_t> mean(
            glm::round(sum * (largest_ > 1 ? 1.0 : 255.0) / static_cast<double>(corners.size())));
        mesh.colors[face] = {mean.x, mean.y, mean.z, UINT8_MAX};
    }
}

std::string cleanName(std::string_view name) {
    std::string text(startOfName(name));
    // By way of UTF-32, which refuses what lies beyond Unicode.
    if (std::ranges::any_of(text, [](unsigned char c) { return c > 0x7F; }) && !recoded(text, "UTF-8", "UTF-32")) {
        text = std::string(startOfName(recoded(text, "ISO-8859-1", "UTF-8").value_or("")));
    }
    std::ranges::replace_if(text, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    text.erase(text.find_last_not_of(' ') + 1);
    text.erase(0, text.find_first_not_of(' '));
    return text;
}

}  // namespace pinion
