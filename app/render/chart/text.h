#pragma once

#include <QFont>
#include <QStringList>

class QPainter;
class QRectF;

namespace panelplan {

/// The font of everything that is printed or exported. Its size is in the painter's units: points on a report's page.
[[nodiscard]] QFont paperFont(int size, bool bold = false);

/// One line of plain text, centred vertically and cut with an ellipsis if it is too long.
void drawLine(QPainter& painter, const QRectF& rect, const QString& text, Qt::Alignment alignment = Qt::AlignLeft);

/// The first of the texts that fits the width in the painter's font, or an empty one.
[[nodiscard]] QString firstFitting(const QPainter& painter, const QStringList& texts, double width);

/// Plain text broken at spaces, or anywhere in a word that is too long.
[[nodiscard]] QStringList wrappedLines(const QString& text, const QFont& font, double width);

/// The height of a line in the font. Charts size everything by it, so that they grow with the font.
[[nodiscard]] double lineHeight(const QFont& font);

} // namespace panelplan
