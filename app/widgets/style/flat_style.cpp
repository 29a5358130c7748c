#include "app/widgets/style/flat_style.h"

#include "app/widgets/style/theme.h"

#include <QAbstractSpinBox>
#include <QPainter>
#include <QStyleOption>

namespace panelplan {
namespace {

bool has(const QStyleOption* option, QStyle::StateFlag flag) {
    return option->state.testFlag(flag);
}

bool isAccented(const QStyleOption* option, const QWidget* widget) {
    return widget && widget->property(FlatStyle::kPrimaryProperty).toBool() && has(option, QStyle::State_Enabled);
}

/// Shades a fill while the mouse is over it or presses it.
QColor touched(const QColor& fill, const QStyleOption* option) {
    if (!has(option, QStyle::State_Enabled))
        return fill;
    const double share = has(option, QStyle::State_Sunken) ? 0.16 : has(option, QStyle::State_MouseOver) ? 0.07 : 0.0;
    return blend(fill, option->palette.color(QPalette::Text), share);
}

void drawButtonPanel(const QStyleOption* option, QPainter& painter, const QWidget* widget) {
    const QPalette& palette = option->palette;
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    if (isAccented(option, widget)) {
        paintPanel(painter, option->rect, touched(accent, option), Qt::transparent);
        return;
    }
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const bool isOn = has(option, QStyle::State_On);
    const bool isDefault =
        button && button->features.testFlag(QStyleOptionButton::DefaultButton) && has(option, QStyle::State_Enabled);
    const bool hasKeyboard = has(option, QStyle::State_HasFocus) && has(option, QStyle::State_KeyboardFocusChange);
    paintPanel(painter, option->rect, touched(isOn ? accentTint(palette) : palette.color(QPalette::Button), option),
               isOn || isDefault || hasKeyboard ? accent : palette.color(QPalette::Mid));
}

void drawToolPanel(const QStyleOption* option, QPainter& painter) {
    if (!has(option, QStyle::State_AutoRaise)) {
        drawButtonPanel(option, painter, nullptr);
        return;
    }
    const QPalette& palette = option->palette;
    const QColor fill = has(option, QStyle::State_On) ? accentTint(palette) : palette.color(QPalette::Window);
    paintPanel(painter, option->rect, touched(fill, option), Qt::transparent);
}

void drawChevron(QPainter& painter, const QRectF& rect, bool up, const QColor& colour) {
    const QPointF centre = rect.center();
    const double tip = up ? -1.5 : 1.5;
    const QPointF points[] = {centre + QPointF(-3, -tip), centre + QPointF(0, tip), centre + QPointF(3, -tip)};
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(points, 3);
    painter.restore();
}

void drawBottomRule(QPainter& painter, const QRect& rect, const QColor& colour, int thickness = 1) {
    painter.fillRect(rect.left(), rect.bottom() + 1 - thickness, rect.width(), thickness, colour);
}

void drawHeaderSection(const QStyleOption* option, QPainter& painter) {
    const QPalette& palette = option->palette;
    const QRect& rect = option->rect;
    painter.fillRect(rect, blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.04));
    painter.fillRect(rect.right(), rect.top(), 1, rect.height(), palette.color(QPalette::Midlight));
    drawBottomRule(painter, rect, palette.color(QPalette::Midlight));
}

void drawTab(const QStyleOption* option, QPainter& painter) {
    if (has(option, QStyle::State_Selected))
        drawBottomRule(painter, option->rect, option->palette.color(QPalette::Active, QPalette::Highlight), 3);
    else if (has(option, QStyle::State_MouseOver))
        drawBottomRule(painter, option->rect, option->palette.color(QPalette::Mid), 3);
}

} // namespace

QColor blend(const QColor& bottom, const QColor& top, double share) {
    const auto mix = [share](int from, int to) { return qRound(from + (to - from) * share); };
    return {mix(bottom.red(), top.red()), mix(bottom.green(), top.green()), mix(bottom.blue(), top.blue())};
}

