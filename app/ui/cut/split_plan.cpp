#include "app/ui/cut/split_plan.h"

#include <QPainterPath>

#include "app/commands/apply_operation.h"
#include "app/commands/new_part.h"
#include "app/commands/plane_commands.h"
#include "app/commands/selected_bodies.h"
#include "app/document/workspace.h"
#include "app/operations/registry.h"
#include "app/shell/shell.h"
#include "app/tools/overlay.h"
#include "app/tools/snapping.h"
#include "app/widgets/theme.h"
#include "modeler/analysis/nearest.h"
#include "modeler/editing/parting.h"
#include "modeler/editing/rewiring.h"
#include "render/scene/pick.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// Empty if some of it is behind the viewer.
QPolygonF closedOnScreen(const Camera& camera, std::span<const Vec3> loop) {
    QPolygonF polygon;
    for (const Vec3& point : loop) {
        if (!camera.isInFront(point)) {
            return {};
        }
        polygon.append(toQPointF(camera.project(point)));
    }
    polygon.append(polygon.front());
    return polygon;
}

Vec3 centroidAbout(std::span<const Vec3> loop, const Vec3& normal) {
    Vec3 moment(0);
    for (std::size_t k = 2; k < loop.size(); ++k) {
        moment += areaAbout(std::array{loop[0], loop[k - 1], loop[k]}, normal) * (loop[0] + loop[k - 1] + loop[k]);
    }
    return moment / (3 * areaAbout(loop, normal));
}

/// Lifts the front piece well off its pegs, or there would be nothing to show for them.
void drawApart(NodeId front, const Arguments& split, Draft& draft) {
    const double gap = 3 * split["pegLength"].number();
    moveNode(front, Transform::translation(gap * unit(split["normal"].vector())), draft.document);
    draft.messages.push_back(
        {Severity::Note, fmt::format("{} has been lifted {} off its pegs.", draft.document.node(front)->name,
                                     lengthText(gap, draft.document.unit()))});
}

}  // namespace

std::vector<Parameter> pegParameters() {
    const std::vector<Parameter>& all = operationNamed("split").parameters;
    return {std::ranges::find(all, "pegWidth", &Parameter::name), all.end()};
}

Vec3 SplitPlan::Island::rimNear(const Vec3& point, const Vec3& way) const {
    Vec3 nearest(coordinateLimit);
    for (Index loop = first; loop < end; ++loop) {
        for (Vec3 from = section->loops[loop].back(); const Vec3& to : section->loops[loop]) {
            const Vec3 foot = shortestBetweenLines({point, point}, {std::exchange(from, to), to}).to;
            if (glm::dot(foot - point, way) >= 0 && glm::distance(foot, point) < glm::distance(nearest, point)) {
                nearest = foot;
            }
        }
    }
    return nearest;
}

SplitPlan::SplitPlan(Shell& shell, const SectionView& view)
    : shell_(shell), view_(view), options_(defaultArguments(pegParameters())) {}

std::optional<SplitPlan::Island> SplitPlan::islandOf(const Pick& pick) const {
    const auto own = std::ranges::find(view_.itemSections(), pick.part, &ItemSection::id);
    if (own == view_.itemSections().end()) {
        return std::nullopt;
    }
    const Section& section = own->section;
    const auto holds = [&](Index loop) { return surrounds(section.loops[loop], pick.point, view_.normalOfSections()); };
    for (Index first = 0, end = 1; first < section.loops.size(); first = end++) {
        while (end < section.loops.size() && section.isRing[end]) {
            ++end;
        }
        if (holds(first) && std::ranges::none_of(std::views::iota(first + 1, end), holds)) {
            return Island{&section, first, end};
        }
    }
    return std::nullopt;
}

std::vector<SplitPlan::Pick> SplitPlan::current(const std::vector<Pick>& picks) const {
    std::vector<Pick> kept;
    for (Pick pick : view_.isOn() ? picks : std::vector<Pick>()) {
        const Plane plane = view_.active().plane();
        pick.point = plane.snapped(pick.point - plane.height(pick.point) * plane.normal);
        if (islandOf(pick)) {
            kept.push_back(pick);
        }
    }
    return kept;
}

bool SplitPlan::offersIslands() const {
    return std::ranges::any_of(view_.itemSections(), [](const ItemSection& each) {
        return std::ranges::count(each.section.isRing, false) > 1;
    });
}

