#include "app/ui/files/recovery.h"

#include <QFileInfo>

#include "app/shell/shell.h"
#include "app/ui/files/files.h"
#include "app/widgets/widgets.h"
#include "render/viewport/viewport.h"

namespace pinion {

Recovery::Recovery(Shell& shell, Files& files, std::filesystem::path folder)
    : shell_(shell),
      files_(files),
      folder_(std::move(folder)),
      autosave_(files.document(), folder_, [&shell] { return shell.viewport().camera().viewpoint(); }) {
    connect(&files, &Files::closing, &autosave_, &Autosave::stop);
    connect(&autosave_, &Autosave::failed, this, [&shell](const QString& cause) {
        shell.report({{Severity::Warning, "Autosave is not working, so save often. " + cause.toStdString()}});
    });
    offerNext();
}

void Recovery::offerNext() {
    if (card_) {
        card_->hide();
        card_->deleteLater();
    }
    offered_.reset();
    offered_ = RecoverySlot::claimAbandoned(folder_);
    if (offered_) {
        card_ = makeCard();
        shell_.addOverlay(card_, Qt::AlignHCenter | Qt::AlignTop);
    }
}

QWidget* Recovery::makeCard() {
    constexpr int widestName = 200;
    auto* card = asCard(new QFrame);
    card->setObjectName("recovery");
    const QString name = card->fontMetrics().elidedText(
        QString::fromStdString(DocumentFile::nameOf(offered_->origin())), Qt::ElideMiddle, widestName);
    const QString time = QLocale().toString(offered_->savedAt(), "d MMMM, HH:mm");
    // A crash just after a save leaves an older copy, and so does saving from another window.
    const bool outdated = QFileInfo(offered_->origin()).lastModified() > offered_->savedAt();
    const QString caption = outdated ? tr("Autosaved %1. The file itself has been saved since.")
                                     : tr("Pinion ended unexpectedly. Autosaved %1.");
    QVBoxLayout* words = makeColumn(2);
    words->addWidget(makeLabel(tr("Unsaved work on “%1” was kept").arg(name), "heading"));
    words->addWidget(makeLabel(caption.arg(time), "caption"));

    const auto discard = [this] {
        offered_->clear();
        offerNext();
    };

    QHBoxLayout* row = makeRow(10, {14, 8, 6, 8}, card);
    row->addWidget(new IconLabel("warning", &Theme::warning));
    row->addLayout(words, 1);
    row->addSpacing(6);
    row->addWidget(makeButton(tr("Recover"), [this] { recover(); }, "primary"));
    row->addWidget(makeButton(tr("Discard"), discard));
    row->addWidget(makeIconButton("close", tr("Ask again at the next start"), [card] { card->deleteLater(); }));
    return card;
}

void Recovery::recover() {
    files_.unlessUnsaved([this] {
        if (!offered_) {
            return;
        }
        const std::filesystem::path chosen = offered_->documentPath();
        files_.document().recover(chosen, offered_->origin(), [this, chosen] {
            // The card may have been answered again while the document was read.
            if (offered_ && offered_->documentPath() == chosen) {
                autosave_.adopt(std::move(offered_));
                offerNext();
            }
        });
    });
}

}  // namespace pinion
