#pragma once

#include <QDateTime>
#include <QLockFile>
#include <memory>

#include "app/document/storage/document_format.h"

namespace pinion {

/// The place of one autosave, among those of other runs of Pinion. It is locked for as long as this object and its
/// process live, so one that holds a document and can be locked is work that a crash left behind.
class RecoverySlot {
public:
    /// Throws Error if `folder` cannot be written.
    static std::unique_ptr<RecoverySlot> create(const std::filesystem::path& folder);
    /// The newest that a crash left behind, or null.
    static std::unique_ptr<RecoverySlot> claimAbandoned(const std::filesystem::path& folder);

    explicit RecoverySlot(const std::filesystem::path& place);
    /// A document stays, for the next run to offer.
    ~RecoverySlot();

    std::filesystem::path documentPath() const { return place_ / "autosave.pinion"; }
    bool holdsDocument() const;
    QDateTime savedAt() const;
    /// The file that the work was on. Empty if it had none.
    std::filesystem::path origin() const;

    void write(const SavedDocument& saved, const std::filesystem::path& origin, const Context& context = {}) const;
    void clear() const;

private:
    std::filesystem::path originPath() const { return place_ / "origin"; }

    std::filesystem::path place_;
    QLockFile lock_;
};

}  // namespace pinion
