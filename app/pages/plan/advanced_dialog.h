#pragma once

#include "core/engine/search/run/options.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace panelplan {

/// The settings of the search that planners seldom need.
class AdvancedDialog : public QDialog {
    Q_OBJECT

public:
    AdvancedDialog(const SearchOptions& options, QWidget* parent);

    /// Writes what the dialog shows and leaves the other options alone.
    void applyTo(SearchOptions& options) const;

private:
    void display(const SearchOptions& options);
    [[nodiscard]] static QString descriptionOf(Algorithm algorithm);

    QComboBox* m_algorithm;
    QLineEdit* m_seed;
    QSpinBox* m_population;
    QSpinBox* m_iterations;
};

} // namespace panelplan
