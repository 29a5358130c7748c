#pragma once

#include "app/window/shell.h"

#include <QMainWindow>

class QBoxLayout;
class QStackedWidget;

namespace panelplan {

class SideBar;

/// Assembles the pages, menus and tool bar. What they do lives in the features.
class MainWindow : public QMainWindow, public Shell {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] PlanDocument& document() override { return m_document; }
    [[nodiscard]] QWidget* widget() override { return this; }
    void addPage(PageGroup group, const QIcon& icon, const QString& title, QWidget* page) override;
    void showPage(QWidget* page) override;
    void showPlan() override;
    void addFooter(QWidget* panel) override;
    void addBanner(QWidget* panel) override;
    void addToMenu(Menu menu, QAction* action) override;
    void setDropHandler(std::function<void(const QStringList& paths)> handler) override;
    void optimize() override;
    bool openUnsaved(Workspace workspace) override;
    void exportFile(const QString& filter, const QString& suffix, const std::function<QByteArray()>& bytes) override;
    void showStatus(const QString& message) override;
    void showError(const QString& message) override;

private:
    void layOut();

    PlanDocument m_document;
    SideBar* m_sideBar;
    QStackedWidget* m_pages;
    QBoxLayout* m_pageColumn = nullptr;
    QWidget* m_planPage = nullptr;
    QMap<Menu, QMenu*> m_menus;
    std::function<void(const QStringList&)> m_dropHandler;
};

} // namespace panelplan
