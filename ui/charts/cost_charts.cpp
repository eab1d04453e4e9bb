#include "ui/charts/cost_charts.h"

#include "engine/io/wording.h"
#include "ui/common/chart_style.h"
#include "ui/common/plain_text.h"

#include <QAreaSeries>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QGraphicsSimpleTextItem>
#include <QHorizontalBarSeries>
#include <QLineSeries>
#include <QScatterSeries>
#include <QToolTip>
#include <QVBoxLayout>

namespace pabellon {
namespace {

constexpr int histogramBins = 36;
/// The histogram leaves this much of its height to the notes.
constexpr double histogramPeak = 0.8;

QLineSeries* addLine(QChart* chart, const QPen& pen) {
    auto* line = new QLineSeries;
    addSeries(chart, line);
    line->setPen(pen);
    return line;
}

/// The first part is drawn at the top.
int positionOfPart(int part) {
    return costPartCount - 1 - part;
}

QList<QPointF> histogramOutline(const std::vector<double>& costs, double price, double from, double until) {
    std::array<int, histogramBins> counts{};
    const double width = (until - from) / histogramBins;
    for (const double cost : costs)
        if (const double bin = (cost * price - from) / width; bin >= 0 && bin <= histogramBins)
            ++counts[std::min(static_cast<int>(bin), histogramBins - 1)];
    const double scale = histogramPeak / std::max(1, std::ranges::max(counts));
    QList<QPointF> outline;
    for (int bin = 0; bin < histogramBins; ++bin)
        outline << QPointF(from + bin * width, counts[bin] * scale)
                << QPointF(from + (bin + 1) * width, counts[bin] * scale);
    return outline;
}

} // namespace

CostChart::CostChart(const QString& title, const QString& explanation) : view_(newChartView(title)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    QLabel* heading = paragraphLabel(title, Look::heading);
    heading->setIndent(6);
    heading->setToolTip(plainToolTip(explanation));
    layout->addWidget(heading);
    layout->addWidget(view_, 1);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view_->setAccessibleDescription(explanation);
    view_->chart()->setMinimumSize(1, 1);
}

QGraphicsSimpleTextItem* CostChart::addNote(const QColor& colour) {
    auto* note = new QGraphicsSimpleTextItem(view_->chart());
    note->setFont(view_->chart()->legend()->font());
    note->setBrush(colour);
    note->setZValue(20);
    return note;
}

QColor CostChart::inkOf(const QColor& colour, bool provisional) {
    return theme().tint(colour, provisional ? 0.35 : 0.75);
}

CostPartsChart::CostPartsChart()
    : CostChart(tr("Cost by part, with SD"),
                tr("Each bar is the average over the simulated days. Its line spans one standard deviation (SD) "
                   "either way: how much that part changes from one day to another.")),
      means_(new QBarSet({})), costAxis_(new QValueAxis) {
    QChart* chart = view_->chart();
    auto* names = new QBarCategoryAxis;
    for (int position = 0; position < costPartCount; ++position) {
        names->append(costPartText(static_cast<CostPart>(positionOfPart(position))));
        means_->append(0);
    }
    addAxis(chart, names, Qt::AlignLeft);
    addAxis(chart, costAxis_, Qt::AlignBottom);
    names->setGridLineVisible(false);
    names->setLineVisible(false);
    costAxis_->hide();
    auto* bars = new QHorizontalBarSeries;
    bars->append(means_);
    bars->setBarWidth(0.62);
    addSeries(chart, bars);
    means_->setPen(Qt::NoPen);
    for (int part = 0; part < costPartCount; ++part) {
        spreads_[part] = addLine(chart, QPen(theme().text, 1));
        notes_[part] = addNote(theme().text);
    }
    connect(chart, &QChart::plotAreaChanged, this, &CostPartsChart::placeNotes);
}

void CostPartsChart::showFigures(const Simulation& simulation, const Settings& settings, bool provisional) {
    means_->setColor(inkOf(theme().series(0), provisional));
    means_->setPen(Qt::NoPen);
    for (int part = 0; part < costPartCount; ++part) {
        const Spread& cost = simulation.parts[part];
        const double y = positionOfPart(part);
        means_->replace(positionOfPart(part), cost.mean);
        spreads_[part]->replace({{std::max(0.0, cost.mean - cost.sd), y}, {cost.mean + cost.sd, y}});
        QString text = simulation.scenarios > 0 ? costText(cost.mean, settings) : QString();
        if (cost.sd >= 0.5)
            text += " ± " + numberText(cost.sd * settings.minutePrice.value_or(1));
        notes_[part]->setText(text);
        notes_[part]->setBrush(provisional ? theme().mutedText : theme().text);
    }
    placeNotes();
}

/// The axis leaves room for each note after its line.
void CostPartsChart::placeNotes() {
    const QRectF plot = view_->chart()->plotArea();
    if (plot.width() <= 0 || spreads_.back()->count() == 0)
        return;
    double most = 1;
    for (int part = 0; part < costPartCount; ++part)
        most = std::max(most, spreads_[part]->at(1).x() /
                                  std::max(0.2, 1 - (notes_[part]->boundingRect().width() + 6) / plot.width()));
    costAxis_->setRange(0, most);
    for (int part = 0; part < costPartCount; ++part)
        notes_[part]->setPos(plot.left() + spreads_[part]->at(1).x() / most * plot.width() + 5,
                             plot.top() + (part + 0.5) * plot.height() / costPartCount -
                                 notes_[part]->boundingRect().height() / 2);
}

CostSpreadChart::CostSpreadChart()
    : CostChart(tr("Spread of the day's cost"),
                tr("How often a simulated day ends at each cost. A long tail to the right means that some days go "
                   "very badly.")),
      costAxis_(new QValueAxis), outline_(new QLineSeries(this)), area_(new QAreaSeries(outline_)) {
    QChart* chart = view_->chart();
    auto* share = new QValueAxis;
    addAxis(chart, costAxis_, Qt::AlignBottom);
    addAxis(chart, share, Qt::AlignLeft);
    share->hide();
    costAxis_->setGridLineVisible(false);
    addSeries(chart, area_);
    share->setRange(0, 1);
    area_->setPen(Qt::NoPen);
    marks_ = {addLine(chart, QPen(theme().text, 1)), addLine(chart, QPen(theme().warning, 1, Qt::DashLine))};
    notes_ = {addNote(theme().text), addNote(theme().warning)};
    connect(chart, &QChart::plotAreaChanged, this, &CostSpreadChart::placeNotes);
}

void CostSpreadChart::showFigures(const Simulation& simulation, const Settings& settings, bool provisional) {
    const bool known = !simulation.costs.empty();
    for (QAbstractSeries* series : view_->chart()->series())
        series->setVisible(known);
    costAxis_->setLabelsVisible(known);
    notes_[0]->setText(known ? tr("average") : QString());
    notes_[1]->setText(known ? tr("9 in 10 under %1").arg(costText(simulation.p90, settings)) : QString());
    if (!known)
        return;
    const double price = settings.minutePrice.value_or(1);
    const auto [least, most] = std::ranges::minmax(simulation.costs);
    setRoundRange(costAxis_, least * price,
                  std::min(most, std::max(simulation.p90, simulation.mean + 3 * simulation.sd)) * price,
                  most * price > 1e5 ? 3 : 5);
    outline_->replace(histogramOutline(simulation.costs, price, costAxis_->min(), costAxis_->max()));
    area_->setColor(inkOf(theme().series(0), provisional));
    marks_[0]->replace({{simulation.mean * price, 0}, {simulation.mean * price, 1}});
    marks_[1]->replace({{simulation.p90 * price, 0}, {simulation.p90 * price, 0.6}});
    placeNotes();
}

void CostSpreadChart::placeNotes() {
    const QRectF plot = view_->chart()->plotArea();
    for (std::size_t mark = 0; mark < marks_.size() && marks_[mark]->count() > 0; ++mark) {
        const QPointF top = view_->chart()->mapToPosition(marks_[mark]->at(1), marks_[mark]);
        const QSizeF size = notes_[mark]->boundingRect().size();
        // The mean's note stands beside its line, and the other above its own, from where it may slide left to fit.
        const QPointF wanted = top + (mark == 0 ? QPointF(4, -3) : QPointF(-2, -size.height()));
        notes_[mark]->setPos(std::min(wanted.x(), plot.right() - size.width() + 8), wanted.y());
    }
}

TablesChart::TablesChart()
    : CostChart(tr("Average against SD: tables so far"),
                tr("Each dot is a table that you have seen, and the large one is the present table. Lower is cheaper; "
                   "further left is steadier. Click a dot to go back to its table and settings.")),
      sdAxis_(new QValueAxis), meanAxis_(new QValueAxis), earlier_(new QScatterSeries), now_(new QScatterSeries) {
    QChart* chart = view_->chart();
    addAxis(chart, sdAxis_, Qt::AlignBottom);
    addAxis(chart, meanAxis_, Qt::AlignLeft);
    for (QScatterSeries* series : {earlier_, now_}) {
        addSeries(chart, series);
        series->setMarkerSize(series == now_ ? 13 : 9);
        series->setBorderColor(theme().surface);
    }
    earlier_->setColor(theme().tint(theme().mutedText, 0.6));
    connect(earlier_, &QScatterSeries::hovered, this, [this](const QPointF& position, bool entered) {
        const Point* point = entered ? pointAt(position) : nullptr;
        QToolTip::showText(QCursor::pos(), point ? plainToolTip(point->description) : QString(), view_);
    });
    connect(earlier_, &QScatterSeries::clicked, this, [this](const QPointF& position) {
        if (const Point* point = pointAt(position))
            Q_EMIT chosen(Spread(point->cost));
    });
}

const TablesChart::Point* TablesChart::pointAt(const QPointF& position) const {
    const qsizetype index = earlier_->points().indexOf(position);
    return index < 0 ? nullptr : &points_[index];
}

void TablesChart::showFigures(std::vector<Point> earlier, const Simulation& now, const Settings& settings,
                              bool provisional) {
    points_ = std::move(earlier);
    const double price = settings.minutePrice.value_or(1);
    QList<QPointF> positions;
    for (const Point& point : points_)
        positions << QPointF(point.cost.sd, point.cost.mean) * price;
    earlier_->replace(positions);
    const QList<QPointF> present =
        now.scenarios > 0 ? QList<QPointF>{QPointF(now.sd, now.mean) * price} : QList<QPointF>();
    now_->replace(present);
    now_->setColor(provisional ? inkOf(theme().series(0), true) : theme().series(0));
    positions += present;
    sdAxis_->setLabelsVisible(!positions.isEmpty());
    meanAxis_->setLabelsVisible(!positions.isEmpty());
    if (positions.isEmpty())
        return;
    const QRectF box = QPolygonF(positions).boundingRect();
    setRoundRange(sdAxis_, 0.95 * box.left(), 1.05 * box.right(), box.right() > 1e5 ? 2 : 3);
    setRoundRange(meanAxis_, 0.985 * box.top(), 1.015 * box.bottom(), 3);
}

} // namespace pabellon
