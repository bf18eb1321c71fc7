#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "modeler/boolean/bin.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/formats/three_mf.h"
#include "modeler/formats/three_mf/model.h"
#include "modeler/formats/three_mf/slicer_settings.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

std::string percentDecoded(std::string_view text) {
    std::string bytes;
    while (!text.empty()) {
        unsigned char byte = 0;
        const bool isCode = text.size() >= 3 && text.front() == '%' &&
                            std::from_chars(text.data() + 1, text.data() + 3, byte, 16).ptr == text.data() + 3;
        bytes += isCode ? static_cast<char>(byte) : text.front();
        text.remove_prefix(isCode ? 3 : 1);
    }
    return bytes;
}

/// The files of a package, of which only so much may be unpacked.
class ThreeMfPackage {
public:
    ThreeMfPackage(std::string_view bytes, const Context& context)
        : archive_(archiveOf(bytes)),
          context_(context),
          // XML of meshes shrinks some ten times, and an archive made to exhaust memory a thousand.
          allowance_(std::clamp<std::uint64_t>(200 * bytes.size(), 16U << 20U, 2 * largestMeshFile)) {}

    /// A part's name is a URI from the package's root, in any letter case.
    std::optional<std::string> find(std::string_view part) const {
        part.remove_prefix(std::min(part.find_first_not_of('/'), part.size()));
        const std::string name(part);
        const std::optional<std::string> entry = archive_.find(name);
        return entry ? entry : archive_.find(percentDecoded(name));
    }

    XmlReader open(const std::string& entry) {
        const std::uint64_t size = archive_.sizeOf(entry);
        if (size > allowance_) {
            throw Error("{} would unpack to {} bytes. The limit is 200 times the file's size, and 4 GiB.",
                        cleanName(entry), size);
        }
        allowance_ -= size;
        return {archive_.open(entry), context_};
    }

    std::string rootPart() {
        std::string root;
        if (const std::optional<std::string> entry = find("_rels/.rels")) {
            XmlReader xml = open(*entry);
            xml.forEachChild([&] {
                if (root.empty() && xml.is("Relationship") && xml.attribute("Type").ends_with("/3dmodel")) {
                    root = xml.attribute("Target");
                }
            });
        }
        if (root.empty() && !find(usualRoot)) {
            throw Error("{}", find("document.json") ? "This is a Pinion document. Its name must end in .pinion."
                                                    : "This is a ZIP archive with no 3MF model. Unpack it first.");
        }
        return root.empty() ? usualRoot : root;
    }

private:
    static constexpr const char* usualRoot = "/3D/3dmodel.model";

    static ZipReader archiveOf(std::string_view bytes) {
        if (!bytes.starts_with("PK")) {
            throw Error("This is not 3MF, which is a ZIP archive.");
        }
        try {
            return ZipReader(bytes);
        } catch (const Error& error) {
            throw Error("The archive is damaged. {}", error.what());
        }
    }

    ZipReader archive_;
    const Context& context_;
    std::uint64_t allowance_;
};

/// Follows the build through components and parts. It first adds up what that will make, which may be far more than
/// the file holds.
class ThreeMfBuilder {
public:
    ThreeMfBuilder(std::string_view bytes, const Context& context, const MeshSize& most)
        : package_(bytes, context), context_(context), most_(most) {}

    MeshFile build() && {
        ThreeMfModel& root = modelAt(package_.rootPart());
        std::size_t helpers = 0;
        for (const char* settings : {"Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config"}) {
            if (const std::optional<std::string> entry = package_.find(settings)) {
                XmlReader xml = package_.open(*entry);
                helpers += applySlicerSettings(xml, root);
            }
        }
        Assembly whole;
        std::ranges::for_each(root.build, [&](const ThreeMfPlacement& item) { addTo(whole, root, item, 0); });
        if (whole.size.faces == 0 && !root.objects.empty()) {
            throw Error("The model has objects, but its build has no solid of triangles.");
        }
        file_.mesh.points.reserve(whole.size.points);
        file_.mesh.faces.reserve(whole.size.faces, whole.size.corners);
        for (const auto& [assembly, transform] : whole.parts) {
            file_.beginObject(assembly->name);
            placeItem(*assembly, transform);
        }
        file_.finish();
        file_.objectsAreSolids = true;
        if (helpers += whole.helpers; helpers > 0) {
            context_.warn(fmt::format("Left out {} of a slicer's supports and modifiers.", helpers));
        }
        return std::move(file_);
    }

private:
    /// An object with all that is under it.
    struct Assembly {
        std::string_view name;
        const Mesh* mesh = nullptr;
        std::vector<std::pair<const Assembly*, Transform>> parts;
        MeshSize size;
        std::size_t placements = 1;
        std::size_t helpers = 0;
        int height = 0;
        bool isNegative = false;
        bool hasNegativeParts = false;
        bool isComplete = false;
    };

    ThreeMfModel& modelAt(const std::string& part) {
        auto known = entries_.find(part);
        if (known == entries_.end()) {
            const std::optional<std::string> entry = package_.find(part);
            if (!entry) {
                throw Error("The package has no part named {}.", cleanName(part));
            }
            known = entries_.emplace(part, *entry).first;
        }
        const auto [model, isNew] = models_.try_emplace(known->second);
        if (isNew) {
            XmlReader xml = package_.open(known->second);
            model->second = readThreeMfModel(xml, tally_);
        }
        return model->second;
    }

