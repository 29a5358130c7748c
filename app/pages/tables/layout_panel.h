#pragma once

#include <QWidget>

class QMenu;
class QScrollArea;

namespace panelplan {

class LayoutView;
class SheetView;
struct Project;
struct Station;

/// The drawing above the table of stations, in which branches and waiting places are made with the mouse.
class LayoutPanel : public QWidget {
    Q_OBJECT

public:
    LayoutPanel(SheetView& stations, QWidget* parent);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] const Project& project() const;
    void refresh();
    void askForBranch(int station);
    void showMenu(int row, const QPoint& position);
    void addLaneActions(QMenu& menu, int row);
    void renameLane(int row, const QString& lane);
    void changeLanes(const QString& label, const QList<QStringList>& lanes);
    void changeStation(const QString& label, int row, const std::function<void(Station&)>& change);

    SheetView& m_stations;
    LayoutView* m_view;
    QScrollArea* m_frame;
};

} // namespace panelplan
