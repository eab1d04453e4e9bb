#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace pabellon {

/// SplitMix64's finaliser: nearby inputs give unrelated outputs.
constexpr std::uint64_t mixBits(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
}

/// The seed of an independent stream.
constexpr std::uint64_t deriveSeed(std::uint64_t seed, std::uint64_t stream) {
    return mixBits(mixBits(seed + 0x9e3779b97f4a7c15) + stream);
}

constexpr std::uint64_t deriveSeed(std::uint64_t seed, std::string_view name) {
    for (const char letter : name)
        seed = deriveSeed(seed, static_cast<unsigned char>(letter));
    return seed;
}

/// A small generator whose sequence, unlike those of <random>'s distributions, is the same on every platform.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(mixBits(seed)) {}

    std::uint64_t next() { return mixBits(state_ += 0x9e3779b97f4a7c15); }
    /// In [0, count).
    int below(int count) { return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(count)) >> 32); }
    /// In (0, 1).
    double uniform() { return (static_cast<double>(next() >> 12) + 0.5) * 0x1p-52; }
    bool chance(double probability) { return uniform() < probability; }

    template <class Item>
    const Item& pick(const std::vector<Item>& items) {
        return items[below(static_cast<int>(items.size()))];
    }

    template <class Item>
    void shuffle(std::vector<Item>& items) {
        for (int count = static_cast<int>(items.size()); count > 1; --count)
            std::swap(items[count - 1], items[below(count)]);
    }

private:
    std::uint64_t state_;
};

} // namespace pabellon
