#pragma once

#include <span>
#include <string_view>

#include "tests/boolean_bench/job.h"

namespace pinion::bench {

struct Workload {
    std::string_view name;
    /// Fills a job with `size` times the usual work.
    void (*fill)(BenchJob& job, double size);
};

std::span<const Workload> workloads();

}  // namespace pinion::bench
