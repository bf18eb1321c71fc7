#include "tests/boolean_bench/workloads.h"

#include <random>

#include "modeler/geometry/angle.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/to_mesh.h"

namespace pinion::bench {
namespace {

class Dice {
public:
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(engine_); }
    Vec3 within(double reach) { return Vec3{between(-reach, reach), between(-reach, reach), between(-reach, reach)}; }

    Transform placement(double reach) {
        const Transform shift = Transform::translation(within(reach));
        const Vec3 axis = within(1);
        return shift * Transform::rotation(axis, between(0, fullTurnDegrees));
    }

private:
    std::mt19937 engine_{1};
};

int rounded(double count) {
    return static_cast<int>(std::lround(count));
}

/// The triangles of a body, moved so that its bounds start at `low`.
Mesh meshFrom(const Body& body, const Vec3& low) {
    Mesh mesh = toMesh(body, MeshFaces::Triangles);
    const Vec3 shift = low - boxAround(mesh.points).min;
    for (Vec3& point : mesh.points) {
        point += shift;
    }
    return mesh;
}

Mesh blockMesh(const Vec3& low, const Vec3& size) {
    return meshFrom(makeBox(size), low);
}

Mesh ballMesh(double radius, int sides) {
    return toMesh(makeSphere(radius, sides), MeshFaces::Triangles);
}

Mesh rodMesh(double radius, double bottom, double top, int sides) {
    return meshFrom(makeCylinder(radius, top - bottom, sides), {-radius, -radius, bottom});
}

/// A unit ball with ripples, so that no faces merge.
Mesh scanMesh(double triangles, const Transform& placement = {}) {
    Mesh mesh = ballMesh(1, 2 * rounded(std::sqrt(triangles) / 2));
    for (Vec3& point : mesh.points) {
        const Vec3 phase = Vec3(17, 19, 23) * point + Vec3(1, 2, 3);
        point = placement(point * (1 + (0.04 * std::sin(phase.x) * std::sin(phase.y) * std::sin(phase.z))));
    }
    return mesh;
}

void intersectPairs(BenchJob& job, Mesh mesh, double count) {
    Dice dice;
    const Index body = job.load(std::move(mesh));
    for (int pair = 0; pair < count; ++pair) {
        job.combine(Verb::Intersection, {body, job.move(body, dice.placement(0.6))});
    }
}

void cubes(BenchJob& job, double size) {
    intersectPairs(job, blockMesh(Vec3(-1), Vec3(2)), 2000 * size);
}

void cylinders(BenchJob& job, double size) {
    intersectPairs(job, rodMesh(1, -2, 2, 20), 1000 * size);
}

void scans(BenchJob& job, double size) {
    const Transform aside = Transform::translation({0.5, 0.2, 0.1}) * Transform::rotation({2, -1, 3}, 40);
    job.combine(Verb::Difference, {job.load(scanMesh(500'000 * size)), job.load(scanMesh(500'000 * size, aside))});
}

void drag(BenchJob& job, double size) {
    const Index body = job.load(scanMesh(200'000 * size));
    const Index tool = job.load(scanMesh(10'000));
    for (int frame = 0; frame < 60; ++frame) {
        const Transform placement = Transform::translation({std::cos(frame / 20.0), std::sin(frame / 20.0), 0.1}) *
                                    Transform::rotation({1, 3, -2}, frame) * Transform::scaling(Vec3(0.3));
        job.combine(Verb::Difference, {body, job.move(tool, placement)});
    }
}

void plate(BenchJob& job, double size) {
    const int across = rounded(50 * std::sqrt(size));
    std::vector bodies{job.load(blockMesh(Vec3(0), {across, across, 1}))};
    const Index drill = job.load(rodMesh(0.4, 0, 1, 32));
    for (int hole = 0; hole < across * across; ++hole) {
        const glm::ivec2 cell(hole / across, hole % across);
        bodies.push_back(job.move(drill, Transform::translation({Vec2(cell) + 0.5, 0})));
    }
    job.combine(Verb::Difference, bodies);
}

/// Drills the middle ninth of a square along each axis, and then those of the eight squares round it.
void addSpongeBars(BenchJob& job, double side, const Vec2& corner, double width, std::vector<Index>& bodies) {
    const double third = width / 3;
    for (int axis = 0; axis < 3; ++axis) {
        const auto turned = [axis](const Vec3& v) { return Vec3(v[axis], v[(axis + 1) % 3], v[(axis + 2) % 3]); };
        bodies.push_back(job.load(blockMesh(turned({0, corner + third}), turned({side, third, third}))));
    }
    for (int square = 0; square < 9 && third > 1; ++square) {
        if (square != 4) {
            addSpongeBars(job, side, corner + third * Vec2(glm::ivec2(square / 3, square % 3)), third, bodies);
        }
    }
}

void sponge(BenchJob& job, double size) {
    const double side = std::pow(3, std::max(1, 4 + rounded(std::log(size) / std::log(20))));
    std::vector bodies{job.load(blockMesh(Vec3(0), Vec3(side)))};
    addSpongeBars(job, side, Vec2(0), side, bodies);
    job.combine(Verb::Difference, bodies);
}

void milling(BenchJob& job, double size) {
    Dice dice;
    const int across = rounded(std::sqrt(1000 * size));
    Index stock = job.load(blockMesh({-1, -1, -5}, {across + 1, across + 1, 5}));
    const Index mill = job.load(ballMesh(1, 24));
    for (int pass = 0; pass < across * across; ++pass) {
        const Vec2 at(glm::ivec2(pass / across, pass % across));
        const Transform placement =
            Transform::translation({at, (0.25 * std::sin(at.x / 3) * std::cos(at.y / 4)) - 0.1}) *
            Transform::rotation({0, 0, 1}, dice.between(0, fullTurnDegrees));
        stock = job.combine(Verb::Difference, {stock, job.move(mill, placement)});
    }
}

void struts(BenchJob& job, double size) {
    const int across = rounded(8 * std::cbrt(size));
    const Index ball = job.load(ballMesh(0.25, 16));
    const Index rod = job.load(rodMesh(0.1, 0, 1, 12));
    const std::array turns{Transform::rotation({0, 1, 0}, 90), Transform::rotation({1, 0, 0}, -90), Transform{}};
    std::vector<Index> bodies;
    for (int number = 0; number < across * across * across; ++number) {
        const glm::ivec3 node(number / (across * across), number / across % across, number % across);
        bodies.push_back(job.move(ball, Transform::translation(node)));
        for (int axis = 0; axis < 3; ++axis) {
            if (node[axis] + 1 < across) {
                bodies.push_back(job.move(rod, Transform::translation(node) * turns[axis]));
            }
        }
    }
    job.combine(Verb::Union, bodies);
}

/// From an eye to a wavy outline, which a fan of triangles closes.
Mesh viewingCone(Index corners, Dice& dice) {
    const double waves = std::floor(dice.between(3, 10));
    const double phase = dice.between(0, fullTurnDegrees);
    const Transform turn = dice.placement(0);
    Mesh mesh;
    for (Index corner = 0; corner < corners; ++corner) {
        const double degrees = fullTurnDegrees * corner / corners;
        const double radius = 2 + (0.4 * directionAt((waves * degrees) + phase).y);
        mesh.points.push_back(turn({radius * directionAt(degrees), -6}));
        mesh.faces.addRow({corner, (corner + 1) % corners, corners});
        mesh.faces.addRow({(corner + 1) % corners, corner, corners + 1});
    }
    mesh.points.insert(mesh.points.end(), {turn({0, 0, 6}), turn({0, 0, -6})});
    return mesh;
}

void silhouettes(BenchJob& job, double size) {
    Dice dice;
    std::vector<Index> cones(24);
    std::ranges::generate(cones, [&] { return job.load(viewingCone(rounded(200 * std::sqrt(size)), dice)); });
    job.combine(Verb::Intersection, cones);
}

void slices(BenchJob& job, double size) {
    const Index body = job.load(scanMesh(200'000 * size));
    const Vec3 normal = unit({3, -2, 4});
    for (int slice = 0; slice < 30; ++slice) {
        job.keepBelow(body, {normal, normal * ((slice / 20.0) - 0.75)});
    }
}

}  // namespace

std::span<const Workload> workloads() {
    static constexpr std::array<Workload, 10> all{{{"cubes", cubes},
                                                   {"cylinders", cylinders},
                                                   {"scans", scans},
                                                   {"drag", drag},
                                                   {"plate", plate},
                                                   {"sponge", sponge},
                                                   {"milling", milling},
                                                   {"struts", struts},
                                                   {"silhouettes", silhouettes},
                                                   {"slices", slices}}};
    return all;
}

}  // namespace pinion::bench
