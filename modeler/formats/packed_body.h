#pragma once

#include <string>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// Any body as bytes that compress well, with every id, link, coordinate and plane as it is. docs/documents.md has the
/// layout, which documents on disk rely on.
namespace pinion {

std::string packBody(const Body& body, const Context& context = {});

/// Throws Error, naming the first thing that is wrong, unless the bytes are a body whose every link is right.
Body unpackBody(std::string_view bytes, const Context& context = {});

}  // namespace pinion
