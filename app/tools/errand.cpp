#include "app/tools/errand.h"

namespace pinion {

void Errand::start(Work work, Failure onFailure) {
    cancel();
    waiting_ = std::move(work);
    onFailure_ = std::move(onFailure);
    if (!running_) {
        startWaiting();
    }
}

void Errand::cancel() {
    waiting_ = {};
    thread_.request_stop();
}

void Errand::startWaiting() {
    running_ = true;
    thread_ = std::jthread([this, work = std::exchange(waiting_, {}), fail = onFailure_](const std::stop_token& stop) {
        Delivery delivery;
        try {
            delivery = work({.stop = stop});
        } catch (const std::exception& error) {
            delivery = fail ? Delivery(std::bind_front(fail, QString(error.what()))) : Delivery();
        }
        const auto finish = [this, stop, delivery] {
            running_ = false;
            if (waiting_) {
                startWaiting();
            } else if (delivery && !stop.stop_requested()) {
                delivery();
            }
        };
        QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
    });
}

}  // namespace pinion
