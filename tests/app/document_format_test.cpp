#include "app/document/storage/document_format.h"

#include <QTemporaryDir>
#include <QTest>

#include "app/document/storage/manifest.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/registry.h"
#include "modeler/boolean/bin.h"
#include "modeler/formats/files.h"
#include "modeler/formats/zip.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"
#include "tests/app/document_checks.h"
#include "tests/support/failure.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion {

class DocumentFormatTest : public QObject {
    Q_OBJECT

    static Node made(NodeId id, std::string name, std::string_view operation, Arguments arguments,
                     std::vector<NodePtr> children = {}) {
        return {.id = id,
                .name = std::move(name),
                .color = {169, 182, 200, 255},
                .recipe = {.operation = &operationNamed(operation), .arguments = std::move(arguments)},
                .children = std::move(children)};
    }

    /// What `tests/data/version1.pinion` holds.
    static SavedDocument sample() {
        Node drill = made(3, "Drill", "cylinder", {{"radius", 3}, {"height", 5}, {"sides", 32}});
        drill.placement.position = {45, 10, 0};
        const NodePtr plate = share(made(2, "Plate", "box", {{"size", Vec3(60, 40, 5)}}));
        Node half = made(4, "Half", "cut", {{"normal", Vec3(0, 0, 1)}, {"offset", 1}},
                         {share(made(5, "Block", "box", {{"size", Vec3(4)}}))});
        half.recipe.output = 1;
        half.placement.position = {0, 50, 0};

        const Value washer =
            painted(bsub(std::array{makeBox({3, 3, 1}), test::boxBetween({1, 1, 0}, {2, 2, 1})}), {255, 0, 0, 255});
        const Node first{.id = 7, .name = "Washer <b>&\"é\"", .recipe = {.stored = washer}};
        const Node second{
            .id = 8, .name = "Twin", .placement = {{0, 0, 10}, {0, 0, 90}, {1.5, 1.5, 0.5}}, .recipe = first.recipe};
        Body wire;
        mkev(wire, mkbfv(wire, {0.1, 1.0 / 3, -1e-300}), {1, 2, 3});

        SavedDocument saved{.viewpoint = Viewpoint{{30, 20, 2.5}, 250.125, -40, 30, true}};
        saved.document.setUnit(unitWithSymbol("in"));
        saved.document.add(share(made(1, "Drilled", "difference", {}, {plate, share(drill)})));
        saved.document.add(share(half));
        saved.document.add(share({.id = 6,
                                  .name = "Pair",
                                  .placement = {.position = {-10, 0, 0}},
                                  .children = {share(first), share(second)}}));
        saved.document.add(share({.id = 9, .name = "Wire", .hidden = true, .recipe = {.stored = wire}}));
        saved.document.add(share({.id = 12,
                                  .name = "Outside",
                                  .hidden = true,
                                  .recipe = {.stored = test::everted(test::inSinglePrecision(makeSphere(1.1, 8)))}}));
        return saved;
    }

    static std::string withManifest(const QString& manifest) {
        const std::string bytes = encodeDocument(sample());
        const ZipReader archive(bytes);
        std::vector<ZipEntry> entries{{"document.json", manifest.toStdString()}};
        for (const char* name : {"bodies/0", "bodies/1", "bodies/2"}) {
            entries.push_back({name, archive.read(name)});
        }
        return zipOf(entries);
    }

    static QString sampleManifest() {
        std::vector<Body> bodies;
        return QString::fromStdString(manifestOf(sample(), bodies));
    }

    static QString refusalOf(const std::string& bytes) {
        return test::failureOf([&] { decodeDocument(bytes); });
    }

    static std::filesystem::path samplePath() { return QFINDTESTDATA("../data/version1.pinion").toStdString(); }

private Q_SLOTS:
    void everythingComesBack() {
        const SavedDocument saved = sample();
        const std::string bytes = encodeDocument(saved);
        SavedDocument back = decodeDocument(bytes);
        QCOMPARE(test::differenceBetween(saved.document, back.document), "");
        QVERIFY(back.viewpoint == saved.viewpoint);
        QVERIFY(back.document.node(7)->recipe.stored == back.document.node(8)->recipe.stored);
        QVERIFY(!ZipReader(bytes).contains("bodies/3"));
        QVERIFY(encodeDocument(back) == bytes);
        QCOMPARE(back.document.newId(), 13U);
        QVERIFY(decodeDocument(encodeDocument({})).document.roots().empty());

        back.document.edit(8, [](Node& node) { node.recipe.stored = painted(node.recipe.stored.body(), {}); });
        QVERIFY(test::differenceBetween(saved.document, back.document).startsWith("Pair: Twin: "));
    }

