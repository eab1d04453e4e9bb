#include "ui/window/details/charts_row.h"

#include "engine/io/wording.h"
#include "ui/charts/cost_charts.h"

#include <QBoxLayout>

namespace pabellon {
namespace {

/// The charts follow a moment after the Gantt, so that the two never add up to one long pause.
constexpr int chartsDelayMilliseconds = 60;

QString triedText(const Planner::Tried& tried, const Settings& shownIn) {
    const Settings& settings = tried.settings;
    return ChartsRow::tr("Average %1, SD %2\n%3: β %4, α %5, θ %6\nPostponed: %7\nClick to go back to this table.")
        .arg(costText(tried.cost.mean, shownIn), costText(tried.cost.sd, shownIn), modelText(settings.model),
             numberText(settings.beta, 2), numberText(settings.alpha, 2), numberText(settings.theta, 2),
             QString::number(tried.table.postponed.size()));
}

} // namespace

ChartsRow::ChartsRow(Document& document, Planner& planner)
    : document_(document), planner_(planner), parts_(new CostPartsChart), spread_(new CostSpreadChart),
      tables_(new TablesChart), refresh_([this] { refresh(); }, chartsDelayMilliseconds) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(parts_, 1);
    layout->addWidget(spread_, 1);
    layout->addWidget(tables_, 1);
    refresh_.follow(&document_, &Document::evaluationChanged);
    refresh_.follow(&planner_, &Planner::changed);
    // The chart is still handling the click when it signals.
    connect(tables_, &TablesChart::chosen, this,
            [this](const Spread& cost) { QTimer::singleShot(0, this, [this, cost] { goBackTo(cost); }); });
}

void ChartsRow::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ChartsRow::refresh() {
    if (!isVisible())
        return;
    const Simulation nothing;
    const Simulation& simulation = document_.evaluation() ? document_.evaluation()->simulation : nothing;
    const Settings& settings = document_.day().settings;
    const bool provisional = document_.isProvisional() || planner_.isRunning();
    std::vector<TablesChart::Point> earlier;
    for (const Planner::Tried& tried : planner_.tried())
        if (document_.evaluation() && tried.cost != Spread{simulation.mean, simulation.sd})
            earlier.push_back({tried.cost, triedText(tried, settings)});
    parts_->showFigures(simulation, settings, provisional);
    spread_->showFigures(simulation, settings, provisional);
    tables_->showFigures(std::move(earlier), simulation, settings, provisional);
}

void ChartsRow::goBackTo(const Spread& cost) {
    const auto found = std::ranges::find(planner_.tried(), cost, &Planner::Tried::cost);
    if (found != planner_.tried().end())
        document_.adopt(tr("Go back to an earlier table"), found->table, found->settings);
}

} // namespace pabellon
