#include "app/pages/tables/sentence_layout.h"

#include "app/widgets/style/theme.h"

#include <QLabel>
#include <QRegularExpression>

namespace panelplan {

SentenceLayout::SentenceLayout() {
    setContentsMargins(0, 0, 0, 0);
    setSpacing(6);
}

SentenceLayout::~SentenceLayout() {
    qDeleteAll(m_items);
}

void SentenceLayout::addSentence(const QString& text, const QList<QWidgetList>& fields) {
    static const QRegularExpression piece(QStringLiteral("%([1-9])|[^%]+"));
    for (const QRegularExpressionMatch& match : piece.globalMatch(text)) {
        if (const QString words = match.captured().trimmed(); match.capturedLength(1) == 0 && !words.isEmpty()) {
            QLabel* label = plainLabel(words);
            label->setWordWrap(false);
            addWidget(label);
        }
        for (QWidget* field : fields.value(match.captured(1).toInt() - 1))
            addWidget(field);
    }
}

QSize SentenceLayout::minimumSize() const {
    QSize largest(0, 0);
    for (const QLayoutItem* item : m_items)
        largest = largest.expandedTo(item->sizeHint());
    return largest;
}

QList<QRect> SentenceLayout::arranged(int width) const {
    const int rowHeight = minimumSize().height();
    QList<QRect> rects;
    QPoint next;
    for (const QLayoutItem* item : m_items) {
        const QSize size = item->sizeHint();
        if (!item->isEmpty() && next.x() > 0 && next.x() + size.width() > width)
            next = {0, next.y() + rowHeight + spacing()};
        rects.append({next + QPoint(0, (rowHeight - size.height()) / 2), size});
        next.rx() += item->isEmpty() ? 0 : size.width() + spacing();
    }
    return rects;
}

int SentenceLayout::heightForWidth(int width) const {
    int height = 0;
    for (const QRect& rect : arranged(width))
        height = std::max(height, rect.bottom() + 1);
    return height;
}

void SentenceLayout::setGeometry(const QRect& rect) {
    QLayout::setGeometry(rect);
    const QList<QRect> rects = arranged(rect.width());
    for (int index = 0; index < count(); ++index)
        m_items[index]->setGeometry(rects[index].translated(rect.topLeft()));
}

} // namespace panelplan
