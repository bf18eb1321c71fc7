#include <algorithm>
#include <map>

#include "modeler/boolean/import/mending.h"
#include "modeler/core/disjoint_sets.h"
#include "modeler/geometry/mesh_pieces.h"

namespace pinion {
namespace {

/// Faces with the same corners: those that run as the first of them does, and those that run the other way.
struct TwinFaces {
    std::vector<Index> along;
    std::vector<Index> against;
};

/// Only faces on an edge with more than two can have a twin that matters.
std::vector<TwinFaces> findTwinFaces(Mending& work) {
    const MeshEdges& edges = work.edges();
    std::vector<Index> crowded;
    for (const Index edge : indicesOf(edges.irregular)) {
        if (edges.irregular[edge].size() > 2) {
            std::ranges::transform(edges.irregular[edge], std::back_inserter(crowded),
                                   [&](const MeshEdges::Use& use) { return edges.faceOf(use.side); });
        }
    }
    std::ranges::sort(crowded);
    crowded.erase(std::ranges::unique(crowded).begin(), crowded.end());
    std::map<std::vector<Index>, Index> setOfLoop;
    std::vector<TwinFaces> sets;
    for (const Index face : crowded) {
        work.context().throwIfCancelled();
        std::vector<Index> loop(work.mesh().faces[face].begin(), work.mesh().faces[face].end());
        std::ranges::rotate(loop, std::ranges::min_element(loop));
        std::vector<Index> backwards = loop;
        std::reverse(backwards.begin() + 1, backwards.end());
        if (const auto same = setOfLoop.find(loop); same != setOfLoop.end()) {
            sets[same->second].along.push_back(face);
        } else if (const auto opposite = setOfLoop.find(backwards); opposite != setOfLoop.end()) {
            sets[opposite->second].against.push_back(face);
        } else {
            setOfLoop.emplace(std::move(loop), sizeOf(sets));
            sets.push_back({{face}, {}});
        }
    }
    std::erase_if(sets, [](const TwinFaces& set) { return set.along.size() + set.against.size() == 1; });
    return sets;
}

/// Of `copies`, those that the surface is better without. Copies that are joined go or stay together. They go if fewer
/// edges are then left with an odd number of faces, or, if `onATie`, no more.
std::vector<Index> needlessAmong(std::span<const Index> copies, bool onATie, Mending& work) {
    const MeshEdges& edges = work.edges();
    std::vector<bool> isCopy(work.mesh().faces.size());
    for (const Index face : copies) {
        isCopy[face] = true;
    }
    DisjointSets patches(sizeOf(isCopy));
    std::vector<std::pair<Index, int>> gains;  // A copy on an edge, and what dropping does for that edge.
    std::vector<Index> here;
    for (const Index edge : indicesOf(edges.irregular)) {
        here.clear();
        for (const MeshEdges::Use& use : edges.irregular[edge]) {
            if (const Index face = edges.faceOf(use.side); isCopy[face]) {
                here.push_back(face);
                patches.join(here.front(), face);
            }
        }
        if (here.size() % 2 == 1) {
            gains.emplace_back(here.front(), edges.irregular[edge].size() % 2 == 1 ? 1 : -1);
        }
    }
    std::vector<int> gainOfPatch(isCopy.size());
    for (const auto& [face, gain] : gains) {
        gainOfPatch[patches.leaderOf(face)] += gain;
    }
    for (const Index face : copies) {
        // A side that pairs with its twin's is a free rim, which dropping would open.
        const Rows<Index>& faces = work.mesh().faces;
        gainOfPatch[patches.leaderOf(face)] -= static_cast<int>(
            std::ranges::count_if(std::span(edges.partners).subspan(faces.start(face), faces[face].size()),
                                  [](Index partner) { return partner != noIndex; }));
    }
    std::vector<Index> needless;
    std::ranges::copy_if(copies, std::back_inserter(needless),
                         [&](Index face) { return gainOfPatch[patches.leaderOf(face)] >= (onATie ? 0 : 1); });
    return needless;
}

/// The faces that `pick` takes from each set of twins, in order.
template <class Pick>
std::vector<Index> pickedFromTwins(Mending& work, const Pick& pick) {
    std::vector<Index> picked;
    for (const TwinFaces& set : findTwinFaces(work)) {
        pick(set, picked);
    }
    std::ranges::sort(picked);
    return picked;
}

/// Of `backs`, those of closed surfaces that are doubled all over, and that the other faces do not enclose.
std::vector<Index> backsOfLooseSolids(std::span<const Index> backs, Mending& work) {
    const Mesh& mesh = work.mesh();
    const MeshEdges& edges = work.edges();
    std::vector<bool> isDoubled(mesh.faces.size());
    for (const TwinFaces& set : findTwinFaces(work)) {
        if (!set.against.empty()) {
            isDoubled[set.along.front()] = isDoubled[set.against.front()] = true;
        }
    }
    DisjointSets surfaces(mesh.faces.size());
    for (const Index edge : indicesOf(edges.irregular)) {
        for (const MeshEdges::Use& use : edges.irregular[edge]) {
            surfaces.join(edges.faceOf(use.side), edges.faceOf(edges.irregular[edge].front().side));
        }
    }
    // A side with a partner is on a free rim, or on a face that is not doubled.
    std::vector<bool> isLoose(mesh.faces.size(), true);
    for (const Index side : indicesOf(edges.partners)) {
        if (const Index face = edges.faceOf(side); edges.partners[side] != noIndex || !isDoubled[face]) {
            isLoose[surfaces.leaderOf(face)] = false;
        }
    }
    std::vector<Index> loose;
    std::ranges::copy_if(backs, std::back_inserter(loose),
                         [&](Index face) { return isLoose[surfaces.leaderOf(face)]; });
    if (!loose.empty()) {
        std::vector<Index> plain;
        std::ranges::copy_if(indicesOf(mesh.faces), std::back_inserter(plain),
                             [&](Index face) { return !isDoubled[face]; });
        const FaceEnclosure others(mesh, plain);
        for (const Index face : loose) {
            work.context().throwIfCancelled();
            if (others.windsRound(mesh.points[mesh.faces[face].front()])) {
                isLoose[surfaces.leaderOf(face)] = false;
            }
        }
        std::erase_if(loose, [&](Index face) { return !isLoose[surfaces.leaderOf(face)]; });
    }
    return loose;
}

}  // namespace

void dropRepeatedFaces(Mending& work) {
    std::vector<Index> repeats = pickedFromTwins(work, [](const TwinFaces& set, std::vector<Index>& picked) {
        for (const std::vector<Index>* faces : {&set.along, &set.against}) {
            std::ranges::copy(*faces | std::views::drop(1), std::back_inserter(picked));
        }
    });
    repeats = repeats.empty() ? repeats : needlessAmong(repeats, true, work);
    work.defectsAt(repeats).report("Dropped {0} face{1} that repeated another.", "{0} repeated face{1}",
                                   work.repairs());
    work.drop(repeats);

    std::vector<Index> backs = pickedFromTwins(work, [](const TwinFaces& set, std::vector<Index>& picked) {
        std::ranges::copy(set.against | std::views::take(1), std::back_inserter(picked));
    });
    // Programs that draw both sides of a surface save every face twice. Within a solid, a closed pair is a filled
    // cavity.
    if (!backs.empty() && 2 * backs.size() != work.mesh().faces.size()) {
        std::vector<Index> needless;
        std::ranges::set_union(needlessAmong(backs, false, work), backsOfLooseSolids(backs, work),
                               std::back_inserter(needless));
        backs = std::move(needless);
    }
    work.defectsAt(backs).report("Dropped {0} face{1} that only showed the back of another.",
                                 "{0} double-sided face{1}", work.repairs());
    work.drop(backs);
}

void dropWalls(Mending& work, Defects& defects) {
    const std::vector<Index> walls = pickedFromTwins(work, [](const TwinFaces& set, std::vector<Index>& picked) {
        for (std::size_t k = 0; k < std::min(set.along.size(), set.against.size()); ++k) {
            picked.insert(picked.end(), {set.along[k], set.against[k]});
        }
    });
    for (const Index face : walls) {
        defects.add([&] { return work.placeOf(face); });
    }
    work.drop(walls);
}

}  // namespace pinion
