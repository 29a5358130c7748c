#pragma once

#include "app/pages/replan/placements.h"

#include <QTableWidget>

namespace panelplan {

/// A row for each block on the line, with fields for its place, its state, the hours to go and the team.
class PlacementsTable : public QTableWidget {
    Q_OBJECT

public:
    enum Section { BlockId, Where, State, HoursToGo, TeamName, Removal };

    PlacementsTable();

    /// The fields, and with them the focus, stay while the same blocks are placed.
    void setPlacements(const Project& project, const QList<Placement>& placements);
    /// Gives the focus to the block's hours to go, or else to its place.
    void goTo(const QString& block);

signals:
    void moved(const QString& block, const panelplan::LinePlace& place);
    void corrected(const panelplan::Placement& placement);
    void removalRequested(const QString& block);
    /// Enter was pressed in a field.
    void rowFinished();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    template <class Field>
    [[nodiscard]] Field* fieldAt(int row, Section section) const {
        return static_cast<Field*>(cellWidget(row, section));
    }
    void createFields(int row);
    void fillFields(int row);
    [[nodiscard]] QList<LinePlace> placesFor(int row) const;

    Project m_project;
    QList<Placement> m_placements;
};

} // namespace panelplan
