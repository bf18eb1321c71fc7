#pragma once

#include <glm/matrix.hpp>

#include "modeler/surface/face_triangles.h"
#include "render/drawing/occult.h"
#include "render/drawing/strokes.h"
#include "render/scene/creases.h"

/// What OCCULT draws, and a slow way to find what it should.
namespace pinion::test {

using Subjects = std::vector<Subject>;

inline std::vector<Stroke> strokesOf(const Drawing& drawing, std::vector<Polyline> DrawnBody::* kind) {
    std::vector<Stroke> strokes;
    for (const DrawnBody& figure : drawing.figures) {
        for (const Polyline& line : figure.*kind) {
            for (std::size_t k = 1; k < line.size(); ++k) {
                strokes.push_back({line[k - 1], line[k]});
            }
        }
    }
    return strokes;
}

inline double lengthOf(const Drawing& drawing, std::vector<Polyline> DrawnBody::* kind) {
    double length = 0;
    for (const Stroke& stroke : strokesOf(drawing, kind)) {
        length += stroke.length();
    }
    return length;
}

inline double nearestShare(const Stroke& stroke, const Vec2& point) {
    const Vec2 run = stroke.to - stroke.from;
    return run == Vec2(0) ? 0 : std::clamp(glm::dot(point - stroke.from, run) / glm::dot(run, run), 0.0, 1.0);
}

inline bool passesWithin(const Stroke& stroke, const Vec2& point, double reach) {
    return glm::distance(stroke.at(nearestShare(stroke, point)), point) <= reach;
}

/// The lines of a drawing, in the pixels of its camera.
struct Ink {
    std::vector<Stroke> visible;
    std::vector<Stroke> hidden;

    Ink(const Subjects& subjects, const Camera& camera) {
        const Drawing drawing = occult(subjects, camera, {.hiddenEdges = true});
        visible = strokesOf(drawing, &DrawnBody::visible);
        hidden = strokesOf(drawing, &DrawnBody::hidden);
        const Vec2 scale = camera.size() / drawing.size;
        for (std::vector<Stroke>* strokes : {&visible, &hidden}) {
            for (Stroke& stroke : *strokes) {
                stroke = {stroke.from * scale, stroke.to * scale};
            }
        }
    }

    static constexpr double reach = 0.03;
    static bool marks(const std::vector<Stroke>& strokes, const Vec2& pixel) {
        return std::ranges::any_of(strokes, [&](const Stroke& stroke) { return passesWithin(stroke, pixel, reach); });
    }
};

/// Tells what is hidden by casting a ray at every triangle in the world.
class RayCaster {
public:
    struct Line {
        Vec3 from;
        Vec3 to;
    };

    RayCaster(const Subjects& subjects, const Camera& camera) : camera_(camera) {
        for (const auto& [name, body, placement] : subjects) {
            const std::size_t earlier = triangles_.size();
            std::vector<CornerTriangle> corners;
            for (const FaceId face : body.faces()) {
                appendTriangles(body, face, corners);
            }
            for (const auto& [a, b, c] : corners) {
                triangles_.emplace_back(placement(body.position(a)), placement(body.position(b)),
                                        placement(body.position(c)));
            }
            for (const glm::dmat3& mine : std::span(triangles_).subspan(earlier)) {
                for (const glm::dmat3& theirs : std::span(triangles_).first(earlier)) {
                    addCrossing(mine, theirs);
                }
            }
            const Creases creases(body);
            for (const EdgeId edge : body.edges()) {
                const Line line{placement(body.position(body.pvt(edge))), placement(body.position(body.nvt(edge)))};
                const auto isFront = [&](FaceId face) {
                    return glm::dot(placement.linear * body.plane(face).normal, toEye(line.from)) > 1e-9;
                };
                if (creases.isCrease({edge, Side::P}) || isFront(body.pface(edge)) != isFront(body.nface(edge))) {
                    lines_.push_back(line);
                }
            }
        }
    }

    /// The creases, the outlines and the plain crossings.
    const std::vector<Line>& lines() const { return lines_; }

    /// Triangles are taken to be larger by the share `slack`, which may be negative.
    bool hides(const Vec3& point, double slack) const {
        return std::ranges::any_of(triangles_, [&](const glm::dmat3& t) {
            const glm::dmat3 frame(t[1] - t[0], t[2] - t[0], -toEye(point));
            if (std::abs(glm::dot(unit(glm::cross(frame[0], frame[1])), frame[2])) < 1e-9) {
                return false;
            }
            const Vec3 hit = glm::inverse(frame) * (point - t[0]);
            return std::min({hit.x, hit.y, 1 - hit.x - hit.y}) > -slack &&
                   hit.z > (slack > 0 ? 1e-9 : 1e-5) * camera_.distance();
        });
    }

    /// Hidden, but by nothing that is more than `pixels` in front of it.
    bool barelyHides(const Vec3& point, double pixels) const {
        return hides(point, 1e-6) && !hides(point + toEye(point) * (pixels * camera_.pixelSizeAt(point)), -1e-6);
    }

    /// The points of lines that lie under `pixel`.
    std::vector<Vec3> pointsAt(const Vec2& pixel) const {
        std::vector<Vec3> points;
        for (const auto& [from, to] : std::array{std::span(lines_), std::span(contacts_)} | std::views::join) {
            const Stroke seen{camera_.project(from), camera_.project(to)};
            if (passesWithin(seen, pixel, Ink::reach)) {
                const double share = nearestShare(seen, pixel);
                const double ratio = camera_.pixelSizeAt(to) / camera_.pixelSizeAt(from);
                points.push_back(between(from, to, share / (share + (1 - share) * ratio)));
            }
        }
        return points;
    }

private:
    /// Joins the points at which a side of either triangle meets the other.
    void addCrossing(const glm::dmat3& a, const glm::dmat3& b) {
        constexpr double slack = 1e-7;
        std::vector<Vec3> points;
        bool plain = true;
        for (int k = 0; k < 6; ++k) {
            const glm::dmat3& t = k < 3 ? a : b;
            const Vec3 from = (k < 3 ? b : a)[k % 3];
            const Vec3 to = (k < 3 ? b : a)[(k + 1) % 3];
            const glm::dmat3 frame(t[1] - t[0], t[2] - t[0], from - to);
            const Vec3 hit = glm::inverse(frame) * (from - t[0]);
            const double inside = std::min({hit.x, hit.y, 1 - hit.x - hit.y, hit.z, 1 - hit.z});
            const double steepness = std::abs(glm::dot(unit(glm::cross(frame[0], frame[1])), unit(frame[2])));
            if (steepness > 1e-9 && inside > -slack) {
                points.push_back(between(from, to, hit.z));
                plain = plain && inside > slack;
            }
        }
        for (std::size_t k = 1; k < points.size(); ++k) {
            (plain ? lines_ : contacts_).push_back({points[k - 1], points[k]});
        }
    }

    Vec3 toEye(const Vec3& point) const {
        return camera_.orthographic() ? camera_.axes()[2] : unit(camera_.eye() - point);
    }

    Camera camera_;
    std::vector<glm::dmat3> triangles_;
    std::vector<Line> lines_;
    std::vector<Line> contacts_;  ///< Where bodies meet at an edge or a corner. These may be drawn, and need not be.
};

}  // namespace pinion::test
