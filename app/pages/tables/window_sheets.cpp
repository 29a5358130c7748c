#include "app/pages/tables/list_sheet.h"
#include "core/project/layout.h"

namespace panelplan {
namespace {

struct OwnedWindow {
    int owner = 0; ///< The station's or team's row, as ids may be twins.
    Window window;
};

/// The outages of all stations, or the absences of all teams, as one list.
template <class Owner>
class WindowSheet : public ListSheet<OwnedWindow> {
public:
    struct Kind {
        QList<Owner> Project::* owners;
        QList<Window> Owner::* windows;
        Field field;
        QString ownerTitle;
        QString noOwners;
    };

    WindowSheet(const Project& source, Kind kind)
        : ListSheet(source, flattened(source, kind)), m_kind(std::move(kind)) {
        addColumn(
            {.title = m_kind.ownerTitle,
             .kind = Column::Kind::Choice,
             .entry = Column::Entry::Required,
             .choices = choicesOf(owners())},
            [this](const OwnedWindow& row) { return CellValue(owners()[row.owner].id); },
            [this](OwnedWindow& row, const CellValue& id) { row.owner = indexOfId(owners(), textIn(id)); });
        const auto isOfALane = [](const OwnedWindow& row) { return !row.window.lane.isEmpty(); };
        if (m_kind.field == Field::Outages && (hasLanes(source) || std::ranges::any_of(rows(), isOfALane)))
            addLaneColumn();
        addEdgeColumn(QCoreApplication::translate("Sheet", "From"),
                      QCoreApplication::translate("Sheet", "When work must stop."), &Window::from);
        addEdgeColumn(QCoreApplication::translate("Sheet", "Until"),
                      QCoreApplication::translate("Sheet", "When work can go on again."), &Window::to);
    }

    [[nodiscard]] Rows rowKind() const override { return Rows::Unordered; }

    [[nodiscard]] int rowOf(const Place& place) const override {
        if (place.field != m_kind.field || place.row < 0)
            return -1;
        const auto first = std::ranges::lower_bound(rows(), place.row, {}, &OwnedWindow::owner);
        return static_cast<int>(first - rows().begin()) + std::max(place.item, 0);
    }

private:
    [[nodiscard]] static QList<OwnedWindow> flattened(const Project& source, const Kind& kind) {
        QList<OwnedWindow> list;
        for (int owner = 0; owner < (source.*kind.owners).size(); ++owner) {
            for (const Window& window : (source.*kind.owners)[owner].*kind.windows)
                list.append({owner, window});
        }
        return list;
    }

    [[nodiscard]] const QList<Owner>& owners() const { return project().*m_kind.owners; }

    void addLaneColumn() {
        addColumn(
            {.title = QCoreApplication::translate("Sheet", "Lane"),
             .help = QCoreApplication::translate("Sheet", "The one lane that stops. If empty, the whole station does."),
             .kind = Column::Kind::Choice,
             .field = Field::Lanes,
             .choices = choicesOf(laneIds(project()))},
            [](const OwnedWindow& row) { return textValue(row.window.lane); },
            [](OwnedWindow& row, const CellValue& lane) { row.window.lane = textIn(lane); });
    }

    void addEdgeColumn(const QString& title, const QString& help, Moment Window::* edge) {
        addColumn(
            {.title = title,
             .unit = project().calendar ? QCoreApplication::translate("Sheet", "date or h")
                                        : QCoreApplication::translate("Sheet", "h"),
             .help = help,
             .kind = Column::Kind::Time,
             .entry = Column::Entry::Required,
             .field = m_kind.field},
            [edge](const OwnedWindow& row) { return CellValue(row.window.*edge); },
            [edge](OwnedWindow& row, const CellValue& moment) { row.window.*edge = *moment; });
    }

    /// A new window covers the plan's first day.
    [[nodiscard]] QList<OwnedWindow> newRows(const Workspace& /*workspace*/, int count, int before) const override {
        if (owners().isEmpty())
            throw Error(m_kind.noOwners);
        Window window{.from = 0.0, .to = 8.0};
        if (const QDateTime start = project().calendar ? parseWallTime(project().calendar->start) : QDateTime();
            start.isValid())
            window = {.from = wallTimeText(start), .to = wallTimeText(start.addDays(1))};
        return QList<OwnedWindow>(count, {before > 0 ? rows()[before - 1].owner : 0, window});
    }

    QList<int> store(Workspace& workspace, const QList<OwnedWindow>& list) const override {
        QList<Owner>& stored = workspace.project.*m_kind.owners;
        for (Owner& owner : stored)
            (owner.*m_kind.windows).clear();
        QList<int> order = rowNumbers(list.size());
        std::ranges::stable_sort(order, {}, [&](int row) { return list[row].owner; });
        QList<int> places(list.size());
        for (int place = 0; place < order.size(); ++place) {
            const OwnedWindow& row = list[order[place]];
            (stored[row.owner].*m_kind.windows).append(row.window);
            places[order[place]] = place;
        }
        return places;
    }

    Kind m_kind;
};

} // namespace

SheetPtr outageSheet(const Project& project) {
    return std::make_unique<WindowSheet<Station>>(
        project, WindowSheet<Station>::Kind{&Project::stations, &Station::outages, Field::Outages,
                                            QCoreApplication::translate("Sheet", "Station"),
                                            QCoreApplication::translate("Sheet", "Add a station first.")});
}

SheetPtr absenceSheet(const Project& project) {
    return std::make_unique<WindowSheet<Team>>(
        project, WindowSheet<Team>::Kind{&Project::teams, &Team::absences, Field::Absences,
                                         QCoreApplication::translate("Sheet", "Team"),
                                         QCoreApplication::translate("Sheet", "Add a team first.")});
}

} // namespace panelplan
