#include "engine/search/sequences/timeline.h"

namespace pabellon {

Minutes Timeline::reliefAt(Minutes moment) const {
    int held = 0;
    Minutes relief = infinity;
    for (const Hold& hold : holds_) {
        const bool lasts = (static_cast<int>(hold.from <= moment) & static_cast<int>(hold.until > moment)) != 0;
        held += lasts ? 1 : 0;
        relief = std::min(relief, lasts ? hold.until : infinity);
    }
    return held < capacity_ ? moment : relief + timeTolerance / 2;
}

Minutes Timeline::firstFreeAmongMany(Minutes from, Minutes length, Minutes now) {
    std::size_t kept = 0;
    for (const Hold hold : holds_) {
        holds_[kept] = hold;
        kept += hold.until > now ? 1 : 0;
    }
    holds_.resize(kept);

    while (from < infinity) {
        const Minutes until = from + length - timeTolerance / 2;
        int overlapping = 0;
        for (const Hold& hold : holds_)
            overlapping += static_cast<int>(hold.from < until) & static_cast<int>(hold.until > from);
        if (overlapping < capacity_)
            break;
        // The pool is fullest either at the start or as another hold begins.
        Minutes next = reliefAt(from);
        for (auto hold = holds_.begin(); next == from && hold != holds_.end(); ++hold)
            if (hold->from > from && hold->from < until)
                if (const Minutes relief = reliefAt(hold->from); relief > hold->from)
                    next = relief;
        if (next == from)
            break;
        from = next;
    }
    return from;
}

} // namespace pabellon
