#include "app/window/side_bar.h"

#include "app/widgets/style/flat_style.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace panelplan {
namespace {

constexpr int kPageRole = Qt::UserRole;
constexpr int kTextLeft = 46;

QWidget* pageOf(const QListWidgetItem* item) {
    return item ? item->data(kPageRole).value<QWidget*>() : nullptr;
}

QFont boldFont(QFont font) {
    font.setBold(true);
    return font;
}

class SideBarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, option.fontMetrics.height() + 19};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        painter->save();
        if (index.data(kPageRole).isValid())
            paintPage(*painter, option, index);
        else
            paintHeading(*painter, option, index.data().toString());
        painter->restore();
    }

private:
    static void paintHeading(QPainter& painter, const QStyleOptionViewItem& option, const QString& text) {
        QFont font = boldFont(option.font);
        font.setPointSizeF(QFontInfo(font).pointSizeF() * 0.85);
        font.setCapitalization(QFont::AllUppercase);
        font.setLetterSpacing(QFont::AbsoluteSpacing, 0.8);
        painter.setFont(font);
        painter.setPen(option.palette.color(QPalette::Active, QPalette::PlaceholderText));
        painter.drawText(option.rect.adjusted(18, 0, 0, -4), Qt::AlignBottom, text);
    }

    static void paintPage(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index) {
        const QPalette& palette = option.palette;
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QRect pill = option.rect.adjusted(8, 1, -8, -1);
        if (isSelected)
            paintPanel(painter, pill, palette.color(QPalette::Highlight), Qt::transparent, 6);
        else if (option.state.testFlag(QStyle::State_MouseOver))
            paintPanel(painter, pill, accentTint(palette), Qt::transparent, 6);
        const auto icon = index.data(Qt::DecorationRole).value<QIcon>();
        icon.paint(&painter, QRect(pill.left() + 10, pill.top(), 18, pill.height()), Qt::AlignCenter,
                   isSelected ? QIcon::Selected : QIcon::Normal);
        painter.setFont(isSelected ? boldFont(option.font) : option.font);
        painter.setPen(palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(option.rect.adjusted(kTextLeft, 0, 0, 0), Qt::AlignVCenter, index.data().toString());
    }
};

} // namespace

SideBar::SideBar(QWidget* parent) : QListWidget(parent) {
    setObjectName("sideBar");
    setAccessibleName(tr("Pages"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setItemDelegate(new SideBarDelegate(this));
    setMouseTracking(true);
    setFixedWidth(150);
    for (const QString& title : {tr("Data"), tr("Planning"), tr("Explore")}) {
        auto* heading = new QListWidgetItem(title, this);
        heading->setFlags(Qt::NoItemFlags);
        heading->setHidden(true);
        m_headings.append(heading);
    }
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* current) {
        if (QWidget* page = pageOf(current))
            emit pageChosen(page);
    });
    // A click on a heading or below the list must not leave the open page unmarked.
    connect(this, &QListWidget::itemSelectionChanged, this, [this] {
        if (selectedItems().isEmpty() && pageOf(currentItem()))
            currentItem()->setSelected(true);
    });
}

void SideBar::addPage(Shell::PageGroup group, const QIcon& icon, const QString& title, QWidget* page) {
    const int heading = static_cast<int>(group);
    auto* entry = new QListWidgetItem(icon, title);
    entry->setData(kPageRole, QVariant::fromValue(page));
    insertItem(heading + 1 < m_headings.size() ? row(m_headings[heading + 1]) : count(), entry);
    m_headings[heading]->setHidden(false);
    setFixedWidth(std::max(width(), kTextLeft + QFontMetrics(boldFont(font())).horizontalAdvance(title) + 18));
}

void SideBar::select(QWidget* page) {
    for (int index = 0; index < count(); ++index) {
        if (page && pageOf(item(index)) == page)
            setCurrentRow(index);
    }
}

void SideBar::step(int direction) {
    int index = currentRow();
    do {
        index = (index + count() + direction) % count();
    } while (!pageOf(item(index)));
    setCurrentRow(index);
}

} // namespace panelplan
