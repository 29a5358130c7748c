#include "core/formats/exchange/flowshop.h"

#include "core/base/error.h"
#include "core/base/text_decoding.h"
#include "core/project/validation.h"

#include <QCoreApplication>
#include <QStringTokenizer>

#include <algorithm>
#include <cmath>
#include <utility>

namespace panelplan {
namespace {

using Rows = FlowShopOptions::Rows;

/// Over ten instances of the largest size.
constexpr std::size_t kMostNumbers = 8'000'000;
/// Jobs, machines, seed, upper and lower bound.
constexpr std::size_t kTaillardHeader = 5;

/// The lines of a file that hold numbers. Those that begin with anything else are captions.
class NumberLines {
    Q_DECLARE_TR_FUNCTIONS(FlowShop)
public:
    explicit NumberLines(QStringView text) {
        int number = 0;
        bool afterCaption = false;
        for (const QStringView raw : qTokenize(text, text.contains(u'\n') ? u'\n' : u'\r')) {
            ++number;
            const QStringView line = raw.trimmed();
            if (line.isEmpty())
                continue;
            if (!line[0].isDigit() && !(line.size() > 1 && line[0] == u'-' && line[1].isDigit())) {
                afterCaption = true;
                continue;
            }
            m_lines.push_back({m_numbers.size(), number, std::exchange(afterCaption, false)});
            readNumbers(line, number);
        }
    }

    [[nodiscard]] std::size_t count() const { return m_lines.size(); }
    [[nodiscard]] int lineNumber(std::size_t line) const { return m_lines[std::min(line, count() - 1)].number; }
    [[nodiscard]] bool followsCaption(std::size_t line) const { return line < count() && m_lines[line].afterCaption; }

    /// The numbers of so many lines, as far as there are any.
    [[nodiscard]] std::span<const double> numbers(std::size_t line, std::size_t lines = 1) const {
        return std::span(m_numbers).subspan(firstOf(line), firstOf(line + lines) - firstOf(line));
    }

private:
    struct Line {
        std::size_t first = 0;
        int number = 0;
        bool afterCaption = false;
    };

    [[nodiscard]] std::size_t firstOf(std::size_t line) const {
        return line < count() ? m_lines[line].first : m_numbers.size();
    }

    void readNumbers(QStringView line, int number) {
        const auto isGap = [](QChar character) { return character.isSpace() || character == u';'; };
        for (auto at = line.begin(); (at = std::find_if_not(at, line.end(), isGap)) != line.end();) {
            const QStringView word(at, std::find_if(at, line.end(), isGap));
            bool isNumber = false;
            const double value = word.toDouble(&isNumber);
            if (!isNumber || !std::isfinite(value) || value < 0) {
                throw Error(tr("Line %1: \"%2\" is not a number of 0 or more.")
                                .arg(QString::number(number), word.left(40).toString()));
            }
            if (m_numbers.size() == kMostNumbers)
                throw Error(tr("The file holds more than the limit of %L1 numbers.").arg(kMostNumbers));
            m_numbers.push_back(value);
            at = word.end();
        }
    }

    std::vector<Line> m_lines;
    std::vector<double> m_numbers;
};

struct FlowShopInstance {
    enum class Layout { Pairs, JobRows, MachineRows, Square };
    std::size_t jobs = 0;
    std::size_t machines = 0;
    Layout layout = Layout::Square;
    std::span<const double> numbers;
    int lineNumber = 0;

    [[nodiscard]] double time(std::size_t job, std::size_t machine) const {
        if (layout == Layout::Pairs)
            return numbers[2 * (job * machines + machine) + 1];
        return numbers[layout == Layout::JobRows ? job * machines + machine : machine * jobs + job];
    }
};

class InstanceReader {
    Q_DECLARE_TR_FUNCTIONS(FlowShop)
    using Layout = FlowShopInstance::Layout;

public:
    explicit InstanceReader(const NumberLines& lines) : m_lines(lines) {}

    [[nodiscard]] bool atEnd() const { return m_line >= m_lines.count(); }

