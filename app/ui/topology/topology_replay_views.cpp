#include <QHeaderView>
#include <QSlider>
#include <QTableView>

#include "app/commands/euler_operators.h"
#include "app/ui/topology/topology_replay.h"
#include "app/ui/topology/topology_tab.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

QString sourceOfStep(const Replay& replay, std::size_t step) {
    return step <= replay.derived ? QObject::tr("Derived") : QObject::tr("Recorded");
}

QString titleOfStep(const EulerStep& step) {
    return QString::fromUtf8(eulerOperatorNamed(step.name)->title);
}

class ReplayBar : public QWidget {
public:
    explicit ReplayBar(Replayer& replayer)
        : replayer_(replayer),
          slider_(new QSlider(Qt::Horizontal)),
          name_(makeLabel({}, "figure")),
          title_(makeParagraph({}, "caption")),
          count_(makeLabel({}, "caption")),
          source_(makeLabel({}, "badge")) {
        name_->setObjectName("replayOperator");
        source_->setObjectName("replaySource");
        slider_->setObjectName("replayStep");
        slider_->setAccessibleName(tr("Step of the replay"));
        QHBoxLayout* heading = makeRow(8, {0, 10, 0, 0});
        heading->addWidget(makeLabel(tr("Replay"), "heading"), 1);
        heading->addWidget(count_);
        heading->addWidget(source_);
        QHBoxLayout* row = makeRow(3);
        QHBoxLayout* words = makeRow(6);
        words->addWidget(name_);
        words->addWidget(title_, 1);
        QVBoxLayout* column = makeColumn(5, {}, this);
        column->addLayout(heading);
        column->addLayout(row);
        column->addLayout(words);
        play_ = addButton(*row, "play", tr("Play"), [this] { replayer_.togglePlay(); });
        row->addWidget(slider_, 1);
        addButton(*row, "left", tr("Step back"), [this] { replayer_.showStep(replayer_.step() - 1); });
        addButton(*row, "right", tr("Step on"), [this] { replayer_.showStep(replayer_.step() + 1); });
        connect(slider_, &QSlider::valueChanged, this, [this](int step) { replayer_.showStep(step); });
        connect(&replayer, &Replayer::changed, this, &ReplayBar::refresh);
        refresh();
    }

private:
    static QPushButton* addButton(QHBoxLayout& row, const QString& icon, const QString& name,
                                  std::function<void()> onClick) {
        QPushButton* button = makeButton({}, std::move(onClick), "square");
        button->setIcon(themedIcon(icon));
        button->setObjectName(name);
        button->setAccessibleName(name);
        button->setToolTip(name);
        button->setAutoRepeat(icon != "play");
        button->setFocusPolicy(Qt::TabFocus);
        row.addWidget(button);
        return button;
    }

    void refresh() {
        const Replay* replay = replayer_.replay().get();
        name_->setVisible(replayer_.frame() != nullptr);
        for (QWidget* control : findChildren<QPushButton*>()) {
            control->setEnabled(replay != nullptr);
        }
        slider_->setEnabled(replay != nullptr);
        source_->setVisible(replay != nullptr);
        play_->setIcon(themedIcon(replayer_.isPlaying() ? "pause" : "play", &Theme::accent));
        title_->setText(replayer_.hasPart() ? replayer_.refusal() : tr("Select a part to watch it being built"));
        count_->clear();
        if (replay != nullptr) {
            showStep(*replay);
        }
    }