    void numbersAreExact() {
        test::forSeeds(200, [](test::Random& random) {
            const auto any = [&] { return random.point(std::pow(10.0, random.whole(-30, 29))); };
            SavedDocument saved;
            saved.document.add(share({.id = 1, .placement = {any(), any(), any()}}));
            QCOMPARE(test::differenceBetween(saved.document, decodeDocument(encodeDocument(saved)).document), "");
        });
    }

    void theDeepestTreeComesBack() {
        NodePtr node = share({.id = 1});
        while (node->id < Document::deepestNesting) {
            node = share({.id = node->id + 1, .children = {node}});
        }
        SavedDocument saved;
        saved.document.add(node);
        QCOMPARE(test::differenceBetween(saved.document, decodeDocument(encodeDocument(saved)).document), "");
    }

    void theSampleOfVersionOneStillOpens() {
        const auto [document, viewpoint] = readDocument(samplePath());
        QVERIFY(viewpoint == (Viewpoint{{30, 20, 2.5}, 250.125, -40, 30, true}));
        QVERIFY(document.unit().symbol == "in");
        QVERIFY(document.node(1)->isLive() && document.node(6)->isGroup() && document.node(9)->hidden);
        QCOMPARE(document.node(7)->name, "Washer <b>&\"é\"");
        QCOMPARE(document.node(3)->recipe.arguments["sides"].count(), 32);
        QVERIFY(document.worldTransform(8)(Vec3(0)) == Vec3(-7, 0, 10));

        const Body washer = document.node(8)->recipe.stored.body();
        QCOMPARE(washer.ringCount(), 2U);
        QVERIFY(washer.checked() && washer.color(*washer.faces().begin()) == (Color{255, 0, 0, 255}));
        const Body wire = document.node(9)->recipe.stored.body();
        QVERIFY(!wire.checked() && wire.edgeCount() == 1 && wire.position(VertexId{0}) == Vec3(0.1, 1.0 / 3, -1e-300));
        const Body outside = document.node(12)->recipe.stored.body();
        QVERIFY(outside.everted() && outside.precision() > 0);

        const double hole = 5 * 16 * 9 * std::sin(std::numbers::pi / 16);
        QCOMPARE(loadParts(samplePath()).size(), 4U);
        QCOMPARE(measuresOf(loadSolid(samplePath()).body).volume, 12000 - hole + 16 + 8 + 8);
    }