    /// A file of nothing but equally long lines has no line for its size. Which way round it is, stays open.
    [[nodiscard]] std::optional<FlowShopInstance> bareMatrix(Rows rows) const {
        const std::size_t length = m_lines.numbers(0).size();
        const std::size_t lines = m_lines.count();
        const std::span<const double> numbers = m_lines.numbers(0, lines);
        if (lines < 2 || length < 2 || !hasRows(lines, length) || (length <= kTaillardHeader && isSizeLine(length)))
            return {};
        if (rows == Rows::Detect) {
            throw Error(
                tr("The file does not begin with its numbers of jobs and machines, so it is ambiguous whether a "
                   "row is a job or a machine. Say which with --rows jobs or --rows machines."));
        }
        const bool byJob = rows == Rows::Jobs;
        const FlowShopInstance instance{byJob ? lines : length, byJob ? length : lines,
                                        byJob ? Layout::JobRows : Layout::MachineRows, numbers, m_lines.lineNumber(0)};
        requireWithinLimits(
            {.stations = static_cast<qsizetype>(instance.machines), .blocks = static_cast<qsizetype>(instance.jobs)});
        return instance;
    }

    FlowShopInstance read() {
        FlowShopInstance instance{.lineNumber = m_lines.lineNumber(m_line)};
        const bool isTaillard = readSize(instance);
        const std::size_t jobs = instance.jobs;
        const std::size_t machines = instance.machines;
        std::size_t lines = jobs;
        if (hasPairs(jobs, machines)) {
            instance.layout = Layout::Pairs;
        } else if (isTaillard || hasRows(machines, jobs)) {
            instance.layout = jobs == machines && jobs > 1 && !isTaillard ? Layout::Square : Layout::MachineRows;
            lines = isTaillard ? linesHolding(jobs * machines) : machines;
        } else if (hasRows(jobs, machines)) {
            instance.layout = Layout::JobRows;
        } else {
            refuseShape(jobs, machines);
        }
        instance.numbers = m_lines.numbers(m_line, lines);
        m_line += lines;
        return instance;
    }

private:
    /// Whether the first of equally long lines could give the size of those that follow.
    [[nodiscard]] bool isSizeLine(std::size_t length) const {
        const std::span<const double> first = m_lines.numbers(0);
        const auto width = static_cast<double>(length);
        const auto rest = static_cast<double>(m_lines.count() - 1);
        // With only two numbers it is one, also of a file that has lost a line.
        return m_lines.followsCaption(1) || (first[0] == width && (first[1] == rest || length == 2)) ||
               ((first[1] == width || 2 * first[1] == width) && (first[0] == rest || length == 2));
    }

    /// Returns whether it is Taillard's header, whose times come a machine after another however they are wrapped.
    bool readSize(FlowShopInstance& instance) {
        const std::size_t lines = hasRows(2, 1) ? 2 : 1;
        const std::span<const double> header = m_lines.numbers(m_line, lines);
        const auto isCount = [](double value) { return value >= 1 && value < 1e9 && value == std::floor(value); };
        if (header.size() < 2 || header.size() > kTaillardHeader || !isCount(header[0]) || !isCount(header[1])) {
            throw Error(
                tr("Line %1 should begin an instance with its numbers of jobs and machines.").arg(instance.lineNumber));
        }
        requireWithinLimits(
            {.stations = static_cast<qsizetype>(header[1]), .blocks = static_cast<qsizetype>(header[0])});
        instance.jobs = static_cast<std::size_t>(header[0]);
        instance.machines = static_cast<std::size_t>(header[1]);
        m_line += lines;
        return header.size() == kTaillardHeader && m_lines.followsCaption(m_line);
    }

    /// How many of the next lines are this long, up to `rows`.
    [[nodiscard]] std::size_t evenRows(std::size_t rows, std::size_t length) const {
        std::size_t row = 0;
        while (row < rows && m_lines.numbers(m_line + row).size() == length)
            ++row;
        return row;
    }

    [[nodiscard]] bool hasRows(std::size_t rows, std::size_t length) const { return evenRows(rows, length) == rows; }

    [[nodiscard]] bool hasPairs(std::size_t jobs, std::size_t machines) const {
        if (!hasRows(jobs, 2 * machines))
            return false;
        const std::span<const double> numbers = m_lines.numbers(m_line, jobs);
        const std::size_t firstMachine = numbers[0] == 1 ? 1 : 0;
        for (std::size_t pair = 0; pair < jobs * machines; ++pair) {
            if (numbers[2 * pair] == static_cast<double>(firstMachine + pair % machines))
                continue;
            if (jobs == 2 * machines && pair < machines * machines)
                return false; // A machine's row is just as long.
            throw Error(tr("Line %1 does not visit the machines in order, so this is not a flow shop.")
                            .arg(m_lines.lineNumber(m_line + pair / machines)));
        }
        return true;
    }

