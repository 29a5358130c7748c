#include "app/pages/plan/search_controls.h"

#include "app/pages/plan/advanced_dialog.h"
#include "app/widgets/style/theme.h"

#include <QAction>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace panelplan {
namespace {

constexpr int kProgressSteps = 1000;

/// Shows "10" rather than "10.0".
class SecondsBox : public QDoubleSpinBox {
public:
    [[nodiscard]] QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }
};

QLabel* smallCaption(const QString& text, QWidget* field = nullptr) {
    QLabel* label = mutedLabel(text);
    QFont font = label->font();
    font.setPointSizeF(QFontInfo(font).pointSizeF() * 0.9);
    label->setFont(font);
    label->setWordWrap(false);
    if (field)
        field->setAccessibleName(text);
    return label;
}

QPushButton* buttonFor(QAction* action) {
    auto* button = new QPushButton(action->icon(), action->iconText());
    button->setObjectName(action->objectName() + "Button");
    button->setEnabled(action->isEnabled());
    button->setFocusPolicy(Qt::TabFocus);
    button->setToolTip(action->toolTip());
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}

} // namespace

SearchControls::SearchControls(Shell& shell, Optimizer& optimizer)
    : m_shell(shell), m_optimizer(optimizer),
      m_optimize(addCommand("optimize", "optimize", tr("&Optimize"), Qt::Key_F5)),
      m_stop(addCommand("stop", "stop", tr("&Stop"), Qt::SHIFT | Qt::Key_F5)),
      m_advanced(addCommand("advanced", "settings", tr("&Advanced…"), {})), m_objective(new QComboBox),
      m_timeLimit(new SecondsBox), m_progressText(smallCaption({})), m_progress(new QProgressBar) {
    m_optimize->setIconText(tr("Optimize"));
    m_optimize->setToolTip(tr("Search for the best order and teams (F5)"));
    m_stop->setIconText(tr("Stop"));
    m_stop->setToolTip(tr("End the search and keep the best plan so far (Shift+F5)"));
    m_advanced->setIconText(tr("Advanced"));
    m_advanced->setToolTip(tr("Algorithm, seed, pack size and iterations"));
    m_objective->setObjectName("objective");
    m_objective->addItem(tr("Finish early"), static_cast<int>(Objective::Makespan));
    m_objective->addItem(tr("Meet due dates"), static_cast<int>(Objective::Tardiness));
    m_objective->addItem(tr("Just in time"), static_cast<int>(Objective::JustInTime));
    m_objective->setItemData(m_objective->count() - 1,
                             tr("Meet the due dates, and finish blocks no earlier than needed"), Qt::ToolTipRole);
    m_timeLimit->setObjectName("timeLimit");
    m_timeLimit->setDecimals(1);
    m_timeLimit->setMaximum(86'400);
    m_timeLimit->setSuffix(u' ' + tr("s", "seconds"));
    m_timeLimit->setKeyboardTracking(false);
    m_progress->setObjectName("searchProgress");
    m_progress->setAccessibleName(tr("Progress of the search"));
    m_progress->setRange(0, kProgressSteps);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(10);
    layOut();

    PlanDocument& document = shell.document();
    connect(m_optimize, &QAction::triggered, this, [this] {
        m_optimizer.start();
        if (m_optimizer.isRunning())
            m_shell.showPlan();
    });
    connect(m_stop, &QAction::triggered, &optimizer, &Optimizer::stop);
    connect(m_advanced, &QAction::triggered, this, &SearchControls::askAdvanced);
    connect(m_objective, &QComboBox::currentIndexChanged, this, [this, &document] {
        const auto objective = static_cast<Objective>(m_objective->currentData().toInt());
        document.edit(tr("Change the goal"), [&](Workspace& workspace) { workspace.settings.objective = objective; });
    });
    connect(m_timeLimit, &QDoubleSpinBox::valueChanged, this, [&document](double seconds) {
        document.edit(tr("Change the time limit"), [&](Workspace& workspace) {
            workspace.settings.seconds = seconds > 0 ? std::optional(seconds) : std::nullopt;
        });
    });
    connect(&document, &PlanDocument::changed, this, &SearchControls::showSettings);
    connect(&optimizer, &Optimizer::progressed, this, &SearchControls::showProgress);
    showSettings();
    showProgress();
}

QAction* SearchControls::addCommand(const char* name, const QString& icon, const QString& text,
                                    const QKeySequence& keys) {
    auto* action = new QAction(themedIcon(icon), text, this);
    action->setObjectName(name);
    action->setShortcut(keys);
    m_shell.addToMenu(Shell::Menu::Plan, action);
    return action;
}

void SearchControls::layOut() {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QPushButton* optimize = buttonFor(m_optimize);
    makePrimary(optimize);
    optimize->setMinimumWidth(optimize->sizeHint().width() + 12);
    m_progressText->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(kPageMargin, 0, kPageMargin - 4, 2);
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(1);
    grid->addWidget(m_progressText, 0, 0);
    grid->addWidget(m_progress, 1, 0);
    grid->setColumnStretch(0, 1);
    grid->setColumnMinimumWidth(1, 8);
    grid->addWidget(smallCaption(tr("Goal"), m_objective), 0, 2);
    grid->addWidget(m_objective, 1, 2);
    grid->addWidget(smallCaption(tr("Time limit"), m_timeLimit), 0, 3);
    grid->addWidget(m_timeLimit, 1, 3);
    grid->addWidget(buttonFor(m_advanced), 1, 4);
    grid->addWidget(optimize, 1, 5);
    grid->addWidget(buttonFor(m_stop), 1, 6);
}

void SearchControls::showSettings() {
    const SearchOptions options = effectiveOptions(m_shell.document().workspace().settings);
    const QSignalBlocker objectiveBlocker(m_objective);
    const QSignalBlocker timeBlocker(m_timeLimit);
    m_objective->setCurrentIndex(m_objective->findData(static_cast<int>(options.objective)));
    // Only a search that ends by its iterations can do without a time limit.
    m_timeLimit->setMinimum(options.iterations ? 0 : 0.1);
    m_timeLimit->setSpecialValueText(options.iterations ? tr("None", "time limit") : QString());
    m_timeLimit->setValue(options.seconds.value_or(0));
}

void SearchControls::showProgress() {
    const bool running = m_optimizer.isRunning();
    m_optimize->setEnabled(!running);
    m_advanced->setEnabled(!running);
    m_objective->setEnabled(!running);
    m_timeLimit->setEnabled(!running);
    m_stop->setEnabled(running);
    m_progress->setVisible(running);
    m_progress->setValue(qRound(m_optimizer.fraction() * kProgressSteps));
    m_progressText->setText(running ? tr("Searching… %L1 s").arg(static_cast<int>(m_optimizer.elapsedSeconds()))
                                    : QString());
}

void SearchControls::askAdvanced() {
    PlanDocument& document = m_shell.document();
    AdvancedDialog dialog(document.workspace().settings, m_shell.widget());
    if (dialog.exec() == QDialog::Accepted)
        document.edit(tr("Change the search settings"),
                      [&](Workspace& workspace) { dialog.applyTo(workspace.settings); });
}

} // namespace panelplan
