#pragma once

#include "render/scene/octree.h"
#include "render/scene/scene.h"

namespace pinion {

/// An item of which something may be in view.
struct Sighting {
    Index item = 0;  ///< Its place among the scene's items.
    Index firstChunk = 0;
    Index chunkCount = 0;
};

struct CullingStats {
    std::size_t cellsVisited = 0;
    std::size_t inequalities = 0;
    std::size_t triangles = 0;  ///< In the whole scene.
    std::size_t trianglesDrawn = 0;

    bool operator==(const CullingStats&) const = default;
};

/// What is left to draw, in the scene's order.
struct Visible {
    std::vector<Sighting> items{};
    std::vector<Index> chunks{};
    CullingStats stats{};

    /// Places among the chunks of the item's mesh.
    std::span<const Index> chunksOf(const Sighting& sighting) const {
        return std::span(chunks).subspan(sighting.firstChunk, sighting.chunkCount);
    }
};

/// A scene's items, with every chunk of every mesh filed in one octree. It serves culling and picking.
class Stage {
public:
    Stage() = default;
    explicit Stage(const Scene& scene) { update(scene); }

    /// Files again only the chunks that have moved or changed. Returns their number.
    std::size_t update(const Scene& scene);

    const std::vector<SceneItem>& items() const { return items_; }
    const Octree& octree() const { return octree_; }
    /// Changes whenever an item does. No two stages with different items share one.
    std::uint64_t revision() const { return revision_; }
    /// Of the items, and of the opaque ones. The sheet is not among them.
    const Box& bounds() const { return bounds_; }
    const Box& solidBounds() const { return solidBounds_; }

    /// Appends every cell that was visited to `cells`, if they are wanted.
    Visible cull(const ConvexPolyhedron& frustum, std::vector<VisitedCell>* cells = nullptr) const;
    /// With a margin round the view for the width of lines and dots.
    Visible cull(const Camera& camera, std::vector<VisitedCell>* cells = nullptr) const;
    /// What is drawn without culling.
    Visible everything() const;

private:
    struct Filed {
        Box bounds{};
        std::vector<Octree::Handle> handles{};  ///< One for each chunk.
    };

    std::size_t refile(Index place, const SceneItem& item);
    void takeStock();
    Visible gather(std::span<const std::uint64_t> marks) const;

    std::vector<SceneItem> items_;
    std::vector<Filed> filed_;
    Octree octree_;
    std::uint64_t revision_ = 0;
    Box bounds_;
    Box solidBounds_;
    // Counted through the whole scene, each chunk has a rank.
    std::vector<Index> firstRanks_;  ///< By item.
    std::vector<Index> itemsByRank_;
    std::vector<Index> trianglesByRank_;
    std::size_t triangles_ = 0;
};

}  // namespace pinion
