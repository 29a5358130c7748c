#include "app/shell/guide_topic.h"

#include <QVariant>
#include <QWidget>

namespace panelplan {
namespace {

constexpr const char* kTopicProperty = "guideTopic";

} // namespace

void setGuideTopic(QWidget* screen, const QString& topic) {
    screen->setProperty(kTopicProperty, topic);
}

QString guideTopicOf(const QWidget* window) {
    for (const QWidget* screen : QList{window} + window->findChildren<const QWidget*>()) {
        if (screen->isVisible() && screen->window() == window && screen->property(kTopicProperty).isValid())
            return screen->property(kTopicProperty).toString();
    }
    return window->parentWidget() ? guideTopicOf(window->parentWidget()->window()) : QString();
}

} // namespace panelplan
