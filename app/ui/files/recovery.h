#pragma once

#include <QPointer>

#include "app/document/storage/autosave.h"

class QWidget;

namespace pinion {

class Files;
class Shell;

/// Autosaves the window's document, and offers on a card what a crash left behind. It must go before the window.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Shell& shell, Files& files, std::filesystem::path folder);

    Autosave& autosave() { return autosave_; }

private:
    void offerNext();
    QWidget* makeCard();
    void recover();

    Shell& shell_;
    Files& files_;
    std::filesystem::path folder_;
    Autosave autosave_;
    /// It stays locked while it is on offer, so that no other window offers it too.
    std::unique_ptr<RecoverySlot> offered_;
    QPointer<QWidget> card_;
};

}  // namespace pinion
