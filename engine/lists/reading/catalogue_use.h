#pragma once

#include "engine/history/catalogue.h"
#include "engine/lists/values/field.h"
#include "engine/model/day.h"

#include <map>
#include <set>

namespace pabellon {

/// Finds entries whatever the case, accents and spacing of their names. The catalogue must outlive it.
class CatalogueIndex {
public:
    explicit CatalogueIndex(const Catalogue& catalogue);

    bool knows(const std::string& procedure) const;

    /// Fills those of these fields that the catalogue has a value for, from the case's procedure or else its specialty,
    /// and records each in `Case::origins`. An SD keeps its proportion to the case's mean.
    void fill(Case& item, const std::set<Field>& blanks) const;

private:
    std::map<QString, const CatalogueEntry*> procedures_;
    std::map<QString, const CatalogueEntry*> specialties_;
};

/// What was learnt replaces what was there, but for edited values. Other entries, resources and unknown fields stay.
Catalogue updatedCatalogue(const Catalogue& old, const Catalogue& learnt);

} // namespace pabellon
