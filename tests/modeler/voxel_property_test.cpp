#include <QTest>
#include <set>

#include "modeler/topology/edits.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

using Cell = std::array<int, 3>;

/// A solid as a body and, independently, as unit cells.
struct VoxelSolid {
    Body body;
    std::set<Cell> cells;

    double area() const {
        int exposed = 0;
        for (const Cell& cell : cells) {
            for (int side = 0; side < 6; ++side) {
                Cell neighbor = cell;
                neighbor[side / 2] += side % 2 == 0 ? 1 : -1;
                exposed += cells.contains(neighbor) ? 0 : 1;
            }
        }
        return exposed;
    }
};

std::set<Cell> cellsOf(const Box& box) {
    std::set<Cell> cells;
    const glm::ivec3 low(box.min);
    const glm::ivec3 size(box.size());
    for (int k = 0; k < size.x * size.y * size.z; ++k) {
        cells.insert({low.x + (k % size.x), low.y + (k / size.x % size.y), low.z + (k / size.x / size.y)});
    }
    return cells;
}

/// One boolean of `solid` and a few new boxes, which `make` turns into bodies.
void applyAnyBoolean(Random& random, VoxelSolid& solid, const std::function<Body(const Box&)>& make) {
    const bool unites = solid.cells.empty() || random.chance(0.5);
    const bool intersects = !unites && random.chance(0.15);
    std::vector operands{solid.body};
    for (int count = random.whole(1, 3); count > 0; --count) {
        const Box box = latticeBox(random);
        const std::set<Cell> cells = cellsOf(box);
        operands.push_back(make(box));
        if (unites) {
            solid.cells.insert(cells.begin(), cells.end());
        } else {
            std::erase_if(solid.cells, [&](const Cell& cell) { return cells.contains(cell) != intersects; });
        }
    }
    const auto subtractOrIntersect = intersects ? bin : bsub;
    solid.body = (unites ? bun : subtractOrIntersect)(operands, strictly(), Way::Fastest);
}

void expectCells(const VoxelSolid& solid, double pitch, double tolerance) {
    const Measures measures = measureSolid(solid.body);
    expectClose(measures.volume / std::pow(pitch, 3), static_cast<double>(solid.cells.size()), "the volume", tolerance);
    expectClose(measures.area / std::pow(pitch, 2), solid.area(), "the area", tolerance);
}

}  // namespace

class VoxelPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void latticeBoxesGiveExactCorners() {
        forSeeds(50, [](Random& random) {
            VoxelSolid solid;
            for (int step = 0; step < 5; ++step) {
                applyAnyBoolean(random, solid, [](const Box& box) { return boxBetween(box.min, box.max); });
                expectCells(solid, 1, 1e-12);
                for (const VertexId vertex : solid.body.vertices()) {
                    const Vec3 doubled = 2.0 * solid.body.position(vertex);
                    expect(doubled == glm::round(doubled), "each vertex is on the lattice, or halves a contact");
                }
            }
        });
    }

    void decimalSizesAreFlush() {
        forSeeds(40, [](Random& random) {
            const double pitch = random.oneOf({0.1, 0.3, 2.54, 0.007, 1100.1, 1e-6});
            VoxelSolid solid;
            for (int step = 0; step < 4; ++step) {
                applyAnyBoolean(random, solid, [&](const Box& box) {
                    return moved(boxBetween(Vec3(0), box.size() * pitch), box.min * pitch);
                });
            }
            expectCells(solid, pitch, 1e-7);
        });
    }

    void singlePrecisionPartsAreFlush() {
        forSeeds(40, [](Random& random) {
            const Transform tilt = anyPlacement(random, 1);
            VoxelSolid solid;
            for (int step = 0; step < 3; ++step) {
                applyAnyBoolean(random, solid, [&](const Box& box) {
                    return inSinglePrecision(transformed(boxBetween(box.min, box.max), tilt));
                });
            }
            expectCells(solid, 1, 1e-3);
        });
    }

    void colorsDoNotChangeTheSolid() {
        forSeeds(40, [](Random& random) {
            const Transform tilt = random.oneOf({Transform{}, anyPlacement(random, 5)});
            VoxelSolid solid;
            for (int step = 0; step < 4; ++step) {
                applyAnyBoolean(random, solid, [&](const Box& box) {
                    const Color color{static_cast<std::uint8_t>(random.whole(1, 3)), 0, 0, 255};
                    return painted(transformed(boxBetween(box.min, box.max), tilt), color);
                });
                expectCells(solid, 1, 1e-7);
            }
        });
    }

    void staysFlushThroughHundredsOfTurnsAndBooleans() {
        forSeeds(1, [](Random& random) {
            Transform placement;
            VoxelSolid solid;
            for (int step = 0; step < 200; ++step) {
                applyAnyBoolean(random, solid,
                                [&](const Box& box) { return transformed(boxBetween(box.min, box.max), placement); });
                expectCells(solid, 1, 1e-6);
                const Transform turn = anyPlacement(random, 0);
                solid.body = transformed(solid.body, turn);
                placement = turn * placement;
            }
        });
    }
};

PINION_TEST(VoxelPropertyTest)

}  // namespace pinion::test

#include "voxel_property_test.moc"
