#pragma once

#include "app/widgets/style/banner.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/projects.h"

#include <QTableView>
#include <QTest>
#include <QTreeWidget>

namespace panelplan::test {

inline const SearchOptions kQuickSettings{.iterations = 3, .population = 6, .threads = 1};

inline Workspace runningExample(double now) {
    const PlanPtr plan = examplePlan();
    return {.project = plan->project, .settings = kQuickSettings, .plan = plan, .baseline = plan, .progress = {now}};
}

inline void retype(QWidget* field, const QString& text) {
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
}

inline void enterNow(WindowFixture& app, const QString& text) {
    QWidget* field = app.showPage("now");
    retype(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

inline QModelIndex actualsCell(WindowFixture& app, const QString& block, const QString& station, int column) {
    const QAbstractItemModel* model = app.find<QTableView>("actuals")->model();
    for (int row = 0; row < model->rowCount(); ++row) {
        if (model->index(row, 0).data() == block && model->index(row, 1).data() == station)
            return model->index(row, column);
    }
    return {};
}

inline void typeActual(WindowFixture& app, const QModelIndex& cell, const QString& text) {
    auto* table = app.find<QTableView>("actuals");
    table->setFocus();
    table->setCurrentIndex(cell);
    QTest::keyClick(table, Qt::Key_F2);
    QWidget* editor = table->indexWidget(cell);
    QVERIFY(editor);
    retype(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QTRY_VERIFY(!table->indexWidget(cell));
}

/// Clicks a button, fills its dialog and records it.
inline void report(WindowFixture& app, const QString& button, const std::function<void(QDialog&)>& fill) {
    app.answerDialog([&](QDialog& dialog) {
        fill(dialog);
        dialog.accept();
        if (dialog.isVisible()) {
            dialog.reject();
            QFAIL(qPrintable(static_cast<Banner*>(dialog.findChild<QWidget*>("refusal"))->text()));
        }
    });
    app.click(button);
}

inline void replanAndWait(WindowFixture& app) {
    app.click("replan");
    QTRY_VERIFY_WITH_TIMEOUT(app.find("releaseNew")->isEnabled(), 60'000);
}

inline QString verdictOf(WindowFixture& app) {
    return static_cast<Banner*>(app.find("verdict"))->text();
}

inline QStringList firstColumnOf(WindowFixture& app, const QString& list) {
    QStringList texts;
    const auto* tree = app.find<QTreeWidget>(list);
    for (int row = 0; row < tree->topLevelItemCount(); ++row)
        texts << tree->topLevelItem(row)->text(0);
    return texts;
}

} // namespace panelplan::test
