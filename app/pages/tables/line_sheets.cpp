#include "app/pages/tables/record_sheet.h"
#include "core/project/work_week.h"

#include <QRegularExpression>

#include <cmath>

namespace panelplan {
namespace {

QHash<QString, double> totalsOf(const QList<Block>& blocks, QMap<QString, double> Block::* member) {
    QHash<QString, double> totals;
    for (const Block& block : blocks) {
        for (auto entry = (block.*member).begin(); entry != (block.*member).end(); ++entry)
            totals[entry.key()] += entry.value();
    }
    return totals;
}

class StationSheet : public RecordSheet<Station> {
    Q_DECLARE_TR_FUNCTIONS(StationSheet)

public:
    StationSheet(const Project& source, const ExtraColumns::Asked& asked)
        : RecordSheet(source, {Section::Stations, &Project::stations, "S", kMaxStations}) {
        if (asked.fields.contains(Field::Lanes) || hasLanes(source))
            addOwnLanesColumn();
        if (asked.fields.contains(Field::Waiting) || hasWaitingPlaces(source))
            addWaitingColumn();
        if (asked.fields.contains(Field::Unmanned) || anyRow(&Station::unmanned))
            addUnmannedColumn();
        addColumn({.title = tr("Work"),
                   .unit = tr("h"),
                   .help = tr("The hours of all blocks at this station."),
                   .kind = Column::Kind::Hours},
                  [totals = totalsOf(source.blocks, &Block::hours)](const Station& station) {
                      return CellValue(totals.value(station.id));
                  });
        addColumn({.title = tr("Qualified teams"), .help = tr("Set on the Teams page.")},
                  [this](const Station& station) {
                      if (station.unmanned)
                          return textValue(tr("None needed"));
                      QStringList teams;
                      for (const Team& team : project().teams) {
                          if (team.efficiency.value(station.id) > 0)
                              teams.append(labelOf(team));
                      }
                      return textValue(project().teams.isEmpty() ? tr("Its own crew") : teams.join(", "));
                  });
    }

private:
    void addOwnLanesColumn() {
        addColumn(
            {.title = tr("Lanes"),
             .help = tr("As in A | B. Neighbouring stations with the same lanes form branches."),
             .kind = Column::Kind::IdList,
             .field = Field::Lanes},
            [](const Station& station) { return textValue(idListText(station.lanes)); },
            [](Station& station, const CellValue& text) {
                static const QRegularExpression commas(QStringLiteral("[,;/，、]"));
                QString typed = textIn(text);
                const QStringList lanes =
                    readIdList(typed.contains(kIdSeparator) ? typed : typed.replace(commas, kIdSeparator), {});
                if (lanes.size() == 1 && !station.lanes.contains(lanes.first()))
                    throw Error(tr("Name two or more lanes, as in A | B, or none."));
                station.lanes = lanes;
            });
    }

    void addWaitingColumn() {
        addColumn(
            {.title = tr("Waiting"),
             .unit = tr("places"),
             .help = tr("How many blocks can wait in front of the station: a number, or “%1”.").arg(tr("unlimited")),
             .kind = Column::Kind::NumberOrText,
             .field = Field::Waiting},
            [](const Station& station) {
                if (station.waiting == kUnlimitedPlaces)
                    return CellValue(tr("unlimited"));
                return station.waiting == 0 ? CellValue() : CellValue(1.0 * station.waiting);
            },
            [](Station& station, const CellValue& entered) { station.waiting = placesIn(entered.value_or(0.0)); });
    }

    static int placesIn(const std::variant<double, QString>& entered) {
        const double* number = std::get_if<double>(&entered);
        if (number && *number == std::floor(*number) && std::abs(*number) <= kMaxBlocks)
            return static_cast<int>(*number);
        if (number ||
            !QStringList{tr("unlimited"), "unlimited", "∞"}.contains(std::get<QString>(entered), Qt::CaseInsensitive))
            throw Error(tr("Enter a whole number of places, or “%1”.").arg(tr("unlimited")));
        return kUnlimitedPlaces;
    }

    void addUnmannedColumn() {
        addColumn(
            {.title = tr("Unmanned"),
             .help = tr("The work takes the block's hours and needs no team."),
             .kind = Column::Kind::Choice,
             .field = Field::Unmanned,
             .choices = {{"yes", tr("Yes")}, {"no", tr("No"), false}}},
            [](const Station& station) { return station.unmanned ? textValue("yes") : CellValue(); },
            [](Station& station, const CellValue& answer) { station.unmanned = textIn(answer) == "yes"; });
    }

