#pragma once

#include "engine/model/message.h"
#include "engine/model/table.h"

namespace pabellon {

enum class Weekday { monday, tuesday, wednesday, thursday, friday, saturday, sunday };
constexpr std::array<std::string_view, 7> weekdayNames{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};

struct Room {
    std::string id;
    Minutes opens = 0;
    Minutes regular = 480;
    Minutes overtime = 120;
    double cost = 1;
    bool emergencies = true;
    UnknownFields unknown;

    Minutes close() const { return opens + regular; }
    Minutes limit() const { return close() + overtime; }
    bool operator==(const Room&) const = default;
};

struct Bed {
    std::string id;
    std::string kind = "pacu";
    UnknownFields unknown;
    bool operator==(const Bed&) const = default;
};

struct Surgeon {
    std::string id;
    std::optional<Minutes> from;
    std::optional<Minutes> until;
    UnknownFields unknown;
    bool operator==(const Surgeon&) const = default;
};

struct Resource {
    std::string id;
    int units = 1;
    Minutes turnaround = 0;
    UnknownFields unknown;
    bool operator==(const Resource&) const = default;
};

enum class Order { early, normal, late };
constexpr std::array<std::string_view, 3> orderNames{"early", "normal", "late"};

struct Pin {
    std::optional<std::string> room;
    std::optional<Minutes> start;
    UnknownFields unknown;

    bool any() const { return room || start; }
    bool operator==(const Pin&) const = default;
};

/// One elective surgery. docs/files.md gives the meaning of each field.
struct Case {
    std::string id;
    Minutes mean = 0;
    std::optional<Minutes> sd;
    Minutes setup = 0;
    Minutes cleaning = 0;
    Minutes recovery = 0;
    Minutes surgeonRest = 0;
    std::string patient;
    std::string procedure;
    std::string specialty;
    std::string notes;
    /// Empty for none.
    std::string surgeon;
    std::vector<std::string> resources;
    /// Empty for any room.
    std::vector<std::string> rooms;
    std::string bedKind = "pacu";
    bool priority = false;
    bool mustDo = false;
    Order order = Order::normal;
    std::optional<Minutes> earliest;
    std::optional<Minutes> latest;
    Pin pin;
    std::optional<double> weight;
    std::optional<double> cancelCost;
    /// Where values that nobody typed came from: a field's name in the day file, and a word such as "catalogue".
    std::map<std::string, std::string> origins;
    UnknownFields unknown;

    /// How long the case is booked to hold its room.
    Minutes length() const { return setup + mean + cleaning; }
    Minutes sdOrDefault() const { return sd.value_or(0.3 * mean); }
    double weightOrDefault() const { return weight.value_or(priority ? 2 : 1); }
    double cancelCostOrDefault() const {
        return cancelCost.value_or((priority ? 25 : 5) * length() * weightOrDefault());
    }
    bool operator==(const Case&) const = default;
};

/// All that a day file holds. Items refer to each other by id.
struct Day {
    std::string name;
    /// ISO 8601, or empty.
    std::string date;
    /// Minutes after midnight. Every other time counts from here.
    int opensAt = 8 * 60;
    std::vector<Room> rooms;
    std::vector<Bed> beds;
    std::vector<Surgeon> surgeons;
    std::vector<Resource> resources;
    std::vector<Case> cases;
    Settings settings;
    std::optional<Table> table;
    /// An approved table is locked against re-optimising.
    bool approved = false;
    UnknownFields unknown;

    ClockTime clock(Minutes time) const { return {opensAt + time}; }
    double emergencyRate() const { return settings.emergencyRate.value_or(0.04 * static_cast<double>(cases.size())); }
    bool mayPostpone(const Case& item) const;
    bool operator==(const Day&) const = default;
};

/// The position of the room, bed, surgeon, resource or case with this id, or -1.
template <class Item>
int indexOf(const std::vector<Item>& items, std::string_view id) {
    for (std::size_t index = 0; index < items.size(); ++index)
        if (items[index].id == id)
            return static_cast<int>(index);
    return -1;
}

} // namespace pabellon
