#include "app/pages/tables/record_sheet.h"

namespace panelplan {
namespace {

class BlockSheet : public RecordSheet<Block> {
    Q_DECLARE_TR_FUNCTIONS(BlockSheet)

public:
    BlockSheet(const Project& source, const ExtraColumns::Asked& asked)
        : RecordSheet(source, {Section::Blocks, &Project::blocks, "B", kMaxBlocks}) {
        addKeyedColumns({.unit = tr("h"),
                         .help = tr("Hours of work at this station for a team of efficiency 1, as 2.5 or 2:30."),
                         .kind = Column::Kind::Hours,
                         .field = Field::Hours},
                        &Block::hours, Section::Stations, source.stations);
        addKeyedColumns({.unit = tr("pcs"),
                         .help = tr("The pieces of this part that the block needs."),
                         .kind = Column::Kind::Number,
                         .field = Field::Pieces},
                        &Block::parts, Section::Parts, source.parts);
        addMomentColumn(tr("Release"), tr("The block enters the line no earlier than this."), Field::Release,
                        &Block::release);
        addMomentColumn(tr("Due"), tr("The block is late if it is finished after this."), Field::Due, &Block::due);
        if (asked.fields.contains(Field::Priority) || anyRow([](const Block& block) { return block.priority != 1; }))
            addPriorityColumn();
        for (const QString& name : attributeColumns(source, asked).mid(0, 2LL * kMaxAttributes))
            addAttributeColumn(name);
        addLanesColumn(tr("The block takes only these lanes, as in A | B. If empty, any."));
        addOrderColumns();
        addPinColumns();
    }

private:
    void addMomentColumn(const QString& title, const QString& help, Field field,
                         std::optional<Moment> Block::* member) {
        addColumn(
            {.title = title,
             .unit = project().calendar ? tr("date or h") : tr("h"),
             .help = help,
             .kind = Column::Kind::Time,
             .field = field},
            [member](const Block& block) { return block.*member; },
            [member](Block& block, const CellValue& moment) { block.*member = moment; });
    }

    void addPriorityColumn() {
        addColumn(
            {.title = tr("Priority"),
             .help = tr("Multiplies the block's lateness: with 3, an hour late counts as three. If empty, 1."),
             .kind = Column::Kind::Number,
             .field = Field::Priority},
            [](const Block& block) { return block.priority == 1 ? CellValue() : CellValue(block.priority); },
            [](Block& block, const CellValue& priority) { block.priority = numberIn(priority).value_or(1); });
    }

    void addAttributeColumn(const QString& name) {
        addColumn(
            {.title = name,
             .help = tr("An attribute: a text or a number that rules can use. Right-click to rename or remove it."),
             .kind = Column::Kind::NumberOrText,
             .field = Field::Attribute,
             .key = name},
            [name](const Block& block) {
                return block.attributes.contains(name) ? CellValue(block.attributes[name]) : CellValue();
            },
            [name](Block& block, const CellValue& value) {
                if (value)
                    block.attributes.insert(name, *value);
                else
                    block.attributes.remove(name);
            });
    }

    void addOrderColumns() {
        addColumn(
            {.title = tr("After"),
             .help = tr("The IDs of blocks that must enter the line before this one, as in B101 | B102."),
             .kind = Column::Kind::IdList,
             .field = Field::After},
            [](const Block& block) { return textValue(idListText(block.after)); },
            [this](Block& block, const CellValue& text) { block.after = readIds(textIn(text)); });
        addColumn(
            {.title = tr("Position"),
             .unit = tr("pinned"),
             .help = tr("Keeps the block at this place in the order, counted from 1."),
             .kind = Column::Kind::Whole,
             .field = Field::Position},
            [](const Block& block) { return block.position ? CellValue(1.0 * *block.position) : CellValue(); },
            [](Block& block, const CellValue& position) {
                block.position = position ? std::optional(static_cast<int>(*numberIn(position))) : std::nullopt;
            });
    }

    void addPinColumns() {
        const auto isPinned = [](const Block& block) { return !block.teams.isEmpty(); };
        if (project().teams.isEmpty() && std::ranges::none_of(rows(), isPinned))
            return;
        addKeyedColumns(
            {.unit = tr("pinned team"),
             .help = tr("Only this team may work on the block at this station. If empty, any qualified team."),
             .kind = Column::Kind::Choice,
             .field = Field::PinnedTeam,
             .choices = choicesOf(project().teams)},
            &Block::teams, Section::Stations, project().stations, [this](Column& column) {
                for (int team = 0; team < column.choices.size(); ++team)
                    column.choices[team].offered = project().teams[team].efficiency.value(column.key) > 0;
            });
    }

    [[nodiscard]] QStringList readIds(const QString& text) const {
        if (m_ids.isEmpty()) {
            for (const Block& block : rows())
                m_ids.insert(block.id);
        }
        return readIdList(text, m_ids);
    }

    [[nodiscard]] Block copyOf(const Block& original, const Block& fresh) const override {
        Block copy = RecordSheet::copyOf(original, fresh);
        copy.position.reset();
        return copy;
    }

    mutable QSet<QString> m_ids; ///< Filled on first use.
};

} // namespace

SheetPtr blockSheet(const Project& project, const ExtraColumns::Asked& asked) {
    return std::make_unique<BlockSheet>(project, asked);
}

} // namespace panelplan
