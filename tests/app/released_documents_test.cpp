#include <QDir>
#include <QTest>
#include <ranges>
#include <set>
#include <sstream>

#include "app/document/storage/document_format.h"
#include "app/document/storage/manifest.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/registry.h"
#include "modeler/analysis/measures.h"
#include "modeler/formats/files.h"
#include "modeler/formats/zip.h"
#include "tests/support/test_registry.h"

namespace pinion {

/// Users have documents like `tests/data/version1_recipes.pinion`, so that file never changes. It has a part for each
/// operation that a document can name. A later operation or parameter gets a further sample, with its table of figures.
class ReleasedDocumentsTest : public QObject {
    Q_OBJECT

    static std::vector<std::filesystem::path> samples() {
        std::vector<std::filesystem::path> paths;
        for (const QFileInfo& file : QDir(QFINDTESTDATA("../data")).entryInfoList({"version*_recipes.pinion"})) {
            paths.push_back(file.filesystemFilePath());
        }
        return paths;
    }

    static void gatherNames(const std::vector<NodePtr>& nodes, std::set<std::string>& names) {
        for (const NodePtr& node : nodes) {
            if (const Operation* operation = node->recipe.operation) {
                names.insert(operation->id);
                for (const auto& [name, value] : node->recipe.arguments.entries()) {
                    names.insert(operation->id + '.' + name);
                }
            }
            gatherNames(node->children, names);
        }
    }

private Q_SLOTS:
    void everyPartHasItsFigures() {
        for (const std::filesystem::path& path : samples()) {
            std::istringstream table(readFile(std::filesystem::path(path).replace_extension(".txt")));
            std::string heading;
            std::getline(table, heading);
            for (const auto& [name, body, color] : objectsOf(loadParts(path, {.strict = true}))) {
                std::string listed;
                Measures saved;
                table >> listed >> saved.volume >> saved.area >> saved.centroid.x >> saved.centroid.y >>
                    saved.centroid.z;
                QCOMPARE(name, listed);
                // Letters follow the installed release of their font.
                const double margin = name.starts_with("text") ? 0.05 : 1e-6;
                const Measures found = measuresOf(body);
                QVERIFY2(std::abs((found.volume / saved.volume) - 1) < margin, listed.c_str());
                QVERIFY2(std::abs((found.area / saved.area) - 1) < margin, listed.c_str());
                QVERIFY2(glm::distance(found.centroid, saved.centroid) < 4 * margin, listed.c_str());
            }
            QVERIFY((table >> std::ws).eof());
        }
    }

    void theSamplesHoldAllThatADocumentCanName() {
        std::set<std::string> names;
        for (const std::filesystem::path& path : samples()) {
            gatherNames(readDocument(path).document.roots(), names);
        }
        for (const Operation& operation : operations() | std::views::filter(isRecipeOperation)) {
            QVERIFY2(names.contains(operation.id), operation.id.c_str());
            for (const Parameter& parameter : recipeParametersOf(operation)) {
                const std::string name = operation.id + '.' + parameter.name;
                QVERIFY2(names.contains(name), name.c_str());
            }
        }
    }

    void savedAgainTheyStillSuitTheReleaseThatMadeThem() {
        for (const std::filesystem::path& path : samples()) {
            const std::string before = readFile(path);
            const std::string after = encodeDocument(decodeDocument(before));
            QCOMPARE(ZipReader(after).read("document.json"), ZipReader(before).read("document.json"));
        }
    }
};

PINION_TEST(ReleasedDocumentsTest)

}  // namespace pinion

#include "released_documents_test.moc"
