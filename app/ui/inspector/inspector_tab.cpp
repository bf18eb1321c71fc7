#include "app/ui/inspector/inspector_tab.h"

#include <QCheckBox>
#include <QGuiApplication>
#include <QMenu>
#include <QScrollArea>
#include <QSlider>

#include "app/commands/node_edits.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/files/file_dialogs.h"
#include "app/ui/inspector/health_list.h"
#include "app/ui/inspector/list_row.h"
#include "app/ui/inspector/overlays.h"
#include "app/widgets/form.h"
#include "app/widgets/widgets.h"
#include "render/viewport/viewport.h"

namespace pinion::inspector {
namespace {

constexpr int explosionSteps = 100;

template <class Member>
void changeViewing(Inspector& inspector, Member Viewing::* member, Member value) {
    Viewing viewing = inspector.viewing();
    viewing.*member = value;
    inspector.view(viewing);
}

/// A, B and the five combinations, with their volumes and counts.
class ResultTable : public QWidget {
public:
    ResultTable(const Workspace& workspace, Inspector& inspector)
        : workspace_(workspace),
          inspector_(inspector),
          title_(makeLabel({}, "heading")),
          unit_(makeLabel({}, "caption")),
          counts_(makeLabel(tr("V/E/F"), "caption")),
          reason_(makeParagraph({}, "warning")) {
        counts_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        counts_->setToolTip(tr("Vertices, edges and faces"));
        reason_->setObjectName("whyEmpty");
        reason_->setContentsMargins(6, 4, 6, 0);
        title_->setMinimumWidth(1);
        QHBoxLayout* heading = makeRow(10, {6, 0, 6, 4});
        heading->addWidget(title_, 1);
        heading->addWidget(unit_);
        heading->addWidget(counts_);
        QVBoxLayout* column = makeColumn(0, {}, this);
        column->addLayout(heading);
        for (const Combination each : everyCombination) {
            column->addWidget(rows_.emplace_back(
                new ListRow(nameOf(each), [this, each] { changeViewing(inspector_, &Viewing::shown, each); })));
        }
        column->addWidget(reason_);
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
        // An empty intersection says the most about a pair, so it is explained whatever is shown.
        const bool explainsShown = !study->isPair() || study->body(shown).empty();
        reason_->setText(QString::fromStdString(study->whyEmpty(explainsShown ? shown : Combination::Both, specimen)));
        reason_->setHidden(reason_->text().isEmpty());
    }

    const Workspace& workspace_;
    Inspector& inspector_;
    QLabel* title_;
    QLabel* unit_;
    QLabel* counts_;
    QLabel* reason_;
    std::vector<ListRow*> rows_;
};

/// The position of B, and the switches for the kept facets.
class PairControls : public QWidget {
public:
    PairControls(Shell& shell, Inspector& inspector)
        : shell_(shell),
          inspector_(inspector),
          column_(makeColumn(2, {6, 0, 6, 0}, this)),
          colors_(makeSegments({tr("Source"), tr("Tag")}, -1,
                               [this](int place) { changeViewing(inspector_, &Viewing::byTag, place == 1); })),
          seams_(makeSwitch(tr("Loops and piercing vertices"), &Viewing::seams)),
          ghosts_(makeSwitch(tr("Ghost removed material"), &Viewing::ghosts)),
          explosion_(new QSlider(Qt::Horizontal)) {
        for (QPushButton* button : colors_->findChildren<QPushButton*>()) {
            button->setObjectName(button->text());
        }
        explosion_->setObjectName("explodePieces");
        explosion_->setAccessibleName(tr("Explode"));
        explosion_->setToolTip(tr("Parts it into A only, both and B only."));
        explosion_->setRange(0, explosionSteps);
        explosion_->setPageStep(explosionSteps / 4);
        QHBoxLayout* coloring = makeRow(12, {0, 10, 0, 4});
        coloring->addWidget(makeLabel(tr("Colour by"), "heading"));
        coloring->addWidget(colors_, 1);
        QHBoxLayout* exploding = makeRow(20, {0, 3, 0, 0});
        exploding->addWidget(makeLabel(tr("Explode"), "muted"));
        exploding->addWidget(explosion_, 1);
        column_->addLayout(coloring);
        column_->addWidget(seams_);
        column_->addWidget(ghosts_);
        column_->addLayout(exploding);
        connect(explosion_, &QSlider::valueChanged, this,
                [this](int value) { inspector_.explode(static_cast<double>(value) / explosionSteps); });
        connect(explosion_, &QSlider::sliderReleased, this,
                [&viewport = shell.viewport()] { viewport.reveal(viewport.scene().bounds()); });
        connect(&inspector, &Inspector::changed, this, &PairControls::refresh);
    }

private:
    QCheckBox* makeSwitch(const QString& text, bool Viewing::* member) {
        auto* box = new QCheckBox(text);
        box->setObjectName(text);
        connect(box, &QCheckBox::clicked, this, [this, member](bool on) { changeViewing(inspector_, member, on); });
        return box;
    }

