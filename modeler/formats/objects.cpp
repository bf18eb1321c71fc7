#include "modeler/formats/objects.h"

#include <algorithm>

#include "modeler/boolean/import/mend_mesh.h"

namespace pinion {
namespace {

constexpr std::size_t mostSeparateObjects = 1000;

/// Copies the faces of some objects, with only the points that they use.
class ObjectCopier {
public:
    explicit ObjectCopier(const MeshFile& file) : file_(file), placeOf_(file.mesh.points.size(), noIndex) {}

    Mesh copy(std::span<const Index> objects) {
        Mesh piece;
        for (const Index object : objects) {
            piece.precision = std::max(piece.precision, file_.objects[object].precision.value_or(file_.mesh.precision));
            const bool isLast = object + 1 == file_.objects.size();
            const Index end = isLast ? file_.mesh.faces.size() : file_.objects[object + 1].firstFace;
            for (Index face = file_.objects[object].firstFace; face < end; ++face) {
                addFace(face, piece);
            }
        }
        for (; !used_.empty(); used_.pop_back()) {
            placeOf_[used_.back()] = noIndex;
        }
        return piece;
    }

private:
    void addFace(Index face, Mesh& piece) {
        for (const Index point : file_.mesh.faces[face]) {
            if (placeOf_[point] == noIndex) {
                placeOf_[point] = sizeOf(piece.points);
                piece.points.push_back(file_.mesh.points[point]);
                used_.push_back(point);
            }
            piece.faces.push(placeOf_[point]);
        }
        piece.faces.endRow();
        if (!file_.mesh.colors.empty()) {
            piece.colors.push_back(file_.mesh.colors[face]);
        }
    }

    const MeshFile& file_;
    std::vector<Index> placeOf_;
    std::vector<Index> used_;
};

bool isClosedOnceWelded(Mesh mesh) {
    return weldMesh(mesh);
}

bool isInsideOutMesh(const Mesh& mesh) {
    double thriceVolume = 0;
    for (const Index face : indicesOf(mesh.faces)) {
        const std::span<const Index> loop = mesh.faces[face];
        thriceVolume += glm::dot(mesh.points[loop.front()] - mesh.points.front(), areaVectorOf(loop, mesh.points));
    }
    return thriceVolume < 0;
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
    ObjectCopier copier(file);
    std::vector<Index> open;
    for (const Index object : indicesOf(file.objects)) {
        context.throwIfCancelled();
        Mesh mesh = copier.copy({&object, 1});
        if (!file.objectsAreSolids && !isClosedOnceWelded(mesh)) {
            open.push_back(object);
        } else if (!file.objectsAreSolids && isInsideOutMesh(mesh)) {
            return whole();
        } else {
            meshes.push_back({file.objects[object].name, std::move(mesh)});
        }
    }
    if (!open.empty()) {
        meshes.push_back({open.size() == 1 ? file.objects[open.front()].name : "", copier.copy(open)});
    }
    return meshes;
}

}  // namespace pinion
