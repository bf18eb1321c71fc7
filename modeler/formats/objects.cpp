#include "modeler/formats/objects.h"

#include <algorithm>
#include <iterator>
#include <ranges>

#include "modeler/boolean/import/mend_mesh.h"
#include "modeler/geometry/mesh_pieces.h"

namespace pinion {
namespace {

constexpr std::size_t mostSeparateObjects = 20'000;

Mesh meshOfObjects(const MeshFile& file, std::span<const Index> objects, FaceCopier& copier) {
    std::vector<Index> faces;
    double precision = 0;
    for (const Index object : objects) {
        precision = std::max(precision, file.objects[object].precision.value_or(file.mesh.precision));
        const Index end =
            object + 1 == file.objects.size() ? file.mesh.faces.size() : file.objects[object + 1].firstFace;
        std::ranges::copy(std::views::iota(file.objects[object].firstFace, end), std::back_inserter(faces));
    }
    Mesh piece = copier.copy(faces);
    piece.precision = precision;
    return piece;
}

bool isClosedOnceWelded(Mesh mesh, const Context& context) {
    return weldMesh(mesh, context);
}

}  // namespace

std::vector<NamedMesh> meshesOfObjects(MeshFile file, const Context& context) {
    std::vector<NamedMesh> meshes;
    const auto whole = [&] {
        meshes.clear();
        meshes.push_back({file.objects.size() == 1 ? file.objects.front().name : "", std::move(file.mesh)});
        return std::move(meshes);
    };
    if (file.objects.size() <= 1 || file.objects.size() > mostSeparateObjects) {
        return whole();
    }
    FaceCopier copier(file.mesh);
    std::vector<Index> open;
    for (const Index object : indicesOf(file.objects)) {
        context.throwIfCancelled();
        Mesh mesh = meshOfObjects(file, {&object, 1}, copier);
        if (!file.objectsAreSolids && !isClosedOnceWelded(mesh, context)) {
            open.push_back(object);
        } else if (!file.objectsAreSolids && volumeWithin(mesh, indicesOf(mesh.faces)) < 0) {
            return whole();
        } else {
            meshes.push_back({file.objects[object].name, std::move(mesh)});
        }
    }
    if (!open.empty()) {
        meshes.push_back({open.size() == 1 ? file.objects[open.front()].name : "", meshOfObjects(file, open, copier)});
    }
    return meshes;
}

}  // namespace pinion
