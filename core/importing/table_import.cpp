#include "core/importing/table_import.h"

#include "core/importing/column_roles.h"
#include "core/importing/dates_calendar.h"
#include "core/importing/duration_units.h"
#include "core/importing/hours_rules.h"
#include "core/importing/record_merging.h"
#include "core/importing/table_turning.h"
#include "core/plan/release.h"
#include "core/project/id_ranges.h"
#include "core/project/rules.h"
#include "core/project/work_calendar.h"
#include "core/replan/keep_past.h"

#include <QSet>

#include <algorithm>

namespace panelplan {
namespace {

/// The cells of the columns that hold numbers or dates. Ids such as 1.1 say nothing about the decimal mark.
QList<SheetRow> valueCells(const SheetLayout& layout) {
    const QList<ColumnRole> words{ColumnRole::Skip,    ColumnRole::Id,        ColumnRole::Name,  ColumnRole::After,
                                  ColumnRole::Station, ColumnRole::Attribute, ColumnRole::Lanes, ColumnRole::Step};
    QList<SheetRow> rows(layout.rows.size());
    for (const TableColumn& column : layout.columns) {
        for (qsizetype row = 0; row < rows.size() && !words.contains(column.use.role); ++row)
            rows[row].cells.append(layout.rows[row].at(column.index));
    }
    return rows;
}

class Importer {
    Q_DECLARE_TR_FUNCTIONS(Importer)
    using Level = ImportNote::Level;
    using Remedy = ImportNote::Remedy;

public:
    Importer(const ImportRequest& request, const Project& into)
        : m_request(request), m_into(into), m_project(into), m_readings(request.readings),
          m_rules(m_readings.hoursRules()) {}

    ImportResult run() {
        gatherSheets();
        chooseSheets(m_sheets, m_request, m_into, m_notes);
        turnTables();
        if (checkTables()) {
            layOutTables();
            if (withinLimits())
                readTables();
        }
        ImportResult result{
            .project = m_project, .notes = m_notes, .hoursRules = m_rules, .readings = readingsToKeep()};
        for (const SourceSheet& sheet : std::as_const(m_sheets))
            result.sheets.append(sheet.layout);
        return result;
    }

private:
    void note(Level level, const QString& text, Remedy remedy = Remedy::None) { m_notes.append({level, text, remedy}); }

    [[nodiscard]] SourceSheet* sheetWith(TableKind kind) {
        const auto found =
            std::ranges::find(m_sheets, kind, [](const SourceSheet& sheet) { return sheet.layout.kind; });
        return found == m_sheets.end() ? nullptr : &*found;
    }

    [[nodiscard]] SheetNotes notesOn(const SourceSheet& sheet) {
        return {m_notes, static_cast<int>(&sheet - m_sheets.constData()), sheet.layout.place, sheet.layout.turned};
    }

    void noteFormat(const SheetFile& file) {
        if (file.encoding.isEmpty())
            return;
        const QChar mark = file.separator;
        const QString separator = mark == u','    ? tr("comma")
                                  : mark == u';'  ? tr("semicolon")
                                  : mark == u'\t' ? tr("tab")
                                                  : QString(mark);
        note(Level::Info, tr("%1: encoding %2, separator %3.").arg(file.name, file.encoding, separator));
        if (file.damagedText)
            note(Level::Warning, tr("%1: some characters are not valid in %2.").arg(file.name, file.encoding),
                 Remedy::Encoding);
    }

    void gatherSheets() {
        for (int source = 0; source < m_request.sources.size(); ++source) {
            const SheetFile& file = m_request.sources[source].file;
            noteFormat(file);
            for (const Sheet& sheet : file.sheets) {
                const auto chosen = m_request.choices.find(static_cast<int>(m_sheets.size()));
                const SheetChoice choice = chosen == m_request.choices.end() ? SheetChoice() : chosen->second;
                const Table table = findTable(sheet, choice.headerRow);
                const bool named = !sheet.name.isEmpty();
                const SheetLayout layout{.title = named ? sheet.name : file.name,
                                         .place = named ? tr("%1, sheet %2").arg(file.name, sheet.name) : file.name,
                                         .source = source,
                                         .headerRow = table.headerRow,
                                         .columns = table.columns,
                                         .rows = table.rows};
                m_sheets.append({sheet, layout, table, choice});
            }
        }
    }

