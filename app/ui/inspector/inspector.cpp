#include "app/ui/inspector/inspector.h"

#include "app/document/storage/solid_files.h"
#include "app/shell/shell.h"
#include "app/tools/gizmo.h"
#include "app/ui/measure/measure_board.h"
#include "modeler/analysis/places.h"
#include "modeler/surface/face_tree.h"
#include "render/viewport/viewport.h"

namespace pinion::inspector {

Inspector::Inspector(Shell& shell) : QObject(&shell.features()), shell_(shell) {
    patience_.setSingleShot(true);
    patience_.setInterval(300);
    connect(&patience_, &QTimer::timeout, this, &Inspector::announce);
    connect(&shell.workspace(), &Workspace::changed, this, [this] {
        if (inUse_ && seen_ != shell_.workspace().snapshot()) {
            follow();
        }
    });
    shell.addSceneFilter([this](Scene& scene) { filterScene(scene); });
    shell.addEscapeHandler([this] {
        if (dropCallout()) {
            return true;
        }
        const bool wasComparing = isComparing();
        endComparison();
        return wasComparing;
    });
}

void Inspector::setInUse(bool inUse) {
    if (std::exchange(inUse_, inUse) == inUse) {
        return;
    }
    if (Workspace& workspace = shell_.workspace(); inUse && workspace.elements().kind != ElementKind::Body) {
        const Selection parts = workspace.selection();
        workspace.selectElements({});
        workspace.select(parts);
    }
    follow();
}

const Exhibit* Inspector::exhibit() const {
    const bool standsIn = study_ && !exhibit_.title.empty() && seen_.elements.kind == ElementKind::Body;
    return standsIn ? &exhibit_ : nullptr;
}

void Inspector::follow() {
    const Workspace& workspace = shell_.workspace();
    const Snapshot before = std::exchange(seen_, inUse_ ? workspace.snapshot() : Snapshot());
    const bool edited = before.document.roots() != seen_.document.roots();
    const Specimen last =
        std::exchange(specimen_, inUse_ ? Specimen::of(workspace) : std::nullopt).value_or(Specimen{});
    if (!specimen_) {
        forget();
        announce();
        return;
    }
    const Specimen now = *specimen_;
    const bool isSame = last.roots == now.roots && last.isPair() == now.isPair();
    if (!isSame) {
        forget();
    }
    if (!isSame || last.natural != now.natural) {
        viewing_.shown = now.natural;
        forgetHealth();
    }
    const bool differs = !isSame || last.a.members != now.a.members || last.b.members != now.b.members;
    if (differs && study_ && !std::exchange(outdated_, true)) {
        patience_.start();
    }
    if (differs) {
        planTour();
    }
    if (differs || edited || !study_) {
        rival_.reset();
        prepare();
    }
    announce();
}

void Inspector::planTour() {
    tour_ = {};
    toured_ = {};
    if (specimen_ && !specimen_->isPair() && specimen_->a.members.size() == 1) {
        const Operand::Member& member = specimen_->a.members.front();
        toured_ = member.node->recipe.stored;
        if (toured_.isBody()) {
            tour_ = RepairTour(toured_.repairs(), member.world, glm::length(boundsOf(member.body).size()));
        }
    }
}

void Inspector::visitRepair(Index repair) {
    const auto stop = tour_.next(repair, shell_.workspace().document().unit());
    if (stop && specimen_) {
        const Operand::Member& member = specimen_->a.members.front();
        const FaceId face = faceAt(member.body, reversed(member.world)(stop->bounds.center()));
        flyTo(stop->bounds, stop->callout,
              face.valid() ? member.world.linear * member.body.plane(face).normal : Vec3(0));
    }
}

void Inspector::forgetHealth() {
    examining_.cancel();
    health_ = nullptr;
    marks_.reset();
}

void Inspector::forget() {
    showing_.cancel();
    forgetHealth();
    study_.reset();
    tour_ = {};
    outdated_ = false;
    failure_.clear();
    viewing_ = {.byTag = viewing_.byTag, .seams = viewing_.seams, .ghosts = viewing_.ghosts};
    explosion_ = 0;
    rival_.reset();
    exhibit_ = {};
    callout_.reset();
    origins_.reset();
}

void Inspector::view(Viewing viewing) {
    if (viewing.step == viewing_.step) {
        Viewing switches = viewing;
        switches.shown = viewing_.shown;
        viewing.step = switches == viewing_ ? std::max(viewing.step, Step::Facets) : Step::Facets;
    }
    const Viewing last = std::exchange(viewing_, viewing);
    if (viewing.shown == last.shown) {
        rival_.reset();
    } else {
        forgetHealth();
    }
    prepare();
    announce();
}

void Inspector::explode(double share) {
    explosion_ = share;
    Viewing next = viewing_;
    next.exploded = share > 0;
    next.step = Step::Facets;
    if (next != viewing_ || isComparing()) {
        view(next);
    } else if (!dropCallout()) {
        announce();
    }
}

void Inspector::compareWith(const Operand& other) {
    rival_ = std::make_shared<const Rival>(
        Rival{other.name, [other](const Context& context) { return MendedBody{other.body(context), {}}; }});
    prepare();
    announce();
}

void Inspector::compareWith(const std::filesystem::path& file) {
    rival_ = std::make_shared<const Rival>(
        Rival{file.filename().string(), [file](const Context& context) { return loadSolid(file, context); }});
    prepare();
    announce();
}

void Inspector::endComparison() {
    if (std::exchange(rival_, nullptr)) {
        prepare();
        announce();
    }
}

void Inspector::prepare() {
    if (!specimen_) {
        return;
    }
    callout_.reset();
    origins_.reset();
    showing_.start(
        [this, specimen = *specimen_, known = outdated_ ? nullptr : study_, viewing = viewing_,
         rival = rival_](const Context& context) {
            const auto study = known ? known : std::make_shared<const Study>(specimen, context);
            const auto compared = [&] {
                const Combination shown = viewing.shown;
                return exhibitOfComparison(rival->body.get([&] { return rival->read(context); }), rival->name,
                                           study->body(shown),
                                           shown == Combination::A ? specimen.a.name : nameOf(shown), context);
            };
            return std::bind_front(&Inspector::adopt, this, study,
                                   rival ? compared() : exhibitOf(*study, viewing, context));
        },
        std::bind_front(&Inspector::fail, this));
}

void Inspector::adopt(const std::shared_ptr<const Study>& study, Exhibit exhibit) {
    // B may have been typed out of sight.
    if (Viewport& viewport = shell_.viewport(); outdated_ && !viewport.isInteracting()) {
        const Box& before = study_->measures(Combination::Either).bounds;
        if (!before.empty() && viewport.camera().showsWell(before)) {
            viewport.reveal(study->measures(Combination::Either).bounds);
        }
    }
    if (std::exchange(study_, study) != study) {
        forgetHealth();
    }
    exhibit_ = std::move(exhibit);
    outdated_ = false;
    failure_.clear();
    if (health_ == nullptr) {
        examine();
    }
    announce();
}

void Inspector::fail(const QString& reason) {
    if (isComparing()) {
        shell_.refuse(tr("Can't compare: %1").arg(reason));
        endComparison();
        return;
    }
    const Combination shown = viewing_.shown;
    forget();
    viewing_.shown = shown;
    failure_ = reason;
    announce();
}

void Inspector::examine() {
    examining_.start(
        [this, study = study_, shown = viewing_.shown](const Context& context) {
            const Health& health = study->health(shown, context);
            return [this, study, &health, marks = marksOf(health)] {
                health_ = &health;
                marks_ = marks;
                announce();
            };
        },
        [this](const QString& reason) { shell_.refuse(tr("Can't check its health: %1").arg(reason)); });
}

void Inspector::explainFacet(const Exhibit::Piece& piece, const Vec3& point) {
    if (!piece.kept || !specimen_) {
        return;
    }
    const FaceId face = faceAt(piece.kept->body, point - piece.drift * explosion_);
    const Facet& facet = study_->inspection().facets[piece.kept->facetOfFace[face.index]];
    const std::string title =
        facet.otherFace.valid()
            ? fmt::format("From face {} of A and face {} of B", facet.face.index, facet.otherFace.index)
            : fmt::format("From face {} of {}", facet.face.index,
                          (facet.operand == 0 ? specimen_->a : specimen_->b).name);
    const std::string detail =
        fmt::format("{}: {} by {}", nameOf(classOf(facet)), countIn(piece.combination, facet) < 0 ? "reversed" : "kept",
                    nameOf(piece.combination));
    callout_ = {point, QString::fromStdString(title), QString::fromStdString(detail)};
    origins_ = originsOf(facet, study_->inspection());
    announce();
}

void Inspector::flyTo(const Box& bounds, const Callout& callout, const Vec3& normal) {
    if (viewing_.step < Step::Facets || viewing_.exploded || isComparing()) {
        explode(0);
    }
    glideToFace(shell_.viewport(), bounds, normal);
    callout_ = callout;
    origins_.reset();
    announce();
}

bool Inspector::dropCallout() {
    if (!std::exchange(callout_, std::nullopt)) {
        return false;
    }
    origins_.reset();
    announce();
    return true;
}

void Inspector::announce() {
    // The arrows would cover what there is to see. A selected operand keeps them, to be moved while one watches.
    const bool movesOperand = seen_.selection.size() == 1 && seen_.document.isOperand(seen_.selection.front());
    shell_.features().findChild<Gizmo*>()->setHidden(
        specimen_ && seen_.elements.kind == ElementKind::Body && !movesOperand, this);
    shell_.features().findChild<MeasureBoard*>()->setQuiet(exhibit() != nullptr);
    const Combination shown = viewing_.shown;
    shell_.describeInstead(
        exhibit() != nullptr && study_->isPair() && !isComparing()
            ? std::optional(StatusFigures{nameOf(shown), study_->counts(shown), study_->measures(shown).volume})
            : std::nullopt);
    shell_.refreshScene();
    shell_.viewport().updateOverlay();
    Q_EMIT changed();
}

void Inspector::filterScene(Scene& scene) const {
    if (!specimen_ || !study_) {
        return;
    }
    const auto isSpecimen = [&](const SceneItem& item) { return std::ranges::count(specimen_->parts, item.id) > 0; };
    if (exhibit() != nullptr) {
        std::erase_if(scene.items, [&](const SceneItem& item) { return item.look == Look::Ghost || isSpecimen(item); });
        for (const Exhibit::Piece& piece : exhibit_.pieces) {
            SceneItem& item = scene.items.emplace_back(piece.item);
            item.id = specimen_->parts.front();
            item.placement.shift = piece.drift * explosion_;
            item.stale = outdated_ && !patience_.isActive();
        }
        scene.tracings.insert(scene.tracings.end(), exhibit_.tracings.begin(), exhibit_.tracings.end());
    }
    for (SceneItem& item : scene.items) {
        item.look = item.look == Look::Selected ? Look::Solid : item.look;
    }
    if (marks_ && viewing_.step >= Step::Facets && !viewing_.exploded && !isComparing()) {
        scene.tracings.push_back({marks_, scene.colors.problem});
    }
    if (tour_.marks() && !isComparing()) {
        scene.tracings.push_back({tour_.marks(), RepairTour::color});
    }
    if (origins_) {
        scene.tracings.push_back({origins_, SceneColors::dark().accent});
    }
}

}  // namespace pinion::inspector