    void refresh() {
        setVisible(inspector_.study() != nullptr && inspector_.study()->isPair());
        if (isHidden()) {
            return;
        }
        const Viewing& viewing = inspector_.viewing();
        const QList<QPushButton*> buttons = colors_->findChildren<QPushButton*>();
        buttons[0]->setChecked(!viewing.byTag);
        buttons[1]->setChecked(viewing.byTag);
        seams_->setChecked(viewing.seams);
        ghosts_->setChecked(viewing.ghosts);
        const QSignalBlocker quiet(explosion_);
        explosion_->setValue(qRound(inspector_.explosion() * explosionSteps));
        showPosition(inspector_.specimen()->b);
    }

    void showPosition(const Operand& b) {
        const Unit& unit = shell_.workspace().document().unit();
        if (position_ == nullptr || unit != unit_) {
            unit_ = unit;
            delete position_;
            position_ = new Form({{"positionOfB", "Position of B", ParameterKind::Vector, Vec3(0)}}, unit);
            column_->insertWidget(0, position_);
            connect(position_, &Form::refused, this, [this](const QString& sentence) { shell_.refuse(sentence); });
            connect(position_, &Form::edited, this, [this](const Parameter&, const Value& value) {
                shell_.workspace().submit(setPosition(moved_, value.vector()));
            });
        }
        position_->setVisible(b.members.size() == 1);
        moved_ = b.members.front().node->id;
        // While an edit is on its way, the fields keep what was typed.
        if (!shell_.workspace().busy() || QGuiApplication::mouseButtons() != Qt::NoButton) {
            position_->display({{"positionOfB", b.members.front().node->placement.position}});
        }
    }

