#include "ui/document/planner.h"

#include "engine/cbc/cbc.h"
#include "engine/desk/table_edits.h"

#include <QScopedValueRollback>

namespace pabellon {
namespace {

/// The first table shows at once. Later ones wait their turn, so that the picture can be read as it improves.
constexpr int millisecondsBetweenTables = 220;
constexpr std::size_t tablesRemembered = 60;

double automaticSeconds(const Day& day) {
    return std::clamp(static_cast<double>(day.cases.size()) / 20, 2.0, 30.0);
}

} // namespace

Planner::Planner(Document& document)
    : document_(document), nextShowing_([this] { showProgress(); }, millisecondsBetweenTables) {
    connect(&document_, &Document::dayChanged, this, &Planner::onDayChanged);
    connect(&document_, &Document::edited, this, [this] {
        if (interrupted_)
            follow();
    });
    connect(&document_, &Document::wasReset, this, [this] {
        runnersUp_.clear();
        tried_.clear();
    });
    connect(&document_, &Document::evaluationChanged, this, &Planner::rememberTable);
    connect(&search_, &BackgroundJob::runningChanged, this, [this](bool running) {
        document_.setSearching(running);
        rememberTable();
        Q_EMIT changed();
    });
}

SolveOptions Planner::quickOptions() const {
    return {.timeLimit =
                effort_.timeLimit || effort_.iterations ? effort_.timeLimit : automaticSeconds(document_.day()),
            .iterations = effort_.iterations,
            .threads = effort_.threads};
}

Solver Planner::solver() const {
    return solves(solver_, document_.day().settings.model) ? solver_ : Solver::automatic;
}

void Planner::setSolver(Solver solver) {
    solver_ = solver;
    Q_EMIT changed();
}

bool Planner::canOptimise() const {
    return document_.isValid() && !document_.isApproved() && !document_.day().cases.empty();
}

void Planner::optimise() {
    document_.endMerging();
    start(Document::Step::own);
}

void Planner::follow() {
    start(Document::Step::joinLast);
}

void Planner::editAndFollow(const QString& name, const Document::Change& change, const QString& mergeKey) {
    if (document_.isApproved())
        return;
    // The search then restarts as it does after any edit that interrupts it.
    const QMetaObject::Connection asInterruption =
        connect(&document_, &Document::dayChanged, this, [this] { interrupted_ = true; });
    document_.edit(name, change, mergeKey);
    disconnect(asInterruption);
}

void Planner::keepEveryone() {
    if (result_ && result_->keepingEveryone && leftOut_.empty()) {
        Settings settings = document_.day().settings;
        settings.allowPostponing = false;
        document_.adopt(tr("Keep everyone"), Table(result_->keepingEveryone->table), settings);
        return;
    }
    editAndFollow(tr("Keep everyone"), [](Day& day) {
        day.settings.allowPostponing = false;
        std::ranges::for_each(day.cases, releasePostponed);
    });
}

void Planner::cancel() {
    nextShowing_.cancel();
    search_.cancel();
}

std::optional<double> Planner::postponingSaving() const {
    if (!result_ || !result_->best || !result_->keepingEveryone)
        return std::nullopt;
    return result_->keepingEveryone->objective - result_->best->objective;
}

void Planner::start(Document::Step step) {
    if (!canOptimise())
        return;
    step_ = step;
    result_.reset();
    progress_.reset();
    nextShowing_.cancel();

    const Day& whole = document_.day();
    Day day = withoutPostponedByHand(whole);
    leftOut_.clear();
    if (day.cases.size() < whole.cases.size())
        for (const Case& item : whole.cases)
            if (indexOf(day.cases, item.id) < 0)
                leftOut_.push_back(item.id);

    SolveOptions options = quickOptions();
    options.solver = solver();
    if (options.solver != Solver::automatic)
        options.timeLimit = effort_.timeLimit.value_or(longSeconds_);
    if (day.table)
        options.startFrom.push_back(*day.table);
    options.startFrom.insert(options.startFrom.end(), runnersUp_.begin(), runnersUp_.end());

    // `this` is used only in what is posted back, which is dropped once the planner is gone.
    const auto work = [this, day = std::move(day), options = std::move(options)](const JobContext& job) {
        const CbcProgram cbc;
        SolveOptions running = options;
        running.milpProgram = &cbc;
        running.stop = job.stop;
        running.onProgress = [this, &job](const Progress& progress) {
            job.post([this, progress] { takeProgress(progress); });
        };
        return solve(day, running);
    };
    search_.start(work, [this](Result result) { takeResult(std::move(result)); });
    Q_EMIT changed();
}

void Planner::takeProgress(Progress progress) {
    progress_ = std::move(progress);
    progressShown_ = false;
    if (!nextShowing_.isRequested())
        showProgress();
}

void Planner::showProgress() {
    if (!progress_ || std::exchange(progressShown_, true))
        return;
    adopt(progress_->table, nullptr);
    nextShowing_.request();
    Q_EMIT changed();
}

void Planner::takeResult(Result result) {
    nextShowing_.cancel();
    if (result.best) {
        adopt(result.best->table, leftOut_.empty() ? &*result.best : nullptr);
        // The document runs the rest of a short report's scenarios, which makes that note untrue.
        std::erase_if(result.notes, [](const Message& note) { return note.id == MessageId::shortReport; });
        runnersUp_ = std::move(result.runnersUp);
    }
    if (!leftOut_.empty()) {
        result.optimal = false;
        result.lowerBound.reset();
    }
    result_ = std::move(result);
    resultDay_ = document_.day();
    Q_EMIT finished();
}

void Planner::adopt(Table table, const Evaluation* evaluation) {
    table.postponed.insert(table.postponed.end(), leftOut_.begin(), leftOut_.end());
    const bool makesStep = document_.day().table != table || document_.tableIsOutdated();
    {
        const QScopedValueRollback adopting(adopting_, true);
        document_.adoptFound(tr("Optimise"), table, step_, evaluation);
    }
    if (makesStep)
        step_ = Document::Step::joinLast;
    Q_EMIT tableFound();
}

void Planner::onDayChanged() {
    if (adopting_)
        return;
    interrupted_ = isRunning();
    cancel();
    const Day& day = document_.day();
    if (result_ && (day.table != resultDay_.table || !sameProblem(day, resultDay_, Pins::compared)))
        result_.reset();
    Q_EMIT changed();
}

void Planner::rememberTable() {
    const Evaluation* evaluation = document_.evaluation();
    if (!evaluation || document_.isProvisional() || isRunning())
        return;
    const Day& day = document_.day();
    triedDay_.settings = day.settings;
    if (!sameProblem(day, triedDay_, Pins::ignored)) {
        tried_.clear();
        triedDay_ = day;
    }
    if (!evaluation->violations.empty())
        return;
    const Spread cost{evaluation->simulation.mean, evaluation->simulation.sd};
    std::erase_if(tried_, [&cost](const Tried& earlier) { return earlier.cost == cost; });
    if (tried_.size() == tablesRemembered)
        tried_.erase(tried_.begin());
    tried_.push_back({cost, evaluation->table, day.settings});
}

} // namespace pabellon
