#include "app/ui/inspector/list_row.h"
#include "app/ui/inspector/tab_parts.h"
#include "app/widgets/widgets.h"

namespace pinion::inspector {
namespace {

class ResultTable : public QWidget {
public:
    ResultTable(const Workspace& workspace, Inspector& inspector)
        : workspace_(workspace),
          inspector_(inspector),
          title_(makeLabel({}, "heading")),
          unit_(makeLabel({}, "caption")),
          counts_(makeLabel(tr("V/E/F"), "caption")) {
        counts_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        counts_->setToolTip(tr("Vertices, edges and faces"));
        title_->setMinimumWidth(1);
        QHBoxLayout* heading = makeRow(10, {6, 0, 6, 4});
        heading->addWidget(title_, 1);
        heading->addWidget(unit_);
        heading->addWidget(counts_);
        QVBoxLayout* column = makeColumn(0, {}, this);
        column->addLayout(heading);
        for (const Combination each : everyCombination) {
            column->addWidget(rows_.emplace_back(
                new ListRow(nameOf(each), [this, each] { inspector_.change(&Viewing::shown, each); })));
        }
        connect(&inspector, &Inspector::changed, this, &ResultTable::refresh);
    }

private:
    void refresh() {
        const Study* study = inspector_.study();
        if (study == nullptr) {
            return;
        }
        const Specimen& specimen = *inspector_.specimen();
        const Unit& unit = workspace_.document().unit();
        const Combination shown = inspector_.viewing().shown;
        QStringList counts;
        int widest = ListRow::widthOfAside(counts_->text());
        for (const Combination each : everyCombination) {
            const Counts& own = study->counts(each);
            counts << QString("%1/%2/%3").arg(own.vertices).arg(own.edges).arg(own.faces);
            widest = std::max(widest, ListRow::widthOfAside(counts.back()));
        }
        constexpr std::array icons{"operandA", "operandB", "union", "intersection", "difference", "bMinusA", "xor"};
        for (const Index place : indicesOf(rows_)) {
            const Combination each = everyCombination.at(place);
            const bool empty = study->body(each).empty();
            const std::string volume = numberText(study->measures(each).volume / std::pow(unit.millimeters, 3));
            rows_[place]->setVisible(study->isPair() || place == 0);
            rows_[place]->display({.icon = study->isPair() ? icons.at(place) : "stored",
                                   .name = study->isPair() ? nameOf(each) : tr("Body"),
                                   .figure = empty ? tr("empty") : QString::fromStdString(volume),
                                   .aside = counts[place],
                                   .chosen = study->isPair() && each == shown,
                                   .inert = !study->isPair()},
                                  widest);
            const std::string tip =
                place < 2 ? (place == 0 ? specimen.a : specimen.b).name : study->whyEmpty(each, specimen);
            rows_[place]->setToolTip(tip.empty() ? QString() : "<qt>" + QString::fromStdString(tip).toHtmlEscaped());
        }
        title_->setText(study->isPair()
                            ? tr("Show")
                            : fontMetrics().elidedText(QString::fromStdString(specimen.a.name), Qt::ElideRight, 96));
        unit_->setText(QString::fromStdString(fmt::format("{}³", unit.symbol)));
        counts_->setFixedWidth(std::min(widest, 64));
    }

    const Workspace& workspace_;
    Inspector& inspector_;
    QLabel* title_;
    QLabel* unit_;
    QLabel* counts_;
    std::vector<ListRow*> rows_;
};

}  // namespace

QWidget* makeEmptyNote(Inspector& inspector) {
    QLabel* note = makeParagraph({}, "warning");
    note->setObjectName("whyEmpty");
    note->setContentsMargins(6, 8, 6, 0);
    QObject::connect(&inspector, &Inspector::changed, note, [note, &inspector] {
        if (const Study* study = inspector.study()) {
            // An empty intersection says the most about a pair, so it is explained whatever is shown.
            const Combination shown = inspector.viewing().shown;
            const bool explainsShown = !study->isPair() || study->body(shown).empty();
            note->setText(QString::fromStdString(
                study->whyEmpty(explainsShown ? shown : Combination::Both, *inspector.specimen())));
            note->setHidden(note->text().isEmpty());
        }
    });
    return note;
}

QWidget* makeResultTable(const Workspace& workspace, Inspector& inspector) {
    return new ResultTable(workspace, inspector);
}

}  // namespace pinion::inspector
