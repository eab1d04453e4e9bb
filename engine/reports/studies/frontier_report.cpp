#include "engine/reports/studies/frontier_report.h"

#include "engine/io/wording.h"
#include "engine/model/problem.h"
#include "engine/reports/studies/sweep_reports.h"

#include <QCoreApplication>

#include <cmath>

namespace pabellon {
namespace {

class FrontierWords {
    Q_DECLARE_TR_FUNCTIONS(FrontierWords)

public:
    FrontierWords(const Sweep& frontier, const StudyUnits& units) : frontier_(frontier), units_(units) {}

    QStringList lines(int point) const {
        QStringList lines = pointLines(frontier_, point, units_);
        const std::vector<EfficientTable> tables = efficientTables(frontier_, frontier_.points[point].curve);
        const auto table = std::ranges::find(tables, point, &EfficientTable::point);
        if (table != tables.end())
            lines.front() = variableText(Variable::theta) + ": " + rangeOf(*table);
        if (table != tables.end() && table != tables.begin())
            lines.insert(2, tr("Against the table before: %1.").arg(stepBetween(table[-1], *table)));
        return lines;
    }

    StudyReport report(const Simulation* current) const {
        Chart chart{.title = tr("Mean cost against its spread"),
                    .xTitle = units_.titled(tr("Mean cost of the day"), Unit::cost),
                    .yTitle = units_.titled(tr("SD"), Unit::cost),
                    .legendBeside = true};
        WordedTable listed{
            tr("The best table for each θ"),
            {tr("Curve"), "θ", tr("Mean cost"), tr("SD"), tr("Postponed cases"), tr("Against the table before")}};
        for (int curve = 0; curve < curveCount(Contrast::postponing); ++curve) {
            ChartSeries series{curveText(Contrast::postponing, curve), ChartSeries::Style::line, curve == 0 ? 2 : 0};
            const std::vector<EfficientTable> tables = efficientTables(frontier_, curve);
            for (auto table = tables.begin(); table != tables.end(); ++table) {
                const Evaluation& best = bestOf(*table);
                // One table that empties the day shows where the curve leads; more would squeeze the useful ones.
                if (table == tables.begin() || !emptiesTheDay(frontier_.points[table[-1].point]))
                    series.points.push_back(dotOf(best.simulation, lines(table->point), table->point));
                listed.rows.push_back({textCell(series.name), textCell(rangeOf(*table)), costCell(best.simulation.mean),
                                       costCell(best.simulation.sd), numberCell(countOf(best.table.postponed)),
                                       textCell(table == tables.begin() ? QString() : stepBetween(table[-1], *table))});
            }
            // Where the curves share a table, that of keeping everyone is drawn on top.
            chart.series.insert(chart.series.begin(), series);
        }
        if (current) {
            const QString name = tr("Current table");
            const QString figures =
                tr("Mean cost %1, SD %2").arg(costCell(current->mean).text, costCell(current->sd).text);
            chart.series.push_back(
                {name, ChartSeries::Style::diamond, ChartSeries::ink, {dotOf(*current, {name, figures}, none)}});
        }
        return {tr("What less risk costs"), summary(), {chart}, {listed}};
    }

private:
    const Evaluation& bestOf(const EfficientTable& table) const { return *frontier_.points[table.point].result.best; }
    WordedCell costCell(double value) const { return units_.cell(Unit::cost, value); }

    ChartPoint dotOf(const Simulation& simulation, const QStringList& tip, int id) const {
        return {.x = units_.money(simulation.mean), .y = units_.money(simulation.sd), .tip = tip.join('\n'), .id = id};
    }

    QString stepBetween(const EfficientTable& from, const EfficientTable& to) const {
        return stepText(bestOf(from), bestOf(to), units_);
    }

    static QString rangeOf(const EfficientTable& table) {
        const QString least = numberText(table.leastTheta, 2);
        const QString most = numberText(table.mostTheta, 2);
        return least == most ? most : tr("%1 to %2").arg(least, most);
    }

