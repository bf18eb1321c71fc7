#pragma once

#include "app/document/storage/document_file.h"
#include "app/ui/files/file_dialogs.h"

namespace pinion {

class Shell;
struct ActionSpec;

/// The File menu, the window's title, files that are dropped on it, and the question before work is lost.
class Files : public QObject {
    Q_OBJECT

public:
    explicit Files(Shell& shell);

    DocumentFile& document() { return file_; }

    /// One document is opened. Anything else is imported into a new one.
    void open(const Paths& paths);
    /// See `DocumentFile::start`. It asks about unsaved work first.
    void start(Command command);
    /// Runs `proceed` once the document is saved or the user has given it up, and stops what work is left.
    void unlessUnsaved(std::function<void()> proceed);
    /// Suggests `name`, in the folder that was last used.
    void askToWrite(const QString& title, std::string name, const std::vector<FileKind>& kinds,
                    std::function<void(const std::filesystem::path&)> onChosen);

Q_SIGNALS:
    /// The window is closing, and nothing in it is wanted any more.
    void closing();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addDocumentActions();
    void addExchangeActions();
    std::vector<ActionSpec> recentActions();
    void askOnceSettled(std::function<void()> proceed, int patience);
    void save(std::function<void()> onSaved = {});
    void saveAs(std::function<void()> onSaved = {});
    void import(const Paths& paths);
    std::string nameToOffer() const;
    void askToExport(const Selection& selection);
    void askToExportEachPart();
    void askToExportDrawing(bool hiddenEdges);
    void showFrom(const std::optional<Viewpoint>& viewpoint);
    void showTitle();
    bool mayClose();

    Shell& shell_;
    DocumentFile file_;
    std::filesystem::path folder_;  ///< Where dialogs start.
    bool leaving_ = false;
};

}  // namespace pinion
