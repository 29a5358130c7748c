#include "app/pages/plan/advanced_dialog.h"

#include "app/widgets/style/theme.h"
#include "core/plan/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QSpinBox>

namespace panelplan {
namespace {

/// A count whose lowest value stands for "not set".
QSpinBox* optionalCount(const char* name, int lowest, int highest, const QString& unset) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(lowest - 1, highest);
    box->setSpecialValueText(unset);
    return box;
}

std::optional<int> countOf(const QSpinBox& box) {
    return box.value() == box.minimum() ? std::nullopt : std::optional(box.value());
}

} // namespace

AdvancedDialog::AdvancedDialog(const SearchOptions& options, QWidget* parent)
    : QDialog(parent), m_algorithm(new QComboBox), m_seed(new QLineEdit),
      m_population(optionalCount("population", 4, 10'000, tr("Automatic"))),
      m_iterations(optionalCount("iterations", 1, 1'000'000'000, tr("No limit"))) {
    setWindowTitle(tr("Advanced search settings"));
    m_algorithm->setObjectName("algorithm");
    for (const Algorithm algorithm :
         {Algorithm::Hybrid, Algorithm::Igwo, Algorithm::Gwo, Algorithm::Ga, Algorithm::Neh, Algorithm::Milp})
        m_algorithm->addItem(algorithmText(algorithm), static_cast<int>(algorithm));
    m_seed->setObjectName("seed");
    m_seed->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,15}"), m_seed));
    QLabel* description = mutedLabel();
    description->setAlignment(Qt::AlignTop);
    description->setMinimumSize(fontMetrics().averageCharWidth() * 50, fontMetrics().lineSpacing() * 3 + 4);

    auto* buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults);
    makePrimary(buttons->button(QDialogButtonBox::Ok));
    auto* form = new QFormLayout(this);
    form->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin);
    form->addRow(tr("&Algorithm"), m_algorithm);
    form->addRow(QString(), description);
    form->addRow(tr("&Seed"), m_seed);
    form->addRow(tr("&Pack size"), m_population);
    form->addRow(tr("&Iterations"), m_iterations);
    form->addRow(QString(), mutedLabel(tr("The search ends at whichever limit comes first. With iterations and no time "
                                          "limit, the same seed and starting plan give the same result.")));
    form->addRow(buttons);

    const auto describe = [this, description] {
        const auto algorithm = static_cast<Algorithm>(m_algorithm->currentData().toInt());
        description->setText(descriptionOf(algorithm));
        m_population->setEnabled(algorithm != Algorithm::Neh && algorithm != Algorithm::Milp);
    };
    connect(m_algorithm, &QComboBox::currentIndexChanged, this, describe);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this, [this] { display({}); });
    display(options);
    describe();
}

void AdvancedDialog::applyTo(SearchOptions& options) const {
    options.algorithm = static_cast<Algorithm>(m_algorithm->currentData().toInt());
    if (!m_seed->text().isEmpty())
        options.seed = m_seed->text().toULongLong();
    options.population = countOf(*m_population);
    options.iterations = countOf(*m_iterations);
}

void AdvancedDialog::display(const SearchOptions& options) {
    m_algorithm->setCurrentIndex(m_algorithm->findData(static_cast<int>(options.algorithm)));
    m_seed->setText(QString::number(options.seed));
    m_population->setValue(options.population.value_or(0));
    m_iterations->setValue(options.iterations.value_or(0));
}

QString AdvancedDialog::descriptionOf(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::Hybrid:
        return tr("Finds the best plans. It starts from the current plan, so it never makes that worse.");
    case Algorithm::Igwo:
        return tr("The improved grey wolf optimizer as it was published, for comparison. It starts afresh.");
    case Algorithm::Gwo:
        return tr("The original grey wolf optimizer, for comparison. It starts afresh.");
    case Algorithm::Ga:
        return tr("A genetic algorithm, for comparison. It starts afresh.");
    case Algorithm::Neh:
        return tr("Builds one plan quickly by inserting block after block, and does not improve it.");
    case Algorithm::Milp:
        return tr("Can prove a plan optimal, on lines of a few blocks. It needs the program cbc.");
    }
    return {};
}

} // namespace panelplan
