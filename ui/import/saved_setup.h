#pragma once

#include "engine/history/catalogue.h"
#include "engine/io/profile.h"
#include "engine/lists/layout/list_options.h"

#include <memory>

/// What the window keeps between days, in the user's data folder and settings. Reading and saving throw InputError.
namespace pabellon {

QString savedProfilePath();
QString savedCataloguePath();

/// Null if none is saved.
std::shared_ptr<const Profile> savedProfile();
std::shared_ptr<const Catalogue> savedCatalogue();

/// A file that was there but could not be read is first copied aside, with `.unreadable` after its name.
void saveProfile(const Day& day);
void saveCatalogue(const Catalogue& catalogue);

/// The fields that the user has chosen for headers, as `ListOptions::remembered` takes them.
std::map<QString, Field> rememberedColumns();
void rememberColumn(const QString& header, Field field);

} // namespace pabellon
