#include "engine/desk/matching.h"

#include "engine/model/patient.h"
#include "engine/model/problem.h"

#include <algorithm>
#include <sstream>
#include <utility>

namespace pabellon {
namespace {

int digitsIn(const std::string& text) {
    return static_cast<int>(std::ranges::count_if(text, [](char letter) { return letter >= '0' && letter <= '9'; }));
}

struct Identity {
    std::string id;
    std::string number;
    std::string name;
    std::vector<std::string> words;
    std::string procedure;
    std::string side;
};

Identity identityOf(const Case& item, const NameKey& keyOf) {
    Identity identity{.id = item.id,
                      .number = patientNumberKey(item.patientId),
                      .name = keyOf(item.patient),
                      .procedure = keyOf(item.procedure),
                      .side = keyOf(item.side)};
    // Version 1.0 put the number in the name's place when a list had no names.
    constexpr int fewestDigits = 5;
    const std::string bare = patientNumberKey(item.patient);
    if (const int digits = digitsIn(bare);
        identity.number.empty() && digits >= fewestDigits && digits + 1 >= countOf(bare)) {
        identity.number = bare;
        identity.name.clear();
    }
    std::istringstream words(identity.name.empty() ? std::string() : item.patient);
    for (std::string word; words >> word;)
        if (std::string key = keyOf(word); !key.empty())
            identity.words.push_back(std::move(key));
    return identity;
}

enum class Patients { same, unknown, different };

Patients compare(const Identity& first, const Identity& second) {
    for (const auto part : {&Identity::number, &Identity::name})
        if (!(first.*part).empty() && !(second.*part).empty())
            return first.*part == second.*part ? Patients::same : Patients::different;
    return Patients::unknown;
}

/// Whether one letter added, dropped or changed turns one long word into the other.
bool misspelt(const std::string& first, const std::string& second) {
    constexpr int shortest = 4;
    const int longer = std::max(countOf(first), countOf(second));
    const int shorter = std::min(countOf(first), countOf(second));
    if (shorter < shortest || longer > shorter + 1)
        return false;
    const auto front = std::ranges::mismatch(first, second).in1 - first.begin();
    const auto back =
        std::mismatch(first.rbegin(), first.rend(), second.rbegin(), second.rend()).first - first.rbegin();
    return front + back + 1 >= longer && digitsIn(first) + digitsIn(second) == 0;
}

/// Whether one name is the other in another order, with words left out or with one misspelt.
bool similarNames(const Identity& first, const Identity& second) {
    const bool firstIsShorter = first.words.size() < second.words.size();
    const std::vector<std::string>& shorter = firstIsShorter ? first.words : second.words;
    const std::vector<std::string>& longer = firstIsShorter ? second.words : first.words;
    int slips = 0;
    return shorter.size() > 1 && std::ranges::all_of(shorter, [&](const std::string& word) {
               return std::ranges::find(longer, word) != longer.end() ||
                      (++slips == 1 &&
                       std::ranges::any_of(longer, [&](const std::string& other) { return misspelt(word, other); }));
           });
}

class Matcher {
public:
    Matcher(const std::vector<Case>& known, const std::vector<Case>& listed, const NameKey& keyOf)
        : matches_(listed.size()), taken_(known.size()) {
        for (const Case& item : known)
            known_.push_back(identityOf(item, keyOf));
        for (const Case& item : listed)
            listed_.push_back(identityOf(item, keyOf));
    }

    std::vector<Match> match() {
        using Two = const Identity&;
        const auto samePatient = [](Two first, Two second) { return compare(first, second) == Patients::same; };
        const auto sameCase = [&](Two first, Two second) {
            return samePatient(first, second) && first.procedure == second.procedure;
        };
        // One patient may have the same procedure twice, on each side.
        pair(&Identity::id,
             [&](Two first, Two second) { return sameCase(first, second) && first.side == second.side; });
        for (const auto part : {&Identity::number, &Identity::name})
            pair(part, [&](Two first, Two second) { return sameCase(first, second) && first.side == second.side; });
        for (const auto part : {&Identity::id, &Identity::number, &Identity::name})
            pair(part, sameCase);
        pair(&Identity::id, [&](Two first, Two second) {
            return samePatient(first, second) ||
                   (compare(first, second) == Patients::unknown && first.procedure == second.procedure);
        });
        pair(
            &Identity::id, [](Two first, Two second) { return compare(first, second) == Patients::unknown; },
            Doubt::onlyTheId);
        for (const auto part : {&Identity::number, &Identity::name})
            pair(part, samePatient, Doubt::otherProcedure);
        pair(
            &Identity::name, [](Two first, Two second) { return first.procedure == second.procedure; },
            Doubt::otherNumber);
        pair(
            &Identity::procedure,
            [](Two first, Two second) {
                return (first.number.empty() || second.number.empty()) && similarNames(first, second);
            },
            Doubt::similarName);
        return std::move(matches_);
    }

private:
    /// Pairs the cases that are still free, share this part and fit.
    void pair(std::string Identity::*part, const auto& fit, Doubt doubt = Doubt::none) {
        std::map<std::string_view, std::vector<int>> free;
        for (int index = 0; index < countOf(known_); ++index)
            if (!taken_[index] && !(known_[index].*part).empty())
                free[known_[index].*part].push_back(index);
        for (int index = 0; index < countOf(listed_); ++index) {
            const auto sharing = free.find(listed_[index].*part);
            if (matches_[index].known != none || sharing == free.end())
                continue;
            const auto found = std::ranges::find_if(
                sharing->second, [&](int known) { return !taken_[known] && fit(known_[known], listed_[index]); });
            if (found == sharing->second.end())
                continue;
            taken_[*found] = true;
            matches_[index] = {*found, doubt, doubt == Doubt::none || doubt == Doubt::onlyTheId};
        }
    }

    std::vector<Identity> known_;
    std::vector<Identity> listed_;
    std::vector<Match> matches_;
    std::vector<bool> taken_;
};

} // namespace

std::vector<Match> matchCases(const std::vector<Case>& known, const std::vector<Case>& listed, const NameKey& keyOf) {
    return Matcher(known, listed, keyOf).match();
}

} // namespace pabellon
