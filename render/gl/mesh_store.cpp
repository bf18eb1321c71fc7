#include "render/gl/mesh_store.h"

namespace pinion::gl {

int MeshStore::update(const Scene& scene) {
    ++round_;
    int uploads = 0;
    for (const SceneItem& item : scene.items) {
        for (const auto& chunk : item.mesh->chunks) {
            const auto [entry, added] = stored_.try_emplace(chunk.get(), chunk);
            entry->second.lastWanted = round_;
            uploads += added ? 1 : 0;
        }
    }
    std::erase_if(stored_, [this](const auto& entry) { return entry.second.lastWanted != round_; });
    return uploads;
}

void MeshStore::draw(const SceneItem& item, Layer layer) const {
    for (const auto& chunk : item.mesh->chunks) {
        stored_.at(chunk.get()).buffers.draw(layer);
    }
}

void MeshStore::draw(const SceneItem& item, Layer layer, std::span<const Index> chunks) const {
    for (const Index chunk : chunks) {
        stored_.at(item.mesh->chunks[chunk].get()).buffers.draw(layer);
    }
}

}  // namespace pinion::gl
