#pragma once

#include "engine/model/settings.h"

#include <QByteArrayList>

namespace pabellon::test {

/// A made-up hospital whose habits are known. Room 1 does hips, of 100 minutes, and room 2 cataracts, of 30; each case
/// is longer or shorter by a factor that its surgeon can foresee, and by one that nobody can.
struct MadeUpHospital {
    int days = 60;
    int casesARoom = 5;
    Spread setup{15, 4};
    Minutes leaving = 6;
    /// In room 1, and half as long in room 2.
    Spread turnover{30, 6};
    Spread startDelay{12, 8};
    double noShowRate = 0;
    /// The share of turnovers after which the room also stands idle for an hour or more.
    double idleShare = 0;
    /// Lists ask for the whole time in the room, by a tenth too little. Their figure may be a mere guess.
    bool estimatesAreGuesses = false;
    /// Booked between one case's expected exit and the next one's entry.
    Minutes bookedGap = 10;
    std::uint64_t seed = 1;
};

/// The header, and then a line a case, from Monday 2027-01-04 on, every day of the week.
QByteArrayList historyLines(const MadeUpHospital& hospital);

} // namespace pabellon::test