    Shell& shell_;
    Inspector& inspector_;
    QVBoxLayout* column_;
    QFrame* colors_;
    QCheckBox* seams_;
    QCheckBox* ghosts_;
    QSlider* explosion_;
    Form* position_ = nullptr;
    Unit unit_;
    NodeId moved_ = 0;
};

void compareWithFile(Shell& shell, Inspector& inspector) {
    askForFilesToRead(shell.widget(), Inspector::tr("Compare With"), {},
                      [&inspector](const Paths& paths) { inspector.compareWith(paths.front()); });
}

/// The second of two selected bodies against the first.
void compareOperands(Inspector& inspector) {
    changeViewing(inspector, &Viewing::shown, Combination::A);
    inspector.compareWith(inspector.specimen()->b);
}

void fillCompareMenu(QMenu& menu, Shell& shell, Inspector& inspector) {
    constexpr int mostParts = 16;
    menu.clear();
    const Specimen& specimen = *inspector.specimen();
    const auto labelOf = [&menu](const std::string& name) {
        return menu.fontMetrics().elidedText(QString::fromStdString(name), Qt::ElideRight, 160).replace('&', "&&");
    };
    if (specimen.isPair() && !specimen.isLive()) {
        menu.addAction(Inspector::tr("%1 against %2").arg(labelOf(specimen.b.name), labelOf(specimen.a.name)),
                       [&inspector] { compareOperands(inspector); });
        menu.addSeparator();
    }
    const QString shown = specimen.isPair() ? nameOf(inspector.viewing().shown) : labelOf(specimen.a.name);
    const auto offer = [&](const Operand& other) {
        menu.addAction(Inspector::tr("%1 against %2").arg(labelOf(other.name), shown),
                       [&inspector, other] { inspector.compareWith(other); });
    };
    if (specimen.isPair()) {
        offer(specimen.a);
        offer(specimen.b);
    }
    for (const NodePtr& part : shell.workspace().document().parts()) {
        if (std::ranges::count(specimen.parts, part->id) == 0 && menu.actions().size() < mostParts) {
            offer(Operand::of({part}, shell.workspace()));
        }
    }
    menu.addAction(Inspector::tr("A file against %1…").arg(shown), [&] { compareWithFile(shell, inspector); });
}

QWidget* makeCompareBar(Shell& shell, Inspector& inspector) {
    auto* bar = withRole(new QFrame, "footer");
    auto* menu = new QMenu(bar);
    QObject::connect(menu, &QMenu::aboutToShow, menu,
                     [menu, &shell, &inspector] { fillCompareMenu(*menu, shell, inspector); });
    QToolButton* button = makeDropDown(menu);
    button->setText(Inspector::tr("Compare"));
    button->setObjectName(button->text());
    button->setToolTip(Inspector::tr("Shows what another part, or a file, adds to this and what it lacks."));
    QPushButton* end =
        makeButton(Inspector::tr("End comparison"), [&inspector] { inspector.endComparison(); }, "small");
    QHBoxLayout* row = makeRow(8, {6, 4, 12, 4}, bar);
    row->addWidget(button);
    row->addStretch();
    row->addWidget(end);
    QObject::connect(&inspector, &Inspector::changed, bar, [bar, end, &inspector] {
        bar->setVisible(inspector.study() != nullptr);
        end->setVisible(inspector.isComparing());
    });
    return bar;
}

QString adviceFor(const Inspector& inspector) {
    if (inspector.specimen() == nullptr) {
        return Inspector::tr(
            "Select a live boolean, or any two bodies, to see every way of combining them and how it is done.\n\n"
            "Select one body to check its health, or to compare it with another.");
    }
    return inspector.failure().isEmpty() ? Inspector::tr("Inspecting…") : inspector.failure();
}

QWidget* makeInspectorPage(Shell& shell, Inspector& inspector) {
    auto* content = new QWidget;
    QVBoxLayout* lists = makeColumn(0, {6, 12, 6, 4}, content);
    lists->addWidget(new ResultTable(shell.workspace(), inspector));
    lists->addWidget(new PairControls(shell, inspector));
    lists->addWidget(makeHealthList(shell.workspace(), inspector));
    lists->addStretch();
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidget(content);
    QLabel* advice = makeParagraph({});
    advice->setObjectName("inspectorAdvice");
    advice->setMargin(12);
    advice->setAlignment(Qt::AlignTop);
    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(0, {}, page);
    column->addWidget(advice, 1);
    column->addWidget(area, 1);
    column->addWidget(makeCompareBar(shell, inspector));
    QObject::connect(&inspector, &Inspector::changed, page, [advice, area, &inspector] {
        advice->setText(adviceFor(inspector));
        advice->setVisible(inspector.study() == nullptr);
        area->setVisible(inspector.study() != nullptr);
    });
    return page;
}

}  // namespace
}  // namespace pinion::inspector

namespace pinion {

void addInspectorTab(Shell& shell) {
    auto* model = new inspector::Inspector(shell);
    inspector::addPointing(shell, *model);
    QWidget* page = inspector::makeInspectorPage(shell, *model);
    shell.addTab(QObject::tr("Inspector"), page);
    shell.watchTab(page, [model](bool inUse) { model->setInUse(inUse); });
    shell.addOverlay(inspector::makeKeyList(shell, *model), Qt::AlignLeft | Qt::AlignTop);
    shell.addOverlay(inspector::makeStepBar(*model), Qt::AlignHCenter | Qt::AlignBottom);
    const auto open = [&shell, page] {
        if (Workspace& workspace = shell.workspace();
            workspace.selection().empty() && workspace.document().visibleParts().size() == 1) {
            workspace.select(idsOf(workspace.document().visibleParts()));
        }
        shell.showTab(page);
    };
    shell.actions().add(
        {{"inspector", "Inspector", "View", 7, "Shows how the selected boolean is made, and checks a body's health.",
          "BIN facets tags piercing valid slivers contacts", "B"},
         open});
    shell.actions().add({{"compareBodies", "Compare", "View", 7,
                          "Shows what the second selected body, or else a file, adds to the first and what it lacks.",
                          "diff extra missing"},
                         [&shell, model, open] {
                             open();
                             const inspector::Specimen* specimen = model->specimen();
                             specimen != nullptr && specimen->isPair() && !specimen->isLive()
                                 ? inspector::compareOperands(*model)
                                 : inspector::compareWithFile(shell, *model);
                         },
                         [&shell] { return unlessSelected(shell.workspace().snapshot()); }});
}

}  // namespace pinion
