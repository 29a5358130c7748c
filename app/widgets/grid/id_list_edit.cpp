#include "app/widgets/grid/id_list_edit.h"

#include "app/widgets/grid/cell_text.h"

#include <QListWidget>
#include <QMenu>

namespace panelplan {

IdListEdit::IdListEdit(std::function<QList<Choice>()> choices, QWidget* parent)
    : PickerEdit("choose", tr("Choose from the list"), parent), m_choices(std::move(choices)) {}

void IdListEdit::fillPicker(QMenu& picker) {
    const QList<Choice> choices = m_choices();
    QSet<QString> known;
    for (const Choice& choice : choices)
        known.insert(choice.id);
    const QStringList listed = readIdList(text(), known);
    auto* list = new QListWidget;
    list->setUniformItemSizes(true);
    list->setFrameShape(QFrame::NoFrame);
    for (const Choice& choice : choices) {
        auto* item = new QListWidgetItem(choice.label, list);
        item->setData(Qt::UserRole, choice.id);
        item->setCheckState(listed.contains(choice.id) ? Qt::Checked : Qt::Unchecked);
    }
    constexpr int kRowsInSight = 10;
    list->setFixedHeight(std::min(list->count(), kRowsInSight) * list->sizeHintForRow(0) + 4);
    connect(list, &QListWidget::itemChanged, this, [this, known](const QListWidgetItem* item) {
        QStringList ids = readIdList(text(), known);
        ids.removeAll(item->data(Qt::UserRole).toString());
        if (item->checkState() == Qt::Checked)
            ids.append(item->data(Qt::UserRole).toString());
        setText(idListText(ids));
        emit ticked();
    });
    embed(picker, list);
    picker.addAction(tr("Done"), this, [this] { pick(text()); });
}

} // namespace panelplan
