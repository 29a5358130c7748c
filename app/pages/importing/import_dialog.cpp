#include "app/pages/importing/import_dialog.h"

#include "app/pages/importing/quantities_dialog.h"
#include "app/pages/importing/sheet_preview.h"
#include "app/pages/importing/waiting.h"
#include "app/shell/dialogs.h"
#include "app/shell/guide_topic.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/base/text_decoding.h"
#include "core/importing/import_notes.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QRadioButton>
#include <QScreen>
#include <QSpinBox>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace panelplan {
namespace {

using Level = ImportNote::Level;
using Remedy = ImportNote::Remedy;

constexpr QStringView kSeparators = u",;\t|";

/// Adds the field behind its caption, in a box of their own so that both can be hidden at once.
template <class Field>
Field* addField(QBoxLayout* row, const QString& caption, const char* name) {
    auto* box = new QWidget;
    auto* layout = new QHBoxLayout(box);
    auto* label = new QLabel(caption);
    auto* field = new Field;
    field->setObjectName(name);
    label->setBuddy(field);
    layout->setContentsMargins(0, 0, kPageSpacing, 0);
    layout->addWidget(label);
    layout->addWidget(field);
    row->addWidget(box);
    return field;
}

QListWidget* createList(const char* name) {
    auto* list = new QListWidget;
    list->setObjectName(name);
    list->setWordWrap(true);
    list->setFrameShape(QFrame::NoFrame);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setSpacing(2);
    list->setIconSize({16, 16});
    return list;
}

QString adviceFor(const ImportNote& note) {
    if (note.level == Level::Info)
        return {};
    switch (note.remedy) {
    case Remedy::Encoding:
        return ImportDialog::tr("Choose the encoding above.");
    case Remedy::Separator:
        return ImportDialog::tr("Choose the separator above.");
    case Remedy::DecimalMark:
        return ImportDialog::tr("Choose the decimal mark above.");
    case Remedy::DateOrder:
        return ImportDialog::tr("Choose the order of dates above.");
    case Remedy::Sheet:
        return ImportDialog::tr("Open a sheet's tab to say what it holds.");
    case Remedy::HeaderRow:
        return ImportDialog::tr("Or set the header row above.");
    case Remedy::Column:
        return ImportDialog::tr("Click a column's header to say what it holds.");
    case Remedy::PartsTable:
        return ImportDialog::tr("Add it with “Add file”, or skip these columns.");
    case Remedy::Ids:
        return ImportDialog::tr("If another column tells the rows apart, click its header and add it to the id.");
    case Remedy::Unit:
        return ImportDialog::tr("Choose the unit above.");
    case Remedy::Rows:
        return ImportDialog::tr("Say above whether the rows are stations.");
    case Remedy::Quantities:
        return ImportDialog::tr("Change this under “Hours from quantities”.");
    case Remedy::Start:
    case Remedy::None:
        break;
    }
    return {};
}

} // namespace

QString askTableFile(QWidget* parent) {
    return askFileToOpen(parent, ImportDialog::tr("Import tables"),
                         ImportDialog::tr("Workbooks and CSV files") + " (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt);;" +
                             ImportDialog::tr("All files") + " (*)");
}

ImportDialog::ImportDialog(ImportSession& session, QWidget* parent)
    : QDialog(parent), m_session(session), m_tabs(new QTabBar), m_preview(new SheetPreview) {
    setWindowTitle(tr("Import tables"));
    setGuideTopic(this, "my-spreadsheet.md");
    setAcceptDrops(true);
    m_tabs->setObjectName("importSheets");
    m_tabs->setExpanding(false);
    m_preview->setObjectName("importPreview");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin);
    layout->setSpacing(8);
    layout->addLayout(createTargetRow());
    layout->addWidget(m_tabs);
    layout->addLayout(createSheetRow());
    auto* lower = new QWidget;
    auto* lowerLayout = new QVBoxLayout(lower);
    lowerLayout->setContentsMargins(0, 4, 0, 0);
    lowerLayout->addLayout(createConventionRow());
    lowerLayout->addWidget(createLists());
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_preview);
    splitter->addWidget(lower);
    splitter->setSizes({560, 440});
    layout->addWidget(splitter, 1);
    layout->addLayout(createButtonRow());

    connect(m_tabs, &QTabBar::currentChanged, this, &ImportDialog::showSheet);
    connect(m_preview, &SheetPreview::useChosen, this,
            [this](int column, const ColumnUse& use) { change([&] { m_session.chooseUse(sheet(), column, use); }); });
    connect(m_preview, &SheetPreview::idExtended, this,
            [this](int column) { change([&] { m_session.extendId(sheet(), column); }); });
    resize(QSize(1120, 760).boundedTo(screen()->availableSize() - QSize(40, 60)));
    showResult();
    const QList<SheetLayout>& sheets = m_session.result().sheets;
    const auto first = std::ranges::min_element(sheets, {}, &SheetLayout::kind);
    m_tabs->setCurrentIndex(static_cast<int>(first - sheets.begin()));
    m_import->setFocus();
}

