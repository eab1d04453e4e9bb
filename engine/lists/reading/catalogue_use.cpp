#include "engine/lists/reading/catalogue_use.h"

#include "engine/io/text.h"
#include "engine/model/limits.h"

#include <algorithm>
#include <cmath>

namespace pabellon {
namespace {

using EntriesByName = std::map<QString, const CatalogueEntry*>;

QString entryKey(const std::string& name) {
    return lists::nameKey(QString::fromStdString(name));
}

EntriesByName byName(const std::vector<CatalogueEntry>& entries) {
    EntriesByName index;
    for (const CatalogueEntry& entry : entries)
        index.emplace(entryKey(entry.procedure), &entry);
    return index;
}

const CatalogueEntry* entryCalled(const EntriesByName& entries, const std::string& name) {
    const auto entry = entries.find(entryKey(name));
    return entry == entries.end() ? nullptr : entry->second;
}

bool wasEdited(const CatalogueEntry& entry, const char* field) {
    return std::ranges::find(entry.edited, field) != entry.edited.end();
}

void fillDurations(Case& item, const std::set<Field>& blanks, const CatalogueEntry& entry, const char* source) {
    Minutes mean = entry.mean;
    std::optional<Minutes> sd = entry.sd;
    const auto own = std::ranges::find(entry.surgeons, entryKey(item.surgeon),
                                       [](const SurgeonTimes& times) { return entryKey(times.surgeon); });
    // A figure that someone typed for the procedure holds for every surgeon.
    if (own != entry.surgeons.end() && !wasEdited(entry, "mean") && !wasEdited(entry, "sd")) {
        mean = own->mean;
        sd = own->sd;
        source = source == std::string_view(origin::procedure) ? origin::surgeon : source;
    }
    if (blanks.contains(Field::mean)) {
        item.mean = mean;
        item.origins["mean"] = source;
    }
    if (blanks.contains(Field::sd) && sd && mean > 0) {
        item.sd = std::min<Minutes>(std::round(100 * *sd * item.mean / mean) / 100, limits::durationMinutes);
        item.origins["sd"] = source;
    }
}

CatalogueEntry updatedEntry(const CatalogueEntry& old, CatalogueEntry learnt) {
    const auto keep = [&]<class Value>(const char* name, Value CatalogueEntry::*member) {
        if (wasEdited(old, name) || learnt.*member == Value())
            learnt.*member = old.*member;
    };
    keep("specialty", &CatalogueEntry::specialty);
    keep("mean", &CatalogueEntry::mean);
    keep("sd", &CatalogueEntry::sd);
    keep("setup", &CatalogueEntry::setup);
    keep("cleaning", &CatalogueEntry::cleaning);
    keep("recovery", &CatalogueEntry::recovery);
    keep("resources", &CatalogueEntry::resources);
    learnt.edited = old.edited;
    learnt.unknown = old.unknown;
    return learnt;
}

std::vector<CatalogueEntry> updatedEntries(const std::vector<CatalogueEntry>& old,
                                           const std::vector<CatalogueEntry>& learnt) {
    EntriesByName left = byName(old);
    std::vector<CatalogueEntry> entries;
    for (const CatalogueEntry& entry : learnt) {
        const auto earlier = left.extract(entryKey(entry.procedure));
        entries.push_back(earlier ? updatedEntry(*earlier.mapped(), entry) : entry);
    }
    for (const auto& [name, entry] : left)
        entries.push_back(*entry);
    std::ranges::sort(entries, {}, &CatalogueEntry::procedure);
    return entries;
}

} // namespace

CatalogueIndex::CatalogueIndex(const Catalogue& catalogue)
    : procedures_(byName(catalogue.procedures)), specialties_(byName(catalogue.specialties)) {
    // A history with no procedures lists its specialties as procedures.
    for (const auto& [name, entry] : procedures_)
        if (entry->procedure == entry->specialty)
            specialties_.emplace(name, entry);
}

bool CatalogueIndex::knows(const std::string& procedure) const {
    return entryCalled(procedures_, procedure) != nullptr;
}

void CatalogueIndex::fill(Case& item, const std::set<Field>& blanks) const {
    const CatalogueEntry* entry = entryCalled(procedures_, item.procedure);
    const char* source = entry ? origin::procedure : origin::specialty;
    if (!entry)
        entry = entryCalled(specialties_, item.specialty);
    if (!entry)
        return;
    // A specialty's spread is mostly that between its procedures, and says little of a case whose length is known.
    if (source == std::string_view(origin::procedure) || blanks.contains(Field::mean))
        fillDurations(item, blanks, *entry, source);
    const auto take = [&](Field field, auto& value, bool known, const auto& usual) {
        if (known && blanks.contains(field)) {
            value = usual;
            item.origins[fieldName(field).toStdString()] = source;
        }
    };
    take(Field::setup, item.setup, entry->setup.has_value(), entry->setup.value_or(0));
    take(Field::cleaning, item.cleaning, entry->cleaning.has_value(), entry->cleaning.value_or(0));
    take(Field::recovery, item.recovery, entry->recovery.has_value(), entry->recovery.value_or(0));
    take(Field::specialty, item.specialty, !entry->specialty.empty(), entry->specialty);
    if (!entry->resources.empty() && blanks.contains(Field::resources)) {
        item.resources.insert(item.resources.end(), entry->resources.begin(), entry->resources.end());
        item.origins["resources"] = source;
    }
}

Catalogue updatedCatalogue(const Catalogue& old, const Catalogue& learnt) {
    Catalogue updated = learnt.emergencyCount > 0 ? learnt : old;
    updated.procedures = updatedEntries(old.procedures, learnt.procedures);
    updated.specialties = updatedEntries(old.specialties, learnt.specialties);
    updated.skipped = learnt.skipped;
    updated.unknown = old.unknown;
    return updated;
}

} // namespace pabellon
