#include "engine/io/text.h"
#include "engine/lists/layout/layout.h"
#include "engine/lists/values/headers.h"
#include "engine/lists/values/vocabulary.h"

#include <algorithm>

namespace pabellon::lists {
namespace {

class ColumnMatcher {
public:
    ColumnMatcher(Layout& layout, Purpose purpose, const ListOptions& options, Findings& findings)
        : layout_(layout), purpose_(purpose), options_(options), findings_(findings), matches_(layout.columns.size()) {}

    void run() {
        for (int column = 0; column < std::ssize(layout_.columns); ++column)
            matchByHeader(column);
        for (const auto& [field, reference] : options_.columns)
            choose(field, reference);
        for (int column = 0; column < std::ssize(layout_.columns); ++column)
            if (isAutomatic(column))
                checkAgainstValues(column);
        for (const Field field : allFields())
            if (field != Field::ignore && !takesManyColumns(field))
                keepBest(field);
        report();
    }

private:
    bool isAutomatic(int column) const {
        const Matched matched = layout_.columns[column].matched;
        return matched == Matched::byHeader || matched == Matched::byLikeness;
    }

    /// Enough of them to judge the column by, without blanks and repeats of the header.
    QStringList valuesOf(int column) const {
        constexpr int enough = 200;
        QStringList values;
        for (const Row& row : layout_.sample) {
            const QString& text = row[column].text;
            if (values.size() < enough && !meansNothing(text) && text.simplified() != layout_.columns[column].header)
                values << text;
        }
        return values;
    }

    void matchByHeader(int index) {
        Column& column = layout_.columns[index];
        const HeaderMatch& match = matches_[index] = matchHeader(column.header);
        const QStringList values = valuesOf(index);
        column.empty = values.isEmpty();
        column.ticks = std::ranges::all_of(
            values, [](const QString& text) { return readYesNo(text, Field::resources).has_value(); });
        column.planned = match.planned && !match.actual;
        column.field = match.field;
        if (match.field != Field::ignore)
            column.matched = match.misspelt ? Matched::byLikeness : Matched::byHeader;
        if (const auto known = options_.remembered.find(nameKey(column.header));
            known != options_.remembered.end() && !column.header.isEmpty()) {
            column.field = known->second;
            column.matched = Matched::remembered;
        }
    }

    /// By its exact header, its header in any spelling, or its position.
    int columnCalled(const QString& reference) const {
        const auto& columns = layout_.columns;
        if (const int position = reference.startsWith('#') ? reference.mid(1).toInt() : 0; position > 0)
            return position <= std::ssize(columns) ? position - 1 : -1;
        auto column = std::ranges::find(columns, cleanText(reference).simplified(), &Column::header);
        if (column == columns.end())
            column = std::ranges::find(columns, nameKey(reference),
                                       [](const Column& other) { return nameKey(other.header); });
        return column == columns.end() ? -1 : static_cast<int>(column - columns.begin());
    }

    void choose(Field field, const QString& reference) {
        if (field != Field::ignore && (reference.isEmpty() || !takesManyColumns(field)))
            for (const int other : layout_.columnsOf(field))
                release(other);
        if (reference.isEmpty())
            return;
        if (const int index = columnCalled(reference); index >= 0) {
            layout_.columns[index].field = field;
            layout_.columns[index].matched = Matched::chosen;
            layout_.columns[index].planned = false;
            return;
        }
        findings_.fail({PABELLON_TEXT("Engine", "There is no column called “%1”. The columns are %2."),
                        {reference.toStdString(), headersWhere([](const Column& /*any*/) { return true; })}});
    }

    void release(int column) {
        layout_.columns[column].field = Field::ignore;
        layout_.columns[column].matched = Matched::no;
    }

    /// Some headers mean two things, and the values tell which.
    void checkAgainstValues(int index) {
        Column& column = layout_.columns[index];
        const QStringList values = valuesOf(index);
        if (values.isEmpty())
            return;
        if ((column.field == Field::mean || column.field == Field::roomTime) && holdsStartTimes(column, values))
            column.field = Field::start;
        if (valuesFit(column, values))
            return;
        const bool matters = column.field == Field::priority || column.field == Field::date;
        findings_.add({matters ? Severity::warning : Severity::note,
                       layout_.place(0, index),
                       {PABELLON_TEXT("Engine", "Not used, as values such as “%1” do not fit the field “%2”."),
                        {excerpt(values.back()), fieldTitle(column.field).toStdString()}}});
        release(index);
        explained_.insert(index);
    }

