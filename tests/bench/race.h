#pragma once

#include <functional>
#include <string_view>
#include <vector>

namespace pinion::bench {

/// Does round `round` of some work.
using Runner = std::function<void(int round)>;

double millisecondsFor(const std::function<void()>& work);

/// Starts a table, and says what its peer does.
void printHeading(std::string_view title, std::string_view peer);
/// The least, median and most of some times, and beside them the peer's and the ratio of the medians.
void printRow(std::string_view name, std::vector<double> own, std::vector<double> peer = {});

/// Times the two by turns, so that a busy machine slows both alike. The peer runs in every `peerEvery`th round.
void race(std::string_view name, int rounds, const Runner& own, const Runner& peer, int peerEvery = 1);

}  // namespace pinion::bench
