#pragma once

#include "app/widgets/grid/column.h"
#include "app/widgets/grid/picker_edit.h"

namespace panelplan {

/// Several ids in one field: they are typed, or ticked in a list.
class IdListEdit : public PickerEdit {
    Q_OBJECT

public:
    /// `choices` is asked each time that the list drops down.
    explicit IdListEdit(std::function<QList<Choice>()> choices, QWidget* parent = nullptr);

signals:
    /// The text has changed while the list is still open.
    void ticked();

private:
    void fillPicker(QMenu& picker) override;

    std::function<QList<Choice>()> m_choices;
};

} // namespace panelplan