Selection SplitPlan::parts() const {
    Selection owners;
    for (const Pick& pick : current(islands_)) {
        if (std::ranges::count(owners, pick.part) == 0 && shell_.workspace().document().contains(pick.part)) {
            owners.push_back(pick.part);
        }
    }
    return owners;
}

void SplitPlan::clear() {
    islands_.clear();
    pegs_.clear();
    aimed_.reset();
}

void SplitPlan::setPegOption(const Parameter& parameter, const Value& value) {
    options_.set(parameter.name, accepted(parameter, value));
}

std::optional<SplitPlan::Pick> SplitPlan::capUnder(const PointerEvent& event) const {
    const Viewport& viewport = shell_.viewport();
    const std::optional<Hit> hit = pick(viewport.stage(), viewport.camera(), event.position, {.caps = true});
    if (!hit || viewport.stage().items()[hit->item].look != Look::Cap ||
        std::abs(view_.active().plane().height(hit->point)) > viewport.camera().pixelSizeAt(hit->point)) {
        return std::nullopt;
    }
    const std::vector<Pick> found = current({{hit->id, hit->point}});
    return found.empty() ? std::nullopt : std::optional(found.front());
}

bool SplitPlan::toggleIsland(const PointerEvent& event) {
    const std::optional<Pick> clicked = capUnder(event);
    const std::optional<Island> island = clicked ? islandOf(*clicked) : std::nullopt;
    if (!clicked || !island || std::ranges::count(island->section->isRing, false) < 2) {
        return false;
    }
    islands_ = current(islands_);
    pegs_ = current(pegs_);
    const auto isOnIt = [&](const Pick& other) { return islandOf(other) == island; };
    if (std::erase_if(islands_, isOnIt) == 0) {
        islands_.push_back(*clicked);
    } else {
        std::erase_if(pegs_, isOnIt);
    }
    return true;
}

/// To the middle of its island if that is near, and otherwise to the grid or to the middle of a thin wall.
SplitPlan::Pick SplitPlan::snappedPeg(Pick pick, const PointerEvent& event) const {
    const std::optional<Island> island = islandOf(pick);
    if (!island || !isSnapping(shell_, event.modifiers)) {
        return pick;
    }
    const Camera& camera = shell_.viewport().camera();
    Vec3 point = centroidAbout(island->section->loops[island->first], view_.normalOfSections());
    if (glm::distance(camera.project(point), event.position) > 2 * snapReach) {
        const double step = gridStepAt(camera, pick.point, shell_.workspace().document().unit().millimeters);
        point = {snapped(pick.point.x, step), snapped(pick.point.y, step), snapped(pick.point.z, step)};
        const Vec3 near = island->rimNear(pick.point);
        const Vec3 far = island->rimNear(pick.point, pick.point - near);
        const bool isOpposite = glm::dot(unit(far - pick.point), unit(pick.point - near)) > 0.9;
        if (isOpposite && glm::distance(near, far) < 2 * options_["pegWidth"].number()) {
            point = between(near, far, 0.5);
        }
    }
    const std::vector<Pick> moved = current({{pick.part, point}});
    return moved.empty() ? pick : moved.front();
}

bool SplitPlan::isUnder(const Pick& peg, const PointerEvent& event) const {
    const Camera& camera = shell_.viewport().camera();
    const Vec3 tip = peg.point + options_["pegLength"].number() * view_.active().plane().normal;
    const Vec3 pointer(event.position, 0);
    const Line shaft{{camera.project(peg.point), 0}, {camera.project(tip), 0}};
    return shortestBetweenLines({pointer, pointer}, shaft).length() * camera.pixelSizeAt(peg.point) <=
           options_["pegWidth"].number() / 2;
}

void SplitPlan::togglePeg(const PointerEvent& event) {
    aimed_.reset();
    pegs_ = current(pegs_);
    const std::optional<Pick> clicked = capUnder(event);
    if (std::erase_if(pegs_, [&](const Pick& peg) { return isUnder(peg, event); }) > 0 || !clicked) {
        return;
    }
    pegs_.push_back(snappedPeg(*clicked, event));
    islands_ = current(islands_);
    const std::optional<Island> island = islandOf(*clicked);
    if (!islands_.empty() &&
        std::ranges::none_of(islands_, [&](const Pick& other) { return islandOf(other) == island; })) {
        islands_.push_back(*clicked);
    }
}

