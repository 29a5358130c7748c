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

QColor ChartColors::fill(Shade shade) const {
    // The first ten follow Paul Tol's muted palette for colour-blind readers. Deep and pale ones alternate, for grey
    // print.
    static constexpr std::array<QRgb, Shade::kDistinctCount> kDistinct{
        0x1F6CB0, 0xDDCC77, 0x1B7A3C, 0x88CCEE, 0x922B62, 0xDD8896, 0x5645B0, 0x62BFAF,
        0x77771F, 0xC78BC0, 0x8C5A2B, 0xB5DB80, 0x006673, 0xF4B18C, 0xB03A2E, 0xC3B8EE};
    static constexpr std::array<QRgb, Shade::kStepCount> kSteps{0xD5E8A8, 0x8FCFB4, 0x45AFC4, 0x2272B0, 0x3A3F9E};
    switch (shade.kind) {
    case Shade::Kind::Distinct:
        return {kDistinct.at(shade.index)};
    case Shade::Kind::Step:
        return {kSteps.at(shade.index)};
    case Shade::Kind::Warning:
        return {0xF3C063};
    case Shade::Kind::Alarm:
        return {0xB42D18};
    case Shade::Kind::Other:
        return {0x59636E};
    case Shade::Kind::Missing:
        break;
    }
    return {0xD3D8DE};
}

QColor ChartColors::textOn(const QColor& bar) const {
    return qGray(bar.rgb()) > 135 ? QColor(0x111820) : onWork;
}

QColor ChartColors::faded(const QColor& color, double share) const {
    const auto mix = [share](int front, int back) { return qRound(front * share + back * (1 - share)); };
    return {mix(color.red(), background.red()), mix(color.green(), background.green()),
            mix(color.blue(), background.blue())};
}

} // namespace panelplan
