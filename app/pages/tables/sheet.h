#pragma once

#include "app/pages/tables/extra_columns.h"
#include "app/pages/tables/shift_owner.h"
#include "app/widgets/grid/column.h"
#include "core/plan/workspace.h"

#include <functional>
#include <memory>

namespace panelplan {

/// Text for one cell.
struct CellEdit {
    int row = 0;
    int column = 0;
    QString text;
};

/// One table of a project as rows and columns: a snapshot, made anew after each change. Its edits go to a workspace
/// that holds the same project, and throw `Error` with the reason if they are refused.
class ProjectSheet {
public:
    enum class Rows {
        Fixed,     ///< None can be added or removed.
        Unordered, ///< Their order means nothing.
        Ordered
    };

    virtual ~ProjectSheet() = default;

    [[nodiscard]] virtual Rows rowKind() const = 0;
    [[nodiscard]] virtual int rowCount() const = 0;
    [[nodiscard]] virtual const QList<Column>& columns() const = 0;
    [[nodiscard]] virtual CellValue value(int row, int column) const = 0;
    /// -1 for a place in another table or in no cell; 0 for a whole column.
    [[nodiscard]] virtual int rowOf(const Place& place) const = 0;

    /// Edits past the last row add rows. Returns where each row, old or added, is afterwards.
    virtual QList<int> write(Workspace& workspace, const QList<CellEdit>& edits) const = 0;
    /// Inserts copies of rows or, given none, one new row. Returns where the new rows are.
    virtual QList<int> insert(Workspace& workspace, int before, const QList<int>& originals) const = 0;
    virtual void remove(Workspace& workspace, const QList<int>& rows) const = 0;
    /// `order` lists every row once.
    virtual void reorder(Workspace& workspace, const QList<int>& order) const = 0;
};

using SheetPtr = std::unique_ptr<const ProjectSheet>;
using SheetMaker = std::function<SheetPtr(const Project&)>;

[[nodiscard]] SheetPtr blockSheet(const Project& project, const ExtraColumns::Asked& asked);
[[nodiscard]] SheetPtr stationSheet(const Project& project, const ExtraColumns::Asked& asked);
[[nodiscard]] SheetPtr teamSheet(const Project& project);
[[nodiscard]] SheetPtr partSheet(const Project& project);
[[nodiscard]] SheetPtr outageSheet(const Project& project);
[[nodiscard]] SheetPtr absenceSheet(const Project& project);
[[nodiscard]] SheetPtr shiftSheet(const Project& project, ShiftOwner owner);
[[nodiscard]] SheetPtr datedShiftSheet(const Project& project, ShiftOwner owner);
[[nodiscard]] SheetPtr holidaySheet(const Project& project);

} // namespace panelplan
