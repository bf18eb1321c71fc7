#include "modeler/editing/smooth_offset.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <ranges>
#include <utility>
#include <vector>

#include "modeler/analysis/nearest.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/core/hash.h"
#include "modeler/core/shared_progress.h"
#include "modeler/geometry/mesh_pieces.h"
#include "modeler/surface/face_parts.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/shells.h"
#include "modeler/topology/wiring.h"

namespace pinion {

// Gibson's surface nets: each cell that the new surface passes through gets a vertex, and each edge of the grid
// that it crosses gets a quadrilateral of the four cells round that edge.
namespace {

constexpr double fewestOffsetSteps = 64;
constexpr double mostOffsetSteps = 256;

/// Finds the nearest points of some of a solid's faces.
class WallSearch {
public:
    WallSearch(const Body& solid, const std::function<bool(FaceId)>& counts) {
        std::vector<BoxTree::Item> items;
        for (const FaceId face : solid.faces() | std::views::filter(counts)) {
            const Parts parts(solid, face, PartShape::Triangles);
            for (const Index part : indicesOf(parts)) {
                const std::span<const Corner> at = parts[part];
                const Triangle triangle{solid.position(at[0]), solid.position(at[1]), solid.position(at[2])};
                items.push_back({boxAround(triangle), sizeOf(triangles_)});
                triangles_.push_back(triangle);
            }
        }
        tree_ = BoxTree(std::move(items));
    }

    /// None if there is none within `reach`. Any that is nearer than `enough` ends the search.
    std::optional<Vec3> nearest(const Vec3& point, double reach, double enough = 0) const {
        std::optional<Vec3> found;
        const auto mayBeNearer = [&](const Box& box) {
            return reach >= enough && squaredLength(point - glm::clamp(point, box.min, box.max)) < reach * reach;
        };
        tree_.forEach(mayBeNearer, [&](Index place) {
            const Vec3 near = nearestOnTriangle(triangles_[place], point);
            if (const double distance = glm::distance(near, point); distance < reach) {
                found = near;
                reach = distance;
            }
        });
        return found;
    }

private:
    std::vector<Triangle> triangles_;
    BoxTree tree_;
};

class OffsetNet {
public:
    OffsetNet(const Body& solid, double distance, std::span<const FaceId> open)
        : grows_(distance > 0),
          distance_(std::abs(distance)),
          bounds_(boundsOf(solid).grown(std::max(distance, 0.0))),
          step_(largestMagnitude(bounds_.size()) /
                std::clamp(2 * largestMagnitude(bounds_.size()) / distance_, fewestOffsetSteps, mostOffsetSteps)),
          // Off the round coordinates on which flat faces lie.
          origin_(bounds_.min - (3.23 * step_)),
          counts_(glm::ivec3(bounds_.size() / step_) + 8),
          walls_(solid, [&](FaceId face) { return !std::ranges::binary_search(open, face); }),
          openings_(solid, [&](FaceId face) { return std::ranges::binary_search(open, face); }) {}

    void sample(const Body& solid, const Context& context) {
        const Mesh surface = toMesh(solid, MeshFaces::Triangles);
        const auto faces = indicesOf(surface.faces);
        context.throwIfCancelled();
        const FaceEnclosure enclosure(surface, std::vector(faces.begin(), faces.end()));
        isFilled_.resize(indexOf({0, 0, counts_.z}));
        const auto rows = static_cast<Index>(counts_.y * counts_.z);
        SharedProgress progress(context, "Smoothing", rows);
        forEachChunk(rows, static_cast<Index>(counts_.y), [&](Index first, Index end) {
            progress.begin(end - first);
            for (Index row = first; row < end; ++row) {
                context.throwIfCancelled();
                sampleRow({0, static_cast<int>(row) % counts_.y, static_cast<int>(row) / counts_.y}, enclosure);
            }
        });
    }

    Mesh mesh(const Context& context) && {
        for (Node node(1); node.z < counts_.z - 1; ++node.z) {
            context.throwIfCancelled();
            for (node.y = 1; node.y < counts_.y - 1; ++node.y) {
                for (node.x = 1; node.x < counts_.x - 1; ++node.x) {
                    addQuadrilateralsFrom(node);
                }
            }
        }
        constexpr Index cellsPerChunk = 256;
        mesh_.points.resize(cells_.size());
        forEachIndex(sizeOf(cells_), cellsPerChunk, [&](Index k) {
            context.throwIfCancelled();
            mesh_.points[k] = vertexIn(cells_[k]);
        });
        return std::move(mesh_);
    }

private:
    /// A cell goes by its lowest node.
    using Node = glm::ivec3;

