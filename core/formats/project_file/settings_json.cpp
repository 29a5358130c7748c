#include "core/formats/project_file/settings_json.h"

#include "core/solve/solve.h"

namespace panelplan {
namespace {

constexpr qint64 kLargestExactSeed = (1LL << 53) - 1;

struct RiskFigure {
    const char* key;
    double RiskSettings::* member;
};

constexpr std::array kRiskFigures{RiskFigure{"hours_spread", &RiskSettings::hoursSpread},
                                  RiskFigure{"absences_per_100_h", &RiskSettings::absencesPer100Hours},
                                  RiskFigure{"absence_h", &RiskSettings::absenceHours},
                                  RiskFigure{"breakdowns_per_100_h", &RiskSettings::breakdownsPer100Hours},
                                  RiskFigure{"breakdown_h", &RiskSettings::breakdownHours}};

std::optional<double> readAmount(JsonReader& fields, const QString& key) {
    const std::optional<double> amount = fields.number(key);
    if (amount && *amount < 0)
        JsonReader::refuse(fields.placeOf(key), QCoreApplication::translate("ProjectFile", "0 or more"), *amount);
    return amount;
}

template <class Choice>
Choice readChoice(JsonReader& fields, const QString& key, std::optional<Choice> (*named)(const QString&),
                  Choice usual) {
    const QString name = fields.text(key);
    const std::optional<Choice> choice = name.isEmpty() ? usual : named(name);
    if (!choice) {
        JsonReader::refuse(fields.placeOf(key),
                           QCoreApplication::translate("ProjectFile", "a known name such as \"%1\"").arg(nameOf(usual)),
                           name);
    }
    return *choice;
}

} // namespace

SearchOptions readSettings(JsonReader& fields) {
    const SearchOptions usual;
    return {.algorithm = readAlgorithm(fields),
            .objective = readObjective(fields),
            .seconds = readAmount(fields, "seconds"),
            .iterations = fields.whole("iterations", 0, INT32_MAX),
            .population = fields.whole("population", 0, INT32_MAX),
            .seed = readSeed(fields),
            .threads = static_cast<int>(fields.whole("threads", 0, INT32_MAX).value_or(usual.threads))};
}

void writeSettings(JsonWriter& fields, const SearchOptions& settings) {
    const SearchOptions usual;
    if (settings.algorithm != usual.algorithm)
        fields.add("algorithm", nameOf(settings.algorithm));
    if (settings.objective != usual.objective)
        fields.add("objective", nameOf(settings.objective));
    if (settings.seconds)
        fields.add("seconds", *settings.seconds);
    if (settings.iterations)
        fields.add("iterations", *settings.iterations);
    if (settings.population)
        fields.add("population", *settings.population);
    if (settings.seed != usual.seed)
        fields.add("seed", seedToJson(settings.seed));
    if (settings.threads != usual.threads)
        fields.add("threads", settings.threads);
}

RiskSettings readRisk(JsonReader& fields) {
    RiskSettings risk;
    for (const auto& [key, member] : kRiskFigures)
        risk.*member = readAmount(fields, key).value_or(risk.*member);
    risk.runs = static_cast<int>(fields.whole("runs", 1, INT32_MAX).value_or(risk.runs));
    risk.seed = readSeed(fields);
    return risk;
}

void writeRisk(JsonWriter& fields, const RiskSettings& risk) {
    const RiskSettings usual;
    for (const auto& [key, member] : kRiskFigures) {
        if (risk.*member != usual.*member)
            fields.add(key, risk.*member);
    }
    if (risk.runs != usual.runs)
        fields.add("runs", risk.runs);
    if (risk.seed != usual.seed)
        fields.add("seed", seedToJson(risk.seed));
}

Algorithm readAlgorithm(JsonReader& fields) {
    return readChoice(fields, "algorithm", algorithmNamed, SearchOptions().algorithm);
}

Objective readObjective(JsonReader& fields) {
    return readChoice(fields, "objective", objectiveNamed, SearchOptions().objective);
}

std::uint64_t readSeed(JsonReader& fields) {
    bool isDigits = false;
    const std::uint64_t seed = fields.value("seed").toString().toULongLong(&isDigits);
    return isDigits ? seed : fields.whole("seed", 0, kLargestExactSeed).value_or(SearchOptions().seed);
}

QJsonValue seedToJson(std::uint64_t seed) {
    return seed <= kLargestExactSeed ? QJsonValue(static_cast<qint64>(seed)) : QJsonValue(QString::number(seed));
}

} // namespace panelplan
