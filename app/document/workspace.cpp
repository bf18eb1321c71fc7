#include "app/document/workspace.h"

#include <algorithm>
#include <ranges>

#include "app/document/node_fault.h"
#include "app/operations/environment.h"

namespace pinion {

bool Workspace::isWritingFile() const {
    return std::ranges::any_of(requests_, [](const Request& request) {
        return request.command.kind == CommandKind::WriteFile && !request.stop.stop_requested();
    });
}

Document Workspace::expectedDocument() const {
    Document expected = document();
    for (const Request& request : requests_) {
        if (request.command.preview && !request.stop.stop_requested()) {
            try {
                request.command.preview(expected);
            } catch (const Error&) {
                return document();  // The command will fail too, and say why.
            }
        }
    }
    return expected;
}

void Workspace::select(Selection selection) {
    Snapshot selected = snapshot();
    selected.select(std::move(selection));
    changeSelection(std::move(selected));
}

void Workspace::selectElements(ElementSelection elements) {
    Snapshot selected = snapshot();
    selected.selectElements(std::move(elements));
    changeSelection(std::move(selected));
}

void Workspace::changeSelection(Snapshot selected) {
    if (!selected.hasSelectionOf(snapshot())) {
        history_.present() = std::move(selected);
        presentSelection();
        Q_EMIT changed();
    }
}

void Workspace::submit(Command command) {
    // Were each move of a drag to cancel the one before, no result would ever be seen. So quick work may finish.
    constexpr std::chrono::milliseconds patience{500};
    const bool runsLong = std::chrono::steady_clock::now() - worker_.started > patience;
    for (const Request& request : requests_) {
        const bool sameSubject = !command.subject.empty() && request.command.subject == command.subject;
        const bool sameGesture = command.gesture != 0 && request.command.gesture == command.gesture;
        if (sameSubject || (sameGesture && (runsLong || &request != &requests_.front()))) {
            request.stop.request_stop();
        }
    }
    enqueue({.command = std::move(command)});
}

void Workspace::abandon(Gesture gesture) {
    for (const Request& request : requests_) {
        if (gesture != 0 && request.command.gesture == gesture) {
            request.stop.request_stop();
        }
    }
    if (history_.endsWith(gesture)) {
        submit({.title = {}, .apply = [](Draft&) {}, .gesture = gesture});
    }
}

void Workspace::undo() {
    const auto unfinished = std::ranges::find_if(std::views::reverse(requests_), [](const Request& request) {
        return request.command.apply && request.command.kind != CommandKind::WriteFile &&
               !request.stop.stop_requested();
    });
    if (unfinished == requests_.rend()) {
        travel(-1);
    } else {
        unfinished->stop.request_stop();
        abandon(unfinished->command.gesture);
    }
}

void Workspace::travel(int offset) {
    enqueue({.travel = offset});
}

void Workspace::cancel() {
    Gesture halfDone = 0;
    for (const Request& request : requests_) {
        request.stop.request_stop();
        halfDone = history_.endsWith(request.command.gesture) ? request.command.gesture : halfDone;
    }
    abandon(halfDone);
}

void Workspace::presentSelection() {
    const auto lacksOne = [this](NodeId id) { return !presentations_.contains(id) && document().isOperand(id); };
    if (!busy() && std::ranges::any_of(selection(), lacksOne)) {
        enqueue({});
    }
}

void Workspace::enqueue(Request request) {
    requests_.push_back(std::move(request));
    if (requests_.size() == 1) {
        startNext();
    }
    Q_EMIT changed();
}

int Workspace::offsetOf(const Request& request) const {
    return history_.endsWith(request.command.gesture) ? -1 : request.travel;
}

void Workspace::startNext() {
    while (busy() && (requests_.front().stop.stop_requested() || !history_.reaches(requests_.front().travel))) {
        noteDropped(requests_.front());
        requests_.pop_front();
    }
    if (!busy()) {
        return;
    }
    const Request& request = requests_.front();
    worker_.stop = request.stop;
    worker_.started = std::chrono::steady_clock::now();
    worker_.thread = std::jthread([this, request, start = history_.at(offsetOf(request))] {
        QMetaObject::invokeMethod(
            this, [this, outcome = perform(request, start)]() mutable { finish(std::move(outcome)); },
            Qt::QueuedConnection);
    });
}

void Workspace::noteDropped(const Request& request) {
    if (request.command.kind == CommandKind::WriteFile) {
        unreadFailures_.push_back({Severity::Failure, request.command.title + " was cancelled: no file was written."});
    }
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
    Draft draft{start, evaluator, context};
    try {
        if (request.command.apply) {
            request.command.apply(draft);
        }
        outcome.presentations = evaluator.present(draft.document, draft.selection);
        outcome.messages.insert(outcome.messages.end(), draft.messages.begin(), draft.messages.end());
        outcome.selects = draft.selects;
        outcome.startsHistory = draft.startsHistory;
        outcome.result = std::move(static_cast<Snapshot&>(draft));
    } catch (const Cancelled&) {
        outcome.messages.clear();
    } catch (const std::bad_alloc&) {
        outcome.messages = {{Severity::Failure, "There is not enough memory for that."}};
    } catch (const NodeFault& fault) {
        outcome.messages = {{Severity::Failure, fault.what(), {}, fault.placesInWorld(draft.document)}};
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
    const bool dropped = request.stop.stop_requested() && (!outcome.result || outcome.result->document != document());
    const bool adopted = !dropped && outcome.result;
    if (!dropped && outcome.result) {
        adopt(request, std::move(*outcome.result), outcome);
    } else if (dropped) {
        noteDropped(request);
    }
    startNext();
    if (!dropped && request.command.finished) {
        request.command.finished(adopted);
    }
    const bool asked = request.command.apply || request.travel != 0;
    if (adopted || asked) {
        presentSelection();
    }
    Q_EMIT changed();
    if (!dropped && (asked || !outcome.messages.empty())) {
        report(outcome.messages);
    } else if (!busy() && !unreadFailures_.empty()) {
        report({});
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

void Workspace::adopt(const Request& request, Snapshot result, Outcome& outcome) {
    if (request.travel != 0) {
        history_.move(request.travel);
    } else if (outcome.startsHistory) {
        history_ = {};
        history_.present() = std::move(result);
        // What is still waiting was meant for the old document.
        for (const Request& waiting : requests_) {
            if (waiting.command.kind != CommandKind::Open) {
                waiting.stop.request_stop();
            }
        }
    } else {
        if (history_.endsWith(request.command.gesture)) {
            history_.pop();
        }
        if (!outcome.selects) {
            result.selectAsIn(snapshot());
        }
        if (result.document != document()) {
            history_.push(request.command.title, std::move(result), request.command.gesture);
        } else {
            history_.present().selectAsIn(result);
        }
    }
    presentations_ = std::move(outcome.presentations);
    if (outcome.startsHistory) {
        Q_EMIT opened();
    }
}

}  // namespace pinion
