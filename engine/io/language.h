#pragma once

#include <QString>

namespace pabellon {

/// Switches all wording, and the default QLocale, to `en`, `es`, a regional form such as `es_CL`, or, given nothing,
/// the system's language. A bare language takes its region from the system if the system speaks it. Widgets receive
/// QEvent::LanguageChange. Needs the application object. Returns false, changing nothing, for any other language.
bool useLanguage(const QString& language = {});

/// `en`, `es` or `es_CL`.
QString currentLanguage();

} // namespace pabellon
