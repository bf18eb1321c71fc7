#include "app/ui/last_command_panel.h"

#include "app/commands/dispatcher.h"
#include "app/shell/shell.h"
#include "app/widgets/form.h"
#include "app/widgets/icons.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

class LastCommandPanel : public QFrame {
public:
    explicit LastCommandPanel(Shell& shell) : shell_(shell), column_(makeColumn(0, {}, this)) {
        withRole(this, "footer");
        setObjectName("lastCommand");
        connect(&shell.dispatcher(), &Dispatcher::changed, this, &LastCommandPanel::refresh);
        connect(&shell.workspace(), &Workspace::changed, this, &LastCommandPanel::refresh);
        hide();
    }

private:
    void refresh() {
        const Dispatcher& dispatcher = shell_.dispatcher();
        const Dispatcher::Invocation* last = dispatcher.isAdjustable() ? dispatcher.last() : nullptr;
        if (last != nullptr && last->gesture != gesture_) {
            rebuild(*last);
        }
        if (last != nullptr) {
            Arguments shown = defaultArguments(last->spec->parameters);
            shown.setAll(last->arguments);
            form_->display(shown);
        }
        setVisible(last != nullptr && !form_->isEmpty());
    }

    void rebuild(const Dispatcher::Invocation& last) {
        gesture_ = last.gesture;
        if (page_ != nullptr) {
            page_->hide();
            page_->deleteLater();
        }
        const Listing& listing = last.spec->listing;
        const QString id = QString::fromStdString(listing.id);
        QHBoxLayout* header = makeRow(8, {0, 4, 0, 4});
        header->addWidget(new IconLabel(hasIcon(id) ? id : "operation", &Theme::accent));
        header->addWidget(makeParagraph(QString::fromStdString(listing.title), "heading"), 1);
        header->addWidget(makeLabel(tr("still adjustable"), "caption"));
        form_ = new Form(last.spec->parameters, shell_.workspace().document().unit());
        page_ = new QWidget;
        QVBoxLayout* column = makeColumn(4, {12, 8, 12, 12}, page_);
        column->addLayout(header);
        column->addWidget(form_);
        column_->addWidget(page_);
        connect(form_, &Form::refused, this, [this](const QString& sentence) { shell_.refuse(sentence); });
        connect(form_, &Form::edited, this, [this, gesture = gesture_](const Parameter& parameter, const Value& value) {
            if (Dispatcher& dispatcher = shell_.dispatcher();
                dispatcher.isAdjustable() && dispatcher.last()->gesture == gesture) {
                dispatcher.adjust({{parameter.name, value}});
            }
        });
    }

    Shell& shell_;
    QVBoxLayout* column_;
    QWidget* page_ = nullptr;
    Form* form_ = nullptr;
    Gesture gesture_ = 0;
};

}  // namespace

QWidget* makeLastCommandPanel(Shell& shell) {
    return new LastCommandPanel(shell);
}

}  // namespace pinion
