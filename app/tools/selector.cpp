#include "app/tools/selector.h"

#include <QPainter>
#include <set>

#include "app/commands/element_sets.h"
#include "app/shell/shell.h"
#include "app/tools/buried.h"
#include "app/tools/snapping.h"
#include "app/tools/spot_picker.h"
#include "app/widgets/theme.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

bool extendsSelection(const PointerEvent& event) {
    return event.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

template <class Item>
void toggleIn(std::vector<Item>& items, const Item& item) {
    if (std::erase(items, item) == 0) {
        items.push_back(item);
    }
}

template <class Item>
void addMissing(std::vector<Item>& items, const std::vector<Item>& more) {
    std::set<Item> present(items.begin(), items.end());
    std::ranges::copy_if(more, std::back_inserter(items),
                         [&](const Item& item) { return present.insert(item).second; });
}

/// So that a hole drilled where a face was clicked lands on its centre or on round coordinates.
Vec3 snappedOnFace(const Hit& hit, const Vec2& pixel, Shell& shell) {
    const Viewport& viewport = shell.viewport();
    const SceneItem& item = *std::ranges::find(viewport.scene().items, hit.id, &SceneItem::id);
    const FaceId face{hit.element};
    // On a small face, such as the top of a boss, an edge is always nearer than the centre.
    if (const Vec3 center = centerSpotOf(item, face).snap.point;
        glm::distance(viewport.camera().project(center), pixel) <= snapReach) {
        return center;
    }
    const std::optional<Snap> snap =
        snapInPlane(viewport.stage(), viewport.camera(), pixel, planeInWorld(item, face), viewport.scene().unit);
    return snap && snap->kind == SnapKind::Grid ? snap->point : hit.point;
}

EdgeId edgeNearest(const Body& body, FaceId face, const Vec3& point) {
    EdgeId nearest;
    double least = std::numeric_limits<double>::infinity();
    for (const EdgeId edge : body.edges(face)) {
        const Vec3 from = body.position(body.pvt(edge));
        const double distance = glm::length(glm::cross(point - from, unit(body.position(body.nvt(edge)) - from)));
        if (distance < least) {
            least = distance;
            nearest = edge;
        }
    }
    return nearest;
}

}  // namespace

Selector::Selector(Shell& shell) : Tool(shell), workspace_(shell.workspace()) {
    shell.viewport().addInteraction(this);
    connect(&workspace_, &Workspace::changed, this, &Selector::showSelection);
    showHint();
}

ElementKind Selector::mode() const {
    return workspace_.elements().kind;
}

PickOptions Selector::optionsFor(ElementKind kind) const {
    constexpr std::array radii{12.0, 8.0, 2.0, 3.0};
    const Style style = shell().viewport().scene().style;
    return {.kind = kind,
            .radius = radii.at(static_cast<std::size_t>(kind)),
            .seeThrough = style == Style::XRay || style == Style::Wireframe,
            .caps = kind == ElementKind::Body};
}

std::optional<Hit> Selector::hitAt(const Vec2& pixel, ElementKind kind) const {
    const std::optional<Hit> hit =
        pick(shell().viewport().stage(), shell().viewport().camera(), pixel, optionsFor(kind));
    // A tool may have put things of its own in the scene.
    return hit && workspace_.presentations().contains(hit->id) ? hit : std::nullopt;
}

std::optional<Hit> Selector::selectedAt(const Vec2& pixel) const {
    const Stage& stage = shell().viewport().stage();
    const std::optional<Hit> hit = pick(stage, shell().viewport().camera(), pixel, {.ghosts = true});
    const Look look = hit ? stage.items()[hit->item].look : Look::Solid;
    return (look == Look::Selected || look == Look::Ghost) && !workspace_.selection().empty() ? hit : std::nullopt;
}

NodeId Selector::carverOf(const Hit& hit) const {
    const Stage& stage = shell().viewport().stage();
    return mode() == ElementKind::Body && stage.items()[hit.item].look != Look::Cap ? carverAt(workspace_, stage, hit)
                                                                                    : 0;
}

void Selector::showSelection() {
    const ElementSelection& elements = workspace_.elements();
    std::vector<Mark> marks;
    for (auto& [part, list] : elements.onEach(elements.parts())) {
        marks.push_back({part, std::move(list)});
    }
    Viewport& viewport = shell().viewport();
    viewport.setMarks(std::move(marks));
    viewport.setShownElements(elements.kind);
    // The hover's indices may name other elements now.
    hoveredWall_ = {};
    viewport.setHover({});
    const std::pair state(elements.kind, workspace_.selection().empty());
    if (std::exchange(hintedState_, state) != state && !viewport.isInteracting()) {
        showHint();
    }
}

