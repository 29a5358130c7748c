#pragma once

#include <QIcon>
#include <QString>

class QFrame;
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

/// The same in a quieter colour, for captions and hints.
[[nodiscard]] QLabel* mutedLabel(const QString& text = {}, QWidget* parent = nullptr);

/// A bold label, `scale` times the size of ordinary text.
[[nodiscard]] QLabel* headingLabel(const QString& text = {}, double scale = 1.0);

/// An empty rounded panel that stands out from the page. Give it a layout.
[[nodiscard]] QFrame* card();

/// The room between a page's edge and its content, and between its parts.
constexpr int kPageMargin = 16;
constexpr int kPageSpacing = 12;

/// A page's title over one line on what it is for.
[[nodiscard]] QWidget* pageHeader(const QString& title, const QString& purpose);

/// What an empty view shows: an icon, a title, what to do next and perhaps a button that does it.
[[nodiscard]] QWidget* emptyState(const QString& iconName, const QString& title, const QString& advice,
                                  QPushButton* button = nullptr);

/// Gives a page's main button the accent colour.
void makePrimary(QPushButton* button);

} // namespace panelplan
