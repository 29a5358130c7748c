#include "app/widgets/grid/figure_table_view.h"

#include "app/widgets/style/flat_style.h"
#include "app/widgets/style/theme.h"

#include <QApplication>
#include <QHeaderView>

namespace panelplan {
namespace {

/// In average characters. Longer text wraps.
constexpr int kWidestColumn = 44;
/// Longer tables hold short cells, and measuring each row would be slow.
constexpr int kMostWrappedRows = 200;
constexpr int kFigurePadding = 10;

} // namespace

class FigureTableView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const FigureTable& table() const { return m_table; }
    void setTable(const FigureTable& table) {
        beginResetModel();
        m_table = table;
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.headers.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const FigureTable::Cell& cell = m_table.rows[index.row()][index.column()];
        if (role == Qt::FontRole && cell.standsOut) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        if (role == Qt::BackgroundRole && cell.standsOut)
            return QBrush(accentTint(QApplication::palette()));
        return common(cell.text, index.column(), role);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal ? common(m_table.headers.value(section), section, role) : QVariant();
    }

private:
    [[nodiscard]] QVariant common(const QString& text, int column, int role) const {
        switch (role) {
        case Qt::DisplayRole:
            return text;
        case Qt::ToolTipRole:
            return plainTooltip(text);
        case Qt::TextAlignmentRole:
            return (Qt::AlignVCenter | (column < m_table.textColumns ? Qt::AlignLeft : Qt::AlignRight)).toInt();
        default:
            return {};
        }
    }

    FigureTable m_table;
};

FigureTableView::FigureTableView(const QString& name) : m_model(new Model(this)) {
    setObjectName(name);
    setModel(m_model);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + kFigurePadding);
    verticalHeader()->setDefaultSectionSize(verticalHeader()->minimumSectionSize());
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    horizontalHeader()->setResizeContentsPrecision(kMostWrappedRows);
}

void FigureTableView::setTable(const FigureTable& table) {
    if (table == m_model->table())
        return;
    setAccessibleName(table.title);
    m_model->setTable(table);
    fitCells();
}

const FigureTable& FigureTableView::table() const {
    return m_model->table();
}

void FigureTableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitCells();
}

void FigureTableView::fitCells() {
    const int columns = static_cast<int>(table().headers.size());
    QList<int> widths;
    int spare = viewport()->width();
    for (int column = 0; column < columns; ++column) {
        const int wanted = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        widths.append(std::min(wanted + kFigurePadding, kWidestColumn * fontMetrics().averageCharWidth()));
        spare -= widths.last();
    }
    for (int column = 0; column < columns; ++column) {
        const int extra = std::max(0, spare) / (columns - column);
        setColumnWidth(column, widths[column] + extra);
        spare -= extra;
    }
    if (table().rows.size() <= kMostWrappedRows)
        resizeRowsToContents();
}

} // namespace panelplan
