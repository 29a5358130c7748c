#pragma once

#include "core/explain/figure_table.h"

#include <QTableView>

namespace panelplan {

/// Shows a `FigureTable`, read-only. Its columns share the width that their text leaves.
class FigureTableView : public QTableView {
    Q_OBJECT

public:
    explicit FigureTableView(const QString& name);

    /// Keeps the selection and the scroll position if the table is the same.
    void setTable(const FigureTable& table);
    [[nodiscard]] const FigureTable& table() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;
    void fitCells();

    Model* m_model;
};

} // namespace panelplan
