#pragma once

#include <map>
#include <set>

#include "render/gl/mesh_buffers.h"
#include "render/scene/scene.h"

namespace pinion::gl {

/// The meshes of the scene on the graphics card, each uploaded once.
class MeshStore {
public:
    /// Uploads the meshes that are new and frees those that have gone. Returns the number uploaded.
    int update(const Scene& scene) {
        int uploads = 0;
        std::set<const DrawMesh*> wanted;
        for (const SceneItem& item : scene.items) {
            wanted.insert(item.mesh.get());
            uploads += buffers_.try_emplace(item.mesh.get(), item.mesh).second ? 1 : 0;
        }
        std::erase_if(buffers_, [&](const auto& entry) { return !wanted.contains(entry.first); });
        return uploads;
    }

    const MeshBuffers& operator[](const SceneItem& item) const { return buffers_.at(item.mesh.get()); }

private:
    std::map<const DrawMesh*, MeshBuffers> buffers_;
};

}  // namespace pinion::gl
