#pragma once

#include <array>
#include <optional>
#include <vector>

#include "modeler/analysis/nearest.h"
#include "modeler/core/context.h"
#include "modeler/geometry/transform.h"
#include "modeler/topology/body.h"
#include "modeler/topology/element.h"

/// Measuring vertices, edges and faces, and between them.
namespace pinion {

struct Circle {
    Vec3 center{};
    Vec3 normal{};
    double radius = 0;

    bool operator==(const Circle&) const = default;
};

/// The geometry of a vertex, an edge or a face, apart from its body.
struct Figure {
    ElementKind kind = ElementKind::Vertex;
    std::vector<Line> lines{};  ///< An edge, or a face's rim. A vertex is a line without length.
    std::vector<std::array<Vec3, 3>> triangles{};
    Vec3 center{};                  ///< The centroid.
    Vec3 direction{};               ///< Along an edge, or out of a face.
    std::vector<Circle> circles{};  ///< A face's circular loops, or the one that an edge is part of.

    static Figure of(const Body& body, ElementKind kind, Index index, const Transform& motion = {});

    double length() const;
    double area() const;
};

/// The circle through a loop's vertices, if they lie on one and none of its sides spans more than 45 degrees.
std::optional<Circle> circleOf(const Body& body, LoopId loop);

/// From a point of `a` to a point of `b`. Among equally short lines it prefers one through the middle of a figure.
Line shortestLine(const Figure& a, const Figure& b, const Context& context = {});

/// In degrees. Edges that meet give the angle at their vertex, and faces that meet the angle across their edge, both up
/// to 180. Others give the acute angle between their lines or planes. A vertex gives none.
std::optional<double> angleBetween(const Figure& a, const Figure& b);

}  // namespace pinion
