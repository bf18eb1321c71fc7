#include "app/tools/bore_section.h"

#include <QAction>
#include <QLineEdit>

#include "app/commands/command_registry.h"
#include "app/commands/dispatcher.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/spot_picker.h"
#include "app/widgets/form.h"
#include "app/widgets/widgets.h"
#include "modeler/editing/bore.h"

namespace pinion {
namespace {

/// The one whose hole holds all the selected faces, in its part's coordinates.
std::optional<Bore> selectedBore(const Workspace& workspace) {
    const ElementSelection& elements = workspace.elements();
    if (elements.kind != ElementKind::Face || elements.items.empty()) {
        return std::nullopt;
    }
    const auto shown = workspace.presentations().find(elements.items.back().part);
    const FaceId face{elements.items.back().index};
    if (shown == workspace.presentations().end() || !shown->second->valid || !shown->second->mesh.body.contains(face)) {
        return std::nullopt;
    }
    const Body& body = shown->second->mesh.body;
    const std::optional<Bore> bore = boreAtOrBeside(body, face);
    const std::vector<FaceId> hole = bore ? facesOfHole(body, *bore) : std::vector<FaceId>();
    const auto isOfIt = [&](const Element& each) {
        return each.part == shown->first && std::ranges::binary_search(hole, FaceId{each.index});
    };
    return std::ranges::all_of(elements.items, isOfIt) ? bore : std::nullopt;
}

class BoreSection : public QWidget {
public:
    explicit BoreSection(Shell& shell) : shell_(shell), caption_(makeLabel({}, "caption")), fields_(makeColumn(0)) {
        setObjectName("boreSection");
        QHBoxLayout* heading = makeRow(0, {0, 10, 0, 0});
        heading->addWidget(makeLabel(tr("Round hole"), "heading"), 1);
        heading->addWidget(caption_);
        QHBoxLayout* buttons = makeRow(4);
        for (const auto& [id, text] :
             {std::pair{"resizeHole", tr("Resize")}, {"moveHole", tr("Move")}, {"fillHole", tr("Fill")}}) {
            QAction* action = shell.actions().action(id);
            QPushButton* button = makeActionButton(action, text);
            button->setObjectName(action->text());

            buttons->addWidget(button, 1);
        }
        QVBoxLayout* column = makeColumn(4, {}, this);
        column->addLayout(heading);
        column->addLayout(fields_);
        column->addLayout(buttons);
        connect(&shell.workspace(), &Workspace::changed, this, &BoreSection::refresh);
        hide();
    }

    /// False if the field is not to be seen.
    bool askForDiameter() {
        auto* field = isVisible() ? form_->findChild<QLineEdit*>() : nullptr;
        if (field != nullptr) {
            field->setFocus();
            field->selectAll();
        }
        return field != nullptr;
    }

private:
    void refresh() {
        const std::optional<Bore> bore = selectedBore(shell_.workspace());
        if (bore && !shell_.workspace().busy()) {
            const Unit& unit = shell_.workspace().document().unit();
            if (form_ == nullptr || unit != unit_) {
                makeForm(unit);
            }
            form_->display({{"diameter", bore->diameter}});
            caption_->setText(
                tr("%1 long, %2 sides").arg(QString::fromStdString(lengthText(bore->length, unit))).arg(bore->sides));
        }
        setVisible(bore && form_ != nullptr);
    }

    void makeForm(const Unit& unit) {
        delete form_;
        unit_ = unit;
        const CommandSpec& resize = commandNamed("resizeHole");
        form_ = new Form(resize.parameters, unit);
        fields_->addWidget(form_);
        connect(form_, &Form::refused, this, [this](const QString& sentence) { shell_.refuse(sentence); });
        connect(form_, &Form::edited, this, [this, &resize](const Parameter& parameter, const Value& value) {
            shell_.dispatcher().run(resize, {{parameter.name, value}});
        });
    }

    Shell& shell_;
    QLabel* caption_;
    QVBoxLayout* fields_;
    Form* form_ = nullptr;
    Unit unit_;
};

}  // namespace

void addBoreEditing(Shell& shell, SpotPicker& picker) {
    auto* section = new BoreSection(shell);
    shell.addPropertiesSection(section);
    Actions& actions = shell.actions();
    for (const char* id : {"resizeHole", "moveHole", "fillHole"}) {
        actions.setObstacle(id, [&shell] {
            return selectedBore(shell.workspace()) ? Obstacle()
                                                   : refusal("Press 3 and click the wall of a round hole first.");
        });
    }
    actions.setRun("resizeHole", [&shell, section] {
        if (!section->askForDiameter()) {
            shell.dispatcher().run(commandNamed("resizeHole"));
        }
    });
    actions.setRun("moveHole", [&shell, &picker] {
        picker.ask({.hint = "Click the hole's new centre", .answer = [&shell](const Spot& spot) {
                        shell.dispatcher().run(commandNamed("moveHole"), {{"to", spot.snap.point}});
                    }});
    });
}

}  // namespace pinion
