#include "app/document/storage/document_file.h"

namespace pinion {
namespace {

std::function<std::optional<Viewpoint>(Draft&)> readerOf(const std::filesystem::path& path) {
    return [path](Draft& draft) {
        SavedDocument saved = readDocument(path, draft.context);
        draft.document = std::move(saved.document);
        return saved.viewpoint;
    };
}

}  // namespace

std::string DocumentFile::nameOf(const std::filesystem::path& path) {
    return path.empty() ? "Untitled" : path.stem().string();
}

void DocumentFile::start(Command command) {
    const auto make = [apply = std::move(command.apply)](Draft& draft) {
        apply(draft);
        return std::nullopt;
    };
    replace(std::move(command.title), make, [finished = std::move(command.finished)] {
        if (finished) {
            finished(true);
        }
    });
}

void DocumentFile::open(const std::filesystem::path& path) {
    replace(nameOf(path), readerOf(path), [this, path] { keepIn(path); });
}

void DocumentFile::recover(const std::filesystem::path& autosave, const std::filesystem::path& origin,
                           std::function<void()> onSuccess) {
    replace(nameOf(origin), readerOf(autosave), [this, origin, onSuccess = std::move(onSuccess)] {
        path_ = origin;
        kept_.reset();
        onSuccess();
    });
}

void DocumentFile::save(const std::filesystem::path& path, const Viewpoint& viewpoint,
                        std::function<void()> onSuccess) {
    const auto write = [path, viewpoint](Draft& draft) {
        writeDocument({draft.document, viewpoint}, path, draft.context);
        draft.messages.push_back({Severity::Note, fmt::format("Saved {}.", path.filename().string())});
    };
    const auto finished = [this, path, onSuccess = std::move(onSuccess)](bool succeeded) {
        if (succeeded) {
            keepIn(path);
        }
        if (succeeded && onSuccess) {
            onSuccess();
        }
    };
    workspace_.submit({.title = "Save", .apply = write, .finished = finished, .kind = CommandKind::WriteFile});
}

void DocumentFile::replace(std::string name, std::function<std::optional<Viewpoint>(Draft&)> make,
                           std::function<void()> adopt) {
    const auto viewpoint = std::make_shared<std::optional<Viewpoint>>();
    const auto apply = [viewpoint, make = std::move(make)](Draft& draft) {
        static_cast<Snapshot&>(draft) = {};
        draft.startsHistory = true;
        *viewpoint = make(draft);
    };
    const auto finished = [this, viewpoint, name = std::move(name), adopt = std::move(adopt)](bool succeeded) {
        if (succeeded) {
            path_.clear();
            name_ = name;
            kept_ = workspace_.document();
            Q_EMIT replaced(*viewpoint);
            adopt();
        }
    };
    workspace_.submit({.title = "Open", .apply = apply, .finished = finished, .kind = CommandKind::Open});
}

void DocumentFile::keepIn(const std::filesystem::path& path) {
    std::error_code unknown;
    const std::filesystem::path whole = std::filesystem::absolute(path, unknown);
    path_ = unknown ? path : whole;
    name_ = nameOf(path);
    kept_ = workspace_.document();
    Q_EMIT filed();
}

}  // namespace pinion