QLayout* ImportDialog::createTargetRow() {
    auto* create = new QRadioButton(tr("Make a &new project"));
    create->setObjectName("importNew");
    m_update = new QRadioButton(tr("&Update the open project"));
    m_update->setObjectName("importUpdate");
    m_update->setEnabled(m_session.canUpdate());
    (m_session.updates() ? m_update : create)->setChecked(true);
    m_removeMissing = new QCheckBox(tr("&Remove blocks that are not in the table"));
    m_removeMissing->setObjectName("importRemoveMissing");
    connect(m_update, &QRadioButton::toggled, this, [this](bool on) { change([&] { m_session.setUpdates(on); }); });
    connect(m_removeMissing, &QCheckBox::toggled, this,
            [this](bool on) { change([&] { m_session.request().removeMissing = on; }); });

    auto* row = new QHBoxLayout;
    row->setSpacing(kPageMargin);
    row->addWidget(create);
    row->addWidget(m_update);
    row->addWidget(m_removeMissing);
    row->addStretch();
    return row;
}

QLayout* ImportDialog::createSheetRow() {
    auto* row = new QHBoxLayout;
    m_kind = addField<QComboBox>(row, tr("This sheet &holds"), "importKind");
    m_kind->addItems({tr("Blocks"), tr("Teams"), tr("Parts"), tr("Nothing to import")});
    m_headerRow = addField<QSpinBox>(row, tr("Header r&ow"), "importHeaderRow");
    m_headerRow->setRange(1, 9999);
    m_headerRow->setKeyboardTracking(false);
    m_turned = new QCheckBox(tr("Ro&ws are stations"));
    m_turned->setObjectName("importTurned");
    row->addWidget(m_turned);
    row->addSpacing(kPageSpacing);
    m_encoding = addField<QComboBox>(row, tr("&Encoding"), "importEncoding");
    m_encoding->addItems(commonEncodings());
    m_separator = addField<QComboBox>(row, tr("&Separator"), "importSeparator");
    m_separator->addItems({tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Bar")});
    row->addStretch();

    const auto changeFormat = [this](const std::function<void(TextFormat&)>& edit) {
        const int source = m_session.result().sheets[sheet()].source;
        TextFormat format = m_session.format(source);
        edit(format);
        change([&] { m_session.setFormat(source, format); });
    };
    connect(m_kind, &QComboBox::activated, this,
            [this](int kind) { change([&] { m_session.setKind(sheet(), static_cast<TableKind>(kind)); }); });
    connect(m_headerRow, &QSpinBox::valueChanged, this,
            [this](int number) { change([&] { m_session.request().choices[sheet()].headerRow = number; }); });
    connect(m_turned, &QCheckBox::clicked, this,
            [this](bool on) { change([&] { m_session.setTurned(sheet(), on); }); });
    connect(m_encoding, &QComboBox::textActivated, this, [changeFormat](const QString& name) {
        changeFormat([&name](TextFormat& format) { format.encoding = name; });
    });
    connect(m_separator, &QComboBox::activated, this, [changeFormat](int index) {
        changeFormat([index](TextFormat& format) { format.separator = kSeparators[index]; });
    });
    return row;
}

QLayout* ImportDialog::createConventionRow() {
    auto* row = new QHBoxLayout;
    auto* unit = addField<QComboBox>(row, tr("Uni&t"), "importUnit");
    unit->addItems({tr("Automatic"), tr("Hours"), tr("Minutes"), tr("Seconds")});
    unit->setToolTip(tr("The unit of durations whose header and cells name none."));
    auto* decimal = addField<QComboBox>(row, tr("Decimal &mark"), "importDecimal");
    decimal->addItems({tr("Automatic"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")});
    auto* dates = addField<QComboBox>(row, tr("&Dates"), "importDates");
    dates->addItems({tr("Automatic"), tr("Day, month, year"), tr("Month, day, year"), tr("Year, month, day")});
    m_start = addField<QDateEdit>(row, tr("&Calendar starts"), "importStart");
    m_start->setCalendarPopup(true);
    m_start->setDisplayFormat("yyyy-MM-dd");
    m_start->setKeyboardTracking(false);
    row->addStretch();
    connect(unit, &QComboBox::activated, this, [this](int index) {
        change([&] {
            m_session.request().unit = index == 0 ? std::nullopt : std::optional(static_cast<DurationUnit>(index - 1));
        });
    });
    connect(decimal, &QComboBox::activated, this, [this](int index) {
        change([&] { m_session.request().conventions.decimalMark = static_cast<DecimalMark>(index); });
    });
    connect(dates, &QComboBox::activated, this, [this](int index) {
        change([&] { m_session.request().conventions.dateOrder = static_cast<DateOrder>(index); });
    });
    connect(m_start, &QDateEdit::dateChanged, this,
            [this](QDate date) { change([&] { m_session.request().start = date; }); });
    return row;
}

QWidget* ImportDialog::createLists() {
    m_notes = createList("importNotes");
    m_changes = createList("importChanges");
    m_lists = new QTabWidget;
    m_lists->addTab(m_notes, tr("What was found"));
    m_lists->addTab(m_changes, tr("What will change"));
    connect(m_notes, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        const ImportNote note = item ? m_session.result().notes.value(item->data(Qt::UserRole).toInt()) : ImportNote();
        if (note.sheet >= 0) {
            m_tabs->setCurrentIndex(note.sheet);
            m_preview->showPlace(note);
        }
    });
    return m_lists;
}

QLayout* ImportDialog::createButtonRow() {
    auto* add = new QPushButton(themedIcon("add"), tr("&Add file…"));
    add->setObjectName("importAddFile");
    add->setAutoDefault(false);
    auto* again = new QPushButton(tr("Read a&gain"));
    again->setObjectName("importAgain");
    again->setToolTip(tr("Read the files again after you have corrected and saved them."));
    again->setAutoDefault(false);
    m_quantities = new QPushButton(tr("Hours from &quantities…"));
    m_quantities->setObjectName("importQuantities");
    m_quantities->setAutoDefault(false);
    m_outline = headingLabel();
    m_outline->setObjectName("importOutline");
    m_outline->setWordWrap(false);
    m_summary = plainLabel();
    m_summary->setObjectName("importSummary");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("importAccept");
    m_import->setDefault(true);
    makePrimary(m_import);
    connect(add, &QPushButton::clicked, this, [this] {
        if (const QString path = askTableFile(this); !path.isEmpty())
            addFiles({path});
    });
    connect(again, &QPushButton::clicked, this, [this] { addFiles(m_session.paths()); });
    connect(m_quantities, &QPushButton::clicked, this, &ImportDialog::askForQuantities);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* row = new QHBoxLayout;
    row->addWidget(add);
    row->addWidget(again);
    row->addWidget(m_quantities);
    row->addStretch();
    row->addWidget(buttons);
    auto* outcome = new QHBoxLayout;
    outcome->addWidget(m_outline);
    outcome->addSpacing(kPageSpacing);
    outcome->addWidget(m_summary, 1);
    auto* rows = new QVBoxLayout;
    rows->addLayout(outcome);
    rows->addLayout(row);
    return rows;
}

void ImportDialog::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void ImportDialog::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    addFiles(localFiles(*event->mimeData()));
}

void ImportDialog::change(const std::function<void()>& step) {
    QString failure;
    try {
        step();
    } catch (const Error& error) {
        failure = error.message();
    }
    waitFor(this, [this] { m_session.evaluate(); });
    showResult();
    if (!failure.isEmpty())
        PlainMessage(this, QMessageBox::Warning, failure).exec();
}

void ImportDialog::addFiles(const QStringList& paths) {
    const int before = m_tabs->count();
    change([&] {
        waitFor(this, [&] {
            for (const QString& path : paths)
                m_session.addFile(path);
        });
    });
    if (m_tabs->count() > before)
        m_tabs->setCurrentIndex(before);
}

void ImportDialog::askForQuantities() {
    QuantitiesDialog dialog(m_session.result(), this);
    if (dialog.exec() == QDialog::Accepted)
        change([&] { m_session.request().hoursRules += dialog.rules(); });
}

int ImportDialog::sheet() const {
    return m_tabs->currentIndex();
}

void ImportDialog::showResult() {
    const ImportResult& result = m_session.result();
    showTabs();
    showSheet();
    showNotes();
    m_removeMissing->setEnabled(m_session.updates());
    const bool addsCalendar = std::ranges::count(result.notes, Remedy::Start, &ImportNote::remedy) > 0;
    m_start->parentWidget()->setVisible(addsCalendar);
    if (addsCalendar) {
        const QSignalBlocker quiet(m_start);
        m_start->setDate(parseWallTime(result.project.calendar->start).date());
    }
    m_changes->clear();
    m_quantities->setEnabled(std::ranges::count(result.sheets, TableKind::Blocks, &SheetLayout::kind) > 0);
    m_outline->setText(result.failed() ? tr("Nothing can be imported until the errors are settled.")
                                       : outlineOf(result.project));
    m_summary->setText(m_session.updates() ? m_session.changes().summary : QString());
    m_import->setEnabled(!result.failed());
    if (result.failed())
        m_lists->setCurrentWidget(m_notes);
    constexpr qsizetype kMostChanges = 300;
    const QStringList& details = m_session.changes().details;
    m_changes->addItems(details.mid(0, kMostChanges));
    if (details.size() > kMostChanges)
        m_changes->addItem(tr("… and %L1 more").arg(details.size() - kMostChanges));
}

void ImportDialog::showTabs() {
    const ImportResult& result = m_session.result();
    const QSignalBlocker quiet(m_tabs);
    while (m_tabs->count() > result.sheets.size())
        m_tabs->removeTab(m_tabs->count() - 1);
    for (int index = 0; index < result.sheets.size(); ++index) {
        const SheetLayout& layout = result.sheets[index];
        const bool failed = std::ranges::any_of(result.notes, [index](const ImportNote& note) {
            return note.sheet == index && note.level == Level::Error;
        });
        const QString icon =
            failed ? "problem" : QStringList{"blocks", "teams", "parts"}.value(static_cast<int>(layout.kind));
        if (index == m_tabs->count())
            m_tabs->addTab({});
        m_tabs->setTabText(index, excerpt(layout.title).replace(u'&', "&&"));
        m_tabs->setTabIcon(index, icon.isEmpty() ? QIcon() : themedIcon(icon));
        m_tabs->setTabToolTip(index, plainTooltip(layout.place));
    }
}

void ImportDialog::showSheet() {
    const ImportResult& result = m_session.result();
    const SheetLayout layout = result.sheets.value(sheet());
    const SheetFile file = m_session.request().sources.value(layout.source).file;
    const int chosenRow = m_session.request().choices[sheet()].headerRow;
    const QSignalBlocker quiet(m_headerRow);
    m_kind->setCurrentIndex(static_cast<int>(layout.kind));
    m_headerRow->setValue(chosenRow > 0 ? chosenRow : layout.headerRow);
    m_turned->setChecked(layout.turned);
    m_turned->setVisible(layout.kind == TableKind::Blocks || layout.kind == TableKind::Teams);
    m_encoding->setCurrentIndex(m_encoding->findText(file.encoding));
    m_separator->setCurrentIndex(static_cast<int>(kSeparators.indexOf(file.separator)));
    m_encoding->parentWidget()->setVisible(!file.encoding.isEmpty());
    m_separator->parentWidget()->setVisible(!file.encoding.isEmpty());
    m_preview->showSheet(result, sheet());
}

void ImportDialog::showNotes() {
    const QList<ImportNote>& notes = m_session.result().notes;
    const QSignalBlocker quiet(m_notes);
    m_notes->clear();
    for (const auto& [level, icon] :
         {std::pair(Level::Error, "problem"), {Level::Warning, "warning"}, {Level::Info, "info"}}) {
        for (int index = 0; index < notes.size(); ++index) {
            if (notes[index].level != level)
                continue;
            auto* item = new QListWidgetItem(themedIcon(icon),
                                             (notes[index].text + u' ' + adviceFor(notes[index])).trimmed(), m_notes);
            item->setData(Qt::UserRole, index);
        }
    }
}

} // namespace panelplan
