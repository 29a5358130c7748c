#pragma once

#include "core/project/validation.h"

#include <QCoreApplication>

namespace panelplan {

/// The bound on efficiencies, rates, pieces and loads, within which times can still be worked out to the minute.
constexpr double kLargestAmount = 1e12;
/// An id is repeated in every message and row about its record.
constexpr int kLongestId = 1000;

/// Collects what the parts of `validate` find, and names the cells in their messages.
class FindingLog {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    explicit FindingLog(const Project& project) : m_project(project) {}

    void add(const QList<Finding>& findings);
    void fault(const Place& place, const QString& message);
    // These put the name of the cell before the sentence.
    void faultIn(const Place& place, const QString& sentence);
    void warnIn(const Place& place, const QString& sentence);
    /// Whether the amount is a number from 0 to `kLargestAmount`. If not, that is a fault.
    bool checkAmount(double amount, const Place& place);

    [[nodiscard]] const QList<Finding>& findings() const { return m_findings; }
    [[nodiscard]] int faultCount() const { return m_faults; }
    /// A file can hold millions of faults, and nobody reads past the first thousands.
    [[nodiscard]] bool hasSeenEnough() const;

    /// A number as messages show it.
    [[nodiscard]] static QString figure(double number);
    /// Users' text, cut to a length that suits a message.
    [[nodiscard]] static QString excerpt(const QString& text);
    /// A rule's id and what it says, for messages about blocks.
    [[nodiscard]] static QString nameOf(const Rule& rule);
    /// A station, team or part as the tables head its column.
    template <class Record>
    [[nodiscard]] static QString nameOf(const Record& record) {
        return excerpt(labelOf(record));
    }

private:
    [[nodiscard]] QString inCell(const Place& place, const QString& sentence) const;
    [[nodiscard]] QString blockCell(const Place& place) const;
    [[nodiscard]] QString cellName(const Place& place) const;

    const Project& m_project;
    QList<Finding> m_findings;
    int m_faults = 0;
};

} // namespace panelplan
