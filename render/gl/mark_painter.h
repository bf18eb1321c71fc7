#pragma once

#include <list>

#include "render/gl/brushes.h"

namespace pinion::gl {

/// Draws marked vertices, edges and faces over a finished picture. A mark is uploaded once for as long as it lasts.
class MarkPainter {
public:
    void paint(const Frame& frame, const Brushes& brushes);

private:
    struct Excerpt {
        Excerpt(std::shared_ptr<const DrawMesh> source, const ElementList& chosen)
            : mesh(std::move(source)), elements(chosen), buffers(excerptOf(*mesh, chosen)) {}

        std::shared_ptr<const DrawMesh> mesh;
        ElementList elements;
        MeshBuffers buffers;
    };

    const MeshBuffers& buffersFor(const SceneItem& item, const ElementList& elements, std::list<Excerpt>& spare);

    std::list<Excerpt> excerpts_;
};

}  // namespace pinion::gl
