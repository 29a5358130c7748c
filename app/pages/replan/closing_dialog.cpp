#include "app/pages/replan/closing_dialog.h"

#include "app/pages/replan/week_figures.h"
#include "app/shell/dialogs.h"
#include "app/shell/guide_topic.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/formats/exchange/archive.h"
#include "core/plan/release.h"
#include "core/plan/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>

namespace panelplan {
namespace {

/// By the path of the project.
constexpr const char* kArchivesKey = "files/archives";

class ClosingDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ClosingDialog)

public:
    ClosingDialog(Shell& shell, Closing closing)
        : QDialog(shell.widget()), m_shell(shell), m_document(shell.document()), m_closing(std::move(closing)) {
        setGuideTopic(this, "every-week.md");
        setWindowTitle(tr("Close the week"));
        const Plan& week = *m_closing.week;
        const WeekReview review = reviewWeek(*weekPlanOf(m_document.workspace()), m_closing);
        const QString period =
            tr("From %1 to %2")
                .arg(startText(review.period.from, week.calendar), endText(review.period.to, week.calendar));
        m_refusal->setObjectName("refusal");
        m_import->setObjectName("importNext");
        m_import->setChecked(true);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Ok)->setText(windowTitle());
        makePrimary(buttons->button(QDialogButtonBox::Ok));
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* foot = new QHBoxLayout;
        foot->addWidget(m_import, 1);
        foot->addWidget(buttons);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin);
        layout->setSpacing(8);
        layout->addWidget(pageHeader(tr("The week against its plan"), period));
        layout->addWidget(new WeekFigures(review, week), 1);
        layout->addWidget(m_refusal);
        layout->addLayout(createArchiveRow());
        layout->addLayout(foot);
        resize(fontMetrics().averageCharWidth() * 130, fontMetrics().height() * 40);
    }

    [[nodiscard]] bool importsNext() const { return m_import->isChecked(); }

    /// The archive is written first: no block leaves the project unless it is safe there.
    void accept() override {
        try {
            const QString copy = m_closing.blocks.empty() ? QString() : archive();
            m_document.editStored(windowTitle(), [this](Workspace& edited) { edited = m_closing.workspace; }, -1);
            QStringList notes{tr("The week is closed. Blocks moved to the archive: %L1.").arg(m_closing.blocks.size())};
            if (!copy.isEmpty()) {
                notes << tr("The archive keeps values only. The file as it was is now %1.")
                             .arg(QDir::toNativeSeparators(copy));
                m_shell.showNotes(notes);
            }
            m_shell.showStatus(notes.join(u' '));
            QDialog::accept();
        } catch (const Error& error) {
            m_refusal->showMessage(Banner::Tone::Error, error.message());
        }
    }

private:
    QLayout* createArchiveRow() {
        m_path->setObjectName("archivePath");
        const QString remembered = QSettings().value(kArchivesKey).toMap().value(projectKey()).toString();
        const QString project = m_document.path().isEmpty() ? folder().filePath("Panelplan") : m_document.path();
        m_path->setText(QDir::toNativeSeparators(remembered.isEmpty() ? usualArchivePath(project) : remembered));
        auto* label = new QLabel(tr("&Add the finished blocks to:"));
        label->setBuddy(m_path);
        auto* choose = new QPushButton(themedIcon("open"), tr("Choose…"));
        choose->setAutoDefault(false);
        connect(choose, &QPushButton::clicked, this, [this] { chooseArchive(); });
        auto* row = new QHBoxLayout;
        for (QWidget* widget : QList<QWidget*>{label, m_path, choose}) {
            row->addWidget(widget);
            widget->setEnabled(!m_closing.blocks.empty());
        }
        return row;
    }

    [[nodiscard]] QString projectKey() const {
        return m_document.path().isEmpty() ? m_document.project().name : m_document.path();
    }

    [[nodiscard]] QDir folder() const {
        if (!m_document.path().isEmpty())
            return QFileInfo(m_document.path()).dir();
        const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
        return documents.exists() ? documents : QDir::home();
    }

    void chooseArchive() {
        QFileDialog dialog(this, tr("Archive"), m_path->text(), tr("Tables (*.xlsx *.csv)"));
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        dialog.setDefaultSuffix("csv");
        if (dialog.exec() == QDialog::Accepted && !dialog.selectedFiles().isEmpty())
            m_path->setText(QDir::toNativeSeparators(dialog.selectedFiles().constFirst()));
    }

    /// Returns like `addToArchive`.
    QString archive() {
        const QString typed = QDir::fromNativeSeparators(m_path->text().trimmed());
        if (typed.isEmpty())
            throw Error(tr("Choose a file for the archive."));
        const QString path = folder().absoluteFilePath(typed);
        QString copy = addToArchive(path, m_closing);
        QVariantMap archives = QSettings().value(kArchivesKey).toMap();
        archives.insert(projectKey(), path);
        QSettings().setValue(kArchivesKey, archives);
        return copy;
    }

    Shell& m_shell;
    PlanDocument& m_document;
    Closing m_closing;
    Banner* m_refusal = new Banner;
    QLineEdit* m_path = new QLineEdit;
    QCheckBox* m_import = new QCheckBox(tr("Then &import the next table of blocks"));
};

} // namespace

bool askToCloseWeek(Shell& shell) {
    commitTyping();
    try {
        ClosingDialog dialog(shell, closeWeek(shell.document().workspace()));
        if (dialog.exec() != QDialog::Accepted)
            return false;
        if (dialog.importsNext())
            shell.goTo(Shell::Destination::TableImport, 0);
        return true;
    } catch (const Error& error) {
        shell.showError(error.message());
        return false;
    }
}

} // namespace panelplan
