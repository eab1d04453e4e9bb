#include "ui/report/listing.h"

#include "engine/io/wording.h"
#include "engine/reports/table_export.h"

#include <QCoreApplication>

#include <algorithm>

namespace pabellon {
namespace {

/// Without the tables and the columns that have nothing in them.
std::vector<WordedTable> tidied(std::vector<WordedTable> tables) {
    std::erase_if(tables, [](const WordedTable& table) { return table.rows.empty(); });
    for (WordedTable& table : tables)
        for (auto column = table.header.size() - 1; column > 0; --column) {
            if (std::ranges::any_of(table.rows, [column](const WordedRow& row) { return !row[column].text.isEmpty(); }))
                continue;
            table.header.removeAt(column);
            for (WordedRow& row : table.rows)
                row.erase(row.begin() + column);
        }
    return tables;
}

class ListingMaker {
    Q_DECLARE_TR_FUNCTIONS(ListingMaker)

public:
    ListingMaker(const Day& day, const Evaluation& evaluation, const ReportOptions& options)
        : day_(day), evaluation_(evaluation), options_(options), rows_(rowsOf(day, evaluation.table)) {}

    WordedTable byRoom() const {
        Groups groups;
        for (const Room& room : day_.rooms)
            groups.add(
                text(room.id), rows_, [&](const CaseRow& row) { return row.booking->room == room.id; },
                " · " + tr("regular hours %1").arg(period(day_, room.opens, room.close())));
        return tableOf(tr("Table by room"), groups,
                       {span(
                            tr("Time"), [](const CaseRow& row) { return row.booking->start; }, &CaseRow::roomClean),
                        Field::id,
                        Field::patient,
                        Field::procedure,
                        Field::surgeon,
                        resources(),
                        {Field::bed, tr("Bed")},
                        notes()});
    }

    WordedTable postponed() const {
        Groups unbooked{.rows = rows_};
        std::erase_if(unbooked.rows, [](const CaseRow& row) { return row.booking != nullptr; });
        WordedTable table = tableOf(
            tr("Postponed cases"), unbooked,
            {Field::id, Field::patient, Field::procedure, Field::surgeon, {Field::mean, tr("Surgery")}, notes()});
        table.startsPage = options_.pageEach;
        return table;
    }

    WordedTable bySurgeon() const {
        std::vector<CaseRow> rows = rows_;
        std::ranges::stable_sort(rows, {}, [](const CaseRow& row) { return row.booking ? row.surgeryStart() : 0; });
        std::vector<Surgeon> surgeons = day_.surgeons;
        surgeons.emplace_back();
        Groups groups;
        for (const Surgeon& surgeon : surgeons)
            groups.add(surgeon.id.empty() ? tr("No surgeon named") : text(surgeon.id), rows,
                       [&](const CaseRow& row) { return row.item->surgeon == surgeon.id; });
        return tableOf(tr("Table by surgeon"), groups,
                       {span(tr("Surgery"), &CaseRow::surgeryStart, &CaseRow::surgeryEnd), Field::room, Field::id,
                        Field::patient, Field::procedure, resources(), notes()});
    }

    WordedTable recovery() const {
        return tableOf(tr("Recovery, in order of arrival"), {recoveriesOf(day_, evaluation_.table)},
                       {span(tr("Stay"), &CaseRow::surgeryEnd, &CaseRow::recovered),
                        {Field::bed, tr("Bed")},
                        {Field::room, tr("From room")},
                        Field::id,
                        Field::patient,
                        Field::procedure,
                        Field::surgeon,
                        Field::notes});
    }

private:
    struct Groups {
        std::vector<CaseRow> rows;
        std::vector<WordedTable::Group> headings;

        /// The booked cases that belong, if there are any.
        void add(const QString& heading, const std::vector<CaseRow>& from, const auto& belongs,
                 const QString& detail = {}) {
            const std::size_t before = rows.size();
            std::ranges::copy_if(from, std::back_inserter(rows),
                                 [&](const CaseRow& row) { return row.booking && belongs(row); });
            if (const std::size_t count = rows.size() - before; count > 0)
                headings.push_back({heading, tr("%n case(s)", nullptr, static_cast<int>(count)) + detail, count});
        }
    };

    WordedTable tableOf(const QString& title, const Groups& groups, const std::vector<CaseColumn>& columns) const {
        WordedTable table = caseTable(title, day_, groups.rows, columns);
        for (WordedRow& row : table.rows)
            row.front().bold = true;
        table.groups = groups.headings;
        table.groupsStartPages = options_.pageEach && !table.groups.empty();
        return table;
    }

    static QString text(const std::string& value) { return QString::fromStdString(value); }

    static QString period(const Day& day, Minutes from, Minutes until) {
        return QString(clockText(day.clock(from)) + "–" + clockText(day.clock(until))).replace(' ', QChar::Nbsp);
    }

    using Moment = std::function<Minutes(const CaseRow&)>;
    static CaseColumn span(const QString& title, const Moment& from, const Moment& until) {
        return {title,
                [=](const Day& day, const CaseRow& row) { return textCell(period(day, from(row), until(row))); }};
    }

    static CaseColumn notes() {
        return {fieldTitle(Field::notes), [](const Day&, const CaseRow& row) {
                    const Case& item = *row.item;
                    const QString mark = item.priority ? tr("PRIORITY") : item.mustDo ? tr("MUST DO") : QString();
                    return textCell(mark + (mark.isEmpty() || item.notes.empty() ? "" : " · ") + text(item.notes));
                }};
    }

    static CaseColumn resources() {
        return {fieldTitle(Field::resources), [](const Day& day, const CaseRow& row) {
                    QStringList names;
                    for (const std::string& id : row.item->resources) {
                        const auto unit = row.booking->units.find(id);
                        const bool several = day.resources[indexOf(day.resources, id)].units > 1;
                        names << (several && unit != row.booking->units.end()
                                      ? text(id) + QChar::Nbsp + '#' + QString::number(unit->second)
                                      : text(id));
                    }
                    return textCell(names.join(", "));
                }};
    }

    const Day& day_;
    const Evaluation& evaluation_;
    const ReportOptions& options_;
    std::vector<CaseRow> rows_;
};

} // namespace

std::vector<WordedTable> wallListings(const Day& day, const Evaluation& evaluation, const ReportOptions& options) {
    const ListingMaker maker(day, evaluation, options);
    return tidied({conflictsTable(day, evaluation), maker.byRoom(), maker.postponed()});
}

std::vector<WordedTable> teamListings(const Day& day, const Evaluation& evaluation, const ReportOptions& options) {
    const ListingMaker maker(day, evaluation, options);
    return tidied(
        {options.bySurgeon ? maker.bySurgeon() : WordedTable(), options.recovery ? maker.recovery() : WordedTable()});
}

} // namespace pabellon
