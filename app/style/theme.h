#pragma once

#include <QIcon>
#include <QString>

class QLabel;
class QPushButton;
class QWidget;

namespace panelplan {

/// resources/icons/NAME.svg, a 24 x 24 line drawing in `currentColor`, which follows the palette's text colour.
[[nodiscard]] QIcon themedIcon(const QString& name);

/// Users' text as a tooltip that shows markup as it was typed. Line breaks are kept.
[[nodiscard]] QString plainTooltip(const QString& text);

/// A wrapping label that never reads its text as markup.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);

/// A page's title over one line on what it is for.
[[nodiscard]] QWidget* pageHeader(const QString& title, const QString& purpose);

/// What an empty view shows: an icon, a title, what to do next and perhaps a button that does it.
[[nodiscard]] QWidget* emptyState(const QString& iconName, const QString& title, const QString& advice,
                                  QPushButton* button = nullptr);

/// Gives a page's main button the accent colour.
void makePrimary(QPushButton* button);

} // namespace panelplan
