#include "app/render/chart/text.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

namespace panelplan {

QFont paperFont(int size, bool bold) {
    // With a CJK font first, digits drop out of a PDF's text layer.
    QFont font(QStringList{"DejaVu Sans", "WenQuanYi Micro Hei"});
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(size);
    font.setBold(bold);
    font.setKerning(false);
    // Setting the spacing turns off ligatures, which would keep a search of the PDF from finding "fitting".
    font.setLetterSpacing(QFont::PercentageSpacing, 100);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void drawLine(QPainter& painter, const QRectF& rect, const QString& text, Qt::Alignment alignment) {
    if (text.isEmpty())
        return;
    const QFontMetricsF metrics(painter.font());
    QString shown = text.simplified();
    shown.removeIf([](QChar letter) { return letter.category() == QChar::Other_Control || letter.isNonCharacter(); });
    double width = metrics.horizontalAdvance(shown);
    if (width > rect.width() + 0.5) {
        shown = metrics.elidedText(shown, Qt::ElideRight, rect.width());
        width = metrics.horizontalAdvance(shown);
    }
    double x = rect.left();
    if (alignment.testFlag(Qt::AlignRight))
        x = rect.right() - width;
    else if (alignment.testFlag(Qt::AlignHCenter))
        x = rect.center().x() - width / 2;
    painter.drawText(QPointF(x, rect.center().y() + (metrics.ascent() - metrics.descent()) / 2), shown);
}

QString firstFitting(const QPainter& painter, const QStringList& texts, double width) {
    const QFontMetricsF metrics(painter.font());
    for (const QString& text : texts) {
        if (metrics.horizontalAdvance(text) <= width)
            return text;
    }
    return {};
}

QStringList wrappedLines(const QString& text, const QFont& font, double width) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& paragraph : text.split(u'\n')) {
        QTextLayout layout(paragraph.simplified(), font);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines.append(layout.text().mid(line.textStart(), line.textLength()).trimmed());
        }
        layout.endLayout();
    }
    return lines;
}

double lineHeight(const QFont& font) {
    return QFontMetricsF(font).height();
}

} // namespace panelplan
