#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <utility>

namespace panelplan {

/// SplitMix64. The standard distributions differ between libraries; with these a seed repeats a run anywhere.
class Random {
public:
    /// Streams of one seed are independent of each other.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : m_state(seed) {
        m_state = next() + stream * 0xD1342543DE82EF95U;
        m_state = next();
    }

    std::uint64_t next() {
        std::uint64_t bits = m_state += 0x9E3779B97F4A7C15U;
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
        return bits ^ (bits >> 31U);
    }

    /// In [0, count).
    int below(int count) { return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U); }
    /// In [low, high].
    int between(int low, int high) { return low + below(high - low + 1); }
    /// Where so many of `count` items in a row begin. It is drawn past both ends, or those would hardly ever be in it.
    int windowStart(int length, int count) {
        return std::clamp(between(-length / 2, count - length / 2), 0, count - length);
    }
    /// In [0, 1).
    double uniform() { return static_cast<double>(next() >> 11U) * 0x1.0p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    bool chance(double probability) { return uniform() < probability; }
    /// With mean 1.
    double exponential() { return -std::log(1.0 - uniform()); }
    /// Close to `exponential` at a tenth of its cost, for accepting moves.
    float roughExponential() {
        // A float's bits, read as a number, follow its logarithm piecewise linearly.
        const auto bits = std::bit_cast<std::int32_t>(static_cast<float>(static_cast<std::int32_t>(next() >> 40U) + 1));
        return static_cast<float>((151 << 23) - bits) * (std::numbers::ln2_v<float> / (1 << 23));
    }
    /// With mean 0 and variance 1.
    double normal() {
        const double radius = std::sqrt(2.0 * exponential());
        return radius * std::cos(2.0 * std::numbers::pi * uniform());
    }

    /// The range must not be empty.
    template <class Range>
    auto& oneOf(Range& range) {
        return range[below(static_cast<int>(range.size()))];
    }

    template <class Range>
    void shuffle(Range& range) {
        for (int last = static_cast<int>(range.size()) - 1; last > 0; --last)
            std::swap(range[last], range[below(last + 1)]);
    }

private:
    std::uint64_t m_state;
};

} // namespace panelplan
