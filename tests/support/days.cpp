#include "tests/support/days.h"

#include "engine/model/random.h"

namespace pabellon::test {
namespace {

void addRandomTheatre(Day& day, Random& random, int cases) {
    for (Room& room : day.rooms) {
        room.opens = random.chance(0.3) ? 15 * random.below(5) : 0;
        room.regular = 240 + 60 * random.below(5);
        room.overtime = 30 * random.below(5);
        room.cost = random.chance(0.3) ? 1.5 : 1;
        room.emergencies = random.chance(0.85);
    }
    if (random.chance(0.8)) {
        for (int bed = 1 + random.below(static_cast<int>(day.rooms.size()) + 1); bed > 0; --bed)
            day.beds.push_back({.id = "B" + std::to_string(bed)});
        day.beds.push_back({.id = "ICU", .kind = "icu"});
    }
    for (int index = 0; index <= cases / 2; ++index) {
        Surgeon& surgeon = day.surgeons.emplace_back(Surgeon{.id = "S" + std::to_string(index)});
        if (random.chance(0.2))
            surgeon.from = 30 * random.below(5);
        if (random.chance(0.2))
            surgeon.until = 480 + 30 * random.below(8);
    }
    for (int index = 0; index < 3; ++index)
        day.resources.push_back({"R" + std::to_string(index), 1 + random.below(2), 10.0 * random.below(3)});
}

void fillRandomCase(Case& item, const Day& day, Random& random) {
    const auto anyOf = [&random](const auto& list) { return list[random.below(static_cast<int>(list.size()))].id; };
    item.mean = 20 + random.below(110) + (random.chance(0.1) ? 0.5 : 0);
    item.sd = random.chance(0.2) ? std::nullopt : std::optional<Minutes>(random.below(40));
    item.setup = 5 * random.below(5);
    item.cleaning = 5 * random.below(4);
    item.recovery = 20 * random.below(5);
    item.surgeonRest = 5 * random.below(4);
    item.patient = "Made-up patient " + item.id;
    item.procedure = "Procedure " + std::to_string(random.below(6));
    item.specialty = "Specialty " + std::to_string(random.below(3));
    if (random.chance(0.85))
        item.surgeon = anyOf(day.surgeons);
    for (const Resource& resource : day.resources)
        if (random.chance(0.2))
            item.resources.push_back(resource.id);
    if (random.chance(0.25))
        for (const Room& room : day.rooms)
            if (random.chance(0.6))
                item.rooms.push_back(room.id);
    if (random.chance(0.1))
        item.bedKind = "icu";
    item.priority = random.chance(0.06);
    item.mustDo = random.chance(0.1);
    item.order = random.chance(0.75) ? Order::normal : random.chance(0.5) ? Order::early : Order::late;
    if (random.chance(0.1))
        item.earliest = random.below(180);
    if (random.chance(0.1))
        item.latest = 240 + random.below(240);
    if (random.chance(0.08))
        item.pin.room = item.rooms.empty() ? anyOf(day.rooms) : item.rooms.front();
    if (random.chance(0.06))
        item.pin.start = 180 + random.below(60);
    if (random.chance(0.2))
        item.weight = 1 + random.below(3);
    if (random.chance(0.2))
        item.cancelCost = 100 + random.below(900);
}

} // namespace

Day plainDay(int rooms, const std::vector<Minutes>& means) {
    Day day;
    for (int room = 1; room <= rooms; ++room)
        day.rooms.push_back({.id = "OR" + std::to_string(room)});
    for (const Minutes mean : means)
        day.cases.push_back({.id = std::to_string(day.cases.size() + 1), .mean = mean, .sd = 0.0});
    day.settings.emergencyRate = 0;
    return day;
}

Day quickDay(Day day) {
    day.settings.scenarios = 64;
    day.settings.reportScenarios = 400;
    return day;
}

Day bookedDay() {
    Day day = quickDay(plainDay(2, {60, 90, 120, 30}));
    day.table = Table{{{"1", "OR1", 0}, {"2", "OR1", 120}, {"3", "OR2", 0}, {"4", "OR2", 180}}};
    return day;
}

Day randomDay(std::uint64_t seed, int cases, int rooms) {
    Random random(seed);
    Day day = plainDay(rooms, std::vector<Minutes>(cases, 1));
    addRandomTheatre(day, random, cases);
    for (Case& item : day.cases)
        fillRandomCase(item, day, random);

    Settings& settings = day.settings;
    settings.beta = 0.4 * random.below(4);
    settings.alpha = 0.25 * (1 + random.below(4));
    settings.theta = random.chance(0.5) ? 1 : random.uniform();
    settings.emergencyRate = 0.5 * random.below(4);
    if (rooms > 2 && random.chance(0.5))
        settings.emergencyWait = 45 + 15 * random.below(4);
    settings.slot = random.chance(0.7) ? 5 : random.chance(0.5) ? 1 : 15;
    settings.cancelRule = static_cast<CancelRule>(random.below(3));
    settings.allowPostponing = random.chance(0.8);
    settings.distribution = random.chance(0.8) ? Distribution::lognormal : Distribution::normal;
    if (random.chance(0.3))
        settings.durationLimits = DurationLimits{0.5, 2};
    settings.scenarios = 128;
    settings.reportScenarios = 200;
    return day;
}

} // namespace pabellon::test
