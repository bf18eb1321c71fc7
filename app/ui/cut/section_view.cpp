#include "app/ui/cut/section_view.h"

#include "app/commands/new_part.h"
#include "app/commands/plane_commands.h"
#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "render/scene/ground.h"

namespace pinion {
namespace {

/// Longer work than this, in milliseconds, leaves the interface's thread.
constexpr qint64 quickSection = 30;
constexpr std::size_t trianglesOfQuickSection = 300'000;
constexpr double sweepMilliseconds = 5000;

/// A mesh's first section visits all of it, and later ones only what is near the plane.
std::size_t newTrianglesAmong(const std::vector<SceneItem>& items, const std::vector<SceneItem>& before) {
    constexpr std::size_t upkeep = 200;  // What any mesh costs, counted in triangles.
    std::size_t triangles = 0;
    for (const Index place : indicesOf(items)) {
        triangles += place < before.size() && before[place].mesh == items[place].mesh
                         ? 0
                         : upkeep + items[place].mesh->triangleCount;
    }
    return triangles;
}

}  // namespace

std::array<Vec3, 4> cornersOf(const Sheet& sheet) {
    const Transform placement = sheet.placement();
    return {placement({-1, -1, 0}), placement({1, -1, 0}), placement({1, 1, 0}), placement({-1, 1, 0})};
}

SectionView::SectionView(Shell& shell) : QObject(&shell.features()), shell_(shell) {
    shell.addSceneFilter([this](Scene& scene) { filter(scene); });
    playing_.setInterval(16);
    connect(&playing_, &QTimer::timeout, this, &SectionView::playOn);
    connect(&shell.workspace(), &Workspace::opened, this, [this] {
        playing_.stop();
        moved_.reset();
        display_ = {};
    });
}

void SectionView::refresh() {
    shell_.refreshScene();
}

void SectionView::activate(std::size_t place) {
    setPlaying(false);
    keepMove();
    active_ = place;
    refresh();
}

void SectionView::move(const CutPlane& plane) {
    plane.plane();
    moved_ = plane;
    refresh();
}

void SectionView::slideTo(double offset) {
    CutPlane plane = active();
    plane.offset = offset;
    move(plane);
}

void SectionView::keepMove() {
    if (moved_) {
        change("Move Plane", planes_);
    }
}

void SectionView::dropMove() {
    playing_.stop();
    moved_.reset();
    refresh();
}

void SectionView::change(const std::string& title, std::vector<CutPlane> planes) {
    const bool differs = planes != kept_;
    Command command = changePlanes(title, std::move(planes));
    playing_.stop();
    moved_.reset();
    differs ? shell_.workspace().submit(std::move(command)) : refresh();
}

void SectionView::remove(std::size_t place) {
    if (std::vector<CutPlane> planes = planes_; place < planes.size()) {
        planes.erase(planes.begin() + static_cast<std::ptrdiff_t>(place));
        change("Delete Plane", std::move(planes));
    }
}

void SectionView::hideAll() {
    std::vector<CutPlane> planes = planes_;
    for (CutPlane& plane : planes) {
        plane.hidden = true;
    }
    change("End Section", std::move(planes));
}

void SectionView::setPlaying(bool playing) {
    if (playing == isPlaying() || !isOn()) {
        return;
    }
    if (playing) {
        const Vec2 ends = range();
        playStart_ = ends.y > ends.x ? std::clamp((active().offset - ends.x) / (ends.y - ends.x), 0.0, 1.0) : 0;
        playClock_.start();
        playing_.start();
        Q_EMIT changed();
    } else {
        change("Move Plane", planes_);
    }
}

void SectionView::playOn() {
    const Vec2 ends = range();
    const double share =
        std::abs(std::remainder(playStart_ - (static_cast<double>(playClock_.elapsed()) / sweepMilliseconds), 2));
    if (isCurrent() && ends.y > ends.x) {
        slideTo(snapped(std::lerp(ends.x, ends.y, share), roundLength((ends.y - ends.x) / 500)));
    }
}

Vec2 SectionView::range() const {
    return extentAlong(items_, active().normal).value_or(Vec2(active().offset));
}

Sheet SectionView::sheet() const {
    const Box box = bounds_.empty() ? Box{Vec3(-10), Vec3(10)} : bounds_;
    Plane plane = active().plane();
    plane.anchor = plane.snapped(box.center() - plane.normal * plane.height(box.center()));
    const glm::dmat3 axes = uprightAxes(plane.normal);
    const double width = std::max(glm::dot(glm::abs(axes[0]), box.size()), glm::dot(glm::abs(axes[1]), box.size()));
    return {plane, (width / 2) + (glm::length(box.size()) / 8)};
}

std::vector<NamedSection> SectionView::sections() const {
    const Document& document = shell_.workspace().document();
    std::vector<NamedSection> named;
    named.reserve(result_.sections.size());
    for (const auto& [id, color, section] : result_.sections) {
        named.push_back(
            {!section.empty() && document.contains(id) ? document.node(id)->name : "Section", color, section});
    }
    return named;
}

std::optional<LabeledPolygon> SectionView::labeledSection() const {
    constexpr std::size_t mostLabeledCorners = 12;
    const auto isCut = [](const ItemSection& each) { return !each.section.empty(); };
    if (!display_.labeled || std::ranges::count_if(result_.sections, isCut) != 1) {
        return {};
    }
    const Section& section = std::ranges::find_if(result_.sections, isCut)->section;
    LabeledPolygon labeled{LessonPolygon(section.loops[0])};
    if (std::ranges::count(section.isRing, false) != 1 || labeled.polygon.corners.size() > mostLabeledCorners) {
        return {};
    }
    for (const double side : labeled.polygon.sides) {
        labeled.texts.push_back(numberText(side / shell_.workspace().document().unit().millimeters));
    }
    for (const double angle : labeled.polygon.angles) {
        labeled.texts.push_back(numberText(std::round(angle * 10) / 10) + "°");
    }
    return labeled;
}

Vec3 SectionView::normalOfSections() const {
    return (fulfilled_.cutaway.planes.empty() ? active().plane() : fulfilled_.cutaway.planes.front()).normal;
}

void SectionView::followDocument() {
    std::vector<CutPlane> planes = shell_.workspace().expectedDocument().planes();
    if (planes != kept_) {
        playing_.stop();
        moved_.reset();
        if (planes.size() > kept_.size()) {
            active_ = planes.size() - 1;
        } else if (planes.size() < kept_.size()) {
            active_ = std::ranges::find(planes, kept_.at(active_)) - planes.begin();
        }
    }
    planes_ = kept_ = std::move(planes);
    if (const auto shown = std::ranges::find(planes_, false, &CutPlane::hidden); !isOn() && shown != planes_.end()) {
        active_ = shown - planes_.begin();
    }
    active_ = active_ < planes_.size() ? active_ : 0;
    if (!isOn()) {
        display_ = {.veiled = display_.veiled, .labeled = display_.labeled};
    } else if (moved_) {
        planes_[active_] = *moved_;
    }
}

Cutaway SectionView::cutaway() const {
    Cutaway made{{active().plane()}, display_.veiled};
    made.gap = bounds_.empty() ? 0 : display_.explode * glm::length(bounds_.size());
    for (const CutPlane& other : planes_) {
        if (!other.hidden && std::ranges::count(made.planes, other.plane()) == 0) {
            made.planes.push_back(other.plane());
        }
    }
    return made;
}

void SectionView::filter(Scene& scene) {
    followDocument();
    if (isOn() && display_.editing) {
        // A section reads best on untinted parts.
        std::erase_if(scene.items, [](const SceneItem& item) { return item.look == Look::Ghost; });
        for (SceneItem& item : scene.items) {
            item.look = item.look == Look::Selected ? Look::Solid : item.look;
        }
    }
    items_ = scene.items;
    bounds_ = scene.solidBounds();
    if (isOn()) {
        fulfill({scene.items, cutaway()});
        if (!display_.concealed && !display_.whole) {
            scene.items = fulfilled_.items == items_ ? result_.items : clippedWithoutCaps(items_, cutaway());
            scene.tracings = clippedTracings(scene.tracings, cutaway());
        }
        if (display_.editing || display_.concealed) {
            scene.sheet = sheet();
        }
    } else if (!errand_.busy()) {
        cutter_ = {};
        fulfilled_ = {};
        result_ = {};
        wasSlow_ = false;
    }
    Q_EMIT changed();
}

/// Slow work shows the last result meanwhile. It is never cancelled, or a drag would show nothing until it stopped.
void SectionView::fulfill(Request request) {
    if (request == fulfilled_ || errand_.busy()) {
        return;
    }
    const bool isSlow = wasSlow_ || newTrianglesAmong(request.items, fulfilled_.items) > trianglesOfQuickSection;
    const auto work = [this, request = std::move(request)](const Context& context) -> Errand::Delivery {
        QElapsedTimer clock;
        clock.start();
        CutScene result = cutter_.cut(request.items, request.cutaway, context);
        return [this, request, result = std::move(result), slow = clock.hasExpired(quickSection)] {
            // With the same planes the caps were already there, which says nothing of the next move.
            wasSlow_ = slow || (wasSlow_ && request.cutaway.planes == fulfilled_.cutaway.planes);
            fulfilled_ = request;
            result_ = result;
        };
    };
    if (!isSlow) {
        work({})();
        return;
    }
    errand_.start([this, work](const Context& context) -> Errand::Delivery {
        return [this, deliver = work(context)] {
            deliver();
            refresh();
        };
    });
}

}  // namespace pinion
