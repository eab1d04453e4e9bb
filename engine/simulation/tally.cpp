#include "engine/simulation/tally.h"

#include <numeric>

namespace pabellon {
namespace {

template <class Value>
void appendAll(std::vector<Value>& values, const std::vector<Value>& more) {
    values.insert(values.end(), more.begin(), more.end());
}

double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
}

Minutes regularMinutesIn(const Room& room, Minutes from, Minutes until) {
    return std::min(until, room.close()) - std::min(from, room.close());
}

Percentiles percentilesOf(std::vector<float> times, Minutes ifNone) {
    if (times.empty())
        return {ifNone, ifNone, ifNone};
    const auto at = [&times](int tenths) { return times.begin() + (std::ssize(times) * tenths - 1) / 10; };
    std::nth_element(times.begin(), at(5), times.end());
    const float median = *at(5);
    std::nth_element(times.begin(), at(1), at(5));
    const float low = *at(1);
    std::nth_element(at(5), at(9), times.end());
    return {low, median, *at(9)};
}

} // namespace

void Tally::Use::operator+=(const Use& other) {
    held += other.held;
    onTime += other.onTime;
    turnover += other.turnover;
    turnovers += other.turnovers;
    overtime += other.overtime;
    cancellations += other.cancellations;
    blocked += other.blocked;
    noShows += other.noShows;
    pastLimit += other.pastLimit;
}

void Tally::UseTally::add(const Use& use, Minutes lastFinish, bool detailed) {
    sum += use;
    daysWithOvertime += use.overtime > timeTolerance ? 1 : 0;
    daysWithCancelling += use.cancellations > 0 ? 1 : 0;
    daysPastLimit += use.pastLimit > 0 ? 1 : 0;
    finish.add(lastFinish);
    if (detailed)
        finishes.push_back(static_cast<float>(lastFinish));
}

void Tally::UseTally::merge(const UseTally& later) {
    sum += later.sum;
    daysWithOvertime += later.daysWithOvertime;
    daysWithCancelling += later.daysWithCancelling;
    daysPastLimit += later.daysPastLimit;
    finish.merge(later.finish);
    appendAll(finishes, later.finishes);
}

UseFigures Tally::UseTally::figures(double days, Minutes regular, int booked) const {
    return {.utilisation = ratio(sum.held, days * regular),
            .onTimeShare = booked > 0 ? ratio(sum.onTime, days * booked - sum.noShows) : 1,
            .turnover = ratio(sum.turnover, sum.turnovers),
            .overtime = ratio(sum.overtime, days),
            .overtimeChance = ratio(daysWithOvertime, days),
            .cancelChance = ratio(daysWithCancelling, days),
            .cancellations = ratio(sum.cancellations, days),
            .blocked = ratio(sum.blocked, days),
            .finish = finish.spread(),
            .finishP90 = quantileOf(finishes, 0.9),
            .pastLimitChance = ratio(daysPastLimit, days)};
}

Tally::Tally(const Problem& problem, const Schedule& schedule)
    : problem_(problem), schedule_(schedule), bookedClose_(makespanOf(problem, schedule)),
      waitLimit_(problem.settings().emergencyWait.value_or(EmergencyFigures{}.limit)), cases_(schedule.size()),
      rooms_(problem.day.rooms.size()) {
    for (const int room : problem.emergencyRooms)
        firstOpening_ = std::min(firstOpening_, problem.day.rooms[room].opens);
}

void Tally::add(const SimulatedDay& day, const CostParts& parts, bool detailed) {
    costs_.push_back(total(parts));
    for (int part = 0; part < costPartCount; ++part)
        parts_[part].add(parts[part]);
    Use whole;
    Minutes lastFinish = -infinity;
    for (int room = 0; room < problem_.roomCount(); ++room)
        whole += addRoom(room, day, detailed, lastFinish);
    const bool anyDone = lastFinish > -infinity;
    theatre_.add(whole, anyDone ? lastFinish : 0, detailed);
    closingDelay_.add(std::max(0.0, lastFinish - bookedClose_));
    addEmergencies(day.trace(), detailed);
    if (detailed)
        addPeakBeds(day.trace());
}

Tally::Use Tally::addRoom(int room, const SimulatedDay& day, bool detailed, Minutes& lastFinish) {
    const Room& place = problem_.day.rooms[room];
    Use use;
    const Trace::Visit* previous = nullptr;
    for (const int job : day.lists()[room]) {
        const Trace::Visit& visit = day.trace().visits[job];
        if (visit.cancelled) {
            (visit.noShow ? use.noShows : use.cancellations) += 1;
            cases_[job].noShows += visit.noShow ? 1 : 0;
            continue;
        }
        const Minutes delay = visit.entered - schedule_[job].start;
        const double onTime = delay <= onTimeMargin ? 1 : 0;
        cases_[job].onTime += onTime;
        cases_[job].delay.add(delay);
        if (detailed) {
            cases_[job].entries.push_back(static_cast<float>(visit.entered));
            cases_[job].ends.push_back(static_cast<float>(visit.surgeryEnd));
            cases_[job].finishes.push_back(static_cast<float>(visit.roomClean));
        }
        const Minutes regular = regularMinutesIn(place, visit.entered, visit.roomClean);
        use += {.held = regular,
                .onTime = onTime,
                .turnover = previous ? visit.entered - previous->leftRoom : 0,
                .turnovers = previous ? 1.0 : 0.0,
                .overtime = std::max(0.0, visit.roomClean - std::max(visit.entered, place.close())),
                .blocked = visit.leftRoom - visit.surgeryEnd,
                .pastLimit = visit.roomClean > place.limit() + timeTolerance ? 1.0 : 0.0};
        previous = &visit;
    }
    if (previous)
        lastFinish = std::max(lastFinish, previous->roomClean);
    rooms_[room].add(use, previous ? previous->roomClean : place.opens, detailed);
    return use;
}

