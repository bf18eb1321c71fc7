#include "app/ui/cut/cut_tool.h"

#include <QKeyEvent>

#include "app/commands/new_part.h"
#include "app/commands/plane_commands.h"
#include "app/document/document_scene.h"
#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/cut/section_camera.h"
#include "render/scene/ground.h"
#include "render/scene/pick.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// Through the middle of `bounds`, at an offset that has no more digits than their size calls for.
CutPlane centeredIn(const Box& bounds, const CutPlane& plane, const Vec3& direction) {
    CutPlane centered = plane.through(bounds.center(), direction);
    if (const double size = largestMagnitude(bounds.size()); size > 0) {
        centered.offset = snapped(centered.offset, roundLength(size * 1e-5));
    }
    return centered;
}

}  // namespace

Obstacle unlessSectionShown(const SectionView& view) {
    return view.isOn() ? Obstacle() : remark("No section is shown. Press C for a cut plane.");
}

CutTool::CutTool(Shell& shell, SectionView& view, PanelMaker makePanel)
    : PanelTool(shell), view_(view), makePanel_(makePanel), handles_(shell, view), plan_(shell, view) {
    Actions& actions = shell.actions();
    actions.setRun("cut", [this] { isOpen() ? end() : start(); }, [this] { return isOpen(); });
    actions.setObstacle("cut", {});
    actions.setRun("addPlane", [this] { addPlane(); });
    actions.setOpensTool("addPlane");
    actions.add({{"cutAtFace",
                  "Cut Plane Here",
                  "Modify/Face",
                  4,
                  "Puts the cut plane on the selected face.",
                  "section",
                  "",
                  {ElementKind::Face}},
                 [this] { start(); },
                 [&workspace = shell.workspace()] {
                     const ElementSelection& elements = workspace.elements();
                     return elements.kind == ElementKind::Face && elements.items.size() == 1
                                ? Obstacle()
                                : refusal("Select the one face to put the plane on.");
                 }});
    connect(&shell.workspace(), &Workspace::changed, this, &CutTool::rejoinUndoneSplit);
    // The panel's fields keep the unit that they were made with, which undo may change.
    connect(
        &view, &SectionView::changed, this,
        [this] {
            if (!view_.isOn() || unit_ != this->shell().workspace().document().unit()) {
                close();
            }
        },
        Qt::QueuedConnection);
}

/// The selection's, or else everything's.
Box CutTool::boundsToCut() const {
    const Workspace& workspace = shell().workspace();
    const Selection parts = idsOf(workspace.document().partsOf(workspace.selection()));
    const Box selected = drawnBounds({.items = view_.wholeItems()}, workspace.document(), parts);
    if (selected.empty() && view_.bounds().empty()) {
        throw Error("Nothing to cut: {}.",
                    workspace.document().roots().empty() ? "add a part first" : "every part is hidden or empty");
    }
    return selected.empty() ? view_.bounds() : selected;
}

/// The side of the viewer is the one that is taken away, so that the section can be seen.
Vec3 CutTool::towardsViewer(int axis) const {
    return glm::dmat3(1)[axis] * (shell().viewport().camera().axes()[2][axis] < 0 ? -1.0 : 1.0);
}

/// For a new plane: one that runs lengthwise and faces the viewer, across an axis that no shown plane has.
int CutTool::axisInView() const {
    Vec3 weights = glm::abs(shell().viewport().camera().axes()[2]) + 1.0;
    const Vec3 size = boundsToCut().size();
    if (const int longest = largestAxis(size);
        size[longest] > 1.2 * std::max(size[(longest + 1) % 3], size[(longest + 2) % 3])) {
        weights[longest] = 0.5;
    }
    for (const CutPlane& plane : view_.planes()) {
        weights[largestAxis(plane.normal)] *= plane.hidden ? 1 : 0;
    }
    return largestAxis(weights);
}