QColor accentTint(const QPalette& palette) {
    return blend(palette.color(QPalette::Base), palette.color(QPalette::Active, QPalette::Highlight), 0.18);
}

void paintPanel(QPainter& painter, const QRectF& rect, const QColor& fill, const QColor& border, double radius) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(border.alpha() == 0 ? fill : border);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const QPalette& palette = option->palette;
    switch (element) {
    case PE_PanelButtonCommand:
        return drawButtonPanel(option, *painter, widget);
    case PE_PanelButtonTool:
        return drawToolPanel(option, *painter);
    case PE_FrameLineEdit:
        return paintPanel(*painter, option->rect, Qt::transparent,
                          palette.color(has(option, State_HasFocus) ? QPalette::Highlight : QPalette::Mid), 3);
    case PE_Frame:
    case PE_FrameTabWidget:
        return paintPanel(*painter, option->rect, Qt::transparent, palette.color(QPalette::Midlight), 0);
    case PE_FrameTabBarBase:
        return drawBottomRule(*painter, option->rect, palette.color(QPalette::Midlight));
    case PE_IndicatorToolBarSeparator:
        return painter->fillRect(option->rect.center().x(), option->rect.top() + 6, 1, option->rect.height() - 12,
                                 palette.color(QPalette::Midlight));
    case PE_PanelScrollAreaCorner:
        return painter->fillRect(option->rect, palette.color(QPalette::Base));
    case PE_FrameStatusBarItem:
        return;
    case PE_PanelStatusBar:
        return painter->fillRect(option->rect.adjusted(0, 0, 0, 1 - option->rect.height()),
                                 palette.color(QPalette::Midlight));
    case PE_IndicatorCheckBox:
    case PE_IndicatorRadioButton: {
        // Fusion outlines these in a darker window colour, which vanishes in a dark palette.
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isRound = element == PE_IndicatorRadioButton;
        return paintPanel(*painter, option->rect, Qt::transparent, palette.color(QPalette::Dark),
                          isRound ? option->rect.width() / 2.0 : 1.0);
    }
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const QPalette& palette = option->palette;
    const auto* menuItem = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* progress = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
    const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option);
    if (element == CE_PushButtonLabel && button) {
        drawButtonLabel(*button, painter, widget);
    } else if (element == CE_MenuItem && menuItem) {
        QStyleOptionMenuItem soft = *menuItem;
        soft.palette.setColor(QPalette::Highlight, accentTint(palette));
        soft.palette.setColor(QPalette::HighlightedText, palette.color(QPalette::Text));
        QProxyStyle::drawControl(element, &soft, painter, widget);
    } else if (element == CE_ToolBar) {
        drawBottomRule(*painter, option->rect, palette.color(QPalette::Midlight));
    } else if (element == CE_HeaderSection) {
        drawHeaderSection(option, *painter);
    } else if (element == CE_HeaderLabel && header && header->orientation == Qt::Horizontal) {
        // Not in subElementRect, which Qt asks the base style for.
        QStyleOptionHeader padded = *header;
        padded.rect.adjust(4, 0, -4, 0);
        QProxyStyle::drawControl(element, &padded, painter, widget);
    } else if (element == CE_TabBarTabShape) {
        drawTab(option, *painter);
    } else if (element == CE_ProgressBarGroove) {
        paintPanel(*painter, option->rect, palette.color(QPalette::Midlight), Qt::transparent, 4);
    } else if (element == CE_ProgressBarContents && progress && progress->maximum > progress->minimum) {
        QRectF done = option->rect;
        done.setWidth(done.width() * (progress->progress - progress->minimum) /
                      (progress->maximum - progress->minimum));
        if (done.width() > 1)
            paintPanel(*painter, done, palette.color(QPalette::Active, QPalette::Highlight), Qt::transparent, 4);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawButtonLabel(QStyleOptionButton button, QPainter* painter, const QWidget* widget) const {
    if (isAccented(&button, widget)) {
        button.palette.setColor(QPalette::ButtonText, button.palette.color(QPalette::HighlightedText));
        if (!button.icon.isNull())
            button.icon = button.icon.pixmap(button.iconSize, widget->devicePixelRatio(), QIcon::Selected);
    }
    if (!button.icon.isNull() && !button.text.isEmpty())
        button.text.prepend(u' ');
    QProxyStyle::drawControl(CE_PushButtonLabel, &button, painter, widget);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    if (control == CC_SpinBox) {
        drawSpinBox(option, painter, widget);
    } else if (const auto* box = qstyleoption_cast<const QStyleOptionComboBox*>(option); box && !box->editable) {
        drawButtonPanel(option, *painter, nullptr);
        drawChevron(*painter, subControlRect(control, option, SC_ComboBoxArrow, widget), false,
                    option->palette.color(QPalette::ButtonText));
    } else if (control == CC_ScrollBar) {
        const QPalette& palette = option->palette;
        const QRect slider = subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(3, 3, -3, -3);
        painter->fillRect(option->rect, palette.color(QPalette::Base));
        paintPanel(*painter, slider, palette.color(has(option, State_MouseOver) ? QPalette::Dark : QPalette::Mid),
                   Qt::transparent, 3);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

void FlatStyle::drawSpinBox(const QStyleOptionComplex* option, QPainter* painter, const QWidget* widget) const {
    const auto* box = qstyleoption_cast<const QStyleOptionSpinBox*>(option);
    const QPalette& palette = option->palette;
    paintPanel(*painter, option->rect, palette.color(QPalette::Base),
               palette.color(has(option, State_HasFocus) ? QPalette::Highlight : QPalette::Mid));
    if (!box || box->buttonSymbols == QAbstractSpinBox::NoButtons)
        return;
    for (const bool up : {true, false}) {
        const QRect arrow = subControlRect(CC_SpinBox, option, up ? SC_SpinBoxUp : SC_SpinBoxDown, widget);
        const bool canStep =
            box->stepEnabled.testFlag(up ? QAbstractSpinBox::StepUpEnabled : QAbstractSpinBox::StepDownEnabled);
        drawChevron(*painter, arrow, up, palette.color(canStep ? QPalette::Text : QPalette::Mid));
    }
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    return element == SE_LineEditContents ? rect.adjusted(3, 0, 0, 0) : rect;
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const {
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const int controlHeight = option ? option->fontMetrics.height() + 13 : 0;
    switch (type) {
    case CT_PushButton:
        return {size.width() + 16, std::max(size.height(), controlHeight)};
    case CT_SpinBox:
        return {size.width() + 6, controlHeight};
    case CT_ComboBox:
    case CT_LineEdit:
        return {size.width() + 4, std::max(size.height(), controlHeight)};
    case CT_HeaderSection:
        return size + QSize(10, 4);
    case CT_MenuItem:
    case CT_TabBarTab:
    case CT_ToolButton:
        return size + QSize(6, 4);
    default:
        return size;
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_SplitterWidth:
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing:
        return 8;
    case PM_MessageBoxIconSize:
        return 36;
    case PM_ScrollBarExtent:
        return 13;
    case PM_ToolTipLabelFrameWidth:
        return 5;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* returned) const {
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
    case SH_UnderlineShortcut:
        return 0;
    case SH_Table_GridLineColor:
        return option ? static_cast<int>(option->palette.color(QPalette::Midlight).rgba()) : 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }
}

QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const {
    switch (icon) {
    case SP_MessageBoxInformation:
        return themedIcon("info");
    case SP_MessageBoxQuestion:
        return themedIcon("help");
    case SP_MessageBoxWarning:
    case SP_MessageBoxCritical:
        return themedIcon("warning");
    default:
        return QProxyStyle::standardIcon(icon, option, widget);
    }
}

} // namespace panelplan
