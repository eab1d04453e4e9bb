#include "engine/lists/history_reader.h"

#include "engine/history/learner.h"
#include "engine/io/catalogue_file.h"
#include "engine/io/text.h"
#include "engine/lists/layout/number_style.h"
#include "engine/lists/layout/row_kinds.h"
#include "engine/lists/values/vocabulary.h"
#include "engine/model/limits.h"

#include <QHash>

#include <cmath>

namespace pabellon::lists {
namespace {

/// Numbers the names in a column, as one if they differ only in case, accents or spacing.
class NameNumbers {
public:
    explicit NameNumbers(std::vector<std::string>& names) : names_(names) {}

    bool hasSeen(const QString& text) const { return bySpelling_.contains(text); }

    /// -1 for a blank.
    int numberOf(const QString& text) {
        if (const auto known = bySpelling_.constFind(text); known != bySpelling_.cend())
            return *known;
        if (meansNothing(text))
            return -1;
        constexpr int longestName = 500;
        const QString name = text.left(longestName).simplified();
        const QString key = nameKey(name);
        if (!byKey_.contains(key)) {
            if (byKey_.size() >= mostProcedures)
                throw InputError(
                    Message{PABELLON_TEXT("Engine", "A column has more than the limit of %1 different names, "
                                                    "such as “%2”. Use one with standard names or codes."),
                            {mostProcedures, excerpt(name)}});
            byKey_[key] = static_cast<int>(names_.size());
            names_.push_back(name.toStdString());
        }
        if (bySpelling_.size() < 2 * mostProcedures && text.size() <= longestName)
            bySpelling_[text] = byKey_[key];
        return byKey_[key];
    }

private:
    std::vector<std::string>& names_;
    QHash<QString, int> bySpelling_;
    QHash<QString, int> byKey_;
};

enum class Drop { noDuration, impossible, noName, unclearEmergency, ragged, cancelled, notSurgery };

constexpr std::array dropTexts{
    PABELLON_TEXT("Engine", "Rows skipped for having no readable duration: %1, such as %2."),
    PABELLON_TEXT("Engine", "Rows skipped for an impossible duration, under a minute or over a day: %1, such as %2."),
    PABELLON_TEXT("Engine", "Rows skipped for naming no procedure or specialty: %1, such as %2."),
    PABELLON_TEXT("Engine", "Rows skipped for an emergency mark that is neither yes nor no: %1, such as %2."),
    PABELLON_TEXT("Engine", "Rows skipped for having more cells than the header: %1, such as %2."),
    PABELLON_TEXT("Engine", "Rows skipped as cancelled or postponed: %1, such as %2."),
    PABELLON_TEXT("Engine", "Rows that are headings or totals, and no cases: %1, such as %2.")};

/// The emergencies of one date, and whether it was a working day.
struct DayTally {
    int emergencies = 0;
    bool electives = false;
};

class HistoryLearner {
public:
    HistoryLearner(const Layout& layout, const NumberStyle& numbers, const ListOptions& options)
        : layout_(layout), numbers_(numbers), options_(options) {
        for (const Field field : allFields())
            columns_.push_back(layout.columnOf(field));
        // What was forecast is no measure of what happened, if the times are there too.
        const bool timed = (layout.has(Field::roomIn) || layout.has(Field::surgeryStart)) &&
                           (layout.has(Field::roomOut) || layout.has(Field::surgeryEnd));
        for (const Field field : {Field::mean, Field::roomTime})
            if (int& column = columns_[static_cast<int>(field)]; timed && column >= 0 && layout.columns[column].planned)
                column = -1;
    }

    void take(const Row& row) {
        if (const auto drop = learnFrom(row)) {
            Dropped& dropped = dropped_[*drop];
            if (++dropped.count <= 5)
                dropped.rows.push_back(std::to_string(row.number));
        }
    }

    /// Without learning from it.
    std::optional<Minutes> durationOf(const Row& row) const { return possible(duration(row).minutes); }

    Catalogue finish(Findings& findings) const {
        Catalogue catalogue = learner_.catalogue(names_);
        for (const auto& [drop, dropped] : dropped_) {
            catalogue.skipped += drop == Drop::notSurgery ? 0 : dropped.count;
            findings.add(
                {drop == Drop::notSurgery || dropped.count <= electives_ / 10 ? Severity::note : Severity::warning,
                 {},
                 {dropTexts[static_cast<std::size_t>(drop)], {dropped.count, dropped.rows}}});
        }
        if (electives_ == 0)
            findings.fail({PABELLON_TEXT("Engine", "No row is an elective case with a usable duration.")});
        reportSources(findings);
        if (column(Field::emergency) >= 0 && electives_ > 0)
            addEmergencies(catalogue, findings);
        return catalogue;
    }

private:
    struct Measured {
        std::optional<Minutes> minutes;
        bool fromTimes = false;
    };

    struct Dropped {
        int count = 0;
        std::vector<std::string> rows;
    };

    int column(Field field) const { return columns_[static_cast<int>(field)]; }
    const Cell& cell(const Row& row, Field field) const { return row[column(field)]; }

