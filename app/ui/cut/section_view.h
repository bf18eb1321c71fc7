#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include "app/document/cut_plane.h"
#include "app/tools/errand.h"
#include "render/drawing/section_drawing.h"
#include "render/scene/cutaway.h"

namespace pinion {

class Shell;

/// Lays the scene open at the document's planes, whatever tool is in use. One plane is active: it is the one that is
/// measured, moved and played.
class SectionView : public QObject {
    Q_OBJECT

public:
    /// How sections are shown. None of it is part of the document.
    struct Display {
        bool veiled = true;
        bool labeled = false;    ///< The flat section shows its sides and angles.
        bool concealed = false;  ///< Only the plane shows, so that a class can guess the section.
        bool editing = false;    ///< The active plane shows as a sheet.
        bool whole = false;      ///< Nothing is taken away for now, so that any face can be clicked.
        double explode = 0;      ///< From 0 to 1.

        bool operator==(const Display&) const = default;
    };

    explicit SectionView(Shell& shell);

    /// The document's, with the active one where it has been moved to.
    const std::vector<CutPlane>& planes() const { return planes_; }
    std::size_t activePlace() const { return active_; }
    /// True while a plane is shown, and then the active one is.
    bool isOn() const { return active_ < planes_.size() && !planes_[active_].hidden; }
    const CutPlane& active() const { return planes_.at(active_); }
    void activate(std::size_t place);

    /// Shows the active plane somewhere else, until `keepMove` makes that an undo step or `dropMove` takes it back.
    void move(const CutPlane& plane);
    void slideTo(double offset);
    void keepMove();
    void dropMove();
    /// One undo step. Throws Error for planes that a document cannot have.
    void change(const std::string& title, std::vector<CutPlane> planes);
    void remove(std::size_t place);
    void hideAll();

    const Display& display() const { return display_; }
    template <class T>
    void set(T Display::* member, T value) {
        if (std::exchange(display_.*member, value) != value) {
            refresh();
        }
    }

    bool isPlaying() const { return playing_.isActive(); }
    /// Sweeps the active plane to and fro. It stays where it stops.
    void setPlaying(bool playing);

    /// The scene before it is cut.
    const std::vector<SceneItem>& wholeItems() const { return items_; }
    const Box& bounds() const { return bounds_; }
    /// The active plane's offsets at which it first and last touches a solid.
    Vec2 range() const;
    /// The active plane, as large as the scene needs.
    Sheet sheet() const;
    /// Of each solid that is shown, by the active plane.
    std::vector<NamedSection> sections() const;
    const std::vector<ItemSection>& itemSections() const { return result_.sections; }
    /// While labels are wanted, for a section of one region and few corners.
    std::optional<LabeledPolygon> labeledSection() const;
    /// Of the plane that they lie in, which may lag behind the active one.
    Vec3 normalOfSections() const;
    /// False while what is shown still waits for a slow section.
    bool isCurrent() const { return !isOn() || !errand_.busy(); }

Q_SIGNALS:
    /// Anything that can be asked here may have changed. A listener must not change the scene.
    void changed();

private:
    struct Request {
        std::vector<SceneItem> items{};
        Cutaway cutaway{};

        bool operator==(const Request&) const = default;
    };

    void refresh();
    void followDocument();
    void filter(Scene& scene);
    Cutaway cutaway() const;
    void fulfill(Request request);
    void playOn();

    Shell& shell_;
    std::vector<CutPlane> kept_;  ///< As the document has them.
    std::vector<CutPlane> planes_;
    std::optional<CutPlane> moved_;
    std::size_t active_ = 0;
    Display display_;
    std::vector<SceneItem> items_;
    Box bounds_;
    QTimer playing_;
    QElapsedTimer playClock_;
    double playStart_ = 0;  ///< As a share of the way across.

    SceneCutter cutter_;  ///< While the errand runs, only it touches this.
    Request fulfilled_;
    CutScene result_;
    bool wasSlow_ = false;
    Errand errand_;
};

std::array<Vec3, 4> cornersOf(const Sheet& sheet);

}  // namespace pinion