    [[nodiscard]] KnownNames knownFor(const SourceSheet& sheet) const {
        const TableKind kind = sheet.layout.kind;
        KnownNames known{.stations = stationLookup(m_project),
                         .parts = RecordLookup(m_project.parts),
                         .lanes = laneLookup(m_project),
                         .records = kind == TableKind::Blocks  ? RecordLookup(m_project.blocks)
                                    : kind == TableKind::Teams ? RecordLookup(m_project.teams)
                                                               : RecordLookup(m_project.parts),
                         .hasStations = !m_project.stations.isEmpty(),
                         .hasLanes = std::ranges::any_of(
                             m_project.stations, [](const Station& station) { return !station.lanes.isEmpty(); }),
                         .remembered = m_readings.readingFor(sheet.layout),
                         .rememberedTurning = m_readings.turningOf(sheet.layout)};
        for (const QString& name : attributeNames(m_project))
            known.attributes.add(name);
        for (const HoursRule& rule : m_request.hoursRules)
            known.quantities += rule.perUnit.keys();
        return known;
    }

    void turnTables() {
        for (const TableKind kind : {TableKind::Blocks, TableKind::Teams}) {
            SourceSheet* sheet = sheetWith(kind);
            if (!sheet)
                continue;
            KnownNames known = knownFor(*sheet);
            if (const SourceSheet* blocks = sheetWith(TableKind::Blocks); blocks && blocks != sheet) {
                for (const TableColumn& column : blocks->table.columns.mid(1))
                    known.stations.add(column.subject);
            }
            if (sheet->choice.turned)
                m_readings.rememberTurning(sheet->layout, *sheet->choice.turned);
            noteWhatIsUnseen(*sheet);
            turnIfNeeded(*sheet, known, notesOn(*sheet));
        }
        if (const SourceSheet* parts = sheetWith(TableKind::Parts))
            noteWhatIsUnseen(*parts);
    }

    void noteWhatIsUnseen(const SourceSheet& sheet) {
        if (sheet.table.secondTable >= 0)
            notesOn(sheet).onSheet(Level::Warning, tr("Another table seems to begin in column %1. It was left out.")
                                                       .arg(columnLetters(sheet.table.secondTable)));
        QStringList hidden;
        for (const SheetRow& row : sheet.table.rows) {
            if (row.hidden)
                hidden.append(QString::number(row.number));
        }
        if (!hidden.isEmpty())
            notesOn(sheet).onSheet(Level::Warning,
                                   tr("These rows are hidden, but were read: %1.").arg(shortList(hidden)));
    }

    /// Whether there is something to read, and each table is one.
    bool checkTables() {
        bool fit = true;
        bool any = false;
        for (const SourceSheet& sheet : std::as_const(m_sheets)) {
            if (sheet.layout.kind == TableKind::None)
                continue;
            any = true;
            const bool isText = !m_request.sources[sheet.layout.source].file.encoding.isEmpty();
            if (sheet.table.tooLarge) {
                notesOn(sheet).onSheet(
                    Level::Error,
                    tr("The table is too large. The limit is %1 blocks, %2 stations, %3 teams and %4 part types.")
                        .arg(kMaxBlocks)
                        .arg(kMaxStations)
                        .arg(kMaxTeams)
                        .arg(kMaxParts));
            } else if (sheet.table.columns.isEmpty()) {
                notesOn(sheet).onSheet(Level::Error, tr("The table is empty."));
            } else if (sheet.table.columns.size() == 1) {
                notesOn(sheet).onSheet(Level::Error, tr("The table has only one column."),
                                       isText ? Remedy::Separator : Remedy::None);
            } else {
                continue;
            }
            fit = false;
        }
        if (!any || (m_into.stations.isEmpty() && !sheetWith(TableKind::Blocks))) {
            note(
                Level::Error,
                tr("No table of blocks was found. It has a row for each block and a column of hours for each station."),
                Remedy::Sheet);
            return fit && any;
        }
        return fit;
    }

