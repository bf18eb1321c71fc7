#include "modeler/formats/formats.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>
#include <csignal>

#include <sys/resource.h>

#include "modeler/analysis/measures.h"
#include "modeler/formats/files.h"
#include "modeler/formats/off.h"
#include "modeler/formats/stl.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/euler.h"
#include "tests/support/failure.h"
#include "tests/support/test_registry.h"

namespace pinion {

class FormatsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> folder_;

    std::filesystem::path pathOf(const QString& name) const { return folder_->filePath(name).toStdString(); }

    QString failureToLoad(const QString& name) const {
        return test::failureOf([&] { loadBody(pathOf(name)); }).remove(folder_->path() + "/");
    }

private Q_SLOTS:
    void init() { folder_ = std::make_unique<QTemporaryDir>(); }

    void contentDecidesWhereTheNameIsWrong() {
        const Body torus = makeTorus(10, 3, 6, 4);
        for (const Format& format : formats()) {
            for (const Encoding encoding : format.encodings) {
                const auto path = pathOf("Größe 1" + QString::fromUtf8(format.extension).toUpper());
                saveObjects(std::array{NamedBody{"Torus", torus}}, path, {encoding});
                for (const char* name : {"a.stl", "a.3mf", "a.obj", "a.ply", "a.off", "a.txt", "a"}) {
                    writeFile(pathOf(name), readFile(path));
                    QVERIFY(countsOf(loadBody(pathOf(name)).body) == countsOf(torus));
                }
            }
        }
        writeFile(pathOf("bare"), writeOff(torus).substr(4));
        QVERIFY(countsOf(loadBody(pathOf("bare")).body) == countsOf(torus));
        writeFile(pathOf("titled.stl"), writeStl(torus).replace(0, 4, "ply\n") + "\n");
        QVERIFY(countsOf(loadBody(pathOf("titled.stl")).body) == countsOf(torus));
    }

    void everyFormatHoldsAnEmptyBody() {
        for (const Format& format : formats()) {
            const auto path = pathOf("empty" + QString::fromUtf8(format.extension));
            saveBody(Body(), path);
            QVERIFY(loadBody(path).body.empty());
        }
    }

    void materialsComeOnlyFromBesideTheFile() {
        std::filesystem::create_directory(pathOf("in"));
        writeFile(pathOf("a.mtl"), "newmtl m\nKd 1 0 0\n");
        writeFile(pathOf("in/a.obj"), "mtllib ../a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        QVERIFY(loadMesh(pathOf("in/a.obj")).colors.empty());
        writeFile(pathOf("in/a.mtl"), "newmtl m\nKd 0 1 0\n");
        QVERIFY(loadMesh(pathOf("in/a.obj")).colors == std::vector<Color>({{0, 255, 0, 255}}));
    }

    void anotherProgramsMaterialsAreNotReplaced() {
        const auto saveIn = [&](const char* name, Color color) {
            saveObjects(std::array{NamedBody{"Box", makeBox(Vec3(1)), color}}, pathOf(name));
            return loadObjects(pathOf(name)).front().color == color;
        };
        writeFile(pathOf("theirs.mtl"), "newmtl wood");
        QVERIFY(saveIn("theirs.obj", {1, 2, 3, 255}) && saveIn("ours.obj", {1, 2, 3, 255}));
        QVERIFY(saveIn("ours.obj", {4, 5, 6, 255}));
        QCOMPARE(readFile(pathOf("theirs.mtl")), "newmtl wood");
        QCOMPARE(QDir(folder_->path()).entryList({"*.mtl"}),
                 QStringList({"ours.mtl", "theirs.colors.mtl", "theirs.mtl"}));
    }

    void failuresNameTheFile() {
        writeFile(pathOf("bad.off"), "OFF\n1 1 0\n0 x 0\n");
        writeFile(pathOf("empty.stl"), "");
        writeFile(pathOf("cloud.off"), "OFF\n1 0 0\n0 0 0\n");
        std::filesystem::create_directory(pathOf("folder.stl"));
        QCOMPARE(failureToLoad("bad.off"), "bad.off:3: Expected a coordinate, but found \"x\".");
        QCOMPARE(failureToLoad("empty.stl"), "empty.stl: The file is empty.");
        QCOMPARE(failureToLoad("cloud.off"), "cloud.off: The file has points but no faces.");
        QCOMPARE(failureToLoad("folder.stl"), "folder.stl: This is a folder.");
        QVERIFY(failureToLoad("absent.stl").startsWith("absent.stl: The file cannot be read"));
        writeFile(pathOf("notes.txt"), "Dear reader");
        writeFile(pathOf("part.stl"), "ISO-10303-21;");
        writeFile(pathOf("page.stl"), "\n<!DOCTYPE html>");
        writeFile(pathOf("huge.stl"), "");
        resize_file(pathOf("huge.stl"), largestMeshFile + 1);
        QCOMPARE(failureToLoad("notes.txt"),
                 "notes.txt: The format is unknown. This is not STL, 3MF, OBJ, PLY or OFF.");
        QVERIFY(failureToLoad("part.stl").startsWith("part.stl: This is STEP"));
        QVERIFY(failureToLoad("page.stl").startsWith("page.stl: This is a web page"));
        QCOMPARE(failureToLoad("huge.stl"), "huge.stl: The file has 2147483649 bytes, and the limit is 2147483648.");
    }

    void anEvertedBodyIsNotSaved() {
        Body body = makeBox({1, 1, 1});
        evert(body);
        QVERIFY(test::failureOf([&] { saveBody(body, pathOf("a.off")); }).contains("everted"));
        QVERIFY(!exists(pathOf("a.off")));
    }

    void aFailedWriteLeavesOnlyTheOldFile() {
        writeFile(pathOf("a.off"), "old");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{100, usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        const QString message = test::failureOf([&] { writeFile(pathOf("a.off"), std::string(1000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);

        QVERIFY2(message.contains("cannot be written"), qPrintable(message));
        QCOMPARE(readFile(pathOf("a.off")), "old");
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden), QStringList("a.off"));
    }

    void replacingKeepsLinksAndPermissions() {
        const auto ownerOnly = std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;
        writeFile(pathOf("real.off"), "old");
        permissions(pathOf("real.off"), ownerOnly);
        create_symlink(pathOf("real.off"), pathOf("link.off"));
        writeFile(pathOf("link.off"), "new");
        QCOMPARE(readFile(pathOf("real.off")), "new");
        QVERIFY(status(pathOf("real.off")).permissions() == ownerOnly);
    }
};

PINION_TEST(FormatsTest)

}  // namespace pinion

#include "formats_test.moc"
