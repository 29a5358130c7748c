#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace panelplan {

/// Shows the manual that is built into the program: the user guide and, listed beside it, the pages it links to.
class GuideWindow : public QWidget {
    Q_OBJECT

public:
    explicit GuideWindow(QWidget* parent);

private:
    void listTopics();
    void follow(const QUrl& link);

    QListWidget* m_topics;
    QTextBrowser* m_browser;
};

} // namespace panelplan