    /// A station that is put into a branch joins it.
    [[nodiscard]] QList<Station> newRows(const Workspace& workspace, int count, int before) const override {
        QList<Station> added = RecordSheet::newRows(workspace, count, before);
        for (const LineSection& section : sectionsOf(project())) {
            if (before > section.firstStation && before < section.firstStation + section.stationCount) {
                for (Station& station : added)
                    station.lanes = section.lanes;
            }
        }
        return added;
    }

    QList<int> storeEdited(Workspace& workspace, QList<Station>& list) const override {
        QMap<int, QStringList> typed;
        for (int row = 0; row < list.size(); ++row) {
            if (const QStringList former = rows().value(row).lanes; list[row].lanes != former)
                typed.insert(row, std::exchange(list[row].lanes, former));
        }
        const QList<int> places = RecordSheet::storeEdited(workspace, list);
        if (!typed.isEmpty())
            setLanes(workspace, withTypedLanes(workspace.project, typed));
        return places;
    }
};

class TeamSheet : public RecordSheet<Team> {
    Q_DECLARE_TR_FUNCTIONS(TeamSheet)

public:
    explicit TeamSheet(const Project& source) : RecordSheet(source, {Section::Teams, &Project::teams, "T", kMaxTeams}) {
        addKeyedColumns(
            {.help = tr("Efficiency: 1 is the normal pace; 1.2 or 120% is faster. Empty means not qualified."),
             .kind = Column::Kind::Efficiency,
             .field = Field::Efficiency},
            &Team::efficiency, Section::Stations, source.stations);
        addLanesColumn(tr("The team works only in these lanes, as in A | B. If empty, in any."));
        if (anyRow([](const Team& team) { return team.shifts || !team.days.isEmpty(); }))
            addShiftsColumn();
    }

private:
    void addShiftsColumn() {
        const QString help =
            tr("They are set on the Calendar page. Clear the cell to let the team work whenever the line does.");
        addColumn(
            {.title = tr("Own shifts"), .help = help, .kind = Column::Kind::NumberOrText, .field = Field::Shifts},
            [](const Team& team) {
                const double hours = toHours(workWeekOf(team, -1).weeklyMinutes());
                return team.shifts || !team.days.isEmpty() ? CellValue(tr("%1 h a week").arg(cellDisplay({}, hours)))
                                                           : CellValue();
            },
            [help](Team& team, const CellValue& entered) {
                if (entered)
                    throw Error(help);
                team.shifts.reset();
                team.days.clear();
            });
    }
};

class PartSheet : public RecordSheet<Part> {
    Q_DECLARE_TR_FUNCTIONS(PartSheet)

public:
    explicit PartSheet(const Project& source) : RecordSheet(source, {Section::Parts, &Project::parts, "P", kMaxParts}) {
        addTextColumn({.title = tr("Station"),
                       .help = tr("Where the part is fitted."),
                       .kind = Column::Kind::Choice,
                       .field = Field::Station,
                       .choices = choicesOf(source.stations)},
                      &Part::station);
        addNumberColumn(tr("Rate"), tr("pcs/h"), tr("How many pieces fabrication delivers in a working hour."),
                        Field::Rate, &Part::rate);
        addNumberColumn(tr("Capacity"), tr("pcs"), tr("How many pieces the buffer at the station holds."),
                        Field::Capacity, &Part::capacity);
        addColumn(
            {.title = tr("Stock"),
             .unit = tr("pcs"),
             .help = tr("The pieces in the buffer when the plan starts."),
             .kind = Column::Kind::Number,
             .field = Field::Stock},
            [](const Part& part) { return CellValue(part.stock); },
            [](Part& part, const CellValue& stock) { part.stock = numberIn(stock).value_or(0); });
        addColumn({.title = tr("Needed"),
                   .unit = tr("pcs"),
                   .help = tr("What all blocks need together. Set on the Blocks page."),
                   .kind = Column::Kind::Number},
                  [totals = totalsOf(source.blocks, &Block::parts)](const Part& part) {
                      return CellValue(totals.value(part.id));
                  });
    }

private:
    void addNumberColumn(const QString& title, const QString& unit, const QString& help, Field field,
                         std::optional<double> Part::* member) {
        addColumn(
            {.title = title, .unit = unit, .help = help, .kind = Column::Kind::Number, .field = field},
            [member](const Part& part) { return part.*member ? CellValue(*(part.*member)) : CellValue(); },
            [member](Part& part, const CellValue& number) { part.*member = numberIn(number); });
    }
};

} // namespace

SheetPtr stationSheet(const Project& project, const ExtraColumns::Asked& asked) {
    return std::make_unique<StationSheet>(project, asked);
}

SheetPtr teamSheet(const Project& project) {
    return std::make_unique<TeamSheet>(project);
}

SheetPtr partSheet(const Project& project) {
    return std::make_unique<PartSheet>(project);
}

} // namespace panelplan
