#include "engine/search/sequences/annealing.h"

#include "engine/search/evolution.h"

namespace pabellon {
namespace {

class Annealer {
public:
    Annealer(const Problem& problem, const Sequences& sequences, Evaluator& evaluator, const Cooling& cooling,
             Random& random)
        : problem_(problem), evaluator_(evaluator), random_(random), booker_(problem),
          mover_(problem, cooling.mix, cooling.step), sequences_(sequences), best_(sequences) {
        booker_.book(sequences_, next_);
        if (next_.missed.empty())
            score_ = evaluator_.adopt(sequences_, next_);
        advance();
    }

    bool finished() const { return present_.missed.empty() && evaluator_.unbeatable(); }
    const Sequences& best() const { return best_; }

    void tryMove(double temperature) {
        const double allowance = -std::log(random_.uniform());
        present_.missed.empty() ? improve(score_ + temperature * allowance) : repair(allowance);
    }

private:
    void improve(double ceiling) {
        if (!mover_.change(sequences_, present_, evaluator_.pickJob(sequences_, random_), random_))
            return;
        if (evaluator_.promising(sequences_, mover_.touched(), ceiling)) {
            booker_.book(sequences_, next_);
            if (const auto score =
                    next_.missed.empty() ? evaluator_.consider(sequences_, next_, ceiling) : std::nullopt) {
                score_ = *score;
                advance();
                return;
            }
        }
        mover_.undo(sequences_);
    }

    void repair(double allowance) {
        constexpr Minutes temperature = 8;
        const int job = random_.chance(0.4) ? random_.pick(present_.missed) : random_.below(problem_.jobCount());
        if (!mover_.change(sequences_, present_, job, random_))
            return;
        booker_.book(sequences_, next_);
        if (next_.shortfall > present_.shortfall + temperature * allowance) {
            mover_.undo(sequences_);
            return;
        }
        if (next_.missed.empty())
            score_ = evaluator_.adopt(sequences_, next_);
        advance();
    }

    void advance() {
        std::swap(present_, next_);
        const std::pair rank(present_.shortfall, present_.missed.empty() ? evaluator_.merit() : 0);
        if (rank < bestRank_) {
            bestRank_ = rank;
            best_ = sequences_;
        }
    }

    const Problem& problem_;
    Evaluator& evaluator_;
    Random& random_;
    Booker booker_;
    Mover mover_;
    Sequences sequences_;
    StartTimes present_;
    StartTimes next_;
    double score_ = 0;
    Sequences best_;
    std::pair<Minutes, double> bestRank_{infinity, infinity};
};

} // namespace

std::int64_t anneal(const Problem& problem, Sequences& sequences, Evaluator& evaluator, const Cooling& cooling,
                    const Budget& budget, Random& random) {
    Annealer annealer(problem, sequences, evaluator, cooling, random);
    const int movesBetweenLooks = std::clamp(2000 / problem.jobCount(), 1, 64);
    std::int64_t moves = 0;
    for (double progress = 0; !annealer.finished() && (progress = budget.progress(moves)) < 1;
         moves += movesBetweenLooks) {
        const double temperature = cooling.first * std::pow(cooling.last / cooling.first, progress);
        for (int move = 0; move < movesBetweenLooks; ++move)
            annealer.tryMove(temperature);
    }
    sequences = annealer.best();
    return moves;
}

} // namespace pabellon
