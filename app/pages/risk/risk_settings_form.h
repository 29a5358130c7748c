#pragma once

#include <QWidget>

class QGridLayout;

namespace panelplan {

class PlanDocument;
struct RiskSettings;

/// Edits the document's risk settings, each change as one undo step.
class RiskSettingsForm : public QWidget {
    Q_OBJECT

public:
    explicit RiskSettingsForm(PlanDocument& document);

private:
    struct Field {
        const char* name;
        QString caption;
        QString suffix;
        QString help;
        double lowest = 0;
        double highest = 0;
        int decimals = 0;
    };
    /// The field shows the setting times `scale`.
    template <typename Value>
    void addField(const Field& field, Value RiskSettings::* setting, double scale = 1);

    PlanDocument& m_document;
    QGridLayout* m_grid;
    int m_fieldCount = 0;
};

} // namespace panelplan
