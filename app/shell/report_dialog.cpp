#include "app/shell/report_dialog.h"

#include "app/shell/report_preview.h"
#include "app/shell/shell.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPrintDialog>
#include <QPrinter>
#include <QPrinterInfo>
#include <QProgressDialog>
#include <QPushButton>
#include <QScopeGuard>
#include <QSettings>

namespace panelplan {
namespace {

constexpr auto kPaperSetting = "report/paper";
constexpr auto kOrientationSetting = "report/orientation";
constexpr int kPagesOfALongReport = 100;

[[nodiscard]] auto waitCursor() {
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    return qScopeGuard(&QGuiApplication::restoreOverrideCursor);
}

/// Keeps the window answering while a long report is painted.
class PageProgress : public QProgressDialog {
    Q_DECLARE_TR_FUNCTIONS(PageProgress)

public:
    PageProgress(QWidget* parent, int pages) : QProgressDialog(parent) {
        setLabelText(tr("Preparing the pages…"));
        setWindowModality(Qt::WindowModal);
        setMaximum(pages);
        if (pages >= kPagesOfALongReport)
            setMinimumDuration(0);
    }
};

class ReportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ReportDialog)

public:
    ReportDialog(Shell& shell, PlanPtr plan, ReportOptions options, ReportGoal goal)
        : QDialog(shell.widget()), m_shell(shell), m_plan(std::move(plan)), m_options(std::move(options)),
          m_preview(new ReportPreview), m_form(new QFormLayout), m_pageCount(mutedLabel()) {
        setObjectName("reportDialog");
        setWindowTitle(tr("Print or save as PDF"));
        m_pageCount->setObjectName("pageCount");
        addAudienceChoice();
        addSections();
        addChartChoices();
        addPaperChoices();

        auto* middle = new QHBoxLayout;
        middle->setSpacing(kPageMargin);
        middle->addLayout(m_form);
        middle->addWidget(m_preview, 1);
        auto* foot = new QHBoxLayout;
        foot->addWidget(m_pageCount, 1);
        foot->addWidget(createButtons());
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(middle, 1);
        layout->addLayout(foot);
        // Left alone, the focus goes to Cancel, and Enter would press that.
        QPushButton* usual = goal == ReportGoal::Print ? m_print : m_save;
        usual->setDefault(true);
        usual->setFocus();
        makePrimary(usual);
        resize((shell.widget()->size() * 0.92).boundedTo({1300, 900}));
        layOutPages();
    }

private:
    template <class Value>
    void addChoice(const char* name, const QString& label, const QList<std::pair<QString, Value>>& choices,
                   Value& value) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(13);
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

    void addAudienceChoice() {
        if (m_plan->project.teams.isEmpty())
            return;
        QList<std::pair<QString, QStringList>> choices{{tr("Everyone"), {}}};
        if (m_options.teams.size() > 1)
            choices.append({QLocale().createSeparatedList(m_options.teams), m_options.teams});
        for (const Team& team : m_plan->project.teams)
            choices.append({tr("Team %1 only").arg(labelOf(team)), {team.id}});
        addChoice("audience", tr("&For:"), choices, m_options.teams);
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
        if (!m_plan->project.teams.isEmpty())
            add("withTeamLists", tr("Work list for each &team"), m_options.teamLists);
        add("withStationLists", tr("Work list for each stat&ion"), m_options.stationLists);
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
        const bool forTeams = !m_options.teams.isEmpty();
        ReportOptions options = m_options;
        if (forTeams) {
            options.summary = options.chart = options.schedule = options.stationLists = options.callOffs = false;
            options.teamLists = true;
        }
        for (QCheckBox* box : std::as_const(m_sections))
            box->setEnabled(!forTeams);
        const bool hasPages = forTeams || std::ranges::any_of(m_sections, &QCheckBox::isChecked);
        m_report = hasPages ? std::make_shared<const Report>(planReport(*m_plan, options)) : nullptr;
        m_preview->setReport(m_report);
        m_pageCount->setText(hasPages ? tr("Pages: %1").arg(locale().toString(m_report->pageCount()))
                                      : tr("Choose at least one section."));
        m_save->setEnabled(hasPages);
        m_print->setEnabled(hasPages);
    }

    void finish() {
        QSettings settings;
        settings.setValue(kPaperSetting, QPageSize::key(m_options.page.paper));
        settings.setValue(kOrientationSetting,
                          m_options.page.orientation == QPageLayout::Portrait ? "portrait" : "landscape");
        accept();
    }

    void savePdf() {
        bool made = false;
        m_shell.exportFile(tr("PDF files (*.pdf)"), "pdf", [&] {
            PageProgress progress(this, m_report->pageCount());
            const QByteArray pdf = m_report->pdf([&](int page) {
                progress.setValue(page);
                return !progress.wasCanceled();
            });
            made = !progress.wasCanceled();
            return made ? pdf : QByteArray();
        });
        if (made)
            finish();
    }

    void print() {
        if (QPrinterInfo::availablePrinterNames().isEmpty()) {
            m_shell.showError(tr("No printer is set up on this computer. Save the pages as a PDF instead."));
            return;
        }
        QPrinter printer(QPrinter::HighResolution);
        printer.setDocName(m_plan->project.name);
        printer.setPageSize(m_report->pageLayout().pageSize());
        printer.setPageOrientation(m_options.page.orientation);
        QPrintDialog dialog(&printer, this);
        // Files are written by "Save as PDF", which leaves no half-written file behind.
        dialog.setOption(QAbstractPrintDialog::PrintToFile, false);
        dialog.setMinMax(1, m_report->pageCount());
        if (dialog.exec() != QDialog::Accepted)
            return;
        try {
            const auto cursor = waitCursor();
            printer.setFullPage(true);
            PageProgress progress(this, m_report->pageCount());
            // Not every system can take back the pages so far.
            progress.setCancelButton(nullptr);
            m_report->print(printer, [&](int page) {
                progress.setValue(page);
                return true;
            });
            m_shell.showStatus(tr("Sent to the printer."));
            finish();
        } catch (const Error& error) {
            m_shell.showError(error.message());
        }
    }

    Shell& m_shell;
    PlanPtr m_plan;
    ReportOptions m_options;
    std::shared_ptr<const Report> m_report;
    ReportPreview* m_preview;
    QFormLayout* m_form;
    QLabel* m_pageCount;
    QList<QCheckBox*> m_sections;
    QPushButton* m_save = nullptr;
    QPushButton* m_print = nullptr;
};

} // namespace

void showReportDialog(Shell& shell, const PlanPtr& plan, const ReportOptions& options, ReportGoal goal) {
    ReportDialog(shell, plan, options, goal).exec();
}

void showSheetsDialog(Shell& shell, const PlanPtr& plan, const QStringList& onlyOwners) {
    const bool hasTeams = !plan->project.teams.isEmpty();
    showReportDialog(shell, plan,
                     {{}, false, false, false, hasTeams, !hasTeams, false, hasTeams ? onlyOwners : QStringList()});
}

} // namespace panelplan