    /// Not so for an order or a priority that is a rank, a patient's weight, a kind of surgery or a day of the week.
    static bool valuesFit(const Column& column, const QStringList& values) {
        const auto any = [&values](const auto& test) { return std::ranges::any_of(values, test); };
        const QString header = nameKey(column.header);
        switch (column.field) {
        case Field::order:
            return any([](const QString& text) {
                const QString key = nameKey(text);
                return isAmong(key, Words::early) || isAmong(key, Words::normal) || isAmong(key, Words::late);
            });
        case Field::priority:
            return !any([](const QString& text) {
                return std::ranges::any_of(text, [](QChar letter) { return letter.digitValue() > 1; });
            });
        case Field::weight:
            return header != "weight" || !any([](const QString& text) {
                       const auto number = readNumber({text}, DecimalMark::unknown);
                       return !number || number->value > 10;
                   });
        case Field::emergency:
            return any([](const QString& text) { return readYesNo(text, Field::emergency).has_value(); });
        case Field::date:
            return (header != "day" && header != "dia") ||
                   any([](const QString& text) { return readDate({text}).has_value(); });
        default:
            return true;
        }
    }

    /// `Time` heads both how long and when.
    static bool holdsStartTimes(const Column& column, const QStringList& values) {
        static constexpr Minutes earliest = 6 * 60;
        const QStringList words = foldedWords(column.header);
        const auto isStart = [](const QString& text) {
            const auto moment = text.contains(':') || text.contains('.') || text.endsWith('m', Qt::CaseInsensitive)
                                    ? readMoment({text})
                                    : std::nullopt;
            return moment && moment->time >= earliest;
        };
        return (words.contains("time") || words == QStringList{"horas"}) && column.unit != TimeUnit::minutes &&
               2 * std::ranges::count_if(values, isStart) > values.size();
    }

    /// Lower is better.
    auto standing(int column) const {
        const HeaderMatch& match = matches_[column];
        const int fit = (match.actual ? 1 : 0) - (layout_.columns[column].planned ? 1 : 0);
        return std::tuple(layout_.columns[column].empty, isAutomatic(column), purpose_ == Purpose::list ? fit : -fit,
                          match.rank);
    }

    void keepBest(Field field) {
        const std::vector<int> rivals = layout_.columnsOf(field);
        if (rivals.size() < 2)
            return;
        const int best = *std::ranges::min_element(rivals, {}, [this](int column) { return standing(column); });
        for (const int other : rivals) {
            if (other == best)
                continue;
            if (!layout_.columns[other].empty && valuesOf(other) != valuesOf(best))
                reportRival(field, best, other);
            release(other);
        }
    }

    void reportRival(Field field, int best, int other) {
        const auto label = [this](int column) {
            return Remark{.place = layout_.place(0, column), .cause = {"%1…", {excerpt(valuesOf(column).value(0))}}}
                .message();
        };
        const auto value = [field](int column) { return fieldName(field) + "=#" + QString::number(column + 1); };
        const bool tied = standing(best) == standing(other);
        explained_.insert(other);
        if (tied && holdsDuration(field))
            findings_.ask(
                {"column",
                 {PABELLON_TEXT("Engine", "Two columns could be the field “%1”, and they differ. Which is it?"),
                  {fieldTitle(field).toStdString()}},
                 {{value(best), label(best)}, {value(other), label(other)}}});
        else
            findings_.add({tied || holdsDuration(field) ? Severity::warning : Severity::note,
                           layout_.place(0, other),
                           {PABELLON_TEXT("Engine", "Not used, as the field “%1” is read from column %2 “%3”."),
                            {fieldTitle(field).toStdString(), columnLetters(best).toStdString(),
                             excerpt(layout_.columns[best].header)}},
                           {"--column"}});
    }

    std::vector<Message> headersWhere(const std::function<bool(const Column&)>& wanted) const {
        std::vector<Message> headers;
        for (int index = 0; index < std::ssize(layout_.columns); ++index)
            if (const Column& column = layout_.columns[index];
                wanted(column) && !explained_.contains(index) && !(column.empty && column.header.isEmpty()))
                headers.push_back(column.header.isEmpty()
                                      ? Message{"%1", {columnLetters(index).toStdString()}}
                                      : Message{PABELLON_TEXT("Engine", "“%1”"), {excerpt(column.header)}});
        return headers;
    }

    void report() {
        for (int index = 0; index < std::ssize(layout_.columns); ++index)
            if (const Column& column = layout_.columns[index]; column.matched == Matched::byLikeness)
                findings_.note({PABELLON_TEXT("Engine", "Taken for the field “%1”, which it resembles."),
                                {fieldTitle(column.field).toStdString()}},
                               layout_.place(0, index));
        const auto unused = headersWhere([](const Column& column) { return column.field == Field::ignore; });
        if (!unused.empty())
            findings_.add(
                {Severity::note, {}, {PABELLON_TEXT("Engine", "Columns not used: %1."), {unused}}, {"--column"}});
    }

    Layout& layout_;
    Purpose purpose_;
    const ListOptions& options_;
    Findings& findings_;
    std::vector<HeaderMatch> matches_;
    /// Unused columns that a remark of their own already accounts for.
    std::set<int> explained_;
};

} // namespace

void matchColumns(Layout& layout, Purpose purpose, const ListOptions& options, Findings& findings) {
    ColumnMatcher(layout, purpose, options, findings).run();
}

} // namespace pabellon::lists
