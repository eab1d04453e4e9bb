#include "engine/io/profile.h"

#include "engine/io/day_file.h"
#include "engine/io/json/strict_json.h"
#include "engine/io/versioned_file.h"

#include <QCoreApplication>

namespace pabellon {
namespace {

constexpr auto profileFormat = "pabellon-profile";
constexpr int profileVersion = 1;

struct TheatreNames {
    Q_DECLARE_TR_FUNCTIONS(TheatreNames)
};

template <class Item>
std::string unusedName(const std::vector<Item>& items, const QString& pattern, int number) {
    while (indexOf(items, pattern.arg(number).toStdString()) >= 0)
        ++number;
    return pattern.arg(number).toStdString();
}

} // namespace

Profile profileOf(const Day& day, const Profile& earlier) {
    Day theatre = dayOf({day});
    theatre.unknown = earlier.theatre.unknown;
    const int shift = earlier.theatre.opensAt - day.opensAt;
    for (Surgeon surgeon : earlier.theatre.surgeons) {
        if (indexOf(theatre.surgeons, surgeon.id) >= 0 || std::ssize(theatre.surgeons) >= limits::theatreItems)
            continue;
        for (std::optional<Minutes>* time : {&surgeon.from, &surgeon.until})
            if (*time)
                **time += shift;
        theatre.surgeons.push_back(surgeon);
    }
    return {theatre};
}

Day dayOf(const Profile& profile) {
    const Day& theatre = profile.theatre;
    return {.opensAt = theatre.opensAt,
            .rooms = theatre.rooms,
            .beds = theatre.beds,
            .surgeons = theatre.surgeons,
            .resources = theatre.resources,
            .settings = theatre.settings,
            .blocks = theatre.blocks,
            .timeZone = theatre.timeZone,
            .workingDays = theatre.workingDays,
            .printedColumns = theatre.printedColumns};
}

void addRoomsUpTo(Day& day, int count) {
    for (auto rooms = static_cast<int>(day.rooms.size()); rooms < count; ++rooms)
        day.rooms.push_back({.id = unusedName(day.rooms, TheatreNames::tr("OR %1"), rooms + 1)});
}

void addBedsUpTo(Day& day, int count, const std::string& kind) {
    const QString pattern =
        kind == Bed().kind ? TheatreNames::tr("Bed %1") : QString::fromStdString(kind).toUpper().remove('%') + " %1";
    for (auto beds = static_cast<int>(std::ranges::count(day.beds, kind, &Bed::kind)); beds < count; ++beds)
        day.beds.push_back({.id = unusedName(day.beds, pattern, beds + 1), .kind = kind});
}

// A profile is written as a day with no cases, so that the two files share their fields, checks and messages.

Profile parseProfile(const QByteArray& json) {
    nlohmann::json root = parseStrictJson(json);
    ReadingLog log;
    FieldReader field(root, log, Section::day);
    requireFormat(field, log, profileFormat, profileVersion);
    root.update(nlohmann::json{{"format", "pabellon-day"}, {"version", 1}, {"cases", nlohmann::json::array()}});
    const Day day = parseDay(QByteArray::fromStdString(root.dump())).day;
    return profileOf(day, {day});
}

Profile readProfileFile(const QString& path) {
    return parseFile(path, parseProfile);
}

QByteArray profileToJson(const Profile& profile) {
    auto root = nlohmann::ordered_json::parse(dayToJson(profile.theatre).toStdString());
    root["format"] = profileFormat;
    root["version"] = profileVersion;
    root.erase("cases");
    return jsonDocument(root);
}

} // namespace pabellon
