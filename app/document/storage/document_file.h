#pragma once

#include "app/document/storage/document_format.h"
#include "app/document/workspace.h"

namespace pinion {

/// The file that a workspace's document is kept in, and whether the two differ. All its work is queued in the
/// workspace, behind the edits that came before, and a failure changes nothing.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    explicit DocumentFile(Workspace& workspace) : workspace_(workspace) {}

    Workspace& workspace() const { return workspace_; }
    /// Empty until it has been saved.
    const std::filesystem::path& path() const { return path_; }
    const std::string& name() const { return name_; }
    bool isModified() const { return kept_ != workspace_.document(); }

    /// Starts a document that has no file, with what `command` makes in an empty one. Its name is the command's title.
    void start(Command command);
    void open(const std::filesystem::path& path);
    /// Opens `autosave` as unsaved work on the file `origin`, which may be empty.
    void recover(const std::filesystem::path& autosave, const std::filesystem::path& origin,
                 std::function<void()> onSuccess);
    void save(const std::filesystem::path& path, const Viewpoint& viewpoint, std::function<void()> onSuccess = {});

    static std::string nameOf(const std::filesystem::path& path);

Q_SIGNALS:
    /// It is another document. The workspace's `changed` follows.
    void replaced(const std::optional<pinion::Viewpoint>& viewpoint);
    /// It was opened from `path`, or saved there.
    void filed();

private:
    /// `make` fills an empty draft. `adopt` runs if that succeeds.
    void replace(std::string name, std::function<std::optional<Viewpoint>(Draft&)> make, std::function<void()> adopt);
    void keepIn(const std::filesystem::path& path);

    Workspace& workspace_;
    std::filesystem::path path_;
    std::string name_ = nameOf({});
    std::optional<Document> kept_ = Document();  ///< What could be lost without harm.
};

}  // namespace pinion
