#pragma once

#include "engine/model/day.h"

#include <functional>

namespace pabellon {

/// Equal for names that differ only in case, accents, spacing or punctuation.
using NameKey = std::function<std::string(const std::string&)>;

/// Why a person should say whether two cases are one.
enum class Doubt {
    none,
    /// The same id, with no patient to go by and another procedure.
    onlyTheId,
    otherProcedure,
    /// The same name and procedure, with another patient number.
    otherNumber,
    similarName
};

/// What one case of a list is to a day.
struct Match {
    /// The position of the day's case that it is, or may be; -1 for none.
    int known = -1;
    Doubt doubt = Doubt::none;
    /// Whether they are taken to be one. Whoever is asked about a doubt sets it.
    bool same = false;
};

/// One for each of the list's cases; no two share a case of the day. Two cases are one if they have the same patient
/// (by number, or else by name) and procedure, or the same id and nothing to say that their patients differ.
std::vector<Match> matchCases(const std::vector<Case>& known, const std::vector<Case>& listed, const NameKey& keyOf);

} // namespace pabellon
