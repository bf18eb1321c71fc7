#include "app/operations/suggestion.h"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

#include <fmt/core.h>

namespace pinion {
namespace {

/// In lower case, and without the dashes of an option or between words.
std::string bareSpelling(std::string_view word) {
    std::string bare;
    for (const char c : word) {
        if (c != '-' && c != '_') {
            bare += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
        }
    }
    return bare;
}

/// The fewest letters to add, drop, change or swap with a neighbour.
std::size_t slipsBetween(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> slips(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    std::iota(slips[0].begin(), slips[0].end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        slips[i][0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            slips[i][j] = std::min(
                {slips[i - 1][j] + 1, slips[i][j - 1] + 1, slips[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                slips[i][j] = std::min(slips[i][j], slips[i - 2][j - 2] + 1);
            }
        }
    }
    return slips.back().back();
}

}  // namespace

std::string likelyName(std::string_view word, std::span<const std::string> names) {
    constexpr std::size_t longestWord = 64;
    constexpr std::size_t shortestAbbreviation = 3;
    const std::string typed = bareSpelling(word.substr(0, longestWord));
    const std::size_t allowed = typed.size() / 3;
    std::size_t fewest = allowed + 2;
    std::string best;
    for (const std::string& name : names) {
        const std::string bare = bareSpelling(name.substr(0, longestWord));
        std::size_t slips = slipsBetween(typed, bare);
        if (slips > allowed) {
            const bool abbreviates = typed.size() >= shortestAbbreviation && bare.starts_with(typed);
            slips = allowed + (abbreviates ? 1 : 2);
        }
        if (slips < fewest && name != word) {
            fewest = slips;
            best = name;
        }
    }
    return best;
}

std::string suggestionOf(std::string_view name) {
    return name.empty() ? "" : fmt::format(" Did you mean '{}'?", name);
}

}  // namespace pinion