void SplitPlan::aim(const std::optional<PointerEvent>& event) {
    const std::optional<Pick> under = event ? capUnder(*event) : std::nullopt;
    if (aimed_ || under) {
        aimed_ = under && event ? std::optional(snappedPeg(*under, *event)) : std::nullopt;
        shell_.viewport().updateOverlay();
    }
}

Command SplitPlan::command(const Selection& parts, const std::string& only) const {
    const auto pointsOn = [](NodeId part, const std::vector<Pick>& picks) {
        Value::List points;
        for (const Pick& pick : picks) {
            if (pick.part == part) {
                points.emplace_back(pick.point);
            }
        }
        return points;
    };
    std::vector<std::pair<NodeId, Arguments>> plans;
    for (const NodeId part : parts) {
        Arguments& arguments = plans.emplace_back(part, options_).second;
        arguments.setAll(argumentsOf(view_.active()));
        arguments.setAll({{"islands", pointsOn(part, current(islands_))}, {"pegs", pointsOn(part, current(pegs_))}});
    }
    return {"Split", [plans = std::move(plans), only](Draft& draft) {
                Selection made;
                for (const auto& [part, arguments] : plans) {
                    draft.select({part});
                    applyToParts(operationNamed("split"), arguments, draft, only);
                    if (only.empty() && !arguments["pegs"].list().empty() && !draft.selection.empty()) {
                        drawApart(draft.selection.front(), arguments, draft);
                    }
                    made.insert(made.end(), draft.selection.begin(), draft.selection.end());
                }
                draft.select(made);
            }};
}

void SplitPlan::paintPeg(QPainter& painter, const Pick& pick) const {
    const Camera& camera = shell_.viewport().camera();
    const Peg peg{options_["pegWidth"].number(), options_["pegLength"].number(), options_["pegSides"].count()};
    const Transform frame = frameAlong(view_.active().plane().normal, pick.point);
    const std::vector<Vec2> outline = peg.outline();
    const std::optional<Island> island = islandOf(pick);
    const bool fits = island && glm::distance(island->rimNear(pick.point), pick.point) >=
                                    (peg.width / 2) + options_["clearance"].number();
    const QColor accent = fits ? axisColor(-1) : Theme::current().failure;
    const auto paintFace = [&](std::span<const Vec3> corners, const Vec3& normal) {
        if (const double facing = -glm::dot(normal, camera.rayThrough(camera.project(corners[0])).direction);
            facing > 0) {
            painter.setPen(QPen(accent.darker(200), outline.size() > 12 && normal != frame.linear[2] ? 0.25 : 1.25));
            painter.setBrush(accent.lighter(70 + static_cast<int>(55 * facing)));
            painter.drawPolygon(closedOnScreen(camera, corners));
        }
    };
    std::vector<Vec3> top;
    for (const Index k : indicesOf(outline)) {
        const Vec2 from = outline[k];
        const Vec2 to = outline[(k + 1) % outline.size()];
        top.push_back(frame({from, peg.length}));
        paintFace(std::array{frame({from, 0}), frame({to, 0}), frame({to, peg.length}), top.back()},
                  frame.linear * unit(Vec3(from + to, 0)));
    }
    paintFace(top, frame.linear[2]);
}

void SplitPlan::paint(QPainter& painter) const {
    painter.save();
    QColor tint = axisColor(-1);
    tint.setAlpha(110);
    for (const Pick& pick : current(islands_)) {
        const Island island = islandOf(pick).value_or(Island());
        QPainterPath path;
        for (Index loop = island.first; loop < island.end; ++loop) {
            const QPolygonF rim = closedOnScreen(shell_.viewport().camera(), island.section->loops[loop]);
            path.addPolygon(rim);
            paintStroke(painter, rim, axisColor(-1), 2.5);
        }
        painter.fillPath(path, tint);
    }
    std::vector<Pick> pegs = current(pegs_);
    std::ranges::sort(pegs, std::greater(),
                      [&](const Pick& peg) { return shell_.viewport().camera().depthOf(peg.point); });
    for (const Pick& peg : pegs) {
        paintPeg(painter, peg);
    }
    if (aimed_) {
        painter.setOpacity(0.5);
        paintPeg(painter, *aimed_);
    }
    painter.restore();
}

}  // namespace pinion
