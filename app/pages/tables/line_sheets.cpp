#include "app/pages/tables/record_sheet.h"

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
    explicit StationSheet(const Project& source)
        : RecordSheet(source, {Section::Stations, &Project::stations, "S", kMaxStations}) {
        addColumn({.title = tr("Work"),
                   .unit = tr("h"),
                   .help = tr("The hours of all blocks at this station."),
                   .kind = Column::Kind::Hours},
                  [totals = totalsOf(source.blocks, &Block::hours)](const Station& station) {
                      return CellValue(totals.value(station.id));
                  });
        addColumn({.title = tr("Qualified teams"), .help = tr("Set on the Teams page.")},
                  [this](const Station& station) {
                      QStringList teams;
                      for (const Team& team : project().teams) {
                          if (team.efficiency.value(station.id) > 0)
                              teams.append(labelOf(team));
                      }
                      return textValue(project().teams.isEmpty() ? tr("Its own crew") : teams.join(", "));
                  });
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

SheetPtr stationSheet(const Project& project) {
    return std::make_unique<StationSheet>(project);
}

SheetPtr teamSheet(const Project& project) {
    return std::make_unique<TeamSheet>(project);
}

SheetPtr partSheet(const Project& project) {
    return std::make_unique<PartSheet>(project);
}

} // namespace panelplan
