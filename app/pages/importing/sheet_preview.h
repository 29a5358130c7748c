#pragma once

#include "core/importing/table_import.h"

#include <QTableView>

namespace panelplan {

class SheetPreviewModel;

/// A sheet's records under headers that say what each column is taken for, and how surely. A header's menu
/// changes that.
class SheetPreview : public QTableView {
    Q_OBJECT

public:
    explicit SheetPreview(QWidget* parent = nullptr);

    void showSheet(const ImportResult& result, int sheet);
    void showPlace(const ImportNote& note);

signals:
    void useChosen(int column, const panelplan::ColumnUse& use);
    void idExtended(int column);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void offerUses(int section);

    SheetPreviewModel* m_model;
    Project m_into; ///< Has the stations and part types that a column can be pointed at.
};

} // namespace panelplan
