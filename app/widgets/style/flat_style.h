#pragma once

#include "core/project/validation.h"

#include <QProxyStyle>

class QStyleOptionButton;

namespace panelplan {

/// `share` of `top` over `bottom`.
[[nodiscard]] QColor blend(const QColor& bottom, const QColor& top, double share);
/// A soft shade of the accent colour, on which ordinary text stays readable.
[[nodiscard]] QColor accentTint(const QPalette& palette);
/// The hue that marks a finding, to be blended with the palette.
[[nodiscard]] inline QColor severityHue(Finding::Severity severity) {
    return severity == Finding::Severity::Error ? QColor(0xe0483e) : QColor(0xf0a820);
}
/// A rounded rectangle with a one-pixel border inside `rect`.
void paintPanel(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& border, double radius = 5);

/// Fusion without its gradients and with more room. All colours come from the palette, which a style sheet would
/// freeze.
class FlatStyle : public QProxyStyle {
public:
    /// Set on a push button that gets the accent colour.
    static constexpr const char* kPrimaryProperty = "primary";

    FlatStyle();

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
    [[nodiscard]] QRect subElementRect(SubElement element, const QStyleOption* option,
                                       const QWidget* widget) const override;
    [[nodiscard]] QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                         const QWidget* widget) const override;
    [[nodiscard]] int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    [[nodiscard]] int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                                QStyleHintReturn* returned) const override;
    [[nodiscard]] QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                                     const QWidget* widget) const override;

private:
    void drawButtonLabel(QStyleOptionButton button, QPainter* painter, const QWidget* widget) const;
    void drawSpinBox(const QStyleOptionComplex* option, QPainter* painter, const QWidget* widget) const;
};

} // namespace panelplan
