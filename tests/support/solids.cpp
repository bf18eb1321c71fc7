#include "tests/support/solids.h"

#include "modeler/boolean/cut.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/geometry/angle.h"
#include "modeler/geometry/tolerance.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"

namespace pinion::test {
namespace {

Vec3 latticePoint(Random& random) {
    return Vec3{random.whole(0, latticeSize), random.whole(0, latticeSize), random.whole(0, latticeSize)};
}

Body latticeWedge(Random& random) {
    const Box box = latticeBox(random);
    Body wedge = boxBetween(box.min, box.max);
    for (int chamfers = random.whole(0, 2); chamfers > 0; --chamfers) {
        Vec3 normal{random.oneOf({-1, 1}), random.oneOf({-1, 1}), random.oneOf({-1, 1})};
        normal[random.whole(0, 2)] = 0;
        const Body below = cut(wedge, Plane::fromEquation(normal, glm::dot(normal, latticePoint(random)))).below;
        wedge = below.empty() ? wedge : below;
    }
    return wedge;
}

Body latticeTetrahedron(Random& random) {
    Mesh mesh;
    do {
        mesh.points = {latticePoint(random), latticePoint(random), latticePoint(random), latticePoint(random)};
    } while (glm::dot(areaVectorOf(std::array<Index, 3>{0, 1, 2}, mesh.points), mesh.points[3] - mesh.points[0]) < 4);
    mesh.faces.addRow({0, 2, 1});
    mesh.faces.addRow({0, 1, 3});
    mesh.faces.addRow({1, 2, 3});
    mesh.faces.addRow({2, 0, 3});
    return fromMesh(mesh).body;
}

Body roundSolid(Random& random, int sides) {
    const Body shape = random.oneOf({moved(makeCylinder(1, 2, sides), {0, 0, -1}), makeCylinder(1, 1, sides),
                                     makeSphere(1, sides), moved(makeCone(1, 0, 2, sides), {0, 0, -1})});
    Vec3 axis(0);
    axis[random.whole(0, 2)] = 1;
    const double degrees = random.oneOf({0.0, 90.0, 180.0, 360.0 / sides, 180.0 / sides});
    const Vec3 shift = random.oneOf<Vec3>({{0, 0, 0}, {0, 0, 0}, {0, 0, 1}, {1, 0, 0}, {0, 2, 0}});
    return moved(transformed(shape, Transform::rotation(axis, degrees)), shift);
}

Outline starOutline(Random& random) {
    const int corners = 2 * random.whole(3, 7);
    Outline star;
    for (int k = 0; k < corners; ++k) {
        star.push_back(directionAt(360.0 * k / corners) * (k % 2 == 0 ? random.real(1, 1.4) : random.real(0.55, 0.7)));
    }
    return star;
}

}  // namespace

Body boxBetween(const Vec3& low, const Vec3& high) {
    return moved(makeBox(high - low), low);
}

Body moved(const Body& body, const Vec3& offset) {
    return transformed(body, Transform::translation(offset));
}

Body everted(Body body) {
    evert(body);
    return body;
}

Body heapOf(std::span<const Body> bodies) {
    Body heap;
    for (const Body& body : bodies) {
        mkcopy(heap, body);
    }
    return heap;
}

Mesh soupOf(std::span<const Body> bodies) {
    Mesh soup;
    for (const Body& body : bodies) {
        const Mesh mesh = toMesh(body, MeshFaces::Triangles);
        for (const Index point : mesh.faces.items()) {
            soup.faces.push(sizeOf(soup.points));
            soup.points.push_back(mesh.points[point]);
            if (soup.points.size() % 3 == 0) {
                soup.faces.endRow();
            }
        }
    }
    return soup;
}

Body inSinglePrecision(const Body& body) {
    Mesh mesh = toMesh(body, MeshFaces::Triangles);
    for (Vec3& point : mesh.points) {
        for (int axis = 0; axis < 3; ++axis) {
            int exponent = 0;
            const double fraction = std::frexp(point[axis], &exponent);
            point[axis] = std::ldexp(std::round(std::ldexp(fraction, 24)), exponent - 24);
        }
    }
    mesh.precision = singleTolerance * reachOf(boxAround(mesh.points));
    return fromMesh(mesh, {.strict = true}).body;
}

Body perforatedPlate(int across, int sides) {
    std::vector<Outline> holes;
    for (int hole = 0; hole < across * across; ++hole) {
        holes.emplace_back();
        for (int side = 0; side < sides; ++side) {
            holes.back().push_back(Vec2(glm::ivec2(hole % across, hole / across)) + 0.5 +
                                   0.3 * directionAt(side, sides));
        }
    }
    return makePrism({{0, 0}, {across, 0}, {across, across}, {0, across}}, holes, 0.5);
}

Body anyToolForPlate(Random& random, int across) {
    const Vec3 at{random.real(0, across), random.real(0, across), random.real(-0.4, 0.4)};
    if (random.chance(0.7)) {
        return moved(makeCylinder(random.real(0.1, 1.2), random.real(0.5, 1.5), 7), at);
    }
    const Vec3 half = random.chance(0.5) ? Vec3(across + 1, 0.1, 1) : Vec3(0.1, across + 1, 1);
    return boxBetween(at - half, at + half);
}

Box latticeBox(Random& random) {
    Box box;
    for (int axis = 0; axis < 3; ++axis) {
        const int low = random.whole(0, latticeSize - 1);
        box.min[axis] = low;
        box.max[axis] = random.whole(low + 1, latticeSize);
    }
    return box;
}

Transform anyPlacement(Random& random, double reach) {
    const Vec3 axis = random.point(1);
    const Transform turn = Transform::rotation(axis, random.real(0, 360));
    return Transform::translation(random.point(reach)) * turn;
}

Body anySolid(Random& random) {
    const int sides = random.whole(5, 12);
    const double height = random.real(0.3, 2);
    const Vec3 centering(0, 0, -height / 2);
    switch (random.whole(0, 6)) {
        case 0:
            return boxBetween(-Vec3(0.7, 1, height), Vec3(0.7, 1, height));
        case 1:
            return moved(makeCylinder(random.real(0.1, 1), height, sides), centering);
        case 2:
            return moved(makeCone(1, random.oneOf({0.0, 0.4}), height, sides), centering);
        case 3:
            return makeSphere(random.real(0.2, 1.3), sides);
        case 4:
            return makeTorus(1, random.real(0.2, 0.6), sides, random.oneOf({3, 5, 6}));
        case 5:
            return moved(makePrism(starOutline(random), {}, height), centering);
        default:
            return moved(makePrism(starOutline(random),
                                   {{{-0.3, -0.2}, {-0.05, -0.2}, {-0.05, 0.2}, {-0.3, 0.2}},
                                    {{0.05, -0.2}, {0.35, 0}, {0.05, 0.2}}},
                                   height),
                         centering);
    }
}

std::vector<Body> flushSolids(Random& random, int count) {
    const int kind = random.whole(0, 3);
    const int sides = random.oneOf({6, 8, 12});
    const Transform tilt = anyPlacement(random, random.oneOf({0.0, 50.0}));
    const Transform common =
        random.oneOf({Transform{}, tilt, Transform::scaling(Vec3(random.oneOf({0.1, 0.3, 2.54})))});
    std::vector<Body> solids;
    while (std::ssize(solids) < count) {
        if (kind == 0) {
            solids.push_back(transformed(roundSolid(random, sides), common));
        } else {
            solids.push_back(
                transformed(random.whole(1, 2) < kind ? latticeTetrahedron(random) : latticeWedge(random), common));
        }
    }
    return solids;
}

std::vector<Body> overlappingSolids(Random& random, int count) {
    if (random.chance(0.7)) {
        return flushSolids(random, count);
    }
    std::vector<Body> solids;
    while (std::ssize(solids) < count) {
        const Body solid = anySolid(random);
        solids.push_back(transformed(solid, anyPlacement(random, 0.6)));
    }
    return solids;
}

}  // namespace pinion::test
