#include "core/importing/duration_units.h"

#include "core/importing/column_facts.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace panelplan {
namespace {

class UnitSettler {
    Q_DECLARE_TR_FUNCTIONS(UnitSettler)
    using Level = ImportNote::Level;
    using Remedy = ImportNote::Remedy;

public:
    UnitSettler(SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes)
        : m_sheet(sheet), m_layout(sheet.layout), m_known(known), m_notes(notes) {}

    void settle(std::optional<DurationUnit> given, const Project& into) {
        const std::optional<DurationUnit> said = given ? given : m_sheet.table.titleUnit;
        m_layout.unit = said ? said : m_known.remembered.unit;
        QList<int> unitColumns;
        for (const TableColumn& column : std::as_const(m_layout.columns)) {
            if (column.use.role == ColumnRole::Skip && !m_sheet.choice.columns.contains(column.index) &&
                holdsUnits(m_layout.rows, column))
                unitColumns.append(column.index);
        }
        QList<TableColumn*> open;
        for (TableColumn& column : m_layout.columns) {
            const ColumnRole role = column.use.role;
            if (role != ColumnRole::Hours && role != ColumnRole::Release && role != ColumnRole::Due)
                continue;
            if (given && !m_sheet.choice.columns.contains(column.index))
                column.use.unit.reset();
            const std::optional<DurationUnit> own =
                column.use.unit ? column.use.unit : m_sheet.table.headOf(column).unit.duration();
            column.unit = own.value_or(m_layout.unit.value_or(DurationUnit::Hours));
            if (role == ColumnRole::Hours && !own)
                column.unitColumn = unitColumnFor(column, unitColumns);
            if (role == ColumnRole::Hours && !own && !said && column.unitColumn < 0)
                open.append(&column);
        }
        noteConversion(DurationUnit::Minutes, tr("Minutes were converted to hours: %1."));
        noteConversion(DurationUnit::Seconds, tr("Seconds were converted to hours: %1."));
        warnIfUnlikely(open, into);
        warnIfPerPiece();
    }

private:
    /// A unit stands behind its number, or once for the whole row.
    static int unitColumnFor(const TableColumn& column, const QList<int>& unitColumns) {
        const auto next = std::ranges::upper_bound(unitColumns, column.index);
        return next != unitColumns.end() ? *next : unitColumns.value(unitColumns.size() - 1, -1);
    }

    void noteConversion(DurationUnit unit, const QString& text) const {
        QStringList headers;
        for (const TableColumn& column : std::as_const(m_layout.columns)) {
            if (column.use.role == ColumnRole::Hours && column.unit == unit)
                headers.append(column.header);
        }
        if (!headers.isEmpty())
            m_notes.onSheet(Level::Info, text.arg(shortList(headers)));
    }

    /// A panel spends between some minutes and two shifts at a station, or about as long as the project's others.
    void warnIfUnlikely(const QList<TableColumn*>& columns, const Project& into) const {
        constexpr double kLongVisit = 20;
        constexpr double kShortVisit = 0.1;
        constexpr double kFarOff = 12;
        QList<double> hours;
        for (const TableColumn* column : columns) {
            for (const SheetRow& row : std::as_const(m_layout.rows)) {
                if (const Cell& cell = row.at(column->index); !cell.text.isEmpty() && !cell.text.back().isLetter())
                    hours.append(
                        readHours(cell, {.decimalMark = DecimalMark::Point, .unit = column->unit}).value.value_or(0));
            }
        }
        QList<double> present;
        for (const Block& block : into.blocks)
            present += block.hours.values();
        const double typical = quantileOf(hours);
        const double usual = quantileOf(present);
        const bool isOdd =
            usual > 0 ? typical > kFarOff * usual || typical < usual / kFarOff
                      : typical >= kLongVisit || quantileOf(hours, 0.75) >= 2 * kLongVisit || typical < kShortVisit;
        if (typical == 0 || !isOdd)
            return;
        QStringList headers;
        for (TableColumn* column : columns) {
            column->unsure = true;
            headers.append(column->header);
        }
        m_notes.onSheet(
            Level::Warning,
            tr("Visits of %1 hours are unlikely. Check whether these columns are in hours, minutes or seconds: %2.")
                .arg(QLocale().toString(quantileOf(hours, typical < 1 ? 0.5 : 0.75), 'g', 4), shortList(headers)),
            Remedy::Unit);
    }

    void warnIfPerPiece() const {
        const bool isPerPiece = std::ranges::any_of(std::as_const(m_layout.columns), [this](const TableColumn& column) {
            return column.use.role == ColumnRole::Hours &&
                   (m_sheet.table.headOf(column).unit.per == Unit::Pieces ||
                    lastWordAmong({Term::Pieces, Term::Unit}, column.subject) == Term::Unit);
        });
        for (const TableColumn& column : std::as_const(m_layout.columns)) {
            if (isPerPiece && column.use.role == ColumnRole::Attribute && isHeaderFor(Term::Pieces, column.header) &&
                quantileOf(factsOf(m_layout.rows, column.index).values, 1) > 1)
                m_notes.onColumn(Level::Warning, column,
                                 tr("The times are for one piece, and were not multiplied by this quantity."),
                                 Remedy::None);
        }
    }

    const SourceSheet& m_sheet;
    SheetLayout& m_layout;
    const KnownNames& m_known;
    const SheetNotes& m_notes;
};

} // namespace

void settleUnits(SourceSheet& sheet, std::optional<DurationUnit> given, const KnownNames& known, const Project& into,
                 const SheetNotes& notes) {
    UnitSettler(sheet, known, notes).settle(given, into);
}

} // namespace panelplan
