#include "tests/bench/race.h"

#include <algorithm>
#include <chrono>

#include <fmt/format.h>

namespace pinion::bench {

double millisecondsFor(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

void printHeading(std::string_view title, std::string_view peer) {
    fmt::print("\n{}. The peer {}.\n{:<44}{:>9}{:>9}{:>9}{:>12}{:>9}{:>8}\n", title, peer, "Milliseconds", "least",
               "median", "most", "peer: least", "median", "ratio");
}

void printRow(std::string_view name, std::vector<double> own, std::vector<double> peer) {
    std::ranges::sort(own);
    std::ranges::sort(peer);
    const double median = own[own.size() / 2];
    fmt::print("{:<44}{:9.3f}{:9.3f}{:9.3f}", name, own.front(), median, own.back());
    if (!peer.empty()) {
        const double peerMedian = peer[peer.size() / 2];
        fmt::print("{:12.3f}{:9.3f}{:8.1f}", peer.front(), peerMedian, peerMedian / median);
    }
    fmt::print("\n");
    std::fflush(stdout);
}

void race(std::string_view name, int rounds, const Runner& own, const Runner& peer, int peerEvery) {
    std::vector<double> ownTimes;
    std::vector<double> peerTimes;
    for (int round = 0; round < rounds; ++round) {
        ownTimes.push_back(millisecondsFor([&] { own(round); }));
        if (round % peerEvery == 0) {
            peerTimes.push_back(millisecondsFor([&] { peer(round); }));
        }
    }
    printRow(name, std::move(ownTimes), std::move(peerTimes));
}

}  // namespace pinion::bench
