#include "core/importing/tables_workbook.h"

#include "core/formats/sheets/workbook_writer.h"
#include "core/importing/project_names.h"
#include "core/importing/vocabulary.h"
#include "core/project/rules.h"
#include "core/project/work_calendar.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

class TablesWorkbook {
    Q_DECLARE_TR_FUNCTIONS(TablesWorkbook)
    using Column = WorkbookWriter::Column;
    using Style = WorkbookWriter::Style;
    using Value = WorkbookWriter::Value;

public:
    explicit TablesWorkbook(const Project& project)
        : m_project(project.stations.isEmpty() && project.blocks.isEmpty() ? example() : project),
          m_stations(m_project.stations) {}

    QByteArray bytes() {
        writeBlocks();
        writeTeams();
        writeParts();
        return m_writer.finish();
    }

private:
    static Project example() {
        const QString fitting = tr("Fitting");
        const QString welding = tr("Welding");
        const QString frame = tr("Frame");
        return {
            .stations = {{.id = fitting}, {.id = welding}},
            .teams = {{.id = "T1", .efficiency = {{fitting, 1}, {welding, 0.8}}},
                      {.id = "T2", .efficiency = {{welding, 1.2}}}},
            .parts = {{.id = frame, .station = welding, .rate = 2, .capacity = 10}},
            .blocks = {{.id = "B1", .hours = {{fitting, 4}, {welding, 6.5}}, .parts = {{frame, 8}}},
                       {.id = "B2", .hours = {{fitting, 3}, {welding, 5}}, .parts = {{frame, 12}}, .after = {"B1"}}}};
    }

    /// A translation is used only if the import knows it in every language, so that the workbook can travel.
    static QString word(Term term, const QString& translated, const char* english) {
        const bool inParts =
            term == Term::Station || term == Term::Rate || term == Term::Capacity || term == Term::Stock;
        return (inParts ? mentions(term, translated) : isWordFor(term, translated)) ? translated : english;
    }

    /// The name where that leads back to the record, else the id.
    template <class Record>
    static QString headerOf(const Record& record, const RecordLookup& lookup) {
        return lookup.findExactly(tidyText(record.name)) == record.id ? labelOf(record) : record.id;
    }

    static Value valueOf(const std::optional<double>& number) { return number ? Value(*number) : Value(); }

    static Value valueOf(const std::optional<Moment>& moment) {
        if (!moment)
            return {};
        if (const auto* hours = std::get_if<double>(&*moment))
            return *hours;
        const QDateTime time = parseWallTime(std::get<QString>(*moment));
        const bool fitsASheet = time.isValid() && time.date().year() > 1900;
        return fitsASheet ? Value(time) : Value(std::get<QString>(*moment));
    }

    template <class Record>
    static void appendEntries(QList<Value>& row, const QList<Record>& keys, const QMap<QString, double>& entries) {
        for (const Record& key : keys)
            row.append(entries.contains(key.id) ? Value(entries[key.id]) : Value());
    }

    [[nodiscard]] QList<Column> stationColumns(const QString& pattern = "%1") const {
        QList<Column> columns;
        for (const Station& station : m_project.stations)
            columns.append({pattern.arg(headerOf(station, m_stations))});
        return columns;
    }

    [[nodiscard]] static Column nameColumn() { return {word(Term::Name, tr("Name"), "Name"), Style::Text}; }

    [[nodiscard]] static Column lanesColumn() { return {word(Term::Lanes, tr("Lanes"), "Lanes"), Style::Text}; }

    [[nodiscard]] bool hasLanes() const {
        return std::ranges::any_of(m_project.stations, [](const Station& station) { return !station.lanes.isEmpty(); });
    }

    /// Hours say so, since the project may remember that its tables come in minutes.
    [[nodiscard]] Column momentColumn(const QString& title, std::optional<Moment> Block::* field) const {
        const bool hasHours = std::ranges::any_of(m_project.blocks, [field](const Block& block) {
            return block.*field && std::holds_alternative<double>(*(block.*field));
        });
        return {hasHours ? QString(title + " (h)") : title, Style::Date};
    }

