#include "app/shell/report_dialog.h"

#include "app/shell/guide_topic.h"
#include "app/shell/period_picker.h"
#include "app/shell/report_preview.h"
#include "app/shell/report_printing.h"
#include "app/shell/shell.h"
#include "app/widgets/style/theme.h"
#include "core/importing/sheets_workbook.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QScopeGuard>
#include <QSettings>

namespace panelplan {
namespace {

constexpr auto kPaperSetting = "report/paper";
constexpr auto kOrientationSetting = "report/orientation";
constexpr auto kPeriodSetting = "report/sheetsPeriod";
constexpr auto kByStationSetting = "report/byStation";
constexpr int kChoicesWidth = 270;

[[nodiscard]] auto waitCursor() {
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    return qScopeGuard(&QGuiApplication::restoreOverrideCursor);
}

/// The floor may still hold the released plan when the line has moved on.
Moment nowFor(const PlanPtr& plan, const Workspace& workspace) {
    const Moment& latest = workspace.progress.now;
    const bool isReadable = plan->calendar || std::holds_alternative<double>(latest);
    return plan == workspace.baseline && isReadable && minutesOf(latest, plan->calendar) > plan->now ? latest
                                                                                                     : nowOf(*plan);
}

struct ReportRequest {
    ReportOptions options;
    ReportGoal goal = ReportGoal::Print;
    bool isOfSheets = false; ///< No other section is offered.
    QStringList onlyOwners;
};

class ReportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ReportDialog)

public:
    ReportDialog(Shell& shell, PlanPtr plan, const ReportRequest& request)
        : QDialog(shell.widget()), m_shell(shell), m_plan(std::move(plan)), m_options(request.options),
          m_isOfSheets(request.isOfSheets), m_onlyOwners(request.onlyOwners), m_preview(new ReportPreview),
          m_form(new QFormLayout), m_audience(narrowBox("audience")), m_pageCount(mutedLabel()) {
        setObjectName("reportDialog");
        setWindowTitle(m_isOfSheets ? tr("Foremen's sheets") : tr("Print or save as PDF"));
        setGuideTopic(this, m_isOfSheets ? "every-morning.md#the-foremens-sheets" : "chart.md#printing");
        m_pageCount->setObjectName("pageCount");
        addPeriodChoice();
        addAudienceChoices();
        if (!m_isOfSheets) {
            addSections();
            addChartChoices();
        }
        addPaperChoices();

        auto* choices = new QWidget;
        choices->setLayout(m_form);
        m_form->setContentsMargins({});
        choices->setFixedWidth(std::max(kChoicesWidth, m_form->minimumSize().width()));
        auto* middle = new QHBoxLayout;
        middle->setSpacing(kPageMargin);
        middle->addWidget(choices);
        middle->addWidget(m_preview, 1);
        auto* foot = new QHBoxLayout;
        foot->addWidget(m_pageCount, 1);
        foot->addWidget(createButtons());
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(middle, 1);
        layout->addLayout(foot);
        // Left alone, the focus goes to Cancel, and Enter would press that.
        QPushButton* usual = request.goal == ReportGoal::Print ? m_print : m_save;
        usual->setDefault(true);
        usual->setFocus();
        makePrimary(usual);
        resize((shell.widget()->size() * 0.92).boundedTo({1300, 900}));
        layOutPages();
    }

private:
    static QComboBox* narrowBox(const char* name) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(13);
        return box;
    }

    template <class Value>
    void addChoice(const char* name, const QString& label, const QList<std::pair<QString, Value>>& choices,
                   Value& value) {
        QComboBox* box = narrowBox(name);
        int current = 0;
        for (const auto& [text, choice] : choices) {
            current = choice == value ? box->count() : current;
            box->addItem(text);
        }
        box->setCurrentIndex(current);
        value = choices[current].second;
        connect(box, &QComboBox::currentIndexChanged, this, [this, choices, &value](int index) {
            value = choices[index].second;
            layOutPages();
        });
        m_form->addRow(label, box);
    }

    void addPeriodChoice() {
        const int last = QSettings().value(kPeriodSetting, static_cast<int>(PaperPeriod::Today)).toInt();
        m_period = new PeriodPicker(*m_plan, nowFor(m_plan, m_shell.document().workspace()),
                                    m_isOfSheets ? static_cast<PaperPeriod>(last) : usualPeriodOf(*m_plan));
        connect(m_period, &PeriodPicker::changed, this, [this] { layOutPages(); });
        m_form->addRow(tr("P&eriod:"), m_period);
    }

    void addAudienceChoices() {
        if (!m_plan->project.teams.isEmpty()) {
            m_options.audience.byStation = QSettings().value(kByStationSetting).toBool();
            addChoice<bool>("sheetsBy", tr("Sheets &by:"), {{tr("Team"), false}, {tr("Station"), true}},
                            m_options.audience.byStation);
        }
        connect(m_audience, &QComboBox::currentIndexChanged, this, [this] {
            m_chosenAudience = m_audience->currentText();
            layOutPages();
        });
        m_form->addRow(tr("&For:"), m_audience);
        m_chosenAudience = m_onlyOwners.isEmpty() ? QString() : tr("Those with changes");
    }

    /// Offers those who have a sheet in the period, keeps the choice among them, and returns it.
    QList<SheetOwner> offerAudiences(const QList<FloorSheet>& sheets) {
        QList<std::pair<QString, QList<SheetOwner>>> audiences{{tr("Everyone"), {}}};
        QList<SheetOwner> changed;
        for (const FloorSheet& sheet : sheets) {
            const SheetOwner& owner = sheet.owner;
            const bool isNamed = m_onlyOwners.contains(m_plan->project.teams.isEmpty() ? owner.station : owner.team);
            if (isNamed || sheet.hasChanges())
                changed << owner;
            audiences.append(
                {(owner.team.isEmpty() ? tr("Station %1 only") : tr("Team %1 only")).arg(sheet.name), {owner}});
        }
        if (!changed.isEmpty())
            audiences.insert(1, {tr("Those with changes"), changed});
        const QSignalBlocker quiet(m_audience);
        m_audience->clear();
        for (const auto& [text, owners] : std::as_const(audiences))
            m_audience->addItem(text);
        m_audience->setCurrentIndex(std::max(0, m_audience->findText(m_chosenAudience)));
        return audiences[m_audience->currentIndex()].second;
    }

    void addSections() {
        const auto add = [this](const char* name, const QString& text, bool& included) {
            auto* box = new QCheckBox(text);
            box->setObjectName(name);
            box->setChecked(included);
            connect(box, &QCheckBox::toggled, this, [this, &included](bool checked) {
                included = checked;
                layOutPages();
            });
            m_form->addRow(box);
            m_sections << box;
        };
        m_form->addRow(headingLabel(tr("Sections")));
        add("withSummary", tr("S&ummary"), m_options.summary);
        add("withChart", tr("&Gantt chart"), m_options.chart);
        add("withSchedule", tr("Sc&hedule table"), m_options.schedule);
        add("withSheets", tr("Foremen's shee&ts"), m_options.sheets);
        if (!m_plan->project.parts.isEmpty())
            add("withCallOffs", tr("Ca&ll-off list for each part type"), m_options.callOffs);
    }

    void addChartChoices() {
        QList<std::pair<QString, RowMode>> rows{{tr("Stations"), RowMode::Stations}, {tr("Blocks"), RowMode::Blocks}};
        if (!m_plan->project.teams.isEmpty())
            rows.insert(1, {tr("Teams"), RowMode::Teams});
        m_form->addRow(headingLabel(tr("Chart")));
        addChoice("chartRows", tr("&Rows:"), rows, m_options.rows);
        if (m_plan->calendar) {
            addChoice<AxisMode>(
                "chartAxis", tr("&Axis:"),
                {{tr("Hours"), AxisMode::Hours}, {tr("Dates"), AxisMode::Dates}, {tr("Full days"), AxisMode::FullDays}},
                m_options.axis);
        }
    }

    void addPaperChoices() {
        const QSettings settings;
        QList<std::pair<QString, QPageSize::PageSizeId>> papers;
        for (const auto paper : {QPageSize::A4, QPageSize::A3, QPageSize::Letter, QPageSize::Tabloid}) {
            papers.append({QPageSize::name(paper), paper});
            if (settings.value(kPaperSetting) == QPageSize::key(paper))
                m_options.page.paper = paper;
        }
        if (settings.value(kOrientationSetting) == "portrait")
            m_options.page.orientation = QPageLayout::Portrait;
        m_form->addRow(headingLabel(tr("Paper")));
        addChoice("paper", tr("Si&ze:"), papers, m_options.page.paper);
        addChoice<QPageLayout::Orientation>(
            "orientation", tr("&Orientation:"),
            {{tr("Landscape"), QPageLayout::Landscape}, {tr("Portrait"), QPageLayout::Portrait}},
            m_options.page.orientation);
    }

    QDialogButtonBox* createButtons() {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
        m_workbook = buttons->addButton(tr("Save as &workbook…"), QDialogButtonBox::ActionRole);
        m_workbook->setObjectName("saveWorkbook");
        m_workbook->setToolTip(tr("Filled in, the workbook is imported as the actuals on the Replan page."));
        m_workbook->setVisible(m_isOfSheets);
        connect(m_workbook, &QPushButton::clicked, this, [this] { saveWorkbook(); });
        m_save = buttons->addButton(tr("&Save as PDF…"), QDialogButtonBox::ActionRole);
        m_print = buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
        m_save->setObjectName("savePdf");
        m_print->setObjectName("printPages");
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_save, &QPushButton::clicked, this, [this] { savePdf(); });
        connect(m_print, &QPushButton::clicked, this, [this] { print(); });
        return buttons;
    }

    void layOutPages() {
        const auto cursor = waitCursor();
        m_chosen = m_options;
        m_chosen.period = m_period->interval();
        const QList<FloorSheet> sheets =
            floorSheetsOf(*m_plan, *m_chosen.period, m_options.audience, m_options.edition.before.get());
        m_chosen.audience.owners = offerAudiences(sheets);
        const bool isOfSheets = m_isOfSheets || !m_chosen.audience.owners.isEmpty();
        if (isOfSheets)
            m_chosen = sheetsAlone(m_chosen);
        for (QCheckBox* box : std::as_const(m_sections))
            box->setEnabled(!isOfSheets);
        const bool hasPages = isOfSheets ? !sheets.isEmpty() : std::ranges::any_of(m_sections, &QCheckBox::isChecked);
        const auto report = hasPages ? std::make_shared<const Report>(planReport(*m_plan, m_chosen)) : nullptr;
        m_preview->setReport(report);
        m_pages = hasPages ? report->pageCount() : 0;
        m_pageCount->setText(hasPages     ? tr("Pages: %1").arg(locale().toString(m_pages))
                             : isOfSheets ? noWorkText()
                                          : tr("Choose at least one section."));
        for (QPushButton* button : {m_workbook, m_save, m_print})
            button->setEnabled(hasPages);
    }

    void finishIf(bool isDone) {
        if (!isDone)
            return;
        QSettings settings;
        settings.setValue(kPaperSetting, QPageSize::key(m_options.page.paper));
        settings.setValue(kOrientationSetting,
                          m_options.page.orientation == QPageLayout::Portrait ? "portrait" : "landscape");
        if (!m_plan->project.teams.isEmpty())
            settings.setValue(kByStationSetting, m_options.audience.byStation);
        if (m_isOfSheets && m_period->period())
            settings.setValue(kPeriodSetting, static_cast<int>(*m_period->period()));
        accept();
    }

    void savePdf() {
        finishIf(m_shell.exportFile(
            tr("PDF files (*.pdf)"), m_isOfSheets ? "sheets.pdf" : "pdf",
            [this](const Checkpoint& reached) { return planReport(*m_plan, m_chosen).pdf(reached); }));
    }

    void saveWorkbook() {
        finishIf(m_shell.exportFile(tr("Excel workbooks (*.xlsx)"), "sheets.xlsx", [this](const Checkpoint& reached) {
            return sheetsWorkbook(*m_plan, *m_chosen.period, m_chosen.audience, m_chosen.edition, reached);
        }));
    }

    void print() { finishIf(printReport(m_shell, this, *m_plan, m_chosen, m_pages)); }

    Shell& m_shell;
    PlanPtr m_plan;
    ReportOptions m_options; ///< As the fields have them.
    ReportOptions m_chosen;  ///< What follows from them, and is shown.
    bool m_isOfSheets;
    QStringList m_onlyOwners;
    QString m_chosenAudience;
    int m_pages = 0;
    ReportPreview* m_preview;
    QFormLayout* m_form;
    PeriodPicker* m_period = nullptr;
    QComboBox* m_audience;
    QLabel* m_pageCount;
    QList<QCheckBox*> m_sections;
    QPushButton* m_workbook = nullptr;
    QPushButton* m_save = nullptr;
    QPushButton* m_print = nullptr;
};

} // namespace

void showReportDialog(Shell& shell, const PlanPtr& plan, const ReportOptions& options, ReportGoal goal) {
    ReportDialog(shell, plan, {options, goal}).exec();
}

void showSheetsDialog(Shell& shell, const PlanPtr& plan, const QStringList& onlyOwners) {
    const Edition edition = editionOf(plan, shell.document().workspace());
    ReportDialog(shell, plan, {.options = {.edition = edition}, .isOfSheets = true, .onlyOwners = onlyOwners}).exec();
}

} // namespace panelplan
