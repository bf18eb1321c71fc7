#include "render/scene/stage.h"

#include <atomic>
#include <bit>

#include "render/scene/frustum.h"
#include "render/scene/prefetch.h"

namespace pinion {
namespace {

constexpr Index marksPerWord = 64;

std::uint64_t newRevision() {
    static std::atomic<std::uint64_t> last = 0;
    return ++last;
}

}  // namespace

std::size_t Stage::update(const Scene& scene) {
    bool changed = scene.items.size() != items_.size();
    for (Index place = sizeOf(scene.items); place < items_.size(); ++place) {
        refile(place, {});
    }
    items_.resize(scene.items.size());
    filed_.resize(scene.items.size());
    std::size_t refiled = 0;
    for (const Index place : indicesOf(items_)) {
        const SceneItem& item = scene.items[place];
        if (item != items_[place]) {
            refiled += refile(place, item);
            changed = true;
            items_[place] = item;
        }
    }
    if (changed) {
        takeStock();
    }
    return refiled;
}

/// Puts the chunks of `item` in place of those of the item that stood there. Either may have no mesh.
std::size_t Stage::refile(Index place, const SceneItem& item) {
    const SceneItem& old = items_[place];
    std::vector<Octree::Handle>& handles = filed_[place].handles;
    const Index chunkCount = item.mesh ? sizeOf(item.mesh->chunks) : 0;
    const bool unmoved = old.placement == item.placement;
    for (const Index chunk : indicesOf(handles)) {
        const bool kept = unmoved && chunk < chunkCount && old.mesh->chunks[chunk] == item.mesh->chunks[chunk];
        if (!kept && handles[chunk] != noIndex) {
            octree_.remove(std::exchange(handles[chunk], noIndex));
        }
    }
    handles.resize(chunkCount, noIndex);
    std::size_t refiled = 0;
    for (const Index chunk : indicesOf(handles)) {
        if (const Box& bounds = item.mesh->chunks[chunk]->bounds; handles[chunk] == noIndex && !bounds.empty()) {
            handles[chunk] = octree_.insert(movedBounds(bounds, item.placement), {place, chunk});
            ++refiled;
        }
    }
    filed_[place].bounds = item.mesh ? item.bounds() : Box{};
    return refiled;
}

void Stage::takeStock() {
    revision_ = newRevision();
    bounds_ = {};
    solidBounds_ = {};
    firstRanks_.clear();
    itemsByRank_.clear();
    trianglesByRank_.clear();
    triangles_ = 0;
    for (const Index place : indicesOf(items_)) {
        const SceneItem& item = items_[place];
        bounds_.add(filed_[place].bounds);
        solidBounds_.add(item.isOpaque() ? filed_[place].bounds : Box{});
        firstRanks_.push_back(sizeOf(itemsByRank_));
        for (const auto& chunk : item.mesh->chunks) {
            itemsByRank_.push_back(place);
            trianglesByRank_.push_back(sizeOf(chunk->triangles) / 3);
        }
        triangles_ += item.mesh->triangleCount;
    }
}

Visible Stage::cull(const ConvexPolyhedron& frustum, std::vector<VisitedCell>* cells) const {
    // Ranks are listed before they are marked, since a store to a place that is still being looked up stalls the loads
    // behind it.
    std::vector<Index> ranks;
    ranks.reserve(trianglesByRank_.size());
    prefetch(std::span(firstRanks_));
    Octree::Search search{frustum, cells};
    octree_.forEachIn(search,
                      [&](const Octree::Entry& entry) { ranks.push_back(firstRanks_[entry.item] + entry.chunk); });

    // Marks put what is found back in the scene's order, on which blending and ties in depth depend.
    std::vector<std::uint64_t> marks((trianglesByRank_.size() / marksPerWord) + 1);
    for (const Index rank : ranks) {
        marks[rank / marksPerWord] |= std::uint64_t{1} << (rank % marksPerWord);
    }
    Visible visible = gather(marks);
    visible.stats.cellsVisited = search.cellsVisited;
    visible.stats.inequalities = search.inequalities;
    return visible;
}

Visible Stage::cull(const Camera& camera, std::vector<VisitedCell>* cells) const {
    const Vec2 margin(8);
    return cull(ConvexPolyhedron::hexahedron(frustumThrough(camera, bounds_, -margin, camera.size() + margin)), cells);
}

Visible Stage::everything() const {
    std::vector<std::uint64_t> marks(trianglesByRank_.size() / marksPerWord, ~std::uint64_t{0});
    marks.push_back((std::uint64_t{1} << (trianglesByRank_.size() % marksPerWord)) - 1);
    return gather(marks);
}

Visible Stage::gather(std::span<const std::uint64_t> marks) const {
    std::size_t count = 0;
    for (const std::uint64_t word : marks) {
        count += std::popcount(word);
    }
    Visible visible{.items = std::vector<Sighting>(std::min(count, items_.size())),
                    .chunks = std::vector<Index>(count)};
    Index sightings = 0;
    Sighting sighting{.item = noIndex};
    Index chunks = 0;
    std::size_t drawn = 0;
    for (const Index word : indicesOf(marks)) {
        for (std::uint64_t left = marks[word]; left != 0; left &= left - 1) {
            const Index rank = (word * marksPerWord) + std::countr_zero(left);
            if (const Index item = itemsByRank_[rank]; item != sighting.item) {
                sighting = {item, chunks, 0};
                ++sightings;
            }
            ++sighting.chunkCount;
            visible.items[sightings - 1] = sighting;
            visible.chunks[chunks++] = rank - firstRanks_[sighting.item];
            drawn += trianglesByRank_[rank];
        }
    }
    visible.items.resize(sightings);
    visible.stats = {.triangles = triangles_, .trianglesDrawn = drawn};
    return visible;
}

}  // namespace pinion
