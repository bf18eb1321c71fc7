#include "app/ui/cut/section_card.h"

#include <QAction>

#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/cut/flat_section.h"
#include "app/ui/cut/section_view.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

QString captionOf(const std::vector<NamedSection>& sections, const Unit& unit) {
    const auto isCut = [](const NamedSection& each) { return !each.section.empty(); };
    if (const auto count = std::ranges::count_if(sections, isCut); count != 1) {
        return count == 0 ? QObject::tr("No section") : QObject::tr("Through %1 parts").arg(count);
    }
    const Section& section = std::ranges::find_if(sections, isCut)->section;
    std::string text = shapeNameOf(section);
    if (const LessonPolygon polygon(section.loops[0]);
        section.loops.size() == 1 && !polygon.sides.empty() && polygon.hasEqualSides()) {
        text += ", side " + lengthText(polygon.sides[0], unit);
    }
    return QString::fromStdString(text);
}

class SectionCard : public QWidget {
public:
    SectionCard(Shell& shell, const SectionView& view)
        : shell_(shell), view_(view), flat_(new FlatSection), shape_(makeParagraph({}, "figure")) {
        shape_->setObjectName("sectionShape");
        shape_->setAlignment(Qt::AlignCenter);
        // Room for two lines, so that the picture keeps its size while the plane moves.
        shape_->setFixedHeight(30);
        QHBoxLayout* heading = makeRow(0, {0, 4, 0, 0});
        heading->addWidget(makeLabel(tr("Section"), "heading"), 1);
        for (const char* id : {"labelSection", "concealSection"}) {
            heading->addWidget(makeToolButton(shell.actions().action(id), Qt::ToolButtonIconOnly));
        }
        heading->addWidget(makeToolButton(shell.actions().action("exportSection")));
        QVBoxLayout* column = makeColumn(3, {}, this);
        column->addLayout(heading);
        column->addWidget(flat_, 1);
        column->addWidget(shape_);
        addFigure(*column, tr("Area"), &Section::area, 2);
        addFigure(*column, tr("Perimeter"), &Section::perimeter, 1);
        addFigure(*column, tr("Front volume"), &Section::frontVolume, 3);
        addFigure(*column, tr("Back volume"), &Section::backVolume, 3);
        connect(&view, &SectionView::changed, this, &SectionCard::refresh);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    struct SectionFigure {
        QLabel* label;
        double Section::* member;
        int power;
    };

    void addFigure(QVBoxLayout& column, const QString& name, double Section::* member, int power) {
        QLabel* value = makeLabel({});
        value->setObjectName(name);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        QHBoxLayout* row = makeRow(8, {0, 1, 0, 1});
        row->addWidget(makeLabel(name, "muted"), 1);
        row->addWidget(value);
        column.addLayout(row);
        figures_.push_back({value, member, power});
    }

    void refresh() {
        if (!isVisible() || !view_.isOn()) {
            return;
        }
        const bool concealed = view_.display().concealed;
        const Unit& unit = shell_.workspace().document().unit();
        std::vector<NamedSection> sections = view_.sections();
        for (const auto& [label, member, power] : figures_) {
            double sum = 0;
            for (const NamedSection& each : sections) {
                sum += each.section.*member;
            }
            label->setText(concealed ? "?" : QString::fromStdString(lengthText(sum, unit, power)));
        }
        shape_->setText(concealed ? QString() : captionOf(sections, unit));
        if (concealed) {
            flat_->displayInstead(tr("What shape is the section?"));
        } else {
            flat_->display(std::move(sections), view_.normalOfSections(), view_.labeledSection());
        }
    }

    Shell& shell_;
    const SectionView& view_;
    FlatSection* flat_;
    QLabel* shape_;
    std::vector<SectionFigure> figures_;
};

}  // namespace

QWidget* makeSectionCard(Shell& shell, const SectionView& view) {
    return new SectionCard(shell, view);
}

}  // namespace pinion
