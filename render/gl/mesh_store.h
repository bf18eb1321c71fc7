#pragma once

#include <unordered_map>

#include "render/gl/mesh_buffers.h"
#include "render/scene/scene.h"

namespace pinion::gl {

/// The chunks of a scene's meshes on the graphics card. Each is uploaded once, however many meshes share it.
class MeshStore {
public:
    /// Uploads the chunks that are new and frees those that have gone. Returns the number uploaded. The time is linear
    /// in the scene, so it is for when `Stage::revision` changes.
    int update(const Scene& scene);

    void draw(const SceneItem& item, Layer layer) const;
    /// Only the chunks that `Visible::chunksOf` gives.
    void draw(const SceneItem& item, Layer layer, std::span<const Index> chunks) const;

private:
    struct Stored {
        explicit Stored(const std::shared_ptr<const DrawChunk>& source) : chunk(source), buffers(*source) {}

        std::shared_ptr<const DrawChunk> chunk;  // Keeps its address from being used again.
        MeshBuffers buffers;
        std::uint64_t lastWanted = 0;
    };

    std::unordered_map<const DrawChunk*, Stored> stored_;
    std::uint64_t round_ = 0;
};

}  // namespace pinion::gl
