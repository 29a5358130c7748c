#include "app/cli/command.h"

#include <cmath>
#include <cstdio>

namespace panelplan::cli {
namespace {

void printTo(std::FILE* stream, const QString& line) {
    QString shown = line;
    // A name from a file must not steer the terminal.
    for (QChar& character : shown) {
        if (character.category() == QChar::Other_Control && character != u'\n' && character != u'\t' &&
            character != u'\r')
            character = QChar::ReplacementCharacter;
    }
    const QByteArray bytes = shown.toUtf8() + '\n';
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
    std::fflush(stream);
}

[[noreturn]] void refuseValue(const QCommandLineParser& parser, const QString& name, const QString& kind, double low,
                              double high) {
    throw UsageError(
        QString("--%1 must be %2 from %3 to %4, not \"%5\".")
            .arg(name, kind, QString::number(low, 'g', 12), QString::number(high, 'g', 12), parser.value(name)));
}

} // namespace

QStringList positionals(const QCommandLineParser& parser, int count) {
    QStringList arguments = parser.positionalArguments();
    if (arguments.size() > count)
        throw UsageError(QString("The argument \"%1\" is one too many.").arg(arguments[count]));
    if (arguments.size() < count)
        throw UsageError(QString("An argument is missing: %1 expected, %2 given.").arg(count).arg(arguments.size()));
    return arguments;
}

bool isGiven(const QCommandLineParser& parser, const QString& name) {
    return parser.optionNames().contains(name);
}

QString requiredOption(const QCommandLineParser& parser, const QString& name) {
    if (!parser.isSet(name))
        throw UsageError(QString("The option %1%2 is missing.").arg(name.size() == 1 ? "-" : "--", name));
    return parser.value(name);
}

std::optional<double> numberOption(const QCommandLineParser& parser, const QString& name, double low, double high) {
    if (!isGiven(parser, name))
        return {};
    bool isNumber = false;
    const double value = parser.value(name).toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value) || value < low || value > high)
        refuseValue(parser, name, "a number", low, high);
    return value;
}

std::optional<int> wholeOption(const QCommandLineParser& parser, const QString& name, int low, int high) {
    if (!isGiven(parser, name))
        return {};
    bool isNumber = false;
    const int value = parser.value(name).toInt(&isNumber);
    if (!isNumber || value < low || value > high)
        refuseValue(parser, name, "a whole number", low, high);
    return value;
}

void print(const QString& line) {
    printTo(stdout, line);
}

void printNote(const QString& line) {
    printTo(stderr, line);
}

} // namespace panelplan::cli
