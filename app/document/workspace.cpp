#include "app/document/workspace.h"

#include <algorithm>
#include <ranges>

#include "app/operations/environment.h"

namespace pinion {

bool Workspace::hasUnexportedWork() const {
    return !std::ranges::all_of(document().parts(), [this](const NodePtr& part) { return filed_.contains(part); });
}

void Workspace::select(Selection selection) {
    std::erase_if(selection, [this](NodeId id) { return !document().contains(id); });
    if (selection != this->selection()) {
        history_.present().selection = std::move(selection);
        presentSelection();
        Q_EMIT changed();
    }
}

void Workspace::submit(Command command) {
    for (const Request& request : requests_) {
        if (!command.subject.empty() && request.command.subject == command.subject) {
            request.stop.request_stop();
        }
    }
    enqueue({.command = std::move(command)});
}

void Workspace::undo() {
    const auto unfinished = std::ranges::find_if(std::views::reverse(requests_), [](const Request& request) {
        return request.command.apply && !request.stop.stop_requested();
    });
    if (unfinished != requests_.rend()) {
        unfinished->stop.request_stop();
    } else {
        enqueue({.travel = -1});
    }
}

void Workspace::redo() {
    enqueue({.travel = 1});
}

void Workspace::cancel() {
    for (const Request& request : requests_) {
        request.stop.request_stop();
    }
}

void Workspace::presentSelection() {
    if (!busy() && !std::ranges::all_of(selection(), [this](NodeId id) { return presentations_.contains(id); })) {
        enqueue({});
    }
}

void Workspace::enqueue(Request request) {
    requests_.push_back(std::move(request));
    if (requests_.size() == 1) {
        startNext();
        Q_EMIT changed();
    }
}

void Workspace::startNext() {
    while (busy() && (requests_.front().stop.stop_requested() || !history_.reaches(requests_.front().travel))) {
        requests_.pop_front();
    }
    if (!busy()) {
        return;
    }
    const Request& request = requests_.front();
    worker_.stop = request.stop;
    worker_.thread = std::jthread([this, request, start = history_.at(request.travel)] {
        QMetaObject::invokeMethod(
            this, [this, outcome = perform(request, start)]() mutable { finish(std::move(outcome)); },
            Qt::QueuedConnection);
    });
}

Context Workspace::contextFor(const Request& request, std::vector<Message>& warnings) {
    Context context = contextFromEnvironment();
    context.stop = request.stop.get_token();
    context.onWarning = [&warnings](const std::string& sentence) { warnings.push_back({Severity::Warning, sentence}); };
    context.onProgress = [this, due = std::chrono::steady_clock::now()](std::string_view stage,
                                                                        double fraction) mutable {
        constexpr std::chrono::milliseconds interval{50};
        if (const auto now = std::chrono::steady_clock::now(); now >= due) {
            due = now + interval;
            const QString text = QString::fromStdString(std::string(stage));
            QMetaObject::invokeMethod(
                this, [this, text, fraction] { Q_EMIT progressed(text, fraction); }, Qt::QueuedConnection);
        }
    };
    return context;
}

Workspace::Outcome Workspace::perform(const Request& request, const Snapshot& start) {
    Outcome outcome;
    const Context context = contextFor(request, outcome.messages);
    Evaluator evaluator(cache_, context);
    try {
        Draft draft{start.document, evaluator, context};
        if (request.command.apply) {
            request.command.apply(draft);
        }
        outcome.presentations = evaluator.present(draft.document, draft.selection.value_or(start.selection));
        outcome.messages.insert(outcome.messages.end(), draft.messages.begin(), draft.messages.end());
        outcome.selection = std::move(draft.selection);
        outcome.filed = std::move(draft.filed);
        outcome.document = std::move(draft.document);
    } catch (const Cancelled&) {
        outcome.messages.clear();
    } catch (const std::bad_alloc&) {
        outcome.messages = {{Severity::Failure, "There is not enough memory for that."}};
    } catch (const std::exception& error) {
        outcome.messages = {{Severity::Failure, error.what()}};
    }
    cache_.trim();
    return outcome;
}

void Workspace::finish(Outcome outcome) {
    const Request request = std::move(requests_.front());
    requests_.pop_front();
    // A stop can come too late for the work to see. What only wrote a file has then happened, and says so.
    const bool dropped = request.stop.stop_requested() && outcome.document != document();
    const bool adopted = !dropped && outcome.document;
    if (adopted) {
        adopt(request, outcome);
    }
    startNext();
    const bool asked = request.command.apply || request.travel != 0;
    if (adopted || asked) {
        presentSelection();
    }
    Q_EMIT changed();
    if (!dropped && (asked || !outcome.messages.empty())) {
        report(outcome.messages);
    }
}

void Workspace::report(const std::vector<Message>& messages) {
    std::vector<Message> all = std::exchange(unreadFailures_, {});
    all.insert(all.end(), messages.begin(), messages.end());
    if (busy()) {
        std::ranges::copy_if(all, std::back_inserter(unreadFailures_),
                             [](const Message& message) { return message.severity == Severity::Failure; });
    }
    Q_EMIT reported(all);
}

void Workspace::adopt(const Request& request, Outcome& outcome) {
    history_.move(request.travel);
    if (outcome.document && *outcome.document != document()) {
        Selection kept = outcome.selection.value_or(selection());
        std::erase_if(kept, [&](NodeId id) { return !outcome.document->contains(id); });
        history_.push(request.command.title, {*outcome.document, std::move(kept)});
    }
    filed_.insert(outcome.filed.begin(), outcome.filed.end());
    presentations_ = std::move(outcome.presentations);
}

}  // namespace pinion
