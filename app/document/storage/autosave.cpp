#include "app/document/storage/autosave.h"

#include <QElapsedTimer>

namespace pinion {

Autosave::Autosave(DocumentFile& file, std::filesystem::path folder, std::function<Viewpoint()> viewpoint)
    : file_(file), folder_(std::move(folder)), viewpoint_(std::move(viewpoint)) {
    timer_.setSingleShot(true);
    timer_.setInterval(delay_);
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    connect(&file.workspace(), &Workspace::changed, this, &Autosave::follow);
}

void Autosave::setDelay(std::chrono::milliseconds delay) {
    delay_ = delay;
    timer_.setInterval(delay);
}

void Autosave::adopt(std::unique_ptr<RecoverySlot> slot) {
    discard();
    slot_ = std::move(slot);
    written_ = file_.workspace().document();
}

void Autosave::stop() {
    stopped_ = true;
    discard();
}

void Autosave::discard() {
    timer_.stop();
    writer_ = {};
    written_.reset();
    if (slot_) {
        slot_->clear();
        slot_.reset();
    }
}

// A running timer is left to run, so that work is saved even if the edits never pause.
void Autosave::follow() {
    if (stopped_ || !file_.isModified()) {
        discard();
    } else if (!writing_ && !timer_.isActive() && written_ != file_.workspace().document()) {
        timer_.start();
    }
}

void Autosave::write() {
    writing_ = true;
    written_ = file_.workspace().document();
    writer_ = std::jthread([this, saved = SavedDocument{file_.workspace().document(), viewpoint_()},
                            origin = file_.path()](const std::stop_token& stop) {
        QElapsedTimer clock;
        clock.start();
        QString failure;
        try {
            if (!slot_) {
                slot_ = RecoverySlot::create(folder_);
            }
            slot_->write(saved, origin, {stop});
        } catch (const std::exception& error) {
            failure = stop.stop_requested() ? "" : error.what();
        }
        const std::chrono::milliseconds took(clock.elapsed());
        QMetaObject::invokeMethod(this, [this, failure, took] { finish(failure, took); }, Qt::QueuedConnection);
    });
}

void Autosave::finish(const QString& failure, std::chrono::milliseconds took) {
    constexpr int restPerWork = 10;  // A large document must not keep a core busy.
    writing_ = false;
    if (!failure.isEmpty()) {
        written_.reset();
    }
    timer_.setInterval(std::max(delay_, restPerWork * took));
    if (!std::exchange(failing_, !failure.isEmpty()) && failing_) {
        Q_EMIT failed(failure);
    }
    follow();
}

}  // namespace pinion
