#pragma once

#include <QObject>

namespace panelplan {

struct Language {
    QString code; ///< As in the name of its translation file.
    QString ownName;
};

[[nodiscard]] QList<Language> languages();

/// The code of the first of a user's preferred languages, such as "ko-KR", that Panelplan speaks; else English.
[[nodiscard]] QString bestLanguageFor(const QStringList& preferred);

/// Translates Panelplan and Qt's dialogs for as long as `owner` lives. An empty code stands for the system's language.
/// Numbers and dates follow the system, unless another language than its own is chosen.
void useLanguage(const QString& code, QObject& owner);

} // namespace panelplan