    std::optional<Minutes> stated(const Row& row, Field field) const {
        return cell(row, field).text.isEmpty() ? std::nullopt : numbers_.duration(cell(row, field), column(field));
    }

    std::optional<Minutes> between(const Row& row, Field from, Field until) const {
        if (cell(row, from).text.isEmpty() || cell(row, until).text.isEmpty())
            return std::nullopt;
        const auto first = readMoment(cell(row, from));
        const auto second = readMoment(cell(row, until));
        return first && second ? minutesBetween(*first, *second) : std::nullopt;
    }

    static std::optional<Minutes> possible(std::optional<Minutes> minutes, Minutes most = limits::durationMinutes) {
        return minutes >= 0 && minutes <= most ? minutes : std::nullopt;
    }

    static std::optional<Minutes> turnover(std::optional<Minutes> minutes) {
        return possible(minutes, longestTurnover);
    }

    /// From the column that comes closest to the surgery alone. A time that includes the setup has it taken off.
    Measured duration(const Row& row) const {
        if (const auto minutes = stated(row, Field::mean))
            return {minutes};
        if (const auto minutes = between(row, Field::surgeryStart, Field::surgeryEnd))
            return {minutes, true};
        Measured whole{stated(row, Field::roomTime)};
        for (const Field from : {Field::roomIn, Field::start, Field::surgeryStart})
            for (const Field until : {Field::roomOut, Field::surgeryEnd, Field::end})
                if (!whole.minutes)
                    whole = {between(row, from, until), true};
        if (whole.minutes)
            *whole.minutes -= turnover(stated(row, Field::setup)).value_or(0);
        return whole;
    }

    /// Most rows repeat names already seen, and skip the slower look at what kind of row they are.
    std::optional<Drop> dropByKind(const Row& row, bool hasDuration) const {
        const bool byProcedure = column(Field::procedure) >= 0;
        const QString& name = cell(row, byProcedure ? Field::procedure : Field::specialty).text;
        const QStringList status = foldedWords(cell(row, Field::status).text).mid(0, 1);
        if (anyIsAmong(status, Words::cancelled) || anyIsAmong(status, Words::postponed))
            return Drop::cancelled;
        if (options_.skippedRows.contains(row.number))
            return Drop::notSurgery;
        if (layout_.width > 0 && row.size() > layout_.width)
            return Drop::ragged;
        if (hasDuration && (byProcedure ? procedures_ : specialties_).hasSeen(name))
            return std::nullopt;
        const RowKind kind = kindOfRow(row, layout_, options_);
        if (kind == RowKind::otherHeader)
            throw InputError(Remark{.place = {row.number}, .cause = otherHeaderCause()}.message());
        return kind == RowKind::surgery ? std::nullopt : std::optional(Drop::notSurgery);
    }

    std::optional<Drop> learnFrom(const Row& row) {
        const auto [minutes, fromTimes] = duration(row);
        if (const auto drop = dropByKind(row, minutes.has_value()))
            return drop;
        if (!minutes)
            return Drop::noDuration;
        if (*minutes < 0.5 || *minutes > limits::durationMinutes)
            return Drop::impossible;
        timed_ += fromTimes ? 1 : 0;
        const QString& mark = cell(row, Field::emergency).text;
        const auto emergency = meansNothing(mark) ? false : readYesNo(mark, Field::emergency);
        if (!emergency)
            return Drop::unclearEmergency;
        if (column(Field::emergency) >= 0)
            tallyDay(row, *emergency);
        if (!*emergency)
            return learnElective(row, *minutes);
        // An emergency holds a room from the patient's entry to their exit.
        emergencies_.add(std::max(*minutes, possible(between(row, Field::roomIn, Field::roomOut)).value_or(0)));
        return std::nullopt;
    }

    std::optional<Drop> learnElective(const Row& row, Minutes minutes) {
        PastCase past{.procedure = procedures_.numberOf(cell(row, Field::procedure).text),
                      .specialty = specialties_.numberOf(cell(row, Field::specialty).text),
                      .surgeon = surgeons_.numberOf(splitPeople(cell(row, Field::surgeon).text).value(0)),
                      .duration = minutes,
                      .setup = turnover(stated(row, Field::setup)),
                      .cleaning = turnover(stated(row, Field::cleaning)),
                      .recovery = possible(stated(row, Field::recovery))};
        if (past.procedure < 0 && past.specialty < 0)
            return Drop::noName;
        if (column(Field::surgeryStart) >= 0 && column(Field::surgeryEnd) >= 0) {
            if (!past.setup)
                past.setup = turnover(between(row, Field::roomIn, Field::surgeryStart));
            // The room is held until the patient leaves it, and only then cleaned.
            if (const auto leaving = turnover(between(row, Field::surgeryEnd, Field::roomOut)))
                past.cleaning = possible(past.cleaning.value_or(0) + *leaving);
        }
        learner_.add(past);
        ++electives_;
        return std::nullopt;
    }

