#pragma once

#include <QString>

#include "modeler/core/error.h"

namespace pinion::test {

/// The message of the Error that `work` throws, for comparing.
template <class Work>
QString failureOf(Work work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return "Nothing failed.";
}

}  // namespace pinion::test
