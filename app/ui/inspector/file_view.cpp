#include "app/ui/inspector/file_view.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/document/workspace.h"
#include "app/tools/gizmo.h"
#include "app/ui/files/file_dialogs.h"
#include "app/ui/measure/measure_board.h"
#include "modeler/analysis/places.h"
#include "modeler/boolean/import/defects.h"
#include "modeler/boolean/import/laminae.h"
#include "modeler/formats/formats.h"
#include "render/scene/pick.h"
#include "render/viewport/viewport.h"

namespace pinion::inspector {
namespace {

constexpr std::uint64_t rawFileId = std::uint64_t{1} << 61U;  // No node's.

Box boundsOfFileFace(const Mesh& mesh, Index face) {
    return boxAround(mesh.faces[face] | std::views::transform([&](Index point) { return mesh.points[point]; }));
}

}  // namespace

RawFile::RawFile(const std::filesystem::path& path, const Context& context) : mesh(loadMesh(path, context)) {
    constexpr Index mostFaces = 2'000'000;
    if (mesh.faces.size() > mostFaces) {
        throw Error("It has {} faces, and at most {} can be shown as they are. Import it instead.",
                    numberText(mesh.faces.size()), numberText(mostFaces));
    }
    try {
        MendedBody made = fromMesh(mesh, context);
        solid = std::move(made.body);
        defects = std::move(made.repairs);
        const bool isSound = std::ranges::all_of(defects, &std::string::empty, &Repair::defect);
        mended = {isSound ? textOf(path.filename()) : QObject::tr("Once mended"), countsOf(solid),
                  measuresOf(solid).volume, isSound ? QString() : QObject::tr("Needs mending")};
    } catch (const Error& error) {
        // That is when its own faces are most wanted.
        context.throwIfCancelled();
        mendingFailure = error.what();
    }
    WiredMesh laminae = laminaeOf(mesh, backColor);
    drawn = std::make_shared<const DrawMesh>(drawMeshOf(laminae.body, context));
    faces = std::move(laminae.faces);
}

FileView::FileView(Shell& shell) : Tool(shell) {
    quiet_.setSingleShot(true);
    quiet_.setInterval(150);
    connect(&quiet_, &QTimer::timeout, this, &FileView::readIfChanged);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &quiet_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!quiet_.isActive()) {
            quiet_.start();
        }
    });
    connect(&shell.workspace(), &Workspace::changed, this, [this] {
        if (isOpen() && roots_ != this->shell().workspace().document().roots()) {
            otherViewpoint_ = this->shell().viewport().camera().viewpoint();
            close();
            this->shell().viewport().reveal(this->shell().viewport().scene().solidBounds());
        }
    });
    shell.addSceneFilter([this](Scene& scene) { filterScene(scene); });
    shell.addEscapeHandler([this] {
        const bool shown = isShown();
        if (shown) {
            callout_ ? choose(noIndex, {}) : close();
        }
        return shown;
    });
    shell.viewport().addInteraction(this);
}

void FileView::open(const std::filesystem::path& path) {
    const std::filesystem::path whole = std::filesystem::absolute(path);
    close();
    path_ = whole;
    roots_ = shell().workspace().document().roots();
    otherViewpoint_ = shell().viewport().camera().viewpoint();
    // Many programs write a new file and rename it, which only the folder notices.
    watcher_.addPath(textOf(path_.parent_path()));
    readIfChanged();
}

void FileView::close() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.empty()) {
        watcher_.removePaths(watched);
    }
    quiet_.stop();
    reading_.cancel();
    path_.clear();
    stamp_.reset();
    failure_.clear();
    tour_ = {};
    file_.reset();
    choose(noIndex, {});
}

void FileView::setInUse(bool inUse) {
    if (std::exchange(inUse_, inUse) != inUse && isOpen()) {
        announce();
    }
}

void FileView::readIfChanged() {
    std::error_code unreadable;  // Reading will name the cause.
    const Stamp stamp{last_write_time(path_, unreadable), file_size(path_, unreadable)};
    watcher_.addPath(textOf(path_));
    if (std::exchange(stamp_, stamp) == stamp) {
        return;
    }
    reading_.start(
        [this, path = path_](const Context& context) {
            return std::bind_front(&FileView::adopt, this, std::make_shared<const RawFile>(path, context));
        },
        [this](const QString& reason) {
            failure_ = QString(reason).replace(textOf(path_), textOf(path_.filename()));
            announce();
        });
    announce();
}

void FileView::adopt(const std::shared_ptr<const RawFile>& file) {
    const Box bounds = file->drawn->bounds;
    tour_ = RepairTour(file->defects, {}, glm::length(bounds.size()));
    const bool isFirst = std::exchange(file_, file) == nullptr;
    failure_.clear();
    choose(noIndex, {});
    if (isFirst && isShown() && !bounds.empty()) {
        shell().viewport().frame(bounds);
    }
}

void FileView::choose(Index face, std::optional<Callout> callout) {
    chosen_ = face;
    callout_ = std::move(callout);
    hovered_.reset();
    highlight_ = face == noIndex
                     ? nullptr
                     : std::make_shared<const Tracery>(linesRound(file_->mesh.faces[face], file_->mesh.points));
    announce();
}

