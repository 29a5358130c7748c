#include "app/window/project_files.h"

#include "app/shell/backup.h"
#include "app/shell/dialogs.h"
#include "app/shell/starting_points.h"
#include "app/widgets/style/banner.h"
#include "app/window/recent_files.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"

#include <QDir>
#include <QPushButton>
#include <QUndoStack>

namespace panelplan {
namespace {

QString projectFilter() {
    return ProjectFiles::tr("Panelplan projects (*.panelplan)");
}

QString displayNameOf(const QString& path, const QString& projectName) {
    if (!path.isEmpty())
        return QFileInfo(path).completeBaseName();
    return projectName.isEmpty() ? ProjectFiles::tr("Untitled") : projectName;
}

} // namespace

ProjectFiles::ProjectFiles(Shell& shell)
    : QObject(shell.widget()), m_shell(shell), m_document(shell.document()), m_autosave(m_document, m_guard),
      m_recent(new RecentFiles(shell.widget())), m_banner(new Banner), m_reload(m_banner->addButton(tr("Reload"))),
      m_sampleBanner(new Banner), m_otherSample(m_sampleBanner->addButton({})) {
    m_banner->setObjectName("fileBanner");
    m_reload->setObjectName("reload");
    m_otherSample->setObjectName("otherSample");
    shell.addBanner(m_banner);
    shell.addBanner(m_sampleBanner);
    connect(m_otherSample, &QPushButton::clicked, this,
            [this] { openSample(m_sample == Sample::SingleLane ? Sample::Branching : Sample::SingleLane); });
    connect(&m_document, &PlanDocument::changed, m_sampleBanner, &QWidget::hide);
    connect(&m_document, &PlanDocument::shownPlanChanged, m_sampleBanner, &QWidget::hide);
    connect(m_reload, &QPushButton::clicked, this, [this] { open(m_guard.version().path); });
    connect(m_recent, &RecentFiles::chosen, this, &ProjectFiles::open);
    connect(&m_guard, &FileGuard::touched, this, &ProjectFiles::showFileState);
    connect(&m_autosave, &Autosave::attempted, this, [this](const QString& failure) {
        if (std::exchange(m_autosaveFailure, failure) != failure)
            showFileState();
    });
}

QString ProjectFiles::displayName() const {
    return displayNameOf(m_document.path(), m_document.stored().project.name);
}

void ProjectFiles::start(const QString& path) {
    const QString wanted = path.isEmpty() ? QString() : QFileInfo(path).absoluteFilePath();
    if (recover()) {
        if (!wanted.isEmpty() && wanted != m_document.path())
            m_shell.showStatus(tr("The recovered work was opened instead of %1.").arg(QFileInfo(wanted).fileName()));
        return;
    }
    const QString last = RecentFiles::paths().value(0);
    const QString first = wanted.isEmpty() && QFileInfo::exists(last) ? last : wanted;
    if (first.isEmpty() || !load(first))
        openSample(Sample::SingleLane);
}

void ProjectFiles::createNew() {
    if (confirmLeaving())
        show(newWorkspace(), {}, false);
}

void ProjectFiles::openSample(Sample sample) {
    if (!confirmLeaving())
        return;
    const bool isPlain = sample == Sample::SingleLane;
    show(isPlain ? sampleWorkspace() : branchingSample(), {}, false);
    m_sample = sample;
    m_otherSample->setText(isPlain ? tr("Open the sample with branches") : tr("Open the sample with one lane"));
    m_sampleBanner->showMessage(Banner::Tone::Info,
                                isPlain ? tr("This is a synthetic sample: one lane, with teams and parts.")
                                        : tr("This is a synthetic sample: two branches, pairs and a daily limit."));
}

void ProjectFiles::askAndOpen() {
    const QString path =
        askFileToOpen(m_shell.widget(), tr("Open project"), projectFilter() + ";;" + tr("All files (*)"));
    if (!path.isEmpty())
        open(path);
}

void ProjectFiles::open(const QString& path) {
    // Saving on the way out may change the guarded version, which `path` can be part of.
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (confirmLeaving())
        load(absolute);
}

bool ProjectFiles::openUnsaved(Workspace workspace) {
    if (!confirmLeaving())
        return false;
    show(std::move(workspace), {}, true);
    return true;
}

bool ProjectFiles::hasPreviousVersion() const {
    return !m_document.path().isEmpty() && QFileInfo::exists(backupPath(m_document.path()));
}

void ProjectFiles::openPreviousVersion() {
    try {
        // It is read first, because saving on the way out replaces it.
        openUnsaved(loadWorkspace(backupPath(m_document.path())));
    } catch (const Error& error) {
        m_shell.showError(error.message());
    }
}

bool ProjectFiles::save() {
    commitTyping();
    const QString path = m_document.path();
    if (path.isEmpty())
        return saveAs();
    if (!m_guard.hasChanged())
        return write(path);
    PlainMessage question(
        m_shell.widget(), QMessageBox::Warning,
        tr("%1 was changed by someone else or by another program since you opened it.").arg(QFileInfo(path).fileName()),
        QMessageBox::Save | QMessageBox::Yes | QMessageBox::Cancel);
    question.relabel(QMessageBox::Save, tr("Save under another name…"));
    question.relabel(QMessageBox::Yes, tr("Overwrite"));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Save ? saveAs() : answer == QMessageBox::Yes && write(path);
}

bool ProjectFiles::saveAs() {
    commitTyping();
    const QString path =
        askFileToSave(m_shell.widget(), tr("Save project"), projectFilter(), displayName() + ".panelplan");
    return !path.isEmpty() && write(path);
}

bool ProjectFiles::close() {
    if (!confirmLeaving())
        return false;
    m_autosave.discard();
    return true;
}

bool ProjectFiles::confirmLeaving() {
    commitTyping();
    emit aboutToLeave();
    if (!m_document.isModified())
        return true;
    PlainMessage question(m_shell.widget(), QMessageBox::Question, tr("Save the changes to “%1”?").arg(displayName()),
                          QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    question.relabel(QMessageBox::Discard, tr("Don't save"));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Save ? save() : answer == QMessageBox::Discard;
}

void ProjectFiles::show(Workspace workspace, const FileVersion& version, bool isModified) {
    m_autosave.discard();
    m_autosaveFailure.clear();
    m_document.reset(std::move(workspace), version.path);
    if (isModified)
        m_document.undoStack()->resetClean();
    m_guard.guard(version);
    m_shell.showPlan();
    m_shell.showStatus({});
}

bool ProjectFiles::load(const QString& path) {
    QStringList warnings;
    try {
        // The digest is taken first: a change in between then shows as a change.
        const FileVersion version = FileVersion::of(path, readFile(path));
        show(loadWorkspace(path, &warnings), version, false);
    } catch (const Error& error) {
        if (!QFileInfo::exists(path))
            m_recent->forget(path);
        if (!QFileInfo::exists(backupPath(path))) {
            m_shell.showError(error.message());
            return false;
        }
        PlainMessage question(m_shell.widget(), QMessageBox::Warning, error.message(),
                              QMessageBox::Open | QMessageBox::Cancel);
        question.relabel(QMessageBox::Open, tr("Open the previous version"));
        return question.exec() == QMessageBox::Open && loadBackup(path);
    }
    m_recent->remember(path);
    if (!warnings.isEmpty())
        PlainMessage(m_shell.widget(), QMessageBox::Information, firstLines(warnings)).exec();
    return true;
}

bool ProjectFiles::loadBackup(const QString& path) {
    try {
        show(loadWorkspace(backupPath(path)), {}, true);
        return true;
    } catch (const Error& error) {
        m_shell.showError(error.message());
        return false;
    }
}

bool ProjectFiles::recover() {
    for (const UnsavedWork& work : orphanedWork()) {
        PlainMessage question(
            m_shell.widget(), QMessageBox::Question,
            tr("Panelplan ended before “%1” was saved. Your changes up to %2 can be recovered.")
                .arg(displayNameOf(work.basis.path, work.name), QLocale().toString(work.written, QLocale::ShortFormat)),
            QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel);
        question.relabel(QMessageBox::Open, tr("Recover"));
        question.relabel(QMessageBox::Discard, tr("Discard them"));
        question.relabel(QMessageBox::Cancel, tr("Ask next time"));
        question.setDefaultButton(QMessageBox::Open);
        const int answer = question.exec();
        if (answer == QMessageBox::Discard)
            work.remove();
        if (answer != QMessageBox::Open)
            continue;
        try {
            show(loadWorkspace(work.copyPath()), work.basis, true);
            m_autosave.adopt(work);
            return true;
        } catch (const Error& error) {
            m_shell.showError(error.message());
        }
    }
    return false;
}

bool ProjectFiles::write(const QString& path) {
    try {
        const QByteArray bytes = workspaceBytes(m_document.stored());
        const bool hasBackup = writeWithBackup(path, bytes);
        m_document.markSaved(path);
        m_autosave.discard();
        m_autosaveFailure.clear();
        m_guard.guard(FileVersion::of(path, bytes));
        m_recent->remember(path);
        const QString done = hasBackup ? tr("Saved to %1") : tr("Saved to %1, but the previous version was not kept");
        m_shell.showStatus(done.arg(QDir::toNativeSeparators(path)));
        return true;
    } catch (const Error& error) {
        m_shell.showError(error.message());
        return false;
    }
}

void ProjectFiles::showFileState() {
    const QString name = QFileInfo(m_guard.version().path).fileName();
    const bool hasChanged = m_guard.hasChanged();
    m_reload->setVisible(hasChanged);
    if (hasChanged) {
        m_banner->showMessage(Banner::Tone::Warning,
                              tr("%1 has changed on the disk. This window shows your version.").arg(name));
    } else if (const auto computer = m_guard.otherHolder()) {
        m_banner->showMessage(Banner::Tone::Warning,
                              tr("%1 is also open in another window, on the computer “%2”. Save under another name "
                                 "to keep both versions.")
                                  .arg(name, *computer));
    } else if (!m_autosaveFailure.isEmpty()) {
        m_banner->showMessage(Banner::Tone::Error,
                              tr("Autosave failed, so save your work soon. %1").arg(m_autosaveFailure));
    } else {
        m_banner->hide();
    }
}

} // namespace panelplan
