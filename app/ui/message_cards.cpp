#include "app/ui/message_cards.h"

#include <QTimer>
#include <algorithm>

#include <fmt/core.h>

#include "app/shell/actions.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

constexpr int widestText = 520;
constexpr int noteMilliseconds = 6000;
constexpr std::size_t mostCards = 5;

QWidget* makeSeverityIcon(Severity severity) {
    if (severity == Severity::Note) {
        return new IconLabel("check", &Theme::accent);
    }
    return severity == Severity::Warning ? new IconLabel("warning", &Theme::warning)
                                         : new IconLabel("failure", &Theme::failure);
}

}  // namespace

MessageCards::MessageCards(Actions& actions) : actions_(actions) {
    makeColumn(8, {}, this);
}

void MessageCards::display(const std::vector<Message>& messages) {
    raise();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    std::vector<Message> worstFirst;
    for (const Message& message : messages) {
        worstFirst.insert(std::ranges::upper_bound(worstFirst, message.severity, std::greater{}, &Message::severity),
                          message);
    }
    if (worstFirst.size() > mostCards) {
        worstFirst.resize(mostCards);
        worstFirst.back().text = fmt::format("There are {} more messages.", messages.size() - mostCards + 1);
    }
    for (const Message& message : worstFirst) {
        addCard(message);
    }
}

QStringList MessageCards::texts() const {
    QStringList texts;
    for (const QLabel* label : findChildren<QLabel*>("message")) {
        texts.append(label->text());
    }
    return texts;
}

void MessageCards::addCard(const Message& message) {
    auto* card = asCard(new QFrame);
    QLabel* text = makeParagraph(QString::fromStdString(message.text), "");
    text->setObjectName("message");
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text->setFixedWidth(std::min(fontMetrics().horizontalAdvance(text->text()) + 8, widestText));
    text->setFixedHeight(text->heightForWidth(text->width()));

    QHBoxLayout* row = makeRow(10, {14, 6, 6, 6}, card);
    row->addWidget(makeSeverityIcon(message.severity));
    row->addWidget(text, 1);
    if (!message.remedy.actions.empty()) {
        // The remedy's own report will delete this button, so it must not run within the click.
        const auto apply = [this, card, remedy = message.remedy] {
            card->deleteLater();
            QTimer::singleShot(0, this, [this, remedy] { actions_.apply(remedy); });
        };
        row->addWidget(makeButton(QString::fromStdString(message.remedy.label).replace('&', "&&"), apply, "primary"));
    }
    row->addWidget(makeIconButton("close", tr("Dismiss"), [card] { card->deleteLater(); }));
    layout()->addWidget(card);
    layout()->setAlignment(card, Qt::AlignHCenter);
    if (message.severity == Severity::Note && message.remedy.actions.empty()) {
        QTimer::singleShot(noteMilliseconds, card, &QObject::deleteLater);
    }
}

}  // namespace pinion