    /// The parts table tells which columns of the blocks table are parts, and that one which stations there are.
    void layOutTables() {
        SourceSheet* parts = sheetWith(TableKind::Parts);
        if (parts)
            assignColumns(*parts, knownFor(*parts), notesOn(*parts));
        if (SourceSheet* blocks = sheetWith(TableKind::Blocks)) {
            KnownNames known = knownFor(*blocks);
            if (parts)
                learnParts(parts->layout, known.parts);
            assignColumns(*blocks, known, notesOn(*blocks));
            settleUnits(*blocks, m_request.unit, known, m_into, notesOn(*blocks));
            mergeStations(m_project, blocks->layout, !known.remembered.columns.isEmpty(), notesOn(*blocks));
        }
        m_rules = changedRules(m_rules, m_request.hoursRules, m_project);
        for (const HoursRule& rule : std::as_const(m_rules)) {
            if (indexOfId(m_project.stations, rule.station) < 0)
                m_project.stations.append({.id = rule.station});
        }
        if (SourceSheet* teams = sheetWith(TableKind::Teams))
            assignColumns(*teams, knownFor(*teams), notesOn(*teams));
    }

    static void learnParts(const SheetLayout& layout, RecordLookup& parts) {
        const TableColumn* names = columnWith(layout, ColumnRole::Name);
        for (qsizetype row = 0; row < layout.ids.size(); ++row) {
            const QString present = parts.find(layout.ids[row]);
            parts.add(present.isEmpty() ? layout.ids[row] : present,
                      names ? layout.rows[row].at(names->index).text : QString());
        }
    }

    bool withinLimits() {
        const auto rowsOf = [this](TableKind kind) {
            const SheetLayout layout = sheetWith(kind) ? sheetWith(kind)->layout : SheetLayout();
            return layout.listsOperations() ? QSet<QString>(layout.ids.begin(), layout.ids.end()).size()
                                            : layout.rows.size();
        };
        const std::tuple<qsizetype, int, QString> limits[]{
            {std::max(m_project.blocks.size(), rowsOf(TableKind::Blocks)), kMaxBlocks,
             tr("There are %1 blocks; the limit is %2.")},
            {m_project.stations.size(), kMaxStations, tr("There are %1 stations; the limit is %2.")},
            {std::max(m_project.teams.size(), rowsOf(TableKind::Teams)), kMaxTeams,
             tr("There are %1 teams; the limit is %2.")},
            {std::max(m_project.parts.size(), rowsOf(TableKind::Parts)), kMaxParts,
             tr("There are %1 part types; the limit is %2.")}};
        const qsizetype before = m_notes.size();
        for (const auto& [count, limit, message] : limits) {
            if (count > limit)
                note(Level::Error, message.arg(count).arg(limit));
        }
        return m_notes.size() == before;
    }

    /// What the planner said, else what the table shows, else what the tables saved in the same way show, else
    /// what the planner said the last time.
    [[nodiscard]] Conventions conventionsFor(const SourceSheet& sheet) const {
        const SheetFile& file = m_request.sources[sheet.layout.source].file;
        Conventions shown = conventionsShownBy(file, valueCells(sheet.layout));
        if (shown.decimalMark == DecimalMark::Unknown) {
            QList<SheetRow> rows;
            for (const SourceSheet& other : m_sheets) {
                if (other.layout.kind != TableKind::None &&
                    m_request.sources[other.layout.source].file.separator == file.separator)
                    rows += valueCells(other.layout);
            }
            shown.decimalMark = conventionsShownBy(file, rows).decimalMark;
        }
        const Conventions before = m_readings.readingFor(sheet.layout).conventions;
        if (shown.decimalMark == DecimalMark::Unknown)
            shown.decimalMark = before.decimalMark;
        if (shown.dateOrder == DateOrder::Unknown)
            shown.dateOrder = before.dateOrder;
        const Conventions& given = m_request.conventions;
        const QDate start = m_into.calendar ? parseWallTime(m_into.calendar->start).date() : m_request.start;
        return {given.decimalMark == DecimalMark::Unknown ? shown.decimalMark : given.decimalMark,
                given.dateOrder == DateOrder::Unknown ? shown.dateOrder : given.dateOrder,
                start.isValid() ? start : QDate::currentDate()};
    }

