#pragma once

#include <QObject>
#include <deque>
#include <thread>

#include "app/document/command.h"

namespace pinion {

/// The open document with its selection, history and results. Requests run one at a time on another thread, and take
/// effect here only once their results are ready, so the document is always one that evaluates.
class Workspace : public QObject {
    Q_OBJECT

public:
    const Snapshot& snapshot() const { return history_.present(); }
    const Document& document() const { return snapshot().document; }
    const Selection& selection() const { return snapshot().selection; }
    const ElementSelection& elements() const { return snapshot().elements; }
    const History& history() const { return history_; }
    /// Every part has one. A selected operand's may come a moment after it is selected.
    const Presentations& presentations() const { return presentations_; }
    bool busy() const { return !requests_.empty(); }
    bool isWritingFile() const;
    /// The document with the previews of unfinished commands.
    Document expectedDocument() const;

    void select(Selection selection);
    void selectElements(ElementSelection elements);

    /// Queues `command`, and cancels the unfinished ones that it makes needless.
    void submit(Command command);
    Gesture newGesture() { return ++lastGesture_; }
    /// Takes back all that the gesture did, and leaves nothing to redo.
    void abandon(Gesture gesture);
    /// Takes back the newest command, even if it has not finished.
    void undo();
    void redo() { travel(1); }
    /// Undoes or redoes any number of steps.
    void travel(int offset);
    /// Drops every unfinished request, and what their gestures have done so far.
    void cancel();

Q_SIGNALS:
    /// The document, the selection, the presentations, the previews or `busy` may have changed.
    void changed();
    /// It is another document. `changed` follows.
    void opened();
    void progressed(const QString& stage, double fraction);
    /// A command, undo or redo has ended. It may have nothing to say.
    void reported(const std::vector<pinion::Message>& messages);

private:
    /// A command, a move through the history, or with neither just a call for missing presentations.
    struct Request {
        Command command{};
        int travel = 0;
        std::stop_source stop{};
    };
    struct Outcome {
        std::optional<Snapshot> result{};  ///< Unset after a failure.
        bool selects = false;              ///< Otherwise the user's selection stays, as far as it can.
        bool startsHistory = false;
        Presentations presentations{};
        std::vector<Message> messages{};
    };

    void changeSelection(Snapshot selected);
    void enqueue(Request request);
    void startNext();
    void noteDropped(const Request& request);
    /// Of the snapshot that the request starts from.
    int offsetOf(const Request& request) const;
    Context contextFor(const Request& request, std::vector<Message>& warnings);
    Outcome perform(const Request& request, const Snapshot& start);
    void finish(Outcome outcome);
    void adopt(const Request& request, Snapshot result, Outcome& outcome);
    void report(const std::vector<Message>& messages);
    void presentSelection();

    /// Stops the work and waits for it. It comes last, so that it goes before all that the work uses.
    struct Worker {
        Worker() = default;
        Worker(const Worker&) = delete;
        Worker& operator=(const Worker&) = delete;
        ~Worker() { stop.request_stop(); }

        std::stop_source stop;
        std::chrono::steady_clock::time_point started;
        std::jthread thread;
    };

    History history_;
    Presentations presentations_;
    std::vector<Message> unreadFailures_;  ///< The next report follows too soon, and so repeats them.
    std::deque<Request> requests_;         ///< The first is running.
    Gesture lastGesture_ = 0;
    ResultCache cache_;  ///< Only the worker touches it.
    Worker worker_;
};

}  // namespace pinion
