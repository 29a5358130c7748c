#pragma once

#include "core/project/lane_edits.h"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace panelplan {

class LayoutView;

/// Asks from where to where the line runs in how many lanes, and draws the answer.
class BranchDialog : public QDialog {
    Q_OBJECT

public:
    /// It opens with one lane more than the line has from that station on, or if that is -1, near its end.
    BranchDialog(const Project& project, int station, QWidget* parent);

    [[nodiscard]] LanesByStation lanes() const;

private:
    void showResult();

    Project m_project;
    QComboBox* m_first;
    QComboBox* m_last;
    QSpinBox* m_count;
    LayoutView* m_preview;
};

} // namespace panelplan
