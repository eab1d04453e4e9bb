#pragma once

#include "engine/history/catalogue.h"

#include <map>

namespace pabellon {

/// One past elective surgery. A name is a position in the lists given to `Learner::catalogue()`, or -1 for none.
struct PastCase {
    int procedure = -1;
    int specialty = -1;
    int surgeon = -1;
    /// More than 0.
    Minutes duration = 0;
    std::optional<Minutes> setup;
    std::optional<Minutes> cleaning;
    std::optional<Minutes> recovery;
};

struct PastNames {
    std::vector<std::string> procedures;
    std::vector<std::string> specialties;
    std::vector<std::string> surgeons;
};

/// Estimates durations from cases seen one at a time, in memory that grows only with the number of names.
///
/// A group with few cases is shrunk toward the one above it: a surgeon's toward the procedure, a procedure's toward its
/// specialty. The pull fades as cases come, and from `enoughCases` on the figures are the group's own.
class Learner {
public:
    static constexpr int enoughCases = 30;
    /// A surgeon with fewer cases of a procedure gets no figures of their own.
    static constexpr int leastSurgeonCases = 5;

    void add(const PastCase& past);
    Catalogue catalogue(const PastNames& names) const;

    /// Running mean and variance, by Welford's method.
    struct Spread {
        int count = 0;
        double mean = 0;
        double squares = 0;

        void add(double value);
        double variance() const { return count > 1 ? squares / (count - 1) : 0; }
    };

    struct Group {
        Spread minutes;
        Spread setup;
        Spread cleaning;
        Spread recovery;
        std::map<int, Spread> surgeons;
        /// Cases by specialty.
        std::map<int, int> specialties;
    };

private:
    std::map<int, Group> procedures_;
    std::map<int, Group> specialties_;
};

} // namespace pabellon