    [[nodiscard]] std::size_t linesHolding(std::size_t times) const {
        std::size_t lines = 1;
        while (m_line + lines < m_lines.count() && !m_lines.followsCaption(m_line + lines) &&
               m_lines.numbers(m_line, lines).size() < times)
            ++lines;
        if (const std::size_t found = m_lines.numbers(m_line, lines).size(); found != times) {
            // With tr(), lupdate takes "std" for the context here.
            throw Error(QCoreApplication::translate(
                            "FlowShop", "Line %1: the instance ends with %2 times, but its header calls for %3.")
                            .arg(m_lines.lineNumber(m_line + lines - 1))
                            .arg(found)
                            .arg(times));
        }
        return lines;
    }

    [[noreturn]] void refuseShape(std::size_t jobs, std::size_t machines) const {
        const std::size_t line =
            m_line + std::max({evenRows(jobs, machines), evenRows(jobs, 2 * machines), evenRows(machines, jobs)});
        const QString message =
            line < m_lines.count()
                ? tr("Line %1 has too many or too few numbers for %2 jobs on %3 machines.")
                : tr("The file ends after line %1, before all times of %2 jobs on %3 machines are given.");
        throw Error(message.arg(m_lines.lineNumber(line)).arg(jobs).arg(machines));
    }

    const NumberLines& m_lines;
    std::size_t m_line = 0;
};

void settleRows(FlowShopInstance& instance, Rows rows) {
    using Layout = FlowShopInstance::Layout;
    const Layout wished = rows == Rows::Jobs ? Layout::JobRows : Layout::MachineRows;
    if (instance.layout == Layout::Square && rows == Rows::Detect) {
        throw Error(NumberLines::tr("Line %1: the matrix is square, so it is ambiguous whether a row is a job or a "
                                    "machine. Say which with --rows jobs or --rows machines.")
                        .arg(instance.lineNumber));
    }
    if (instance.layout == Layout::Square)
        instance.layout = wished;
    const Layout found = instance.layout == Layout::Pairs ? Layout::JobRows : instance.layout;
    if (rows != Rows::Detect && found != wished && instance.jobs * instance.machines > 1) {
        throw Error(
            NumberLines::tr("Line %1: the rows lie the other way round than --rows says.").arg(instance.lineNumber));
    }
}

Project projectOf(const FlowShopInstance& instance) {
    Project project;
    for (std::size_t machine = 0; machine < instance.machines; ++machine)
        project.stations.append({.id = u'M' + QString::number(machine + 1)});
    for (std::size_t job = 0; job < instance.jobs; ++job) {
        Block block{.id = u'J' + QString::number(job + 1)};
        for (qsizetype machine = 0; machine < project.stations.size(); ++machine)
            block.hours[project.stations[machine].id] = instance.time(job, machine);
        project.blocks.append(block);
    }
    return project;
}

} // namespace

Project parseFlowShop(const QByteArray& bytes, const FlowShopOptions& options, QStringList* notes) {
    const NumberLines lines(decodeText(bytes).text);
    if (lines.count() == 0)
        throw Error(NumberLines::tr("The file holds no line of numbers, so it is not a flow shop benchmark."));
    const int wanted = options.instance.value_or(1);
    if (const auto matrix = InstanceReader(lines).bareMatrix(options.rows); matrix && wanted == 1)
        return projectOf(*matrix);
    std::optional<FlowShopInstance> chosen;
    int count = 0;
    for (InstanceReader reader(lines); !reader.atEnd();) {
        const FlowShopInstance instance = reader.read();
        if (++count == wanted)
            chosen = instance;
    }
    if (!chosen)
        throw Error(NumberLines::tr("There is no instance %1: the file holds %2.").arg(wanted).arg(count));
    settleRows(*chosen, options.rows);
    if (notes != nullptr && count > 1 && !options.instance)
        notes->append(
            NumberLines::tr("The file holds %1 instances. The first was read; --instance picks another.").arg(count));
    return projectOf(*chosen);
}

} // namespace panelplan
