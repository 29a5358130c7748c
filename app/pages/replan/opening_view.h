#pragma once

#include "app/pages/replan/outlook.h"
#include "app/pages/replan/placements.h"
#include "app/shell/shell.h"

#include <QWidget>

class QLineEdit;
class QListWidget;
class QPushButton;
class QScrollArea;

namespace panelplan {

class Banner;
class MomentEdit;
class PlacementsTable;
class PlacingBoard;
class StepCard;

/// Day one on a line that is already running: the planner sets now, places the blocks, counts the stocks and
/// optimizes. Each change is one undo step.
class OpeningView : public QWidget {
    Q_OBJECT

public:
    explicit OpeningView(Shell& shell);

    void refresh();

signals:
    void releaseRequested();
    /// The planner would rather start from an empty line.
    void left();

private:
    [[nodiscard]] QLayout* createHeader();
    [[nodiscard]] QLayout* createSteps();
    [[nodiscard]] QWidget* createBoard();
    [[nodiscard]] QLayout* createLists();

    void listBlocksToCome();
    void showState();
    /// One undo step, or the reason against it.
    bool change(const QString& label, const std::function<void(const Project&, Progress&)>& edit);
    void place(const QString& block, const LinePlace& where);
    void placeChosenBlock(const LinePlace& where);
    void takeOff(const QString& block);
    void takeTypedNow();

    Shell& m_shell;
    PlanDocument& m_document;
    Outlook m_outlook;
    QList<Placement> m_placements;

    MomentEdit* m_now = nullptr;
    QPushButton* m_count = nullptr;
    QPushButton* m_optimize = nullptr;
    QPushButton* m_release = nullptr;
    StepCard* m_placeStep = nullptr;
    StepCard* m_countStep = nullptr;
    StepCard* m_planStep = nullptr;
    Banner* m_verdict;
    PlacingBoard* m_board;
    QScrollArea* m_boardArea = nullptr;
    QLineEdit* m_filter = nullptr;
    QListWidget* m_toCome = nullptr;
    PlacementsTable* m_table;
};

} // namespace panelplan
