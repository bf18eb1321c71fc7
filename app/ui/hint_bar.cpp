#include "app/ui/hint_bar.h"

#include <QSettings>

#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

struct Hint {
    const char* action;  ///< What it suggests, and the name of its icon.
    const char* title;
    const char* caption;
};

constexpr std::array firstHints{Hint{"translate", "Drag the hole", "The solid follows as you move"},
                                Hint{"cut", "Press C", "Look inside with a cut plane"},
                                Hint{"inspector", "Open the Inspector", "See what the boolean did"}};

QString hintKey(const QString& action) {
    return "dismissedHints/" + action;
}

bool isDismissed(const Hint& hint) {
    return QSettings().value(hintKey(hint.action)).toBool();
}

}  // namespace

HintBar::HintBar(Shell& shell) {
    asCard(this);
    setObjectName("hints");
    QHBoxLayout* row = makeRow(12, {14, 8, 8, 8}, this);
    for (const Hint& hint : firstHints) {
        QToolButton* close = makeIconButton("close", tr("Dismiss"), [this, &hint] {
            QSettings().setValue(hintKey(hint.action), true);
            offer();
        });
        close->setObjectName(QString("dismiss.") + hint.action);
        QVBoxLayout* words = makeColumn(1);
        words->addWidget(makeLabel(hint.title, "heading"));
        words->addWidget(makeLabel(hint.caption, "caption"));
        QWidget* item = items_.emplace_back(new QWidget);
        QHBoxLayout* parts = makeRow(10, {}, item);
        parts->addWidget(new IconLabel(hint.action, &Theme::accent));
        parts->addLayout(words);
        parts->addWidget(close);
        row->addWidget(item);
    }
    // A hint that has been followed has done its job.
    connect(&shell.actions(), &Actions::triggered, this, [this](const std::string& id) {
        if (auto* close = findChild<QToolButton*>("dismiss." + QString::fromStdString(id));
            close != nullptr && isVisible()) {
            close->click();
        }
    });
    connect(&shell.workspace(), &Workspace::opened, this, &QWidget::hide);
    hide();
}

bool HintBar::hasHints() {
    return !std::ranges::all_of(firstHints, isDismissed);
}

void HintBar::offer() {
    for (std::size_t at = 0; at < firstHints.size(); ++at) {
        items_[at]->setHidden(isDismissed(firstHints.at(at)));
    }
    setVisible(hasHints());
}

}  // namespace pinion
