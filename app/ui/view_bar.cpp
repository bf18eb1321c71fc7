#include "app/ui/view_bar.h"

#include <QMenu>

#include "app/shell/menus.h"
#include "app/shell/shell.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

class ViewBar : public QWidget {
public:
    explicit ViewBar(Shell& shell)
        : QWidget(&shell.viewport()), actions_(shell.actions()), specs_(actions_.all()), row_(makeRow(2, {}, this)) {
        row_->setSizeConstraint(QLayout::SetFixedSize);
        move(8, 4);
        addDropDown(styleMenu, "style");
        addDropDown(projectionMenu, "projection");
        addSnapButton(actions_.action("snap"));
        // An opened document brings its own projection.
        connect(&shell.viewport(), &Viewport::cameraChanged, &actions_, &Actions::refresh);
    }

private:
    QToolButton* adopt(QToolButton* button, const char* name) {
        button->setObjectName(name);
        button->setFocusPolicy(Qt::TabFocus);
        row_->addWidget(withRole(button, "floating"));
        return button;
    }

    void addDropDown(const char* menu, const char* name) {
        QToolButton* button = adopt(makeDropDown(makeMenu(actions_, menu, this)), name);
        for (const ActionSpec& spec : specs_) {
            if (spec.listing.menu == menu) {
                const QString title = titleOf(spec);
                const QString caption = title.left(1) + title.mid(1).toLower();
                connect(actions_.action(spec.listing.id), &QAction::toggled, button, [button, caption](bool chosen) {
                    if (chosen) {
                        button->setText(caption);
                    }
                });
            }
        }
    }

    void addSnapButton(QAction* snap) {
        QToolButton* button = adopt(new QToolButton, "snap");
        button->setIcon(themedIcon("snap", &Theme::muted));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({20, 16});
        button->setToolTip(snap->toolTip());
        const auto follow = [button, snap] { button->setText(snap->isChecked() ? tr("Snap on") : tr("Snap off")); };
        follow();
        connect(snap, &QAction::toggled, button, follow);
        connect(button, &QToolButton::clicked, snap, &QAction::trigger);
    }

    Actions& actions_;
    std::vector<ActionSpec> specs_;
    QHBoxLayout* row_;
};

}  // namespace

void addViewBar(Shell& shell) {
    new ViewBar(shell);
}

}  // namespace pinion
