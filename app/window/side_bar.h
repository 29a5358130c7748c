#pragma once

#include "app/shell/shell.h"

#include <QListWidget>

namespace panelplan {

/// The list of pages under their headings.
class SideBar : public QListWidget {
    Q_OBJECT

public:
    explicit SideBar(QWidget* parent = nullptr);

    void addPage(Shell::PageGroup group, const QIcon& icon, const QString& title, QWidget* page);
    void select(QWidget* page);
    /// Selects the next page, or for a negative step the one before, going round at the ends.
    void step(int direction);

signals:
    void pageChosen(QWidget* page);

private:
    QList<QListWidgetItem*> m_headings;
};

} // namespace panelplan
