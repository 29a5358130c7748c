#include "app/widgets/style/appearance.h"

#include "app/widgets/style/flat_style.h"

#include <QApplication>
#include <QToolTip>

namespace panelplan {
namespace {

struct Shade {
    QPalette::ColorRole role;
    QRgb light;
    QRgb dark;
};

// Midlight rules off areas, Mid outlines controls, and PlaceholderText is for captions.
constexpr Shade kShades[] = {
    {QPalette::Window, 0xf4f6f8, 0x1c2026},      {QPalette::WindowText, 0x1f2933, 0xe4e8ed},
    {QPalette::Base, 0xffffff, 0x252a32},        {QPalette::AlternateBase, 0xf7f9fb, 0x2a3039},
    {QPalette::Text, 0x1f2933, 0xe4e8ed},        {QPalette::PlaceholderText, 0x5f6c7b, 0x9aa6b4},
    {QPalette::Button, 0xffffff, 0x303741},      {QPalette::ButtonText, 0x1f2933, 0xe4e8ed},
    {QPalette::Highlight, 0x1668b8, 0x5aa7f0},   {QPalette::HighlightedText, 0xffffff, 0x0d1620},
    {QPalette::Link, 0x1668b8, 0x7dbbf5},        {QPalette::LinkVisited, 0x1668b8, 0x7dbbf5},
    {QPalette::ToolTipBase, 0xffffff, 0x303741}, {QPalette::ToolTipText, 0x1f2933, 0xe4e8ed},
    {QPalette::Light, 0xffffff, 0x454e5a},       {QPalette::Midlight, 0xdfe4ea, 0x39414c},
    {QPalette::Mid, 0xc3cbd5, 0x505a68},         {QPalette::Dark, 0x939fad, 0x748091},
    {QPalette::Shadow, 0x5f6c7b, 0x0d1014},      {QPalette::BrightText, 0xffffff, 0xffffff},
};

QPalette paletteFor(bool dark) {
    QPalette palette;
    for (const Shade& shade : kShades)
        palette.setColor(shade.role, QColor(dark ? shade.dark : shade.light));
    const QColor window = palette.color(QPalette::Window);
    const QColor faint = blend(window, palette.color(QPalette::Text), 0.38);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::PlaceholderText})
        palette.setColor(QPalette::Disabled, role, faint);
    palette.setColor(QPalette::Disabled, QPalette::Button, window);
    return palette;
}

} // namespace

void applyAppearance(Appearance appearance) {
    // Read once, before our own palette hides it.
    static const bool desktopIsDark = isDark(QApplication::palette());
    if (!dynamic_cast<FlatStyle*>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    const QPalette palette =
        paletteFor(appearance == Appearance::System ? desktopIsDark : appearance == Appearance::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

} // namespace panelplan
