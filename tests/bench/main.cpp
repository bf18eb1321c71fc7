#include <QApplication>
#include <QTemporaryDir>
#include <algorithm>
#include <array>
#include <ranges>
#include <span>

#include <fmt/format.h>

#include "app/widgets/theme.h"
#include "modeler/core/error.h"
#include "modeler/memory/allocator.h"
#include "tests/bench/benchmarks.h"

namespace {

struct Benchmark {
    std::string_view name;
    void (*run)();
};

constexpr std::array benchmarks{
    Benchmark{"clash", pinion::bench::timeClashes}, Benchmark{"cull", pinion::bench::timeCulling},
    Benchmark{"pick", pinion::bench::timePicking},  Benchmark{"frame", pinion::bench::timeFrames},
    Benchmark{"drag", pinion::bench::timeDrags},    Benchmark{"section", pinion::bench::timeSections},
    Benchmark{"crowd", pinion::bench::timeCrowds},  Benchmark{"undo", pinion::bench::weighUndoing},
    Benchmark{"stop", pinion::bench::timeStops}};

void runNamed(std::span<const std::string_view> names) {
    for (const std::string_view name : names) {
        if (std::ranges::count(benchmarks, name, &Benchmark::name) == 0) {
            throw pinion::Error("There is no benchmark named {}. There are {}.", name,
                                fmt::join(benchmarks | std::views::transform(&Benchmark::name), ", "));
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
    pinion::useFastAllocator();
    // The window needs no display, and leaves the user's settings alone.
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(home.path()));
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");  // Of what that platform lacks.
    qunsetenv("DISPLAY");
    const QApplication application(argc, argv);
    pinion::Theme::dark().apply();
    try {
        runNamed(std::vector<std::string_view>(argv + 1, argv + argc));
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}\n", error.what());
        return 1;
    }
    return 0;
}
