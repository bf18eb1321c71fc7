#pragma once

#include <QTimer>

#include "app/document/storage/document_file.h"
#include "app/document/storage/recovery_slot.h"

namespace pinion {

/// Keeps a copy of unsaved work, from a thread of its own, and drops it once there is no more to lose.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(DocumentFile& file, std::filesystem::path folder, std::function<Viewpoint()> viewpoint);

    /// How long a change waits to be saved, at least.
    void setDelay(std::chrono::milliseconds delay);
    /// Carries on in the slot that the document has just been recovered from.
    void adopt(std::unique_ptr<RecoverySlot> slot);
    /// Drops the copy and makes no more, for work that the user has given up.
    void stop();

Q_SIGNALS:
    /// Once, until it has succeeded again.
    void failed(const QString& cause);

private:
    void follow();
    void discard();
    void write();
    void finish(const QString& failure, std::chrono::milliseconds took);

    DocumentFile& file_;
    std::filesystem::path folder_;
    std::function<Viewpoint()> viewpoint_;
    std::chrono::milliseconds delay_{2000};
    QTimer timer_;
    std::optional<Document> written_;  ///< What the slot holds, or is about to.
    bool writing_ = false;
    bool failing_ = false;
    bool stopped_ = false;
    std::unique_ptr<RecoverySlot> slot_;
    std::jthread writer_;  ///< Last, so that it ends before the slot goes.
};

}  // namespace pinion
