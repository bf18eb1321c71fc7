#include "render/scene/pick.h"

#include <set>
#include <tuple>

#include "render/scene/probe.h"

namespace pinion {
namespace {

struct Candidate : Hit {
    /// Of two candidates, the one with less is the better, whatever their depths.
    double miss = 0;
};

/// Everything of the wanted kind at a pixel, hidden or not. An element may be there more than once.
class PixelCandidates {
public:
    PixelCandidates(const Probe& probe, const Camera& camera, const Vec2& pixel, const PickOptions& options)
        : camera_(camera), pixel_(pixel), options_(options) {
        for (const Probe::Target& target : probe.targets()) {
            if (options.kind == ElementKind::Vertex) {
                addVertices(target);
            } else if (options.kind == ElementKind::Edge) {
                addEdges(target);
            } else {
                addFaces(target);
            }
        }
    }

    std::vector<Candidate> take() && { return std::move(hits_); }

private:
    /// How something counts as being at the pixel.
    enum class Contact : std::uint8_t {
        Under,
        Bare,  ///< A wire or a lone vertex is as wide as the radius, or it could never be taken from before a face.
        Near,
    };

    void add(const Probe::Target& target, Index element, const Vec3& point, Contact contact) {
        // Rounding must not decide between things that lie one behind the other.
        constexpr double stepsPerPixel = 64;
        const double depth = camera_.depthOf(point);
        const double pixels = contact == Contact::Under ? 0 : glm::distance(camera_.project(point), pixel_);
        if (pixels <= options_.radius && depth >= nearestDepthOf(camera_)) {
            hits_.push_back({{target.item.id, element, point, pixels, depth, target.place},
                             contact == Contact::Near ? 1 + std::round(pixels * stepsPerPixel) : 0});
        }
    }

    void addSegment(const Probe::Target& target, Index element, EdgeId edge, Contact contact) {
        ends_ = {target.positionOf(target.body().pvt(edge)), target.positionOf(target.body().nvt(edge))};
        keepInFront(camera_, ends_);
        if (ends_.empty()) {
            return;
        }
        const Vec2 start = camera_.project(ends_[0]);
        const Vec2 along = camera_.project(ends_[1]) - start;
        const double firstDepth = camera_.depthOf(ends_[0]);
        const double secondDepth = camera_.depthOf(ends_[1]);
        constexpr double endOn = 1e-12;
        double share = secondDepth < firstDepth ? 1 : 0;
        if (glm::dot(along, along) > endOn) {
            share = std::clamp(glm::dot(pixel_ - start, along) / glm::dot(along, along), 0.0, 1.0);
        }
        if (!camera_.orthographic()) {
            share = share * firstDepth / (share * firstDepth + (1 - share) * secondDepth);
        }
        add(target, element, between(ends_[0], ends_[1], share), contact);
    }

    void addVertices(const Probe::Target& target) {
        for (const VertexId vertex : target.vertices()) {
            add(target, vertex.index, target.positionOf(vertex), Contact::Near);
        }
    }

    void addEdges(const Probe::Target& target) {
        for (const EdgeId edge : target.edges()) {
            addSegment(target, edge.index, edge, Contact::Near);
        }
    }

    void addFaces(const Probe::Target& target) {
        const Transform toBody = worldToBody(target.item);
        const Ray sight = camera_.rayThrough(pixel_);
        const Ray ray{toBody(sight.origin), toBody.linear * sight.direction};
        const auto reaches = [&](const Box& box) { return target.reaches(box); };
        for (const FaceId face : target.faces) {
            forEachTriangle(*target.item.mesh, face, reaches, [&](const Triangle& triangle) {
                const std::optional<double> distance = distanceToTriangle(ray, triangle);
                if (distance && isWanted(triangle, ray)) {
                    const Plane plane = fitPlane(areaVector(triangle), triangle[0]);
                    add(target, face.index, target.item.placement(plane.snapped(ray.at(*distance))), Contact::Under);
                }
            });
        }
        if (options_.radius > 0) {
            addBorders(target, ray);
        }
    }

    bool isWanted(const Triangle& triangle, const Ray& ray) const {
        return options_.seeThrough || glm::dot(areaVector(triangle), ray.direction) < 0;
    }

