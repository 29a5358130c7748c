#include "app/window/preferences.h"

#include "app/shell/dialogs.h"
#include "app/widgets/style/appearance.h"
#include "app/window/language.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QSettings>

namespace panelplan {
namespace {

constexpr const char* kAppearanceKey = "appearance";
constexpr const char* kLanguageKey = "language";

void applyStoredAppearance() {
    const QString name = QSettings().value(kAppearanceKey).toString();
    applyAppearance(name == "light" ? Appearance::Light : name == "dark" ? Appearance::Dark : Appearance::System);
}

/// A submenu of View that stores one of several values, each given with its label.
void addChoice(Shell& shell, const char* key, const QString& title, const QList<std::pair<QString, QString>>& choices,
               const std::function<void()>& changed) {
    auto* menu = new QMenu(title, shell.widget());
    auto* group = new QActionGroup(menu);
    for (const auto& [value, label] : choices) {
        QAction* action = group->addAction(menu->addAction(label));
        action->setObjectName(QLatin1String(key) + u':' + value);
        action->setCheckable(true);
        action->setChecked(QSettings().value(key).toString() == value);
        action->setData(value);
    }
    QObject::connect(group, &QActionGroup::triggered, menu, [key, changed](const QAction* action) {
        if (QSettings().value(key).toString() == action->data().toString())
            return;
        QSettings().setValue(key, action->data());
        changed();
    });
    shell.addToMenu(Shell::Menu::View, menu->menuAction());
}

void offerRestart(Shell& shell) {
    // The question is asked in the new language, which may be the only one that the planner reads.
    const QLocale locale;
    QObject translators;
    useLanguage(QSettings().value(kLanguageKey).toString(), translators);
    QLocale::setDefault(locale);
    PlainMessage question(shell.widget(), QMessageBox::Question,
                          QCoreApplication::translate("Preferences", "Restart Panelplan now to change the language?"),
                          QMessageBox::Yes | QMessageBox::No);
    if (question.exec() == QMessageBox::Yes && shell.widget()->close())
        QCoreApplication::exit(kRestartStatus);
}

} // namespace

void applyPreferences(QObject& owner) {
    useLanguage(QSettings().value(kLanguageKey).toString(), owner);
    applyStoredAppearance();
}

void installPreferences(Shell& shell) {
    const std::pair<QString, QString> system{{}, QCoreApplication::translate("Preferences", "As the system")};
    addChoice(shell, kAppearanceKey, QCoreApplication::translate("Preferences", "&Appearance"),
              {system,
               {"light", QCoreApplication::translate("Preferences", "Light")},
               {"dark", QCoreApplication::translate("Preferences", "Dark")}},
              applyStoredAppearance);

    QList<std::pair<QString, QString>> choices{system};
    for (const Language& language : languages())
        choices.append({language.code, language.ownName});
    addChoice(shell, kLanguageKey, QCoreApplication::translate("Preferences", "&Language"), choices,
              [&shell] { offerRestart(shell); });
}

} // namespace panelplan
