#include "render/scene/cages.h"

#include "render/scene/frustum.h"

namespace pinion {
namespace {

using CageCorners = std::array<Vec3, 8>;

CageCorners cageCornersOf(const Box& box) {
    CageCorners corners{};
    for (unsigned number = 0; number < corners.size(); ++number) {
        corners.at(number) = cornerOf(box, number);
    }
    return corners;
}

DrawVertex cageVertex(const Transform& toWorld, const Vec3& point, Color color = {}) {
    return {(point - toWorld.shift) / toWorld.linear[0][0], {}, color};
}

void addCage(DrawLists& lists, const Transform& toWorld, const CageCorners& corners, Color color = {}) {
    for (unsigned corner = 0; corner < corners.size(); ++corner) {
        for (const unsigned step : {1U, 2U, 4U}) {
            if ((corner & step) == 0) {
                lists.creases.push_back(cageVertex(toWorld, corners.at(corner), color));
                lists.creases.push_back(cageVertex(toWorld, corners.at(corner | step), color));
            }
        }
    }
}

DrawLists frustumLists(const Transform& toWorld, const CageCorners& corners, const Camera& camera) {
    DrawLists lists;
    addCage(lists, toWorld, corners);
    for (const Vec3& corner : corners) {
        lists.vertices.push_back(cageVertex(toWorld, corner));
    }
    lists.triangles = {0, 1, 5, 0, 5, 4, 1, 3, 7, 1, 7, 5, 3, 2, 6, 3, 6, 7, 2, 0, 4, 2, 4, 6};
    if (!camera.orthographic()) {
        const DrawVertex eye = cageVertex(toWorld, camera.eye());
        for (const Index nearCorner : {4, 5, 6, 7}) {
            lists.creases.insert(lists.creases.end(), {eye, lists.vertices[nearCorner]});
        }
        lists.points = {sizeOf(lists.vertices)};
        lists.vertices.push_back(eye);
    }
    return lists;
}

}  // namespace

Cages cagesOf(const Stage& stage, const Camera& camera, const SceneColors& colors) {
    if (stage.bounds().empty()) {
        return {};
    }
    const CageCorners corners = frustumThrough(camera, stage.bounds(), Vec2(0), camera.size());
    Cages cages{.bounds = boxAround(corners)};
    cages.bounds.add(stage.bounds());
    if (!camera.orthographic()) {
        cages.bounds.add(camera.eye());
    }
    cages.toWorld = {glm::dmat3(largestMagnitude(cages.bounds.size())), stage.bounds().center()};
    cages.frustum = frustumLists(cages.toWorld, corners, camera);

    std::vector<VisitedCell> cells;
    stage.cull(camera, &cells);
    // The rarer a verdict, the later it is drawn.
    for (const Verdict verdict : {Verdict::Outside, Verdict::Partial, Verdict::Inside, Verdict::OutsideByEdgeLine}) {
        Color color = colorOf(verdict, colors);
        color.alpha = verdict == Verdict::Outside ? 140 : UINT8_MAX;
        for (const VisitedCell& cell : cells) {
            if (cell.last && cell.verdict == verdict) {
                addCage(cages.cells, cages.toWorld, cageCornersOf(cell.box), color);
            }
        }
    }
    return cages;
}

Color colorOf(Verdict verdict, const SceneColors& colors) {
    constexpr std::array onDark{rgb(0x7FE07A), rgb(0xF2BC57), rgb(0x8793A5), rgb(0xFF5CD6)};
    constexpr std::array onLight{rgb(0x1E8E2E), rgb(0xD97A00), rgb(0x6B7686), rgb(0xC4129A)};
    return (colors.isDark() ? onDark : onLight).at(static_cast<std::size_t>(verdict));
}

}  // namespace pinion
