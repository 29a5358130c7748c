#include "core/base/disk.h"
#include "core/base/files.h"
#include "core/engine/support/random.h"
#include "core/formats/project_file/project_file.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTemporaryDir>

#ifndef _WIN32
#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

using namespace panelplan;

namespace {

QString writeError(const QString& path, const QByteArray& bytes = "new") {
    return test::errorOf([&] { writeFile(path, bytes); });
}

#ifndef _WIN32
constexpr uid_t kNobody = 65534;

/// Runs `work` in a child process, whose exit status is 0 if it returns true.
pid_t startChild(const std::function<bool()>& work) {
    const pid_t child = ::fork();
    if (child == 0)
        ::_exit(work() ? 0 : 1);
    return child;
}

int statusOf(pid_t child) {
    int status = -1;
    ::waitpid(child, &status, 0);
    return status;
}

/// Permissions do not bind root.
bool holdsForAnOrdinaryUser(const std::function<bool()>& claim) {
    return statusOf(startChild([&] { return (::geteuid() != 0 || ::setuid(kNobody) == 0) && claim(); })) == 0;
}
#endif

} // namespace

class SafeWritingTest : public QObject {
    Q_OBJECT
private slots:
    void init() {
        m_folder.emplace();
        m_path = m_folder->filePath("línea 1.panelplan");
        writeFile(m_path, "old");
    }

    void replacesAFileAndLeavesNothingElse() {
        requireWritable(m_path);
        requireWritable(m_folder->filePath("other"));
        QCOMPARE(readFile(m_path), "old");
        writeFile(m_path, "new");
        QCOMPARE(readFile(m_path), "new");
        QCOMPARE(fileCount(), 1);
    }

    void namesTheFileAndTheCause() {
        PANELPLAN_VERIFY_MENTIONS(writeError(m_folder->filePath("gone/a.csv")), "a.csv|folder does not exist");
        PANELPLAN_VERIFY_MENTIONS(writeError(m_folder->path()), "is a folder");
        PANELPLAN_VERIFY_MENTIONS(writeError({}), "empty");
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return readFile(m_path + "x"); }), "Cannot read|panelplanx");
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return loadWorkspace(m_path); }), "línea 1.panelplan: Line 1");
    }

    void refusesAFilePastTheLimit() {
        QVERIFY(QFile::resize(m_path, kMaxFileBytes + 1));
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return readFile(m_path); }), "256 MB");
    }

#ifndef _WIN32
    void keepsALinkPermissionsAndTheOwner() {
        const QString link = m_folder->filePath("link");
        QVERIFY(QFile::link(QFileInfo(m_path).fileName(), link));
        QCOMPARE(::chmod(qPrintable(m_path), 0640), 0);
        const uid_t owner = ::geteuid() == 0 ? kNobody : ::geteuid();
        QCOMPARE(::chown(qPrintable(m_path), owner, -1), 0);
        writeFile(link, "new");
        QVERIFY(QFileInfo(link).isSymLink());
        QCOMPARE(readFile(m_path), "new");
        struct stat status = {};
        QCOMPARE(::stat(qPrintable(m_path), &status), 0);
        QCOMPARE(status.st_mode & 0777U, 0640U);
        QCOMPARE(status.st_uid, owner);
    }

    void writesIntoAPipe() {
        const QString pipe = m_folder->filePath("pipe");
        QCOMPARE(::mkfifo(qPrintable(pipe), 0600), 0);
        QFile reader;
        QVERIFY(
            reader.open(::open(qPrintable(pipe), O_RDONLY | O_NONBLOCK), QIODevice::ReadOnly, QFile::AutoCloseHandle));
        writeFile(pipe, "through");
        QCOMPARE(reader.readAll(), "through");
    }

    void aFullDiskLeavesTheOldFile() {
        // Small writes are buffered and fail later than large ones.
        for (const int size : {2'000, 2'000'000}) {
            QCOMPARE(statusOf(startChild([&] {
                         surviveFailedWrites();
                         const rlimit limit{1000, 1000};
                         return ::setrlimit(RLIMIT_FSIZE, &limit) == 0 &&
                                writeError(m_path, QByteArray(size, 'x')).contains("Cannot write");
                     })),
                     0);
            QCOMPARE(readFile(m_path), "old");
            QCOMPARE(fileCount(), 1);
        }
    }

    void aReadOnlyFolderOrFileStaysAsItIs() {
        ::chmod(qPrintable(m_path), 0666);
        ::chmod(qPrintable(m_folder->path()), 0555);
        const bool folderRefused = holdsForAnOrdinaryUser([&] {
            return writeError(m_path).contains("Cannot write") &&
                   !test::errorOf([&] { requireWritable(m_path); }).isEmpty();
        });
        ::chmod(qPrintable(m_folder->path()), 0777);
        QVERIFY(folderRefused);
        ::chmod(qPrintable(m_path), 0444);
        QVERIFY(holdsForAnOrdinaryUser([&] { return writeError(m_path).contains("read-only"); }));
        QCOMPARE(readFile(m_path), "old");
    }

    void twoHundredKillsDamageNothing() {
        const std::array versions{workspaceBytes({.project = test::randomProject(1, {.blocks = 2000, .stations = 8})}),
                                  workspaceBytes({.project = test::randomProject(2, {.blocks = 900, .stations = 8})})};
        writeFile(m_path, versions[0]);
        Random random(1);
        int kills = 0;
        // It goes on until a save has got through, so that a slow disk cannot make this pass for nothing.
        for (bool changed = false; kills < 200 || !changed; ++kills) {
            const pid_t child = startChild([&] {
                for (int turn = 1; turn < 10'000; ++turn)
                    writeFile(m_path, versions[turn % 2]);
                return true;
            });
            QVERIFY(child > 0);
            ::usleep(random.below(10'000 + 10 * kills));
            ::kill(child, SIGKILL);
            const int status = statusOf(child);
            QVERIFY(WIFSIGNALED(status));
            const QByteArray found = readFile(m_path);
            QVERIFY(found == versions[0] || found == versions[1]);
            changed = changed || found == versions[1];
        }
    }
#endif

private:
    [[nodiscard]] qsizetype fileCount() const {
        return QDir(m_folder->path()).entryList(QDir::Files | QDir::Hidden).size();
    }

    std::optional<QTemporaryDir> m_folder;
    QString m_path;
};

PANELPLAN_TEST(SafeWritingTest);
#include "safe_writing_test.moc"
