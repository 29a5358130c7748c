#include "core/formats/exchange/schedule_ids.h"

#include "core/base/error.h"
#include "core/formats/sheets/loose_ids.h"
#include "core/formats/sheets/sheets.h"
#include "core/project/layout.h"
#include "core/project/rows_by_id.h"

#include <QCoreApplication>
#include <QSet>

namespace panelplan {
namespace {

class IdColumn {
    Q_DECLARE_TR_FUNCTIONS(ScheduleCsv)

public:
    template <class Record>
    IdColumn(QString name, QString ScheduleRow::* cell, const QList<Record>& records)
        : m_name(std::move(name)), m_cell(cell), m_exact(rowsById(records)), m_loose(records) {}

    void restore(QList<ScheduleRow>& rows, QStringList& notes) {
        for (const ScheduleRow& row : std::as_const(rows))
            m_spelled.insert(row.*m_cell);
        QHash<QString, QString> ids;
        QStringList examples;
        for (ScheduleRow& row : rows) {
            QString& text = row.*m_cell;
            if (m_exact.contains(text))
                continue;
            if (!ids.contains(text)) {
                ids.insert(text, idOf(text, row.number));
                if (ids[text] != text && !ids[text].isEmpty())
                    examples << tr("\"%1\" as %2").arg(text, ids[text]);
            }
            text = ids[text];
        }
        if (examples.size() > kExamples)
            examples = examples.first(kExamples) << QStringLiteral("…");
        if (!examples.isEmpty())
            notes << tr("In the column %1, ids were read as the project spells them: %2")
                         .arg(m_name, examples.join(", "));
    }

private:
    static constexpr qsizetype kExamples = 3;

    [[nodiscard]] QString idOf(const QString& text, int row) const {
        if (QString tidy = tidyText(text); tidy.isEmpty() || m_exact.contains(tidy))
            return tidy;
        QStringList fitting = m_loose.fitting(text);
        // Beside rows of block 007, those of block 7 are of another, which has been removed.
        if (m_cell == &ScheduleRow::block)
            fitting.removeIf([this](const QString& id) { return m_spelled.contains(id); });
        if (fitting.size() > 1) {
            throw Error(tr("Row %1: \"%2\" in the column %3 could be any of %4. Write the id as the project does.")
                            .arg(QString::number(row), text.left(100), m_name, fitting.mid(0, kExamples).join(", ")));
        }
        return fitting.value(0, text);
    }

    QString m_name;
    QString ScheduleRow::* m_cell;
    QHash<QString, int> m_exact;
    LooseIds m_loose;
    QSet<QString> m_spelled;
};

} // namespace

QStringList restoreIds(QList<ScheduleRow>& rows, const Project& project) {
    QStringList notes;
    IdColumn("block", &ScheduleRow::block, project.blocks).restore(rows, notes);
    IdColumn("station", &ScheduleRow::station, project.stations).restore(rows, notes);
    IdColumn("team", &ScheduleRow::team, project.teams).restore(rows, notes);
    struct Lane {
        QString id;
    };
    QList<Lane> lanes;
    for (const QString& id : laneIds(project))
        lanes.append({id});
    IdColumn("lane", &ScheduleRow::lane, lanes).restore(rows, notes);
    return notes;
}

} // namespace panelplan
