#include "modeler/topology/euler_log.h"

namespace pinion {
namespace {

/// The log belongs to the thread, so that no routine between the asker and the operators has to pass it on.
thread_local std::vector<EulerStep>* threadLog = nullptr;

class LogScope {
public:
    explicit LogScope(std::vector<EulerStep>& log) : outer_(std::exchange(threadLog, &log)) {}
    LogScope(const LogScope&) = delete;
    LogScope& operator=(const LogScope&) = delete;
    ~LogScope() { threadLog = outer_; }

private:
    std::vector<EulerStep>* outer_;
};

}  // namespace

EulerStep EulerStep::leadingTo(const Body& after, std::string_view name, std::function<void(Body&)> redo) {
    return {name, std::move(redo), after.vertexCount(), after.edgeCount(), after.faceCount(), after.ringCount()};
}

std::vector<EulerStep> eulerStepsOf(const std::function<void()>& work) {
    std::vector<EulerStep> steps;
    const LogScope scope(steps);
    work();
    return steps;
}

std::vector<EulerStep>* openEulerLog() {
    return threadLog;
}

}  // namespace pinion