    Vec3 placeOf(const Node& node) const { return origin_ + step_ * Vec3(node); }
    std::size_t indexOf(const Node& node) const {
        return (((static_cast<std::size_t>(node.z) * counts_.y) + node.y) * counts_.x) + node.x;
    }
    bool isFilled(const Node& node) const { return isFilled_[indexOf(node)] != 0; }

    /// Beyond an open face the result goes on for more than a cell, so that it is sure to break through.
    void sampleRow(Node node, const FaceEnclosure& enclosure) {
        for (; node.x < counts_.x; ++node.x) {
            const Vec3 point = placeOf(node);
            const bool isInside = openings_.nearest(point, 2 * step_, 2 * step_) || enclosure.windsRound(point);
            const bool isSwept = isInside != grows_ && walls_.nearest(point, distance_, distance_);
            isFilled_[indexOf(node)] = isInside != isSwept ? 1 : 0;
        }
    }

    void addQuadrilateralsFrom(const Node& node) {
        for (const int axis : {0, 1, 2}) {
            std::array<Node, 3> ways{Node(1, 0, 0), Node(0, 1, 0), Node(0, 0, 1)};
            std::ranges::rotate(ways, ways.begin() + axis);
            if (isFilled(node) != isFilled(node + ways[0])) {
                const Index a = numberOf(node);
                const Index b = numberOf(node - ways[isFilled(node) ? 1 : 2]);
                const Index c = numberOf(node - ways[1] - ways[2]);
                const Index d = numberOf(node - ways[isFilled(node) ? 2 : 1]);
                mesh_.faces.addRow({a, b, c});
                mesh_.faces.addRow({a, c, d});
            }
        }
    }

    Index numberOf(const Node& cell) {
        const auto [entry, isNew] = numbers_.try_emplace(indexOf(cell), sizeOf(cells_));
        if (isNew) {
            cells_.push_back(cell);
        }
        return entry->second;
    }

    /// The mean of the crossed edges' middles, moved to the right distance from the nearest wall. In a crease that
    /// takes it nearer to another, and so it moves again.
    Vec3 vertexIn(const Node& cell) const {
        constexpr int mostMoves = 8;
        Vec3 sum(0);
        double count = 0;
        for (int corner = 0; corner < 8; ++corner) {
            const Node from = cell + Node(corner % 2, corner / 2 % 2, corner / 4);
            for (const int axis : {0, 1, 2}) {
                Node to = from;
                to[axis] = cell[axis] + 1;
                const double crossings = isFilled(from) != isFilled(to) ? 1 : 0;
                sum += crossings * Vec3(from + to) / 2.0;
                count += crossings;
            }
        }
        Vec3 point = origin_ + step_ * sum / count;
        double reach = distance_ + (step_ / 2);
        for (int move = 0; move < mostMoves; ++move, reach = 0.99 * distance_) {
            const std::optional<Vec3> wall = walls_.nearest(point, reach);
            if (!wall) {
                break;
            }
            point = *wall + distance_ * unit(point - *wall);
        }
        return point;
    }

    bool grows_;
    double distance_;
    Box bounds_;
    double step_;
    Vec3 origin_;
    Node counts_;
    WallSearch walls_;
    WallSearch openings_;
    std::vector<std::uint8_t> isFilled_;  // By node.
    KeyMap<Index> numbers_;               // By cell.
    std::vector<Node> cells_;
    Mesh mesh_;
};

/// Where a part or a gap is barely wide enough to last, the grid finds specks and bubbles.
Body withoutPockets(Body solid, double leastSize) {
    const bool isChecked = solid.checked();
    const Rows<FaceId> shells = shellsOf(solid);
    for (const Index shell : indicesOf(shells)) {
        Box bounds;
        std::ranges::for_each(shells[shell], [&](FaceId face) { bounds.add(boundsOf(solid, face)); });
        if (shells.size() > 1 && largestMagnitude(bounds.size()) < leastSize) {
            klbfev(solid, shells[shell].front());
        }
    }
    Wiring(solid).records().checked = isChecked;
    return solid;
}

}  // namespace

double leastSmoothOffsetOf(const Body& solid) {
    return largestMagnitude(boundsOf(solid).size()) / mostOffsetSteps;
}

Body smoothOffsetOf(const Body& solid, double distance, std::span<const FaceId> open, const Context& context) {
    OffsetNet net(solid, distance, open);
    net.sample(solid, context);
    return withoutPockets(fromMesh(std::move(net).mesh(context), {context.stop, context.onProgress}).body,
                          2 * std::abs(distance));
}

}  // namespace pinion
