#pragma once

#include <filesystem>
#include <optional>

#include "app/document/node.h"
#include "app/document/openscad/csg_syntax.h"

/// What single calls of a `.csg` file make, with OpenSCAD's own corners. Each throws Error for wrong arguments.
namespace pinion {

/// Nothing, a shape, or a tree that makes a solid.
struct CsgThing {
    std::optional<Shape> shape{};
    NodePtr solid{};

    bool isNothing() const { return !shape && !solid; }
};

/// Without an id. Its name is the operation's title, and its arguments have been checked.
Node csgNode(std::string_view operation, const Arguments& arguments, std::vector<NodePtr> children = {});

/// The call must be a primitive or a text.
CsgThing csgLeaf(const CsgCall& call, const Context& context);
/// A relative path starts in `folder`.
CsgThing csgImport(const CsgCall& call, const std::filesystem::path& folder, const Context& context);

/// Null if nothing comes of it.
NodePtr csgLinearExtrusion(const CsgCall& call, const Shape& shape);
NodePtr csgRotateExtrusion(const CsgCall& call, const Shape& shape, const Context& context);
Shape csgOffset(const CsgCall& call, const Shape& shape, const Context& context);

/// The matrix of a `multmatrix`. Rounded to six digits a rotation is not quite one, so it is made one again.
Transform csgMatrix(const CsgCall& call);

}  // namespace pinion
