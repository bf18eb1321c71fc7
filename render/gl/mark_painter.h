#pragma once

#include <map>
#include <tuple>

#include "render/gl/brushes.h"

namespace pinion::gl {

/// Draws marked vertices, edges and faces over a finished picture. A mark is uploaded once for as long as it lasts.
class MarkPainter {
public:
    void paint(const Frame& frame, const Brushes& brushes);

private:
    using Excerpts =
        std::map<std::tuple<std::shared_ptr<const DrawMesh>, ElementKind, std::vector<Index>>, MeshBuffers>;

    const MeshBuffers& buffersFor(const SceneItem& item, const ElementList& elements, Excerpts& spare);

    Excerpts excerpts_;
};

}  // namespace pinion::gl