    void showStep(const Replay& replay) {
        const QSignalBlocker quiet(slider_);
        slider_->setRange(1, static_cast<int>(replay.steps.size()));
        slider_->setValue(static_cast<int>(replayer_.step()));
        const Replayer::Frame* frame = replayer_.frame();
        const std::size_t step = frame != nullptr ? frame->step : 1;
        if (frame != nullptr) {
            name_->setText(QString::fromUtf8(replay.steps[step - 1].name));
            title_->setText(titleOfStep(replay.steps[step - 1]));
            count_->setText(tr("%1 of %2").arg(step).arg(replay.steps.size()));
        } else {
            title_->setText(tr("Watch the operators build it"));
            count_->setText(replay.steps.size() == 1 ? tr("1 step") : tr("%1 steps").arg(replay.steps.size()));
        }
        source_->setText(sourceOfStep(replay, step));
        source_->setToolTip(step <= replay.derived
                                ? tr("There is no record of how this was built. These operators do build it: they were "
                                     "found by taking it apart.")
                                : tr("These are the operators that really built it."));
    }

    Replayer& replayer_;
    QPushButton* play_ = nullptr;
    QSlider* slider_;
    QLabel* name_;
    QLabel* title_;
    QLabel* count_;
    QLabel* source_;
};

class OperatorLogModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void display(const std::shared_ptr<const Replay>& replay) {
        if (replay != replay_) {
            beginResetModel();
            replay_ = replay;
            endResetModel();
        }
    }

    int rowCount(const QModelIndex& /*parent*/) const override {
        return replay_ ? static_cast<int>(replay_->steps.size()) : 0;
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(headings_.size()); }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        return role == Qt::DisplayRole ? headings_.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole) {
            return {};
        }
        const EulerStep& step = replay_->steps.at(index.row());
        const qint64 sum = qint64{step.vertices} - step.edges + step.faces - step.rings;
        return QVariantList{index.row() + 1,
                            QString::fromUtf8(step.name),
                            titleOfStep(step),
                            step.vertices,
                            step.edges,
                            step.faces,
                            step.rings,
                            sum,
                            sourceOfStep(*replay_, index.row() + 1)}
            .at(index.column());
    }

private:
    QStringList headings_{tr("Step"), tr("Operator"), tr("Meaning"), "V", "E", "F", "R", "V − E + F − R", tr("Source")};
    std::shared_ptr<const Replay> replay_;
};

QTableView* makeOperatorTable(OperatorLogModel* model) {
    auto* table = new QTableView;
    table->setObjectName("operatorLog");
    table->setModel(model);
    table->setShowGrid(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(22);
    QHeaderView* header = table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    header->setStretchLastSection(true);
    int column = 0;
    for (const int width : {64, 90, 190, 64, 64, 64, 64, 120}) {
        header->resizeSection(column++, width);
    }
    return table;
}

}  // namespace

QWidget* makeReplayBar(Replayer& replayer) {
    return new ReplayBar(replayer);
}

QWidget* makeOperatorLog(Replayer& replayer) {
    auto* page = new QWidget;
    auto* model = new OperatorLogModel(page);
    QTableView* table = makeOperatorTable(model);
    QLabel* note = makeParagraph({});
    QVBoxLayout* column = makeColumn(0, {12, 4, 4, 4}, page);
    column->addWidget(note);
    column->addWidget(table);
    const auto refresh = [&replayer, model, table, note] {
        model->display(replayer.replay());
        table->setVisible(replayer.replay() != nullptr);
        note->setVisible(replayer.replay() == nullptr);
        note->setText(replayer.hasPart() ? replayer.refusal()
                                         : QObject::tr("Select one part to list the Euler operators that build it."));
        if (replayer.frame() != nullptr) {
            table->selectRow(static_cast<int>(replayer.step()) - 1);
        } else {
            table->clearSelection();
        }
    };
    QObject::connect(&replayer, &Replayer::changed, page, refresh);
    QObject::connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, &replayer,
                     [&replayer](const QItemSelection& chosen) {
                         const std::size_t step = chosen.isEmpty() ? 0 : chosen.front().top() + 1;
                         if (step != 0 && (replayer.frame() == nullptr || step != replayer.step())) {
                             replayer.showStep(step);
                         }
                     });
    refresh();
    return page;
}

}  // namespace pinion
