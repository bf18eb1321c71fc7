#include "app/ui/cut/cut_panel.h"

#include <QAction>
#include <QCheckBox>
#include <QScrollArea>

#include "app/operations/registry.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/cut/cut_tool.h"
#include "app/ui/cut/section_card.h"
#include "app/widgets/form.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

constexpr int axisSegments = 3;

class CutPanel : public QWidget {
public:
    CutPanel(Shell& shell, CutTool& tool)
        : shell_(shell),
          tool_(tool),
          view_(tool.view()),
          form_(new Form(operationNamed("cut").parameters, shell.workspace().document().unit())),
          sources_(makeSegments({"X", "Y", "Z", tr("Face"), tr("Points"), tr("Line")}, -1,
                                [this](int place) { attempt([&] { choose(place); }); })),
          ghost_(new QCheckBox(tr("Ghost the removed side"))),
          card_(makeSectionCard(shell, view_)),
          pegPage_(new QWidget),
          target_(makeParagraph({}, "caption")) {
        target_->setObjectName("cutTarget");
        QVBoxLayout* column = makeColumn(4, {12, 10, 12, 10}, this);
        column->addLayout(makeHeader());
        column->addSpacing(4);
        column->addWidget(sources_);
        column->addWidget(form_);
        column->addWidget(ghost_);
        column->addWidget(card_, 1);
        column->addWidget(pegPage_, 1);
        fillPegPage();
        column->addSpacing(4);
        column->addWidget(target_);
        addButtons(*column);
        describeSources();

        connect(ghost_, &QCheckBox::clicked, shell.actions().action("ghostRemoved"), &QAction::trigger);
        connect(form_, &Form::edited, this, [this](const Parameter& parameter, const Value& value) {
            attempt([&] {
                parameter.name == "normal" ? tool_.setNormal(value.vector()) : tool_.setOffset(value.number());
            });
            // A normal passes through zero when it is retyped from left to right, so that stays in its fields.
            if (parameter.name != "normal" || value.vector() != Vec3(0)) {
                showNumbers();
            }
        });
        connect(form_, &Form::refused, this, [&shell](const QString& sentence) { shell.refuse(sentence); });
        connect(&view_, &SectionView::changed, this, &CutPanel::refresh);
        connect(&tool, &CutTool::pickingChanged, this, &CutPanel::refresh);
        refresh();
    }

private:
    /// A field commits as it loses the focus, which may be after the plane has gone.
    void attempt(const std::function<void()>& action) {
        if (tool_.isOpen() && view_.isOn()) {
            try {
                action();
            } catch (const Error& error) {
                shell_.refuse(error.what());
            }
        }
    }

    void choose(int place) {
        place < axisSegments ? tool_.setAxis(place) : tool_.pickPlane(static_cast<PlaneSource>(place - axisSegments));
    }

    QLayout* makeHeader() {
        QPushButton* flip = makeButton({}, [this] { attempt([this] { tool_.flip(); }); }, "square");
        flip->setIcon(themedIcon("swap"));
        flip->setObjectName("Flip");
        flip->setAccessibleName(tr("Flip"));
        flip->setToolTip(tr("Takes the other side away."));
        QHBoxLayout* row = makeRow(4);
        row->addLayout(makePanelHeader("cut", tr("Cut plane"), tr("Section view")), 1);
        row->addWidget(flip);
        return row;
    }

    void describeSources() {
        const QStringList tips{tr("Across the x axis."),
                               tr("Across the y axis."),
                               tr("Across the z axis."),
                               tr("On a face that you click."),
                               tr("Through three points that you click."),
                               tr("Along a line that you draw across the view.")};
        int place = 0;
        for (QPushButton* button : sources_->findChildren<QPushButton*>()) {
            button->setObjectName("Plane " + button->text());
            button->setToolTip(tips[place]);
            button->setMinimumWidth(24);
            static_cast<QBoxLayout*>(sources_->layout())
                ->setStretch(place, 3 + static_cast<int>(button->text().size()));
            ++place;
        }
    }

    void fillPegPage() {
        auto* form = new Form(pegParameters(), shell_.workspace().document().unit());
        form->display(tool_.plan().pegOptions());
        QVBoxLayout* column = makeColumn(4, {}, pegPage_);
        column->addLayout(makeHeading(tr("Pegs")));
        column->addWidget(form);
        column->addWidget(makeParagraph(tr("Click a cap to stand a peg on it. The front piece gets the socket.")));
        column->addStretch();
        connect(form, &Form::refused, this, [this](const QString& sentence) { shell_.refuse(sentence); });
        connect(form, &Form::edited, this, [this, form](const Parameter& parameter, const Value& value) {
            attempt([&] { tool_.setPegOption(parameter, value); });
            form->display(tool_.plan().pegOptions());
        });
    }

