#include "render/drawing/strokes.h"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "modeler/core/rows.h"
#include "modeler/geometry/box_tree.h"
#include "modeler/geometry/weld.h"

namespace pinion {
namespace {

/// The part of `stroke` that `other` runs along.
Stretch sharedStretch(const Stroke& stroke, const Stroke& other, double grain) {
    // The longer of the two has the more trustworthy direction.
    const bool isLonger = stroke.length() > other.length();
    const Stroke& longer = isLonger ? stroke : other;
    const Stroke& shorter = isLonger ? other : stroke;
    if (std::max(std::abs(longer.offsetOf(shorter.from)), std::abs(longer.offsetOf(shorter.to))) > grain) {
        return {0, 0};
    }
    const Vec2 run = stroke.to - stroke.from;
    const double first = glm::dot(other.from - stroke.from, run) / glm::dot(run, run);
    const double last = glm::dot(other.to - stroke.from, run) / glm::dot(run, run);
    return {std::max(0.0, std::min(first, last)), std::min(1.0, std::max(first, last))};
}

/// Stroke `s` has the ends `2s` and `2s + 1`.
class StrokeJoiner {
public:
    StrokeJoiner(std::span<const Stroke> strokes, double grain)
        : partners_(2 * strokes.size(), noIndex), used_(strokes.size()) {
        for (const Stroke& stroke : strokes) {
            points_.insert(points_.end(), {Vec3(stroke.from, 0), Vec3(stroke.to, 0)});
        }
        std::vector<Index> ends(points_.size());
        std::iota(ends.begin(), ends.end(), 0);
        junctions_ = weld(points_, ends, grain);
        for (const Index end : ends) {
            used_[end / 2] = junctions_[end] == junctions_[end ^ 1U];
        }
        std::erase_if(ends, [this](Index end) -> bool { return used_[end / 2]; });
        const auto meetings =
            Rows<Index>::grouped(sizeOf(points_), ends, [this](Index end) { return junctions_[end]; });
        for (const Index junction : indicesOf(meetings)) {
            pairUp(meetings[junction]);
        }
    }

    std::vector<Polyline> lines() {
        std::vector<Polyline> lines;
        for (const bool loops : {false, true}) {
            for (const Index end : indicesOf(partners_)) {
                if (!used_[end / 2] && (loops || partners_[end] == noIndex)) {
                    lines.push_back(follow(end));
                }
            }
        }
        return lines;
    }

private:
    Vec2 place(Index end) const { return points_[junctions_[end]]; }
    Vec2 heading(Index end) const { return glm::normalize(place(end ^ 1U) - place(end)); }

    void pairUp(std::span<const Index> ends) {
        // The tip of a fan has too many pairs to try, and gains nothing from them.
        constexpr std::size_t mostEnds = 16;
        ends = ends.first(std::min(ends.size(), mostEnds));
        std::vector<std::tuple<double, Index, Index>> pairs;
        for (const Index k : indicesOf(ends)) {
            for (const Index other : ends.first(k)) {
                pairs.emplace_back(glm::dot(heading(ends[k]), heading(other)), ends[k], other);
            }
        }
        std::ranges::sort(pairs);
        for (const auto& [cosine, first, second] : pairs) {
            if (partners_[first] == noIndex && partners_[second] == noIndex) {
                partners_[first] = second;
                partners_[second] = first;
            }
        }
    }

    static bool runsStraight(const Vec2& before, const Vec2& middle, const Vec2& after) {
        const Stroke whole{before, after};
        return glm::dot(middle - before, after - middle) > 0 &&
               std::abs(whole.offsetOf(middle)) <= 0x1p-24 * whole.length();
    }

    Polyline follow(Index end) {
        Polyline line{place(end)};
        for (; end != noIndex && !used_[end / 2]; end = partners_[end ^ 1U]) {
            used_[end / 2] = true;
            if (line.size() > 1 && runsStraight(line[line.size() - 2], line.back(), place(end ^ 1U))) {
                line.pop_back();
            }
            line.push_back(place(end ^ 1U));
        }
        if (line.size() > 3 && line.front() == line.back() && runsStraight(line[line.size() - 2], line[0], line[1])) {
            line.pop_back();
            line.front() = line.back();
        }
        return line;
    }

    std::vector<Vec3> points_;
    std::vector<Index> junctions_;
    std::vector<Index> partners_;
    std::vector<bool> used_;
};

}  // namespace

bool Stroke::comesNear(const Box& box, double margin) const {
    const Vec2 run = to - from;
    const Vec2 center = Vec2(box.center()) - from;
    const Vec2 reach = Vec2(box.size()) / 2.0 + margin;
    return bounds().overlaps(box, margin) &&
           std::abs(run.x * center.y - run.y * center.x) <= std::abs(run.x) * reach.y + std::abs(run.y) * reach.x;
}

void Stretch::keepWhere(double first, double last) {
    if (first < 0 && last < 0) {
        to = from;
    } else if (first < 0) {
        from = std::max(from, first / (first - last));
    } else if (last < 0) {
        to = std::min(to, first / (first - last));
    }
}

void divideStroke(const Stroke& stroke, std::span<Stretch> covers, double grain, std::vector<Stroke>& open,
                  std::vector<Stroke>& covered) {
    const double shortest = std::min(grain / stroke.length(), 0.25);
    std::ranges::sort(covers, {}, &Stretch::from);
    double done = 0;
    const auto advance = [&](double until, std::vector<Stroke>& pieces) {
        if (until > done) {
            pieces.push_back({stroke.at(done), stroke.at(until), stroke.figure});
            done = until;
        }
    };
    for (std::size_t next = 0; next < covers.size();) {
        Stretch run = covers[next];
        for (; next < covers.size() && covers[next].from < run.to + shortest; ++next) {
            run.to = std::max(run.to, covers[next].to);
        }
        if (run.to - run.from >= shortest) {
            advance(run.from < shortest ? 0 : run.from, open);
            advance(run.to > 1 - shortest ? 1 : run.to, covered);
        }
    }
    advance(1, open);
}

std::vector<Stroke> withoutOverdraw(std::span<const Stroke> strokes, std::span<const Stroke> above, double grain,
                                    const Context& context) {
    std::vector<Stroke> all(above.begin(), above.end());
    all.insert(all.end(), strokes.begin(), strokes.end());
    std::vector<BoxTree::Item> items;
    for (const Index k : indicesOf(all)) {
        items.push_back({all[k].bounds(), k});
    }
    const BoxTree tree(std::move(items));
    std::vector<Stroke> kept;
    std::vector<Stroke> dropped;
    std::vector<Stretch> covers;
    for (Index k = sizeOf(above); k < all.size(); ++k) {
        context.progress("Tidying lines", k, all.size());
        covers.clear();
        tree.forEach([&](const Box& box) { return all[k].comesNear(box, grain); },
                     [&](Index other) {
                         const Stretch shared = other < k ? sharedStretch(all[k], all[other], grain) : Stretch{0, 0};
                         if (!shared.empty()) {
                             covers.push_back(shared);
                         }
                     });
        divideStroke(all[k], covers, grain, kept, dropped);
    }
    return kept;
}

std::vector<Polyline> joinStrokes(std::span<const Stroke> strokes, double grain) {
    return StrokeJoiner(strokes, grain).lines();
}

}  // namespace pinion
