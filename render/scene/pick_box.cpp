#include "render/scene/clip.h"
#include "render/scene/probe.h"

namespace pinion {
namespace {

/// Keeps what shows within a half-plane of the screen. Times the depth, a distance on screen is linear in the world.
void keepWithin(const Camera& camera, const HalfSpace<Vec2>& side, std::vector<Vec3>& points) {
    keepWhere(points, [&](const Vec3& point) {
        const double room = side.limit - glm::dot(side.normal, camera.project(point));
        return camera.orthographic() ? room : room * camera.depthOf(point);
    });
}

class BoxPicker {
public:
    BoxPicker(const Probe& probe, const Camera& camera, const Rectangle& pixels, BoxRule rule)
        : probe_(probe), camera_(camera), pixels_(pixels), rule_(rule) {}

    std::vector<Index> verticesOf(const Probe::Target& target) {
        std::vector<Index> found;
        for (const VertexId vertex : target.vertices()) {
            if (encloses(target, vertex) && probe_.sees(target.item, target.positionOf(vertex))) {
                found.push_back(vertex.index);
            }
        }
        return found;
    }

    std::vector<Index> edgesOf(const Probe::Target& target) {
        std::vector<Index> found;
        for (const EdgeId edge : target.edges()) {
            const std::array ends{target.body().pvt(edge), target.body().nvt(edge)};
            if (passesRule(target, ends) && shows(target, {target.positionOf(ends[0]), target.positionOf(ends[1])})) {
                found.push_back(edge.index);
            }
        }
        return found;
    }

    std::vector<Index> facesOf(const Probe::Target& target) {
        std::vector<Index> found;
        for (const FaceId face : target.faces) {
            if (passesRule(target, target.body().vertices(face)) && shows(target, face)) {
                found.push_back(face.index);
            }
        }
        std::ranges::sort(found);
        return found;
    }

    bool takesBody(const Probe::Target& target) {
        return passesRule(target, target.body().vertices()) &&
               std::ranges::any_of(target.faces, [&](FaceId face) { return shows(target, face); });
    }

private:
    bool encloses(const Probe::Target& target, VertexId vertex) const {
        const Vec3 point = target.positionOf(vertex);
        const Vec2 pixel = camera_.project(point);
        return camera_.isInFront(point) && glm::clamp(pixel, pixels_.min, pixels_.max) == pixel;
    }

    template <class Vertices>
    bool passesRule(const Probe::Target& target, Vertices vertices) const {
        return rule_ == BoxRule::Touching ||
               std::ranges::all_of(vertices, [&](VertexId vertex) { return encloses(target, vertex); });
    }

    bool shows(const Probe::Target& target, FaceId face) {
        const Transform& toWorld = target.item.placement;
        bool shown = false;
        const auto wanted = [&](const Box& box) { return !shown && target.reaches(box); };
        forEachTriangle(*target.item.mesh, face, wanted, [&](const Triangle& inBody) {
            const Triangle triangle{toWorld(inBody[0]), toWorld(inBody[1]), toWorld(inBody[2])};
            shown = shown || (probe_.seesSideOf(triangle) && shows(target, {triangle[0], triangle[1], triangle[2]}));
        });
        const Body& body = target.body();
        const auto showsBare = [&](Corner corner) {
            const bool bare = !corner.hasEdge() || body.face(corner.mate()) == face;
            return bare &&
                   shows(target, {target.positionOf(body.vertex(corner)), target.positionOf(body.head(corner))});
        };
        return shown || (!body.checked() && std::ranges::any_of(body.corners(face), showsBare));
    }

    /// Whether the part of a triangle or a segment in the rectangle is seen, at its middle or near one of its corners.
    bool shows(const Probe::Target& target, std::initializer_list<Vec3> shape) {
        part_ = shape;
        keepInFront(camera_, part_);
        onScreen_.resize(part_.size());
        std::ranges::transform(part_, onScreen_.begin(), [&](const Vec3& point) { return camera_.project(point); });
        if (part_.empty() || !intersects(pixels_, onScreen_)) {
            return false;
        }
        for (const HalfSpace<Vec2>& side : {HalfSpace<Vec2>{{1, 0}, pixels_.max.x},
                                            {{-1, 0}, -pixels_.min.x},
                                            {{0, 1}, pixels_.max.y},
                                            {{0, -1}, -pixels_.min.y}}) {
            keepWithin(camera_, side, part_);
        }
        if (part_.empty()) {
            return false;
        }
        const Vec3 middle = std::accumulate(part_.begin(), part_.end(), Vec3(0)) / static_cast<double>(part_.size());
        const auto seenNear = [&](const Vec3& corner) {
            return probe_.sees(target.item, between(corner, middle, 0.1));
        };
        return probe_.sees(target.item, middle) || (!isSpeck() && std::ranges::any_of(part_, seenNear));
    }

    bool isSpeck() const {
        constexpr double pixels = 6;
        return std::ranges::all_of(onScreen_, [&](const Vec2& at) { return glm::distance(at, onScreen_[0]) < pixels; });
    }

    const Probe& probe_;
    const Camera& camera_;
    Rectangle pixels_;
    BoxRule rule_;
    std::vector<Vec3> part_;
    std::vector<Vec2> onScreen_;
};

}  // namespace

std::vector<BoxHit> pickBox(const Stage& stage, const Camera& camera, const Vec2& fromPixel, const Vec2& toPixel,
                            const PickOptions& options, BoxRule rule) {
    const Rectangle pixels{glm::min(fromPixel, toPixel), glm::max(fromPixel, toPixel)};
    const Probe probe(stage, camera, options, pixels);
    BoxPicker picker(probe, camera, pixels, rule);
    std::vector<BoxHit> hits;
    for (const Probe::Target& target : probe.targets()) {
        ElementList found{options.kind};
        if (options.kind == ElementKind::Vertex) {
            found.indices = picker.verticesOf(target);
        } else if (options.kind == ElementKind::Edge) {
            found.indices = picker.edgesOf(target);
        } else if (options.kind == ElementKind::Face) {
            found.indices = picker.facesOf(target);
        }
        if (options.kind == ElementKind::Body ? picker.takesBody(target) : !found.indices.empty()) {
            hits.push_back({target.item.id, std::move(found)});
        }
    }
    return hits;
}

}  // namespace pinion
