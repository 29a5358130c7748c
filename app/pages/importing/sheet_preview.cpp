#include "app/pages/importing/sheet_preview.h"

#include "app/widgets/style/flat_style.h"
#include "app/widgets/style/theme.h"
#include "core/importing/import_notes.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>

namespace panelplan {
namespace {

constexpr int kUseRole = Qt::UserRole;
constexpr int kUseColourRole = Qt::UserRole + 1;

QString workText(DurationUnit unit) {
    return std::array{SheetPreview::tr("Work in hours"), SheetPreview::tr("Work in minutes"),
                      SheetPreview::tr("Work in seconds")}[static_cast<size_t>(unit)];
}

/// Each section shows the sheet's own header over a drop-down button with the column's use.
class UseHeader : public QHeaderView {
public:
    explicit UseHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) { setSectionsClickable(true); }

protected:
    [[nodiscard]] QSize sectionSizeFromContents(int section) const override {
        const auto widthOf = [&](int role) {
            return fontMetrics().horizontalAdvance(dataOf(section, role).toString());
        };
        return {std::max(widthOf(Qt::DisplayRole) + 20, widthOf(kUseRole) + 44), 2 * fontMetrics().height() + 24};
    }

    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        painter->save();
        painter->fillRect(rect, palette().window());
        painter->setPen(palette().color(QPalette::Midlight));
        painter->drawLine(rect.topRight(), rect.bottomRight());
        painter->drawLine(rect.bottomLeft(), rect.bottomRight());
        const int line = fontMetrics().height() + 6;
        const QRect button(rect.left() + 4, rect.bottom() - line - 4, rect.width() - 9, line);
        const QColor ink = palette().color(QPalette::Text);
        const auto fill = dataOf(section, kUseColourRole).value<QColor>();
        const auto draw = [&](const QRect& room, int role) {
            const QString text =
                fontMetrics().elidedText(dataOf(section, role).toString(), Qt::ElideRight, room.width());
            painter->drawText(room, Qt::AlignLeft | Qt::AlignVCenter, text);
        };
        if (fill.isValid())
            paintPanel(*painter, button, fill, blend(fill, ink, 0.2));
        painter->setPen(ink);
        draw(QRect(rect.left() + 8, rect.top() + 2, rect.width() - 12, line), Qt::DisplayRole);
        if (fill.isValid()) {
            draw(button.adjusted(6, 0, -18, 0), kUseRole);
            const QPointF tip(button.right() - 10, button.center().y() + 3);
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(QPen(ink, 1.3));
            painter->drawPolyline(QPolygonF({tip + QPointF(-3.5, -3.5), tip, tip + QPointF(3.5, -3.5)}));
        }
        painter->restore();
    }

private:
    [[nodiscard]] QVariant dataOf(int section, int role) const {
        return model()->headerData(section, Qt::Horizontal, role);
    }
};

} // namespace

class SheetPreviewModel : public QAbstractTableModel {
public:
    explicit SheetPreviewModel(QWidget* view) : QAbstractTableModel(view), m_view(view) {}

    void show(const ImportResult& result, int sheet) {
        beginResetModel();
        m_layout = result.sheets.value(sheet);
        m_errors.clear();
        m_doubts.clear();
        for (const ImportNote& note : result.notes) {
            if (note.sheet == sheet && note.level == ImportNote::Level::Error)
                m_errors[{note.row, note.column}] = note.text;
            if (note.sheet == sheet && note.row == 0 && note.level != ImportNote::Level::Info)
                m_doubts.insert(note.column, note.text);
        }
        endResetModel();
    }

    [[nodiscard]] const SheetLayout& layout() const { return m_layout; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_layout.rows.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_layout.columns.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const SheetRow& row = m_layout.rows[index.row()];
        const TableColumn& column = m_layout.columns[index.column()];
        const auto error = m_errors.find({row.number, column.index});
        if (role == Qt::DisplayRole)
            return excerpt(row.at(column.index).text);
        if (role == Qt::ForegroundRole && column.use.role == ColumnRole::Skip)
            return m_view->palette().color(QPalette::PlaceholderText);
        if (role == Qt::BackgroundRole && error != m_errors.end())
            return errorTint();
        if (role == Qt::ToolTipRole && error != m_errors.end())
            return plainTooltip(error->second);
        return {};
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical)
            return role == Qt::DisplayRole ? QVariant(m_layout.rows.value(section).number) : QVariant();
        const TableColumn column = m_layout.columns.value(section);
        const QString header = column.header.isEmpty() ? columnLetters(column.index) : excerpt(column.header);
        if (role == Qt::DisplayRole)
            return header;
        if (m_layout.kind == TableKind::None)
            return {};
        if (role == kUseRole)
            return useText(column);
        if (role == Qt::AccessibleTextRole)
            return QString(header + ": " + useText(column));
        if (role == kUseColourRole && m_errors.contains({0, column.index}))
            return errorTint();
        if (role == Qt::ToolTipRole)
            return plainTooltip(
                (QStringList{column.header} + column.reasons + m_doubts.values(column.index)).join(u'\n'));
        if (role == kUseColourRole && column.unsure)
            return blend(m_view->palette().color(QPalette::Base), QColor(0xf0a800), 0.4);
        if (role == kUseColourRole)
            return column.use.role == ColumnRole::Skip ? m_view->palette().color(QPalette::Window)
                                                       : accentTint(m_view->palette());
        return {};
    }

