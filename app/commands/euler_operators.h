#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "modeler/topology/body.h"
#include "modeler/topology/element.h"

namespace pinion {

/// What the user gave an Euler operator, in the body's own coordinates.
struct EulerInput {
    ElementList chosen{};
    std::optional<Vec3> click{};  ///< Where the last element was clicked.
    Vec3 position{};              ///< Of the new vertex.
    int choice = 1;               ///< Which of the possible corners to take, counting from the best.
};

/// An Euler operator as the window offers it: on selected vertices, edges and faces instead of on corners.
struct EulerOperator {
    /// What must be selected.
    struct Needs {
        std::vector<ElementKind> kinds{};  ///< None, if anything will do.
        std::size_t fewest = 1;
        std::size_t most = 1;
        std::string_view words{};  ///< As in "two vertices of one face".
    };

    std::string_view name;    ///< Baumgart's. In lower case it is the command's id.
    std::string_view title;   ///< The name spelt out.
    std::string_view effect;  ///< On the counts, as in "+V +E".
    std::string_view description;
    Needs needs{};
    /// Returns what to select next. Null for an operator on whole parts.
    ElementList (*edit)(Body& body, const EulerInput& input) = nullptr;
    /// For an operator that makes a vertex, where that goes unless the user says.
    Vec3 (*place)(const Body& body, const EulerInput& input) = nullptr;
    bool offersChoice = false;

    std::string id() const;
    /// In menus and in the history.
    std::string fullTitle() const;
};

/// In threes: one that makes, the one that undoes it, and a relative.
std::span<const EulerOperator> eulerOperators();

/// Null if there is none.
const EulerOperator* eulerOperatorNamed(std::string_view name);

}  // namespace pinion
