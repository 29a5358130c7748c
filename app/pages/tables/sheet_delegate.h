#pragma once

#include <QStyledItemDelegate>

class QKeyEvent;

namespace panelplan {

class SheetModel;

/// Paints a sheet's cells and makes their editors, all of which are text fields.
class SheetDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    static constexpr int kPadding = 7;

    SheetDelegate(const SheetModel& model, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                        const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

signals:
    /// Enter or Tab, which the view handles, as a refused text keeps its editor open.
    void finishKeyPressed(const QKeyEvent& key);
    void picked();
    /// A command is about to run while this editor is open.
    void interrupted(QWidget* editor) const;

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    [[nodiscard]] QColor fillOf(const QStyleOptionViewItem& option, const QModelIndex& index) const;

    const SheetModel& m_model;
};

} // namespace panelplan
