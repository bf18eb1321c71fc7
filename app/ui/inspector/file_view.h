#pragma once

#include <QFileSystemWatcher>
#include <QTime>
#include <QTimer>
#include <filesystem>

#include "app/document/document.h"
#include "app/shell/shell.h"
#include "app/tools/errand.h"
#include "app/tools/tool.h"
#include "app/ui/inspector/repair_tour.h"
#include "modeler/geometry/mesh.h"
#include "render/scene/scene.h"

namespace pinion::inspector {

/// A mesh file as it was read, before any mending.
struct RawFile {
    /// Throws Error.
    RawFile(const std::filesystem::path& path, const Context& context);

    Mesh mesh;
    std::vector<Repair> defects;
    Body solid;  ///< Once mended.
    StatusFigures mended;
    QString mendingFailure;
    std::shared_ptr<const DrawMesh> drawn;
    std::vector<Index> faces;  ///< For each face that is drawn, the file's.
    QTime readAt = QTime::currentTime();

    static constexpr Color frontColor = rgb(0xAEB8C6);
    static constexpr Color backColor = rgb(0xD9534F);
};

/// Shows a file in place of the document, while it is in use, and reads it again whenever it changes.
class FileView : public Tool {
    Q_OBJECT

public:
    explicit FileView(Shell& shell);

    void open(const std::filesystem::path& path);
    void close();
    void setInUse(bool inUse);
    bool isOpen() const { return !path_.empty(); }
    bool busy() const { return reading_.busy(); }

    const std::filesystem::path& path() const { return path_; }
    /// Null until it has been read. If it can no longer be read, it stays as it last was.
    const RawFile* file() const { return file_.get(); }
    const QString& failure() const { return failure_; }

    Index chosenFace() const { return chosen_; }
    const std::optional<Callout>& callout() const { return callout_; }
    /// Chooses a face of the file, and flies there.
    void visitFace(Index face);
    void visitDefect(Index defect);

    bool move(const PointerEvent& event) override;
    bool press(const PointerEvent&) override { return isShown(); }
    bool release(const PointerEvent& event) override;
    void leave() override { hover({}); }
    void paint(QPainter& painter) const override;

Q_SIGNALS:
    void changed();

private:
    using Stamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;

    bool isShown() const { return inUse_ && isOpen(); }
    void readIfChanged();
    void adopt(const std::shared_ptr<const RawFile>& file);
    void choose(Index face, std::optional<Callout> callout);
    void hover(const std::optional<Callout>& callout);
    /// The file's face under a pixel, if any, and words for it or for a point of it that is nearer.
    std::pair<Index, std::optional<Callout>> describe(const Vec2& pixel) const;
    Callout calloutOf(Index face) const;
    Vec3 outwardAt(Index face) const;
    void announce();
    void filterScene(Scene& scene) const;

    bool inUse_ = false;
    bool wasShown_ = false;
    std::filesystem::path path_;
    std::optional<Stamp> stamp_;
    std::vector<NodePtr> roots_;  ///< Of the document, whose next edit ends the view.
    Viewpoint otherViewpoint_;    ///< That of the document while the file is shown, and the other way round.
    std::shared_ptr<const RawFile> file_;
    QString failure_;
    RepairTour tour_;
    Index chosen_ = noIndex;
    std::shared_ptr<const Tracery> highlight_;
    std::optional<Callout> callout_;
    std::optional<Callout> hovered_;
    QFileSystemWatcher watcher_;
    QTimer quiet_;  ///< Waits until the file's writer has paused.
    Errand reading_;
};

/// The file's counts, its defects and the face that is chosen.
QWidget* makeFilePage(FileView& view, std::function<void()> import);

}  // namespace pinion::inspector
