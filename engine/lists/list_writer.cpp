#include "engine/lists/list_writer.h"

#include "engine/io/wording.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace pabellon {
namespace {

struct ListWriter {
    Q_DECLARE_TR_FUNCTIONS(ListWriter)
};

struct WrittenCase {
    const Case* item = nullptr;
    const Booking* booking = nullptr;
};

GridCell textCell(const std::string& text) {
    return text.empty() ? GridCell() : QString::fromStdString(text);
}

GridCell numberCell(std::optional<double> number) {
    return number ? GridCell(*number) : GridCell();
}

GridCell timeCell(const Day& day, std::optional<Minutes> time) {
    return time ? GridCell(day.clock(*time)) : GridCell();
}

QString inQuotes(QString text) {
    return '"' + text.replace('"', "\"\"") + '"';
}

/// A name that holds one of the reader's separators goes in quotes.
GridCell namesCell(const std::vector<std::string>& names, const QRegularExpression& separators) {
    QStringList texts;
    for (const std::string& name : names) {
        const QString text = QString::fromStdString(name);
        texts << (text.contains(separators) ? inQuotes(text) : text);
    }
    return textCell(texts.join("; ").toStdString());
}

GridCell itemsCell(const std::vector<std::string>& names) {
    static const QRegularExpression separators(R"([,;|"]|\s[/+]\s)");
    return namesCell(names, separators);
}

GridCell surgeonCell(const std::string& name) {
    static const QRegularExpression separators(R"([;/|"]|\s\+\s)");
    return namesCell({name}, separators);
}

GridCell bookingCell(Field field, const Day& day, const Case& item, const Booking& booking) {
    switch (field) {
    case Field::room:
        return textCell(booking.room);
    case Field::start:
        return timeCell(day, booking.start);
    case Field::end:
        return timeCell(day, std::round(booking.start + item.length()));
    case Field::bed:
        return textCell(booking.bed);
    case Field::units: {
        std::vector<std::string> units;
        for (const auto& [resource, unit] : booking.units)
            units.push_back(resource + " #" + std::to_string(unit));
        return itemsCell(units);
    }
    default:
        return {};
    }
}

GridCell caseCell(Field field, const Day& day, const Case& item) {
    switch (field) {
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
        return item.mean;
    case Field::sd:
        return numberCell(item.sd);
    case Field::setup:
        return item.setup;
    case Field::cleaning:
        return item.cleaning;
    case Field::recovery:
        return item.recovery;
    case Field::surgeonRest:
        return item.surgeonRest > 0 ? GridCell(item.surgeonRest) : GridCell();
    case Field::resources:
        return itemsCell(item.resources);
    case Field::rooms:
        return itemsCell(item.rooms);
    case Field::bedKind:
        return item.bedKind == Case().bedKind ? GridCell() : textCell(item.bedKind);
    case Field::priority:
        return item.priority;
    case Field::mustDo:
        return item.mustDo;
    case Field::order:
        if (item.order == Order::normal)
            return {};
        return item.order == Order::early ? ListWriter::tr("Early") : ListWriter::tr("Late");
    case Field::earliest:
        return timeCell(day, item.earliest);
    case Field::latest:
        return timeCell(day, item.latest);
    case Field::pinRoom:
        return textCell(item.pin.room.value_or(""));
    case Field::pinStart:
        return timeCell(day, item.pin.start);
    case Field::weight:
        return numberCell(item.weight);
    case Field::cancelCost:
        return numberCell(item.cancelCost);
    case Field::notes:
        return textCell(item.notes);
    default:
        return {};
    }
}

GridCell gridCell(Field field, const Day& day, const WrittenCase& row, bool withTable) {
    if (field == Field::date)
        return withTable ? textCell(day.date) : GridCell();
    if (field == Field::status && withTable && day.table)
        return row.booking ? ListWriter::tr("Booked") : ListWriter::tr("Postponed");
    const GridCell booked = row.booking ? bookingCell(field, day, *row.item, *row.booking) : GridCell();
    return booked == GridCell() ? caseCell(field, day, *row.item) : booked;
}

void addGridColumn(Grid& grid, Field field) {
    grid.fields.push_back(field);
    grid.header << (holdsDuration(field) ? fieldTitle(field) + " (min)" : fieldTitle(field));
}

