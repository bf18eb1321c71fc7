#include "render/scene/cutaway.h"

#include "modeler/shapes/construction.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "render/scene/probe.h"

namespace pinion {
namespace {

/// Two faces back to back for each region. As a body, a cap is drawn, snapped to and measured like any other.
Body laminaOf(const Section& section) {
    Body lamina;
    Corner rim;
    for (const Index loop : indicesOf(section.loops)) {
        const Corner side = mklamina(lamina, section.loops[loop]);
        if (section.isRing[loop]) {
            kfmrh(lamina, lamina.face(side), lamina.face(rim));
            kfmrh(lamina, lamina.face(side.mate()), lamina.face(rim.mate()));
        } else {
            rim = side;
        }
    }
    markChecked(lamina);
    return lamina;
}

Plane turnedOver(const Plane& plane) {
    return {-plane.normal, plane.anchor};
}

/// Enough for single precision to clip away a face that lies in the plane, whose place the cap takes.
double clipMarginOf(const SceneItem& item) {
    return std::max(0x1p-18 * item.mesh->toBody.linear[0][0], 2 * toleranceOf(item.mesh->body));
}

Plane setBack(const Plane& plane, const SceneItem& item) {
    return {plane.normal, plane.anchor - plane.normal * clipMarginOf(item)};
}

bool liesBehind(const SceneItem& item, const Plane& plane) {
    const Box bounds = item.bounds();
    return plane.misses(bounds, clipMarginOf(item)) && plane.height(bounds.center()) < 0;
}

SceneItem movedOff(SceneItem item, const Cutaway& cutaway) {
    Vec3 direction(0);
    for (const Plane& plane : cutaway.planes) {
        direction += plane.normal;
    }
    const Vec3 shift = unit(direction) * cutaway.gap;
    item.placement.shift += shift;
    for (Plane& clip : item.clips) {
        clip.anchor += shift;
    }
    return item;
}

/// Clips leave only a convex part, so each plane adds what is behind it and in front of those before it.
void addKeptSide(const SceneItem& item, const Cutaway& cutaway, std::vector<SceneItem>& items) {
    SceneItem piece = item;
    for (const Plane& plane : cutaway.planes) {
        piece.clips.push_back(setBack(plane, item));
        items.push_back(piece);
        piece.clips.back() = turnedOver(piece.clips.back());
    }
}

void addTakenSide(const SceneItem& item, const Cutaway& cutaway, std::vector<SceneItem>& items) {
    SceneItem piece = item;
    for (const Plane& plane : cutaway.planes) {
        piece.clips.push_back(setBack(turnedOver(plane), item));
    }
    if (cutaway.gap > 0) {
        items.push_back(movedOff(std::move(piece), cutaway));
    } else if (cutaway.veiled) {
        piece.look = Look::Veil;
        items.push_back(std::move(piece));
    }
}

}  // namespace

CutScene SceneCutter::cut(std::span<const SceneItem> items, const Cutaway& cutaway, const Context& context) {
    CutScene scene;
    std::vector<SceneItem> added;
    for (const SceneItem& item : items) {
        context.throwIfCancelled();
        if (!item.isOpaque() || item.mesh->body.empty()) {
            scene.items.push_back(item);
            continue;
        }
        scene.sections.push_back(
            {item.id, item.color, cappedBy(item, cutaway.planes.front(), context).section.moved(item.placement)});
        if (std::ranges::any_of(cutaway.planes, [&](const Plane& plane) { return liesBehind(item, plane); })) {
            scene.items.push_back(item);
            continue;
        }
        addKeptSide(item, cutaway, scene.items);
        addTakenSide(item, cutaway, scene.items);
        addCaps(item, cutaway, true, added, context);
        if (cutaway.gap > 0) {
            addCaps(item, cutaway, false, added, context);
        }
    }
    // Caps come and go, so they stand last, where they leave the places of the other items alone.
    std::ranges::move(added, std::back_inserter(scene.items));
    forgetUnwanted();
    return scene;
}

void SceneCutter::addCaps(const SceneItem& item, const Cutaway& cutaway, bool kept, std::vector<SceneItem>& items,
                          const Context& context) {
    for (const Plane& plane : cutaway.planes) {
        SceneItem cap = item;
        cap.mesh = cappedBy(item, kept ? plane : turnedOver(plane), context).cap;
        cap.look = Look::Cap;
        for (const Plane& other : cutaway.planes) {
            if (other != plane) {
                cap.clips.push_back(turnedOver(other));
            }
        }
        if (cap.mesh) {
            items.push_back(kept ? std::move(cap) : movedOff(std::move(cap), cutaway));
        }
    }
}

const SceneCutter::Capped& SceneCutter::cappedBy(const SceneItem& item, const Plane& plane, const Context& context) {
    const Plane own{plane.normal * item.placement.linear, worldToBody(item)(plane.anchor)};
    Subject& subject = subjects_.try_emplace(item.mesh, *item.mesh).first->second;
    const std::array key{own.normal.x, own.normal.y, own.normal.z, own.anchor.x, own.anchor.y, own.anchor.z};
    if (const auto found = subject.capped.find(key); found != subject.capped.end()) {
        found->second.wanted = true;
        return found->second;
    }
    Capped made;
    try {
        made.section = subject.sectioner.at(own, context);
        if (!made.section.empty()) {
            made.cap = std::make_shared<const DrawMesh>(drawMeshOf(laminaOf(made.section), context));
        }
    } catch (const Error&) {
        made.section = {};  // What is no solid is clipped, and left open.
    }
    return subject.capped[key] = std::move(made);
}

void SceneCutter::forgetUnwanted() {
    for (auto& [mesh, subject] : subjects_) {
        std::erase_if(subject.capped, [](const auto& entry) { return !entry.second.wanted; });
        for (auto& [plane, capped] : subject.capped) {
            capped.wanted = false;
        }
    }
    std::erase_if(subjects_, [](const auto& entry) { return entry.second.capped.empty(); });
}

std::vector<SceneItem> clippedWithoutCaps(std::span<const SceneItem> items, const Cutaway& cutaway) {
    std::vector<SceneItem> pieces;
    for (const SceneItem& item : items) {
        if (item.isOpaque()) {
            addKeptSide(item, cutaway, pieces);
            addTakenSide(item, cutaway, pieces);
        } else {
            pieces.push_back(item);
        }
    }
    return pieces;
}

std::vector<Tracing> clippedTracings(std::span<const Tracing> tracings, const Cutaway& cutaway) {
    std::vector<Tracing> pieces;
    for (Tracing piece : tracings) {
        const double margin = 0x1p-18 * piece.shape->toWorld.linear[0][0];
        for (const Plane& plane : cutaway.planes) {
            piece.clips.push_back({plane.normal, plane.anchor + plane.normal * margin});
            pieces.push_back(piece);
            piece.clips.back() = turnedOver(piece.clips.back());
        }
    }
    return pieces;
}

std::optional<Vec2> extentAlong(std::span<const SceneItem> items, const Vec3& direction) {
    Vec2 extent(std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity());
    for (const SceneItem& item : items | std::views::filter(&SceneItem::isOpaque)) {
        const Vec3 own = direction * item.placement.linear;
        const double shift = glm::dot(direction, item.placement.shift);
        for (const auto& chunk : item.mesh->chunks) {
            const double middle = glm::dot(own, chunk->bounds.center()) + shift;
            const double reach = glm::dot(glm::abs(own), chunk->bounds.size()) / 2;
            if (middle - reach >= extent.x && middle + reach <= extent.y) {
                continue;
            }
            for (const VertexId vertex : chunk->sources) {
                const double value = glm::dot(own, item.mesh->body.position(vertex)) + shift;
                extent = {std::min(extent.x, value), std::max(extent.y, value)};
            }
        }
    }
    return extent.x <= extent.y ? std::optional(extent) : std::nullopt;
}

}  // namespace pinion
