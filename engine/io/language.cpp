#include "engine/io/language.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace pabellon {
namespace {

constexpr auto installedTranslator = "pabellon-translator";

bool isSupported(const QLocale& locale) {
    return locale.language() == QLocale::English || locale.language() == QLocale::Spanish;
}

QLocale localeFor(const QString& language) {
    const QLocale system = QLocale::system();
    if (language.isEmpty()) {
        for (const QString& preferred : system.uiLanguages())
            if (const QLocale locale(preferred); isSupported(locale))
                return locale.language() == system.language() ? system : locale;
        return {QLocale::English, QLocale::UnitedKingdom};
    }
    const QLocale named(language);
    if (language.size() > 2)
        return named;
    if (named.language() == system.language())
        return system;
    return named.language() == QLocale::English ? QLocale(QLocale::English, QLocale::UnitedKingdom) : named;
}

void install(const QString& file) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(installedTranslator);
    if (translator->load(file))
        QCoreApplication::installTranslator(translator);
}

} // namespace

bool useLanguage(const QString& language) {
    const QLocale locale = localeFor(language);
    if (!isSupported(locale))
        return false;
    // Qt adopts the system's C locale, under which C libraries would write decimal commas into files.
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(locale);
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(installedTranslator));
    // The last one installed is asked first. English has a file only for its plurals.
    if (locale.language() == QLocale::English) {
        install(":/translations/en.qm");
        return true;
    }
    install(":/translations/qtbase_es.qm");
    install(":/translations/es.qm");
    if (locale.territory() == QLocale::Chile)
        install(":/translations/es_CL.qm");
    return true;
}

QString currentLanguage() {
    const QLocale locale;
    if (locale.language() != QLocale::Spanish)
        return "en";
    return locale.territory() == QLocale::Chile ? "es_CL" : "es";
}

} // namespace pabellon
