#include "app/ui/files/files.h"

#include <QDropEvent>
#include <QTimer>

#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/dispatcher.h"
#include "app/commands/file_commands.h"
#include "app/document/storage/designs.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/files/settings.h"
#include "modeler/formats/files.h"
#include "render/png/png.h"
#include "render/viewport/viewport.h"

namespace pinion {
namespace {

bool isOneDocument(const Paths& paths) {
    return paths.size() == 1 && isDocumentPath(paths.front());
}

void writePicture(Shell& shell, const std::filesystem::path& path) {
    constexpr double magnification = 2;
    try {
        const QImage picture = shell.viewport().picture(magnification);
        writeFile(path, pngOf(picture));
        shell.report({{Severity::Note, fmt::format("Exported this view to {}, {} × {} pixels.",
                                                   path.filename().string(), picture.width(), picture.height())}});
    } catch (const Error& error) {
        shell.refuse(error.what());
    }
}

/// The file is read in the background, and the command then keeps its outline.
void putDrawingOnFace(Shell& shell, const std::filesystem::path& path) {
    const auto arguments = std::make_shared<Arguments>();
    shell.workspace().submit({.title = "Read Drawing",
                              .apply = [arguments, path](Draft& draft) { *arguments = artworkIn(path, draft.context); },
                              .finished =
                                  [arguments, &shell](bool succeeded) {
                                      if (succeeded) {
                                          shell.dispatcher().run(commandNamed("artworkOnFace"), *arguments);
                                      }
                                  }});
}

/// An only part need not be selected.
Obstacle unlessPlainWhatToExport(const Workspace& workspace) {
    const std::size_t visible = workspace.document().visibleParts().size();
    if (!workspace.selection().empty() || visible == 1) {
        return {};
    }
    if (visible == 0) {
        return refusal("There is no visible part to export.");
    }
    return refusal("Select the parts to export, or press Ctrl+Shift+E to export everything.");
}

using MeshExport = std::function<void(const std::filesystem::path&, const SaveOptions&)>;

/// Each format, and then those that can also be text.
std::vector<FileKind> kindsToExport(const MeshExport& write) {
    std::vector<FileKind> kinds = meshKinds();
    for (const Index k : indicesOf(formats())) {
        if (std::ranges::count(formats()[k].encodings.subspan(1), Encoding::Text) > 0) {
            kinds.push_back({Files::tr("%1 as text").arg(kinds[k].name), kinds[k].extension,
                             [write](const std::filesystem::path& path) { write(path, {Encoding::Text}); }});
        }
    }
    return kinds;
}

}  // namespace

Files::Files(Shell& shell) : QObject(&shell.features()), shell_(shell), file_(shell.workspace()) {
    if (const Paths recent = recentFiles(); !recent.empty()) {
        folder_ = recent.front().parent_path();
    }
    connect(&shell.workspace(), &Workspace::changed, this, &Files::showTitle);
    connect(&file_, &DocumentFile::replaced, this, &Files::showFrom);
    connect(&file_, &DocumentFile::filed, this, [this] { addRecentFile(file_.path()); });
    shell.widget().setAcceptDrops(true);
    shell.widget().installEventFilter(this);
    addDocumentActions();
    addExchangeActions();
    shell.actions().setRun("artwork", [this] {
        askForFileToRead(shell_.widget(), tr("Choose a Drawing"), folder_, drawingKind(),
                         [this](const std::filesystem::path& path) { import({path}); });
    });
    shell.actions().setRun("artworkOnFace", [this] {
        askForFileToRead(shell_.widget(), tr("Choose a Drawing"), folder_, drawingKind(),
                         std::bind_front(putDrawingOnFace, std::ref(shell_)));
    });
    showTitle();
}

void Files::addDocumentActions() {
    Actions& actions = shell_.actions();
    actions.add({{"new", "New", "File", 0, "Starts an empty document.", "clear", "Ctrl+N"},
                 [this] { start({DocumentFile::nameOf({}), [](Draft&) {}}); }});
    actions.add({{"open", "Open…", "File", 0, "Opens a document or a mesh.", "load", "Ctrl+O"}, [this] {
                     askForFilesToRead(shell_.widget(), tr("Open"), folder_, std::bind_front(&Files::open, this));
                 }});
    actions.addSource([this] { return recentActions(); });
    actions.add({{"save", "Save", "File", 1, "Keeps everything, still editable, in a Pinion document.", "", "Ctrl+S"},
                 [this] { save(); }});
    actions.add({{"saveAs", "Save As…", "File", 1, "Saves the document under another name.", "", "Ctrl+Shift+S"},
                 [this] { saveAs(); }});
    actions.add({{"quit", "Quit", "File", 9, "", "exit close", "Ctrl+Q"}, [this] { shell_.widget().close(); }});
}

void Files::addExchangeActions() {
    Actions& actions = shell_.actions();
    const Workspace& workspace = shell_.workspace();
    const std::string formatWords = meshFormatNames().toStdString();
    const auto unlessAnyVisible = [&workspace] {
        return workspace.document().visibleParts().empty() ? refusal("There is no visible part to export.")
                                                           : Obstacle();
    };
    actions.add(
        {{"import", "Import…", "File", 2, "Adds meshes, or another document's parts.", formatWords, "Ctrl+I"},
         [this] { askForFilesToRead(shell_.widget(), tr("Import"), folder_, std::bind_front(&Files::import, this)); }});
    actions.add({{"exportSelection", "Export Selection…", "File", 2, "Writes the selected parts to one mesh file.",
                  formatWords, "Ctrl+E"},
                 [this, &workspace] {
                     askToExport(workspace.selection().empty() ? idsOf(workspace.document().visibleParts())
                                                               : workspace.selection());
                 },
                 [&workspace] { return unlessPlainWhatToExport(workspace); }});
    actions.add({{"exportAll", "Export Everything…", "File", 2, "Writes all visible parts to one mesh file.",
                  formatWords, "Ctrl+Shift+E"},
                 [this] { askToExport({}); },
                 unlessAnyVisible});
    actions.add({{"exportEach", "Export Each Part…", "File", 2,
                  "Writes a mesh file for each visible part, or for each of several that are selected.",
                  "separately body " + formatWords},
                 [this] { askToExportEachPart(); },
                 unlessAnyVisible});
    actions.add({{"exportPicture", "Export Picture…", "File", 3, "Writes this view as PNG.", "screenshot image render"},
                 [this] {
                     askToWrite(tr("Export Picture"), file_.name(), {{tr("PNG picture"), ".png"}},
                                std::bind_front(writePicture, std::ref(shell_)));
                 }});
    actions.add({{"exportDrawing", "Export Drawing…", "File", 3, "Writes this view's visible edges as SVG.",
                  "OCCULT hidden line SVG"},
                 [this] { askToExportDrawing(false); },
                 unlessAnyVisible});
    actions.add({{"exportDashedDrawing", "Export Drawing with Hidden Edges…", "File", 3,
                  "Writes this view as SVG, with hidden edges dashed.", "OCCULT dashed line SVG"},
                 [this] { askToExportDrawing(true); },
                 unlessAnyVisible});
}

std::vector<ActionSpec> Files::recentActions() {
    const std::string menu = "File/Open Recent";
    const Paths recent = recentFiles();
    std::vector<ActionSpec> specs;
    for (const std::filesystem::path& path : recent) {
        const auto isNamesake = [&](const std::filesystem::path& other) { return other.filename() == path.filename(); };
        const std::filesystem::path title = std::ranges::count_if(recent, isNamesake) > 1 ? path : path.filename();
        specs.push_back({{fmt::format("recent{}", specs.size() + 1), title.string(), menu, 0, path.string(), "recent"},
                         [this, path] { open({path}); }});
    }
    if (!specs.empty()) {
        specs.push_back({{"clearRecent", "Clear Recent Files", menu, 1}, clearRecentFiles});
    }
    return specs;
}

void Files::open(const Paths& paths) {
    if (paths.empty()) {
        return;
    }
    folder_ = paths.front().parent_path();
    if (isOneDocument(paths)) {
        unlessUnsaved([this, path = paths.front()] { file_.open(path); });
        return;
    }
    Command command = importFiles(paths);
    command.title = DocumentFile::nameOf(paths.size() == 1 ? paths.front() : "");
    command.finished = [paths](bool) { std::ranges::for_each(paths, addRecentFile); };
    start(std::move(command));
}

void Files::import(const Paths& paths) {
    folder_ = paths.front().parent_path();
    shell_.workspace().submit(importFiles(paths));
}

void Files::start(Command command) {
    unlessUnsaved([this, command = std::move(command)] { file_.start(command); });
}

void Files::unlessUnsaved(std::function<void()> proceed) {
    constexpr int patience = 25;
    shell_.viewport().setFocus();  // A number that is still being typed counts: losing the focus commits it.
    askOnceSettled(
        [this, proceed = std::move(proceed)] {
            shell_.workspace().cancel();
            proceed();
        },
        patience);
}

// An edit that is about to finish is work too, and a save that is under way may make the question needless.
void Files::askOnceSettled(std::function<void()> proceed, int patience) {
    constexpr std::chrono::milliseconds pause{20};
    if (shell_.workspace().busy() && (patience > 0 || shell_.workspace().isWritingFile())) {
        QTimer::singleShot(pause, this,
                           [this, proceed = std::move(proceed), patience] { askOnceSettled(proceed, patience - 1); });
    } else if (file_.isModified()) {
        // Whatever is edited while it is being saved is asked about in its turn.
        const auto saveFirst = [this, proceed] { save([this, proceed] { unlessUnsaved(proceed); }); };
        askAboutUnsavedWork(shell_.widget(), file_.name(), saveFirst, proceed);
    } else {
        proceed();
    }
}

void Files::save(std::function<void()> onSaved) {
    if (file_.path().empty()) {
        saveAs(std::move(onSaved));
    } else {
        file_.save(file_.path(), shell_.viewport().camera().viewpoint(), std::move(onSaved));
    }
}

void Files::saveAs(std::function<void()> onSaved) {
    if (!file_.path().empty()) {
        folder_ = file_.path().parent_path();
    }
    askToWrite(tr("Save As"), nameToOffer(), {documentKind()},
               [this, onSaved = std::move(onSaved)](const std::filesystem::path& path) {
                   file_.save(path, shell_.viewport().camera().viewpoint(), onSaved);
               });
}

/// A document without a name borrows that of its only part, if the user has named that.
std::string Files::nameToOffer() const {
    const std::vector<NodePtr>& roots = shell_.workspace().document().roots();
    const bool borrows = file_.name() == DocumentFile::nameOf({}) && roots.size() == 1 && hasOwnName(*roots.front());
    return borrows ? roots.front()->name : file_.name();
}

void Files::askToExport(const Selection& selection) {
    const std::vector<NodePtr> items = shell_.workspace().document().itemsOf(selection);
    const MeshExport write = [this, selection](const std::filesystem::path& path, const SaveOptions& options) {
        folder_ = path.parent_path();
        shell_.workspace().submit(exportFile(selection, path, options));
    };
    askToWrite(selection.empty() ? tr("Export Everything") : tr("Export Selection"),
               items.size() == 1 ? items.front()->name : file_.name(), kindsToExport(write),
               [write](const std::filesystem::path& path) { write(path, {}); });
}

void Files::askToExportEachPart() {
    // Most commands leave one part selected, which says nothing of what is wanted here.
    const Selection& chosen = shell_.workspace().selection();
    const Selection selection = shell_.workspace().document().partsOf(chosen).size() > 1 ? chosen : Selection();
    const MeshExport write = [this, selection](const std::filesystem::path& path, const SaveOptions& options) {
        folder_ = path.parent_path();
        askAboutReplacing(shell_.widget(), filesForEachPart(shell_.workspace().document(), selection, path),
                          [=, this] { shell_.workspace().submit(exportEachPart(selection, path, options)); });
    };
    askToWrite(tr("Export Each Part: its name is added to the file's"), file_.name(), kindsToExport(write),
               [write](const std::filesystem::path& path) { write(path, {}); });
}

void Files::askToExportDrawing(bool hiddenEdges) {
    askToWrite(tr("Export Drawing"), file_.name(), {drawingKind()},
               [this, hiddenEdges](const std::filesystem::path& path) {
                   shell_.workspace().submit(exportDrawing(shell_.viewport().camera(), hiddenEdges, path));
               });
}

void Files::askToWrite(const QString& title, std::string name, const std::vector<FileKind>& kinds,
                       std::function<void(const std::filesystem::path&)> onChosen) {
    std::ranges::replace(name, '/', '-');
    askForFileToWrite(shell_.widget(), title, folder_ / (name + kinds.front().extension.toStdString()), kinds,
                      [this, onChosen = std::move(onChosen)](const std::filesystem::path& path) {
                          folder_ = path.parent_path();
                          onChosen(path);
                      });
}

// It waits until the new document is in the scene, and the window has moved the camera as it sees fit.
void Files::showFrom(const std::optional<Viewpoint>& viewpoint) {
    const auto show = [&viewport = shell_.viewport(), viewpoint] {
        if (viewpoint) {
            viewport.setViewpoint(*viewpoint);
        } else if (viewport.scene().bounds().empty()) {
            viewport.setViewpoint({.orthographic = viewport.camera().viewpoint().orthographic});
        } else {
            viewport.frame(viewport.scene().bounds());
        }
    };
    connect(&shell_.workspace(), &Workspace::changed, this, show, Qt::SingleShotConnection);
}

void Files::showTitle() {
    // Qt puts the mark where "[*]" stands, and reads two of those as the text itself.
    const QString name = QString::fromStdString(file_.name()).replace("[*]", "[*][*]");
    shell_.widget().setWindowTitle(name + "[*] – Pinion");
    shell_.widget().setWindowModified(file_.isModified());
}

bool Files::mayClose() {
    shell_.viewport().setFocus();
    if (leaving_ || !(shell_.workspace().busy() || file_.isModified())) {
        Q_EMIT closing();
        return true;
    }
    unlessUnsaved([this] {
        leaving_ = true;
        QTimer::singleShot(0, &shell_.widget(), &QWidget::close);
    });
    return false;
}

bool Files::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Close) {
        event->setAccepted(mayClose());
        return !event->isAccepted();
    }
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto& drop = dynamic_cast<QDropEvent&>(*event);
    const Paths paths = localFilesIn(*drop.mimeData());
    if (paths.empty()) {
        return false;
    }
    if (event->type() == QEvent::Drop) {
        isOneDocument(paths) ? open(paths) : import(paths);
    }
    drop.setDropAction(Qt::CopyAction);
    drop.accept();
    return true;
}

}  // namespace pinion
