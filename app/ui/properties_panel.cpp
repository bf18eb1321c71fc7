#include "app/ui/properties_panel.h"

#include <QPainter>
#include <ranges>

#include "app/commands/new_part.h"
#include "app/commands/node_edits.h"
#include "app/operations/registry.h"
#include "app/widgets/form.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"
#include "render/viewport/legend.h"

namespace pinion {
namespace {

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
    if (node.recipe.combines()) {
        kind = PropertiesPanel::tr("Live %1").arg(QString::fromStdString(operation->id));
    }
    if (path.size() == 1) {
        return kind == QString::fromStdString(node.name) ? PropertiesPanel::tr("Editable %1").arg(kind.toLower())
                                                         : kind;
    }
    const Node& parent = *path[path.size() - 2];
    const bool tool = parent.children.front()->id != node.id;
    return (tool ? PropertiesPanel::tr("%1, a tool of %2") : PropertiesPanel::tr("%1, the target of %2"))
        .arg(kind, QString::fromStdString(parent.name));
}

}  // namespace

PropertiesPanel::PropertiesPanel(Workspace& workspace) : workspace_(workspace) {
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&workspace, &Workspace::changed, this, &PropertiesPanel::refresh);
    rebuild();
}

void PropertiesPanel::refresh() {
    const bool outdated = layoutKey() != layoutKey_;
    if (outdated) {
        rebuild();
    }
    // While an edit is on its way, the fields keep what was typed.
    if (placement_ != nullptr && (outdated || !workspace_.busy())) {
        const NodePtr node = workspace_.document().node(workspace_.selection().front());
        placement_->display({{"position", node->placement.position}, {"rotation", node->placement.rotation}});
        if (arguments_ != nullptr) {
            arguments_->display(node->recipe.arguments);
        }
    }
}

QString PropertiesPanel::layoutKey() const {
    QStringList key;
    for (const NodeId id : workspace_.selection()) {
        for (const NodePtr& node : workspace_.document().pathTo(id)) {
            key << QString::number(node->id) << QString::fromStdString(node->name) << toQColor(node->color).name()
                << iconNameOf(node->recipe.operation) << QString::number(node->children.size())
                << QString::number(node->children.empty() ? 0 : node->children.front()->id);
        }
    }
    return key.join('\n');
}

void PropertiesPanel::rebuild() {
    layoutKey_ = layoutKey();
    arguments_ = nullptr;
    placement_ = nullptr;
    if (QWidget* old = takeWidget()) {
        old->deleteLater();
    }
    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(4, {12, 8, 12, 12}, page);
    const Selection& selection = workspace_.selection();
    if (selection.size() == 1) {
        addNode(*column, workspace_.document().pathTo(selection.front()));
    } else if (selection.empty()) {
        column->addWidget(
            makeParagraph(tr("Select a part, in the view or in the tree, to change its size and place.")));
        column->addStretch();
    } else {
        addSelectionList(*column);
    }
    setWidget(page);
}

void PropertiesPanel::addSelectionList(QVBoxLayout& column) const {
    constexpr std::size_t mostListed = 12;
    const std::vector<NodePtr> parts = workspace_.document().partsOf(workspace_.selection());
    column.addLayout(makePanelHeader("union", tr("%1 selected").arg(workspace_.selection().size()),
                                     parts.size() > 1 ? tr("Subtract takes B from A") : tr("All in one part")));
    column.addSpacing(12);
    for (const NodePtr& part : std::span(parts).first(std::min(parts.size(), mostListed))) {
        QHBoxLayout* row = makeRow(8, {0, 4, 0, 4});
        row->addWidget(new IconLabel(iconNameOf(part->recipe.operation), &Theme::muted));
        row->addWidget(makeParagraph(QString::fromStdString(part->name), ""), 1);
        row->addWidget(makeLabel(part == parts.front() ? "A" : "B", "badge"));
        column.addLayout(row);
    }
    column.addStretch();
}

void PropertiesPanel::addNode(QVBoxLayout& column, const std::vector<NodePtr>& path) {
    const Node& node = *path.back();
    column.addLayout(
        makePanelHeader(iconNameOf(node.recipe.operation), QString::fromStdString(node.name), captionOf(path)));
    addForms(column, node);
    if (path.size() == 1) {
        addColors(column, node);
    }
    column.addStretch();
    const auto boolean =
        std::ranges::find_if(std::views::reverse(path), [](const NodePtr& step) { return step->recipe.combines(); });
    if (boolean != path.rend()) {
        addBoolean(column, **boolean);
    }
}

void PropertiesPanel::addForms(QVBoxLayout& column, const Node& node) {
    const NodeId id = node.id;
    if (node.recipe.operation != nullptr) {
        arguments_ = new Form(node.recipe.operation->parameters, tr("Size"));
        column.addWidget(arguments_);
        connect(arguments_, &Form::refused, this, &PropertiesPanel::refused);
        connect(arguments_, &Form::edited, this, [this, id](const Parameter& parameter, const Value& value) {
            workspace_.submit(setArgument(id, parameter, value));
        });
    }
    placement_ = new Form({{"position", "Position", ParameterKind::Vector, Vec3(0)},
                           {"rotation", "Rotation", ParameterKind::Angle, Vec3(0)}});
    column.addWidget(placement_);
    connect(placement_, &Form::refused, this, &PropertiesPanel::refused);
    connect(placement_, &Form::edited, this, [this, id](const Parameter& parameter, const Value& value) {
        workspace_.submit((parameter.name == "position" ? setPosition : setRotation)(id, value.vector()));
    });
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

void PropertiesPanel::addBoolean(QVBoxLayout& column, const Node& boolean) {
    const NodeId id = boolean.id;
    std::vector<const Operation*> choices;
    QStringList titles;
    for (const Operation& operation : operations()) {
        if (!operation.menu.empty() && Recipe{.operation = &operation}.combines()) {
            choices.push_back(&operation);
            titles.append(QString::fromStdString(operation.title));
        }
    }
    const auto chosen = static_cast<int>(std::ranges::find(choices, boolean.recipe.operation) - choices.begin());

    column.addSpacing(12);
    column.addWidget(makeDivider(Qt::Horizontal));
    column.addLayout(makeHeading(tr("Live boolean"),
                                 fontMetrics().elidedText(QString::fromStdString(boolean.name), Qt::ElideRight, 120)));
    column.addWidget(makeSegments(titles, chosen, [this, id, choices, chosen](int place) {
        if (place != chosen) {
            workspace_.submit(setOperation(id, *choices[place]));
        }
    }));
    QPushButton* swap = makeButton(tr("Swap"), [this, id] { workspace_.submit(swapOperands(id)); });
    swap->setIcon(themedIcon("swap"));
    swap->setIconSize({22, 16});
    swap->setToolTip(tr("Exchange A and B."));
    QPushButton* baked = makeButton(tr("Bake"), [this, id] { workspace_.submit(bake(id)); }, "primary");
    baked->setToolTip(tr("Keep the result as a plain solid, and drop its operands."));
    QHBoxLayout* row = makeRow(4, {0, 4, 0, 0});
    row->addWidget(swap, 1);
    row->addWidget(baked, 1);
    column.addLayout(row);
}

}  // namespace pinion
