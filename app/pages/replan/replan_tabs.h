#pragma once

#include "app/pages/replan/actuals_panel.h"
#include "core/replan/changes.h"

#include <QTabWidget>

class QTreeWidget;

namespace panelplan {

/// The views of the round: what happened and the news, then the chart, what moved, what is late and who needs a new
/// sheet.
class ReplanTabs : public QTabWidget {
    Q_OBJECT

public:
    enum Tab { Actuals, News, Chart, Moved, Late, Sheets, Notes };

    explicit ReplanTabs(Shell& shell);

    [[nodiscard]] ActualsPanel& actuals() const { return *m_actuals; }
    [[nodiscard]] GanttView& chart() const { return *m_chart; }
    /// The changes are those of the outlook's plan.
    void setOutlook(const Outlook& outlook, const Changes& changes);

signals:
    void jobChosen(int block, int station);

private:
    QTreeWidget* newList(const QString& name, const QStringList& headings);
    [[nodiscard]] QWidget* createNewsTab();
    [[nodiscard]] QWidget* createChartTab();
    void listNews(const RunningLine& line);
    void addNews(const QStringList& texts, std::function<void(Workspace&)> remove);
    void listChanges(const Plan& plan, const Changes& changes);

    PlanDocument& m_document;
    ActualsPanel* m_actuals;
    GanttView* m_chart;
    QTreeWidget* m_news;
    QTreeWidget* m_moved;
    QTreeWidget* m_late;
    QTreeWidget* m_sheets;
    QTreeWidget* m_notes;
    std::vector<std::function<void(Workspace&)>> m_removers; ///< By row of the news.
};

} // namespace panelplan
