#include "app/shell/analysis_page.h"

#include "app/render/report/report.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/whatif/scenarios.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace panelplan {

AnalysisPage::AnalysisPage(Shell& shell, const QString& name, const QString& title, const QString& purpose)
    : m_shell(shell), m_header(new QHBoxLayout), m_body(new QVBoxLayout(this)), m_caption(plainLabel()),
      m_progress(new QProgressBar), m_notice(new Banner), m_optimize(m_notice->addButton(tr("Optimize"))) {
    setObjectName(name + "Page");
    m_notice->setObjectName(name + "Notice");
    m_progress->setObjectName(name + "Progress");
    m_body->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin);
    m_body->setSpacing(kPageSpacing);
    m_header->setSpacing(kPageSpacing / 2);
    m_header->addWidget(pageHeader(title, purpose), 1);
    m_body->addLayout(m_header);
    QWidget* taskBar = createTaskBar();
    m_body->addWidget(taskBar);
    m_body->addWidget(m_notice);
    taskBar->hide();
    addButton(*static_cast<QBoxLayout*>(taskBar->layout()), name + "Stop", tr("Stop"), "stop",
              [this] { m_job.stop(); });

    const auto refreshIfShown = [this] {
        if (isVisible())
            refresh();
    };
    connect(m_optimize, &QPushButton::clicked, this, [this] { m_shell.optimize(); });
    connect(&m_job, &BackgroundJob::runningChanged, taskBar, &QWidget::setVisible);
    connect(&m_job, &BackgroundJob::runningChanged, this, refreshIfShown);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { m_shell.showError(message); });
    connect(&document(), &PlanDocument::replaced, &m_job, &BackgroundJob::abandon);
    connect(&document(), &PlanDocument::changed, this, refreshIfShown);
}

QWidget* AnalysisPage::createTaskBar() {
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kPageSpacing);
    m_caption->setWordWrap(false);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(10);
    layout->addWidget(m_caption);
    layout->addWidget(m_progress, 1);
    return bar;
}

void AnalysisPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

QPushButton* AnalysisPage::addButton(QBoxLayout& layout, const QString& name, const QString& text,
                                     const QString& iconName, const std::function<void()>& action) {
    auto* button = new QPushButton(iconName.isEmpty() ? QIcon() : themedIcon(iconName), text);
    button->setObjectName(name);
    layout.addWidget(button);
    connect(button, &QPushButton::clicked, this, action);
    return button;
}

void AnalysisPage::startTask(const QString& caption, Task task) {
    m_caption->setText(caption);
    m_progress->setAccessibleName(caption);
    m_progress->setValue(0);
    m_job.start([bar = m_progress, task = std::move(task)](std::stop_token stop, const BackgroundJob::Post& post) {
        int shown = 0;
        const auto progress = [&](double share) {
            if (const int percent = qRound(100 * share); std::exchange(shown, percent) != percent)
                post([bar, percent] { bar->setValue(percent); });
        };
        post(task({std::move(stop), progress}));
    });
}

PlanPtr AnalysisPage::currentPlan() const {
    return document().isPlanOutOfDate() ? nullptr : document().workspace().plan;
}

bool AnalysisPage::isInWorkspace(const PlanPtr& plan) const {
    return std::ranges::count(versionsOf(document().stored()), plan, &Scenario::plan) > 0;
}

void AnalysisPage::showNotice(const QString& warning) {
    m_optimize->setVisible(!currentPlan());
    if (!document().workspace().plan)
        m_notice->showMessage(Banner::Tone::Info, tr("There is no plan yet. Optimize first."));
    else if (!currentPlan())
        m_notice->showMessage(Banner::Tone::Warning,
                              tr("The data has changed since the plan was made. Optimize first."));
    else if (!warning.isEmpty())
        m_notice->showMessage(Banner::Tone::Warning, warning);
    else
        m_notice->hide();
}

void AnalysisPage::exportPdf(const std::function<Report()>& report) {
    m_shell.exportFile(tr("PDF documents (*.pdf)"), "pdf",
                       [&](const Checkpoint& reached) { return report().pdf(reached); });
}

} // namespace panelplan
