#pragma once

#include "app/pages/replan/outlook.h"
#include "app/widgets/grid/column.h"
#include "core/replan/overtime.h"

#include <QAbstractTableModel>

namespace panelplan {

/// The jobs around now, a row each. A cell shows what was recorded or, in a quieter colour, what is assumed.
/// Each edit is one undo step.
class ActualsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Section { BlockId, StationName, State, Start, End, TeamName, HoursToGo, HandedTo, NotStarted, Lane, Queued };

    ActualsModel(PlanDocument& document, QObject* parent);

    /// Rows only come, never go, until now or the revision changes, so that none slips away while it is being filled.
    void setOutlook(const Outlook& outlook);
    void setAllJobsShown(bool shown);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;

    /// Takes back what was recorded in these cells; in the whole row for a cell that cannot be edited.
    void clear(const QModelIndexList& cells);

    /// A cell's kind and, for a team or a lane, its choices.
    [[nodiscard]] Column columnAt(const QModelIndex& index) const;
    [[nodiscard]] const Project& project() const { return m_outlook.line->project; }
    /// A block and a station.
    using Job = std::pair<int, int>;
    [[nodiscard]] Job jobAt(int row) const { return m_rows[row].job; }
    /// -1 if it is not listed.
    [[nodiscard]] int rowOf(Job job) const;

signals:
    void refused(const QString& reason);
    /// What an edit has settled by itself.
    void noted(const QString& note);

private:
    struct Row {
        Job job;
        Actual actual;
        QString fault;
    };

    [[nodiscard]] std::vector<Row> listedRows(bool keepsRows) const;
    void showRows(std::vector<Row> rows);
    [[nodiscard]] CellValue assumed(const Row& row, int section) const;
    [[nodiscard]] QString stateText(const Row& row) const;
    [[nodiscard]] Actual withText(const Row& row, const QModelIndex& index, const QString& text) const;
    [[nodiscard]] Overtime overtimeIn(const Actual& actual, Job job) const;
    void store(const QList<Actual>& actuals, const Overtime& overtime = {});

    PlanDocument& m_document;
    Outlook m_outlook;
    std::optional<Past> m_past; ///< Of the outlook's plan.
    int m_revision = 0;
    std::vector<Row> m_rows;
    bool m_showsAll = false;
};

} // namespace panelplan
