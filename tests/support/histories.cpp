#include "tests/support/histories.h"

#include "engine/io/wording.h"
#include "engine/model/random.h"

#include <QDate>

#include <cmath>
#include <numbers>

namespace pabellon::test {
namespace {

double drawLognormal(Random& random, const Spread& spread) {
    const double variance = std::log1p(std::pow(spread.sd / spread.mean, 2));
    const double radius = std::sqrt(-2 * std::log(random.uniform()));
    const double normal = radius * std::cos(2 * std::numbers::pi * random.uniform());
    return spread.mean * std::exp(std::sqrt(variance) * normal - variance / 2);
}

void addRoomDay(QByteArrayList& lines, const MadeUpHospital& hospital, QDate date, int room, Random& random) {
    const Minutes usual = room == 1 ? 100 : 30;
    Minutes booked = 8 * 60;
    Minutes free = booked + std::round(drawLognormal(random, hospital.startDelay));
    for (int position = 0; position < hospital.casesARoom; ++position) {
        const double foreseen = drawLognormal(random, {1, 0.25});
        const double said = hospital.estimatesAreGuesses ? drawLognormal(random, {1, 0.25}) : foreseen;
        const Minutes requested = std::round(0.9 * said * (hospital.setup.mean + usual + hospital.leaving));
        QStringList cells{date.toString(Qt::ISODate),     QString::number(room),      room == 1 ? "Ortho" : "Eyes",
                          room == 1 ? "Hip" : "Cataract", QString::number(requested), clockText({booked})};
        if (position > 0 && random.chance(hospital.noShowRate)) {
            cells << ""
                  << ""
                  << ""
                  << ""
                  << "No show";
        } else {
            const Minutes in = std::max(free, booked);
            const Minutes start = in + std::round(drawLognormal(random, hospital.setup));
            const Minutes end = start + std::round(foreseen * drawLognormal(random, {usual, 0.1 * usual}));
            for (const Minutes time : {in, start, end, end + hospital.leaving})
                cells << clockText({time});
            cells << "Done";
            free = end + hospital.leaving + std::round(drawLognormal(random, hospital.turnover) / room);
            if (random.chance(hospital.idleShare))
                free += 60 + random.below(60);
        }
        lines << cells.join(',').toUtf8();
        booked += requested + hospital.bookedGap;
    }
}

} // namespace

QByteArrayList historyLines(const MadeUpHospital& hospital) {
    QByteArrayList lines{
        "Date,Room,Specialty,Procedure,Booked time,Booked start,Wheels in,Incision,Closure,Wheels out,Status"};
    Random random(hospital.seed);
    for (int day = 0; day < hospital.days; ++day)
        for (const int room : {1, 2})
            addRoomDay(lines, hospital, QDate(2027, 1, 4).addDays(day), room, random);
    return lines;
}

} // namespace pabellon::test
