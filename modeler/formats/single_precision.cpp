#include "modeler/formats/single_precision.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "modeler/boolean/repair.h"
#include "modeler/core/hash.h"
#include "modeler/core/sort.h"
#include "modeler/formats/slivers.h"
#include "modeler/surface/to_mesh.h"

namespace pinion {
namespace {

/// Numbered as their first faces come. Shells share no point.
Rows<Index> facesByShell(const Mesh& mesh) {
    std::vector<Index> leaders(mesh.points.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leaderOf = [&](Index point) {
        while (leaders[point] != point) {
            point = leaders[point] = leaders[leaders[point]];
        }
        return point;
    };
    for (const Index face : indicesOf(mesh.faces)) {
        for (const Index point : mesh.faces[face].subspan(1)) {
            const auto [first, second] = std::minmax({leaderOf(mesh.faces[face].front()), leaderOf(point)});
            leaders[second] = first;
        }
    }
    std::vector<Index> shellOfLeader(leaders.size(), noIndex);
    std::vector<Index> shellOf(mesh.faces.size());
    Index count = 0;
    for (const Index face : indicesOf(shellOf)) {
        Index& shell = shellOfLeader[leaderOf(mesh.faces[face].front())];
        shell = shellOf[face] = shell == noIndex ? count++ : shell;
    }
    return Rows<Index>::grouped(count, indicesOf(shellOf), [&](Index face) { return shellOf[face]; });
}

/// False if rounding leaves the shell flat or inside out.
bool keepsItsVolume(const Mesh& mesh, std::span<const Index> shell) {
    const auto volumeWith = [&](auto place) {
        const Vec3 origin = place(mesh.faces[shell.front()].front());
        double volume = 0;
        for (const Index face : shell) {
            const std::span<const Index> corners = mesh.faces[face];
            const Vec3 first = place(corners[0]);
            volume += glm::dot(first - origin, glm::cross(place(corners[1]) - first, place(corners[2]) - first));
        }
        return volume;
    };
    const double rounded = volumeWith([&](Index point) { return Vec3(toSingle(mesh.points[point])); });
    return rounded != 0 && (rounded > 0) == (volumeWith([&](Index point) { return mesh.points[point]; }) > 0);
}

/// Points keep their order, but for those that no face uses.
Mesh withOnlyFaces(const Mesh& mesh, std::span<const Index> faces) {
    std::vector<Index> placeOf(mesh.points.size(), noIndex);
    for (const Index face : faces) {
        std::ranges::for_each(mesh.faces[face], [&](Index point) { placeOf[point] = 0; });
    }
    Mesh kept;
    kept.precision = mesh.precision;
    kept.points.reserve(mesh.points.size());
    for (const Index point : indicesOf(placeOf)) {
        if (placeOf[point] != noIndex) {
            placeOf[point] = sizeOf(kept.points);
            kept.points.push_back(mesh.points[point]);
        }
    }
    kept.faces.reserve(faces.size(), 3 * faces.size());
    for (const Index face : faces) {
        std::ranges::for_each(mesh.faces[face], [&](Index point) { kept.faces.push(placeOf[point]); });
        kept.faces.endRow();
        if (!mesh.colors.empty()) {
            kept.colors.push_back(mesh.colors[face]);
        }
    }
    return kept;
}

}  // namespace

Mesh trianglesForSlicers(const Body& body, const Context& context) {
    context.progress("Saving", 0.0);
    Mesh mesh = toMesh(body.checked() ? body : repair(body, context), MeshFaces::Triangles);
    const Index shellsBefore = facesByShell(mesh).size();
    if (const Index left = removeSlivers(mesh, context); left > 0) {
        context.fallShort(
            fmt::format("In single precision, {} of the triangles have no area or face the wrong way.", left));
    }
    const Rows<Index> shells = facesByShell(mesh);
    std::vector<Index> faces;
    faces.reserve(mesh.faces.size());
    Index kept = 0;
    for (const Index shell : indicesOf(shells)) {
        if (keepsItsVolume(mesh, shells[shell])) {
            faces.insert(faces.end(), shells[shell].begin(), shells[shell].end());
            ++kept;
        }
    }
    if (kept == 0 && !body.empty()) {
        throw Error(
            "Nothing of the body is thick enough for single precision. Move it nearer the origin, or save it "
            "as OFF, OBJ or PLY.");
    }
    if (kept < shellsBefore) {
        context.warn(fmt::format("Left out {} of the {} shells, as too thin for single precision.", shellsBefore - kept,
                                 shellsBefore));
    }
    return withOnlyFaces(mesh, faces);
}

std::vector<Vec3> edgesOfContact(const Mesh& mesh) {
    const auto placeOf = [&](Index point) {
        return std::bit_cast<std::array<std::uint32_t, 3>>(toSingle(mesh.points[point]));
    };
    std::vector<std::pair<std::uint64_t, Index>> hashed(mesh.points.size());
    for (const Index point : indicesOf(hashed)) {
        const auto [x, y, z] = placeOf(point);
        hashed[point] = {scramble(scramble(keyOf(x, y)) + z), point};
    }
    sortByKey(hashed, [](const auto& entry) { return entry.first; });
    std::vector<Index> names(mesh.points.size());
    std::iota(names.begin(), names.end(), 0);
    std::vector<bool> shared(mesh.points.size());
    for (std::size_t k = 1; k < hashed.size(); ++k) {
        if (const auto [early, late] = std::pair(hashed[k - 1].second, hashed[k].second);
            hashed[k - 1].first == hashed[k].first && placeOf(early) == placeOf(late)) {
            names[late] = names[early];
            shared[early] = shared[late] = true;
        }
    }
    KeyMap<Index> uses;
    std::vector<Vec3> middles;
    for (const Index face : indicesOf(mesh.faces)) {
        const std::span<const Index> corners = mesh.faces[face];
        for (const Index k : indicesOf(corners)) {
            const auto [from, to] = std::pair(corners[k], corners[(k + 1) % corners.size()]);
            if ((shared[from] || shared[to]) && names[from] < names[to] && ++uses[keyOf(names[from], names[to])] == 2) {
                middles.push_back(between(mesh.points[from], mesh.points[to], 0.5));
            }
        }
    }
    return middles;
}

}  // namespace pinion
