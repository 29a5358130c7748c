#include "app/pages/replan/news_form.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/grid/moment_edit.h"
#include "core/base/error.h"
#include "core/project/edits.h"
#include "core/replan/news.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QTableWidget>

namespace panelplan {
namespace {

/// A named row for each amount, which is typed in the last column.
class AmountTable : public QTableWidget {
public:
    explicit AmountTable(const QStringList& headings) : QTableWidget(0, static_cast<int>(headings.size())) {
        setHorizontalHeaderLabels(headings);
        horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
        horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        horizontalHeader()->setHighlightSections(false);
        verticalHeader()->hide();
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
        setEditTriggers(AllEditTriggers);
        setTabKeyNavigation(false);
    }

    void addAmount(const QStringList& texts, Column::Kind kind) {
        constexpr int kRowsInSight = 8;
        const int row = rowCount();
        insertRow(row);
        for (int column = 0; column < columnCount(); ++column) {
            setItem(row, column, new QTableWidgetItem(texts.value(column)));
            if (column < texts.size())
                item(row, column)->setFlags(Qt::ItemIsEnabled);
        }
        m_kinds << kind;
        setFixedHeight(horizontalHeader()->sizeHint().height() + 2 * frameWidth() +
                       std::min(row + 1, kRowsInSight) * verticalHeader()->defaultSectionSize());
    }

    void setAmount(int row, double amount) {
        item(row, columnCount() - 1)->setText(amount > 0 ? cellText({}, amount) : "");
    }

    /// Nothing for an empty cell. Throws `Error` naming the row.
    [[nodiscard]] std::optional<double> amount(int row) const {
        try {
            const CellValue value = readCell({.kind = m_kinds[row]}, item(row, columnCount() - 1)->text(), false);
            if (value && std::get<double>(*value) < 0)
                throw Error(QCoreApplication::translate("AmountTable", "This cannot be negative."));
            return value ? std::optional(std::get<double>(*value)) : std::nullopt;
        } catch (const Error& error) {
            throw Error(QStringLiteral("%1: %2").arg(item(row, 0)->text(), error.message()));
        }
    }

private:
    QList<Column::Kind> m_kinds;
};

class RushBlockForm : public NewsForm {
    Q_DECLARE_TR_FUNCTIONS(RushBlockForm)

public:
    RushBlockForm(PlanDocument& document, const Outlook& outlook, QWidget* parent)
        : NewsForm(document, outlook, tr("Rush block"), tr("Start from a similar block and correct its hours."),
                   parent) {
        const Project& project = line().project;
        const QStringList ids = idsOf(project, Section::Blocks);
        m_id = addField("id", tr("&ID"), new QLineEdit(freshIds(tr("Rush 0"), {ids.begin(), ids.end()}, 1).first()));
        m_id->selectAll();
        m_model = addField("like", tr("&Like"), new QComboBox);
        m_model->addItems(ids);
        m_amounts = addField("amounts", tr("&Needs"), new AmountTable({tr("Station or part"), tr("Amount")}));
        for (const Station& station : project.stations)
            m_amounts->addAmount({tr("%1 (h)").arg(labelOf(station))}, Column::Kind::Hours);
        for (const Part& part : project.parts)
            m_amounts->addAmount({tr("%1 (pcs)").arg(labelOf(part))}, Column::Kind::Number);
        m_ready = addMomentField("ready", tr("&Ready from"), shownNow(line()));
        m_due = addMomentField("due", tr("&Due"), {});
        m_entry = addField("entry", tr("&Enters the line"), new QComboBox);
        m_entry->addItems({tr("next"), tr("in time, by planning for the least lateness"), tr("wherever it fits best")});
        connect(m_model, &QComboBox::currentIndexChanged, this, &RushBlockForm::copyAmounts);
        copyAmounts(0);
    }

private:
    enum Entry { Next, InTime, Anywhere };

    void copyAmounts(int model) {
        const Project& project = line().project;
        const Block block = project.blocks.value(model);
        int row = 0;
        for (const Station& station : project.stations)
            m_amounts->setAmount(row++, block.hours.value(station.id));
        for (const Part& part : project.parts)
            m_amounts->setAmount(row++, block.parts.value(part.id));
    }

