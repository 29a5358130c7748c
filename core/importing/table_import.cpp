#include "core/importing/table_import.h"

#include "core/importing/column_roles.h"
#include "core/importing/record_merging.h"
#include "core/project/work_calendar.h"

#include <algorithm>

namespace panelplan {
namespace {

/// The cells of the columns that hold numbers or dates. Ids such as 1.1 say nothing about the decimal mark.
QList<SheetRow> valueCells(const SheetLayout& layout) {
    const QList<ColumnRole> words{ColumnRole::Skip, ColumnRole::Id, ColumnRole::Name, ColumnRole::After,
                                  ColumnRole::Station};
    QList<SheetRow> rows(layout.rows.size());
    for (const TableColumn& column : layout.columns) {
        for (qsizetype row = 0; row < rows.size() && !words.contains(column.use.role); ++row)
            rows[row].cells.append(layout.rows[row].at(column.index));
    }
    return rows;
}

QDate dateOf(const std::optional<Moment>& moment) {
    const QString* text = moment ? std::get_if<QString>(&*moment) : nullptr;
    return text ? parseWallTime(*text).date() : QDate();
}

QDate earlier(QDate one, QDate other) {
    return !one.isValid() || (other.isValid() && other < one) ? other : one;
}

class Importer {
    Q_DECLARE_TR_FUNCTIONS(Importer)
    using Level = ImportNote::Level;
    using Remedy = ImportNote::Remedy;

public:
    Importer(const ImportRequest& request, const Project& into) : m_request(request), m_into(into), m_project(into) {}

    ImportResult run() {
        gatherSheets();
        chooseSheets(m_sheets, m_request, m_into, m_notes);
        if (checkTables()) {
            layOutTables();
            if (withinLimits())
                readTables();
        }
        ImportResult result{.project = m_project, .notes = m_notes};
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
        return {m_notes, static_cast<int>(&sheet - m_sheets.constData()), sheet.layout.place};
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
                m_sheets.append({layout, table, choice, sheet.hidden});
            }
        }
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
        KnownNames known{.stations = stationLookup(m_project), .parts = RecordLookup(m_project.parts)};
        const auto layOut = [&](TableKind kind, RecordLookup records) {
            SourceSheet* sheet = sheetWith(kind);
            known.records = std::move(records);
            if (sheet)
                assignColumns(*sheet, known, m_request.previewed, notesOn(*sheet));
            return sheet;
        };
        if (const SourceSheet* parts = layOut(TableKind::Parts, known.parts))
            learnParts(parts->layout, known.parts);
        if (const SourceSheet* blocks = layOut(TableKind::Blocks, RecordLookup(m_project.blocks)))
            mergeStations(m_project, blocks->layout, notesOn(*blocks));
        known.stations = stationLookup(m_project);
        layOut(TableKind::Teams, RecordLookup(m_project.teams));
    }

    static void learnParts(const SheetLayout& layout, RecordLookup& parts) {
        for (const SheetRow& row : layout.rows) {
            QString id;
            QString name;
            for (const TableColumn& column : layout.columns) {
                if (column.use.role == ColumnRole::Id || column.use.role == ColumnRole::Name)
                    (column.use.role == ColumnRole::Id ? id : name) = row.at(column.index).text;
            }
            const QString present = parts.find(id);
            parts.add(present.isEmpty() ? id : present, name);
        }
    }

    bool withinLimits() {
        const auto rowsOf = [this](TableKind kind) {
            return sheetWith(kind) ? sheetWith(kind)->layout.rows.size() : 0;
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

    /// What the planner said, else what the table shows, else what the tables saved in the same way show.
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
                mergeBlocks(m_project, reader, m_request.removeMissing);
            if (kind == TableKind::Blocks && sheet->layout.rows.isEmpty() &&
                (m_into.stations.isEmpty() || m_request.removeMissing))
                notesOn(*sheet).onSheet(Level::Error, tr("The table lists no blocks."));
            if (kind == TableKind::Blocks && m_project.stations.isEmpty())
                notesOn(*sheet).onSheet(Level::Error, tr("No column holds a station's hours."), Remedy::Column);
        }
        if (!withinLimits())
            return;
        if (!m_project.calendar && m_project.blocks != m_into.blocks)
            addCalendarForDates();
        noteRecords(tr("Stations: %1."), m_project.stations);
        noteRecords(tr("Parts: %1."), m_project.parts);
    }

    template <class Record>
    void noteRecords(const QString& pattern, const QList<Record>& records) {
        QStringList labels;
        for (const Record& record : records)
            labels.append(labelOf(record));
        note(Level::Info, pattern.arg(labels.isEmpty() ? tr("none") : shortList(labels, kMaxStations)));
    }

    /// Dates mean nothing without shifts, so the project gets ordinary ones.
    void addCalendarForDates() {
        QDate firstRelease;
        QDate firstDue;
        for (const Block& block : std::as_const(m_project.blocks)) {
            firstRelease = earlier(firstRelease, dateOf(block.release));
            firstDue = earlier(firstDue, dateOf(block.due));
        }
        if (!firstRelease.isValid() && !firstDue.isValid())
            return;
        if (m_request.spareCalendar) {
            m_project.calendar = m_request.spareCalendar;
            note(Level::Warning, tr("The table holds dates, so the project's calendar was switched on."));
            return;
        }
        QDate start = m_request.start;
        if (!start.isValid()) {
            const QDate weekBeforeDue = firstDue.isValid() ? firstDue.addDays(-6 - firstDue.dayOfWeek()) : QDate();
            start = earlier(firstRelease.isValid() ? firstRelease : QDate::currentDate(), weekBeforeDue);
        }
        Calendar calendar{.start = wallTimeText(QDateTime(start, QTime(8, 0), Qt::UTC))};
        std::fill_n(calendar.shifts.begin(), 5, QList<Shift>{{"08:00", "12:00"}, {"13:00", "17:00"}});
        m_project.calendar = calendar;
        note(Level::Warning,
             tr("The table holds dates, so a calendar was added: Monday to Friday, 08:00–12:00 and 13:00–17:00, from "
                "%1. Check it against your shifts.")
                 .arg(start.toString(Qt::ISODate)),
             Remedy::Start);
    }

    const ImportRequest& m_request;
    const Project& m_into;
    Project m_project;
    QList<SourceSheet> m_sheets;
    QList<ImportNote> m_notes;
};

} // namespace

QList<ColumnRole> rolesOf(TableKind kind) {
    using enum ColumnRole;
    switch (kind) {
    case TableKind::Blocks:
        return {Skip, Id, Name, Release, Due, After, Hours, Pieces};
    case TableKind::Teams:
        return {Skip, Id, Name, Efficiency};
    case TableKind::Parts:
        return {Skip, Id, Name, Station, Rate, Capacity, Stock};
    case TableKind::None:
        break;
    }
    return {Skip};
}

bool ImportResult::failed() const {
    return std::ranges::any_of(notes, [](const ImportNote& note) { return note.level == ImportNote::Level::Error; });
}

ImportResult importTables(const ImportRequest& request, const Project& into) {
    return Importer(request, into).run();
}

} // namespace panelplan
