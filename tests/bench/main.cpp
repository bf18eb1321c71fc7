#include <QCoreApplication>
#include <algorithm>
#include <array>
#include <span>

#include "modeler/core/error.h"
#include "tests/bench/benchmarks.h"

namespace {

struct Benchmark {
    std::string_view name;
    void (*run)();
};

constexpr std::array benchmarks{
    Benchmark{"clash", pinion::bench::timeClashes}, Benchmark{"cull", pinion::bench::timeCulling},
    Benchmark{"pick", pinion::bench::timePicking},  Benchmark{"frame", pinion::bench::timeFrames},
    Benchmark{"drag", pinion::bench::timeDrags},    Benchmark{"section", pinion::bench::timeSections}};

void runNamed(std::span<const std::string_view> names) {
    for (const std::string_view name : names) {
        if (std::ranges::count(benchmarks, name, &Benchmark::name) == 0) {
            throw pinion::Error("There is no benchmark named {}. There are clash, cull, pick, frame, drag and section.",
                                name);
        }
    }
    for (const Benchmark& benchmark : benchmarks) {
        if (names.empty() || std::ranges::count(names, benchmark.name) > 0) {
            benchmark.run();
        }
    }
}

}  // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        runNamed(std::vector<std::string_view>(argv + 1, argv + argc));
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}\n", error.what());
        return 1;
    }
    return 0;
}
