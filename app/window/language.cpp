#include "app/window/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace panelplan {

QList<Language> languages() {
    return {{"en", "English"}, {"zh_CN", "简体中文"}, {"ko", "한국어"}, {"ja", "日本語"}};
}

QString bestLanguageFor(const QStringList& preferred) {
    for (const QString& name : preferred) {
        const QLocale wanted(name);
        for (const Language& language : languages()) {
            const QLocale offered(language.code);
            if (offered.language() == wanted.language() && offered.script() == wanted.script())
                return language.code;
        }
    }
    return "en";
}

void useLanguage(const QString& code, QObject& owner) {
    const QString systemCode = bestLanguageFor(QLocale::system().uiLanguages());
    const QString chosen = code.isEmpty() ? systemCode : code;
    QLocale::setDefault(chosen == systemCode ? QLocale::system() : QLocale(chosen));
    const auto install = [&](const QString& catalogue, const QString& folder) {
        auto* translator = new QTranslator(&owner);
        if (translator->load(catalogue + u'_' + chosen, folder))
            QCoreApplication::installTranslator(translator);
    };
    install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("panelplan", ":/translations");
}

} // namespace panelplan