void Selector::showHint() {
    constexpr std::array hints{"Select vertices; Shift adds", "Select edges; double-click for a loop",
                               "Select faces; double-click for a wall"};
    if (mode() != ElementKind::Body) {
        shell().setHint(hints.at(static_cast<std::size_t>(mode())));
    } else {
        shell().setHint(workspace_.selection().empty() ? "Select, or drag a box" : "Select, or drag an arrow to move");
    }
}

void Selector::hover(const Vec2& pixel) {
    Viewport& viewport = shell().viewport();
    const std::optional<Hit> hit = hitAt(pixel, mode());
    if (hit && carverOf(*hit) != 0) {
        if (hoveredWall_.id != hit->id || std::ranges::count(hoveredWall_.elements.indices, hit->element) == 0) {
            hoveredWall_ = {hit->id, surfaceAround(viewport.stage().items()[hit->item].mesh->body, {hit->element})};
        }
        viewport.setHover(hoveredWall_);
        shell().setHint("Select the tool, or drag the hole");
        return;
    }
    if (!hit) {
        viewport.setHover({});
    } else if (mode() == ElementKind::Body) {
        viewport.setHover(Mark{.id = hit->id});
    } else {
        viewport.setHover(Mark{hit->id, {mode(), {hit->element}}});
    }
    if (mode() == ElementKind::Body && selectedAt(pixel)) {
        shell().setHint("Drag to move; click again to go deeper");
    } else {
        showHint();
    }
}

bool Selector::press(const PointerEvent& /*event*/) {
    pressed_ = true;
    return false;
}

bool Selector::move(const PointerEvent& event) {
    if (!event.leftDown) {
        pressed_ = false;
        hover(event.position);
    } else if (pressed_ && event.dragged && (box_ || !grab(event))) {
        box_ = event;
        shell().viewport().setHover({});
        shell().viewport().updateOverlay();
    }
    return true;
}

/// A drag that starts on the wall of a hole, or on what is selected, moves that.
bool Selector::grab(const PointerEvent& event) {
    if (mode() != ElementKind::Body || event.modifiers.testFlag(Qt::ShiftModifier)) {
        return false;
    }
    std::optional<Hit> hit = hitAt(event.pressedAt, ElementKind::Body);
    const NodeId carver = hit ? carverOf(*hit) : 0;
    if (carver == 0) {
        hit = selectedAt(event.pressedAt);
    } else if (std::ranges::count(workspace_.selection(), carver) == 0) {
        workspace_.select({carver});
    }
    if (hit) {
        leave();
        grab_(*hit, event);
    }
    return hit.has_value();
}

bool Selector::release(const PointerEvent& event) {
    if (!std::exchange(pressed_, false)) {
        return true;
    }
    if (std::exchange(box_, {})) {
        selectBox(event);
        shell().viewport().updateOverlay();
    } else if (mode() == ElementKind::Body) {
        clickBody(event.pressedAt, extendsSelection(event));
    } else {
        clickElement(event.pressedAt, extendsSelection(event));
    }
    showHint();
    return true;
}

void Selector::clickBody(const Vec2& pixel, bool toggles) {
    constexpr double samePlace = 4;
    const std::optional<Vec2> last = std::exchange(lastClick_, pixel);
    const std::optional<Hit> hit = hitAt(pixel, ElementKind::Body);
    Selection selection = toggles ? workspace_.selection() : Selection{};
    if (hit) {
        const NodeId carver = carverOf(*hit);
        Selection turns{carver != 0 ? carver : hit->id};
        if (!toggles && last && glm::distance(*last, pixel) <= samePlace && workspace_.selection().size() == 1) {
            const Camera& camera = shell().viewport().camera();
            const std::vector<Hit> hits = pickAll(shell().viewport().stage(), camera, pixel, {.seeThrough = true});
            addMissing(turns, nodesAlong(workspace_, camera.rayThrough(pixel), hits));
            if (const auto now = std::ranges::find(turns, workspace_.selection().front()); now != turns.end()) {
                std::ranges::rotate(turns, now + 1);
            }
        }
        toggleIn(selection, turns.front());
    }
    workspace_.select(std::move(selection));
}

