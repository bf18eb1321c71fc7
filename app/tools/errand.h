#pragma once

#include <QObject>
#include <functional>
#include <thread>

#include "modeler/core/context.h"

namespace pinion {

/// Works out something to show, such as a preview, on a thread of its own. Only the newest request counts.
class Errand : public QObject {
public:
    /// Runs on the interface's thread.
    using Delivery = std::function<void()>;
    using Work = std::function<Delivery(const Context&)>;
    using Failure = std::function<void(const QString& reason)>;

    /// Takes the place of any earlier work, which then delivers nothing.
    void start(Work work, Failure onFailure = {});
    void cancel();
    bool busy() const { return running_; }

private:
    void startWaiting();

    Work waiting_;
    Failure onFailure_;
    bool running_ = false;
    std::jthread thread_;
};

}  // namespace pinion
