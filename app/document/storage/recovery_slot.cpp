#include "app/document/storage/recovery_slot.h"

#include <QDir>
#include <QUuid>

#include "modeler/formats/files.h"

namespace pinion {

// The lock lies beside the slot and is taken first, so that no other run can find the slot unlocked.
RecoverySlot::RecoverySlot(const std::filesystem::path& place)
    : place_(place), lock_(QFile::decodeName(place.c_str()) + ".lock") {
    lock_.setStaleLockTime(0);  // Only the death of its process frees it, however old it is.
    lock_.tryLock(0);
}

RecoverySlot::~RecoverySlot() {
    if (lock_.isLocked() && !holdsDocument()) {
        std::error_code ignored;
        std::filesystem::remove_all(place_, ignored);
    }
}

std::unique_ptr<RecoverySlot> RecoverySlot::create(const std::filesystem::path& folder) {
    std::error_code failure;
    std::filesystem::create_directories(folder, failure);
    auto slot = std::make_unique<RecoverySlot>(folder / QUuid::createUuid().toString(QUuid::Id128).toStdString());
    if (!slot->lock_.isLocked() || !std::filesystem::create_directory(slot->place_, failure)) {
        throw Error("{}: The folder cannot be written.", folder.string());
    }
    std::filesystem::permissions(slot->place_, std::filesystem::perms::owner_all, failure);
    return slot;
}

std::unique_ptr<RecoverySlot> RecoverySlot::claimAbandoned(const std::filesystem::path& folder) {
    const QStringList slotNames{QString("[0-9a-f]").repeated(32)};
    for (const QFileInfo& place : QDir(folder).entryInfoList(slotNames, QDir::Dirs, QDir::Time)) {
        auto slot = std::make_unique<RecoverySlot>(place.filesystemFilePath());
        if (slot->lock_.isLocked() && slot->holdsDocument()) {
            return slot;
        }
    }
    return nullptr;
}

bool RecoverySlot::holdsDocument() const {
    return QFileInfo(documentPath()).exists();
}

QDateTime RecoverySlot::savedAt() const {
    return QFileInfo(documentPath()).lastModified();
}

std::filesystem::path RecoverySlot::origin() const {
    try {
        return readFile(originPath());
    } catch (const Error&) {
        return {};
    }
}

void RecoverySlot::write(const SavedDocument& saved, const std::filesystem::path& origin,
                         const Context& context) const {
    // At no moment may a document name another's file, or saving it after a crash would overwrite that.
    const bool moves = origin != this->origin();
    if (moves) {
        writeFile(originPath(), "");
    }
    writeDocument(saved, documentPath(), context);
    if (moves) {
        writeFile(originPath(), origin.native());
    }
}

void RecoverySlot::clear() const {
    std::error_code ignored;
    std::filesystem::remove(documentPath(), ignored);
}

}  // namespace pinion