Grid gridOf(const Day& day, const std::vector<WrittenCase>& rows, bool withTable) {
    Grid grid;
    grid.rows.resize(rows.size());
    for (const Field field : allFields()) {
        std::vector<GridCell> cells;
        cells.reserve(rows.size());
        for (const WrittenCase& row : rows)
            cells.push_back(gridCell(field, day, row, withTable));
        const auto saysNothing = [](const GridCell& cell) { return cell == GridCell() || cell == GridCell(false); };
        const bool always = field == Field::id || field == Field::procedure || field == Field::mean;
        if (!always && std::ranges::all_of(cells, saysNothing))
            continue;
        addGridColumn(grid, field);
        for (std::size_t row = 0; row < rows.size(); ++row)
            grid.rows[row].push_back(cells[row]);
    }
    return grid;
}

struct CellWording {
    QString operator()(std::monostate /*unused*/) const { return {}; }
    QString operator()(const QString& text) const { return text; }
    QString operator()(bool yes) const { return yes ? ListWriter::tr("Yes") : ListWriter::tr("No"); }

    QString operator()(double number) const {
        QString text = QString::number(number, 'f', QLocale::FloatingPointShortest);
        // Exactly three decimals could be read as a group of thousands.
        if (text.section('.', 1).size() == 3)
            text += '0';
        return text.replace('.', QLocale().decimalPoint());
    }

    QString operator()(ClockTime time) const {
        const double microseconds = std::round(time.minutes * 60e6);
        const double minutes = std::floor(microseconds / 60e6);
        const double seconds = (microseconds - minutes * 60e6) / 1e6;
        QString text = clockText({minutes});
        if (seconds > 0)
            text.insert(5, (seconds < 10 ? ":0" : ":") + QString::number(seconds, 'f', QLocale::FloatingPointShortest));
        return text;
    }
};

QString separatedText(const Grid& grid, QChar separator) {
    static const QRegularExpression formula(R"(^'*\s*[=+\-@])");
    static const QRegularExpression special(R"(["\r\n\t;])");
    QString text;
    const auto addRow = [&](const std::vector<GridCell>& cells) {
        QStringList texts;
        for (const GridCell& cell : cells) {
            QString written = cellText(cell);
            if (std::holds_alternative<QString>(cell) && written.contains(formula))
                written.prepend('\'');
            texts << (written.contains(separator) || written.contains(special) ? inQuotes(written) : written);
        }
        text += texts.join(separator) + "\r\n";
    };
    addRow(std::vector<GridCell>(grid.header.begin(), grid.header.end()));
    for (const std::vector<GridCell>& row : grid.rows)
        addRow(row);
    return text;
}

} // namespace

Grid tableGrid(const Day& day) {
    std::vector<WrittenCase> rows;
    rows.reserve(day.cases.size());
    for (const Case& item : day.cases)
        rows.push_back({&item, day.table ? day.table->find(item.id) : nullptr});
    std::ranges::stable_sort(rows, {}, [&day](const WrittenCase& row) {
        return row.booking ? std::pair(indexOf(day.rooms, row.booking->room), row.booking->start)
                           : std::pair(static_cast<int>(day.rooms.size()), 0.0);
    });
    return gridOf(day, rows, true);
}

Grid casesGrid(const Day& day, const std::vector<int>& positions) {
    std::vector<WrittenCase> rows;
    rows.reserve(positions.size());
    for (const int position : positions)
        rows.push_back({&day.cases.at(position)});
    return gridOf(day, rows, false);
}

Grid templateGrid() {
    Grid grid;
    for (const Field field : {Field::id, Field::patient, Field::procedure, Field::specialty, Field::surgeon,
                              Field::mean, Field::sd, Field::setup, Field::cleaning, Field::recovery, Field::resources,
                              Field::priority, Field::mustDo, Field::room, Field::start, Field::notes})
        addGridColumn(grid, field);
    return grid;
}

QString cellText(const GridCell& cell) {
    return std::visit(CellWording(), cell);
}

QByteArray gridToCsv(const Grid& grid) {
    return "\xEF\xBB\xBF" + separatedText(grid, QLocale().decimalPoint() == "," ? ';' : ',').toUtf8();
}

QString gridToClipboardText(const Grid& grid) {
    return separatedText(grid, '\t');
}

} // namespace pabellon