    void addButtons(QVBoxLayout& column) {
        using enum CutTool::Finish;
        const auto button = [this](const QString& text, CutTool::Finish how, const QString& tip,
                                   const char* role = "") {
            QPushButton* made = makeButton(text, [this, how] { attempt([&] { tool_.finish(how); }); }, role);
            made->setToolTip(tip);
            cutters_.append(made);
            if (how == Imprint || how == Slice || how == Stretch) {
                planless_.append(made);
            }
            return made;
        };
        QHBoxLayout* keeping = makeRow(4);
        keeping->addWidget(button(tr("Keep front"), KeepFront, tr("Keeps the side that the arrow points to.")));
        keeping->addWidget(button(tr("Keep back"), KeepBack, tr("Keeps the side that is shown solid.")));
        QHBoxLayout* printing = makeRow(4);
        pegs_ = makeButton(tr("Add pegs"), [this] { tool_.setPegging(!tool_.isPegging()); });
        pegs_->setCheckable(true);
        pegs_->setToolTip(tr("Joins the pieces of a split by pegs and sockets, where you click."));
        printing->addWidget(pegs_);
        printing->addWidget(button(tr("Stretch"), Stretch, tr("Inserts or removes a length at the plane.")));
        QHBoxLayout* dividing = makeRow(4);
        dividing->addWidget(button(tr("Imprint"), Imprint, tr("Divides the faces, and leaves the part whole.")));
        dividing->addWidget(
            button(tr("Slice"), Slice, tr("Cuts it into slices of equal thickness, parallel to the plane.")));
        split_ = button(tr("Split"), Split, tr("Keeps both sides, as two parts."), "primary");
        done_ = makeButton(tr("Done"), [this] { tool_.end(); }, "primary");
        dividing->addWidget(split_, 1);
        dividing->addWidget(done_, 1);
        column.addLayout(printing);
        column.addLayout(keeping);
        column.addLayout(dividing);
    }

    void showNumbers() {
        if (view_.isOn()) {
            shown_ = view_.active();
            form_->display({{"normal", shown_.normal}, {"offset", shown_.offset}});
        }
    }

    void refresh() {
        if (!view_.isOn()) {
            return;
        }
        if (view_.active() != shown_) {
            showNumbers();
        }
        ghost_->setChecked(view_.display().veiled);
        const Vec3 direction = glm::abs(view_.active().plane().normal);
        const std::optional<PlaneSource> picking = tool_.picking();
        const int axis = direction == glm::dmat3(1)[largestAxis(direction)] ? largestAxis(direction) : -1;
        int place = 0;
        for (QPushButton* button : sources_->findChildren<QPushButton*>()) {
            button->setChecked(place++ == (picking ? axisSegments + static_cast<int>(*picking) : axis));
        }
        pegs_->setChecked(tool_.isPegging());
        card_->setHidden(tool_.isPegging());
        pegPage_->setHidden(!tool_.isPegging());
        showTargets(tool_.targets());
    }

    /// As in "Cut 1 island of Box, with 2 pegs".
    QString planInWords(const Selection& parts) const {
        const SplitPlan& plan = tool_.plan();
        QString words = parts.size() == 1 ? QString::fromStdString(shell_.workspace().document().node(parts[0])->name)
                                          : tr("%1 parts").arg(parts.size());
        if (const std::size_t islands = plan.islandCount(); islands > 0) {
            words = (islands == 1 ? tr("%1 island of ") : tr("%1 islands of ")).arg(islands) + words;
        }
        if (const std::size_t pegs = plan.pegCount(); pegs > 0) {
            words += (pegs == 1 ? tr(", with %1 peg") : tr(", with %1 pegs")).arg(pegs);
        } else if (plan.empty() && parts.size() > 1) {
            words += tr(", or click one");
        } else if (plan.empty() && plan.offersIslands()) {
            words += tr(", or click islands");
        }
        return tr("Cut %1").arg(words);
    }

    void showTargets(const Selection& parts) {
        const Workspace& workspace = shell_.workspace();
        if (parts.empty() && tool_.showsSplit()) {
            target_->setText(tr("Split, and shown apart until Done"));
        } else if (parts.empty()) {
            target_->setText(workspace.selection().empty() ? tr("No part crosses the plane")
                                                           : tr("No selected part crosses the plane"));
        } else {
            target_->setText(planInWords(parts));
        }
        for (QPushButton* button : std::as_const(cutters_)) {
            button->setEnabled(!parts.empty());
        }
        for (QPushButton* button : std::as_const(planless_)) {
            button->setEnabled(!parts.empty() && tool_.plan().empty());
        }
        split_->setHidden(parts.empty());
        done_->setHidden(!parts.empty());
    }

    Shell& shell_;
    CutTool& tool_;
    SectionView& view_;
    Form* form_;
    QFrame* sources_;
    QCheckBox* ghost_;
    QWidget* card_;
    QWidget* pegPage_;
    QLabel* target_;
    QPushButton* pegs_ = nullptr;
    QList<QPushButton*> cutters_;
    QList<QPushButton*> planless_;  ///< Those that know nothing of islands and pegs.
    QPushButton* split_ = nullptr;
    QPushButton* done_ = nullptr;
    CutPlane shown_{.normal = Vec3(0)};
};

}  // namespace

QWidget* makeCutPanel(Shell& shell, CutTool& tool) {
    return makeScrolling(new CutPanel(shell, tool));
}

}  // namespace pinion