    static Value attributeOf(const Block& block, const QString& name) {
        const auto found = block.attributes.constFind(name);
        return found == block.attributes.cend() ? Value()
                                                : std::visit([](const auto& value) { return Value(value); }, *found);
    }

    void writeBlocks() {
        QList<Column> columns{{word(Term::Block, tr("Block"), "Block"), Style::Text},
                              nameColumn(),
                              momentColumn(word(Term::Release, tr("Release"), "Release"), &Block::release),
                              momentColumn(word(Term::Due, tr("Due"), "Due"), &Block::due),
                              {word(Term::After, tr("After"), "After"), Style::Text}};
        const bool withPriority = std::ranges::any_of(std::as_const(m_project.blocks),
                                                      [](const Block& block) { return block.priority != 1; });
        const bool withLanes = hasLanes();
        if (withPriority)
            columns.append({word(Term::Priority, tr("Priority"), "Priority")});
        if (withLanes)
            columns.append(lanesColumn());
        columns += stationColumns("%1 (h)");
        const RecordLookup parts(m_project.parts);
        for (const Part& part : std::as_const(m_project.parts))
            columns.append({QString("%1 (%2)").arg(headerOf(part, parts), word(Term::Pieces, tr("pcs"), "pcs"))});
        const QStringList attributes = attributeNames(m_project);
        for (const QString& name : attributes)
            columns.append({QString("%1 (%2)").arg(name, word(Term::Attribute, tr("attribute"), "attribute"))});
        m_writer.addSheet(word(Term::Block, tr("Blocks"), "Blocks"), columns);
        for (const Block& block : std::as_const(m_project.blocks)) {
            QList<Value> row{block.id, block.name, valueOf(block.release), valueOf(block.due), block.after.join(u'|')};
            if (withPriority)
                row.append(block.priority);
            if (withLanes)
                row.append(block.lanes.join(u'|'));
            appendEntries(row, m_project.stations, block.hours);
            appendEntries(row, m_project.parts, block.parts);
            for (const QString& name : attributes)
                row.append(attributeOf(block, name));
            m_writer.addRow(row);
        }
    }

    void writeTeams() {
        QList<Column> columns{{word(Term::Team, tr("Team"), "Team"), Style::Text}, nameColumn()};
        if (hasLanes())
            columns.append(lanesColumn());
        m_writer.addSheet(word(Term::Team, tr("Teams"), "Teams"), columns + stationColumns());
        for (const Team& team : std::as_const(m_project.teams)) {
            QList<Value> row{team.id, team.name};
            if (hasLanes())
                row.append(team.lanes.join(u'|'));
            appendEntries(row, m_project.stations, team.efficiency);
            m_writer.addRow(row);
        }
    }

    void writeParts() {
        m_writer.addSheet(word(Term::Part, tr("Parts"), "Parts"),
                          {{word(Term::Part, tr("Part"), "Part"), Style::Text},
                           nameColumn(),
                           {word(Term::Station, tr("Station"), "Station"), Style::Text},
                           {word(Term::Rate, tr("Rate (pcs/h)"), "Rate (pcs/h)")},
                           {word(Term::Capacity, tr("Capacity"), "Capacity")},
                           {word(Term::Stock, tr("Stock"), "Stock")}});
        for (const Part& part : std::as_const(m_project.parts)) {
            const int index = indexOfId(m_project.stations, part.station);
            const QString station = index < 0 ? part.station : headerOf(m_project.stations.at(index), m_stations);
            m_writer.addRow({part.id, part.name, station, valueOf(part.rate), valueOf(part.capacity), part.stock});
        }
    }

    Project m_project;
    RecordLookup m_stations;
    WorkbookWriter m_writer;
};

} // namespace

QByteArray tablesWorkbook(const Project& project) {
    return TablesWorkbook(project).bytes();
}

} // namespace panelplan
