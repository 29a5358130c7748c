#include "core/engine/support/random.h"
#include "tests/core/importing/import_helpers.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QStringEncoder>
#include <QTest>

#include <cmath>

using namespace panelplan;
using namespace panelplan::test;

namespace {

struct Language {
    QString hull, block, type, station, step, time, total, title;
    QStringList units; ///< Hours, minutes and seconds.
    QString unitLabel;
    QStringList stations;
    QStringList attributes;
};

QList<Language> layoutLanguages() {
    return {{"Hull no.",
             "Block",
             "Type",
             "Work centre",
             "Step",
             "Duration",
             "Total",
             "Panel line",
             {"h", "min", "s"},
             "Unit",
             {"Tacking", "Butt welding", "Marking", "Gantry", "Web fitting"},
             {"Width (m)", "Stiffener count", "Due week"}},
            {"船号",
             "分段号",
             "类型",
             "工位",
             "顺序",
             "工时",
             "合计",
             "平面流水线",
             {"小时", "分钟", "秒"},
             "单位",
             {"拼板", "焊接", "划线", "纵骨", "肋板装配"},
             {"宽度", "纵骨数量", "重量(吨)"}},
            {"호선번호",
             "블록명",
             "타입",
             "공정",
             "순서",
             "시간",
             "합계",
             "판넬 라인",
             {"시간", "분", "초"},
             "단위",
             {"배재", "판계", "전면SAW", "론지", "론지용접"},
             {"폭", "론지 수", "중량(톤)"}},
            {"船番",
             "ブロック",
             "種別",
             "工程",
             "工順",
             "時間",
             "合計",
             "平板ライン",
             {"時間", "分", "秒"},
             "単位",
             {"配材", "板継", "反転", "ロンジ", "仕上げ"},
             {"幅", "ロンジ本数", "重量"}},
            {"Baunummer",
             "Sektion",
             "Typ",
             "Arbeitsplatz",
             "Vorgang",
             "Dauer",
             "Summe",
             "Paneelstraße",
             {"Std.", "Min.", "Sek."},
             "Einheit",
             {"Heften", "Schweißen", "Wenden", "Portal", "Prüfung"},
             {"Breite", "Anzahl Steifen", "Gewicht [t]"}}};
}

using Grid = QList<QStringList>;

/// A known project, and one of the ways in which a planner might keep it.
class RandomLayout {
public:
    enum class Shape { Blocks, Turned, Operations };
    enum class Ids { Block, Hull, HullAndType, Index, None };
    enum class Flaw { None, NoUnit, UnknownColumn };

    RandomLayout(std::uint64_t seed, Flaw flaw) : m_random(seed), m_flaw(flaw) {
        m_words = layoutLanguages()[m_random.below(5)];
        m_shape = static_cast<Shape>(m_random.below(3));
        m_ids =
            m_shape == Shape::Turned ? Ids::Block : static_cast<Ids>(m_random.below(m_shape == Shape::Blocks ? 5 : 2));
        m_unit = flaw == Flaw::NoUnit ? m_random.between(1, 2) : m_random.below(3);
        m_unitInTitle = m_random.chance(0.4);
        m_stations = m_words.stations.first(m_random.between(3, 5));
        m_attributes = m_words.attributes.first(m_random.below(4));
        if (flaw == Flaw::UnknownColumn)
            m_attributes.append("Xq");
        makeProject();
    }

    [[nodiscard]] const Project& project() const { return m_project; }

    QByteArray file() {
        Grid grid = m_shape == Shape::Operations ? operationGrid() : blockGrid();
        if (m_shape == Shape::Turned)
            grid = turned(grid);
        if (m_unitInTitle && m_flaw != Flaw::NoUnit)
            grid.prepend({QString("%1 (%2: %3)").arg(m_words.title, m_words.unitLabel, m_words.units[m_unit])});
        else if (m_random.chance(0.3))
            grid.prepend({m_words.title});
        const QChar separator = QStringView(u",;\t")[m_random.below(3)];
        QString text;
        for (const QStringList& row : std::as_const(grid))
            text += row.join(separator) + "\r\n";
        if (separator == u';')
            text.replace(QRegularExpression(R"((?<=\d)\.(?=\d))"), ",");
        const auto encoding = m_random.chance(0.3) ? QStringConverter::Utf16LE : QStringConverter::Utf8;
        const bool marked = encoding != QStringConverter::Utf8 || m_random.chance(0.5);
        return QStringEncoder(encoding,
                              marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default)(text);
    }

private:
    void makeProject() {
        for (const QString& station : std::as_const(m_stations))
            m_project.stations.append({.id = station});
        const bool hasHull = m_ids == Ids::Hull || m_ids == Ids::HullAndType;
        for (int index = 0, count = m_random.between(6, 14); index < count; ++index) {
            const int twins = m_ids == Ids::HullAndType ? 4 : hasHull ? 2 : 1;
            QStringList pieces{QString("A%1").arg(101 + index / twins)};
            if (hasHull)
                pieces.prepend(QString::number(2210 + index % 2));
            if (m_ids == Ids::HullAndType)
                pieces.append(index % 4 < 2 ? "P" : "C");
            Block block{.id = m_ids == Ids::None ? QString::number(index + 1) : pieces.join(u'-')};
            for (const QString& station : std::as_const(m_stations))
                block.hours[station] = m_random.between(2, 36) / 4.0;
            for (const QString& name : std::as_const(m_attributes))
                block.attributes[name] =
                    name == "Xq" ? 300.0 * m_random.between(1, 9) * scale() : m_random.between(3, 30);
            m_project.blocks.append(block);
        }
    }

