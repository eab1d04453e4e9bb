#include "engine/reports/table_export.h"

#include "engine/io/files.h"
#include "engine/io/wording.h"
#include "engine/lists/list_writer.h"
#include "engine/reports/workbook.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace pabellon {
namespace {

Grid evaluatedGrid(Day day, const Evaluation& evaluation) {
    day.table = evaluation.table;
    return tableGrid(day);
}

SheetCell sheetCellOf(const GridCell& cell) {
    return std::visit(
        [&cell]<class Value>(const Value& value) -> SheetCell {
            if constexpr (std::is_same_v<Value, bool>)
                return cellText(cell);
            else
                return value;
        },
        cell);
}

class TableSheets {
    Q_DECLARE_TR_FUNCTIONS(TableSheets)

public:
    TableSheets(const Day& day, const Evaluation& evaluation) : day_(day), evaluation_(evaluation) {}

    OutputSheet table() const {
        const Grid grid = evaluatedGrid(day_, evaluation_);
        OutputSheet sheet{tr("Table"), grid.header};
        for (const std::vector<GridCell>& cells : grid.rows) {
            SheetRow& row = sheet.rows.emplace_back(cells.size());
            std::ranges::transform(cells, row.begin(), sheetCellOf);
            if (grid.fields.front() == Field::date)
                row.front() = date();
        }
        return sheet;
    }

    OutputSheet beds() const {
        OutputSheet sheet{
            tr("Beds"),
            {tr("Bed"), tr("Arrives"), tr("Leaves"), tr("From room"), tr("Case"), tr("Patient"), tr("After")}};
        std::vector<BookedVisit> visits = recoveriesOf(day_, evaluation_.table);
        std::ranges::stable_sort(visits, {},
                                 [this](const BookedVisit& visit) { return indexOf(day_.beds, visit.booking->bed); });
        for (const BookedVisit& visit : visits)
            sheet.rows.push_back({text(visit.booking->bed), clock(visit.surgeryEnd()), clock(visit.recovered()),
                                  text(visit.booking->room), text(visit.item->id), text(visit.item->patient),
                                  text(visit.item->procedure)});
        return sheet;
    }

    OutputSheet summary() const {
        const Simulation& simulation = evaluation_.simulation;
        OutputSheet sheet{tr("Summary"),
                          {tr("Figure"), tr("Whole theatre")},
                          {{tr("Name"), text(day_.name)},
                           {tr("Date"), date()},
                           {tr("Model"), modelText(day_.settings.model)},
                           {tr("Approved"), cellText(day_.approved)},
                           {tr("Conflicts"), count(conflictsOf(evaluation_))},
                           {tr("Postponed cases"), count(evaluation_.table.postponed)},
                           {tr("Booked cases"), count(evaluation_.table.bookings)}}};
        for (const Room& room : day_.rooms) {
            sheet.header << QString::fromStdString(room.id);
            sheet.rows.back().emplace_back(
                static_cast<double>(std::ranges::count(evaluation_.table.bookings, room.id, &Booking::room)));
        }
        const auto byRoom = [&](const QString& label, const auto& figure) {
            SheetRow& row = sheet.rows.emplace_back(SheetRow{label, figure(simulation.theatre)});
            for (const UseFigures& room : simulation.rooms) {
                const bool used = std::ranges::count(evaluation_.table.bookings, room.room, &Booking::room) > 0;
                SheetCell& cell = row.emplace_back();
                if (used)
                    cell = figure(room);
            }
        };
        byRoom(tr("Use of regular time"), [](const UseFigures& use) { return Share{use.utilisation}; });
        byRoom(tr("Starts on time"), [](const UseFigures& use) { return Share{use.onTimeShare}; });
        byRoom(tr("Ends, on average"), [this](const UseFigures& use) { return clock(use.finish.mean); });
        byRoom(tr("Ends, 9 days in 10 by"), [this](const UseFigures& use) { return clock(use.finishP90); });
        byRoom(tr("Expected overtime (min)"), [](const UseFigures& use) { return std::round(use.overtime); });
        byRoom(tr("Chance of overtime"), [](const UseFigures& use) { return Share{use.overtimeChance}; });
        byRoom(tr("Chance of a cancellation"), [](const UseFigures& use) { return Share{use.cancelChance}; });
        addCosts(sheet);
        sheet.rows.push_back({tr("Simulated days"), static_cast<double>(simulation.scenarios)});
        return sheet;
    }

