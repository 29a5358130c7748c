#include "app/widgets/style/theme.h"

#include "app/widgets/style/flat_style.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace panelplan {
namespace {

class Card : public QFrame {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintPanel(painter, rect(), palette().color(QPalette::Base), palette().color(QPalette::Midlight), 8);
    }
};

/// An icon on a disc of the accent colour.
class Emblem : public QWidget {
public:
    explicit Emblem(const QString& iconName) : m_icon(themedIcon(iconName)) { setFixedSize(72, 72); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintPanel(painter, rect(), accentTint(palette()), Qt::transparent, width() / 2.0);
        m_icon.paint(&painter, rect().adjusted(19, 19, -19, -19));
    }

private:
    QIcon m_icon;
};

} // namespace

QString plainTooltip(const QString& text) {
    if (text.isEmpty())
        return {};
    return QStringLiteral("<p style=\"white-space:pre-wrap\">%1</p>").arg(text.toHtmlEscaped());
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* mutedLabel(const QString& text, QWidget* parent) {
    QLabel* label = plainLabel(text, parent);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(QFontInfo(font).pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QFrame* card() {
    return new Card;
}

QWidget* pageHeader(const QString& title, const QString& purpose) {
    auto* header = new QWidget;
    header->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    auto* layout = new QVBoxLayout(header);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(headingLabel(title, 1.5));
    layout->addWidget(mutedLabel(purpose));
    return header;
}

QWidget* emptyState(const QString& iconName, const QString& title, const QString& advice, QPushButton* button) {
    auto* column = new QWidget;
    column->setMaximumWidth(column->fontMetrics().averageCharWidth() * 72);
    auto* lines = new QVBoxLayout(column);
    lines->setSpacing(10);
    lines->addStretch(2);
    lines->addWidget(new Emblem(iconName), 0, Qt::AlignHCenter);
    for (QLabel* label : {headingLabel(title, 1.25), mutedLabel(advice)}) {
        label->setAlignment(Qt::AlignHCenter);
        lines->addWidget(label);
    }
    if (button) {
        lines->addSpacing(6);
        lines->addWidget(button, 0, Qt::AlignHCenter);
    }
    lines->addStretch(3);

    auto* state = new QWidget;
    auto* centred = new QHBoxLayout(state);
    centred->addStretch(1);
    centred->addWidget(column, 100);
    centred->addStretch(1);
    return state;
}

void makePrimary(QPushButton* button) {
    button->setProperty(FlatStyle::kPrimaryProperty, true);
    button->update();
}

} // namespace panelplan
