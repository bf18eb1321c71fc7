#include "modeler/boolean/import/laminae.h"

#include "modeler/topology/wiring.h"

namespace pinion {

WiredMesh laminaeOf(const Mesh& mesh, Color back) {
    Mesh sheets;
    std::vector<Index> sources;
    for (const Index face : indicesOf(mesh.faces)) {
        if (mesh.faces[face].size() < 3) {
            continue;
        }
        const Index first = sizeOf(sheets.points);
        for (const Index point : mesh.faces[face]) {
            sheets.faces.push(sizeOf(sheets.points));
            sheets.points.push_back(mesh.points[point]);
        }
        sheets.faces.endRow();
        for (Index point = sizeOf(sheets.points); point > first;) {
            sheets.faces.push(--point);
        }
        sheets.faces.endRow();
        sheets.colors.insert(sheets.colors.end(), {Color{}, back});
        sources.push_back(face);
    }
    WiredMesh wired = wireMesh(sheets, MeshEdges(sheets));
    Wiring(wired.body).records().checked = false;
    for (Index& face : wired.faces) {
        face = sources[face / 2];
    }
    return wired;
}

}  // namespace pinion
