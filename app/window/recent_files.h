#pragma once

#include <QMenu>

namespace panelplan {

/// The projects that were opened or saved last, which all windows share through the settings.
class RecentFiles : public QMenu {
    Q_OBJECT

public:
    explicit RecentFiles(QWidget* parent);

    /// The latest first.
    [[nodiscard]] static QStringList paths();
    void remember(const QString& path);
    void forget(const QString& path);

signals:
    void chosen(const QString& path);

private:
    void store(const QStringList& paths);
    void fill();
};

} // namespace panelplan
