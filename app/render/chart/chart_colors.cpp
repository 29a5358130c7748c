#include "app/render/chart/chart_colors.h"

#include <QPalette>

#include <array>

namespace panelplan {
namespace {

bool isDark(const QColor& background) {
    return background.lightnessF() < 0.5F;
}

// The hues follow Okabe and Ito's palette for colour-blind readers.
ChartColors colorsOn(const QColor& background, const QColor& text) {
    const bool dark = isDark(background);
    ChartColors colors;
    colors.background = background;
    colors.text = text;
    colors.stripe = colors.faded(text, 0.035);
    colors.grid = colors.faded(text, 0.13);
    colors.faintText = colors.faded(text, 0.68);
    colors.timeOff = text;
    colors.timeOff.setAlphaF(0.075F);
    colors.work = QColor(dark ? 0x2468A2 : 0x14568F);
    colors.nextWork = QColor(dark ? 0x337BBB : 0x2C79BC);
    colors.onWork = Qt::white;
    colors.waitParts = QColor(dark ? 0xF0B030 : 0xE69F00);
    colors.waitTeam = QColor(dark ? 0xD98BB8 : 0xB8508C);
    colors.waitOther = QColor(dark ? 0x3CC7A0 : 0x008A65);
    colors.blocked = QColor(dark ? 0x737C87 : 0xAEB6BF);
    colors.queued = QColor(dark ? 0xC9A66B : 0x8C5A2B);
    colors.closed = colors.faded(text, 0.45);
    colors.late = QColor(dark ? 0xFF7A50 : 0xC43C00);
    colors.critical = QColor(dark ? 0xF0E442 : 0x111111);
    colors.now = QColor(dark ? 0x3CC7A0 : 0x007A5A);
    return colors;
}

} // namespace

ChartColors ChartColors::of(const QPalette& palette) {
    return colorsOn(palette.color(QPalette::Active, QPalette::Base), palette.color(QPalette::Active, QPalette::Text));
}

ChartColors ChartColors::paper() {
    return colorsOn(Qt::white, QColor(0x1B2530));
}

QColor ChartColors::series(int index) const {
    static constexpr std::array<QRgb, 7> kOnLight{0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x555555};
    static constexpr std::array<QRgb, 7> kOnDark{0x56B4E9, 0xF0B030, 0x3CC7A0, 0xD98BB8, 0xFF7A50, 0xF0E442, 0xBBBBBB};
    return {(isDark(background) ? kOnDark : kOnLight)[index % kOnLight.size()]};
}

QColor ChartColors::faded(const QColor& color, double share) const {
    const auto mix = [share](int front, int back) { return qRound(front * share + back * (1 - share)); };
    return {mix(color.red(), background.red()), mix(color.green(), background.green()),
            mix(color.blue(), background.blue())};
}

} // namespace panelplan
