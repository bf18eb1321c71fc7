#include "render/scene/probe.h"

#include <glm/matrix.hpp>

#include "render/scene/clip.h"

namespace pinion {
namespace {

template <class T>
std::vector<T> sortedOnce(std::vector<T> items) {
    std::ranges::sort(items);
    items.erase(std::ranges::unique(items).begin(), items.end());
    return items;
}

/// A stretch of a ray, as a test for boxes.
class Sightline {
public:
    Sightline(const Ray& ray, double length)
        : origin_(ray.origin),
          pace_(1.0 / ray.direction),
          length_(length),
          slack_(0x1p-40 * largestMagnitude(origin_)) {}

    bool operator()(const Box& box) const {
        const Box grown = box.grown(slack_ + 0x1p-30 * largestMagnitude(box.size()));
        double enters = 0;
        double leaves = length_;
        for (int axis = 0; axis < 3; ++axis) {
            const double low = (grown.min[axis] - origin_[axis]) * pace_[axis];
            const double high = (grown.max[axis] - origin_[axis]) * pace_[axis];
            enters = std::max(enters, std::min(low, high));
            leaves = std::min(leaves, std::max(low, high));
        }
        return enters <= leaves;
    }

private:
    Vec3 origin_;
    Vec3 pace_;
    double length_;
    double slack_;
};

/// Only faces that look at the viewer are drawn, and a point that lies on one is not hidden by it.
bool chunkBlocks(const SceneItem& item, Index chunk, const Ray& towardsViewer, double length) {
    const Transform toBody = worldToBody(item);
    const Ray ray{toBody(towardsViewer.origin), toBody.linear * towardsViewer.direction};
    const double touching = std::max(toleranceOf(item.mesh->body), 0x1p-40 * largestMagnitude(towardsViewer.origin));
    const Sightline sightline(ray, length);
    bool blocked = false;
    const auto wanted = [&](const Box& box) { return !blocked && sightline(box); };
    faceTreeOf(item.mesh->body, chunk).forEach(wanted, [&](Index face) {
        forEachTriangle(*item.mesh, FaceId{face}, wanted, [&](const Triangle& triangle) {
            const double distance = distanceToTriangle(ray, triangle).value_or(0);
            blocked = blocked || (distance > 0 && distance < length && !item.isClippedAt(towardsViewer.at(distance)) &&
                                  distance * glm::dot(unit(areaVector(triangle)), ray.direction) > touching);
        });
    });
    return blocked;
}

bool isBlocked(const Stage& stage, const Camera& camera, const Vec3& point, std::span<const std::uint64_t> ignored,
               std::optional<Octree::Entry>* lastBlocker) {
    const bool parallel = camera.orthographic();
    const Ray ray{point, parallel ? camera.axes()[2] : unit(camera.eye() - point)};
    const double length = parallel ? std::numeric_limits<double>::max() : glm::distance(camera.eye(), point);
    const auto blocks = [&](const Octree::Entry& entry) {
        const SceneItem& item = stage.items()[entry.item];
        const bool blocked =
            item.isOpaque() && std::ranges::count(ignored, item.id) == 0 && chunkBlocks(item, entry.chunk, ray, length);
        if (blocked && lastBlocker != nullptr) {
            *lastBlocker = entry;
        }
        return blocked;
    };
    const std::optional<Octree::Entry> likely = lastBlocker != nullptr ? *lastBlocker : std::nullopt;
    return (likely && blocks(*likely)) || stage.octree().any(Sightline(ray, length), blocks);
}

bool isFindable(const SceneItem& item, const PickOptions& options) {
    return item.look != Look::Veil && (options.ghosts || item.look != Look::Ghost) &&
           (options.caps || item.look != Look::Cap) && std::ranges::count(options.ignored, item.id) == 0;
}

}  // namespace

Transform worldToBody(const SceneItem& item) {
    const glm::dmat3 linear = glm::inverse(item.placement.linear);
    return {linear, -(linear * item.placement.shift)};
}

// Möller and Trumbore's test.
std::optional<double> distanceToTriangle(const Ray& ray, const Triangle& triangle) {
    constexpr double slack = 0x1p-30;
    constexpr double edgeOn = 0x1p-40;
    const auto& [a, b, c] = triangle;
    const Vec3 across = glm::cross(ray.direction, c - a);
    const double determinant = glm::dot(b - a, across);
    if (std::abs(determinant) <= edgeOn * largestMagnitude(b - a) * largestMagnitude(c - a)) {
        return std::nullopt;
    }
    const Vec3 along = glm::cross(ray.origin - a, b - a);
    const double u = glm::dot(ray.origin - a, across) / determinant;
    const double v = glm::dot(ray.direction, along) / determinant;
    if (u < -slack || v < -slack || u + v > 1 + slack) {
        return std::nullopt;
    }
    return glm::dot(c - a, along) / determinant;
}

void keepInFront(const Camera& camera, std::vector<Vec3>& points) {
    keepWhere(points, [&](const Vec3& point) { return camera.depthOf(point) - nearestDepthOf(camera); });
}

bool isHidden(const Stage& stage, const Camera& camera, const Vec3& point) {
    return isBlocked(stage, camera, point, {}, nullptr);
}

std::vector<VertexId> Probe::Target::vertices() const {
    std::vector<VertexId> found;
    for (const FaceId face : faces) {
        for (const VertexId vertex : body().vertices(face)) {
            if (reaches({body().position(vertex), body().position(vertex)})) {
                found.push_back(vertex);
            }
        }
    }
    return sortedOnce(std::move(found));
}

std::vector<EdgeId> Probe::Target::edges() const {
    std::vector<EdgeId> found;
    for (const FaceId face : faces) {
        for (const Corner side : body().corners(face)) {
            // An edge in reach brings both its faces into reach, so one side can stand for it.
            if (side.hasEdge() && side.side() == Side::P &&
                reaches(boxAround(std::array{body().position(side), body().position(side.mate())}))) {
                found.push_back(side.edge());
            }
        }
    }
    return sortedOnce(std::move(found));
}

Probe::Probe(const Stage& stage, const Camera& camera, const PickOptions& options, const Rectangle& pixels)
    : stage_(stage), camera_(camera), options_(options) {
    constexpr double margin = 0.25;
    const std::array<Vec3, 8> corners =
        frustumThrough(camera, stage.bounds(), pixels.min - margin, pixels.max + margin);
    const ConvexPolyhedron frustum = ConvexPolyhedron::hexahedron(corners);
    std::vector<std::pair<Index, Index>> chunks;
    Octree::Search search{frustum};
    stage.octree().forEachIn(search, [&](const Octree::Entry& entry) {
        const SceneItem& item = stage.items()[entry.item];
        if (isFindable(item, options)) {
            chunks.emplace_back(entry.item, entry.chunk);
        }
    });
    std::ranges::sort(chunks);
    for (const auto& [place, chunk] : chunks) {
        if (targets_.empty() || targets_.back().place != place) {
            const SceneItem& item = stage.items()[place];
            std::array<Vec3, 8> inBody{};
            std::ranges::transform(corners, inBody.begin(), worldToBody(item));
            targets_.push_back({item, place, ConvexPolyhedron::hexahedron(inBody), {}});
        }
        Target& target = targets_.back();
        faceTreeOf(target.body(), chunk)
            .forEach([&](const Box& box) { return target.reaches(box); },
                     [&](Index face) { target.faces.push_back({face}); });
    }
}

bool Probe::seesSideOf(const Triangle& triangle) const {
    constexpr double edgeOn = 1e-9;
    const Vec3 towardsViewer = camera_.orthographic() ? camera_.axes()[2] : unit(camera_.eye() - triangle[0]);
    return options_.seeThrough || glm::dot(unit(areaVector(triangle)), towardsViewer) > edgeOn;
}

bool Probe::sees(const SceneItem& item, const Vec3& point, std::optional<Octree::Entry>* lastBlocker) const {
    return !item.isClippedAt(point) && (options_.seeThrough || item.look == Look::Ghost ||
                                        !isBlocked(stage_, camera_, point, options_.ignored, lastBlocker));
}

}  // namespace pinion
