#include "app/pages/tables/sheet_delegate.h"

#include "app/pages/tables/sheet_model.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/grid/command_watch.h"
#include "app/widgets/grid/id_list_edit.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/flat_style.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

namespace panelplan {
namespace {

class ChoiceEdit : public PickerEdit {
public:
    ChoiceEdit(Column column, QWidget* parent)
        : PickerEdit("choose", SheetDelegate::tr("Choose from the list"), parent), m_column(std::move(column)) {}

private:
    void fillPicker(QMenu& picker) override {
        if (m_column.entry == Column::Entry::Optional)
            picker.addAction(SheetDelegate::tr("(none)"), this, [this] { pick({}); });
        for (const Choice& choice : std::as_const(m_column.choices)) {
            if (!choice.offered)
                continue;
            const QString named = cellText(m_column, choice.id);
            QAction* action = picker.addAction(QString(named).replace("&", "&&"), this, [this, named] { pick(named); });
            if (named == text())
                picker.setActiveAction(action);
        }
    }

    Column m_column;
};

QList<Choice> blocksOtherThan(const QString& id, const QList<Block>& blocks) {
    QList<Choice> choices;
    for (const Block& block : blocks) {
        if (block.id != id)
            choices.append({block.id, block.id + "   " + block.name});
    }
    return choices;
}

PickerEdit* pickerFor(const SheetModel& model, const QModelIndex& index, QWidget* parent) {
    const Column& column = model.column(index.column());
    const Project& project = model.document().project();
    if (column.kind == Column::Kind::Choice)
        return new ChoiceEdit(column, parent);
    if (column.kind == Column::Kind::IdList) {
        const QList<Choice> choices =
            column.field == Field::After
                ? blocksOtherThan(index.siblingAtColumn(0).data(Qt::EditRole).toString(), project.blocks)
                : column.choices;
        return choices.isEmpty() ? nullptr : new IdListEdit([choices] { return QList<Choice>(choices); }, parent);
    }
    if (column.kind != Column::Kind::Time && column.kind != Column::Kind::Date)
        return nullptr;
    auto* edit = new MomentEdit(parent);
    edit->setCalendar(project.calendar);
    if (column.kind == Column::Kind::Date)
        edit->setDaysOnly();
    return edit;
}

/// A mark that does not rest on colour alone.
void paintCorner(QPainter& painter, const QRectF& cell, const QColor& colour) {
    const double side = cell.height() / 3;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({cell.topLeft(), cell.topLeft() + QPointF(side, 0), cell.topLeft() + QPointF(0, side)}));
}

} // namespace

SheetDelegate::SheetDelegate(const SheetModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

QColor SheetDelegate::fillOf(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
    const Column& column = m_model.column(index.column());
    QColor fill = option.palette.color(QPalette::Base);
    if (column.entry == Column::Entry::Computed)
        fill = blend(fill, option.palette.color(QPalette::Text), 0.03);
    if (const QVariant severity = index.data(SheetModel::SeverityRole); severity.isValid()) {
        fill = blend(fill, severityHue(static_cast<Finding::Severity>(severity.toInt())), 0.25);
    } else if (column.kind == Column::Kind::Efficiency) {
        // Shading shows at a glance who is qualified where, and who is fast.
        const double efficiency = std::clamp(index.data(SheetModel::NumberRole).toDouble(), 0.0, 1.5);
        fill = blend(fill, QColor(0x2a9d8f), 0.16 * efficiency * efficiency);
    }
    const bool isTinted =
        option.state.testFlag(QStyle::State_Selected) && !option.state.testFlag(QStyle::State_HasFocus);
    return isTinted ? blend(fill, accent, 0.18) : fill;
}

void SheetDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    painter->save();
    painter->fillRect(option.rect, fillOf(option, index));
    const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
    const bool isMatch = index.data(SheetModel::MatchRole).toBool();
    const bool isComputed = m_model.column(index.column()).entry == Column::Entry::Computed;

    QFont font = option.font;
    font.setBold(isMatch);
    font.setUnderline(isMatch);
    painter->setFont(font);
    painter->setPen(
        option.palette.color(isComputed && index.column() > 0 ? QPalette::PlaceholderText : QPalette::Text));
    const QRect room = option.rect.adjusted(kPadding, 0, -kPadding, 0);
    const QString text = index.data().toString().replace(u'\n', u' ');
    painter->drawText(room, index.data(Qt::TextAlignmentRole).toInt() | Qt::TextSingleLine,
                      painter->fontMetrics().elidedText(text, Qt::ElideRight, room.width()));

    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
    }
    if (const QVariant severity = index.data(SheetModel::SeverityRole); severity.isValid())
        paintCorner(*painter, option.rect, severityHue(static_cast<Finding::Severity>(severity.toInt())));
    painter->restore();
}

QWidget* SheetDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    PickerEdit* picker = pickerFor(m_model, index, parent);
    if (picker)
        connect(picker, &PickerEdit::picked, this, &SheetDelegate::picked);
    QLineEdit* editor = picker ? picker : new QLineEdit(parent);
    editor->setAlignment(Qt::Alignment(index.data(Qt::TextAlignmentRole).toInt()));
    editor->setAccessibleName(m_model.column(index.column()).heading());
    storeBeforeCommands(*editor, [this, editor] { emit interrupted(editor); });
    return editor;
}

void SheetDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& /*index*/) const {
    QRect rect = option.rect;
    if (qobject_cast<PickerEdit*>(editor)) {
        rect.setWidth(
            std::max(rect.width(), option.fontMetrics.horizontalAdvance("2027-03-22 07:30") + 2 * rect.height()));
        rect.moveRight(std::min(rect.right(), editor->parentWidget()->rect().right()));
    }
    editor->setGeometry(rect);
}

bool SheetDelegate::eventFilter(QObject* editor, QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        const auto& key = static_cast<const QKeyEvent&>(*event);
        if (QList<int>{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Tab, Qt::Key_Backtab}.contains(key.key())) {
            emit finishKeyPressed(key);
            return true;
        }
    }
    return QStyledItemDelegate::eventFilter(editor, event);
}

} // namespace panelplan
