#include "app/shell/dialogs.h"

#include "core/base/error.h"
#include "core/replan/changes.h"
#include "core/replan/replan.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QMimeData>
#include <QPointer>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>
#include <QUrl>

namespace panelplan {
namespace {

constexpr const char* kFolderKey = "files/folder";

QString lastFolder() {
    for (const QString& folder : {QSettings().value(kFolderKey).toString(),
                                  QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)}) {
        if (QFileInfo(folder).isDir())
            return folder;
    }
    return QDir::homePath();
}

QString chosenFile(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(kFolderKey, QFileInfo(path).absolutePath());
    return path;
}

/// Whether this is the released plan and the line is on it, so that it holds however far now has moved.
bool isFollowed(const PlanPtr& plan, const Workspace& workspace) {
    try {
        return plan && plan == workspace.baseline &&
               changesOf(*carryOn(workspace), baselineOf(*plan, workspace.project)).keepsPlan();
    } catch (const Error&) {
        return false;
    }
}

} // namespace

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenFile(dialog);
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& name) {
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(name).suffix());
    static const QRegularExpression kNotInFileNames(R"([\\/:*?"<>|\x00-\x1f])");
    dialog.selectFile(QString(name).replace(kNotInFileNames, "-"));
    return chosenFile(dialog);
}

QStringList localFiles(const QMimeData& mime) {
    QStringList paths;
    for (const QUrl& url : mime.urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

void commitTyping() {
    const QPointer<QWidget> editor = QApplication::focusWidget();
    if (!editor)
        return;
    const QPointer<QWidget> host = editor->parentWidget();
    editor->clearFocus();
    if (QWidget* next = editor && editor->isVisible() ? editor : host)
        next->setFocus();
}

PlanPtr planToHandOut(Shell& shell) {
    commitTyping();
    const PlanDocument& document = shell.document();
    PlanPtr plan = document.shownPlan();
    if (isCurrent(plan, document.project(), document.workspace()) || isFollowed(plan, document.workspace()))
        return plan;
    PlainMessage question(shell.widget(), QMessageBox::Warning,
                          QCoreApplication::translate("Dialogs", "This plan is out of date: it does not include your "
                                                                 "latest changes."),
                          QMessageBox::Yes | QMessageBox::Cancel);
    question.relabel(QMessageBox::Yes, QCoreApplication::translate("Dialogs", "Use it anyway"));
    return question.exec() == QMessageBox::Yes ? plan : nullptr;
}

QString firstLines(const QStringList& lines) {
    constexpr int kShown = 6;
    QStringList shown = lines.mid(0, kShown);
    if (lines.size() > kShown)
        shown << QCoreApplication::translate("Dialogs", "… and %L1 more.").arg(lines.size() - kShown);
    return shown.join(u'\n');
}

PlainMessage::PlainMessage(QWidget* parent, Icon icon, const QString& message, StandardButtons buttons)
    : QMessageBox(icon, QStringLiteral("Panelplan"), {}, buttons, parent) {
    setTextFormat(Qt::PlainText);
    setText(message);
}

void PlainMessage::relabel(StandardButton which, const QString& label) {
    button(which)->setText(label);
}

} // namespace panelplan