    void addTo(Assembly& parent, const ThreeMfModel& home, const ThreeMfPlacement& placement, int depth) {
        constexpr int deepest = 64;
        const auto requireShallow = [&](int levels) {
            if (levels > deepest) {
                throw Error("Components are nested beyond the limit of {}.", deepest);
            }
        };
        requireShallow(depth);
        context_.throwIfCancelled();
        const Assembly& part = assemblyOf(placement.path.empty() ? home : modelAt(placement.path), placement.object,
                                          parent.isNegative || placement.isNegative, depth);
        requireShallow(depth + part.height);
        parent.parts.emplace_back(&part, placement.transform);
        parent.size = parent.size + part.size;
        parent.size.requireWithin(most_);
        parent.helpers += part.helpers;
        parent.hasNegativeParts = parent.hasNegativeParts || part.isNegative || part.hasNegativeParts;
        parent.height = std::max(parent.height, part.height + 1);
        parent.placements += part.placements;
        if (parent.placements > mostThreeMfPlacements) {
            throw Error("Objects are placed more than the limit of {} times.", mostThreeMfPlacements);
        }
    }

    const Assembly& assemblyOf(const ThreeMfModel& model, Index id, bool isNegative, int depth) {
        const auto found = model.objects.find(id);
        if (found == model.objects.end()) {
            throw Error("The model refers to object {}, which it does not have.", id);
        }
        const ThreeMfObject& object = found->second;
        const auto [entry, isNew] = assemblies_.try_emplace({&object, isNegative});
        Assembly& assembly = entry->second;
        if (!isNew && !assembly.isComplete) {
            throw Error("Object {} is a component of itself.", id);
        }
        if (!isNew) {
            return assembly;
        }
        assembly.isNegative = isNegative;
        const bool counts = object.isSolid || isNegative;  // Bambu Studio gives negative parts the type "other".
        if (!object.mesh.faces.empty() && counts) {
            assembly.mesh = &object.mesh;
            assembly.size = MeshSize::of(object.mesh);
        }
        assembly.helpers = !object.mesh.faces.empty() && !counts ? 1 : 0;
        for (const ThreeMfPlacement& component : object.components) {
            addTo(assembly, model, component, depth + 1);
        }
        assembly.name = object.name.empty() && assembly.parts.size() == 1 ? assembly.parts.front().first->name
                                                                          : std::string_view(object.name);
        assembly.isComplete = true;
        return assembly;
    }

    void placeItem(const Assembly& item, const Transform& transform) {
        MeshFile cutters;
        cutters.beginObject({});
        if (!item.hasNegativeParts) {
            place(item, transform, file_, cutters);
            return;
        }
        MeshFile blank;
        blank.beginObject({});
        place(item, transform, blank, cutters);
        const Color color = blank.mesh.colors.empty() ? Color{} : blank.mesh.colors.front();
        const Body rest = bsub(
            std::array{solidOf(std::move(blank.mesh)), painted(solidOf(std::move(cutters.mesh)), color)}, context_);
        placeMesh(toMesh(rest, MeshFaces::Triangles), {}, file_);
    }

    Body solidOf(Mesh mesh) const {
        const MendedBody mended = fromMesh(std::move(mesh), context_);
        for (const Repair& repair : mended.repairs) {
            context_.warn(repair.sentence);
        }
        return mended.body;
    }

    void place(const Assembly& assembly, const Transform& transform, MeshFile& solids, MeshFile& cutters) const {
        context_.throwIfCancelled();
        if (assembly.mesh != nullptr) {
            placeMesh(*assembly.mesh, transform, assembly.isNegative ? cutters : solids);
        }
        for (const auto& [part, own] : assembly.parts) {
            if (part->size.faces > 0) {
                place(*part, transform * own, solids, cutters);
            }
        }
    }

    /// A mirrored solid is still a solid.
    static void placeMesh(const Mesh& mesh, const Transform& transform, MeshFile& file) {
        transform.requireRegular();
        const Index first = sizeOf(file.mesh.points);
        for (const Vec3& point : mesh.points) {
            if (!isWithinLimit(file.mesh.points.emplace_back(transform(point)))) {
                throw Error("A vertex is placed beyond the limit of {}.", coordinateLimit);
            }
        }
        const Index second = transform.mirrors() ? 2 : 1;
        for (const Index face : indicesOf(mesh.faces)) {
            for (const Index corner : {Index{0}, second, 3 - second}) {
                file.mesh.faces.push(first + mesh.faces[face][corner]);
            }
            file.endFace(mesh.colors.empty() ? Color{} : mesh.colors[face]);
        }
        const double precision =
            std::max(file.objects.back().precision.value_or(0), mesh.precision * transform.stretch());
        file.objects.back().precision = precision;
        file.mesh.precision = std::max(file.mesh.precision, precision);
    }

    ThreeMfPackage package_;
    const Context& context_;
    MeshSize most_;
    ThreeMfTally tally_;
    std::map<std::string, std::string> entries_;                            // By the paths that name them.
    std::map<std::string, ThreeMfModel> models_;                            // By entry.
    std::map<std::pair<const ThreeMfObject*, bool>, Assembly> assemblies_;  // By object, and whether it is negative.
    MeshFile file_;
};

}  // namespace

MeshFile readThreeMf(std::string_view bytes, const Context& context, const MeshSize& most) {
    return ThreeMfBuilder(bytes, context, most).build();
}

}  // namespace pinion
