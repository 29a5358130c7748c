#pragma once

#include <QString>

class QWidget;

namespace panelplan {

/// Names what F1 opens while this page or dialog is shown: a file of docs/guide, perhaps with `#heading`.
void setGuideTopic(QWidget* screen, const QString& topic);

/// That of a window, of the page that it shows, or else of the window that it belongs to. Empty if there is none.
[[nodiscard]] QString guideTopicOf(const QWidget* window);

} // namespace panelplan
