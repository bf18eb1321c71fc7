#include <QApplication>
#include <QPainter>

#include "app/shell/shell.h"
#include "app/tools/gizmo.h"
#include "app/tools/tool.h"
#include "app/ui/inspector/overlays.h"
#include "app/widgets/theme.h"
#include "render/scene/pick.h"
#include "render/viewport/painting.h"
#include "render/viewport/viewport.h"

namespace pinion::inspector {
namespace {

class Pointing : public Tool {
public:
    Pointing(Shell& shell, Inspector& inspector) : Tool(shell), inspector_(inspector) {
        shell.viewport().addInteraction(this);
        // The arrows of a selected operand lie over the facets, so they are asked first.
        shell.viewport().addInteraction(shell.features().findChild<Gizmo*>());
        connect(&inspector, &Inspector::changed, this, [this] { hovered_.reset(); });
    }

    bool move(const PointerEvent& event) override {
        if (event.leftDown || inspector_.exhibit() == nullptr) {
            return false;
        }
        hover(calloutNear(event.position));
        const bool onPiece = pieceAt(event.position).has_value();
        if (hovered_ || onPiece) {
            shell().setHint(inspector_.isComparing() ? tr("Esc ends the comparison")
                                                     : tr("Click a facet to find its source face"));
        }
        return hovered_ || onPiece;
    }

    bool release(const PointerEvent& event) override {
        if (event.dragged || event.modifiers != Qt::NoModifier) {
            return false;
        }
        if (const auto found = pieceAt(event.position)) {
            inspector_.dropCallout();
            inspector_.explainFacet(*found->first, found->second);
            return true;
        }
        // A ghost is part of what is inspected, so a click on it must not deselect.
        return inspector_.dropCallout() || isOverGhost(event.position);
    }

    void leave() override { hover({}); }

    void paint(QPainter& painter) const override {
        const Camera& camera = shell().viewport().camera();
        if (const Exhibit* exhibit = inspector_.exhibit()) {
            paintLabels(painter, camera, *exhibit);
        }
        if (const std::optional<Callout>& callout = hovered_ ? hovered_ : inspector_.callout()) {
            paintCallout(painter, camera, *callout);
        } else if (inspector_.exhibit() != nullptr && inspector_.viewing().step == Step::Piercings) {
            // One example, well to the right.
            if (const auto example = calloutNear(camera.size() * Vec2(1, 0.6), glm::length(camera.size()))) {
                paintCallout(painter, camera, *example);
            }
        }
    }

private:
    void hover(const std::optional<Callout>& callout) {
        if (std::exchange(hovered_, callout) != callout) {
            shell().viewport().updateOverlay();
        }
    }

    std::optional<std::pair<const Exhibit::Piece*, Vec3>> pieceAt(const Vec2& pixel) const {
        const Viewport& viewport = shell().viewport();
        const Exhibit* exhibit = inspector_.exhibit();
        const std::optional<Hit> hit =
            exhibit != nullptr ? pick(viewport.stage(), viewport.camera(), pixel) : std::nullopt;
        if (!hit) {
            return std::nullopt;
        }
        const auto piece = std::ranges::find(exhibit->pieces, viewport.stage().items()[hit->item].mesh,
                                             [](const Exhibit::Piece& each) { return each.item.mesh; });
        return piece == exhibit->pieces.end() ? std::nullopt : std::optional(std::pair(&*piece, hit->point));
    }

    bool isOverGhost(const Vec2& pixel) const {
        const Exhibit* exhibit = inspector_.exhibit();
        if (exhibit == nullptr) {
            return false;
        }
        Scene ghosts;
        for (const SceneItem& item : shell().viewport().scene().items) {
            if (item.look == Look::Veil) {
                ghosts.items.emplace_back(item).look = Look::Solid;
            }
        }
        return pick(Stage(ghosts), shell().viewport().camera(), pixel).has_value();
    }

    std::optional<Callout> calloutNear(const Vec2& pixel, double radius = 8) const {
        const Exhibit* exhibit = inspector_.exhibit();
        if (exhibit == nullptr || !exhibit->showsPiercings) {
            return std::nullopt;
        }
        const Camera& camera = shell().viewport().camera();
        const char* kind = nullptr;
        const char* detail = nullptr;
        Vec3 nearest{};
        const auto consider = [&](const Vec3& point, const char* itsKind, const char* itsDetail) {
            if (const double pixels = glm::distance(camera.project(point), pixel);
                pixels < radius && camera.isInFront(point)) {
                std::tie(radius, nearest, kind, detail) = std::tuple(pixels, point, itsKind, itsDetail);
            }
        };
        const Seams& seams = inspector_.study()->seams();
        for (const Piercing& piercing : seams.piercings) {
            consider(piercing.position, "Piercing vertex",
                     piercing.operand == 0 ? "Edge of A through face of B" : "Edge of B through face of A");
        }
        for (const Vec3& point : seams.coincidentPoints) {
            consider(point, "Coincident place", "A vertex lies on the other surface, or two edges meet");
        }
        if (kind == nullptr) {
            return std::nullopt;
        }
        const Vec3 shown = nearest / shell().workspace().document().unit().millimeters;
        return Callout{nearest,
                       QString::fromStdString(fmt::format("{} ({}, {}, {})", kind, numberText(shown.x),
                                                          numberText(shown.y), numberText(shown.z))),
                       detail};
    }

    /// Each goes beside its operand's outline, on the side away from the other.
    void paintLabels(QPainter& painter, const Camera& camera, const Exhibit& exhibit) const {
        const Study& study = *inspector_.study();
        const double lean = glm::dot(study.measures(Combination::B).centroid - study.measures(Combination::A).centroid,
                                     camera.axes()[0]);
        for (const Index operand : {0, 1}) {
            const std::optional<Vec3>& drift = exhibit.labelDrifts.at(operand);
            if (!drift || study.extremesOf(operand).empty()) {
                continue;
            }
            const Vec2 outward((lean >= -1e-9) == (operand == 1) ? 1 : -1, -0.4);
            const Vec3 shift = *drift * inspector_.explosion();
            const Vec3 corner = shift + std::ranges::max(study.extremesOf(operand), {}, [&](const Vec3& point) {
                                    return glm::dot(camera.project(point + shift), outward);
                                });
            if (camera.isInFront(corner)) {
                const QRectF chip(toQPointF(glm::round(camera.project(corner) + outward * 20.0) - 10.0),
                                  QSizeF(20, 20));
                painter.setPen(Qt::NoPen);
                painter.setBrush(toQColor(colorOf(operand == 0 ? FacetClass::AOutside : FacetClass::BOutside)));
                painter.drawRoundedRect(chip, 5, 5);
                painter.setFont(interfaceFont(12, QFont::Bold));
                painter.setPen(Theme::dark().panel);
                painter.drawText(chip, Qt::AlignCenter, operand == 0 ? "A" : "B");
            }
        }
    }

    Inspector& inspector_;
    std::optional<Callout> hovered_;
};

}  // namespace

void addPointing(Shell& shell, Inspector& inspector) {
    new Pointing(shell, inspector);
}

}  // namespace pinion::inspector
