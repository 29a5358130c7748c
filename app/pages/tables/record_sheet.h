#pragma once

#include "app/pages/tables/list_sheet.h"
#include "core/plan/workspace_edits.h"
#include "core/project/layout.h"

namespace panelplan {

/// The sheet of stations, teams, parts or blocks: records with an id and a name, which other tables refer to.
template <class Record>
class RecordSheet : public ListSheet<Record> {
public:
    [[nodiscard]] ProjectSheet::Rows rowKind() const override { return ProjectSheet::Rows::Ordered; }
    [[nodiscard]] int rowOf(const Place& place) const override {
        const bool inWindows = place.field == Field::Outages || place.field == Field::Absences;
        if (place.section != m_kind.section || inWindows)
            return -1;
        return place.key.isEmpty() ? place.row : std::max(place.row, 0);
    }

    void remove(Workspace& workspace, const QList<int>& removed) const override {
        removeRecords(workspace, m_kind.section, removed);
    }

protected:
    struct Kind {
        Section section;
        QList<Record> Project::* list;
        QString idPrefix;
        int limit;
    };

    RecordSheet(const Project& source, Kind kind)
        : ListSheet<Record>(source, source.*kind.list), m_kind(std::move(kind)) {
        addTextColumn(
            {.title = QCoreApplication::translate("Sheet", "ID"),
             .help = QCoreApplication::translate("Sheet", "Unique. If you change it, the other tables follow."),
             .entry = Column::Entry::Required,
             .field = Field::Id},
            &Record::id);
        addTextColumn({.title = QCoreApplication::translate("Sheet", "Name"), .field = Field::Name}, &Record::name);
    }

    void addTextColumn(const Column& column, QString Record::* member) {
        this->addColumn(
            column, [member](const Record& record) { return textValue(record.*member); },
            [member](Record& record, const CellValue& text) { record.*member = textIn(text); });
    }

    template <class Test>
    [[nodiscard]] bool anyRow(Test test) const {
        return std::ranges::any_of(this->rows(), test);
    }

    /// The lanes that a block or team is held to, on a line that has any.
    void addLanesColumn(const QString& help) {
        const QStringList lanes = laneIds(this->project());
        if (lanes.isEmpty() && !anyRow([](const Record& record) { return !record.lanes.isEmpty(); }))
            return;
        this->addColumn(
            {.title = QCoreApplication::translate("Sheet", "Lanes"),
             .help = help,
             .kind = Column::Kind::IdList,
             .field = Field::Lanes,
             .choices = choicesOf(lanes)},
            [](const Record& record) { return textValue(idListText(record.lanes)); },
            [lanes](Record& record, const CellValue& text) {
                record.lanes = readIdList(textIn(text), {lanes.begin(), lanes.end()});
            });
    }

    /// A column like `model` for each record of a section, then one for each other id that `member` holds values for.
    template <class Target, class Value>
    void addKeyedColumns(Column model, QMap<QString, Value> Record::* member, Section section,
                         const QList<Target>& targets, const std::function<void(Column&)>& adjust = {}) {
        QSet<QString> known;
        const auto add = [&](const QString& id, const QString& title) {
            Column column = model;
            column.key = id;
            column.title = title;
            if (adjust)
                adjust(column);
            addKeyedColumn(column, member);
            known.insert(id);
        };
        for (const Target& target : targets)
            add(target.id, labelOf(target));

        model.missingIn = section;
        model.help = QCoreApplication::translate(
            "Sheet", "The project has nothing with this ID. Right-click the column to mend that.");
        for (const Record& record : this->rows()) {
            for (auto id = (record.*member).keyBegin(); id != (record.*member).keyEnd(); ++id) {
                if (!known.contains(*id) && known.size() < targets.size() + kMostUnknownColumns)
                    add(*id, *id);
            }
        }
    }

    [[nodiscard]] QList<Record> newRows(const Workspace& workspace, int count, int before) const override {
        if (this->rowCount() + count > m_kind.limit) {
            throw Error(
                QCoreApplication::translate("Sheet", "This table can hold at most %L1 rows.").arg(m_kind.limit));
        }
        // An id that only the baseline still has would tie the new record to a removed one.
        QStringList ids = idsOf(workspace.project, m_kind.section);
        if (workspace.baseline)
            ids += idsOf(workspace.baseline->project, m_kind.section);
        const QString last = before > 0 ? this->rows()[before - 1].id : m_kind.idPrefix + u'0';
        QList<Record> records;
        for (const QString& id : freshIds(last, {ids.begin(), ids.end()}, count)) {
            records.append(Record{.id = id});
        }
        return records;
    }

    [[nodiscard]] Record copyOf(const Record& original, const Record& fresh) const override {
        Record copy = original;
        copy.id = fresh.id;
        return copy;
    }

    QList<int> store(Workspace& workspace, const QList<Record>& list) const override {
        workspace.project.*m_kind.list = list;
        return rowNumbers(list.size());
    }

    QList<int> storeEdited(Workspace& workspace, QList<Record>& list) const override {
        QMap<int, QString> idByRow;
        for (int row = 0; row < this->rowCount(); ++row) {
            if (list[row].id != this->rows()[row].id)
                idByRow.insert(row, std::exchange(list[row].id, this->rows()[row].id));
        }
        const QList<int> places = store(workspace, list);
        if (!idByRow.isEmpty())
            renameRecords(workspace, m_kind.section, idByRow);
        return places;
    }

private:
    /// More come into view as these are mended.
    static constexpr int kMostUnknownColumns = 64;

    template <class Value>
    void addKeyedColumn(const Column& column, QMap<QString, Value> Record::* member) {
        this->addColumn(
            column,
            [member, key = column.key](const Record& record) {
                const auto found = (record.*member).find(key);
                return found == (record.*member).end() ? CellValue() : CellValue(*found);
            },
            [member, key = column.key](Record& record, const CellValue& entered) {
                if (entered)
                    (record.*member).insert(key, std::get<Value>(*entered));
                else
                    (record.*member).remove(key);
            });
    }

    Kind m_kind;
};

} // namespace panelplan
