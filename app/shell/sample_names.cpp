#include "app/shell/sample_names.h"

#include "core/project/edits.h"
#include "core/project/rules.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace panelplan {
namespace {

struct SampleNames {
    Q_DECLARE_TR_FUNCTIONS(SampleNames)

public:
    /// For the tool that collects strings to translate.
    [[maybe_unused]] static constexpr auto kWords = {QT_TR_NOOP("Sample yard (synthetic)"),
                                                     QT_TR_NOOP("Sample line with branches (synthetic)"),
                                                     QT_TR_NOOP("Plate joining"),
                                                     QT_TR_NOOP("Seam welding"),
                                                     QT_TR_NOOP("Marking and cutting"),
                                                     QT_TR_NOOP("Stiffener fitting"),
                                                     QT_TR_NOOP("Stiffener welding"),
                                                     QT_TR_NOOP("Web fitting"),
                                                     QT_TR_NOOP("Web welding"),
                                                     QT_TR_NOOP("Finishing"),
                                                     QT_TR_NOOP("Platers"),
                                                     QT_TR_NOOP("Seam welders"),
                                                     QT_TR_NOOP("Markers"),
                                                     QT_TR_NOOP("Fitters A"),
                                                     QT_TR_NOOP("Fitters B"),
                                                     QT_TR_NOOP("Welders A"),
                                                     QT_TR_NOOP("Welders B"),
                                                     QT_TR_NOOP("Stiffener"),
                                                     QT_TR_NOOP("Web"),
                                                     QT_TR_NOOP("Bracket"),
                                                     QT_TR_NOOP("Bottom"),
                                                     QT_TR_NOOP("Bulkhead"),
                                                     QT_TR_NOOP("Deck"),
                                                     QT_TR_NOOP("Side"),
                                                     QT_TR_NOOP("Side shell"),
                                                     QT_TR_NOOP("Tank top"),
                                                     QT_TR_NOOP("Pair"),
                                                     QT_TR_NOOP("Seams"),
                                                     QT_TR_NOOP("Type"),
                                                     QT_TR_NOOP("Port and starboard")};

    static QString word(const QString& english) { return tr(english.toUtf8().constData()); }

    /// Also for a block's name, such as "Deck 2 port".
    static QString of(const QString& english) {
        static const QRegularExpression numbered(R"(^(.+) (\d+)( port| starboard)?$)");
        const QRegularExpressionMatch match = numbered.match(english);
        if (!match.hasMatch())
            return word(english);
        const QString side = match.captured(3);
        const QString pattern = side.isEmpty()     ? tr("%1 %2", "as in Deck 2")
                                : side == u" port" ? tr("%1 %2 port")
                                                   : tr("%1 %2 starboard");
        return pattern.arg(word(match.captured(1)), match.captured(2));
    }
};

} // namespace

void translateSample(Project& project) {
    const auto rename = [](auto& records) {
        for (auto& record : records)
            record.name = SampleNames::of(record.name);
    };
    project.name = SampleNames::of(project.name);
    rename(project.stations);
    rename(project.teams);
    rename(project.blocks);
    rename(project.rules);
    for (Part& part : project.parts) {
        if (const QString name = SampleNames::of(part.id); name != part.id)
            part.name = name;
    }
    for (Block& block : project.blocks) {
        for (AttributeValue& value : block.attributes) {
            if (const auto* text = std::get_if<QString>(&value))
                value = SampleNames::of(*text);
        }
    }
    for (const QString& attribute : attributeNames(project)) {
        if (const QString name = SampleNames::of(attribute); name != attribute)
            renameAttribute(project, attribute, name);
    }
}

} // namespace panelplan
