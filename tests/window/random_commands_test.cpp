#include <set>

#include "app/document/storage/document_format.h"
#include "modeler/editing/bore.h"
#include "modeler/topology/validate.h"
#include "tests/app/document_checks.h"
#include "tests/support/seeded.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"
#include "tests/window/bench.h"

namespace pinion {
namespace {

/// Gives any command of the registry, with any numbers, to whatever it has selected, and undoes and redoes.
class Monkey {
public:
    /// Without the Topology menu, which makes wires and turns bodies inside out, every body must stay a solid.
    Monkey(test::Random& random, bool solidsOnly, std::map<std::string, int>& changes)
        : random_(random), solidsOnly_(solidsOnly), changes_(changes) {}

    void act() {
        const int choice = random_.whole(0, 19);
        if (choice < 3) {
            travel();
        } else if (choice < 6 && !document().roots().empty()) {
            change("edit", anyEdit());
        } else {
            command(anyCommand());
        }
        checkBodies();
    }

    void checkSavedCopy() const {
        const Document opened = decodeDocument(encodeDocument({document()})).document;
        const QString difference = test::differenceBetween(document(), opened);
        test::expect(difference.isEmpty(), difference.toStdString());
    }

    void checkUndoingEverything() {
        const Document last = document();
        const int depth = workspace().history().depth();
        for (int step = depth; step > 0; --step) {
            workspace().undo();
            test::settle(workspace());
            test::expect(document() == line_.at(step - 1), "undo restores the document");
        }
        test::expect(document() == Document(), "undoing everything restores the start");
        workspace().travel(depth);
        test::settle(workspace());
        test::expect(document() == last, "redoing everything restores the end");
    }

private:
    Workspace& workspace() { return bench_.workspace; }
    const Document& document() const { return bench_.document(); }

    template <class Items>
    auto anyOf(const Items& items) {
        return items[random_.whole(0, static_cast<int>(items.size()) - 1)];
    }

    NodePtr anyNode() {
        NodePtr node = anyOf(document().roots());
        while (!node->children.empty() && random_.chance(0.4)) {
            node = anyOf(node->children);
        }
        return node;
    }

    /// On a coarse grid, so that faces often coincide.
    Vec3 anyPlace() { return 5.0 * glm::round(random_.point(3)); }

    Value anyValue(const Parameter& parameter) {
        using enum ParameterKind;
        const Value& usual = parameter.defaultValue;
        if (parameter.kind == Count) {
            return std::clamp<double>(random_.whole(2, 8), parameter.range.min, parameter.range.max);
        }
        if (parameter.kind == Flag) {
            return random_.chance(0.5);
        }
        if (usual.isNumber()) {
            return usual.number() * random_.oneOf({1.0, 1.0, 0.5, 2.0, -1.0, random_.real(0, 3)});
        }
        const bool isTriple = parameter.kind == Vector || parameter.kind == Point || parameter.kind == Direction;
        return isTriple && random_.chance(0.5) ? anyPlace() : usual;
    }

    const CommandSpec& anyCommand() {
        constexpr int mostEdges = 400;
        int edges = 0;
        for (const NodePtr& part : document().parts()) {
            edges += workspace().presentations().at(part->id)->counts.edges;
        }
        if (edges > mostEdges || document().parts().size() > 5) {
            return commandNamed("delete");
        }
        if (document().parts().size() < 2) {
            return commandNamed(random_.oneOf({"box", "box", "cylinder"}));
        }
        const CommandSpec* spec = &commands()[random_.whole(0, static_cast<int>(commands().size()) - 1)];
        return solidsOnly_ && spec->listing.menu.starts_with("Modify/Topology") ? anyCommand() : *spec;
    }

    ElementSelection anyElements(ElementKind kind) {
        const NodeId part = anyOf(document().parts())->id;
        const Body& body = workspace().presentations().at(part)->mesh.body;
        std::vector<Element> all;
        const auto gather = [&](auto ids) {
            for (const auto id : ids) {
                all.push_back({part, id.index});
            }
        };
        if (kind == ElementKind::Vertex) {
            gather(body.vertices());
        } else if (kind == ElementKind::Edge) {
            gather(body.edges());
        } else {
            gather(body.faces());
        }
        ElementSelection chosen{kind};
        for (int count = random_.oneOf({1, 1, 2, 2, 4}); count > 0 && !all.empty(); --count) {
            chosen.items.push_back(anyOf(all));
            std::erase(all, chosen.items.back());
        }
        return chosen;
    }

    /// Nothing, if no part has a round hole.
    ElementSelection anyBore() {
        for (const NodePtr& part : document().parts()) {
            const Presentation& shown = *workspace().presentations().at(part->id);
            for (const FaceId face : shown.mesh.body.faces()) {
                if (shown.valid && boreOf(shown.mesh.body, face)) {
                    return {ElementKind::Face, {{part->id, face.index}}};
                }
            }
        }
        return {ElementKind::Face};
    }

