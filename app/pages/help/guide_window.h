#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace panelplan {

/// Shows docs/guide, which is built into the program, with the pages in the order of its README.
class GuideWindow : public QWidget {
    Q_OBJECT

public:
    explicit GuideWindow(QWidget* parent);

    /// A file, perhaps with `#heading`. Without one, the page stays.
    void showTopic(const QString& topic);

private:
    void listTopics();
    void follow(const QUrl& link);

    QListWidget* m_topics;
    QTextBrowser* m_browser;
};

} // namespace panelplan
