#include "app/ui/topology/topology_tab.h"

#include <QScrollArea>

#include "app/commands/command_registry.h"
#include "app/commands/dispatcher.h"
#include "app/commands/euler_commands.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/tools/gizmo.h"
#include "app/ui/topology/topology_overlay.h"
#include "app/ui/topology/topology_replay.h"
#include "app/widgets/widgets.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

/// V − E + F − R = 2 (S − H), with each count above its letter. Its accessible name is the formula with the counts.
class EulerFormula : public QWidget {
public:
    EulerFormula() {
        setObjectName("formula");
        setFixedHeight(40);
        setToolTip(
            tr("Vertices − edges + faces − rings = 2 (shells − handles).\n"
               "Every Euler operator keeps this true, which is how the handles are counted."));
    }

    void display(const Counts& counts) {
        const auto term = [](int count, const char* letter) { return Term{QString::number(count), letter}; };
        terms_ = {term(counts.vertices, "V"), {" − "}, term(counts.edges, "E"),   {" + "},
                  term(counts.faces, "F"),    {" − "}, term(counts.rings, "R"),   {" = 2 ("},
                  term(counts.shells, "S"),   {" − "}, term(counts.handles, "H"), {")"}};
        QString text;
        for (const Term& each : terms_) {
            text += each.text;
        }
        setAccessibleName(text);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::current();
        const QFont large = interfaceFont(17, QFont::Medium);
        const QFontMetricsF metrics(large);
        const double natural = metrics.horizontalAdvance(accessibleName());
        const double scale = std::min(1.0, width() / natural);
        QPainter painter(this);
        double x = (width() - (natural * scale)) / 2;
        for (const Term& term : terms_) {
            const double span = metrics.horizontalAdvance(term.text) * scale;
            painter.save();
            painter.translate(x, 20);
            painter.scale(scale, scale);
            painter.setFont(large);
            painter.setPen(term.letter.isEmpty() ? theme.muted : theme.text);
            painter.drawText(QPointF(), term.text);
            painter.restore();
            painter.setFont(interfaceFont(11, QFont::DemiBold));
            painter.setPen(theme.accent);
            painter.drawText(QRectF(x - 8, 24, span + 16, 14), Qt::AlignCenter, term.letter);
            x += span;
        }
    }

private:
    struct Term {
        QString text;
        QString letter{};
    };

    std::vector<Term> terms_;
};

/// An operator's name above its effect on the counts. It is dim while the selection does not suit, but still answers.
class OperatorButton : public QAbstractButton {
public:
    OperatorButton(const EulerOperator& euler, Actions& actions) : euler_(euler), actions_(actions) {
        setText(QString::fromUtf8(euler.name));
        setObjectName(text());
        const std::string need = euler.needs.words.empty() ? "" : fmt::format("\nSelect {}.", euler.needs.words);
        setToolTip(QString::fromStdString(fmt::format("{}\n{}{}", euler.fullTitle(), euler.description, need)));
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::TabFocus);
        setFixedHeight(33);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(this, &QAbstractButton::clicked, this, [this] { actions_.trigger(euler_.id()); });
    }

    void refresh(const Workspace& workspace) {
        const Obstacle obstacle = obstacleOf(actions_.spec(euler_.id()));
        ready_ = !obstacle || !obstacle->remedy.actions.empty();
        if (ready_ && euler_.edit != nullptr) {
            ready_ = mayApply(euler_, workspace.snapshot(),
                              workspace.presentations().at(workspace.selection().front())->mesh.body);
        }
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::current();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const bool outlined = hasFocus() || (ready_ && underMouse());
        painter.setPen(outlined ? QPen(theme.accent) : QPen(Qt::NoPen));
        painter.setBrush(ready_ ? theme.selected : withAlpha(theme.field, underMouse() ? 1 : 0.6));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        painter.setFont(interfaceFont(11, QFont::DemiBold));
        painter.setPen(ready_ ? theme.text : theme.muted);
        painter.drawText(QRect(0, 3, width(), 14), Qt::AlignCenter, text());
        const QString effect = QString::fromUtf8(euler_.effect);
        painter.setFont(interfaceFont(effect.size() > 9 ? 9 : 10, QFont::Normal));
        painter.setPen(ready_ ? theme.accent : theme.muted);
        painter.drawText(QRect(0, 17, width(), 13), Qt::AlignCenter, effect);
    }

private:
    const EulerOperator& euler_;
    Actions& actions_;
    bool ready_ = false;
};

class TopologyTab : public QScrollArea {
public:
    TopologyTab(Shell& shell, LinkOverlay& links, Replayer& replayer)
        : workspace_(shell.workspace()),
          links_(&links),
          replayer_(replayer),
          formula_(new EulerFormula),
          state_(makeLabel({}, "caption")) {
        setWidgetResizable(true);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        state_->setObjectName("solidity");
        state_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        state_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        QHBoxLayout* heading = makeRow(8);
        heading->addWidget(makeLabel(tr("Euler–Poincaré"), "heading"));
        heading->addWidget(state_, 1);
        auto* page = new QWidget;
        QVBoxLayout* column = makeColumn(2, {12, 12, 12, 8}, page);
        column->addLayout(heading);
        column->addWidget(formula_);
        column->addSpacing(6);
        column->addWidget(makeLinkDiagram(links));
        column->addLayout(makeHeading(tr("Euler operators"), tr("on the selection")));
        column->addLayout(makeButtons(shell.actions()));
        column->addWidget(makeReplayBar(replayer));
        column->addStretch();
        setWidget(page);
        connect(&workspace_, &Workspace::changed, this, &TopologyTab::refresh);
        connect(&replayer, &Replayer::changed, this, &TopologyTab::refresh);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }
    void hideEvent(QHideEvent* /*event*/) override { refresh(); }

private:
    QLayout* makeButtons(Actions& actions) {
        auto* grid = new QGridLayout;
        grid->setSpacing(3);
        for (const EulerOperator& euler : eulerOperators()) {
            const int place = grid->count();
            grid->addWidget(buttons_.emplace_back(new OperatorButton(euler, actions)), place / 3, place % 3);
        }
        return grid;
    }

