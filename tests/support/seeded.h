#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <random>

#include "modeler/geometry/vector.h"

namespace pinion::test {

class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// Both ends included.
    int whole(int low, int high) { return std::uniform_int_distribution(low, high)(engine_); }
    double real(double low, double high) { return std::uniform_real_distribution(low, high)(engine_); }
    bool chance(double probability) { return real(0, 1) < probability; }
    Vec3 point(double reach) { return Vec3{real(-reach, reach), real(-reach, reach), real(-reach, reach)}; }

    template <class T>
    T oneOf(std::initializer_list<T> choices) {
        return choices.begin()[whole(0, static_cast<int>(choices.size()) - 1)];
    }

private:
    std::mt19937_64 engine_;
};

/// Runs `property` on `count` seeds, from the one in PINION_SEED or else from 0. It fails the test, and names the
/// seed, for each exception that the property throws.
void forSeeds(int count, const std::function<void(Random&)>& property);

}  // namespace pinion::test
