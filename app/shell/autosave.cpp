#include "app/shell/autosave.h"

#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"

#include <QDir>
#include <QJsonDocument>
#include <QLockFile>
#include <QStandardPaths>
#include <QUuid>

namespace panelplan {
namespace {

/// The most work that a kill can cost.
constexpr std::chrono::milliseconds kAutosaveDelay{1000};

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

QString notePath(const UnsavedWork& work) {
    return work.stem + ".json";
}

UnsavedWork workNamed(const QString& name) {
    UnsavedWork work{.stem = recoveryFolder().filePath(name)};
    work.lock = std::make_shared<QLockFile>(work.stem + ".lock");
    work.lock->setStaleLockTime(0);
    return work;
}

/// A copy whose note is lost is still offered, as a project that was never saved.
void readNote(UnsavedWork& work) {
    QFile file(notePath(work));
    if (!file.open(QIODevice::ReadOnly))
        return;
    const QJsonObject note = QJsonDocument::fromJson(file.readAll()).object();
    work.basis = {note["path"].toString(), note["digest"].toString()};
    work.name = note["name"].toString();
}

void writeCopy(const UnsavedWork& work, const Workspace& workspace) {
    QDir().mkpath(QFileInfo(work.stem).path());
    if (!work.lock->isLocked())
        work.lock->tryLock();
    const QJsonObject note{{"path", work.basis.path}, {"digest", work.basis.digest}, {"name", workspace.project.name}};
    writeFile(notePath(work), QJsonDocument(note).toJson());
    writeFile(work.copyPath(), workspaceBytes(workspace));
}

} // namespace

void UnsavedWork::remove() const {
    // The patterns take in what a kill in mid-write left half done.
    const QFileInfo common(stem);
    for (const QFileInfo& file :
         common.dir().entryInfoList({common.fileName() + ".panelplan*", common.fileName() + ".json*"}, QDir::Files))
        QFile::remove(file.filePath());
}

QList<UnsavedWork> orphanedWork() {
    QList<UnsavedWork> orphans;
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.panelplan"}, QDir::Files, QDir::Time)) {
        UnsavedWork work = workNamed(copy.completeBaseName());
        if (!work.lock->tryLock())
            continue;
        work.written = copy.lastModified();
        readNote(work);
        orphans.append(work);
    }
    return orphans;
}

Autosave::Autosave(const PlanDocument& document, const FileGuard& guard)
    : m_document(document), m_guard(guard), m_work(workNamed(QUuid::createUuid().toString(QUuid::Id128))) {
    // One thread keeps writes and removals in order.
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(kAutosaveDelay);
    connect(&m_delay, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &PlanDocument::changed, this, &Autosave::follow);
    connect(&document, &PlanDocument::fileStateChanged, this, &Autosave::follow);
}

Autosave::~Autosave() {
    m_writer.waitForDone();
}

void Autosave::adopt(const UnsavedWork& work) {
    discard();
    m_work = work;
}

void Autosave::discard() {
    m_delay.stop();
    m_writer.waitForDone();
    m_work.remove();
}

void Autosave::follow() {
    // The undo stack settles only after the document's signals, so the state is read when the timer fires.
    if (!m_delay.isActive())
        m_delay.start();
}

void Autosave::write() {
    if (!m_document.isModified())
        return discard();
    m_work.basis = m_guard.version();
    m_writer.clear();
    m_writer.start([this, work = m_work, workspace = m_document.stored()] {
        try {
            writeCopy(work, workspace);
            emit attempted({});
        } catch (const std::exception& error) {
            emit attempted(QString::fromUtf8(error.what()));
        }
    });
}

} // namespace panelplan
