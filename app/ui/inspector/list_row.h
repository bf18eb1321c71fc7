#pragma once

#include <QAbstractButton>

#include "app/widgets/theme.h"

namespace pinion::inspector {

/// A row of the tab's lists: an icon, a name, and up to two figures on the right. Its accessible name has all three.
class ListRow : public QAbstractButton {
public:
    struct Content {
        QString icon{};
        Tone tone = &Theme::muted;
        QString name{};
        QString figure{};
        QString aside{};  ///< Smaller, and last. It moves below if it does not fit.
        bool chosen = false;
        bool inert = false;  ///< A click does nothing.
    };

    ListRow(const QString& objectName, const std::function<void()>& onClick);

    /// `asideWidth` is that of the column, in a table.
    void display(Content content, int asideWidth = 0);
    static int widthOfAside(const QString& aside);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    bool needsTwoLines() const;

    Content content_;
    int asideWidth_ = 0;
};

}  // namespace pinion::inspector
