#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "modeler/analysis/contacts.h"

/// How a modelling command starts and ends: it takes a solid, edits a copy with Euler operators, and has only the
/// faces that changed examined.
namespace pinion {

/// The body as a checked solid, with the same ids. Throws Error, naming the flaw, if it is not a solid.
Body solidToEdit(const Body& body, const Context& context);

/// Throws an Error that starts with `what` if the distance is too small, in either direction, to change the solid.
void requireNoticeable(const Body& solid, double distance, std::string_view what);
/// The same, and if it is negative.
void requireWidth(const Body& solid, double distance, std::string_view what);

/// The faces of `to` that `from` lacks or has in another shape, sorted.
std::vector<FaceId> changedFaces(const Body& from, const Body& to);

/// Splits the faces that the edit has warped, and fits their planes. Without a contact, `edited` is then a solid.
SelfContact examineEdit(const Body& before, Body& edited, const Context& context);

/// The solid that the edit gives, in which faces that it has brought together are united. If it would cross itself,
/// this throws an Error that is `refusal`.
Body finishOrRefuse(const Body& before, Body edited, std::string_view refusal, const Context& context);

/// Finishes an edit that only divides or merges faces in their planes. Nothing, if one is left tangled or too thin.
std::optional<Body> finishRedrawing(const Body& before, Body edited);

/// Removes those of the edges whose faces lie in one plane, and then the vertices that stand in straight lines.
Body withoutFlatEdges(const Body& solid, std::vector<EdgeId> edges);

/// Makes one face of neighbours that share a plane and a colour, and one edge of those in a straight line.
Body withoutSeams(const Body& solid, const Context& context);

/// For messages: the largest distance below `refused` that `works`, to four figures, or 0 if none does.
double largestThatWorks(double refused, const std::function<bool(double)>& works);

/// Finishes the edit that `cut` makes for a distance. If it makes none, or one that crosses itself, this throws an
/// Error that starts with `what` and names the largest distance that fits.
Body cutToFit(const Body& solid, double distance, std::string_view what,
              const std::function<std::optional<Body>(double)>& cut, const Context& context);

}  // namespace pinion