void Tally::addEmergencies(const Trace& trace, bool detailed) {
    for (const Trace::Emergency& emergency : trace.emergencies) {
        const Minutes held =
            regularMinutesIn(problem_.day.rooms[emergency.room], emergency.entered, emergency.finished);
        rooms_[emergency.room].sum.held += held;
        theatre_.sum.held += held;
        const Minutes wait = emergency.entered - std::max(emergency.arrival, firstOpening_);
        emergencyWait_.add(wait);
        waitBeyondLimit_.add(std::max(0.0, wait - waitLimit_));
        waitsOverLimit_ += wait > waitLimit_ ? 1 : 0;
        if (detailed)
            emergencyWaits_.push_back(static_cast<float>(wait));
    }
}

void Tally::addPeakBeds(const Trace& trace) {
    std::vector<Minutes> arrivals;
    std::vector<Minutes> departures;
    arrivals.reserve(schedule_.size());
    departures.reserve(schedule_.size());
    for (int job = 0; job < countOf(schedule_); ++job) {
        if (schedule_[job].booked() && !trace.visits[job].cancelled && problem_.jobs[job].recovery > timeTolerance) {
            arrivals.push_back(trace.visits[job].surgeryEnd);
            departures.push_back(arrivals.back() + problem_.jobs[job].recovery);
        }
    }
    std::ranges::sort(arrivals);
    std::ranges::sort(departures);
    // An arrival either takes the place of the earliest departure not yet replaced, or raises the peak.
    int replaced = 0;
    for (const Minutes arrival : arrivals)
        replaced += departures[replaced] <= arrival ? 1 : 0;
    peakBeds_.push_back(countOf(arrivals) - replaced);
}

void Tally::merge(const Tally& later) {
    appendAll(costs_, later.costs_);
    for (int part = 0; part < costPartCount; ++part)
        parts_[part].merge(later.parts_[part]);
    for (int job = 0; job < countOf(cases_); ++job) {
        cases_[job].onTime += later.cases_[job].onTime;
        cases_[job].noShows += later.cases_[job].noShows;
        appendAll(cases_[job].entries, later.cases_[job].entries);
        appendAll(cases_[job].ends, later.cases_[job].ends);
        cases_[job].delay.merge(later.cases_[job].delay);
        appendAll(cases_[job].finishes, later.cases_[job].finishes);
    }
    for (int room = 0; room < countOf(rooms_); ++room)
        rooms_[room].merge(later.rooms_[room]);
    theatre_.merge(later.theatre_);
    closingDelay_.merge(later.closingDelay_);
    emergencyWait_.merge(later.emergencyWait_);
    waitBeyondLimit_.merge(later.waitBeyondLimit_);
    waitsOverLimit_ += later.waitsOverLimit_;
    appendAll(emergencyWaits_, later.emergencyWaits_);
    appendAll(peakBeds_, later.peakBeds_);
}

CaseFigures Tally::figuresOf(int job, double days) const {
    const CaseTally& tally = cases_[job];
    const Job& item = problem_.jobs[job];
    const Minutes booked = schedule_[job].start;
    return {problem_.day.cases[job].id,
            ratio(tally.onTime, days - tally.noShows),
            ratio(days - tally.noShows - tally.delay.count(), days),
            tally.delay.spread(),
            tally.finishes.empty() ? booked + item.length : quantileOf(tally.finishes, 0.9),
            percentilesOf(tally.entries, booked),
            percentilesOf(tally.ends, booked + item.setup + item.mean)};
}

Simulation Tally::figures() const {
    Moments cost;
    for (const double value : costs_)
        cost.add(value);
    const double days = cost.count();
    Simulation result{.scenarios = countOf(costs_),
                      .mean = cost.mean(),
                      .sd = cost.sd(),
                      .meanError = ratio(cost.sd(), std::sqrt(days)),
                      .p90 = quantileOf(costs_, 0.9),
                      .costs = costs_};
    for (int part = 0; part < costPartCount; ++part)
        result.parts[part] = parts_[part].spread();

    const RoomLists lists = roomListsOf(problem_, schedule_);
    Minutes allRegular = 0;
    for (int room = 0; room < problem_.roomCount(); ++room) {
        const Room& place = problem_.day.rooms[room];
        allRegular += place.regular;
        result.rooms.push_back(rooms_[room].figures(days, place.regular, countOf(lists[room])));
        result.rooms.back().room = place.id;
        for (const int job : lists[room])
            result.cases.push_back(figuresOf(job, days));
    }
    result.theatre = theatre_.figures(days, allRegular, countOf(result.cases));
    result.emergencies = {ratio(emergencyWait_.count(), days),
                          emergencyWait_.mean(),
                          quantileOf(emergencyWaits_, 0.9),
                          waitLimit_,
                          ratio(waitsOverLimit_, emergencyWait_.count()),
                          waitBeyondLimit_.spread()};
    result.peakBeds = ratio(std::accumulate(peakBeds_.begin(), peakBeds_.end(), 0.0), countOf(peakBeds_));
    result.peakBedsP90 = quantileOf(peakBeds_, 0.9);
    result.closingDelay = closingDelay_.spread();
    return result;
}

} // namespace pabellon
