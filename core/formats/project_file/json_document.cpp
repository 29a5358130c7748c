#include "core/formats/project_file/json_document.h"

#include "core/base/error.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <vector>

namespace panelplan {
namespace {

constexpr std::size_t kMaxDepth = 100;
/// Keys count as values, and a list or object as several, by the memory that they take.
constexpr qint64 kMaxValues = 12'000'000;
constexpr int kValuesPerContainer = 8;
constexpr int kMaxKeysInRecord = 20'000;
constexpr int kMaxStringBytes = 16'000'000;

qsizetype lineAt(const QByteArray& json, qsizetype offset) {
    return 1 + std::count(json.begin(), json.begin() + std::clamp<qsizetype>(offset, 0, json.size()), '\n');
}

class ShapeScan {
    Q_DECLARE_TR_FUNCTIONS(JsonDocument)
public:
    explicit ShapeScan(const QByteArray& json) : m_json(json) {}

    /// Returns whether everything that was opened was closed. Faults of syntax are left to the parser.
    bool run() {
        const char* const bytes = m_json.constData();
        for (const qsizetype size = m_json.size(); m_at < size; ++m_at) {
            switch (bytes[m_at]) {
            case '"':
                skipString();
                break;
            case ':':
                addKey();
                break;
            case ',':
                count(1);
                break;
            case '{':
            case '[':
                open();
                break;
            case '}':
            case ']':
                close();
                break;
            default:
                break;
            }
        }
        return m_firstKeys.empty();
    }

private:
    struct Key {
        QByteArray name;
        qsizetype offset = 0;
    };

    void skipString() {
        const char* const bytes = m_json.constData();
        m_stringStart = m_at++;
        for (const qsizetype size = m_json.size(); m_at < size && bytes[m_at] != '"';)
            m_at += bytes[m_at] == '\\' ? 2 : 1;
        m_stringEnd = m_at;
        if (m_stringEnd - m_stringStart > kMaxStringBytes) {
            throw Error(tr("Line %1: a text is longer than the limit of %L2 bytes.")
                            .arg(lineAt(m_json, m_stringStart))
                            .arg(kMaxStringBytes));
        }
    }

    void addKey() {
        count(1);
        if (m_stringEnd <= m_stringStart)
            return;
        auto name = QByteArray::fromRawData(m_json.constData() + m_stringStart + 1, m_stringEnd - m_stringStart - 1);
        if (name.contains('\\')) {
            const QJsonDocument unescaped = QJsonDocument::fromJson("[\"" + name + "\"]");
            if (unescaped.isArray())
                name = unescaped[0].toString().toUtf8();
        }
        m_keys.push_back({name, m_stringStart});
        m_stringEnd = m_stringStart;
        if (std::ssize(m_keys) - (m_firstKeys.empty() ? 0 : m_firstKeys.back()) > kMaxKeysInRecord) {
            throw Error(tr("Line %1: a record has more than the limit of %L2 keys.")
                            .arg(lineAt(m_json, m_at))
                            .arg(kMaxKeysInRecord));
        }
    }

    void open() {
        count(kValuesPerContainer);
        if (m_firstKeys.size() == kMaxDepth) {
            throw Error(tr("Line %1: lists and records are nested deeper than the limit of %2.")
                            .arg(lineAt(m_json, m_at))
                            .arg(kMaxDepth));
        }
        m_firstKeys.push_back(std::ssize(m_keys));
    }

    void close() {
        if (m_firstKeys.empty())
            return;
        const auto first = m_keys.begin() + m_firstKeys.back();
        m_firstKeys.pop_back();
        std::ranges::sort(first, m_keys.end(), std::less(), &Key::name);
        if (const auto twin = std::ranges::adjacent_find(first, m_keys.end(), {}, &Key::name); twin != m_keys.end()) {
            throw Error(tr("Line %1: the key \"%2\" appears twice in one record.")
                            .arg(QString::number(lineAt(m_json, std::max(twin[0].offset, twin[1].offset))),
                                 QString::fromUtf8(twin->name.left(200))));
        }
        m_keys.erase(first, m_keys.end());
    }

    void count(int values) {
        m_values += values;
        if (m_values > kMaxValues)
            throw Error(tr("The file holds more than the limit of %L1 values.").arg(kMaxValues));
    }

    const QByteArray& m_json;
    qsizetype m_at = 0;
    qsizetype m_stringStart = 0;
    qsizetype m_stringEnd = 0;
    qint64 m_values = 0;
    std::vector<Key> m_keys;            ///< Of all open objects.
    std::vector<qsizetype> m_firstKeys; ///< By open list or object: where its keys begin.
};

QString syntaxFault(QJsonParseError::ParseError error) {
    switch (error) {
    case QJsonParseError::UnterminatedObject:
    case QJsonParseError::UnterminatedArray:
    case QJsonParseError::MissingValueSeparator:
        return ShapeScan::tr("a comma, a quotation mark or a closing bracket is missing");
    case QJsonParseError::MissingNameSeparator:
        return ShapeScan::tr("a colon is missing");
    case QJsonParseError::MissingObject:
        return ShapeScan::tr("there is a comma too many");
    case QJsonParseError::IllegalEscapeSequence:
        return ShapeScan::tr("a backslash must be written twice");
    case QJsonParseError::GarbageAtEnd:
        return ShapeScan::tr("there is more text after the end");
    default:
        return ShapeScan::tr("a value is neither a finite number nor text in quotation marks");
    }
}

} // namespace

void checkJsonShape(const QByteArray& json) {
    ShapeScan(json).run();
}

QJsonObject parseJsonObject(const QByteArray& json) {
    const bool closed = ShapeScan(json).run();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error == QJsonParseError::NoError)
        return document.object();
    // Qt reports the offset behind the character that it stumbled over.
    const QString line = QString::number(lineAt(json, error.offset - 1));
    if (!closed && QByteArrayView(json).sliced(std::min<qsizetype>(error.offset, json.size())).trimmed().size() < 5) {
        throw Error(
            ShapeScan::tr("Line %1: the JSON ends early. The file is cut short, or a closing bracket is missing.")
                .arg(line));
    }
    throw Error(ShapeScan::tr("Line %1 is not valid JSON: %2.").arg(line, syntaxFault(error.error)));
}

} // namespace panelplan
