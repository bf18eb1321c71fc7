#include "modeler/core/parallel.h"
#include "render/scene/clip.h"
#include "render/scene/pick.h"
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

/// Judges the elements of one item. It is for one thread.
class BoxPicker {
public:
    BoxPicker(const Probe& probe, const Probe::Target& target, const Camera& camera, const Rectangle& pixels,
              BoxRule rule)
        : probe_(probe), target_(target), camera_(camera), pixels_(pixels), rule_(rule) {}

    bool takes(VertexId vertex) { return encloses(vertex) && sees(target_.positionOf(vertex)); }

    bool takes(EdgeId edge) {
        const std::array ends{target_.body().pvt(edge), target_.body().nvt(edge)};
        return passesRule(ends) && shows({target_.positionOf(ends[0]), target_.positionOf(ends[1])});
    }

    bool takes(FaceId face) { return passesRule(target_.body().vertices(face)) && shows(face); }

    bool takesBody() {
        return passesRule(target_.body().vertices()) &&
               std::ranges::any_of(target_.faces, [&](FaceId face) { return shows(face); });
    }

private:
    bool encloses(VertexId vertex) const {
        const Vec3 point = target_.positionOf(vertex);
        const Vec2 pixel = camera_.project(point);
        return camera_.isInFront(point) && glm::clamp(pixel, pixels_.min, pixels_.max) == pixel;
    }

    template <class Vertices>
    bool passesRule(Vertices vertices) const {
        return rule_ == BoxRule::Touching ||
               std::ranges::all_of(vertices, [&](VertexId vertex) { return encloses(vertex); });
    }

    bool shows(FaceId face) {
        const Transform& toWorld = target_.item.placement;
        bool shown = false;
        const auto wanted = [&](const Box& box) { return !shown && target_.reaches(box); };
        forEachTriangle(*target_.item.mesh, face, wanted, [&](const Triangle& inBody) {
            const Triangle triangle{toWorld(inBody[0]), toWorld(inBody[1]), toWorld(inBody[2])};
            shown = shown || (probe_.seesSideOf(triangle) && shows({triangle[0], triangle[1], triangle[2]}));
        });
        const Body& body = target_.body();
        const auto showsBare = [&](Corner corner) {
            const bool bare = !corner.hasEdge() || body.face(corner.mate()) == face;
            return bare && shows({target_.positionOf(body.vertex(corner)), target_.positionOf(body.head(corner))});
        };
        return shown || (!body.checked() && std::ranges::any_of(body.corners(face), showsBare));
    }

    /// Whether the part of a triangle or a segment in the rectangle is seen, at its middle or near one of its corners.
    bool shows(std::initializer_list<Vec3> shape) {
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
        const auto seenNear = [&](const Vec3& corner) { return sees(between(corner, middle, 0.1)); };
        return sees(middle) || (!isSpeck() && std::ranges::any_of(part_, seenNear));
    }

    bool sees(const Vec3& point) { return probe_.sees(target_.item, point, &lastBlocker_); }

    bool isSpeck() const {
        constexpr double pixels = 6;
        return std::ranges::all_of(onScreen_, [&](const Vec2& at) { return glm::distance(at, onScreen_[0]) < pixels; });
    }

    const Probe& probe_;
    const Probe::Target& target_;
    const Camera& camera_;
    Rectangle pixels_;
    BoxRule rule_;
    std::vector<Vec3> part_;
    std::vector<Vec2> onScreen_;
    std::optional<Octree::Entry> lastBlocker_;
};

/// In rising order.
template <class Ids>
std::vector<Index> indicesTakenBy(const BoxPicker& fresh, const Ids& ids) {
    constexpr Index grain = 1024;
    std::vector<Index> taken =
        gather<Index>(sizeOf(ids), grain, [&](Index first, Index end, std::vector<Index>& found) {
            BoxPicker picker = fresh;
            for (const auto id : std::span(ids).subspan(first, end - first)) {
                if (picker.takes(id)) {
                    found.push_back(id.index);
                }
            }
        });
    std::ranges::sort(taken);
    return taken;
}

}  // namespace

std::vector<BoxHit> pickBox(const Stage& stage, const Camera& camera, const Vec2& fromPixel, const Vec2& toPixel,
                            const PickOptions& options, BoxRule rule) {
    const Rectangle pixels{glm::min(fromPixel, toPixel), glm::max(fromPixel, toPixel)};
    const Probe probe(stage, camera, options, pixels);
    constexpr Index grain = 8;
    return gather<BoxHit>(sizeOf(probe.targets()), grain, [&](Index first, Index end, std::vector<BoxHit>& hits) {
        for (const Probe::Target& target : std::span(probe.targets()).subspan(first, end - first)) {
            BoxPicker picker(probe, target, camera, pixels, rule);
            ElementList found{options.kind};
            if (options.kind == ElementKind::Vertex) {
                found.indices = indicesTakenBy(picker, target.vertices());
            } else if (options.kind == ElementKind::Edge) {
                found.indices = indicesTakenBy(picker, target.edges());
            } else if (options.kind == ElementKind::Face) {
                found.indices = indicesTakenBy(picker, target.faces);
            }
            if (options.kind == ElementKind::Body ? picker.takesBody() : !found.indices.empty()) {
                hits.push_back({target.item.id, std::move(found)});
            }
        }
    });
}

}  // namespace pinion
