#include <algorithm>
#include <map>
#include <numeric>

#include "modeler/boolean/import/mending.h"
#include "modeler/boolean/import/shell_nesting.h"
#include "modeler/core/disjoint_sets.h"
#include "modeler/core/hash.h"

namespace pinion {
namespace {

/// Spreads a facing over each sheet of faces that are joined two to an edge.
class SheetWalker {
public:
    explicit SheetWalker(Mending& work)
        : mesh_(&work.mesh()), edges_(&work.edges()), context_(&work.context()), turns_(mesh_->faces.size(), 0) {
        for (const Index edge : indicesOf(edges_->irregular)) {
            if (const std::span<const MeshEdges::Use> two = edges_->irregular[edge]; two.size() == 2) {
                disagreeing_[two[0].side] = two[1].side;
                disagreeing_[two[1].side] = two[0].side;
            }
        }
    }

    std::vector<Index> strayFaces() {
        std::vector<Index> strays;
        for (const Index first : indicesOf(disagreeing_.empty() ? std::span<const std::int8_t>() : turns_)) {
            if (turns_[first] != 0) {
                continue;
            }
            turns_[first] = 1;
            sheet_.assign(1, first);
            double agreement = 0;
            for (std::size_t visited = 0; visited < sheet_.size();) {
                context_->throwIfCancelled();
                const Index face = sheet_[visited++];
                agreement += turns_[face] * glm::length(areaVectorOf(mesh_->faces[face], mesh_->points));
                reachNeighborsOf(face);
            }
            std::ranges::copy_if(sheet_, std::back_inserter(strays),
                                 [&](Index face) { return (turns_[face] > 0) != (agreement >= 0); });
        }
        std::ranges::sort(strays);
        return strays;
    }

private:
    void reachNeighborsOf(Index face) {
        const auto reach = [this](Index side, int turn) {
            if (const Index across = edges_->faceOf(side); turns_[across] == 0) {
                turns_[across] = static_cast<std::int8_t>(turn);
                sheet_.push_back(across);
            }
        };
        for (Index side = mesh_->faces.start(face); side < mesh_->faces.start(face + 1); ++side) {
            if (edges_->partners[side] != noIndex) {
                reach(edges_->partners[side], turns_[face]);
            } else if (const auto other = disagreeing_.find(side); other != disagreeing_.end()) {
                reach(other->second, -turns_[face]);
            }
        }
    }

    const Mesh* mesh_;
    const MeshEdges* edges_;
    const Context* context_;
    KeyMap<Index> disagreeing_;       // For a side, the only other on its edge, which runs the same way.
    std::vector<std::int8_t> turns_;  // By face: 1 if it faces as the first of its sheet does, and otherwise -1.
    std::vector<Index> sheet_;
};

Rows<Index> facesOfEachShell(Mending& work) {
    const MeshEdges& edges = work.edges();
    DisjointSets sets(work.mesh().faces.size());
    for (const Index side : indicesOf(edges.partners)) {
        if (edges.partners[side] < side) {
            sets.join(edges.faceOf(side), edges.faceOf(edges.partners[side]));
        }
    }
    // A sheet that is closed by itself is a shell, whatever shares an edge with it. The others close each other.
    std::vector<bool> isOpen(work.mesh().faces.size());
    std::map<Index, int> surplusOfSheet;
    for (const Index edge : indicesOf(edges.irregular)) {
        surplusOfSheet.clear();
        for (const MeshEdges::Use& use : edges.irregular[edge]) {
            surplusOfSheet[sets.leaderOf(edges.faceOf(use.side))] += use.ends.from < use.ends.to ? 1 : -1;
        }
        for (const auto& [sheet, surplus] : surplusOfSheet) {
            isOpen[sheet] = isOpen[sheet] || surplus != 0;
        }
    }
    for (const Index edge : indicesOf(edges.irregular)) {
        Index first = noIndex;
        for (const MeshEdges::Use& use : edges.irregular[edge]) {
            if (const Index sheet = sets.leaderOf(edges.faceOf(use.side)); isOpen[sheet]) {
                first = first == noIndex ? sheet : first;
                sets.join(first, sheet);
            }
        }
    }
    const std::vector<Index> shellOf = std::move(sets).numbered();
    return Rows<Index>::grouped(shellOf.empty() ? 0 : std::ranges::max(shellOf) + 1, indicesOf(shellOf),
                                [&](Index face) { return shellOf[face]; });
}

std::vector<Line> edgesOfBox(const Box& box) {
    std::vector<Line> lines;
    for (const int axis : {0, 1, 2}) {
        for (const int corner : {0, 1, 2, 3}) {
            Line line{box.min, box.min};
            line.from[(axis + 1) % 3] = (corner % 2 == 0 ? box.min : box.max)[(axis + 1) % 3];
            line.from[(axis + 2) % 3] = (corner < 2 ? box.min : box.max)[(axis + 2) % 3];
            line.to = line.from;
            line.to[axis] = box.max[axis];
            lines.push_back(line);
        }
    }
    return lines;
}

}  // namespace

void turnStrayFaces(Mending& work) {
    const std::vector<Index> strays = SheetWalker(work).strayFaces();
    work.defectsAt(strays).report("Turned {0} face{1} that looked the wrong way.", "{0} flipped face{1}",
                                  work.repairs());
    work.turn(strays);
}

void turnRightSideOut(Mending& work, double tolerance) {
    ShellNesting shells(work.mesh(), facesOfEachShell(work), tolerance, work.context());
    if (std::ranges::none_of(shells.volumes(), [](double volume) { return volume < 0; })) {
        return;
    }
    const std::vector<Index> outermost = shells.holders(ShellNesting::Holder::Outermost);
    Defects defects;
    for (const Index shell : indicesOf(shells.faces())) {
        if (const std::span<const Index> faces = shells.faces()[shell]; shells.volumes()[outermost[shell]] < 0) {
            defects.add(
                [&] { return Repair::Place{edgesOfBox(shells.boundsOf(shell)), work.sourceOf(faces.front())}; });
            work.turn(faces);
        }
    }
    defects.report("Turned {0} shell{1} right side out.", "{0} shell{1} inside out", work.repairs());
}

}  // namespace pinion