    QString summary() const {
        if (frontier_.points.empty())
            return {};
        const SweepPoint& own = frontier_.points.front();
        const std::vector<EfficientTable> tables = efficientTables(frontier_, own.curve);
        if (tables.empty())
            return worded(own.result.obstacles).join(' ');
        const Simulation& cheapest = bestOf(tables.front()).simulation;
        QStringList sentences{tr("The cheapest table costs %1 on average, give or take %2.")
                                  .arg(costCell(cheapest.mean).text, costCell(cheapest.sd).text)};
        if (tables.size() == 1)
            sentences << tr("No steadier table was found, so θ makes no difference to this day.");
        else
            sentences << tr("It changes below θ = %1: %2.")
                             .arg(numberText(tables[1].mostTheta, 2), stepBetween(tables[0], tables[1]));
        const auto empties = [this](const EfficientTable& table) {
            return emptiesTheDay(frontier_.points[table.point]);
        };
        if (const auto emptied = std::ranges::find_if(tables, empties);
            emptied != tables.end() && emptied != tables.begin())
            sentences << tr("Below θ = %1, steadiness comes from postponing %2 or more of the %3 patients.")
                             .arg(numberText(emptied->mostTheta, 2),
                                  numberText(countOf(bestOf(*emptied).table.postponed)),
                                  numberText(countOf(own.day.cases)));
        if (std::ranges::count(frontier_.points, 0, &SweepPoint::curve) > 0 && efficientTables(frontier_, 0).empty())
            sentences << tr("No table was found that keeps everyone.");
        return sentences.join(' ');
    }

    const Sweep& frontier_;
    const StudyUnits& units_;
};

} // namespace

QString stepText(const Evaluation& from, const Evaluation& to, const StudyUnits& units) {
    QStringList parts;
    const int postponed = countOf(to.table.postponed) - countOf(from.table.postponed);
    if (postponed != 0)
        parts << (postponed > 0 ? FrontierWords::tr("%n more patient(s) postponed", nullptr, postponed)
                                : FrontierWords::tr("%n fewer patient(s) postponed", nullptr, -postponed));
    const auto add = [&](double change, const QString& amount, const QString& more, const QString& less) {
        if (std::abs(change) >= 1)
            parts << (change > 0 ? more : less).arg(amount);
    };
    const auto addCost = [&](double change, const QString& more, const QString& less) {
        add(change, units.cell(Unit::cost, std::abs(change)).text, more, less);
    };
    const Minutes later = to.simulation.theatre.finishP90 - from.simulation.theatre.finishP90;
    add(std::abs(later) < onTimeMargin ? 0 : later, durationText(std::abs(later)),
        FrontierWords::tr("a bad day ends %1 later"), FrontierWords::tr("a bad day ends %1 sooner"));
    addCost(to.simulation.mean - from.simulation.mean, FrontierWords::tr("an average day costs %1 more"),
            FrontierWords::tr("an average day costs %1 less"));
    addCost(to.simulation.sd - from.simulation.sd, FrontierWords::tr("the cost's SD rises by %1"),
            FrontierWords::tr("the cost's SD falls by %1"));
    if (const int changes = to.continuity.roomChanges - from.continuity.roomChanges; changes != 0)
        parts << (changes > 0 ? FrontierWords::tr("%n more change(s) of room for teams", nullptr, changes)
                              : FrontierWords::tr("%n fewer change(s) of room for teams", nullptr, -changes));
    return parts.isEmpty() ? FrontierWords::tr("hardly any difference") : parts.join("; ");
}

QStringList frontierLines(const Sweep& frontier, int point, const StudyUnits& units) {
    return FrontierWords(frontier, units).lines(point);
}

StudyReport frontierReport(const Sweep& frontier, const Simulation* current, const StudyUnits& units) {
    return FrontierWords(frontier, units).report(current);
}

} // namespace pabellon
