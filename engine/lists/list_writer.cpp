#include "engine/lists/list_writer.h"

#include "engine/io/wording.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace pabellon {
namespace {

struct ListWriter {
    Q_DECLARE_TR_FUNCTIONS(ListWriter)
};

WordedCell amountCell(std::optional<double> number) {
    return number ? numberCell(*number, 2) : WordedCell();
}

WordedCell durationCell(std::optional<Minutes> minutes) {
    return minutes ? WordedCell{durationText(*minutes), *minutes} : WordedCell();
}

WordedCell timeCell(const Day& day, std::optional<Minutes> time) {
    return time ? clockCell(day.clock(*time)) : WordedCell();
}

/// In the value, a name that holds one of the reader's separators goes in quotes.
WordedCell namesCell(const std::vector<std::string>& names, const QRegularExpression& separators) {
    QStringList texts;
    QStringList values;
    for (const std::string& name : names) {
        texts << QString::fromStdString(name);
        values << (texts.back().contains(separators) ? inQuotes(texts.back()) : texts.back());
    }
    return {texts.join(", "), textCell(values.join("; ")).value};
}

WordedCell itemsCell(const std::vector<std::string>& names) {
    static const QRegularExpression separators(R"([,;|"]|\s[/+]\s)");
    return namesCell(names, separators);
}

WordedCell surgeonCell(const std::string& name) {
    static const QRegularExpression separators(R"([;/|"]|\s\+\s)");
    return namesCell({name}, separators);
}

WordedCell bookingCell(Field field, const Day& day, const CaseRow& row) {
    switch (field) {
    case Field::room:
        return textCell(row.booking->room);
    case Field::start:
        return timeCell(day, row.booking->start);
    case Field::end:
        return timeCell(day, std::round(row.roomClean()));
    case Field::bed:
        return textCell(row.booking->bed);
    case Field::units: {
        std::vector<std::string> units;
        for (const auto& [resource, unit] : row.booking->units)
            units.push_back(resource + " #" + std::to_string(unit));
        return itemsCell(units);
    }
    default:
        return {};
    }
}

WordedCell fieldCell(Field field, const Day& day, const CaseRow& row) {
    const Case& item = *row.item;
    switch (field) {
    case Field::date:
        return {dateText(day.date), QDate::fromString(QString::fromStdString(day.date), Qt::ISODate)};
    case Field::status:
        return day.table ? textCell(row.booking ? ListWriter::tr("Booked") : ListWriter::tr("Postponed"))
                         : WordedCell();
    case Field::id:
        return textCell(item.id);
    case Field::patient:
        return textCell(item.patient);
    case Field::procedure:
        return textCell(item.procedure);
    case Field::specialty:
        return textCell(item.specialty);
    case Field::surgeon:
        return surgeonCell(item.surgeon);
    case Field::mean:
        return durationCell(item.mean);
    case Field::sd:
        return durationCell(item.sd);
    case Field::setup:
        return durationCell(item.setup);
    case Field::cleaning:
        return durationCell(item.cleaning);
    case Field::recovery:
        return durationCell(item.recovery);
    case Field::surgeonRest:
        return item.surgeonRest > 0 ? durationCell(item.surgeonRest) : WordedCell();
    case Field::resources:
        return itemsCell(item.resources);
    case Field::rooms:
        return itemsCell(item.rooms);
    case Field::bedKind:
        return item.bedKind == Case().bedKind ? WordedCell() : textCell(item.bedKind);
    case Field::priority:
        return item.priority ? textCell(ListWriter::tr("Yes")) : WordedCell{{}, ListWriter::tr("No")};
    case Field::mustDo:
        return item.mustDo ? textCell(ListWriter::tr("Yes")) : WordedCell{{}, ListWriter::tr("No")};
    case Field::order:
        if (item.order == Order::normal)
            return {};
        return textCell(item.order == Order::early ? ListWriter::tr("Early") : ListWriter::tr("Late"));
    case Field::earliest:
        return timeCell(day, item.earliest);
    case Field::latest:
        return timeCell(day, item.latest);
    case Field::pinRoom:
        return textCell(item.pin.room.value_or(""));
    case Field::pinStart:
        return timeCell(day, item.pin.start);
    case Field::weight:
        return amountCell(item.weight);
    case Field::cancelCost:
        return amountCell(item.cancelCost);
    case Field::notes:
        return textCell(item.notes);
    default:
        return row.booking ? bookingCell(field, day, row) : WordedCell();
    }
}

CaseColumn listColumn(Field field) {
    return {field, fieldTitle(field) + (holdsDuration(field) ? " (min)" : "")};
}

WordedTable listOf(const Day& day, const std::vector<CaseRow>& rows, bool withTable) {
    std::vector<CaseColumn> columns;
    for (const Field field : allFields()) {
        const auto fills = [&](const CaseRow& row) { return !fieldCell(field, day, row).text.isEmpty(); };
        const bool always = field == Field::id || field == Field::procedure || field == Field::mean;
        const bool ofTable = field == Field::date || field == Field::status;
        if (always || ((withTable || !ofTable) && std::ranges::any_of(rows, fills)))
            columns.push_back(listColumn(field));
    }
    return caseTable(ListWriter::tr("Table"), day, rows, columns);
}

} // namespace

CaseColumn::CaseColumn(Field field, const QString& otherTitle)
    : title(otherTitle.isEmpty() ? fieldTitle(field) : otherTitle),
      cell([field](const Day& day, const CaseRow& row) { return fieldCell(field, day, row); }) {}

std::vector<CaseRow> rowsOf(const Day& day, const Table& table) {
    std::vector<CaseRow> rows;
    rows.reserve(day.cases.size());
    for (const Case& item : day.cases)
        rows.push_back({&item, table.find(item.id)});
    std::ranges::stable_sort(rows, {}, [&day](const CaseRow& row) {
        return row.booking ? std::pair(indexOf(day.rooms, row.booking->room), row.booking->start)
                           : std::pair(static_cast<int>(day.rooms.size()), 0.0);
    });
    return rows;
}

WordedTable caseTable(const QString& title, const Day& day, const std::vector<CaseRow>& rows,
                      const std::vector<CaseColumn>& columns) {
    WordedTable table{.title = title, .rows = std::vector<WordedRow>(rows.size())};
    for (const CaseColumn& column : columns) {
        table.header << column.title;
        for (std::size_t row = 0; row < rows.size(); ++row)
            table.rows[row].push_back(column.cell(day, rows[row]));
    }
    return table;
}

WordedTable tableAsList(const Day& day) {
    const Table table = day.table.value_or(Table());
    return listOf(day, rowsOf(day, table), true);
}

WordedTable casesAsList(const Day& day, const std::vector<int>& positions) {
    std::vector<CaseRow> rows;
    rows.reserve(positions.size());
    for (const int position : positions)
        rows.push_back({&day.cases.at(position)});
    return listOf(day, rows, false);
}

WordedTable blankList() {
    WordedTable list{ListWriter::tr("Surgery list")};
    for (const Field field : blankListFields)
        list.header << listColumn(field).title;
    return list;
}

} // namespace pabellon
