#include "modeler/formats/single_precision.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "modeler/boolean/repair.h"
#include "modeler/core/disjoint_sets.h"
#include "modeler/core/hash.h"
#include "modeler/formats/slivers.h"
#include "modeler/geometry/equal_points.h"
#include "modeler/geometry/mesh_pieces.h"
#include "modeler/surface/to_mesh.h"

namespace pinion {
namespace {

/// Numbered as their first faces come. Shells share no point.
Rows<Index> facesByShell(const Mesh& mesh) {
    DisjointSets points(sizeOf(mesh.points));
    for (const Index face : indicesOf(mesh.faces)) {
        for (const Index point : mesh.faces[face].subspan(1)) {
            points.join(mesh.faces[face].front(), point);
        }
    }
    std::vector<Index> shellOfLeader(mesh.points.size(), noIndex);
    std::vector<Index> shellOf(mesh.faces.size());
    Index count = 0;
    for (const Index face : indicesOf(shellOf)) {
        Index& shell = shellOfLeader[points.leaderOf(mesh.faces[face].front())];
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

}  // namespace

Mesh trianglesForSlicers(const Body& body, const Context& context) {
    context.progress("Saving", 0.0);
    Mesh mesh = toMesh(body.checked() ? body : repair(body, context), MeshFaces::Triangles);
    context.throwIfCancelled();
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
    context.throwIfCancelled();
    return FaceCopier(mesh).copy(faces);
}

std::vector<Vec3> edgesOfContact(const Mesh& mesh) {
    std::vector<Vec3> places(mesh.points.size());
    std::ranges::transform(mesh.points, places.begin(), [](const Vec3& point) { return Vec3(toSingle(point)); });
    const std::vector<Index> names = firstEqualPoints(places);
    std::vector<bool> shared(names.size());
    for (const Index point : indicesOf(names)) {
        if (names[point] != point) {
            shared[point] = shared[names[point]] = true;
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
