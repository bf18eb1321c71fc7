#include <QStyle>

#include "app/ui/inspector/repair_list.h"
#include "app/ui/inspector/tab_parts.h"
#include "app/widgets/widgets.h"
#include "modeler/analysis/places.h"

namespace pinion::inspector {
namespace {

constexpr std::array checkNames{"Closed",          "Oriented",      "Faces are planar", "No self-intersection",
                                "Euler’s formula", "Volumes add up"};
constexpr std::size_t eulerPlace = 4;
constexpr std::size_t volumesPlace = 5;
constexpr std::size_t mostListedOfAKind = 10;

std::string eulerSum(const Counts& counts) {
    const int sum = counts.vertices - counts.edges + counts.faces - counts.rings;
    return fmt::format("{} − {} + {}{} = {}{}", counts.vertices, counts.edges, counts.faces,
                       counts.rings > 0 ? fmt::format(" − {}", counts.rings) : "", sum < 0 ? "−" : "", std::abs(sum));
}

class HealthList : public QWidget {
public:
    HealthList(const Workspace& workspace, Inspector& inspector)
        : workspace_(workspace),
          inspector_(inspector),
          score_(makeLabel({}, "score")),
          summary_(makeParagraph({}, "caption")),
          mendedHeading_(makeLabel(tr("Mended on import"), "heading")),
          mended_(new RepairList("mended", [&inspector](Index repair) { inspector.visitRepair(repair); })),
          findings_(makeColumn(0)) {
        score_->setObjectName("healthScore");
        summary_->setObjectName("blemishes");
        summary_->setContentsMargins(6, 4, 6, 2);
        mendedHeading_->setContentsMargins(6, 10, 6, 2);
        QHBoxLayout* heading = makeRow(8, {6, 10, 6, 2});
        heading->addWidget(makeLabel(tr("Health"), "heading"), 1);
        heading->addWidget(score_);
        QVBoxLayout* column = makeColumn(0, {}, this);
        column->addWidget(mendedHeading_);
        column->addWidget(mended_);
        column->addLayout(heading);
        for (std::size_t place = 0; place < checkNames.size(); ++place) {
            rows_.at(place) = new ListRow(checkNames.at(place), [this, place] { visitFault(place); });
            column->addWidget(rows_.at(place));
        }
        column->addWidget(summary_);
        column->addLayout(findings_);
        connect(&inspector, &Inspector::changed, this, &HealthList::refresh);
    }

private:
    HealthCheck checkAt(std::size_t place) const {
        if (place == volumesPlace) {
            return inspector_.study()->volumeCheck();
        }
        const Health* health = inspector_.health();
        constexpr std::array members{&Health::closed, &Health::oriented, &Health::planar, &Health::uncrossed,
                                     &Health::euler};
        return health != nullptr ? health->*members.at(place) : HealthCheck{};
    }

    std::string workingOf(std::size_t place) const {
        const Study& study = *inspector_.study();
        const auto volume = [&](Combination combination) {
            return numberText(study.measures(combination).volume /
                              std::pow(workspace_.document().unit().millimeters, 3));
        };
        if (place == volumesPlace) {
            return fmt::format("{} + {} = {} + {}", volume(Combination::A), volume(Combination::B),
                               volume(Combination::Either), volume(Combination::Both));
        }
        return place == eulerPlace ? eulerSum(study.counts(inspector_.viewing().shown)) : "";
    }

    void refresh() {
        if (inspector_.study() == nullptr) {
            return;
        }
        const std::size_t count = inspector_.study()->isPair() ? checkNames.size() : volumesPlace;
        std::size_t passed = 0;
        rows_.at(volumesPlace)->setVisible(count > volumesPlace);
        for (std::size_t place = 0; place < count; ++place) {
            const HealthCheck check = checkAt(place);
            const auto verdict = static_cast<std::size_t>(check.verdict);
            const bool skipped = check.verdict == CheckState::Skipped && inspector_.health() != nullptr;
            const std::string aside = check.fault.empty() ? workingOf(place) : check.fault;
            rows_.at(place)->display({.icon = std::array{"unknown", "check", "failure"}.at(verdict),
                                      .tone = std::array{&Theme::muted, &Theme::accent, &Theme::failure}.at(verdict),
                                      .name = checkNames.at(place),
                                      .aside = skipped ? tr("skipped") : QString::fromStdString(aside),
                                      .inert = check.where.empty()});
            rows_.at(place)->setToolTip(place == eulerPlace && check.fault.empty()
                                            ? tr("Vertices − edges + faces − rings = 2 × (shells − handles)")
                                            : QString::fromStdString(aside));
            passed += check.verdict == CheckState::Passed ? 1 : 0;
        }
        const bool known = inspector_.health() != nullptr;
        score_->setText(known ? tr("%1 of %2 pass").arg(passed).arg(count) : tr("Checking…"));
        if (const bool warns = known && passed < count; score_->property("warns") != warns) {
            score_->setProperty("warns", warns);
            score_->style()->polish(score_);
        }
        listBlemishes();
        listRepairs();
    }

