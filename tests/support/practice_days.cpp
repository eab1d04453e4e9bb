#include "tests/support/practice_days.h"

#include "engine/model/random.h"

namespace pabellon::test {

Day withTeamsAndBlocks(Day day, std::uint64_t seed) {
    Random random(deriveSeed(seed, "teams"));
    for (Case& item : day.cases) {
        if (random.chance(0.3))
            item.team = "Team " + std::to_string(random.below(3));
        if (random.chance(0.2))
            item.patientId = std::to_string(random.below(4)) + (random.chance(0.5) ? "-k" : "K");
        if (random.chance(0.1))
            item.status = static_cast<Status>(1 + random.below(3));
    }
    for (const Room& room : day.rooms) {
        for (int count = random.below(3); count > 0; --count) {
            Block& block = day.blocks.emplace_back(Block{room.id, 17.0 * random.below(20)});
            block.until = block.from + 1 + random.below(150);
            if (random.chance(0.6))
                block.specialties = {"Specialty " + std::to_string(random.below(3))};
            if (random.chance(0.3))
                block.surgeons = {"S0"};
            block.released = random.chance(0.1);
        }
    }
    day.settings.roomChangeCost = 40 * random.below(3);
    day.settings.specialtyChangeCost = 30 * random.below(3);
    day.settings.teamIdleCost = 0.5 * random.below(3);
    return day;
}

Day withDelays(Day day, std::uint64_t seed) {
    Random random(deriveSeed(seed, "delays"));
    for (Case& item : day.cases) {
        item.setupSd = random.below(3) * item.setup / 4;
        item.cleaningSd = random.below(3) * item.cleaning / 4;
        if (random.chance(0.2))
            item.noShow = 0.3;
    }
    day.settings.noShowRate = 0.05;
    day.settings.startDelay = {10, 8};
    return day;
}

} // namespace pabellon::test