    void selectFor(const CommandSpec& spec) {
        const ElementKind mode = spec.listing.modes.empty() ? ElementKind::Body : anyOf(spec.listing.modes);
        if (spec.listing.menu.ends_with("Round Hole")) {
            workspace().selectElements(anyBore());
        } else if (!document().roots().empty() && mode != ElementKind::Body) {
            workspace().selectElements(anyElements(mode));
        } else if (!document().roots().empty()) {
            const std::set<NodeId> nodes{anyNode()->id, anyNode()->id};
            workspace().select({nodes.begin(), nodes.end()});
        }
        test::settle(workspace());
    }

    void command(const CommandSpec& spec) {
        for (int tries = 0; tries == 0 || (tries < 12 && obstacleOf(spec, workspace().snapshot())); ++tries) {
            selectFor(spec);
        }
        Arguments arguments;
        for (const Parameter& parameter : spec.parameters) {
            arguments.set(parameter.name, anyValue(parameter));
        }
        change(spec.listing.id, commandFor(spec, workspace().snapshot(), arguments));
    }

    Command anyEdit() {
        const NodePtr node = anyNode();
        switch (random_.whole(0, 5)) {
            case 0:
                return setRotation(node->id, random_.chance(0.5) ? 18.0 * anyPlace() : random_.point(180));
            case 1:
                return attachNodes({node->id}, random_.chance(0.3) ? 0 : anyNode()->id);
            case 2:
                return swapOperands(node->id);
            case 3:
                return setName(node->id, fmt::format("“<b>{}&\\\"", random_.whole(0, 9)));
            default:
                return setPosition(node->id, anyPlace());
        }
    }

    void change(const std::string& name, Command command) {
        const Document before = document();
        const int depth = workspace().history().depth();
        bool succeeded = false;
        command.finished = [&succeeded](bool outcome) { succeeded = outcome; };
        bench_.run(std::move(command));
        last_ = name;
        const bool changed = document() != before;
        test::expect(succeeded || (!changed && bench_.said.endsWith('.')),
                     fmt::format("{} fails with a sentence and changes nothing: {}", name, bench_.said.toStdString()));
        test::expect(workspace().history().depth() == depth + (changed ? 1 : 0), name + " is one undo step");
        if (changed) {
            line_.resize(depth + 1);
            line_.push_back(document());
            ++changes_[name];
        }
    }

    void travel() {
        const bool back = random_.chance(0.6);
        for (int count = random_.whole(1, 3); count > 0; --count) {
            back ? workspace().undo() : workspace().redo();
            test::settle(workspace());
        }
        last_ = back ? "undo" : "redo";
        test::expect(document() == line_.at(workspace().history().depth()), last_ + " restores the document");
    }

    void checkBodies() {
        for (const NodePtr& part : document().parts()) {
            const std::shared_ptr<const Presentation> shown = workspace().presentations().at(part->id);
            const Body& body = shown->mesh.body;
            if (!checked_.insert(shown).second) {
                continue;
            }
            try {
                test::expect(!findDefect(body), "its links are valid");
                if (solidsOnly_ && !body.empty()) {
                    test::expect(shown->valid, "it is shown as a solid");
                    test::expectClose(shown->measures.volume, test::measureSolid(body).volume, "its volume");
                }
            } catch (const std::exception& error) {
                throw Error("{} after {}: {}", part->name, last_, error.what());
            }
        }
    }

    test::Random& random_;
    bool solidsOnly_;
    std::map<std::string, int>& changes_;
    test::Bench bench_;
    std::vector<Document> line_ = std::vector<Document>(1);  ///< What the history should hold.
    std::set<std::shared_ptr<const Presentation>> checked_;
    std::string last_;
};

}  // namespace

class RandomCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void keepBodiesValidAndCanBeUndoneAndSaved() {
        std::map<std::string, int> changes;
        test::forSeeds(50, [&](test::Random& random) {
            Monkey monkey(random, random.chance(0.5), changes);
            for (int step = 1; step <= 300; ++step) {
                monkey.act();
                if (step % 20 == 0) {
                    monkey.checkSavedCopy();
                }
            }
            monkey.checkUndoingEverything();
        });
        int total = 0;
        for (const auto& [name, count] : changes) {
            total += count;
        }
        qInfo("%d changes, by %zu of %zu commands", total, changes.size() - 1, commands().size());
        QVERIFY(total > 2000);
        QVERIFY(changes.size() > commands().size() * 3 / 4);
    }
};

PINION_TEST(RandomCommandsTest)

}  // namespace pinion

#include "random_commands_test.moc"