void CutTool::start() {
    const Box bounds = boundsToCut();
    std::vector<CutPlane> planes = view_.planes();
    if (planes.empty()) {
        planes.push_back(centeredIn(bounds, {"Plane"}, towardsViewer(axisInView())));
    }
    CutPlane& plane = planes[view_.activePlace()];
    if (const std::optional<Plane> chosen = planeOfSelection(shell().workspace(), shell().viewport().camera().eye())) {
        plane = plane.through(chosen->anchor, chosen->normal);
        shell().workspace().select(Selection(shell().workspace().selection()));
    } else if (plane.hidden && plane.plane().misses(bounds, 0)) {
        plane = centeredIn(bounds, plane, plane.normal * plane.facing());
    }
    openOn(std::move(planes), view_.activePlace());
}

void CutTool::addPlane() {
    std::vector<CutPlane> planes = view_.planes();
    const std::size_t last = planes.size();
    planes.push_back(centeredIn(boundsToCut(), {unusedPlaneName(planes)}, towardsViewer(axisInView())));
    openOn(std::move(planes), last);
}

void CutTool::edit(std::size_t place) {
    shell().actions().trigger({{"editPlane"}, [this, place] { openOn(view_.planes(), place); }});
}

void CutTool::openOn(std::vector<CutPlane> planes, std::size_t place) {
    const bool sawAll = !view_.bounds().empty() && shell().viewport().camera().showsWell(view_.bounds());
    planes.at(place).hidden = false;
    view_.change("Show Plane", std::move(planes));
    view_.activate(place);
    view_.set(&SectionView::Display::editing, true);
    if (!isOpen()) {
        unit_ = shell().workspace().document().unit();
        open(makePanel_(shell(), *this));
    }
    setPicker({});
    glideToSection(shell().viewport(), view_, sawAll);
}

void CutTool::place(const CutPlane& plane) {
    setPicker({});
    std::vector<CutPlane> planes = view_.planes();
    planes.at(view_.activePlace()) = plane;
    view_.change("Move Plane", std::move(planes));
}

void CutTool::setAxis(int axis) {
    place(centeredIn(boundsToCut(), view_.active(), towardsViewer(axis)));
    glideToSection(shell().viewport(), view_);
}

/// It turns about the middle of its sheet.
void CutTool::setNormal(const Vec3& normal) {
    CutPlane plane = view_.active();
    plane.normal = normal;
    plane.offset = 0;
    plane.flipped = false;
    plane.plane();
    const double size = largestMagnitude(normal) * view_.sheet().halfWidth;
    plane.offset = snapped(glm::dot(normal, view_.sheet().plane.anchor), roundLength(size * 1e-5));
    place(plane);
    glideToSection(shell().viewport(), view_);
}

void CutTool::setOffset(double offset) {
    CutPlane plane = view_.active();
    plane.offset = offset;
    place(plane);
}

void CutTool::flip() {
    CutPlane plane = view_.active();
    plane.flipped = !plane.flipped;
    place(plane);
    glideToSection(shell().viewport(), view_);
}

void CutTool::pickPlane(PlaneSource source) {
    view_.setPlaying(false);
    setPicker(picking() == source ? std::nullopt : std::optional(source));
}

std::optional<PlaneSource> CutTool::picking() const {
    return picker_ ? std::optional(picker_->source()) : std::nullopt;
}

void CutTool::setPicker(std::optional<PlaneSource> source) {
    picker_.reset();
    if (source) {
        picker_.emplace(shell(), *source);
    }
    shell().viewport().setHover({});
    view_.set(&SectionView::Display::whole, source.has_value());
    announcePicking();
}

void CutTool::setPegging(bool pegging) {
    pegging_ = pegging;
    plan_.aim({});
    setPicker({});
}

void CutTool::setPegOption(const Parameter& parameter, const Value& value) {
    plan_.setPegOption(parameter, value);
    announcePicking();
}

void CutTool::announcePicking() {
    shell().viewport().updateOverlay();
    showHint();
    Q_EMIT pickingChanged();
}