    /// A day alone means its end, as in the table of blocks.
    [[nodiscard]] std::optional<Moment> typedDue() const {
        const std::optional<Moment> moment = typedMoment(m_due->text(), line());
        const CellValue inTable =
            readCell({.kind = Column::Kind::Time, .field = Field::Due}, m_due->text(), line().calendar.has_value());
        return inTable && std::holds_alternative<QString>(*inTable) ? inTable : moment;
    }

    [[nodiscard]] Block typedBlock() const {
        const Project& project = line().project;
        Block block{.id = m_id->text().trimmed(), .release = typedMoment(m_ready->text(), line()), .due = typedDue()};
        if (block.id.isEmpty() || indexOfId(project.blocks, block.id) >= 0)
            throw Error(tr("The block needs an ID that no other block has."));
        // The rules hold for it as for its model, except that it is no part of the model's pair.
        const Block model = project.blocks.value(m_model->currentIndex());
        block.lanes = model.lanes;
        block.attributes = model.attributes;
        for (const Rule& rule : project.rules) {
            if (rule.kind == Rule::Kind::Together)
                block.attributes.remove(rule.attribute);
        }
        int row = 0;
        for (const Station& station : project.stations) {
            if (const std::optional<double> hours = m_amounts->amount(row++))
                block.hours.insert(station.id, *hours);
        }
        for (const Part& part : project.parts) {
            if (const std::optional<double> pieces = m_amounts->amount(row++))
                block.parts.insert(part.id, *pieces);
        }
        return block;
    }

    void record(Workspace& edited) const override {
        const Block block = typedBlock();
        if (m_entry->currentIndex() == InTime) {
            if (!block.due)
                throw Error(tr("Enter the date by which it is due."));
            if (edited.settings.objective == Objective::Makespan)
                edited.settings.objective = Objective::Tardiness;
        }
        if (m_entry->currentIndex() == Next)
            addNextBlock(edited, block);
        else
            edited.project.blocks << block;
        std::ignore = compile(edited.project);
    }

    QLineEdit* m_id = nullptr;
    QComboBox* m_model = nullptr;
    AmountTable* m_amounts = nullptr;
    MomentEdit* m_ready = nullptr;
    MomentEdit* m_due = nullptr;
    QComboBox* m_entry = nullptr;
};

class StockCountForm : public NewsForm {
    Q_DECLARE_TR_FUNCTIONS(StockCountForm)

public:
    StockCountForm(PlanDocument& document, const Outlook& outlook, QWidget* parent)
        : NewsForm(document, outlook, tr("Count stocks"),
                   tr("What lies in the buffers now, without the parts of a block that stands at the station. "
                      "Leave empty what you did not count."),
                   parent),
          m_amounts(new AmountTable({tr("Part"), tr("Expected"), tr("Counted")})) {
        m_amounts->setObjectName("amounts");
        form().addRow(m_amounts);
        const Plan& plan = *outlook.plan;
        for (int part = 0; part < plan.problem.partCount(); ++part) {
            const QString expected = QLocale().toString(std::floor(stockAtNow(plan, part) + kRoundingSlack), 'f', 0);
            m_amounts->addAmount({labelOf(plan.project.parts[part]), expected}, Column::Kind::Number);
        }
        m_amounts->setFocus();
        m_amounts->setCurrentCell(0, 2);
    }

private:
    void record(Workspace& edited) const override {
        for (int row = 0; row < m_amounts->rowCount(); ++row) {
            if (const std::optional<double> pieces = m_amounts->amount(row))
                countStock(edited.progress, edited.project.parts[row].id, *pieces);
        }
    }

    AmountTable* m_amounts;
};

} // namespace

void askRushBlock(PlanDocument& document, const Outlook& outlook, QWidget* parent) {
    RushBlockForm(document, outlook, parent).exec();
}

void askStockCounts(PlanDocument& document, const Outlook& outlook, QWidget* parent) {
    StockCountForm(document, outlook, parent).exec();
}

} // namespace panelplan
