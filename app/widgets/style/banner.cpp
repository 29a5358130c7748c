#include "app/widgets/style/banner.h"

#include "app/widgets/style/flat_style.h"
#include "app/widgets/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace panelplan {

Banner::Banner(QWidget* parent) : QWidget(parent), m_label(plainLabel()) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(40, 6, 6, 6);
    layout->addWidget(m_label, 1);
    m_label->setMinimumHeight(24);
    hide();
}

void Banner::showMessage(Tone tone, const QString& text) {
    m_tone = tone;
    m_label->setText(text);
    update();
    show();
}

QString Banner::text() const {
    return m_label->text();
}

QPushButton* Banner::addButton(const QString& text) {
    auto* button = new QPushButton(text);
    layout()->addWidget(button);
    return button;
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
    const QColor hue = m_tone == Tone::Info      ? palette().color(QPalette::Highlight)
                       : m_tone == Tone::Warning ? QColor(0xf0a820)
                                                 : QColor(0xe0483e);
    const QColor base = palette().color(QPalette::Base);
    QPainter painter(this);
    const QRect strip = contentsRect();
    paintPanel(painter, strip, blend(base, hue, 0.16), blend(base, hue, 0.55), 6);
    themedIcon(m_tone == Tone::Info ? "info" : "warning")
        .paint(&painter, QRect(strip.left() + 12, strip.top(), 18, strip.height()));
}

} // namespace panelplan
