#include "app/ui/measure/measure_board.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

/// Its rows are kept and refilled, since the Measure tool changes them with every move of the pointer.
class MeasureSection : public QWidget {
public:
    explicit MeasureSection(MeasureBoard& board)
        : board_(board), current_(new QWidget), pinned_(new QWidget), readings_(makeColumn(0)), pins_(makeColumn(0)) {
        QHBoxLayout* heading = makeRow(0, {0, 10, 0, 0});
        heading->addWidget(makeLabel(tr("Measurements"), "heading"), 1);
        heading->addWidget(makeIconButton("pin", tr("Pin to the model"), [this] { board_.pin(); }));
        heading->addWidget(makeIconButton("duplicate", tr("Copy as text"), [this] { board_.copy(); }));
        QVBoxLayout* upper = makeColumn(0, {}, current_);
        upper->addLayout(heading);
        upper->addLayout(readings_);
        QVBoxLayout* lower = makeColumn(0, {}, pinned_);
        lower->addLayout(makeHeading(tr("Pinned")));
        lower->addLayout(pins_);
        QVBoxLayout* column = makeColumn(0, {}, this);
        column->addWidget(current_);
        column->addWidget(pinned_);
        connect(&board, &MeasureBoard::changed, this, &MeasureSection::refresh);
        refresh();
    }

private:
    struct Row {
        QWidget* widget;
        QLabel* label;
        QLabel* value;
    };

    static Row addRow(QVBoxLayout& column, QWidget* button = nullptr) {
        const Row row{new QWidget, makeLabel({}, "muted"), makeParagraph({}, "")};
        row.value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        QHBoxLayout* line = makeRow(8, {0, button != nullptr ? 0 : 3, 0, button != nullptr ? 0 : 3}, row.widget);
        line->addWidget(row.label);
        line->addWidget(row.value, 1);
        if (button != nullptr) {
            line->addWidget(button);
        }
        column.addWidget(row.widget);
        return row;
    }

    static void fill(const Row& row, const QString& label, const QString& value) {
        row.label->setText(label);
        row.value->setText(value);
        row.value->setObjectName(label);
    }

    void refresh() {
        const std::vector<Reading>& readings = board_.current().readings;
        const std::vector<Measurement>& pins = board_.pins();
        while (readingRows_.size() < readings.size()) {
            readingRows_.push_back(addRow(*readings_));
        }
        for (const Index i : indicesOf(readingRows_)) {
            readingRows_[i].widget->setVisible(i < readings.size());
            if (i < readings.size()) {
                fill(readingRows_[i], readings[i].label, readings[i].text(board_.unit()));
            }
        }
        while (pinRows_.size() < pins.size()) {
            const auto unpin = [this, place = pinRows_.size()] { board_.unpin(place); };
            pinRows_.push_back(addRow(*pins_, makeIconButton("close", tr("Unpin"), unpin)));
        }
        for (const Index i : indicesOf(pinRows_)) {
            pinRows_[i].widget->setVisible(i < pins.size());
            if (i < pins.size()) {
                fill(pinRows_[i], tr("Pin %1").arg(i + 1), pins[i].headline(board_.unit()));
                pinRows_[i].widget->setToolTip(pins[i].text(board_.unit()).trimmed().replace('\t', ": "));
            }
        }
        current_->setVisible(!readings.empty());
        pinned_->setVisible(!pins.empty());
    }

    MeasureBoard& board_;
    QWidget* current_;
    QWidget* pinned_;
    QVBoxLayout* readings_;
    QVBoxLayout* pins_;
    std::vector<Row> readingRows_;
    std::vector<Row> pinRows_;
};

}  // namespace

QWidget* makeMeasureSection(MeasureBoard& board) {
    return new MeasureSection(board);
}

}  // namespace pinion
