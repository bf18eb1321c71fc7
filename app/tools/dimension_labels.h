#pragma once

#include <QRectF>

#include "app/document/node.h"
#include "app/tools/tool.h"

namespace pinion {

/// The main dimensions of a selected primitive, written beside it. A click on one opens it for typing.
class DimensionLabels : public Tool {
    Q_OBJECT

public:
    struct Label {
        const Parameter* parameter = nullptr;
        std::optional<int> axis{};  ///< Within a vector.
        QString text{};
        QPointF anchor{};
        QRectF pill{};
    };

    explicit DimensionLabels(Shell& shell);

    std::vector<Label> labels() const;

    bool press(const PointerEvent& event) override;
    bool move(const PointerEvent& event) override;
    void leave() override;
    void paint(QPainter& painter) const override;

private:
    NodePtr primitive() const;
    std::optional<Label> labelAt(const PointerEvent& event) const;
    void hover(const QRectF& pill);
    void edit(const Label& label);

    QRectF hovered_;
};

}  // namespace pinion