    void refresh() {
        if (links_ == nullptr) {
            return;  // The window is closing.
        }
        links_->setEnabled(isVisible() && replayer_.frame() == nullptr);
        if (!isVisible()) {
            return;
        }
        showCounts();
        if (std::exchange(seen_, workspace_.snapshot()) != workspace_.snapshot()) {
            for (OperatorButton* button : buttons_) {
                button->refresh(workspace_);
            }
        }
    }

    /// Of the selected parts, or else of all that are shown.
    void showCounts() {
        if (const Replayer::Frame* frame = replayer_.frame()) {
            formula_->display(frame->counts);
            state_->setText(tr("After step %1").arg(frame->step));
            return;
        }
        const Document& document = workspace_.document();
        const std::vector<NodePtr> parts =
            workspace_.selection().empty() ? document.visibleParts() : document.partsOf(workspace_.selection());
        Counts sum;
        for (const NodePtr& part : parts) {
            const Counts& counts = workspace_.presentations().at(part->id)->counts;
            for (const auto term : {&Counts::vertices, &Counts::edges, &Counts::faces, &Counts::rings, &Counts::shells,
                                    &Counts::handles}) {
                sum.*term += counts.*term;
            }
        }
        formula_->display(sum);
        const QString several = parts.empty() ? tr("Start with MKBFV") : tr("%1 parts").arg(parts.size());
        const QString subject = parts.size() == 1 ? QString::fromStdString(parts.front()->name) : several;
        state_->setText(state_->fontMetrics().elidedText(subject, Qt::ElideRight, 104));
    }

    Workspace& workspace_;
    QPointer<LinkOverlay> links_;
    Replayer& replayer_;
    std::optional<Snapshot> seen_;
    EulerFormula* formula_;
    QLabel* state_;
    std::vector<OperatorButton*> buttons_;
};

/// The new vertex's place is passed on outright, so that the panel for the last command shows it.
void offerPosition(Shell& shell, const EulerOperator& euler) {
    shell.actions().setRun(euler.id(), [&shell, &euler] {
        const Workspace& workspace = shell.workspace();
        const Body& body = workspace.presentations().at(workspace.selection().front())->mesh.body;
        shell.dispatcher().run(commandNamed(euler.id()),
                               {{"position", usualPosition(euler, workspace.snapshot(), body)}});
    });
}

/// A body that grows by hand needs room round it, or its next vertex cannot be clicked.
void keepNewVertexInView(Shell& shell) {
    constexpr double margin = 0.17;
    const Workspace& workspace = shell.workspace();
    const Dispatcher& dispatcher = shell.dispatcher();
    if (workspace.busy() || !dispatcher.isAdjustable() || dispatcher.last()->spec->listing.id != "mkev") {
        return;
    }
    const Value& position = dispatcher.last()->arguments["position"];
    const Camera& camera = shell.viewport().camera();
    const Vec2 place = camera.project(position.isNothing() ? camera.target() : position.vector()) / camera.size();
    const Box bounds = shell.viewport().scene().solidBounds();
    if (!bounds.empty() && std::max(std::abs(place.x - 0.5), std::abs(place.y - 0.5)) > 0.5 - margin) {
        shell.viewport().frame(bounds.grown(margin * largestMagnitude(bounds.size())));
    }
}

}  // namespace

void addTopologyTab(Shell& shell) {
    for (const EulerOperator& euler : eulerOperators()) {
        if (euler.place != nullptr) {
            offerPosition(shell, euler);
        }
    }
    auto* links = new LinkOverlay(shell);
    auto* replayer = new Replayer(shell);
    auto* tab = new TopologyTab(shell, *links, *replayer);
    QWidget* log = makeOperatorLog(*replayer);
    replayer->addView(tab);
    replayer->addView(log);
    shell.addTab(QObject::tr("Topology"), tab);
    shell.addDrawerPage(QObject::tr("Operators"), log);
    QObject::connect(
        &shell.dispatcher(), &Dispatcher::changed, links, [&shell] { keepNewVertexInView(shell); },
        Qt::QueuedConnection);
    QObject::connect(links, &LinkOverlay::changed, links, [&shell, links] {
        shell.features().findChild<Gizmo*>()->setHidden(links->neighborhood().kind == ElementKind::Edge, links);
    });
    shell.actions().add({{"topologyTab", "Topology Tab", "View", 7,
                          "Shows the winged edges, the Euler operators and a replay of the selected part.",
                          "wings Baumgart replay construction Euler formula", "T"},
                         [&shell, tab] { shell.showTab(tab); }});
    shell.actions().add(
        {{"operatorLog", "Euler Operator Log", "View", 7, "Lists the operators that build the selected part."},
         [&shell, log] { shell.showDrawerPage(log); }});
}

}  // namespace pinion
