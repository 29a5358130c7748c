#pragma once

#include <QWidget>

class QLabel;
class QTextBrowser;

namespace panelplan {

class GanttView;
class PlanEditor;

/// Tells the selected block's way down the line, with the reason for each wait.
class Inspector : public QWidget {
    Q_OBJECT

public:
    Inspector(GanttView& view, PlanEditor& editor);

    void refresh();

protected:
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] QString introduction() const;
    [[nodiscard]] QString stationHtml(int station) const;
    [[nodiscard]] QString hint() const;

    GanttView& m_view;
    PlanEditor& m_editor;
    QLabel* m_title;
    QTextBrowser* m_story;
    QLabel* m_hint;
};

} // namespace panelplan
