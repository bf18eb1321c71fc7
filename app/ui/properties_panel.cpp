#include "app/ui/properties_panel.h"

#include <QGuiApplication>
#include <QPainter>
#include <ranges>

#include "app/commands/command_registry.h"
#include "app/commands/new_part.h"
#include "app/commands/node_edits.h"
#include "app/commands/selected_bodies.h"
#include "app/operations/registry.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/widgets/form.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"
#include "render/viewport/painting.h"

namespace pinion {
namespace {

constexpr std::size_t mostListed = 8;

class Swatch : public QAbstractButton {
public:
    Swatch(Color color, bool chosen) : color_(toQColor(color)), chosen_(chosen) {
        setFixedSize(28, 28);
        setAccessibleName(color_.name());
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        if (chosen_ || hasFocus()) {
            painter.setPen(QPen(chosen_ ? Theme::current().accent : Theme::current().muted, 1.5));
            painter.drawEllipse(QPointF(14, 14), 12.5, 12.5);
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(color_);
        painter.drawEllipse(QPointF(14, 14), 9.5, 9.5);
    }

private:
    QColor color_;
    bool chosen_;
};

QString captionOf(const std::vector<NodePtr>& path) {
    const Node& node = *path.back();
    const Operation* operation = node.recipe.operation;
    QString kind = operation != nullptr ? QString::fromStdString(operation->title) : PropertiesPanel::tr("Solid");
    if (node.isGroup()) {
        kind = PropertiesPanel::tr("Group of %1").arg(node.children.size());
    } else if (node.recipe.combines()) {
        kind = PropertiesPanel::tr("Live %1").arg(QString::fromStdString(operation->id));
    } else if (node.isLive()) {
        kind = PropertiesPanel::tr("Live %1").arg(kind.toLower());
    }
    if (path.size() == 1 || path[path.size() - 2]->isGroup()) {
        return kind == QString::fromStdString(node.name) ? PropertiesPanel::tr("Editable %1").arg(kind.toLower())
                                                         : kind;
    }
    const Node& parent = *path[path.size() - 2];
    const bool tool = parent.children.front()->id != node.id;
    return (tool ? PropertiesPanel::tr("%1, a tool of %2") : PropertiesPanel::tr("%1, the target of %2"))
        .arg(kind, QString::fromStdString(parent.name));
}

/// Empties `holder`, and returns the column of a new page in it.
QVBoxLayout& turnPage(QVBoxLayout& holder) {
    if (const std::unique_ptr<QLayoutItem> old{holder.takeAt(0)}) {
        old->widget()->hide();
        old->widget()->deleteLater();
    }
    auto* page = new QWidget;
    holder.addWidget(page);
    return *makeColumn(4, {}, page);
}

}  // namespace

PropertiesPanel::PropertiesPanel(Shell& shell)
    : shell_(shell),
      workspace_(shell.workspace()),
      upper_(makeColumn(0)),
      sections_(makeColumn(4)),
      lower_(makeColumn(0)) {
    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(0, {12, 12, 12, 4}, page);
    column->addLayout(upper_);
    column->addLayout(sections_);
    column->addStretch();
    QVBoxLayout* whole = makeColumn(0, {}, this);
    whole->addWidget(makeScrolling(page), 1);
    whole->addLayout(lower_);
    connect(&workspace_, &Workspace::changed, this, &PropertiesPanel::refresh);
    rebuild();
}

void PropertiesPanel::addSection(QWidget* section) {
    sections_->addWidget(section);
}

void PropertiesPanel::refresh() {
    const bool outdated = layoutKey() != layoutKey_;
    if (outdated) {
        rebuild();
    }
    // While an edit is on its way, the fields keep what was typed. They do follow a drag.
    if (placement_ != nullptr && (outdated || !workspace_.busy() || QGuiApplication::mouseButtons() != Qt::NoButton)) {
        const NodePtr node = workspace_.document().node(workspace_.selection().front());
        placement_->display({{"position", node->placement.position}, {"rotation", node->placement.rotation}});
        if (arguments_ != nullptr) {
            Arguments shown = defaultArguments(node->recipe.operation->parameters);
            shown.setAll(node->recipe.arguments);
            arguments_->display(shown);
        }
        if (size_ != nullptr) {
            if (std::exchange(measured_, node) != node) {
                extent_ = extentOf(selectedBodies(workspace_.snapshot(), workspace_.presentations()));
            }
            size_->display({{"extent", extent_.empty() ? Vec3(0) : extent_.size()}});
        }
    }
}

QString PropertiesPanel::layoutKey() const {
    const Selection& selection = workspace_.selection();
    const ElementSelection& elements = workspace_.elements();
    QStringList key{QString::number(workspace_.document().unit().millimeters), QString::number(selection.size()),
                    QString::number(static_cast<int>(elements.kind)), QString::number(elements.items.size())};
    for (const NodeId id : std::span(selection).first(std::min(selection.size(), mostListed))) {
        for (const NodePtr& node : workspace_.document().pathTo(id)) {
            key << QString::number(node->id) << QString::fromStdString(node->name) << toQColor(node->color).name()
                << iconNameOf(*node) << QString::number(node->children.size())
                << QString::number(node->children.empty() ? 0 : node->children.front()->id);
        }
    }
    return key.join('\n');
}

void PropertiesPanel::rebuild() {
    layoutKey_ = layoutKey();
    arguments_ = nullptr;
    placement_ = nullptr;
    size_ = nullptr;
    measured_ = nullptr;
    QVBoxLayout& upper = turnPage(*upper_);
    QVBoxLayout& lower = turnPage(*lower_);
    const Selection& selection = workspace_.selection();
    if (selection.empty()) {
        upper.addWidget(
            makeParagraph(workspace_.elements().kind == ElementKind::Body
                              ? tr("Select a part, in the view or in the tree, to change its size and place.")
                              : tr("Click in the view to select, or press 4 to work on whole parts.")));
        return;
    }
    if (!workspace_.elements().items.empty()) {
        addElements(upper);
        return;
    }
    if (selection.size() > 1) {
        addSelectionList(upper);
        return;
    }
    const std::vector<NodePtr> path = workspace_.document().pathTo(selection.front());
    const Node& node = *path.back();
    upper.addLayout(makePanelHeader(iconNameOf(node), QString::fromStdString(node.name), captionOf(path)));
    if (node.recipe.stored.isBody()) {
        addSolidSize(upper);
    }
    addForms(upper, node);
    if (!workspace_.document().isOperand(node.id)) {
        addColors(upper, node);
    }
    if (const auto live = std::ranges::find_if(std::views::reverse(path), &Node::isLive); live != path.rend()) {
        addLiveControls(lower, **live);
    }
}

void PropertiesPanel::addElements(QVBoxLayout& column) const {
    const ElementSelection& elements = workspace_.elements();
    const auto kind = static_cast<qsizetype>(elements.kind);
    const QString title =
        elements.items.size() == 1
            ? QStringList{tr("Vertex"), tr("Edge"), tr("Face")}.at(kind)
            : QStringList{tr("%1 vertices"), tr("%1 edges"), tr("%1 faces")}.at(kind).arg(elements.items.size());
    const Selection& parts = workspace_.selection();
    const QString owner = parts.size() == 1 ? QString::fromStdString(workspace_.document().node(parts.front())->name)
                                            : tr("%1 parts").arg(parts.size());
    column.addLayout(makePanelHeader(QStringList{"vertex", "edge", "face"}.at(kind), title, tr("Of %1").arg(owner)));

    // What can be done to them, where a newcomer will see it.
    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    constexpr int widestHalfButton = 100;
    int rows = 0;
    int halfEmptyRow = -1;
    const Actions& actions = shell_.actions();
    for (const ActionSpec& spec : actions.all()) {
        const Listing& listing = spec.listing;
        if (listing.menu == std::array{"Modify/Vertex", "Modify/Edge", "Modify/Face"}.at(kind)) {
            QAction* action = actions.action(listing.id);
            QPushButton* button = makeActionButton(action, action->text(), "command");
            button->ensurePolished();
            button->setIcon(action->icon());

            button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            const int span = button->sizeHint().width() > widestHalfButton ? 2 : 1;
            if (span == 1 && halfEmptyRow >= 0) {
                grid->addWidget(button, std::exchange(halfEmptyRow, -1), 1);
            } else {
                halfEmptyRow = span == 1 ? rows : halfEmptyRow;
                grid->addWidget(button, rows++, 0, 1, span);
            }
        }
    }
    column.addSpacing(8);
    column.addLayout(grid);
}

void PropertiesPanel::addSelectionList(QVBoxLayout& column) const {
    const std::vector<NodePtr> parts = workspace_.document().itemsOf(workspace_.selection());
    column.addLayout(makePanelHeader("union", tr("%1 selected").arg(workspace_.selection().size()),
                                     parts.size() > 1 ? tr("Subtract takes B from A") : tr("All in one part")));
    column.addSpacing(12);
    for (const NodePtr& part : std::span(parts).first(std::min(parts.size(), mostListed))) {
        QHBoxLayout* row = makeRow(8, {0, 4, 0, 4});
        row->addWidget(new IconLabel(iconNameOf(*part), &Theme::muted));
        row->addWidget(makeParagraph(QString::fromStdString(part->name), ""), 1);
        row->addWidget(makeLabel(part == parts.front() ? "A" : "B", "badge"));
        column.addLayout(row);
    }
}

void PropertiesPanel::addForms(QVBoxLayout& column, const Node& node) {
    const NodeId id = node.id;
    const Unit& unit = workspace_.document().unit();
    const auto refuse = [this](const QString& sentence) { shell_.refuse(sentence); };
    if (node.recipe.operation != nullptr) {
        arguments_ = new Form(node.recipe.operation->parameters, unit, node.isLive() ? tr("Options") : tr("Size"));
        column.addWidget(arguments_);
        connect(arguments_, &Form::refused, this, refuse);
        connect(arguments_, &Form::edited, this, [this, id](const Parameter& parameter, const Value& value) {
            workspace_.submit(setArgument(id, parameter, value));
        });
    }
    placement_ = new Form({{"position", "Position", ParameterKind::Vector, Vec3(0)},
                           {"rotation", "Rotation", ParameterKind::Angle, Vec3(0)}},
                          unit);
    column.addWidget(placement_);
    connect(placement_, &Form::refused, this, refuse);
    connect(placement_, &Form::edited, this, [this, id](const Parameter& parameter, const Value& value) {
        workspace_.submit((parameter.name == "position" ? setPosition : setRotation)(id, value.vector()));
    });
}

void PropertiesPanel::addSolidSize(QVBoxLayout& column) {
    size_ = new Form({{"extent", "Size", ParameterKind::Vector, Vec3(0)}}, workspace_.document().unit());
    size_->setToolTip(tr("One length scales it in proportion. Type all three, as in 60,40,5, to stretch it."));
    column.addWidget(size_);
    connect(size_, &Form::refused, this, [this](const QString& sentence) { shell_.refuse(sentence); });
    // The field commits as it loses the focus, which may be to a click that selects something else.
    connect(size_, &Form::edited, this, [this, form = size_](const Parameter&, const Value& value) {
        if (form == size_) {
            resizeSolid(value.vector());
        }
    });
}

/// It stays standing where it is.
void PropertiesPanel::resizeSolid(const Vec3& size) {
    Vec3 factors(1);
    std::vector<double> changes;
    for (int axis = 0; axis < 3; ++axis) {
        if (const double now = extent_.size()[axis]; now > 0 && size[axis] != now) {
            factors[axis] = changes.emplace_back(size[axis] / now);
        }
    }
    if (changes.empty() || std::ranges::min(changes) <= 0) {
        shell_.refuse(tr("Size: a solid can only be scaled from one positive length to another."));
        refresh();
        return;
    }
    workspace_.submit(commandFor(commandNamed("scale"), workspace_.snapshot(),
                                 {{"factors", changes.size() == 1 ? Vec3(changes.front()) : factors},
                                  {"center", Vec3(Vec2(extent_.center()), extent_.min.z)}}));
}

void PropertiesPanel::addColors(QVBoxLayout& column, const Node& part) {
    column.addLayout(makeHeading(tr("Colour")));
    QHBoxLayout* row = makeRow(4);
    for (const Color color : partColors) {
        auto* swatch = new Swatch(color, color == part.color);
        row->addWidget(swatch);
        connect(swatch, &Swatch::clicked, this,
                [this, id = part.id, color] { workspace_.submit(setColor(id, color)); });
    }
    row->addStretch();
    column.addLayout(row);
}

QWidget* PropertiesPanel::makeBooleanChoice(const Node& boolean) {
    const NodeId id = boolean.id;
    std::vector<const Operation*> choices;
    QStringList titles;
    for (const Operation& operation : operations()) {
        if (!operation.menu.empty() && operation.isBoolean) {
            choices.push_back(&operation);
            titles.append(QString::fromStdString(operation.title));
        }
    }
    const auto chosen = static_cast<int>(std::ranges::find(choices, boolean.recipe.operation) - choices.begin());
    return makeSegments(titles, chosen, [this, id, choices, chosen](int place) {
        if (place != chosen) {
            workspace_.submit(setOperation(id, *choices[place]));
        }
    });
}

void PropertiesPanel::addLiveControls(QVBoxLayout& column, const Node& live) {
    const bool isBoolean = live.recipe.operation->isBoolean;
    column.setContentsMargins(12, 0, 12, 12);
    column.addWidget(makeDivider(Qt::Horizontal));
    column.addLayout(makeHeading(isBoolean ? tr("Live boolean") : tr("Live result"),
                                 fontMetrics().elidedText(QString::fromStdString(live.name), Qt::ElideRight, 120)));
    QHBoxLayout* row = makeRow(4, {0, 4, 0, 0});
    if (isBoolean) {
        column.addWidget(makeBooleanChoice(live));
        QPushButton* swap = makeButton(tr("Swap"), [this, id = live.id] { workspace_.submit(swapOperands(id)); });
        swap->setIcon(themedIcon("swap"));
        swap->setIconSize({22, 16});
        swap->setToolTip(tr("Exchanges A and B."));
        row->addWidget(swap, 1);
    }
    QAction* bake = shell_.actions().action("bake");
    row->addWidget(makeActionButton(bake, bake->text(), "primary"), 1);
    column.addLayout(row);
}

}  // namespace pinion
