#include "engine/studies/frontier.h"

#include "engine/model/problem.h"

#include <tuple>

namespace pabellon {

SweepPlan frontierPlan(const Day& day) {
    return {Variable::theta, usualValues(Variable::theta, day), Contrast::emergencies};
}

Sweep frontier(Day day, StudyOptions options, const SweepListener& onPoint) {
    day.settings.model = booksEverything(day.settings.model) ? Model::integrated : Model::stochastic;
    const SweepPlan plan = frontierPlan(day);
    if (!options.search.timeLimit && !options.search.iterations)
        options.search.timeLimit = secondsPerTable(day, plan.pointCount());
    return sweep(day, plan, options, onPoint);
}

std::vector<EfficientTable> efficientTables(const Sweep& frontier, int curve) {
    const auto figuresAt = [&frontier](int point) -> const Simulation& {
        return frontier.points[point].result.best->simulation;
    };
    std::vector<int> points;
    for (int point = 0; point < countOf(frontier.points); ++point)
        if (frontier.points[point].curve == curve && frontier.points[point].result.best)
            points.push_back(point);
    std::ranges::sort(points, {}, [&](int point) {
        return std::tuple(figuresAt(point).mean, figuresAt(point).sd, -frontier.points[point].value);
    });

    std::vector<EfficientTable> tables;
    for (const int point : points) {
        const double theta = frontier.points[point].value;
        if (tables.empty() || figuresAt(point).sd < figuresAt(tables.back().point).sd)
            tables.push_back({point, theta, theta});
        else if (figuresAt(point).mean == figuresAt(tables.back().point).mean)
            tables.back().leastTheta = std::min(tables.back().leastTheta, theta);
    }
    if (!tables.empty())
        std::ranges::min_element(tables, {}, [&](const EfficientTable& table) {
            return figuresAt(table.point).mean + figuresAt(table.point).sd;
        })->balanced = true;
    return tables;
}

} // namespace pabellon
