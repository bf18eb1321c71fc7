#include "app/ui/files/clipboard.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <future>

#include "app/commands/clipboard_commands.h"
#include "app/commands/command_registry.h"
#include "app/commands/file_commands.h"
#include "app/document/storage/document_format.h"
#include "app/document/workspace.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/files/file_dialogs.h"

namespace pinion {
namespace {

/// Copying takes no time: this process pastes the nodes themselves, and a thread prepares the bytes for others.
class CopiedParts : public QMimeData {
public:
    explicit CopiedParts(Document parts)
        : parts_(std::move(parts)), bytes_(std::async(std::launch::async, &CopiedParts::encode, this)) {}
    ~CopiedParts() override { stop_.request_stop(); }

    const Document& parts() const { return parts_; }
    QStringList formats() const override { return {partsMimeType}; }

protected:
    QVariant retrieveData(const QString& mimeType, QMetaType /*type*/) const override {
        return mimeType == partsMimeType ? QVariant(bytes_.get()) : QVariant();
    }

private:
    /// Whoever pastes an empty result reports it.
    QByteArray encode() const {
        try {
            return QByteArray::fromStdString(encodeDocument({parts_}, {stop_.get_token()}));
        } catch (const std::exception&) {
            return {};
        }
    }

    Document parts_;
    std::stop_source stop_;
    std::shared_future<QByteArray> bytes_;  ///< Last, since its thread uses the others until it goes.
};

/// Returns what was copied, in words.
std::string copySelection(const Workspace& workspace) {
    auto* copied = new CopiedParts(excerptOf(workspace.document(), workspace.selection()));
    const std::vector<NodePtr>& roots = copied->parts().roots();
    std::string words = roots.size() == 1 ? roots.front()->name : fmt::format("{} parts", roots.size());
    QGuiApplication::clipboard()->setMimeData(copied);
    return words;
}

Obstacle unlessPastable() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    const bool holdsParts = data != nullptr && (data->hasFormat(partsMimeType) || !localFilesIn(*data).empty());
    return holdsParts ? Obstacle() : refusal("There is nothing to paste. Copy a part first.");
}

Command pasteCommand(const QMimeData& data) {
    if (const auto* own = dynamic_cast<const CopiedParts*>(&data)) {
        return pasteParts([parts = own->parts()](const Context&) { return parts; });
    }
    if (!data.hasFormat(partsMimeType)) {
        return importFiles(localFilesIn(data));
    }
    return pasteParts([bytes = data.data(partsMimeType)](const Context& context) {
        try {
            return decodeDocument(std::string_view(bytes.data(), bytes.size()), context).document;
        } catch (const Error& error) {
            throw Error("The clipboard cannot be pasted. {}", error.what());
        }
    });
}

}  // namespace

void addClipboardActions(Shell& shell) {
    Actions& actions = shell.actions();
    Workspace& workspace = shell.workspace();
    const auto unlessDeletable = [&workspace] { return obstacleOf(commandNamed("delete"), workspace.snapshot()); };
    const auto cut = [&workspace] {
        copySelection(workspace);
        Command removal = commandFor(commandNamed("delete"), workspace.snapshot());
        removal.title = "Cut to Clipboard";
        workspace.submit(std::move(removal));
    };
    const auto copy = [&shell, &workspace] {
        shell.report({{Severity::Note, fmt::format("Copied {}.", copySelection(workspace))}});
    };
    const auto paste = [&workspace] {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData()) {
            workspace.submit(pasteCommand(*data));
        }
    };
    actions.add({{"cutToClipboard", "Cut to Clipboard", "Edit", 1, "Copies the selected parts, and removes them.", "",
                  "Ctrl+X"},
                 cut,
                 unlessDeletable});
    actions.add({{"copy",
                  "Copy",
                  "Edit",
                  1,
                  "Copies the selected parts, for this window or another.",
                  "clipboard",
                  "Ctrl+C",
                  {ElementKind::Body}},
                 copy,
                 unlessDeletable});
    actions.add({{"paste", "Paste", "Edit", 1, "Adds the parts or the files that were copied.", "clipboard", "Ctrl+V"},
                 paste,
                 unlessPastable});
}

}  // namespace pinion
