#include "modeler/boolean/import/mending.h"

#include <algorithm>
#include <numeric>

#include "modeler/core/parallel.h"

namespace pinion {

Mending::Mending(Mesh& mesh, const Context& context) : mesh_(&mesh), context_(&context) {
    mesh.colors.resize(mesh.faces.size());
}

const MeshEdges& Mending::edges() {
    context_->throwIfCancelled();
    return edges_ ? *edges_ : edges_.emplace(*mesh_, *context_);
}

bool Mending::isClosed() {
    const Rows<MeshEdges::Use>& irregular = edges().irregular;
    return std::ranges::all_of(indicesOf(irregular), [&](Index k) { return MeshEdges::surplusOf(irregular[k]) == 0; });
}

std::vector<Index> Mending::facesWhere(const std::function<bool(std::span<const Index>)>& test) const {
    return gather<Index>(mesh_->faces.size(), meshFacesPerChunk, [&](Index first, Index end, auto& found) {
        context_->throwIfCancelled();
        for (Index face = first; face < end; ++face) {
            if (test(mesh_->faces[face])) {
                found.push_back(face);
            }
        }
    });
}

Repair::Place Mending::placeOf(Index face) const {
    return {linesRound(mesh_->faces[face], mesh_->points), sourceOf(face)};
}

Repair::Place Mending::placeOf(Segment ends, Index face) const {
    return {{{mesh_->points[ends.from], mesh_->points[ends.to]}}, sourceOf(face)};
}

Defects Mending::defectsAt(std::span<const Index> faces) const {
    Defects defects;
    for (const Index face : faces) {
        defects.add([&] { return placeOf(face); });
    }
    return defects;
}

void Mending::rename(std::span<const Index> names) {
    const std::span<Index> corners = mesh_->faces.items();
    forEachIndex(sizeOf(corners), 4 * meshFacesPerChunk, [&](Index k) { corners[k] = names[corners[k]]; });
    edges_.reset();
}

void Mending::mergePoints(std::vector<Index> names) {
    std::vector<Vec3>& points = mesh_->points;
    Index count = 0;
    for (const Index point : indicesOf(names)) {
        if (names[point] == point) {
            points[count] = points[point];
            names[point] = count++;
        } else {
            names[point] = names[names[point]];
        }
    }
    points.resize(count);
    points.shrink_to_fit();
    rename(names);
}

void Mending::turn(std::span<const Index> faces) {
    for (const Index face : faces) {
        std::ranges::reverse(mesh_->faces[face]);
        edges_.reset();
    }
}

void Mending::replace(std::span<const Index> faces, const std::function<void(Index, Rows<Index>&)>& make) {
    if (faces.empty()) {
        return;
    }
    Rows<Index> loops;
    loops.reserve(mesh_->faces.size(), mesh_->faces.items().size());
    std::vector<Color> colors;
    std::vector<Index> sources;
    for (const Index face : indicesOf(mesh_->faces)) {
        context_->throwIfCancelled();
        if (!faces.empty() && faces.front() == face) {
            make(face, loops);
            faces = faces.subspan(1);
        } else {
            loops.addRow(mesh_->faces[face]);
        }
        colors.resize(loops.size(), mesh_->colors[face]);
        sources.resize(loops.size(), sourceOf(face));
    }
    mesh_->faces = std::move(loops);
    mesh_->colors = std::move(colors);
    sources_ = std::move(sources);
    edges_.reset();
}

void Mending::drop(std::span<const Index> faces) {
    replace(faces, [](Index, Rows<Index>&) {});
}

void Mending::add(const Rows<Index>& loops) {
    if (sources_.empty()) {
        sources_.resize(mesh_->faces.size());
        std::iota(sources_.begin(), sources_.end(), 0);
    }
    for (const Index loop : indicesOf(loops)) {
        mesh_->faces.addRow(loops[loop]);
        edges_.reset();
    }
    mesh_->colors.resize(mesh_->faces.size());
    sources_.resize(mesh_->faces.size(), noIndex);
}

}  // namespace pinion