    OutputSheet conflicts() const {
        OutputSheet sheet{
            .name = tr("Conflicts"), .header = {tr("To be resolved before this table is used")}, .opensFirst = true};
        for (const QString& conflict : worded(conflictsOf(evaluation_)))
            sheet.rows.push_back({conflict});
        return sheet;
    }

private:
    static SheetCell text(const std::string& value) {
        return value.empty() ? SheetCell() : QString::fromStdString(value);
    }
    static double count(const auto& items) { return static_cast<double>(items.size()); }
    QDate date() const { return QDate::fromString(QString::fromStdString(day_.date), Qt::ISODate); }
    ClockTime clock(Minutes time) const { return day_.clock(std::round(time)); }

    void addCosts(OutputSheet& sheet) const {
        const Simulation& simulation = evaluation_.simulation;
        const Settings& settings = day_.settings;
        const auto add = [&](const QString& label, double cost) {
            sheet.rows.push_back({label, std::round(cost * settings.minutePrice.value_or(1))});
        };
        const QString money = settings.currency.empty() ? tr("Money") : QString::fromStdString(settings.currency);
        sheet.rows.push_back({tr("Unit of cost"), settings.minutePrice ? money : tr("Regular minute")});
        add(tr("Expected cost"), simulation.mean);
        for (int part = 0; part < costPartCount; ++part)
            add("    " + costPartText(static_cast<CostPart>(part)), simulation.parts[part].mean);
        add(tr("Standard deviation of the cost"), simulation.sd);
        add(tr("Cost, 9 days in 10 under"), simulation.p90);
    }

    const Day& day_;
    const Evaluation& evaluation_;
};

} // namespace

std::vector<BookedVisit> visitsOf(const Day& day, const Table& table) {
    std::vector<BookedVisit> visits;
    for (const Booking& booking : table.bookings)
        if (const int item = indexOf(day.cases, booking.caseId); item >= 0)
            visits.push_back({&day.cases[item], &booking});
    return visits;
}

std::vector<BookedVisit> recoveriesOf(const Day& day, const Table& table) {
    std::vector<BookedVisit> visits = visitsOf(day, table);
    std::erase_if(visits, [](const BookedVisit& visit) { return visit.item->recovery <= 0; });
    std::ranges::stable_sort(visits, {}, &BookedVisit::surgeryEnd);
    return visits;
}

std::vector<Message> conflictsOf(const Evaluation& evaluation) {
    std::vector<Message> messages;
    for (const std::vector<Violation>* kind : {&evaluation.violations, &evaluation.clashes})
        for (const Violation& violation : *kind)
            messages.push_back(violation.message);
    return messages;
}

Day withoutNames(Day day) {
    for (Case& item : day.cases)
        item.patient.clear();
    return day;
}

void writeTableWorkbook(const QString& path, const Day& day, const Evaluation& evaluation) {
    const TableSheets maker(day, evaluation);
    std::vector sheets{maker.table(), maker.beds(), maker.summary()};
    if (OutputSheet conflicts = maker.conflicts(); !conflicts.rows.empty())
        sheets.push_back(std::move(conflicts));
    writeWorkbook(path, sheets);
}

void writeTableCsv(const QString& path, const Day& day, const Evaluation& evaluation) {
    writeFile(path, gridToCsv(evaluatedGrid(day, evaluation)));
}

} // namespace pabellon
