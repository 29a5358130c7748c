#include "app/pages/importing/import_feature.h"

#include "app/pages/importing/import_dialog.h"
#include "app/pages/importing/waiting.h"
#include "app/shell/dialogs.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/importing/tables_workbook.h"

#include <QAction>
#include <QFileInfo>
#include <QPushButton>

namespace panelplan {
namespace {

class ImportFeature : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ImportFeature)

public:
    explicit ImportFeature(Shell& shell) : QObject(shell.widget()), m_shell(shell), m_banner(new Banner) {
        QAction* import = addAction(Shell::Menu::Import, "importTables", tr("&Tables from a workbook or CSV…"), [this] {
            if (const QString path = askTableFile(m_shell.widget()); !path.isEmpty())
                importFiles({path});
        });
        import->setIcon(themedIcon("import"));
        import->setShortcut(Qt::CTRL | Qt::Key_I);
        addAction(Shell::Menu::Import, "saveTemplate", tr("Save an e&xample workbook to fill in…"),
                  [this] { exportTables({}); });
        addAction(Shell::Menu::Export, "exportTables", tr("&Tables as a workbook…"), [this] {
            commitTyping();
            exportTables(m_shell.document().project());
        });
        shell.addDestination(Shell::Destination::TableImport, [import](int) { import->trigger(); });
        shell.setDropHandler([this](const QStringList& paths) { importFiles(paths); });
        setUpBanner();
    }

private:
    QAction* addAction(Shell::Menu menu, const char* name, const QString& text, const std::function<void()>& run) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, run);
        m_shell.addToMenu(menu, action);
        return action;
    }

    void setUpBanner() {
        m_banner->setObjectName("importBanner");
        m_showChanges = m_banner->addButton(tr("Show changes"));
        m_showChanges->setObjectName("importShowChanges");
        connect(m_showChanges, &QPushButton::clicked, this, [this] {
            PlainMessage message(m_shell.widget(), QMessageBox::Information, firstLines(m_changes));
            if (message.text() != m_changes.join(u'\n'))
                message.setDetailedText(m_changes.join(u'\n'));
            message.exec();
        });
        connect(m_banner->addButton(tr("Close")), &QPushButton::clicked, m_banner, &QWidget::hide);
        connect(&m_shell.document(), &PlanDocument::changed, m_banner, &QWidget::hide);
        m_shell.addBanner(m_banner);
    }

    void exportTables(const Project& project) {
        m_shell.exportFile(tr("Excel workbook") + " (*.xlsx)", "xlsx", [project] { return tablesWorkbook(project); });
    }

    void importFiles(const QStringList& paths) {
        commitTyping();
        const PlanDocument& document = m_shell.document();
        ImportSession session(document.workspace());
        // A planner's own data is not meant to be mixed into the sample.
        const bool isSample = document.path().isEmpty() && !document.isModified();
        try {
            waitFor(m_shell.widget(), [&] {
                for (const QString& path : paths)
                    session.addFile(path);
                session.evaluate();
                const bool hasBlocks =
                    std::ranges::count(session.result().sheets, TableKind::Blocks, &SheetLayout::kind) > 0;
                if (!(isSample && hasBlocks) && session.fitsOpenProject()) {
                    session.setUpdates(true);
                    session.evaluate();
                }
            });
        } catch (const Error& error) {
            m_shell.showError(error.message());
            return;
        }
        if (ImportDialog(session, m_shell.widget()).exec() == QDialog::Accepted)
            apply(session);
    }

    void apply(const ImportSession& session) {
        Project project = session.result().project;
        const QJsonObject& readings = session.result().readings;
        const ProjectChanges& changes = session.changes();
        if (session.updates()) {
            m_shell.document().edit(tr("Import tables"), [&](Workspace& workspace) {
                workspace.project = project;
                workspace.tableReadings = readings;
                if (project.calendar)
                    workspace.calendarOff.reset();
            });
        } else {
            project.name = QFileInfo(session.paths().first()).completeBaseName();
            if (!m_shell.openUnsaved({.project = project, .tableReadings = readings}))
                return;
        }
        m_changes = changes.details;
        m_showChanges->setVisible(session.updates() && !m_changes.isEmpty());
        m_banner->showMessage(Banner::Tone::Info, tr("The tables were imported. %1").arg(changes.summary));
    }

    Shell& m_shell;
    Banner* m_banner;
    QPushButton* m_showChanges = nullptr;
    QStringList m_changes;
};

} // namespace

void installImport(Shell& shell) {
    new ImportFeature(shell);
}

} // namespace panelplan
