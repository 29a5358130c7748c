#include "app/shell/starting_points.h"
#include "app/window/language.h"
#include "core/explain/reasons.h"
#include "core/plan/wording.h"
#include "core/project/rules.h"
#include "core/project/validation.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QTest>
#include <QTranslator>

namespace panelplan::test {

class LanguageTest : public QObject {
    Q_OBJECT

    struct Capitals : QTranslator {
        QString translate(const char* /*context*/, const char* source, const char* /*note*/, int /*n*/) const override {
            return QString(source).toUpper();
        }
    };

    static QStringList namesIn(const Project& project) {
        QStringList names{project.name};
        const auto add = [&](const auto& records) {
            for (const auto& record : records)
                names << labelOf(record);
        };
        add(project.stations);
        add(project.teams);
        add(project.parts);
        add(project.blocks);
        for (const Rule& rule : project.rules)
            names << rule.name << attributesOf(rule);
        for (const Block& block : project.blocks) {
            for (const AttributeValue& value : block.attributes)
                names << attributeText(value);
        }
        return names + attributeNames(project);
    }

private slots:
    void cleanup() { QLocale::setDefault(QLocale::system()); }

    void theSamplesSpeakTheWindowsLanguage() {
        Capitals capitals;
        QCoreApplication::installTranslator(&capitals);
        for (const Workspace& sample : {sampleWorkspace(), branchingSample()}) {
            QCOMPARE(namesIn(sample.project).filter(QRegularExpression("[a-z]")), QStringList());
            QVERIFY(validate(sample.project).isEmpty());
        }
    }

    void chineseNamesStandInSentencesWithoutSpaces() {
        QObject owner;
        useLanguage("zh_CN", owner);
        Project project = exampleProject();
        project.stations[1].name = "焊接";
        project.parts[0].name = "肋板";
        const PlanPtr plan = planAsEntered(project);
        QStringList sentences;
        for (const int station : {0, 1}) {
            for (const Reason& reason : reasonsOf(*plan, Waits(*plan), 1, station))
                sentences << reason.text;
        }
        const QString text = paragraphOf(sentences);
        QVERIFY2(text.contains("焊接") && !text.contains(u' '), qUtf8Printable(text));
    }
};

PANELPLAN_TEST(LanguageTest);

} // namespace panelplan::test

#include "language_test.moc"
