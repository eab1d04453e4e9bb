#pragma once

#include "engine/planning/solve.h"
#include "ui/common/deferred.h"
#include "ui/document/document.h"

namespace pabellon {

/// Searches for the document's table in the background, and shows better tables as they are found. Whatever changes the
/// day restarts or ends the search, so a table made for an older day never reaches it.
class Planner : public QObject {
    Q_OBJECT

public:
    /// Overrides how long each search runs, for tests and benchmarks.
    struct Effort {
        std::optional<double> timeLimit;
        std::optional<std::int64_t> iterations;
        int threads = 0;
    };

    /// A table that has been on screen with its final figures.
    struct Tried {
        Spread cost;
        Table table;
        Settings settings;
    };

    explicit Planner(Document& document);

    void setEffort(const Effort& effort) { effort_ = effort; }
    /// For a search of the present day with the automatic solver.
    SolveOptions quickOptions() const;

    /// The chosen solver, or the automatic one if the day's model lacks it.
    Solver solver() const;
    void setSolver(Solver solver);
    /// The time limit of every solver but the automatic one.
    int longSeconds() const { return longSeconds_; }
    void setLongSeconds(int seconds) { longSeconds_ = seconds; }

    /// Whether the day is valid, has cases and is not approved.
    bool canOptimise() const;
    /// Searches, as an undo step of its own.
    void optimise();
    /// Searches, as part of the last undo step.
    void follow();
    /// Edits the day and follows with a search, all as one undo step. Does nothing to an approved day.
    void editAndFollow(const QString& name, const Document::Change& change, const QString& mergeKey = {});
    /// Switches postponing off, and books everyone.
    void keepEveryone();
    /// Ends the search with its best table so far.
    void stop() { search_.stop(); }
    /// Ends the search, leaving the table that is on screen.
    void cancel();
    bool isRunning() const { return search_.isRunning(); }
    /// True between a change and the search's first table. Views keep still, as the old table's conflicts would only
    /// flash.
    bool isAboutToReplaceTable() const { return isRunning() && !progress_ && document_.tableIsOutdated(); }

    /// The running search's latest report, or null.
    const Progress* progress() const { return isRunning() && progress_ ? &*progress_ : nullptr; }
    /// The last search's result for as long as it describes the day and its table, or null.
    const Result* result() const { return result_ ? &*result_ : nullptr; }
    /// What postponing saves against the best table that keeps everyone, if the result knows.
    std::optional<double> postponingSaving() const;
    /// Oldest first. They all belong to the present cases and theatre.
    const std::vector<Tried>& tried() const { return tried_; }

Q_SIGNALS:
    /// Whether it runs, its progress, its result or its solver.
    void changed();
    /// The document now holds a table from the running search.
    void tableFound();
    /// A search has come to its end or been stopped, with a table or with obstacles.
    void finished();

private:
    void start(Document::Step step);
    void takeProgress(Progress progress);
    void showProgress();
    void takeResult(Result result);
    void adopt(Table table, const Evaluation* evaluation);
    void onDayChanged();
    void rememberTable();

    Document& document_;
    Effort effort_;
    Solver solver_ = Solver::automatic;
    int longSeconds_ = 60;
    Document::Step step_ = Document::Step::own;
    bool adopting_ = false;
    bool interrupted_ = false;
    /// Cases that the search does not see, as they are postponed by hand.
    std::vector<std::string> leftOut_;
    std::optional<Progress> progress_;
    bool progressShown_ = false;
    std::optional<Result> result_;
    Day resultDay_;
    std::vector<Table> runnersUp_;
    std::vector<Tried> tried_;
    Day triedDay_;
    Deferred nextShowing_;
    BackgroundJob search_;
};

} // namespace pabellon