    void listBlemishes() {
        const Health* health = inspector_.health();
        listed_.clear();
        QStringList counts;
        for (const auto& [kind, noun] : {std::pair{BlemishKind::Contact, "contact"},
                                         {BlemishKind::Sliver, "sliver"},
                                         {BlemishKind::TinyEdge, "tiny edge"}}) {
            const std::span<const Blemish> found =
                health != nullptr ? std::ranges::equal_range(health->blemishes, kind, {}, &Blemish::kind)
                                  : std::span<const Blemish>();
            std::ranges::transform(found.first(std::min(found.size(), mostListedOfAKind)), std::back_inserter(listed_),
                                   [](const Blemish& blemish) { return &blemish; });
            if (!found.empty()) {
                counts << QString::fromStdString(
                    fmt::format("{} {}{}", numberText(sizeOf(found)), noun, found.size() == 1 ? "" : "s"));
            }
        }
        const bool complete = health == nullptr || listed_.size() == health->blemishes.size();
        summary_->setVisible(health != nullptr && health->closed.verdict == CheckState::Passed);
        summary_->setText(counts.empty() ? tr("No slivers, tiny edges or contacts")
                                         : counts.join(", ") + (complete ? tr(", marked in red") : tr(". The worst:")));
        for (std::size_t place = blemishRows_.size(); place < listed_.size(); ++place) {
            findings_->addWidget(blemishRows_.emplace_back(
                new ListRow(QString("blemish%1").arg(place), [this, place] { visitBlemish(*listed_.at(place)); })));
        }
        for (const Index place : indicesOf(blemishRows_)) {
            blemishRows_[place]->setVisible(place < listed_.size());
            if (place < listed_.size()) {
                const Callout words = wordsFor(*listed_[place]);
                blemishRows_[place]->display({"warning", &Theme::warning, words.title, {}, words.detail});
            }
        }
    }

    /// Import makes a solid of any mesh, so the checks alone would hide what was wrong with the file.
    void listRepairs() {
        mendedHeading_->setVisible(!inspector_.repairs().empty());
        mended_->display(inspector_.repairs());
    }

    Callout wordsFor(const Blemish& blemish) const {
        const Line& line = blemish.lines.front();
        const Vec3 point = blemish.kind == BlemishKind::Contact && blemish.lines.size() > 1
                               ? between(line.from, line.to, 0.5)
                               : blemish.bounds().center();
        const QString size = QString::fromStdString(lengthText(blemish.size, workspace_.document().unit()));
        if (blemish.kind == BlemishKind::Contact) {
            const auto isInLine = [&](const Line& other) {
                return glm::length(glm::cross(unit(line.to - line.from), unit(other.to - other.from))) < 1e-6;
            };
            if (blemish.size == 0) {
                return {point, tr("Contact at a point")};
            }
            return std::ranges::all_of(blemish.lines, isInLine)
                       ? Callout{point, tr("Contact along an edge"), size}
                       : Callout{point, tr("Contact along edges"), tr("%1 across").arg(size)};
        }
        return blemish.kind == BlemishKind::Sliver ? Callout{point, tr("Sliver"), tr("%1 wide").arg(size)}
                                                   : Callout{point, tr("Tiny edge"), tr("%1 long").arg(size)};
    }

    void visitBlemish(const Blemish& blemish) {
        const Box bounds = blemish.bounds();
        const double extent = glm::length(bounds.size());
        Callout callout = wordsFor(blemish);
        callout.detail += (callout.detail.isEmpty() ? tr("At %1") : tr(", at %1"))
                              .arg(QString::fromStdString(pointText(callout.point, workspace_.document().unit())));
        const Body& body = inspector_.study()->body(inspector_.viewing().shown);
        visit(bounds.grown(extent * (blemish.kind == BlemishKind::TinyEdge ? 10 : 0.3)), callout,
              blemish.kind == BlemishKind::Contact ? Vec3(0) : body.plane(faceAt(body, callout.point)).normal);
    }

    void visitFault(std::size_t place) {
        if (const HealthCheck check = checkAt(place); !check.where.empty()) {
            visit(
                check.where.grown(0.3 * glm::length(check.where.size())),
                {check.where.center(), tr("Fails: %1").arg(checkNames.at(place)), QString::fromStdString(check.fault)});
        }
    }

    void visit(const Box& bounds, const Callout& callout, const Vec3& normal = Vec3(0)) {
        const double whole = glm::length(inspector_.study()->measures(inspector_.viewing().shown).bounds.size());
        inspector_.flyTo(bounds.min == bounds.max ? bounds.grown(0.08 * whole) : bounds, callout, normal);
    }

    const Workspace& workspace_;
    Inspector& inspector_;
    QLabel* score_;
    QLabel* summary_;
    QLabel* mendedHeading_;
    RepairList* mended_;
    QVBoxLayout* findings_;
    std::array<ListRow*, checkNames.size()> rows_{};
    std::vector<ListRow*> blemishRows_;
    std::vector<const Blemish*> listed_;
};

}  // namespace

QWidget* makeHealthList(const Workspace& workspace, Inspector& inspector) {
    return new HealthList(workspace, inspector);
}

}  // namespace pinion::inspector
