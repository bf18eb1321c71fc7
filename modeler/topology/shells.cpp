#include "modeler/topology/shells.h"

#include "modeler/core/paged_array.h"

namespace pinion {
namespace {

/// Fills `shell` from `seed`. `isNew` tells whether it is asked about a face for the first time.
template <class IsNew>
void floodShell(const Body& body, FaceId seed, IsNew isNew, std::vector<FaceId>& shell) {
    shell.assign(1, seed);
    for (std::size_t done = 0; done < shell.size(); ++done) {
        for (const Corner c : body.corners(shell[done])) {
            if (c.hasEdge() && isNew(body.face(c.mate()))) {
                shell.push_back(body.face(c.mate()));
            }
        }
    }
}

}  // namespace

Rows<FaceId> shellsOf(const Body& body) {
    std::vector<std::uint8_t> seen(body.records().faces.slots());
    const auto isNew = [&](FaceId face) { return std::exchange(seen[face.index], 1) == 0; };
    Rows<FaceId> shells;
    std::vector<FaceId> shell;
    for (const FaceId face : body.faces()) {
        if (isNew(face)) {
            floodShell(body, face, isNew, shell);
            shells.addRow(shell);
        }
    }
    return shells;
}

std::vector<FaceId> shellOf(const Body& body, FaceId face) {
    PagedArray<std::uint8_t> seen(body.records().faces.slots(), 0);
    seen.edit(face.index) = 1;
    std::vector<FaceId> shell;
    floodShell(body, face, [&](FaceId other) { return std::exchange(seen.edit(other.index), 1) == 0; }, shell);
    return shell;
}

Elements elementsOf(const Body& body, std::span<const FaceId> shell) {
    Elements elements;
    elements.faces.assign(shell.begin(), shell.end());
    for (const FaceId face : shell) {
        for (const LoopId loop : body.loops(face)) {
            elements.loops.push_back(loop);
        }
        for (const Corner c : body.corners(face)) {
            if (body.corner(body.vertex(c)) == c) {
                elements.vertices.push_back(body.vertex(c));
            }
            if (c.hasEdge() && c.side() == Side::P) {
                elements.edges.push_back(c.edge());
            }
        }
    }
    return elements;
}

}  // namespace pinion
