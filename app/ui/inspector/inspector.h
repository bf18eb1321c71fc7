#pragma once

#include <QObject>
#include <QTimer>
#include <filesystem>

#include "app/tools/errand.h"
#include "app/ui/inspector/exhibit.h"
#include "app/ui/inspector/repair_tour.h"

namespace pinion {
class Shell;
}

namespace pinion::inspector {

/// Follows the selection while it is in use, studies it in the background, and puts what is chosen in the scene.
class Inspector : public QObject {
    Q_OBJECT

public:
    explicit Inspector(Shell& shell);

    void setInUse(bool inUse);
    bool busy() const { return showing_.busy() || examining_.busy(); }

    /// Each is null until it is ready. After an edit the old ones stay until new ones replace them.
    const Specimen* specimen() const { return specimen_ ? &*specimen_ : nullptr; }
    const Study* study() const { return study_.get(); }
    const Health* health() const { return health_; }
    /// Null too while the scene shows the document itself, as it does for choosing faces, edges or vertices.
    const Exhibit* exhibit() const;
    /// Why there is no study, if it has failed.
    const QString& failure() const { return failure_; }

    const Viewing& viewing() const { return viewing_; }
    /// A change of anything but the step moves on, or back, to where it can be seen.
    void view(Viewing viewing);
    template <class T>
    void change(T Viewing::* member, T value) {
        Viewing next = viewing_;
        next.*member = value;
        view(next);
    }
    double explosion() const { return explosion_; }
    /// From 0 to 1.
    void explode(double share);

    /// Shows what the other adds to the combination that is shown, and what it lacks, until the document changes.
    void compareWith(const Operand& other);
    void compareWith(const std::filesystem::path& file);
    bool isComparing() const { return rival_ != nullptr; }
    void endComparison();

    /// Says where the surface of a piece came from at a point, and highlights that face.
    void explainFacet(const Exhibit::Piece& piece, const Vec3& point);
    /// Glides to `bounds`, and says what is there. It comes round to the front of a surface that has the `normal`.
    void flyTo(const Box& bounds, const Callout& callout, const Vec3& normal);
    /// What import had to mend in the specimen, if that is one body.
    std::span<const Repair> repairs() const { return tour_.repairs(); }
    /// Flies to the next place of one of those.
    void visitRepair(Index repair);
    const std::optional<Callout>& callout() const { return callout_; }
    /// False if there was none.
    bool dropCallout();

Q_SIGNALS:
    void changed();

private:
    struct Rival {
        std::string name;
        std::function<MendedBody(const Context&)> read;
        Lazy<MendedBody> body{};
    };

    void follow();
    void forget();
    void planTour();
    void forgetHealth();
    void prepare();
    void adopt(const std::shared_ptr<const Study>& study, Exhibit exhibit);
    void fail(const QString& reason);
    void examine();
    void announce();
    void filterScene(Scene& scene) const;

    Shell& shell_;
    bool inUse_ = false;
    Snapshot seen_;
    std::optional<Specimen> specimen_;
    std::shared_ptr<const Study> study_;
    bool outdated_ = false;
    QString failure_;
    Viewing viewing_;
    double explosion_ = 0;
    std::shared_ptr<const Rival> rival_;
    Exhibit exhibit_;
    const Health* health_ = nullptr;  ///< The study owns it.
    std::shared_ptr<const Tracery> marks_;
    Value toured_;  ///< Owns the repairs of the tour.
    RepairTour tour_;
    std::optional<Callout> callout_;
    std::shared_ptr<const Tracery> origins_;
    QTimer patience_;  ///< Once it runs out, what is outdated is drawn as stale.
    Errand showing_;
    Errand examining_;
};

}  // namespace pinion::inspector
