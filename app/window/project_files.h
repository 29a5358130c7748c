#pragma once

#include "app/shell/autosave.h"
#include "app/shell/shell.h"

class QPushButton;

namespace panelplan {

class Banner;
class RecentFiles;

/// Opens and saves the window's project, and asks before anything could be lost.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    explicit ProjectFiles(Shell& shell);

    [[nodiscard]] RecentFiles* recentFiles() const { return m_recent; }
    /// The file's name without its suffix, else the project's name, else "Untitled".
    [[nodiscard]] QString displayName() const;

    /// Offers work that a kill left unsaved. Failing that, opens `path`, else the last project, else the sample.
    void start(const QString& path);
    void createNew();
    enum class Sample { SingleLane, Branching };
    /// Until the planner works with it, a banner offers the other one.
    void openSample(Sample sample);
    void askAndOpen();
    void open(const QString& path);
    bool openUnsaved(Workspace workspace);
    [[nodiscard]] bool hasPreviousVersion() const;
    /// Opens the file as it was before the last save, as a project of its own.
    void openPreviousVersion();
    bool save();
    bool saveAs();
    /// False if the planner would rather stay.
    bool close();

signals:
    /// The last chance to put work in progress into the document before the planner is asked about saving it.
    void aboutToLeave();

private:
    bool confirmLeaving();
    void show(Workspace workspace, const FileVersion& version, bool isModified);
    bool load(const QString& path);
    bool loadBackup(const QString& path);
    bool recover();
    bool write(const QString& path);
    void showFileState();

    Shell& m_shell;
    PlanDocument& m_document;
    FileGuard m_guard;
    Autosave m_autosave;
    RecentFiles* m_recent;
    Banner* m_banner;
    QPushButton* m_reload;
    Banner* m_sampleBanner;
    QPushButton* m_otherSample;
    Sample m_sample = Sample::SingleLane;
    QString m_autosaveFailure;
};

} // namespace panelplan
