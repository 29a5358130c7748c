#pragma once

#include "core/importing/project_changes.h"
#include "core/importing/table_import.h"
#include "core/plan/workspace.h"

namespace panelplan {

/// The files of one import and the planner's choices about them. Call `evaluate` after any change.
class ImportSession {
public:
    explicit ImportSession(Workspace open) : m_open(std::move(open)) {}

    /// A file that is already there is read again. Throws `Error` and changes nothing if it cannot be read.
    void addFile(const QString& path);
    void setFormat(int source, const TextFormat& format);
    [[nodiscard]] QStringList paths() const;
    [[nodiscard]] const TextFormat& format(int source) const { return m_files[source].format; }

    /// Any other sheet that was chosen for this table is skipped.
    void setKind(int sheet, TableKind kind);
    /// The id, and a role that only one column can have, is taken from the columns that were chosen for it before.
    void chooseUse(int sheet, int column, const ColumnUse& use);
    /// Joins the column to those that hold the ids now.
    void extendId(int sheet, int column);
    void setTurned(int sheet, bool turned);
    [[nodiscard]] ImportRequest& request() { return m_request; }

    [[nodiscard]] bool canUpdate() const { return !m_open.project.stations.isEmpty(); }
    [[nodiscard]] bool updates() const { return m_updates; }
    void setUpdates(bool updates) { m_updates = updates; }
    /// Whether the files look like more data for the open project's line, rather than another line.
    [[nodiscard]] bool fitsOpenProject() const;
    /// The open project for an update, else an empty one.
    [[nodiscard]] Project base() const { return m_updates ? m_open.project : Project(); }

    void evaluate();
    /// What `validate` newly finds comes as warnings, since the tables can mend it.
    [[nodiscard]] const ImportResult& result() const { return m_result; }
    /// Empty while the result has errors.
    [[nodiscard]] const ProjectChanges& changes() const { return m_changes; }

private:
    struct File {
        QString path;
        QByteArray bytes;
        TextFormat format;
    };
    void store(int source, const File& file);

    Workspace m_open;
    QList<File> m_files;
    ImportRequest m_request{.previewed = true};
    std::optional<BlockStandings> m_standings; ///< In the open project, once they are needed.
    ImportResult m_result;
    ProjectChanges m_changes;
    bool m_updates = false;
};

} // namespace panelplan