    void readTables() {
        for (const TableKind kind : {TableKind::Teams, TableKind::Parts, TableKind::Blocks}) {
            const SourceSheet* sheet = sheetWith(kind);
            if (!sheet)
                continue;
            ValueReader reader(*sheet, conventionsFor(*sheet), notesOn(*sheet));
            if (kind == TableKind::Teams)
                mergeTeams(m_project, reader);
            else if (kind == TableKind::Parts)
                mergeParts(m_project, reader);
            else
                readBlocks(reader);
        }
        if (!withinLimits())
            return;
        if (!m_project.calendar && m_project.blocks != m_into.blocks)
            addCalendarForDates(m_project, m_request, m_notes);
        noteRecords(tr("Stations: %1."), m_project.stations);
        noteRecords(tr("Parts: %1."), m_project.parts);
        if (const QStringList names = attributeNames(m_project); !names.isEmpty())
            note(Level::Info, tr("Attributes: %1.").arg(shortList(names, kMaxAttributes)));
    }

    void readBlocks(ValueReader& reader) {
        const SheetLayout& layout = reader.layout();
        const QStringList added = mergeBlocks(m_project, reader, m_request);
        const QList<HoursRule> former = m_readings.hoursRules();
        for (const HoursRule& rule : std::as_const(m_rules)) {
            const auto was = std::ranges::find(former, rule.station, &HoursRule::station);
            fillHours(m_project, m_into, layout, rule, was == former.end() ? HoursRule() : *was, reader.notes());
        }
        noteIdleBlocks(m_project, added, reader.notes());
        if (layout.rows.isEmpty() && (m_into.stations.isEmpty() || m_request.removeMissing))
            reader.notes().onSheet(Level::Error, tr("The table lists no blocks."));
        if (m_project.stations.isEmpty())
            reader.notes().onSheet(Level::Error,
                                   tr("No column holds a station's hours. A station needs a column that says how long "
                                      "its work takes, not when it starts or ends."),
                                   Remedy::Column);
    }

    template <class Record>
    void noteRecords(const QString& pattern, const QList<Record>& records) {
        QStringList labels;
        for (const Record& record : records)
            labels.append(labelOf(record));
        note(Level::Info, pattern.arg(labels.isEmpty() ? tr("none") : shortList(labels, kMaxStations)));
    }

    /// An import that changes nothing, and about which the planner said nothing, leaves no trace.
    [[nodiscard]] QJsonObject readingsToKeep() const {
        const bool wasTold = m_request.unit || !m_request.hoursRules.isEmpty() ||
                             std::ranges::any_of(m_sheets, [](const SourceSheet& sheet) {
                                 return !sheet.choice.columns.empty() || sheet.choice.turned;
                             });
        TableReadings readings = m_readings;
        if (m_project == m_into && !wasTold)
            return readings.stored();
        for (const SourceSheet& sheet : m_sheets) {
            if (sheet.layout.kind != TableKind::None)
                readings.remember(sheet.layout, sheet.choice, m_request.conventions);
        }
        readings.setHoursRules(m_rules);
        return readings.stored();
    }

    const ImportRequest& m_request;
    const Project& m_into;
    Project m_project;
    TableReadings m_readings;
    QList<HoursRule> m_rules;
    QList<SourceSheet> m_sheets;
    QList<ImportNote> m_notes;
};

} // namespace

BlockStandings standingsIn(const Workspace& workspace) {
    return {plannedOrder(workspace), blocksOnLine(workspace), unpackedIds(workspace.archived)};
}

ImportResult importTables(const ImportRequest& request, const Project& into) {
    return Importer(request, into).run();
}

} // namespace panelplan