    [[nodiscard]] double scale() const { return std::pow(60, m_unit); }

    [[nodiscard]] QString withUnit(const QString& header) const {
        return m_unitInTitle || m_flaw == Flaw::NoUnit ? header : QString("%1 (%2)").arg(header, m_words.units[m_unit]);
    }

    /// The ids and the attributes of a block, or their headers for -1.
    [[nodiscard]] QStringList leadingCells(int row) const {
        const Block block = m_project.blocks.value(row);
        QStringList cells = block.id.split(u'-');
        if (row < 0)
            cells = QStringList{m_words.hull, m_words.block, m_words.type}.mid(
                m_ids == Ids::Hull || m_ids == Ids::HullAndType ? 0 : 1, m_project.blocks[0].id.count(u'-') + 1);
        if (m_ids == Ids::None)
            cells.clear();
        if (m_ids == Ids::Index)
            cells.prepend(row < 0 ? QString() : QString::number(row));
        for (const QString& name : m_attributes)
            cells.append(row < 0 ? name : QString::number(std::get<double>(block.attributes[name]), 'f', 0));
        return cells;
    }

    Grid blockGrid() {
        Grid grid{leadingCells(-1)};
        const qsizetype leading = grid[0].size();
        for (const QString& station : std::as_const(m_stations))
            grid[0].append(withUnit(station));
        const bool withTotals = m_random.chance(0.4);
        QList<double> sums(m_stations.size());
        for (int row = 0; row < m_project.blocks.size(); ++row) {
            grid.append(leadingCells(row));
            double sum = 0;
            for (qsizetype station = 0; station < m_stations.size(); ++station) {
                const double amount = m_project.blocks[row].hours[m_stations[station]] * scale();
                grid.last().append(QString::number(amount));
                sums[station] += amount;
                sum += amount;
            }
            if (withTotals)
                grid.last().append(QString::number(sum));
        }
        if (withTotals)
            grid[0].append(m_words.total);
        if (withTotals && leading > 0) {
            grid.append(QStringList{m_words.total} + QStringList(leading - 1));
            for (const double sum : std::as_const(sums))
                grid.last().append(QString::number(sum));
        }
        return grid;
    }

    [[nodiscard]] Grid turned(const Grid& grid) const {
        Grid result(grid[0].size());
        for (const QStringList& row : grid) {
            for (qsizetype column = 0; column < result.size(); ++column)
                result[column].append(row.value(column));
        }
        result[0][0] = m_words.station;
        return result;
    }

    Grid operationGrid() {
        Grid grid{leadingCells(-1) + QStringList{m_words.step, m_words.station, withUnit(m_words.time)}};
        for (int row = 0; row < m_project.blocks.size(); ++row) {
            Grid steps;
            for (const QString& station : std::as_const(m_stations))
                steps.append(leadingCells(row) +
                             QStringList{QString::number(10 * (steps.size() + 1)), station,
                                         QString::number(m_project.blocks[row].hours[station] * scale())});
            m_random.shuffle(steps);
            grid += steps;
        }
        return grid;
    }

    Random m_random;
    Flaw m_flaw;
    Language m_words;
    Shape m_shape;
    Ids m_ids;
    int m_unit;
    bool m_unitInTitle;
    QStringList m_stations;
    QStringList m_attributes;
    Project m_project;
};

bool hasAttributesOf(const Project& read, const Project& known) {
    return std::ranges::equal(read.blocks, known.blocks, [](const Block& one, const Block& other) {
        QMap<QString, AttributeValue> both = one.attributes;
        both.insert(other.attributes);
        return both == one.attributes;
    });
}

} // namespace

class RandomLayoutsTest : public QObject {
    Q_OBJECT

    static ImportResult imported(const QByteArray& file) {
        return importTables({.sources = {{parseSheets(file, "a.csv")}}});
    }

    static QByteArray account(std::uint64_t seed, const QByteArray& file, const ImportResult& result) {
        return QString("Seed %1\n%2\n%3")
            .arg(seed)
            .arg(notesOf(result), gridOf(parseSheets(file, {}).sheets[0]))
            .toUtf8();
    }

private slots:
    void clearLayoutsAreReadRightWithoutAWarning() {
        for (std::uint64_t seed = 1; seed <= 200; ++seed) {
            RandomLayout layout(seed, RandomLayout::Flaw::None);
            const QByteArray file = layout.file();
            const ImportResult result = imported(file);
            QVERIFY2(warningsOf(result).isEmpty() && hoursText(result.project) == hoursText(layout.project()) &&
                         hasAttributesOf(result.project, layout.project()),
                     account(seed, file, result).constData());
        }
    }

    void ambiguousLayoutsAreNeverWrongInSilence() {
        for (std::uint64_t seed = 1; seed <= 100; ++seed) {
            RandomLayout layout(seed, seed % 2 == 0 ? RandomLayout::Flaw::NoUnit : RandomLayout::Flaw::UnknownColumn);
            const QByteArray file = layout.file();
            const ImportResult result = imported(file);
            QVERIFY2(!warningsOf(result).isEmpty() || hoursText(result.project) == hoursText(layout.project()),
                     account(seed, file, result).constData());
        }
    }
};

PANELPLAN_TEST(RandomLayoutsTest);
#include "random_layouts_test.moc"
