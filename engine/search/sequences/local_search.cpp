#include "engine/search/sequences/local_search.h"

namespace pabellon {
namespace {

class SequenceAnnealing {
public:
    SequenceAnnealing(const Problem& problem, const Sequences& sequences, Evaluator& evaluator,
                      const LocalSearchSettings& settings, Random& random)
        : problem_(problem), evaluator_(evaluator), random_(random),
          booker_(problem,
                  problem.settings().model == Model::makespan ? Booker::Listing::anyOrder : Booker::Listing::bySurgery),
          mover_(problem, settings.mix, settings.step), sequences_(sequences), best_(sequences) {
        booker_.book(sequences_, next_);
        if (next_.missed.empty())
            score_ = evaluator_.adopt(sequences_, next_);
        advance();
    }

    bool finished() const { return present_.missed.empty() && evaluator_.unbeatable(); }
    const Sequences& best() const { return best_; }

    void tryMove(double temperature, double allowance) {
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

std::int64_t improveSequences(const Problem& problem, Sequences& sequences, Evaluator& evaluator,
                              const LocalSearchSettings& settings, const Budget& budget, Random& random) {
    SequenceAnnealing search(problem, sequences, evaluator, settings, random);
    const std::int64_t moves =
        anneal(search, settings.cooling, budget, std::clamp(2000 / problem.jobCount(), 1, 64), random);
    sequences = search.best();
    return moves;
}

} // namespace pabellon