void Selector::clickElement(const Vec2& pixel, bool toggles) {
    ElementSelection chosen = toggles ? workspace_.elements() : ElementSelection{.kind = mode()};
    if (const std::optional<Hit> hit = hitAt(pixel, mode())) {
        toggleIn(chosen.items, {hit->id, hit->element});
        chosen.point =
            mode() == ElementKind::Face && isSnapping(shell(), {}) ? snappedOnFace(*hit, pixel, shell()) : hit->point;
    }
    workspace_.selectElements(std::move(chosen));
}

void Selector::selectForMenu(const Vec2& pixel) {
    if (mode() != ElementKind::Body) {
        // Elements are small, so a miss keeps them.
        const std::optional<Hit> hit = hitAt(pixel, mode());
        if (hit && std::ranges::count(workspace_.elements().items, Element{hit->id, hit->element}) == 0) {
            clickElement(pixel, false);
        }
    } else if (!selectedAt(pixel)) {
        lastClick_.reset();
        clickBody(pixel, false);
    }
}

void Selector::selectBox(const PointerEvent& event) {
    const Viewport& viewport = shell().viewport();
    // Nearly every box touches some edge or face that was not meant.
    const BoxRule rule = mode() == ElementKind::Body ? BoxRule::Touching : BoxRule::Enclosed;
    Selection parts = extendsSelection(event) ? workspace_.selection() : Selection{};
    ElementSelection chosen = extendsSelection(event) ? workspace_.elements() : ElementSelection{.kind = mode()};
    Selection boxedParts;
    std::vector<Element> boxed;
    for (const BoxHit& hit :
         pickBox(viewport.stage(), viewport.camera(), event.pressedAt, event.position, optionsFor(mode()), rule)) {
        if (workspace_.presentations().contains(hit.id)) {
            boxedParts.push_back(hit.id);
            std::ranges::copy(ElementSelection::of(hit.id, hit.elements).items, std::back_inserter(boxed));
        }
    }
    if (mode() == ElementKind::Body) {
        addMissing(parts, boxedParts);
        workspace_.select(std::move(parts));
    } else {
        addMissing(chosen.items, boxed);
        workspace_.selectElements(std::move(chosen));
    }
}

ElementList Selector::loopAt(const Hit& hit, const Vec2& pixel) const {
    const SceneItem& item = shell().viewport().stage().items()[hit.item];
    const Body& body = item.mesh->body;
    if (mode() == ElementKind::Face) {
        const ElementList wall = surfaceAround(body, {hit.element});
        const EdgeId edge = edgeNearest(body, {hit.element}, reversed(item.placement)(hit.point));
        return wall.indices.size() > 1 || !edge.valid() ? wall : faceLoopThrough(body, {hit.element}, edge);
    }
    const std::optional<Hit> edge = hitAt(pixel, ElementKind::Edge);
    if (!edge || edge->id != hit.id) {
        return {mode(), {hit.element}};
    }
    const std::optional<Hit> face = hitAt(pixel, ElementKind::Face);
    const FaceId beside{face && face->id == hit.id ? face->element : noIndex};
    return convertedElements(body, edgeLoopThrough(body, {edge->element}, beside), mode());
}

bool Selector::doubleClick(const PointerEvent& event) {
    const std::optional<Hit> hit = mode() == ElementKind::Body ? std::nullopt : hitAt(event.position, mode());
    if (!hit) {
        return false;
    }
    ElementSelection chosen = extendsSelection(event) ? workspace_.elements() : ElementSelection{.kind = mode()};
    addMissing(chosen.items, ElementSelection::of(hit->id, loopAt(*hit, event.position)).items);
    chosen.point = hit->point;
    workspace_.selectElements(std::move(chosen));
    return true;
}

void Selector::leave() {
    pressed_ = false;
    shell().viewport().setHover({});
    if (std::exchange(box_, {})) {
        shell().viewport().updateOverlay();
    }
}

void Selector::paint(QPainter& painter) const {
    if (box_) {
        QColor color = Theme::current().accent;
        painter.setPen(QPen(color, 1));
        color.setAlpha(30);
        painter.setBrush(color);
        painter.drawRect(QRectF(toQPointF(box_->pressedAt + 0.5), toQPointF(box_->position + 0.5)).normalized());
    }
}

}  // namespace pinion
