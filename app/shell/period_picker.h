#pragma once

#include "core/replan/periods.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace panelplan {

/// The choice of today, tomorrow, this week, all that is left, or any days or hours.
class PeriodPicker : public QWidget {
    Q_OBJECT

public:
    /// The plan must outlive this. A first choice that holds no working time gives way to the next.
    PeriodPicker(const Plan& plan, Moment now, PaperPeriod first);

    [[nodiscard]] Interval interval() const;
    /// Nothing while the planner gives both ends.
    [[nodiscard]] std::optional<PaperPeriod> period() const;

signals:
    void changed();

private:
    [[nodiscard]] QWidget* createDays();
    [[nodiscard]] QWidget* createHours();
    void refresh();

    const Plan& m_plan;
    Moment m_now;
    QComboBox* m_choice;
    QLabel* m_meaning;
    QWidget* m_ends = nullptr;
    std::function<Interval()> m_entered; ///< What `m_ends` say.
};

} // namespace panelplan