void CutTool::showHint() {
    const QString usual = pegging_ ? tr("Click a cap to add a peg, or a peg to remove it")
                                   : tr("Drag the plane to slide it, a ring to tilt");
    shell().setHint(picker_ ? picker_->hint() : usual);
}

void CutTool::clickPicker(const PointerEvent& event) {
    try {
        if (const std::optional<Plane> plane = picker_ ? picker_->click(event) : std::nullopt) {
            place(view_.active().through(plane->anchor, plane->normal));
            glideToSection(shell().viewport(), view_);
        }
    } catch (const Error& error) {
        shell().refuse(error.what());
    }
    showHint();
}

void CutTool::end() {
    close();
    view_.hideAll();
}

bool CutTool::press(const PointerEvent& event) {
    selectsOnRelease_ = !picker_;
    if (picker_) {
        clickPicker(event);
    } else if (view_.isOn() && !pegging_) {
        handles_.press(event);
    }
    return true;
}

bool CutTool::move(const PointerEvent& event) {
    if (picker_) {
        picker_->move(event);
    } else if (view_.isOn()) {
        handles_.move(event);
        plan_.aim(pegging_ && !event.leftDown ? std::optional(event) : std::nullopt);
    }
    return true;
}

void CutTool::leave() {
    handles_.leave();
    plan_.aim({});
}

/// It chooses what is to be cut, or where a peg is to be.
void CutTool::click(const PointerEvent& event) {
    if (pegging_) {
        plan_.togglePeg(event);
    } else if (!plan_.toggleIsland(event)) {
        plan_.clear();
        Workspace& workspace = shell().workspace();
        const Viewport& viewport = shell().viewport();
        const std::optional<Hit> hit = pick(viewport.stage(), viewport.camera(), event.position, {.caps = true});
        Selection chosen = event.modifiers.testFlag(Qt::ShiftModifier) ? workspace.selection() : Selection{};
        if (hit && std::erase(chosen, hit->id) == 0) {
            chosen.push_back(hit->id);
        }
        workspace.select(std::move(chosen));
    }
    announcePicking();
}

bool CutTool::release(const PointerEvent& event) {
    if (picking() == PlaneSource::Line && event.dragged) {
        clickPicker(event);
    } else if (std::exchange(selectsOnRelease_, false) && !handles_.release() && !event.dragged) {
        click(event);
    }
    return true;
}

/// Its row in the list looks selected, so Delete must not reach the parts.
bool CutTool::wantsKey(const QKeyEvent& event) const {
    return event.key() == Qt::Key_Delete;
}

bool CutTool::key(const QKeyEvent& event) {
    if (wantsKey(event)) {
        view_.remove(view_.activePlace());
    }
    return wantsKey(event);
}

void CutTool::paint(QPainter& painter) const {
    if (picker_) {
        picker_->paint(painter);
    } else if (view_.isOn()) {
        plan_.paint(painter);
        if (!pegging_) {
            handles_.paint(painter);
        }
    }
}

bool CutTool::backOut() {
    if (picker_) {
        setPicker({});
    } else if (pegging_) {
        setPegging(false);
    } else if (view_.isPlaying()) {
        view_.setPlaying(false);
    } else if (!handles_.cancel()) {
        end();
    }
    return true;
}

bool CutTool::outlasts(const std::string& action) const {
    return PanelTool::outlasts(action) || action.starts_with("export") || action.starts_with("save") ||
           action == "undo" || action == "redo" || action == "addPlane" || action == "editPlane" ||
           action == "cutAtFace";
}

void CutTool::closed() {
    handles_.cancel();
    plan_.clear();
    setPegging(false);
    depthOfSplit_ = 0;
    view_.set(&SectionView::Display::explode, 0.0);  // Other tools work where the parts really are.
    view_.set(&SectionView::Display::editing, false);
}

}  // namespace pinion