    void aWrongManifestIsRefusedWithTheReason_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("reason");
        const auto row = [](const char* from, const char* to, const char* reason) {
            QTest::newRow(to) << from << to << reason;
        };
        row(R"("version":1)", R"("version":2)", "A newer Pinion saved this, in version 2 of the format.");
        row(R"("version":1)", R"("version":"1")", "damaged. 'version' must be a whole number");
        row(R"("pinion")", R"("other")", "This is not a Pinion document.");
        row(R"("nodes":[)", R"("nodes":[,)", "damaged. Its list of parts is not JSON");
        row(R"("nodes":[)", R"("nodes":[7,)", "damaged. A node must be an object.");
        row(R"("unit":"in")", R"("unit":"ell")", "There is no unit 'ell'");
        row(R"("yaw":-40)", R"("yaw":null)", "'yaw' must be a number, not nothing.");
        row(R"("nodes":[)", R"("planes":7,"nodes":[)", "'planes' must be a list.");
        row(R"("nodes":[)",
            R"("planes":[{"name":"P","normal":[0,0,0],"offset":1,"flipped":false,"hidden":false}],"nodes":[)",
            "A plane's normal must be finite and not zero.");
        row(R"("group")", R"("plane")", "knows no node of the kind 'plane'. A newer one may.");
        row(R"("cylinder")", R"("load")", "cannot make a part by 'load'");
        row(R"("cylinder")", R"("save")", "cannot make a part by 'save'");
        row(R"("cylinder")", R"("info")", "cannot make a part by 'info'");
        row(R"("radius":3)", R"("radius":[3])", "Drill: 'radius' must be a number");
        row(R"("radius":3)", R"("radius":3,"body":1)", "'cylinder' takes no 'body'. A newer one's may.");
        row(R"("operation":"cut")", R"("operation":"shell","arguments":{"thickness":1,"open":[0]})",
            "'open' must be a list of places.");
        row(R"("below")", R"("beside")", "Half: 'cut' has no result named 'beside'.");
        row(R"("name":"Drill")", R"("name":"\u0000Drill","id":0)", "Drill: 'id' must be at least 1");
        row(R"("id":3,)", R"("id":2,)", "Drill: Another node has the id 2 too.");
        row(R"("id":3,)", R"("id":0,)", "Drill: 'id' must be at least 1");
        row(R"("id":3,)", R"("id":3,"children":[{}],)", "Drill: 'children' must hold 0, not 1.");
        row(R"("children":[)", R"("others":[)", "Drilled: 'children' must hold at least 1, not 0.");
        row(R"("body":1)", R"("body":3)", "Wire: bodies/3 is missing.");
        row(R"("body":1)", R"("body":-1)", "Wire: 'body' must be at least 0");
        row("[169,", "[256,", "'color' must be at most 255");
    }

    void aWrongManifestIsRefusedWithTheReason() {
        QFETCH(const QString, from);
        QFETCH(const QString, to);
        QFETCH(const QString, reason);
        const QString refusal = refusalOf(withManifest(sampleManifest().replace(from, to)));
        QVERIFY2(refusal.contains(reason), qPrintable(refusal));
    }

    void membersOfLaterReleasesAreIgnored() {
        const QString manifest =
            sampleManifest().replace(R"("unit")", R"("notes":[1],"unit")").replace(R"("id")", R"("locked":true,"id")");
        QCOMPARE(test::differenceBetween(sample().document, decodeDocument(withManifest(manifest)).document), "");
    }

    void noCutOrChangedByteIsMisread() {
        const SavedDocument saved = sample();
        const std::string bytes = encodeDocument(saved);
        QCOMPARE(refusalOf(""), "The file is empty.");
        QCOMPARE(refusalOf("solid cube"), "This is not a Pinion document.");
        for (std::size_t place = 2; place < bytes.size(); place += 7) {
            QVERIFY(refusalOf(bytes.substr(0, place)).startsWith("The document is damaged. Its "));
            std::string changed = bytes;
            changed[place] = static_cast<char>(changed[place] ^ (1U << (place % 8)));
            test::failureOf([&] {
                const SavedDocument back = decodeDocument(changed);
                QCOMPARE(test::differenceBetween(saved.document, back.document), "");
                QVERIFY(back.viewpoint == saved.viewpoint);
            });
        }
    }

    void limitsAreRefusedBeforeTheyCostAnything() {
        const auto claimingHugeSize = [](const char* entry) {
            constexpr std::size_t sizeBeforeName = 22;  // In the table of contents, which comes last.
            std::string bytes = encodeDocument(sample());
            return bytes.replace(bytes.rfind(entry) - sizeBeforeName, 4, "\x01\x01\x01\xF0");
        };
        QCOMPARE(refusalOf(claimingHugeSize("document.json")),
                 "A document's list of parts cannot take more than 64 MiB.");
        QCOMPARE(refusalOf(claimingHugeSize("bodies/1")), "A document's stored bodies cannot take more than 2048 MiB.");

        const QString group = R"({"id":%1,"kind":"group","name":"","color":[0,0,0,0],"hidden":false,)"
                              R"("position":[0,0,0],"rotation":[0,0,0],"pivot":[0,0,0],"children":[%2]})";
        QString nested;
        for (std::size_t id = 100; id <= 100 + Document::deepestNesting; ++id) {
            nested = group.arg(QString::number(id), nested);
        }
        QCOMPARE(refusalOf(withManifest(sampleManifest().replace(R"("nodes":[)", R"("nodes":[)" + nested + ','))),
                 "Parts cannot be nested more than 200 deep.");

        const QTemporaryDir folder;
        const std::filesystem::path huge = folder.filePath("huge.pinion").toStdString();
        writeFile(huge, "PK");
        std::filesystem::resize_file(huge, std::uintmax_t{3} << 30U);
        QVERIFY(test::failureOf([&] { readDocument(huge); }).endsWith("A document cannot take more than 2200 MiB."));
    }

    void aFailedSaveLeavesTheOldFile() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("work.pinion").toStdString();
        writeDocument(sample(), path);
        SavedDocument unfit;
        unfit.document.add(share({.id = 1, .name = "Part", .recipe = {.operation = &loadOperation()}}));
        QVERIFY(test::failureOf([&] { writeDocument(unfit, path); }).contains("work.pinion: Part is made by 'load'"));
        Body broken = makeBox(Vec3(1));
        Wiring(broken).side({EdgeId{0}, Side::P}).vertex = {99};
        unfit.document.edit(1, [&](Node& node) { node.recipe = {.stored = broken}; });
        QVERIFY(test::failureOf([&] { writeDocument(unfit, path); }).contains("Part is broken"));
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeDocument({}, path, {stop.get_token()}));
        QCOMPARE(test::differenceBetween(sample().document, readDocument(path).document), "");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("work.pinion"));
    }
};

PINION_TEST(DocumentFormatTest)

}  // namespace pinion

#include "document_format_test.moc"
