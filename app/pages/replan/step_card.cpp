#include "app/pages/replan/step_card.h"

#include "app/widgets/style/flat_style.h"
#include "app/widgets/style/theme.h"

#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace panelplan {

StepCard::StepCard(const QString& title, const QList<QList<QWidget*>>& rows) : m_mark(headingLabel(tr("Next step"))) {
    setAccessibleName(title);
    QLabel* heading = headingLabel(title);
    heading->setWordWrap(false);
    m_mark->setWordWrap(false);
    m_mark->setForegroundRole(QPalette::Link);
    m_mark->setAlignment(Qt::AlignRight);
    m_mark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_mark->hide();
    auto* top = new QHBoxLayout;
    top->addWidget(heading);
    top->addWidget(m_mark, 1);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(kPageSpacing, 7, kPageSpacing, 9);
    grid->setSpacing(5);
    const int columns = static_cast<int>(std::ranges::max(rows, {}, &QList<QWidget*>::size).size());
    grid->addLayout(top, 0, 0, 1, columns);
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < rows[row].size(); ++column)
            grid->addWidget(rows[row][column], row + 1, column, 1, columns / static_cast<int>(rows[row].size()));
    }
}

void StepCard::setNext(bool isNext) {
    m_isNext = isNext;
    m_mark->setVisible(isNext);
    setAccessibleDescription(isNext ? m_mark->text() : QString());
    update();
}

void StepCard::paintEvent(QPaintEvent* /*event*/) {
    const QColor base = palette().color(QPalette::Base);
    const QColor border = palette().color(m_isNext ? QPalette::Highlight : QPalette::Midlight);
    QPainter painter(this);
    paintPanel(painter, rect(), m_isNext ? blend(base, border, 0.07) : base, border, 8);
}

QPushButton* stepButton(const QString& name, const QString& icon, const QString& text, const QString& tooltip) {
    auto* button = new QPushButton(themedIcon(icon), text);
    button->setObjectName(name);
    button->setToolTip(tooltip);
    return button;
}

void accentOnly(const QPushButton* next, const QList<QPushButton*>& buttons) {
    for (QPushButton* button : buttons) {
        button->setProperty(FlatStyle::kPrimaryProperty, button == next);
        button->update();
    }
}

} // namespace panelplan
