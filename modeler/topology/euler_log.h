#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "modeler/topology/body.h"

namespace pinion {

/// One call of an Euler operator.
struct EulerStep {
    std::string_view name;            ///< As in "MKEV".
    std::function<void(Body&)> redo;  ///< Does the same to a body that is as that one was before.
    Index vertices = 0;               ///< These are the counts afterwards.
    Index edges = 0;
    Index faces = 0;
    Index rings = 0;

    static EulerStep leadingTo(const Body& after, std::string_view name, std::function<void(Body&)> redo);
};

/// The operators that `work` calls on this thread, on whatever bodies. The wasp forms of GLUE and UNGLUE appear as the
/// two operators that each is made of.
std::vector<EulerStep> eulerStepsOf(const std::function<void()>& work);

/// Where the operators note their calls, or null outside `eulerStepsOf`.
std::vector<EulerStep>* openEulerLog();

/// An operator calls this once it has succeeded, with itself and its arguments.
template <class Operator, class... Values>
void logEulerStep(std::string_view name, const Body& after, Operator apply, const Values&... values) {
    if (std::vector<EulerStep>* log = openEulerLog()) [[unlikely]] {
        log->push_back(EulerStep::leadingTo(after, name, [=](Body& body) { apply(body, values...); }));
    }
}

}  // namespace pinion
