#pragma once

#include "core/importing/table_import.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QLabel;

namespace panelplan {

/// Asks for stations' hours as a base plus so much for each unit of the blocks' attributes.
class QuantitiesDialog : public QDialog {
    Q_OBJECT

public:
    /// Offers the stations and the attributes of the result's project, and begins with the rules in force.
    QuantitiesDialog(const ImportResult& result, QWidget* parent);

    /// For each station that was shown or has a rule; an empty one removes the station's.
    [[nodiscard]] QList<HoursRule> rules() const;

private:
    [[nodiscard]] QString station() const;
    [[nodiscard]] HoursRule shownRule() const;
    void showStation();
    void showSum();

    QList<HoursRule> m_rules;
    QComboBox* m_station;
    QDoubleSpinBox* m_base = nullptr;
    QMap<QString, QDoubleSpinBox*> m_perUnit;
    QLabel* m_sum;
};

} // namespace panelplan
