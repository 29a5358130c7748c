#include "app/pages/importing/import_session.h"

#include "core/base/files.h"
#include "core/project/validation.h"

#include <QFileInfo>
#include <QSet>

#include <algorithm>

namespace panelplan {

void ImportSession::addFile(const QString& path) {
    const auto source =
        static_cast<int>(std::ranges::find(std::as_const(m_files), path, &File::path) - m_files.cbegin());
    store(source, {path, readFile(path), m_files.value(source).format});
}

void ImportSession::setFormat(int source, const TextFormat& format) {
    store(source, {m_files[source].path, m_files[source].bytes, format});
}

void ImportSession::store(int source, const File& file) {
    const SheetFile sheets = parseSheets(file.bytes, QFileInfo(file.path).fileName(), file.format);
    if (source == m_files.size()) {
        m_files.append(file);
        m_request.sources.append({sheets});
        return;
    }
    // Choices go by the places of sheets and columns, so they do not outlive a change in those.
    const auto outlineOf = [](const SheetFile& content) {
        QStringList outline;
        for (const Sheet& sheet : content.sheets) {
            qsizetype width = 0;
            for (const SheetRow& row : sheet.rows)
                width = std::max(width, row.cells.size());
            outline << sheet.name << QString::number(width);
        }
        return outline;
    };
    if (outlineOf(sheets) != outlineOf(m_request.sources[source].file))
        m_request.choices.clear();
    m_files[source] = file;
    m_request.sources[source].file = sheets;
}

QStringList ImportSession::paths() const {
    QStringList paths;
    for (const File& file : m_files)
        paths.append(file.path);
    return paths;
}

void ImportSession::setKind(int sheet, TableKind kind) {
    for (auto& [other, choice] : m_request.choices) {
        if (choice.kind == kind)
            choice.kind = TableKind::None;
    }
    m_request.choices[sheet].kind = kind;
    m_request.choices[sheet].columns.clear();
}

void ImportSession::chooseUse(int sheet, int column, const ColumnUse& use) {
    std::map<int, ColumnUse>& columns = m_request.choices[sheet].columns;
    if (isSingular(use.role) || use.role == ColumnRole::Id)
        std::erase_if(columns, [&use](const auto& chosen) { return chosen.second.role == use.role; });
    columns[column] = use;
}

void ImportSession::extendId(int sheet, int column) {
    for (const int index : m_result.sheets[sheet].idColumns + QList{column})
        m_request.choices[sheet].columns[index] = {ColumnRole::Id};
}

void ImportSession::setTurned(int sheet, bool turned) {
    m_request.choices[sheet].turned = turned;
    m_request.choices[sheet].columns.clear();
}

bool ImportSession::fitsOpenProject() const {
    if (!canUpdate())
        return false;
    int known = 0;
    int unknown = 0;
    ImportRequest request = m_request;
    request.readings = m_open.tableReadings;
    for (const SheetLayout& sheet : importTables(request, m_open.project).sheets) {
        for (const QString& station : sheet.stations)
            ++(indexOfId(m_open.project.stations, station) >= 0 ? known : unknown);
    }
    return known >= unknown;
}

void ImportSession::evaluate() {
    ImportRequest request = m_request;
    request.removeMissing = m_updates && m_request.removeMissing;
    request.spareCalendar = m_updates ? m_open.calendarOff : std::nullopt;
    request.readings = m_updates ? m_open.tableReadings : QJsonObject();
    if (m_updates && !m_standings)
        m_standings = standingsIn(m_open);
    request.standings = m_updates ? m_standings.value_or(BlockStandings()) : BlockStandings();
    m_result = importTables(request, base());
    m_changes = {};
    if (m_result.failed())
        return;
    m_changes = changesBetween(base(), m_result.project);
    constexpr qsizetype kMostNotes = 400;
    QSet<QString> known;
    for (const Finding& finding : m_updates ? validate(m_open.project) : QList<Finding>())
        known.insert(finding.message);
    for (const Finding& finding : validate(m_result.project)) {
        if (!known.contains(finding.message) && m_result.notes.size() < kMostNotes)
            m_result.notes.append({ImportNote::Level::Warning, finding.message});
    }
}

} // namespace panelplan
