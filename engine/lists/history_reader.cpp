#include "engine/lists/history_reader.h"

#include "engine/history/learner.h"
#include "engine/io/catalogue_file.h"
#include "engine/io/files.h"
#include "engine/io/text.h"
#include "engine/lists/layout/number_style.h"
#include "engine/lists/layout/row_kinds.h"
#include "engine/lists/layout/standing.h"
#include "engine/lists/values/vocabulary.h"
#include "engine/model/limits.h"

#include <QHash>

#include <algorithm>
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

/// How one sheet is read.
struct HistorySheet {
    ListOptions options;
    Layout layout;
    std::optional<NumberStyle> numbers;
    /// By field.
    std::vector<int> columns;
};

class HistoryLearner {
public:
    /// The sheet must outlive the rows taken from it.
    void beginSheet(const HistorySheet& sheet) {
        sheet_ = &sheet;
        marksEmergencies_ = marksEmergencies_ || column(Field::emergency) >= 0;
        durationsChosen_ = durationsChosen_ || std::ranges::any_of(sheet.layout.columns, [](const Column& column) {
                               return column.matched == Matched::chosen &&
                                      (holdsDuration(column.field) || holdsTimeOfDay(column.field));
                           });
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
        refuseIfMostFail(findings);
        reportSources(findings);
        if (marksEmergencies_ && electives_ > 0)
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

    int column(Field field) const { return sheet_->columns[static_cast<int>(field)]; }
    const Cell& cell(const Row& row, Field field) const {
        const Cell& own = row[column(field)];
        return own.fault == CellFault::none ? own : row[-1];
    }

    std::optional<Minutes> stated(const Row& row, Field field) const {
        return cell(row, field).text.isEmpty() ? std::nullopt
                                               : sheet_->numbers->duration(cell(row, field), column(field));
    }

    std::optional<Minutes> between(const Row& row, Field from, Field until) const {
        return sheet_->numbers->span(row, column(from), column(until));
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
        const Layout& layout = sheet_->layout;
        if (standingOf(row, layout).standing >= Standing::postponed)
            return Drop::cancelled;
        if (sheet_->options.skippedRows.contains(row.number))
            return Drop::notSurgery;
        if (layout.width > 0 && row.size() > layout.width)
            return Drop::ragged;
        if (hasDuration && (byProcedure ? procedures_ : specialties_).hasSeen(name))
            return std::nullopt;
        const RowKind kind = kindOfRow(row, layout, sheet_->options);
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
            if (!moment && !sheet_->numbers->timesAreElapsed())
                moment = sheet_->layout.moment(row, column(field));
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
    }

    /// The few rows that a wrong reading lets through would give figures that look sound.
    void refuseIfMostFail(Findings& findings) const {
        int failed = 0;
        std::vector<Message> causes;
        for (const auto& [drop, dropped] : dropped_) {
            // Someone who names the column knows that it has gaps.
            if (drop == Drop::cancelled || drop == Drop::notSurgery || (drop == Drop::noDuration && durationsChosen_))
                continue;
            failed += dropped.count;
            causes.push_back({dropTexts[static_cast<std::size_t>(drop)], {dropped.count, dropped.rows}});
        }
        if (electives_ == 0)
            findings.fail({PABELLON_TEXT("Engine", "No row is an elective case with a usable duration.")});
        else if (failed > electives_ + emergencies_.count)
            findings.fail({PABELLON_TEXT("Engine", "Most rows cannot be used, %1 of %2, so the columns are probably "
                                                   "misread. Nothing is learnt from the rest."),
                           {failed, failed + electives_ + emergencies_.count}},
                          {}, {"--column", "--unit"});
        else
            return;
        for (const Message& cause : causes)
            findings.fail(cause);
    }

    const HistorySheet* sheet_ = nullptr;
    bool marksEmergencies_ = false;
    bool durationsChosen_ = false;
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

/// What was forecast is no measure of what happened, if the times are there too.
std::vector<int> measuredColumns(const Layout& layout, Findings& findings) {
    std::vector<int> columns;
    for (const Field field : allFields())
        columns.push_back(layout.columnOf(field));
    const bool timed = (layout.has(Field::roomIn) || layout.has(Field::surgeryStart)) &&
                       (layout.has(Field::roomOut) || layout.has(Field::surgeryEnd));
    for (const Field field : {Field::mean, Field::roomTime}) {
        int& column = columns[static_cast<std::size_t>(field)];
        if (column < 0 || !layout.columns[column].planned)
            continue;
        if (timed)
            findings.note({PABELLON_TEXT("Engine", "Not used, as it is a forecast and the real times are there.")},
                          layout.place(0, std::exchange(column, -1)));
        else
            findings.warn({PABELLON_TEXT("Engine", "These look like forecasts, which vary less than real durations.")},
                          layout.place(0, column));
    }
    return columns;
}

/// Learns from every sheet of every workbook. The first sheet is the one that the reading shows.
class HistoryWalk {
public:
    HistoryWalk(const ListOptions& options, const HistoryControl& control) : options_(options), control_(control) {}

    /// `name` goes before what is said of it. The workbook takes this share of the progress.
    void read(Workbook& book, const QString& name, double share) {
        const std::vector<SheetInfo> infos = book.sheets();
        const std::vector<int> sheets =
            infos.size() > 1 && !options_.sheet ? sheetsWithHistory(book, options_) : std::vector<int>();
        if (sheets.size() < 2)
            return readSheet(book, sheets.empty() ? -1 : sheets.front(), name, share);
        std::vector<std::string> names;
        for (const int sheet : sheets) {
            names.push_back(infos[sheet].name.toStdString());
            readSheet(book, sheet, name.isEmpty() ? infos[sheet].name : name + ", " + infos[sheet].name,
                      share / static_cast<double>(sheets.size()));
        }
        reading_.findings.add(
            {Severity::note, {}, {PABELLON_TEXT("Engine", "Sheets learnt from: %1."), {names}}, {"--sheet"}});
    }

    HistoryReading finish() {
        if (!reading_.findings.blocked() && !control_.lookOnly)
            if (Catalogue catalogue = learner_.finish(reading_.findings); !reading_.findings.blocked())
                reading_.catalogue = std::move(catalogue);
        return std::move(reading_);
    }

private:
    /// With no sheet given, it is chosen or asked for as a list's is.
    void readSheet(Workbook& book, int index, const QString& name, double share) {
        if (stopped_)
            return;
        Findings findings;
        HistorySheet sheet{options_};
        const bool first = std::exchange(first_, false);
        if (!first) {
            sheet.options.skippedRows.clear();
            sheet.options.corrections.clear();
        }
        const Layout& layout = sheet.layout =
            index < 0 ? findLayout(book, Purpose::history, sheet.options, findings)
                      : layoutOfSheet(book, index, Purpose::history, sheet.options, findings);
        if (first && index >= 0)
            offerSheets(book, findings);
        requireHistoryColumns(layout, findings);
        std::vector<const Row*> cases;
        for (const Row& row : layout.sample)
            if (kindOfRow(row, layout, sheet.options) == RowKind::surgery)
                cases.push_back(&row);
        sheet.numbers.emplace(layout, cases, sheet.options, findings);
        sheet.columns = measuredColumns(layout, findings);
        learner_.beginSheet(sheet);
        if (!findings.blocked() && !reading_.findings.blocked() && !control_.lookOnly)
            learnRows(book, sheet, share, findings);
        done_ += share;
        report(findings, name, first);
        if (!first)
            return;
        for (const Row* row : cases)
            if (const auto minutes = learner_.durationOf(*row))
                reading_.sampleDurations[row->number] = *minutes;
        reading_.layout = std::move(sheet.layout);
    }

    static void offerSheets(const Workbook& book, Findings& findings) {
        Question question{"sheet", {PABELLON_TEXT("Engine", "Which sheet should be read?")}, {}, 0};
        question.choices.push_back({"", {PABELLON_TEXT("Engine", "Every sheet that holds cases")}});
        for (const SheetInfo& sheet : book.sheets())
            question.choices.push_back({sheet.name, {"%1", {sheet.name.toStdString()}}});
        findings.ask(question);
    }

    void learnRows(Workbook& book, const HistorySheet& sheet, double share, Findings& findings) {
        int rows = 0;
        readDataRows(book, sheet.layout, sheet.options, [&](const Row& row) {
            learner_.take(row);
            if (++rows % 8192 == 0 && control_.onProgress)
                control_.onProgress(done_ + share * book.progress());
            stopped_ = control_.stop.stop_requested();
            if (stopped_)
                findings.warn({PABELLON_TEXT("Engine", "Stopped here: the later rows were not read.")}, {row.number});
            return !stopped_;
        });
    }

    /// Sheets that are alike raise the same remarks and questions, which are given once.
    void report(const Findings& findings, const QString& name, bool first) {
        for (Remark remark : findings.remarks()) {
            const Message said = remark.message();
            if (std::ranges::count(said_, said) > 0 && !first)
                continue;
            said_.push_back(said);
            if (!first || (!name.isEmpty() && remark.severity == Severity::error))
                remark = {remark.severity, {}, {"%1: %2", {name.toStdString(), std::vector{said}}}, remark.flags};
            reading_.findings.add(std::move(remark));
        }
        for (const Question& question : findings.questions()) {
            const auto same = [&question](const Question& asked) {
                return asked.flag == question.flag && asked.chosen == question.chosen &&
                       asked.choices.front().value == question.choices.front().value;
            };
            if (first || (question.chosen < 0 && std::ranges::none_of(reading_.findings.questions(), same)))
                reading_.findings.ask(question);
        }
    }

    const ListOptions& options_;
    const HistoryControl& control_;
    HistoryLearner learner_;
    HistoryReading reading_;
    std::vector<Message> said_;
    double done_ = 0;
    bool first_ = true;
    bool stopped_ = false;
};

} // namespace

HistoryReading readHistory(Workbook& book, const ListOptions& options, const HistoryControl& control) {
    HistoryWalk walk(options, control);
    walk.read(book, {}, 1);
    return walk.finish();
}

HistoryReading readHistory(const std::vector<HistoryFile>& files, const ListOptions& options,
                           const HistoryControl& control) {
    HistoryWalk walk(options, control);
    for (const HistoryFile& file : files) {
        const auto book = file.open();
        try {
            walk.read(*book, files.size() > 1 ? file.name : QString(), 1 / static_cast<double>(files.size()));
        } catch (const InputError& error) {
            throw InputError(namingFile(file.name, error.messages()));
        }
    }
    return walk.finish();
}

} // namespace pabellon::lists