/// The file's own face may be flipped, and would then lead inside.
Vec3 FileView::outwardAt(Index face) const {
    if (face == noIndex) {
        return Vec3(0);
    }
    const Vec3 own = unit(areaVectorOf(file_->mesh.faces[face], file_->mesh.points));
    const FaceId nearest = file_->solid.empty() ? FaceId() : faceAt(file_->solid, calloutOf(face).point);
    return nearest.valid() && glm::dot(file_->solid.plane(nearest).normal, own) < 0 ? -own : own;
}

Callout FileView::calloutOf(Index face) const {
    constexpr std::size_t mostListed = 8;
    const std::span<const Index> loop = file_->mesh.faces[face];
    Vec3 sum(0);
    for (const Index point : loop) {
        sum += file_->mesh.points[point];
    }
    return {sum / std::max<double>(sizeOf(loop), 1), tr("Face %1").arg(face),
            QString::fromStdString(fmt::format("Points {}{}",
                                               fmt::join(loop.first(std::min(loop.size(), mostListed)), ", "),
                                               loop.size() > mostListed ? "…" : ""))};
}

void FileView::visitFace(Index face) {
    if (!file_ || face >= file_->mesh.faces.size()) {
        return;
    }
    if (const Box bounds = boundsOfFileFace(file_->mesh, face); !bounds.empty()) {
        const double extent = glm::length(bounds.size());
        const double whole = glm::length(file_->drawn->bounds.size());
        glideToFace(shell().viewport(), bounds.grown(extent == 0 ? 0.08 * whole : std::min(2 * extent, 0.2 * whole)),
                    outwardAt(face));
    }
    choose(face, calloutOf(face));
}

void FileView::visitDefect(Index defect) {
    if (const auto stop = tour_.next(defect, shell().workspace().document().unit())) {
        glideToFace(shell().viewport(), stop->bounds, outwardAt(stop->face));
        choose(stop->face, stop->callout);
    }
}

std::pair<Index, std::optional<Callout>> FileView::describe(const Vec2& pixel) const {
    constexpr double pointRadius = 7;
    const Camera& camera = shell().viewport().camera();
    const std::optional<Hit> hit = pick(shell().viewport().stage(), camera, pixel, {.kind = ElementKind::Face});
    if (!file_ || !hit || hit->id != rawFileId) {
        return {noIndex, std::nullopt};
    }
    const Index face = file_->faces[hit->element];
    const auto pixelsTo = [&](Index point) { return glm::distance(camera.project(file_->mesh.points[point]), pixel); };
    if (const Index point = std::ranges::min(file_->mesh.faces[face], {}, pixelsTo); pixelsTo(point) <= pointRadius) {
        const Vec3& at = file_->mesh.points[point];
        return {face, Callout{at, tr("Point %1").arg(point),
                              QString::fromStdString(fmt::format("{:.9g}, {:.9g}, {:.9g}", at.x, at.y, at.z))}};
    }
    Callout callout = calloutOf(face);
    callout.point = hit->point;
    if (file_->drawn->body.color(FaceId{hit->element}) == RawFile::backColor) {
        callout.title = tr("%1, from behind").arg(callout.title);
    }
    return {face, callout};
}

void FileView::hover(const std::optional<Callout>& callout) {
    if (std::exchange(hovered_, callout) != callout) {
        shell().viewport().updateOverlay();
    }
}

bool FileView::move(const PointerEvent& event) {
    if (isShown()) {
        hover(describe(event.position).second);
        shell().setHint(tr("Click a face to read its points"));
    }
    return isShown();
}

bool FileView::release(const PointerEvent& event) {
    if (isShown() && !event.dragged) {
        auto [face, callout] = describe(event.position);
        choose(face, std::move(callout));
    }
    return isShown();
}

void FileView::paint(QPainter& painter) const {
    if (const std::optional<Callout>& callout = hovered_ ? hovered_ : callout_; callout && isShown()) {
        paintCallout(painter, shell().viewport().camera(), *callout);
    }
}

void FileView::announce() {
    // First, so that the inspector stands aside before this takes the status bar.
    Q_EMIT changed();
    const bool shown = isShown();
    if (std::exchange(wasShown_, shown) != shown) {
        shell().viewport().finishGlide();
        shell().viewport().setViewpoint(std::exchange(otherViewpoint_, shell().viewport().camera().viewpoint()));
        shell().features().findChild<Gizmo*>()->setHidden(shown, this);
        shell().features().findChild<MeasureBoard*>()->setQuiet(shown);
        shell().describeInstead(std::nullopt);
    }
    if (shown) {
        shell().describeInstead(file_ ? file_->mended : StatusFigures());
    }
    shell().refreshScene();
    shell().viewport().updateOverlay();
}

void FileView::filterScene(Scene& scene) const {
    if (!isShown()) {
        return;
    }
    scene.items.clear();
    scene.tracings.clear();
    if (file_) {
        scene.items.push_back({.id = rawFileId,
                               .mesh = file_->drawn,
                               .color = RawFile::frontColor,
                               .stale = !failure_.isEmpty(),
                               .isColorCoded = true});
    }
    if (tour_.marks()) {
        scene.tracings.push_back({tour_.marks(), RepairTour::color});
    }
    if (highlight_) {
        scene.tracings.push_back({highlight_, scene.colors.accent});
    }
}

}  // namespace pinion::inspector
