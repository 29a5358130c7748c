#include "app/widgets/grid/cell_text.h"

#include "core/base/error.h"
#include "core/formats/sheets/cell_values.h"
#include "core/project/work_calendar.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace panelplan {
namespace {

/// Never grouped, and with every digit that is needed to read the same number back.
QString exactNumberText(double number) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const bool isHuge = std::abs(number) >= 1e15;
    return locale.toString(number, isHuge ? 'g' : 'f', QLocale::FloatingPointShortest);
}

QString roundedNumberText(double number) {
    const double rounded = std::abs(number) < 1e9 ? std::round(number * 1000) / 1000 : number;
    return exactNumberText(rounded == 0 ? number : rounded);
}

/// The locale's short date with the whole year and steady widths.
QString localDateText(QDate date) {
    static const QRegularExpression year(QStringLiteral("y+"));
    static const QRegularExpression single(QStringLiteral("(?<![dM])([dM])(?![dM])"));
    const QLocale locale;
    return locale.toString(date,
                           locale.dateFormat(QLocale::ShortFormat).replace(year, "yyyy").replace(single, "\\1\\1"));
}

/// The record that a text names: by its id, else by a label or an id in any case that only one has.
const Choice* choiceNamed(const QList<Choice>& choices, const QString& text) {
    if (const auto exact = std::ranges::find(choices, text, &Choice::id); exact != choices.end())
        return &*exact;
    const auto fits = [&](const Choice& choice) {
        return choice.label.compare(text, Qt::CaseInsensitive) == 0 ||
               choice.id.compare(text, Qt::CaseInsensitive) == 0;
    };
    return std::ranges::count_if(choices, fits) == 1 ? &*std::ranges::find_if(choices, fits) : nullptr;
}

QString choiceText(const QList<Choice>& choices, const QString& id) {
    const auto choice = std::ranges::find(choices, id, &Choice::id);
    const bool labelLeadsBack = choice != choices.end() && choiceNamed(choices, choice->label.trimmed()) == &*choice;
    return labelLeadsBack ? choice->label : id;
}

template <class Value>
Value valueOrRefuse(const Reading<Value>& reading, const QString& text, const QString& reason) {
    constexpr int kLongestQuote = 40;
    if (!reading.value)
        throw Error(reason.arg(text.size() > kLongestQuote ? text.left(kLongestQuote) + u'…' : text));
    return *reading.value;
}

class CellReader {
    Q_DECLARE_TR_FUNCTIONS(CellReader)

public:
    explicit CellReader(const QString& text) : m_text(text.trimmed()), m_conventions(conventionsOf(QLocale())) {}

    [[nodiscard]] double hours() const {
        return valueOrRefuse(readHours(m_text, m_conventions), m_text, tr("“%1” is not a number of hours."));
    }

    [[nodiscard]] double pieces() const {
        return valueOrRefuse(readPieces(m_text, m_conventions), m_text, tr("“%1” is not a number."));
    }

    [[nodiscard]] double whole() const {
        Reading<double> number = readNumber(m_text, m_conventions);
        if (number.value && (*number.value != std::floor(*number.value) || std::abs(*number.value) > 1e9))
            number.value.reset();
        return valueOrRefuse(number, m_text, tr("“%1” is not a place in the order, such as 1 or 12."));
    }

    [[nodiscard]] CellValue efficiency() const {
        const double factor = valueOrRefuse(readFactor(m_text, m_conventions), m_text,
                                            tr("“%1” is not an efficiency, such as 1 or 120%."));
        return factor == 0 ? CellValue() : CellValue(factor);
    }

    /// Codes such as 007 or 12E4 stay text, and so do more digits than a number keeps.
    [[nodiscard]] CellValue numberOrText() const {
        static const QRegularExpression code(QStringLiteral("^0\\d|[eE]|\\d{16}"));
        const std::optional<double> number = readNumber(m_text, m_conventions).value;
        return number && !m_text.contains(code) ? CellValue(*number) : CellValue(m_text);
    }

    [[nodiscard]] QDateTime date() const {
        return valueOrRefuse(readDate(m_text, m_conventions), m_text, tr("“%1” is not a date, such as 2027-03-22."))
            .time;
    }

