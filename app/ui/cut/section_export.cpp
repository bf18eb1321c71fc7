#include "app/ui/cut/section_export.h"

#include <QAction>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/cut/cut_tool.h"
#include "app/ui/files/files.h"
#include "app/widgets/icons.h"
#include "modeler/formats/files.h"
#include "render/drawing/svg.h"
#include "render/png/gif.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

constexpr int sweepFrames = 40;
constexpr int widestSweep = 960;
constexpr std::chrono::milliseconds sweepFrameTime{80};

Command fileWriting(std::string title, std::filesystem::path path, std::string what,
                    std::function<std::string(const Context&)> bytes) {
    return {.title = std::move(title),
            .apply =
                [path = std::move(path), what = std::move(what), bytes = std::move(bytes)](Draft& draft) {
                    writeFile(path, bytes(draft.context));
                    draft.messages.push_back(
                        {Severity::Note, fmt::format("Exported {} to {}.", what, path.filename().string())});
                },
            .kind = CommandKind::WriteFile};
}

/// Takes a picture at each step of a sweep. It returns to the event loop between them, so the window shows it going.
class SweepRecorder : public QObject {
public:
    SweepRecorder(Shell& shell, SectionView& view) : QObject(&shell.features()), shell_(shell), view_(view) {
        timer_.setInterval(1);
        connect(&timer_, &QTimer::timeout, this, [this] {
            try {
                recordFrame();
            } catch (const Error& error) {
                stop(error.what());
            }
        });
        // A gradient would break into bands in a GIF's few colours.
        shell.addSceneFilter([this](Scene& scene) {
            scene.colors.skyBottom = timer_.isActive() ? scene.colors.skyTop : scene.colors.skyBottom;
        });
        shell.addEscapeHandler([this] {
            const bool recording = timer_.isActive();
            if (recording) {
                stop(tr("The animation was cancelled: no file was written."));
            }
            return recording;
        });
    }

    void start(const std::filesystem::path& path) {
        view_.setPlaying(false);
        shell_.viewport().finishGlide();
        path_ = path;
        frames_.clear();
        placed_ = false;
        shell_.report({{Severity::Note, "Recording the sweep. Esc cancels."}});
        timer_.start();
    }

private:
    void recordFrame() {
        if (!view_.isOn()) {
            throw Error("The section view ended, so no animation was written.");
        }
        if (!std::exchange(placed_, true)) {
            const Vec2 ends = view_.range();
            const double share = (static_cast<double>(frames_.size()) + 0.5) / sweepFrames;
            view_.slideTo(std::lerp(ends.y, ends.x, view_.active().flipped ? 1 - share : share));
        }
        if (!view_.isCurrent()) {
            return;
        }
        const Viewport& viewport = shell_.viewport();
        const QImage frame = viewport.picture(std::min(1.0, static_cast<double>(widestSweep) / viewport.width()));
        frames_.push_back(frames_.empty() ? frame : frame.scaled(frames_.front().size()));
        placed_ = false;
        if (frames_.size() == sweepFrames) {
            write();
        }
    }

    /// There and back, so that it loops without a jump.
    void write() {
        std::vector<QImage> frames = frames_;
        frames.insert(frames.end(), frames_.rbegin() + 1, frames_.rend() - 1);
        stop({});
        shell_.workspace().submit(fileWriting("Export Animation", path_, "the sweep", [frames](const Context& context) {
            return gifOf(frames, sweepFrameTime, context);
        }));
    }

    void stop(const QString& failure) {
        timer_.stop();
        frames_.clear();
        view_.dropMove();
        if (!failure.isEmpty()) {
            shell_.refuse(failure);
        }
    }

    Shell& shell_;
    SectionView& view_;
    QTimer timer_;
    std::filesystem::path path_;
    std::vector<QImage> frames_;
    bool placed_ = false;
};

}  // namespace

void addSectionExports(Shell& shell, Files& files, SectionView& view) {
    const auto unlessOn = [&view] { return unlessSectionShown(view); };
    const auto exportSection = [&] {
        view.setPlaying(false);
        if (!view.isCurrent()) {
            throw Error("The section is still being worked out. Try again in a moment.");
        }
        std::string svg = svgOf(sectionDrawing(view.sections(), view.normalOfSections(), view.labeledSection()));
        files.askToWrite(QObject::tr("Export Section"), files.document().name() + " section", {drawingKind()},
                         [&shell, svg](const std::filesystem::path& path) {
                             shell.workspace().submit(fileWriting("Export Section", path, "the section at true scale",
                                                                  [svg](const Context&) { return svg; }));
                         });
    };
    shell.actions().add(
        {{"exportSection", "Export Section…", "File", 3, "Writes the flat section as SVG, at true scale.", "SVG laser"},
         exportSection,
         unlessOn});
    shell.actions().action("exportSection")->setIconText("SVG");
    shell.actions().action("exportSection")->setIcon(themedIcon("export"));

    auto* recorder = new SweepRecorder(shell, view);
    shell.actions().add({{"exportSweep", "Export Animation…", "File", 3,
                          "Writes a sweep of the cut plane as an animated GIF.", "GIF movie"},
                         [&files, recorder] {
                             files.askToWrite(QObject::tr("Export Animation"), files.document().name(),
                                              {{QObject::tr("GIF animation"), ".gif"}},
                                              std::bind_front(&SweepRecorder::start, recorder));
                         },
                         unlessOn});
}

}  // namespace pinion
