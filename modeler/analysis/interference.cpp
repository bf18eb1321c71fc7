#include "modeler/analysis/interference.h"

#include <tuple>

#include "modeler/analysis/envelope.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/boolean/import/mend_mesh.h"
#include "modeler/boolean/repair.h"
#include "modeler/boolean/terms/scale.h"
#include "modeler/core/tasks.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// Narrows the pairs down in stages. Each costs more for a part than the one before, and leaves it fewer parts.
class EncounterSearch {
public:
    EncounterSearch(std::vector<AssemblyPart> parts, const Context& context, double within)
        : parts_(std::move(parts)), context_(&context), within_(within), scales_(parts_.size()) {}

    void pairBoxes() {
        std::vector<BoxTree::Item> items(parts_.size());
        runTasks(sizeOf(parts_), *context_, [&](Index part, const Context&) {
            const Mesh* mesh = meshOf(part);
            if (mesh == nullptr && bodyOf(part).everted()) {
                throw Error("{} is everted, so it has no end. Evert it again first.", parts_[part].name);
            }
            const Box bounds = mesh != nullptr ? boxAround(mesh->points) : boundsOf(bodyOf(part));
            scales_[part] = Scale::of(bounds, mesh != nullptr ? mesh->precision : bodyOf(part).precision());
            items[part] = {bounds.grown(scales_[part].margin()), part};
        });
        std::erase_if(items, [](const BoxTree::Item& item) { return item.box.empty(); });
        BoxTree(std::move(items)).forEachPairWithin(within_, [this](Index a, Index b) {
            pairs_.emplace_back(std::min(a, b), std::max(a, b));
        });
        std::ranges::sort(pairs_);
    }

    void settleMeshes() {
        std::vector<Envelope> envelopes(parts_.size());
        forEachPairedPart([&](Index part, const Context& context) {
            if (Mesh* mesh = meshOf(part)) {
                warnOfRepairs(mendMesh(*mesh, scales_[part].tolerance, context).repairs(), context);
                envelopes[part] = Envelope(*mesh);
            }
        });
        std::vector<std::optional<Clearance>> touches(pairs_.size());
        std::vector<std::uint8_t> settled(pairs_.size());
        runTasks(sizeOf(pairs_), *context_, [&](Index pair, const Context&) {
            const auto [a, b] = pairs_[pair];
            if (meshOf(a) == nullptr || meshOf(b) == nullptr) {
                return;
            }
            const double tolerance = std::max(scales_[a].tolerance, scales_[b].tolerance);
            if (envelopes[a].isClearOf(envelopes[b], within_ + scales_[a].margin() + scales_[b].margin())) {
                settled[pair] = 1;
            } else if (const std::optional<Vec3> point = envelopes[a].touchAcrossPlane(envelopes[b], tolerance)) {
                touches[pair] = Clearance{Clearance::Kind::Touching, {*point, *point}};
                settled[pair] = 1;
            }
        });
        record(touches);
        for (const Index pair : indicesOf(pairs_)) {
            pairs_[pair].first = settled[pair] != 0 ? noIndex : pairs_[pair].first;
        }
        std::erase_if(pairs_, [](const auto& pair) { return pair.first == noIndex; });
    }

    void makeSolids() {
        forEachPairedPart([&](Index part, const Context& context) {
            if (Mesh* mesh = meshOf(part)) {
                MendedBody made = fromMesh(std::move(*mesh), context);
                warnOfRepairs(made.repairs, context);
                parts_[part].shape = std::move(made.body);
            } else if (!bodyOf(part).checked()) {
                parts_[part].shape = repair(bodyOf(part), context);
            }
        });
    }

    std::vector<Encounter> judgePairs() {
        std::vector<std::optional<Clearance>> found(pairs_.size());
        runTasks(sizeOf(pairs_), *context_, [&](Index pair, const Context& context) {
            const auto [a, b] = pairs_[pair];
            about(fmt::format("{} and {}", parts_[a].name, parts_[b].name), context,
                  [&](const Context& named) { found[pair] = clearanceOf(bodyOf(a), bodyOf(b), named, within_); });
        });
        record(found);
        return std::move(encounters_);
    }

private:
    void record(const std::vector<std::optional<Clearance>>& ofPair) {
        for (const Index pair : indicesOf(pairs_)) {
            if (const std::optional<Clearance>& clearance = ofPair[pair]) {
                encounters_.push_back({*clearance, pairs_[pair].first, pairs_[pair].second});
            }
        }
    }

    Mesh* meshOf(Index part) { return std::get_if<Mesh>(&parts_[part].shape); }
    const Body& bodyOf(Index part) const { return std::get<Body>(parts_[part].shape); }

    static void warnOfRepairs(const std::vector<Repair>& repairs, const Context& context) {
        for (const Repair& each : repairs) {
            context.warn(each.sentence);
        }
    }

    /// Puts `subject` before the errors and warnings of some work.
    static void about(const std::string& subject, const Context& context,
                      const std::function<void(const Context&)>& work) {
        Context named = context;
        named.onWarning = [&](const std::string& sentence) { context.warn(subject + ": " + sentence); };
        try {
            work(named);
        } catch (const Error& error) {
            throw Error("{}: {}", subject, error.what());
        }
    }

    void forEachPairedPart(const std::function<void(Index, const Context&)>& task) const {
        std::vector<Index> paired;
        for (const auto& [a, b] : pairs_) {
            paired.insert(paired.end(), {a, b});
        }
        std::ranges::sort(paired);
        paired.erase(std::ranges::unique(paired).begin(), paired.end());
        runTasks(sizeOf(paired), *context_, [&](Index k, const Context& context) {
            about(parts_[paired[k]].name, context, [&](const Context& named) { task(paired[k], named); });
        });
    }

    std::vector<AssemblyPart> parts_;
    const Context* context_;
    double within_;
    std::vector<Scale> scales_;
    std::vector<std::pair<Index, Index>> pairs_;  ///< Those that are still in doubt.
    std::vector<Encounter> encounters_;
};

}  // namespace

std::vector<Encounter> findEncounters(std::vector<AssemblyPart> parts, const Context& context, double within) {
    EncounterSearch search(std::move(parts), context, within);
    search.pairBoxes();
    context.progress("Comparing surfaces", 0.1);
    search.settleMeshes();
    search.makeSolids();
    context.progress("Finding overlaps", 0.3);
    std::vector<Encounter> encounters = search.judgePairs();
    std::ranges::sort(encounters, {}, [](const Encounter& each) {
        return std::tuple(each.kind, each.line.length() - each.volume, each.first, each.second);
    });
    return encounters;
}

}  // namespace pinion
