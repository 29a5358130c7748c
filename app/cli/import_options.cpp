#include "app/cli/import_options.h"

#include "app/cli/command.h"
#include "core/base/text_decoding.h"
#include "core/importing/hours_rules.h"

namespace panelplan::cli {
namespace {

QList<QCommandLineOption> tableOptions() {
    return {
        {"blocks", "The table of blocks: a CSV file or a workbook.", "FILE"},
        {"teams", "The table of teams.", "FILE"},
        {"parts", "The table of part types.", "FILE"},
        {"workbook", "A workbook with the tables as sheets.", "FILE"},
        {"encoding", "The encoding of CSV files that have no byte-order mark, such as GB18030.", "NAME"},
        {"separator", "The separator of CSV files: comma, semicolon, tab or any one character.", "MARK"},
        {"decimal", "The decimal mark in numbers such as 1,234: point or comma.", "MARK"},
        {"dates", "The order in dates such as 03/04/27: dmy, mdy or ymd.", "ORDER"},
        {"start", "The first day of the calendar that is added for a table with dates.", "DATE"},
        {"sheet", "What a sheet holds: blocks, teams, parts or skip. May be repeated.", "NAME=TABLE"},
        {"header-row", "The row that holds a table's header. May be repeated.", "[TABLE=]ROW"},
        {"column",
         "What a column, named by its header or letter, holds: skip, id, name, release, due, after, priority, "
         "lanes, attribute, hours[:STATION], pieces[:PART], efficiency[:STATION], station, step, rate, capacity or "
         "stock. May be repeated; several ids are joined.",
         "[TABLE:]COLUMN=ROLE"},
        {"unit", "The unit of durations that name none: hours, minutes or seconds.", "UNIT"},
        {"hours",
         "A station's hours for the blocks that have none, as in \"Welding=10 min + 8 min * Seams\". May be repeated.",
         "STATION=SUM"},
        {"remove-missing", "With --into, remove the blocks that the table does not list."}};
}

qsizetype indexAmong(const QStringList& words, const QString& word, const QString& option) {
    const qsizetype index = words.indexOf(word.toLower());
    if (index < 0)
        throw UsageError(QString("--%1 takes one of %2, not “%3”.").arg(option, words.join(", "), word));
    return index;
}

TextFormat textFormatOf(const QCommandLineParser& parser) {
    TextFormat format{.encoding = parser.value("encoding")};
    static_cast<void>(decodeText({}, format.encoding)); // Refuses a name that is not known.
    const QString separator = parser.value("separator");
    if (separator.size() == 1)
        format.separator = separator.front();
    else if (parser.isSet("separator"))
        format.separator = QStringView(u",;\t")[choiceOption(parser, "separator", {"comma", "semicolon", "tab"})];
    return format;
}

QList<ImportSource> sourcesOf(const QCommandLineParser& parser) {
    const bool tables = parser.isSet("blocks") || parser.isSet("teams") || parser.isSet("parts");
    if (parser.isSet("workbook") ? tables : !(parser.isSet("into") ? tables : parser.isSet("blocks")))
        throw UsageError("Give either --blocks (perhaps with --teams and --parts), or --workbook, or --flowshop.");
    const TextFormat format = textFormatOf(parser);
    QList<ImportSource> sources;
    if (parser.isSet("workbook"))
        sources.append({loadSheets(parser.value("workbook"), format)});
    for (const TableKind kind : {TableKind::Blocks, TableKind::Teams, TableKind::Parts}) {
        if (const QString option = tableWords()[static_cast<int>(kind)]; parser.isSet(option))
            sources.append({loadSheets(parser.value(option), format), kind});
    }
    return sources;
}

void chooseSheet(ImportRequest& request, const QString& value) {
    const auto kind = static_cast<TableKind>(indexAmong(tableWords(), value.section(u'=', -1), "sheet"));
    const QString name = value.section(u'=', 0, -2);
    QStringList names;
    for (const ImportSource& source : std::as_const(request.sources)) {
        for (const Sheet& sheet : source.file.sheets) {
            names.append(sheet.name.isEmpty() ? source.file.name : sheet.name);
            if (matchKey(names.last()) == matchKey(name) &&
                (kind == TableKind::None || source.kind.value_or(kind) == kind)) {
                request.choices[static_cast<int>(names.size()) - 1].kind = kind;
                return;
            }
        }
    }
    throw Error(QString("There is no sheet “%1”. The sheets are: %2.").arg(name, names.join(", ")));
}

void chooseHeaderRow(ImportRequest& request, const QList<SheetLayout>& sheets, const QString& value) {
    const QString table = value.contains(u'=') ? value.section(u'=', 0, 0) : "blocks";
    const auto kind = static_cast<TableKind>(indexAmong(tableWords().first(3), table, "header-row"));
    const int row = value.section(u'=', -1).toInt();
    if (row < 1)
        throw UsageError(QString("--header-row takes a row's number, not “%1”.").arg(value));
    for (int index = 0; index < sheets.size(); ++index) {
        if (sheets[index].kind == kind) {
            request.choices[index].kind = kind;
            request.choices[index].headerRow = row;
            return;
        }
    }
    throw Error(QString("--header-row %1: there is no table of %2. Name its sheet with --sheet.").arg(value, table));
}

/// A header is looked for in every table that can have the role; a letter counts in the first of them.
void chooseColumn(ImportRequest& request, const QList<SheetLayout>& sheets, const QString& value) {
    const QString role = value.section(u'=', -1);
    const ColumnUse use{static_cast<ColumnRole>(indexAmong(roleWords(), role.section(u':', 0, 0), "column")),
                        role.section(u':', 1)};
    QString name = value.section(u'=', 0, -2);
    QList<TableKind> kinds{TableKind::Blocks, TableKind::Teams, TableKind::Parts};
    if (use.role == ColumnRole::Station && std::ranges::count(sheets, TableKind::Parts, &SheetLayout::kind) > 0)
        kinds = {TableKind::Parts};
    if (const qsizetype table = tableWords().indexOf(name.section(u':', 0, 0)); table >= 0 && name.contains(u':')) {
        kinds = {static_cast<TableKind>(table)};
        name = name.section(u':', 1);
    }
    kinds.removeIf([&use](TableKind kind) { return !rolesOf(kind).contains(use.role); });
    const auto choose = [&](TableKind kind, const auto& fits) {
        bool found = false;
        for (int index = 0; index < sheets.size(); ++index) {
            for (const TableColumn& column : sheets[index].columns) {
                if (sheets[index].kind == kind && fits(column)) {
                    request.choices[index].columns[column.index] = use;
                    found = true;
                }
            }
        }
        return found;
    };
    bool found = false;
    for (const TableKind kind : std::as_const(kinds))
        found =
            choose(kind, [&name](const TableColumn& column) { return matchKey(column.header) == matchKey(name); }) ||
            found;
    for (const TableKind kind : std::as_const(kinds))
        found =
            found || choose(kind, [&name](const TableColumn& column) { return columnLetters(column.index) == name; });
    if (!found)
        throw Error(QString("--column %1: there is no such column in a table that can have this role.").arg(value));
}

void chooseRows(ImportRequest& request, const QList<SheetLayout>& sheets, const QString& value) {
    const bool turned = indexAmong({"jobs", "machines"}, value, "rows") == 1;
    const auto blocks = std::ranges::find(sheets, TableKind::Blocks, &SheetLayout::kind);
    const auto sheet =
        blocks != sheets.end() ? blocks : std::ranges::find(sheets, TableKind::Teams, &SheetLayout::kind);
    if (sheet != sheets.end())
        request.choices[static_cast<int>(sheet - sheets.begin())].turned = turned;
}

QString columnHint(const ImportNote& note, const SheetLayout& sheet) {
    if (note.column < 0)
        return "--column COLUMN=ROLE says what a column holds.";
    const auto found = std::ranges::find(sheet.columns, note.column, &TableColumn::index);
    const TableColumn column = found == sheet.columns.end() ? TableColumn() : *found;
    const QString name =
        (sheet.kind == TableKind::Blocks ? QString() : tableWords()[static_cast<int>(sheet.kind)] + u':') +
        (sheet.turned ? column.header : columnLetters(note.column));
    if (note.level == ImportNote::Level::Error)
        return QString("--column %1=skip leaves it out, --column %1=ROLE says what it holds.").arg(name);
    if (column.unsure && !sheet.listsOperations() &&
        (column.use.role == ColumnRole::Hours || column.use.role == ColumnRole::Attribute))
        return QString("--column %1=hours, --column %1=attribute or another role says what it holds.").arg(name);
    return QString("--column %1=ROLE says what it holds.").arg(name);
}

QString hintFor(const ImportNote& note, const SheetLayout& sheet) {
    using Remedy = ImportNote::Remedy;
    switch (note.remedy) {
    case Remedy::Encoding:
        return "--encoding NAME sets the encoding.";
    case Remedy::Separator:
        return "--separator MARK sets the separator.";
    case Remedy::DecimalMark:
        return "--decimal point or --decimal comma settles it.";
    case Remedy::DateOrder:
        return "--dates dmy, --dates mdy or --dates ymd settles it.";
    case Remedy::Start:
        return "--start DATE sets its first day.";
    case Remedy::Sheet:
        return "--sheet NAME=blocks, =teams, =parts or =skip says what a sheet holds.";
    case Remedy::HeaderRow:
        return "--header-row [TABLE=]ROW names the header.";
    case Remedy::Column:
        return columnHint(note, sheet);
    case Remedy::Ids:
        return "--column COLUMN=id, given for several columns, joins them.";
    case Remedy::Unit:
        return "--unit hours, --unit minutes or --unit seconds settles it.";
    case Remedy::Rows:
        return "--rows jobs or --rows machines says what a row holds.";
    case Remedy::Quantities:
        return "--hours STATION= removes this sum.";
    case Remedy::PartsTable:
        return "Give it with --parts FILE or as a sheet of the workbook, or leave them out with --column HEADER=skip.";
    case Remedy::None:
        break;
    }
    return {};
}

} // namespace

void describeTableOptions(QCommandLineParser& parser) {
    parser.addOptions(tableOptions());
}

QStringList tableOptionNames() {
    QStringList names;
    for (const QCommandLineOption& option : tableOptions())
        names += option.names();
    return names;
}

ImportRequest importRequestOf(const QCommandLineParser& parser, const Workspace& into) {
    ImportRequest request{.spareCalendar = into.calendarOff,
                          .removeMissing = parser.isSet("remove-missing"),
                          .readings = into.tableReadings};
    request.standings = standingsIn(into);
    if (request.removeMissing && !parser.isSet("into"))
        throw UsageError("--remove-missing needs --into.");
    request.conventions.decimalMark = static_cast<DecimalMark>(choiceOption(parser, "decimal", {"point", "comma"}) + 1);
    request.conventions.dateOrder = static_cast<DateOrder>(choiceOption(parser, "dates", {"dmy", "mdy", "ymd"}) + 1);
    if (parser.isSet("start")) {
        const std::optional<DateValue> start = readDate(parser.value("start"), request.conventions).value;
        if (!start)
            throw UsageError(QString("--start takes a date such as 2027-03-22, not “%1”.").arg(parser.value("start")));
        request.start = start->time.date();
    }
    if (parser.isSet("unit"))
        request.unit = static_cast<DurationUnit>(choiceOption(parser, "unit", unitWords()));
    try {
        for (const QString& value : parser.values("hours"))
            request.hoursRules.append(parseHoursRule(value, request.unit.value_or(DurationUnit::Hours)));
    } catch (const Error& error) {
        throw UsageError("--hours: " + error.message());
    }
    request.sources = sourcesOf(parser);
    // Each kind of choice refers to what the ones before it have settled.
    for (const QString& value : parser.values("sheet"))
        chooseSheet(request, value);
    for (const auto& [option, choose] :
         {std::pair("header-row", &chooseHeaderRow), {"rows", &chooseRows}, {"column", &chooseColumn}}) {
        if (!parser.isSet(option))
            continue;
        const QList<SheetLayout> sheets = importTables(request, into.project).sheets;
        for (const QString& value : parser.values(option))
            choose(request, sheets, value);
    }
    return request;
}

QString noteText(const ImportNote& note, const QList<SheetLayout>& sheets) {
    const QString hint = hintFor(note, sheets.value(note.sheet));
    return hint.isEmpty() ? note.text : note.text + u' ' + hint;
}

qsizetype choiceOption(const QCommandLineParser& parser, const QString& name, const QStringList& words) {
    return parser.isSet(name) ? indexAmong(words, parser.value(name), name) : -1;
}

} // namespace panelplan::cli
