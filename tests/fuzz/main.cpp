#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <ctime>
#include <filesystem>

#include <fmt/core.h>

#include "modeler/core/error.h"
#include "modeler/core/index.h"
#include "modeler/formats/files.h"
#include "tests/fuzz/targets.h"

namespace {

/// libFuzzer's own limits are by the clock on the wall, which means little on a busy machine.
struct FuzzRun {
    const pinion::test::FuzzTarget* target = nullptr;
    double secondsAllowed = 0;  ///< Of processor time. There is no limit if it is 0.
    std::uint64_t inputs = 0;
};

FuzzRun& fuzzRun() {
    static FuzzRun run;
    return run;
}

double processorSeconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

/// libFuzzer leaves alone the options that start with two dashes.
std::string fuzzOption(std::span<char*> words, std::string_view prefix) {
    const auto found = std::ranges::find_if(words, [&](std::string_view word) { return word.starts_with(prefix); });
    return found == words.end() ? "" : std::string(*found).substr(prefix.size());
}

[[noreturn]] void leaveFuzzer(int status) {
    std::fflush(stdout);
    std::_Exit(status);  // libFuzzer takes `exit` for a finding.
}

}  // namespace

/// Takes --target=NAME, --seconds=N, and --samples=FOLDER to write the samples to. With no target it lists them.
// NOLINTNEXTLINE(readability-identifier-naming, readability-non-const-parameter): libFuzzer declares it.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    using namespace pinion;
    const std::span words(*argv, *argc);
    const std::string name = fuzzOption(words, "--target=");
    const auto target = std::ranges::find(test::fuzzTargets(), name, &test::FuzzTarget::name);
    if (target == test::fuzzTargets().end()) {
        for (const test::FuzzTarget& known : test::fuzzTargets()) {
            fmt::print("{}\n", known.name);
        }
        leaveFuzzer(name.empty() ? 0 : 2);
    }
    if (const std::filesystem::path folder = fuzzOption(words, "--samples="); !folder.empty()) {
        const std::vector<std::string> samples = target->samples();
        for (const Index k : indicesOf(samples)) {
            target->parse(samples[k]);  // A sample that is refused would teach nothing.
            writeFile(folder / fmt::format("sample-{}", k), samples[k]);
        }
    }
    fuzzRun() = {&*target, std::strtod(fuzzOption(words, "--seconds=").c_str(), nullptr)};
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer declares it.
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    constexpr double slowestInput = 5;
    FuzzRun& run = fuzzRun();
    const double start = processorSeconds();
    if (run.secondsAllowed > 0 && start >= run.secondsAllowed) {
        fmt::print("{}: nothing found in {} inputs and {:.0f} s of processor time.\n", run.target->name, run.inputs,
                   start);
        leaveFuzzer(0);
    }
    ++run.inputs;
    try {
        run.target->parse({bytes, size});
    } catch (const pinion::Error& error) {
        pinion::test::requireOfParser(*error.what() != '\0', "A refusal gives no cause.");
    }
    pinion::test::requireOfParser(processorSeconds() - start < slowestInput, "A small input took seconds.");
    return 0;
}
