#pragma once

#include "engine/model/day.h"

#include <QString>

namespace pabellon {

/// What stays the same from day to day: a day's opening time, rooms, beds, surgeons, resources and settings.
struct Profile {
    /// With no name, date, cases or table.
    Day theatre;

    bool operator==(const Profile&) const = default;
};

/// Surgeons of the earlier profile who are not in this day are kept, and so are its unknown fields.
Profile profileOf(const Day& day, const Profile& earlier = {});

/// A day with no cases.
Day dayOf(const Profile& profile);

/// Adds rooms or beds with names such as `OR 3` until there are this many of them, counting only beds of this kind.
void addRoomsUpTo(Day& day, int count);
void addBedsUpTo(Day& day, int count, const std::string& kind = Bed().kind);

/// These throw InputError.
Profile parseProfile(const QByteArray& json);
Profile readProfileFile(const QString& path);

QByteArray profileToJson(const Profile& profile);

} // namespace pabellon
