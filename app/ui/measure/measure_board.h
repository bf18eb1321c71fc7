#pragma once

#include "app/tools/errand.h"
#include "app/tools/tool.h"
#include "app/ui/measure/measurement.h"

namespace pinion {

/// Keeps the measurement of the selection and the pinned ones, and draws them. Pins go when another document comes.
class MeasureBoard : public Tool {
    Q_OBJECT

public:
    explicit MeasureBoard(Shell& shell);

    const Unit& unit() const { return seen_.document.unit(); }
    /// What the Measure tool shows while it is open, and otherwise that of the selection.
    const Measurement& current() const { return ofTool_ ? *ofTool_ : ofSelection_; }
    void setToolMeasurement(std::optional<Measurement> measurement);

    /// Brings the gap between the two selected things into view, as soon as it has been measured.
    void showGap();

    const std::vector<Measurement>& pins() const { return pins_; }
    /// These two take the current one.
    void pin();
    void copy() const;
    void unpin(std::size_t place);
    void unpinAll();
    /// Keeps the selection's measurement off the model, while that shows something else.
    void setQuiet(bool quiet) { quiet_ = quiet; }

    void paint(QPainter& painter) const override;

Q_SIGNALS:
    void changed();

private:
    void followWorkspace();
    void announce();
    void goToGap();

    Snapshot seen_;
    std::size_t presentationsSeen_ = 0;
    Measurement ofSelection_;
    bool measuring_ = false;  ///< `ofSelection_` is out of date.
    bool gapWanted_ = false;
    std::optional<Measurement> ofTool_;
    std::vector<Measurement> pins_;
    bool quiet_ = false;
    Errand errand_;
};

/// The readings of the current measurement, buttons to pin and copy it, and the pins.
QWidget* makeMeasureSection(MeasureBoard& board);

}  // namespace pinion
