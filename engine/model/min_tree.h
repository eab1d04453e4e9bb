#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

namespace pabellon {

/// The least of a fixed number of keys, in a tournament tree. Unlike a heap it changes a key without a branch that the
/// processor could mispredict.
class MinTree {
public:
    using Key = std::int64_t;
    static constexpr Key never = std::numeric_limits<Key>::max();

    explicit MinTree(int keys)
        : leaves_(static_cast<int>(std::bit_ceil(static_cast<unsigned>(keys)))), tree_(2 * leaves_, never) {}

    Key least() const { return tree_[1]; }

    void set(int position, Key key) {
        unsigned node = leaves_ + position;
        for (tree_[node] = key; node > 1; tree_[node /= 2] = key)
            key = std::min(key, tree_[node ^ 1]);
    }

private:
    int leaves_;
    std::vector<Key> tree_;
};

} // namespace pabellon
