#pragma once

#include "modeler/boolean/patch/patchwork.h"
#include "modeler/boolean/settle/outline.h"
#include "modeler/core/context.h"
#include "modeler/core/parallel.h"

namespace pinion {

inline constexpr std::size_t linksPerChunk = 2048;

/// Welding keeps the earlier role.
enum class PointRole : std::uint8_t { Pinned, Old, New };

/// Flats that share points and edges. Every change is made in all of them at once, which keeps the surface closed.
struct Network {
    std::vector<Vec3> points;
    std::vector<PointRole> roles;
    std::vector<LooseFace> flats;
    std::vector<Segment> border;  ///< Edges of clean faces, whose ends are pinned.
    double tolerance = 0;
    const Context* context = nullptr;

    /// Pinned points at which settling had to change what a clean face uses. If there are any, it must start again.
    std::vector<Index> disturbed;

    /// True if `point` is within the tolerance of the edge, and nearer to each end than they are to each other.
    bool liesOn(Index point, Segment edge) const;

    /// Calls each point by its entry in `names`. Returns the flats that changed.
    std::vector<Index> rename(std::span<const Index> names);

    /// The results of `work(first, end)` on the flats, in chunks that threads share out.
    template <class Work>
    auto mapFlats(const Work& work) const {
        return mapChunksByWeight(
            sizeOf(flats), linksPerChunk, [this](Index k) { return flats[k].chain.links().size(); }, work);
    }
};

/// A network of the points of `work`, with no flats yet.
Network networkOf(const Patchwork& work, std::span<const BorderSide> border, const Context& context);

/// Welds close points, and splits edges at the points and edges that they meet, until the edges of each flat meet
/// only at their ends. It gives up after a few rounds.
void untangle(Network& network);

/// Removes each point that has two neighbours and lies between them.
void removeStraightPoints(Network& network);

/// Moves each new point onto the planes that meet at it. That undoes the nudge, and makes round coordinates exact.
void polishNewPoints(Network& network);

}  // namespace pinion
