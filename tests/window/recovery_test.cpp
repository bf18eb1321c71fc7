#include "app/ui/files/recovery.h"

#include <QLabel>
#include <QProcess>
#include <QTemporaryDir>
#include <csignal>

#include <sys/resource.h>

#include "modeler/formats/files.h"
#include "tests/support/seeded.h"
#include "tests/support/test_registry.h"
#include "tests/window/files_driver.h"

namespace pinion {

/// The victims are this very program, started again with `PINION_VICTIM` set to what it is to do.
class RecoveryTest : public QObject {
    Q_OBJECT

    /// A window that autosaves at once.
    struct Run : test::FilesDriver {
        explicit Run(const std::filesystem::path& folder) : recovery(window, window.files(), folder) {
            recovery.autosave().setDelay({});
            wait();
        }

        bool offers() const {
            return std::ranges::any_of(window.findChildren<QWidget*>("recovery"), &QWidget::isVisible);
        }

        Recovery recovery;
    };

    std::unique_ptr<QTemporaryDir> folder_;

    static std::filesystem::path workPath() { return std::filesystem::current_path() / "work.pinion"; }
    static std::filesystem::path slotsPath() { return std::filesystem::current_path() / "recovery"; }

    /// How many parts each autosave has.
    static std::vector<std::size_t> autosaves() {
        std::vector<std::size_t> counts;
        for (const QFileInfo& slot : QDir(slotsPath()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            if (const auto path = slot.filesystemFilePath() / "autosave.pinion"; std::filesystem::exists(path)) {
                counts.push_back(readDocument(path).document.roots().size());
            }
        }
        return counts;
    }

    static bool autosavesBecome(const std::vector<std::size_t>& counts) {
        return QTest::qWaitFor([&] { return autosaves() == counts; }, 30'000);
    }

    /// Saves one part, and autosaves a second. Then it does as it is told, until it dies.
    [[noreturn]] static void beVictim(const QString& task) {
        Run run(slotsPath());
        run.addCube(1);
        run.saveAs(workPath());
        run.addCube(2);
        autosavesBecome({2});
        writeFile("ready", "");
        if (task == "save") {
            // The system ends a process at the very write that takes a file past this size.
            const rlimit noCore{};
            const rlimit size{100, 100};
            setrlimit(RLIMIT_CORE, &noCore);
            setrlimit(RLIMIT_FSIZE, &size);
            std::signal(SIGXFSZ, SIG_DFL);
            run.trigger("save");
            std::_Exit(0);
        }
        for (const QDeadlineTimer end(60'000); !end.hasExpired();) {
            run.addCube(3);
            if (task == "both") {
                run.trigger("save");
            }
        }
        std::_Exit(0);
    }

    static bool startVictim(QProcess& victim, const QString& task) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("PINION_VICTIM", task);
        environment.insert("TMPDIR", QDir::currentPath());
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"recovery"});
        return QTest::qWaitFor([] { return QFile::exists("ready"); }, 60'000);
    }

    static bool diesBySignal(QProcess& victim) {
        victim.waitForFinished();
        return victim.exitStatus() == QProcess::CrashExit;
    }

private Q_SLOTS:
    void initTestCase() {
        if (qEnvironmentVariableIsSet("PINION_VICTIM")) {
            beVictim(qEnvironmentVariable("PINION_VICTIM"));
        }
    }

    void init() {
        folder_ = std::make_unique<QTemporaryDir>();
        QVERIFY(QDir::setCurrent(folder_->path()));
    }

    void cleanup() { QDir::setCurrent(QCoreApplication::applicationDirPath()); }

    void deathInTheMiddleOfASaveLosesNothing() {
        QProcess victim;
        QVERIFY(startVictim(victim, "save") && diesBySignal(victim));
        const QFileInfoList halfWritten = QDir().entryInfoList({".pinion-*.tmp"}, QDir::Files | QDir::Hidden);
        QVERIFY(halfWritten.size() == 1 && halfWritten.front().size() == 100);
        QCOMPARE(readDocument(workPath()).document.roots().size(), 1U);

        Run next(slotsPath());
        QVERIFY(next.offers() && !Run(slotsPath()).offers());
        next.click("Recover");
        QVERIFY(!next.offers());
        QCOMPARE(next.title(), "work* – Pinion");
        QCOMPARE(autosaves(), std::vector<std::size_t>{2});
        next.trigger("save");
        QCOMPARE(readDocument(workPath()).document.roots().size(), 2U);
        QVERIFY(QDir(slotsPath()).isEmpty());
    }

    void deathInTheMiddleOfEditingLeavesAnOffer() {
        QProcess victim;
        QVERIFY(startVictim(victim, "edit"));
        QVERIFY(!Run(slotsPath()).offers());
        QTRY_VERIFY_WITH_TIMEOUT(autosaves().at(0) >= 5, 30'000);
        victim.kill();
        QVERIFY(diesBySignal(victim));
        QCOMPARE(readDocument(workPath()).document.roots().size(), 1U);

        QVERIFY(Run(slotsPath()).offers());  // An offer that is not answered is made again.
        Run next(slotsPath());
        next.click("Recover");
        QVERIFY(next.document().roots().size() >= 5);
    }

    void deathAtAnyMomentLeavesWholeFiles() {
        test::forSeeds(1, [](test::Random& random) {
            QFile::remove("ready");
            std::filesystem::remove(workPath());
            std::filesystem::remove_all(slotsPath());
            QProcess victim;
            QVERIFY(startVictim(victim, "both"));
            std::size_t seen = 0;
            for (const auto wanted = static_cast<std::size_t>(random.whole(3, 8)); seen < wanted;) {
                QVERIFY(!victim.waitForFinished(1));
                seen = readDocument(workPath()).document.roots().size();
            }
            victim.kill();
            QVERIFY(diesBySignal(victim));
            QVERIFY(readDocument(workPath()).document.roots().size() >= seen);
            // Death between the save and the end of its autosave leaves an older one, and the offer says so.
            if (std::ranges::any_of(autosaves(), [seen](std::size_t count) { return count < seen; })) {
                const Run next(slotsPath());
                const QList<QLabel*> labels = next.window.findChildren<QLabel*>();
                QVERIFY(std::ranges::any_of(
                    labels, [](const QLabel* label) { return label->text().endsWith("saved since."); }));
            }
        });
    }

    void windowsKeepTheirOwnAutosavesOnlyWhileThereIsWorkToLose() {
        Run first(slotsPath());
        first.addCube(1);
        QVERIFY(autosavesBecome({1}));
        Run second(slotsPath());
        second.addCube(1);
        QVERIFY(!second.offers() && autosavesBecome({1, 1}));
        first.trigger("undo");
        QCOMPARE(autosaves().size(), 1U);
        second.window.close();
        second.click("Don't Save");
        QTRY_VERIFY(QDir(slotsPath()).isEmpty());
    }

    void aDamagedAutosaveIsRefusedAndCanBeDiscarded() {
        writeFile(RecoverySlot::create(slotsPath())->documentPath(), "PK");
        Run run(slotsPath());
        run.click("Recover");
        QVERIFY(run.said().contains("damaged") && run.offers());
        run.click("Discard");
        QVERIFY(!run.offers() && QDir(slotsPath()).isEmpty());
    }

    void anAutosaveThatFailsSaysSo() {
        writeFile(slotsPath(), "A file, where the folder should be.");
        Run run(slotsPath());
        run.addCube(1);
        QTRY_VERIFY(run.said().startsWith("Autosave is not working"));
    }
};

PINION_TEST(RecoveryTest)

}  // namespace pinion

#include "recovery_test.moc"