    /// A face is also near the pixel if one of its edges or lone vertices is. That is how wires are found.
    void addBorders(const Probe::Target& target, const Ray& ray) {
        const Body& body = target.body();
        const auto slope = [&](FaceId face) { return glm::dot(body.plane(face).normal, ray.direction); };
        for (const EdgeId edge : target.edges()) {
            const bool first = options_.kind == ElementKind::Body || slope(body.pface(edge)) <= slope(body.nface(edge));
            addSegment(target, (first ? body.pface(edge) : body.nface(edge)).index, edge,
                       body.pface(edge) == body.nface(edge) ? Contact::Bare : Contact::Near);
        }
        for (const FaceId face : target.faces) {
            for (const LoopId loop : body.loops(face)) {
                if (const Corner corner = body.corner(loop); !corner.hasEdge()) {
                    add(target, face.index, target.positionOf(body.vertex(corner)), Contact::Bare);
                }
            }
        }
    }

    const Camera& camera_;
    Vec2 pixel_;
    const PickOptions& options_;
    std::vector<Candidate> hits_;
    std::vector<Vec3> ends_;
};

/// At most `most` different elements that are seen, the best first.
std::vector<Hit> bestHits(const Stage& stage, const Camera& camera, const Vec2& pixel, const PickOptions& options,
                          std::size_t most) {
    const Probe probe(stage, camera, options, {pixel - options.radius, pixel + options.radius});
    std::vector<Candidate> candidates = PixelCandidates(probe, camera, pixel, options).take();
    std::ranges::sort(candidates, {}, [&](const Candidate& hit) {
        return std::tuple(stage.items()[hit.item].look != Look::Ghost, hit.miss, hit.depth, hit.item, hit.element);
    });
    std::vector<Hit> hits;
    std::set<std::pair<Index, Index>> found;
    for (auto hit = candidates.begin(); hit != candidates.end() && hits.size() < most; ++hit) {
        const std::pair key(hit->item, options.kind == ElementKind::Body ? 0 : hit->element);
        if (!found.contains(key) && probe.sees(stage.items()[hit->item], hit->point)) {
            found.insert(key);
            hits.push_back(*hit);
        }
    }
    return hits;
}

/// True if a ghost or a wire may be within the radius. Either can win over something that is nearer the pixel.
bool hasFavoriteNear(const Stage& stage, const Camera& camera, const Vec2& pixel, const PickOptions& options) {
    const ConvexPolyhedron frustum = ConvexPolyhedron::hexahedron(
        frustumThrough(camera, stage.bounds(), pixel - options.radius, pixel + options.radius));
    const auto isFavorite = [&](const Octree::Entry& entry) {
        const SceneItem& item = stage.items()[entry.item];
        return item.look == Look::Ghost ? options.ghosts : !item.mesh->body.checked();
    };
    return stage.octree().any([&](const Box& box) { return frustum.intersects(box); }, isFavorite);
}

}  // namespace

std::optional<Hit> pick(const Stage& stage, const Camera& camera, const Vec2& pixel, const PickOptions& options) {
    std::vector<Hit> hits;
    // Where elements are dense enough to cost time, a small part of the radius already holds the best.
    if (options.radius > 0 && !hasFavoriteNear(stage, camera, pixel, options)) {
        constexpr std::array shareByKind{0.4, 0.2, 0.0, 0.0};
        PickOptions narrow = options;
        narrow.radius *= shareByKind.at(static_cast<std::size_t>(options.kind));
        hits = bestHits(stage, camera, pixel, narrow, 1);
    }
    if (hits.empty()) {
        hits = bestHits(stage, camera, pixel, options, 1);
    }
    return hits.empty() ? std::nullopt : std::optional(hits.front());
}

std::vector<Hit> pickAll(const Stage& stage, const Camera& camera, const Vec2& pixel, const PickOptions& options) {
    std::vector<Hit> hits = bestHits(stage, camera, pixel, options, std::numeric_limits<std::size_t>::max());
    std::ranges::sort(hits, {}, [](const Hit& hit) { return std::tuple(hit.depth, hit.item, hit.element); });
    return hits;
}

}  // namespace pinion