private:
    /// A question mark says without colour that the column is in doubt.
    [[nodiscard]] QString useText(const TableColumn& column) const {
        const ColumnUse& use = column.use;
        QString text = use.role == ColumnRole::Hours ? workText(column.unit) : roleName(use.role);
        if (column.unitColumn >= 0)
            text = SheetPreview::tr("Work in the row's unit");
        if (use.role == ColumnRole::Id && m_layout.idColumns.size() > 1)
            text = SheetPreview::tr("Id, part %1").arg(m_layout.idColumns.indexOf(column.index) + 1);
        else if (!use.target.isEmpty() && use.target != column.subject && use.target != column.header.simplified() &&
                 use.role != ColumnRole::Attribute)
            text += ": " + excerpt(use.target);
        return column.unsure ? QString(text + " ?") : text;
    }

    [[nodiscard]] QColor errorTint() const {
        return blend(m_view->palette().color(QPalette::Base), QColor(0xe0483e), 0.3);
    }

    QWidget* m_view;
    SheetLayout m_layout;
    std::map<std::pair<int, int>, QString> m_errors; ///< By the sheet's row (0 for the header) and column.
    QMultiHash<int, QString> m_doubts;               ///< By column.
};

SheetPreview::SheetPreview(QWidget* parent) : QTableView(parent), m_model(new SheetPreviewModel(this)) {
    setHorizontalHeader(new UseHeader(this));
    setModel(m_model);
    setAccessibleName(tr("Preview of the table"));
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setWordWrap(false);
    horizontalHeader()->setResizeContentsPrecision(30);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, &SheetPreview::offerUses);
}

void SheetPreview::showSheet(const ImportResult& result, int sheet) {
    const int column = currentIndex().column();
    const int scrolled = horizontalOffset();
    const bool same = result.sheets.value(sheet).place == m_model->layout().place;
    m_into = result.project;
    m_model->show(result, sheet);
    resizeColumnsToContents();
    updateGeometries();
    if (same)
        setCurrentIndex(m_model->index(0, column));
    horizontalScrollBar()->setValue(same ? scrolled : 0);
}

void SheetPreview::showPlace(const ImportNote& note) {
    const SheetLayout& layout = m_model->layout();
    const auto row =
        std::ranges::find_if(layout.rows, [&note](const SheetRow& each) { return each.number >= note.row; });
    const auto column =
        std::ranges::find_if(layout.columns, [&note](const TableColumn& each) { return each.index >= note.column; });
    setCurrentIndex(
        m_model->index(static_cast<int>(row - layout.rows.begin()), static_cast<int>(column - layout.columns.begin())));
    scrollTo(currentIndex());
}

void SheetPreview::keyPressEvent(QKeyEvent* event) {
    const bool dropsDown = event->key() == Qt::Key_Down && event->modifiers() == Qt::AltModifier;
    if (dropsDown || event->key() == Qt::Key_Space || event->key() == Qt::Key_F4)
        offerUses(currentIndex().column());
    else
        QTableView::keyPressEvent(event);
}

void SheetPreview::contextMenuEvent(QContextMenuEvent* /*event*/) {
    offerUses(currentIndex().column());
}

void SheetPreview::offerUses(int section) {
    const SheetLayout& layout = m_model->layout();
    if (section < 0 || layout.kind == TableKind::None)
        return;
    const TableColumn column = layout.columns[section];
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [this, &column](QMenu* parent, QString text, const ColumnUse& use) {
        QAction* action = parent->addAction(text.replace(u'&', "&&"));
        action->setCheckable(true);
        action->setChecked(use.role == column.use.role && (use.target.isEmpty() || use.target == column.use.target) &&
                           use.unit.value_or(column.unit) == column.unit);
        connect(action, &QAction::triggered, this, [this, index = column.index, use] { emit useChosen(index, use); });
    };
    for (const ColumnRole role : rolesOf(layout.kind)) {
        if (role == ColumnRole::Hours) {
            for (const DurationUnit unit : {DurationUnit::Hours, DurationUnit::Minutes, DurationUnit::Seconds})
                offer(menu, workText(unit), {role, column.use.role == role ? column.use.target : QString(), unit});
        } else if (layout.kind != TableKind::Blocks || (role != ColumnRole::Station && role != ColumnRole::Step)) {
            offer(menu, roleName(role), {role});
        }
        if (role == ColumnRole::Id && column.use.role != role && !layout.idColumns.isEmpty())
            menu->addAction(tr("Add to the id"), this, [this, index = column.index] { emit idExtended(index); });
    }
    const auto offerTargets = [&](const QString& title, ColumnRole role, const auto& records) {
        if (records.isEmpty() || !rolesOf(layout.kind).contains(role))
            return;
        QMenu* targets = menu->addMenu(title);
        for (const auto& record : records)
            offer(targets, excerpt(labelOf(record)), {role, record.id, column.use.unit});
    };
    menu->addSeparator();
    if (layout.kind == TableKind::Blocks) {
        QMenu* routing = menu->addMenu(tr("With a row for each operation"));
        for (const ColumnRole role : {ColumnRole::Station, ColumnRole::Step})
            offer(routing, roleName(role), {role});
    }
    offerTargets(tr("Hours at the station"), ColumnRole::Hours, m_into.stations);
    offerTargets(tr("Efficiency at the station"), ColumnRole::Efficiency, m_into.stations);
    offerTargets(tr("Pieces of the part"), ColumnRole::Pieces, m_into.parts);
    menu->popup(viewport()->mapToGlobal(QPoint(std::max(0, columnViewportPosition(section)), 0)));
}

} // namespace panelplan
