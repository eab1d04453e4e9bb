#pragma once

#include "engine/model/day.h"

namespace pabellon {

enum class Section { day, settings, rooms, beds, surgeons, resources, cases, blocks };

/// A value that makes no sense, and where it is.
struct Fault {
    Section section = Section::day;
    /// The item's position in its list; 0 for `day` and `settings`.
    int index = 0;
    /// The field's name in the day file.
    std::string field;
    /// What is wrong with the value, to show beside it.
    Message cause;
    /// The same, naming the item and the field too.
    Message message;
};

/// Says where a cause lies. `item` is an id, or a position such as `#3` for an item that has none.
Message located(Section section, const std::string& item, const std::string& field, const Message& cause);

/// The cause of a list being longer than its limit.
Message tooMany(int limit);

/// Every bad value, repeated id, unknown reference and passed limit. It does not look at the day's table, and a valid
/// day may still be impossible to book.
std::vector<Fault> validate(const Day& day);

/// Throws InputError with every fault's message.
void requireValid(const Day& day);

} // namespace pabellon
