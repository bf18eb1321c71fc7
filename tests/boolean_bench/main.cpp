#include <algorithm>
#include <cstdio>
#include <random>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "modeler/memory/allocator.h"
#include "tests/boolean_bench/workloads.h"

namespace pinion::bench {
namespace {

struct BenchOptions {
    std::vector<std::string> names;
    double size = 1;
    int runs = 3;
    Way way = Way::Fastest;
    std::string peer;
};

/// A folder for a peer's files, removed with this object.
class ScratchFolder {
public:
    ScratchFolder() { std::filesystem::create_directory(path_); }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_ =
        std::filesystem::temp_directory_path() / fmt::format("pinion-bench-{:08x}", std::random_device()());
};

/// Prints the best of each engine's runs, and returns how many times faster Pinion is.
double timeWorkload(const Workload& workload, const BenchOptions& options) {
    BenchJob job;
    workload.fill(job, options.size);
    std::vector<Timing> own;
    std::vector<Timing> peer;
    for (int run = 0; run < options.runs; ++run) {
        own.push_back(job.run(options.way));
        if (!options.peer.empty()) {
            peer.push_back(job.runOnPeer(options.peer, ScratchFolder().path()));
            if (std::abs((own.back().volume / peer.back().volume) - 1) > 1e-5) {
                throw Error("The volume of {} is {}, but the peer's is {}.", workload.name, own.back().volume,
                            peer.back().volume);
            }
        }
    }
    const double seconds = std::ranges::min(own, {}, &Timing::seconds).seconds;
    fmt::print("{:<12}{:>18.12g}{:>11.4f}{:>11.4f}", workload.name, own.back().volume,
               std::ranges::min(own, {}, &Timing::processorSeconds).processorSeconds, seconds);
    const double peerSeconds = peer.empty() ? seconds : std::ranges::min(peer, {}, &Timing::seconds).seconds;
    fmt::print("{}\n", peer.empty() ? "" : fmt::format("{:>11.4f}{:>8.1f}", peerSeconds, peerSeconds / seconds));
    std::fflush(stdout);
    return peerSeconds / seconds;
}

void timeWorkloads(const BenchOptions& options) {
    fmt::print("{:<12}{:>18}{:>11}{:>11}{}\n", "Seconds", "volume", "processor", "elapsed",
               options.peer.empty() ? "" : "       peer   ratio");
    double product = 1;
    int count = 0;
    for (const Workload& workload : workloads()) {
        if (options.names.empty() || std::ranges::count(options.names, workload.name) > 0) {
            product *= timeWorkload(workload, options);
            ++count;
        }
    }
    if (!options.peer.empty()) {
        fmt::print("The ratios' geometric mean is {:.1f}.\n", std::pow(product, 1.0 / count));
    }
}

int runBooleanBench(int argc, char** argv) {
    std::vector<std::string> known;
    for (const Workload& workload : workloads()) {
        known.emplace_back(workload.name);
    }
    BenchOptions options;
    CLI::App parser("Times the booleans and cuts, alone or by turns with a peer.");
    parser.add_option("workloads", options.names, "All, unless some are named")->check(CLI::IsMember(known));
    parser.add_option("--size", options.size, "Times the usual work")->check(CLI::Range(0.01, 100.0));
    parser.add_option("--runs", options.runs, "Of which the best counts")->check(CLI::Range(1, 1000));
    parser.add_flag_callback("--facets", [&] { options.way = Way::Facets; }, "Use only the facet engine");
    parser.add_flag_callback("--grid", [&] { options.way = Way::Grid; }, "The same, searching by Franklin's grid");
    parser.add_option("--peer", options.peer, "A command that runs a job file; give its paths in full");
    CLI11_PARSE(parser, argc, argv);
    timeWorkloads(options);
    return 0;
}

}  // namespace
}  // namespace pinion::bench

int main(int argc, char** argv) {
    pinion::useFastAllocator();
    try {
        return pinion::bench::runBooleanBench(argc, argv);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
