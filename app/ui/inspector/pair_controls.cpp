#include <QCheckBox>
#include <QGuiApplication>
#include <QSlider>

#include "app/commands/node_edits.h"
#include "app/shell/shell.h"
#include "app/ui/inspector/tab_parts.h"
#include "app/widgets/form.h"
#include "app/widgets/widgets.h"
#include "render/viewport/viewport.h"

namespace pinion::inspector {
namespace {

constexpr int explosionSteps = 100;

class PairControls : public QWidget {
public:
    PairControls(Shell& shell, Inspector& inspector)
        : shell_(shell),
          inspector_(inspector),
          column_(makeColumn(2, {6, 0, 6, 0}, this)),
          colors_(makeSegments({tr("Source"), tr("Tag")}, -1,
                               [this](int place) { inspector_.change(&Viewing::byTag, place == 1); })),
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
        connect(box, &QCheckBox::clicked, this, [this, member](bool on) { inspector_.change(member, on); });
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

}  // namespace

QWidget* makePairControls(Shell& shell, Inspector& inspector) {
    return new PairControls(shell, inspector);
}

}  // namespace pinion::inspector
