#include "engine/search/timetable/annealing.h"

#include "engine/search/evolution.h"

namespace pabellon {
namespace {

class Annealer {
public:
    Annealer(const Problem& problem, const Lineup& lineup, Judge& judge, const Cooling& cooling, Random& random)
        : problem_(problem), judge_(judge), random_(random), booker_(problem),
          mover_(problem, cooling.mix, cooling.step), lineup_(lineup), best_(lineup) {
        booker_.book(lineup_, next_);
        if (next_.missed.empty())
            score_ = judge_.adopt(lineup_, next_);
        advance();
    }

    bool finished() const { return present_.missed.empty() && judge_.unbeatable(); }
    const Lineup& best() const { return best_; }

    void tryMove(double temperature) {
        const double luck = -std::log(random_.uniform());
        present_.missed.empty() ? improve(score_ + temperature * luck) : repair(luck);
    }

private:
    void improve(double ceiling) {
        if (!mover_.change(lineup_, present_, judge_.pickJob(lineup_, random_), random_))
            return;
        if (judge_.promising(lineup_, mover_.touched(), ceiling)) {
            booker_.book(lineup_, next_);
            if (const auto score = next_.missed.empty() ? judge_.consider(lineup_, next_, ceiling) : std::nullopt) {
                score_ = *score;
                advance();
                return;
            }
        }
        mover_.undo(lineup_);
    }

    void repair(double luck) {
        constexpr Minutes temperature = 8;
        const int job = random_.chance(0.4) ? random_.pick(present_.missed) : random_.below(problem_.jobCount());
        if (!mover_.change(lineup_, present_, job, random_))
            return;
        booker_.book(lineup_, next_);
        if (next_.shortfall > present_.shortfall + temperature * luck) {
            mover_.undo(lineup_);
            return;
        }
        if (next_.missed.empty())
            score_ = judge_.adopt(lineup_, next_);
        advance();
    }

    void advance() {
        std::swap(present_, next_);
        const std::pair rank(present_.shortfall, present_.missed.empty() ? judge_.merit() : 0);
        if (rank < bestRank_) {
            bestRank_ = rank;
            best_ = lineup_;
        }
    }

    const Problem& problem_;
    Judge& judge_;
    Random& random_;
    Booker booker_;
    Mover mover_;
    Lineup lineup_;
    Timetable present_;
    Timetable next_;
    double score_ = 0;
    Lineup best_;
    std::pair<Minutes, double> bestRank_{infinity, infinity};
};

} // namespace

std::int64_t anneal(const Problem& problem, Lineup& lineup, Judge& judge, const Cooling& cooling, const Stint& stint,
                    Random& random) {
    Annealer annealer(problem, lineup, judge, cooling, random);
    const int movesBetweenLooks = std::clamp(2000 / problem.jobCount(), 1, 64);
    std::int64_t moves = 0;
    for (double progress = 0; !annealer.finished() && (progress = stint.progress(moves)) < 1;
         moves += movesBetweenLooks) {
        const double temperature = cooling.first * std::pow(cooling.last / cooling.first, progress);
        for (int move = 0; move < movesBetweenLooks; ++move)
            annealer.tryMove(temperature);
    }
    lineup = annealer.best();
    return moves;
}

} // namespace pabellon