    [[nodiscard]] Moment moment(bool hasCalendar, bool isDue) const {
        // 20270322 is a date, but 22.3 is a number.
        const Reading<double> asHours = readHours(m_text, m_conventions);
        const Reading<DateValue> asDate = readDate(m_text, m_conventions);
        if (asHours.value && (!asDate.value || *asHours.value < kMaxHorizonMinutes / 60.0))
            return *asHours.value;
        if (hasCalendar) {
            const QString reason =
                tr("“%1” is neither a date, such as 2027-03-22 07:30, nor a number of working hours.");
            const DateValue date = valueOrRefuse(asDate, m_text, reason);
            return wallTimeText(isDue ? dueTimeOf(date) : date.time);
        }
        if (asDate.value)
            throw Error(tr("A date needs the calendar. Switch it on in the Calendar page, or enter working hours."));
        return hours();
    }

    [[nodiscard]] QString choice(const Column& column) const {
        const Choice* named = choiceNamed(column.choices, m_text);
        return valueOrRefuse(Reading<QString>{named ? std::optional(named->id) : std::nullopt}, m_text,
                             tr("“%1” is not in the list. Choose from the list, or enter an ID."));
    }

private:
    QString m_text;
    Conventions m_conventions;
};

} // namespace

QStringList readIdList(const QString& text, const QSet<QString>& known) {
    const auto isKnown = [&](const QString& id) { return known.contains(id); };
    static const QRegularExpression commas(QStringLiteral("\\s*[,;，、]\\s*"));
    QStringList ids;
    for (const QString& piece : isKnown(text) ? QStringList{text} : text.split(kIdSeparator)) {
        const QString id = piece.trimmed();
        const QStringList listed = id.split(commas, Qt::SkipEmptyParts);
        ids += !isKnown(id) && std::ranges::all_of(listed, isKnown) ? listed : QStringList{id};
    }
    ids.removeAll(QString());
    ids.removeDuplicates();
    return ids;
}

QString cellText(const Column& column, const CellValue& value) {
    if (!value)
        return {};
    if (const double* number = std::get_if<double>(&*value))
        return exactNumberText(*number);
    const auto& text = std::get<QString>(*value);
    if (column.kind == Column::Kind::Choice)
        return choiceText(column.choices, text);
    if (column.kind == Column::Kind::Time && parseWallTime(text).isValid())
        return QString(text).replace(u'T', u' ');
    return text;
}

QString cellDisplay(const Column& column, const CellValue& value) {
    if (const double* number = value ? std::get_if<double>(&*value) : nullptr) {
        const QString text = roundedNumberText(*number);
        return column.kind == Column::Kind::Time ? CellReader::tr("%1 h").arg(text) : text;
    }
    const bool isDate = column.kind == Column::Kind::Date;
    if (value && (isDate || column.kind == Column::Kind::Time)) {
        if (const QDateTime time = parseWallTime(std::get<QString>(*value)); time.isValid())
            return localDateText(time.date()) + (isDate ? QString() : time.time().toString(" HH:mm"));
    }
    return cellText(column, value);
}

CellValue readCell(const Column& column, const QString& text, bool hasCalendar) {
    const bool isText = column.kind == Column::Kind::Text || column.kind == Column::Kind::IdList ||
                        column.kind == Column::Kind::NumberOrText;
    if (text.trimmed().isEmpty() || (!isText && meansNothing(text) && !choiceNamed(column.choices, text)))
        return {};
    switch (column.kind) {
    case Column::Kind::Number:
        return CellReader(text).pieces();
    case Column::Kind::Whole:
        return CellReader(text).whole();
    case Column::Kind::Hours:
        return CellReader(text).hours();
    case Column::Kind::Efficiency:
        return CellReader(text).efficiency();
    case Column::Kind::Time:
        return CellReader(text).moment(hasCalendar, column.field == Field::Due);
    case Column::Kind::Date:
        return CellReader(text).date().date().toString(Qt::ISODate);
    case Column::Kind::Choice:
        return CellReader(text).choice(column);
    case Column::Kind::NumberOrText:
        return CellReader(text).numberOrText();
    case Column::Kind::Text:
    case Column::Kind::IdList:
        break;
    }
    return text.trimmed();
}

} // namespace panelplan