    /// The model's emergencies come from two hours before a default day opens to one hour after its overtime ends.
    void tallyDay(const Row& row, bool emergency) {
        constexpr Minutes firstArrival = 6 * 60;
        constexpr Minutes lastArrival = 19 * 60;
        constexpr std::size_t mostDays = 40'000;
        std::optional<Moment> moment;
        for (const Field field : {Field::roomIn, Field::surgeryStart, Field::start})
            if (!moment && !cell(row, field).text.isEmpty())
                moment = readMoment(cell(row, field));
        const auto date = column(Field::date) >= 0 ? readDate(cell(row, Field::date))
                          : moment                 ? moment->date
                                                   : std::nullopt;
        if (!date || days_.size() >= mostDays)
            return;
        const bool byDay = !moment || !moment->time || (moment->time >= firstArrival && moment->time < lastArrival);
        days_[*date].emergencies += emergency && byDay ? 1 : 0;
        days_[*date].electives |= !emergency;
    }

    void addEmergencies(Catalogue& catalogue, Findings& findings) const {
        const auto rounded = [](double value) { return std::round(1000 * value) / 1000; };
        Learner::Spread daily;
        for (const auto& [date, tally] : days_)
            if (tally.electives)
                daily.add(tally.emergencies);
        catalogue.emergencyCount = emergencies_.count;
        catalogue.emergenciesPerCase = rounded(static_cast<double>(emergencies_.count) / electives_);
        if (daily.count > 0)
            catalogue.emergencyRate = std::min<double>(rounded(daily.mean), limits::emergencyRate);
        if (emergencies_.count > 0)
            catalogue.emergencyMean = rounded(emergencies_.mean);
        findings.note(
            {PABELLON_TEXT("Engine", "Emergencies, kept out of the procedures' figures: %1."), {emergencies_.count}});
    }

    void reportSources(Findings& findings) const {
        findings.note({PABELLON_TEXT("Engine", "Elective cases learnt from: %1."), {electives_}});
        if (timed_ > 0)
            findings.note({PABELLON_TEXT("Engine", "Durations worked out from start and end times: %1."), {timed_}});
        if (names_.procedures.empty() && electives_ > 0)
            findings.note({PABELLON_TEXT("Engine", "There are no procedures, so cases are grouped by specialty.")});
        for (const Field field : {Field::mean, Field::roomTime}) {
            const int index = layout_.columnOf(field);
            if (index >= 0 && column(field) < 0)
                findings.note({PABELLON_TEXT("Engine", "Not used, as it is a forecast and the real times are there.")},
                              layout_.place(0, index));
            else if (index >= 0 && layout_.columns[index].planned)
                findings.warn(
                    {PABELLON_TEXT("Engine", "These look like forecasts, which vary less than real durations.")},
                    layout_.place(0, index));
        }
    }

    const Layout& layout_;
    const NumberStyle& numbers_;
    const ListOptions& options_;
    /// By field.
    std::vector<int> columns_;
    PastNames names_;
    NameNumbers procedures_{names_.procedures};
    NameNumbers specialties_{names_.specialties};
    NameNumbers surgeons_{names_.surgeons};
    Learner learner_;
    Learner::Spread emergencies_;
    std::map<WrittenDate, DayTally> days_;
    std::map<Drop, Dropped> dropped_;
    int electives_ = 0;
    int timed_ = 0;
};

void requireHistoryColumns(const Layout& layout, Findings& findings) {
    if (!layout.givesDurations())
        findings.fail({PABELLON_TEXT("Engine", "No column gives the durations, or the start and end times.")}, {},
                      {"--column mean=…", "--header-row"});
    if (!layout.has(Field::procedure) && !layout.has(Field::specialty))
        findings.fail({PABELLON_TEXT("Engine", "No column gives the procedure or the specialty.")}, {},
                      {"--column procedure=…"});
}

} // namespace

HistoryReading readHistory(Workbook& book, const ListOptions& options, const HistoryControl& control) {
    HistoryReading reading;
    Findings& findings = reading.findings;
    const Layout& layout = reading.layout = findLayout(book, Purpose::history, options, findings);
    requireHistoryColumns(layout, findings);
    std::vector<const Row*> cases;
    for (const Row& row : layout.sample)
        if (kindOfRow(row, layout, options) == RowKind::surgery)
            cases.push_back(&row);
    const NumberStyle numbers(layout, cases, options, findings);
    HistoryLearner learner(layout, numbers, options);
    for (const Row* row : cases)
        if (const auto minutes = learner.durationOf(*row))
            reading.sampleDurations[row->number] = *minutes;
    if (findings.blocked() || control.lookOnly)
        return reading;
    int rows = 0;
    readDataRows(book, layout, options, [&](const Row& row) {
        learner.take(row);
        if (++rows % 8192 == 0 && control.onProgress)
            control.onProgress(book.progress());
        if (!control.stop.stop_requested())
            return true;
        findings.warn({PABELLON_TEXT("Engine", "Stopped here: the later rows were not read.")}, {row.number});
        return false;
    });
    Catalogue catalogue = learner.finish(findings);
    if (!findings.blocked())
        reading.catalogue = std::move(catalogue);
    return reading;
}

} // namespace pabellon::lists
