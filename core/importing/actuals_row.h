#pragma once

#include "core/base/error.h"
#include "core/importing/actuals_columns.h"

#include <QCoreApplication>

namespace panelplan {

/// A cause to stop that a choice of the planner's could remove.
class ActualsError : public Error {
public:
    explicit ActualsError(const ActualsDoubt& cause) : Error(cause.text), doubt(cause) {}
    ActualsDoubt doubt;
};

/// What the rows of one table share.
struct ActualsSheet {
    QString place; ///< The file and the sheet, for messages.
    ActualsHeader header;
    Conventions conventions; ///< Its `nearDate` is the day of `now`.
    std::optional<WorkCalendar> calendar;
    Moment now;
};

/// Reads a row's cells by their roles. Each call may throw `ActualsError`, naming the row, column and value.
class ActualsRow {
    Q_DECLARE_TR_FUNCTIONS(ActualsReader)

public:
    /// What had to be assumed goes to `result`.
    ActualsRow(const ActualsSheet& sheet, const SheetRow& row, ActualsImport& result)
        : m_sheet(sheet), m_row(row), m_result(result) {}

    [[nodiscard]] QString place() const;
    [[nodiscard]] bool has(ActualsRole role) const { return !filled(role).isEmpty(); }
    /// The filled one of the role's columns, else the first.
    [[nodiscard]] ActualsColumn column(ActualsRole role) const;
    [[nodiscard]] const Cell& cell(ActualsRole role) const { return m_row.at(column(role).index); }

    [[nodiscard]] QString id(ActualsRole role, const ActualsIds& ids, const QString& unknown) const;
    [[nodiscard]] bool isTicked(ActualsRole role) const;
    /// Pieces, or hours. A bare number of hours is in `unit`, unless its header names one.
    [[nodiscard]] std::optional<double> amount(ActualsRole role, DurationUnit unit = DurationUnit::Hours) const;
    [[nodiscard]] bool hasTimeOfDay(ActualsRole role) const;
    /// A time of day takes the row's date, and lies behind `start` if that is given.
    [[nodiscard]] std::optional<Moment> moment(ActualsRole role, const std::optional<Moment>& start = {}) const;
    /// When the row's shifts closed, or those in which the work began if that was later. Only for shift dates.
    [[nodiscard]] QDateTime closeOfShift(const QDateTime& start) const;

    [[noreturn]] void refuse(ActualsRole role, const QString& reason) const { refuse(column(role), reason); }

private:
    [[nodiscard]] QList<ActualsColumn> filled(ActualsRole role) const;
    [[nodiscard]] const QString& textOf(const ActualsColumn& column) const { return m_row.at(column.index).text; }
    [[nodiscard]] double amountIn(const ActualsColumn& column, DurationUnit unit) const;
    [[nodiscard]] std::optional<DateValue> dateIn(const ActualsColumn& column) const;
    [[nodiscard]] std::optional<int> clockIn(const ActualsColumn& column, bool besideADate) const;
    [[nodiscard]] QDate dayOfRow() const;
    [[nodiscard]] QDateTime timeOnShift(const ActualsColumn& column, QDate day, const QDateTime& earliest) const;
    [[nodiscard]] std::optional<Moment> joinedMoment(const ActualsColumn& first, const ActualsColumn& second) const;
    [[nodiscard]] Moment workingHoursIn(const ActualsColumn& column) const;
    [[nodiscard]] QDateTime localTime(const QDateTime& time, const ActualsColumn& column) const;
    [[noreturn]] void refuse(const ActualsColumn& column, const QString& reason) const;
    [[noreturn]] void refuseTwins(const ActualsColumn& first, const ActualsColumn& second) const;

    const ActualsSheet& m_sheet;
    const SheetRow& m_row;
    ActualsImport& m_result;
};

} // namespace panelplan
