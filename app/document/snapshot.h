#pragma once

#include <map>
#include <optional>

#include "app/document/document.h"

namespace pinion {

/// A vertex, edge or face of a part's body.
struct Element {
    NodeId part = 0;
    Index index = noIndex;

    auto operator<=>(const Element&) const = default;
};

/// The selection mode, and outside the mode for bodies what is selected in it.
struct ElementSelection {
    ElementKind kind = ElementKind::Body;
    std::vector<Element> items{};  ///< In the order in which they were chosen.
    std::optional<Vec3> point{};   ///< Where in the world the last one was clicked, if it was.

    static ElementSelection of(NodeId part, const ElementList& list);
    ElementList on(NodeId part) const;
    /// What `on` gives for each of `parts`, all in one pass.
    std::map<NodeId, ElementList> onEach(const Selection& parts) const;
    /// Each once, in order.
    Selection parts() const;
    bool operator==(const ElementSelection&) const = default;
};

/// All that undo restores. While elements are selected, `selection` is the parts that they are on.
struct Snapshot {
    Document document{};
    Selection selection{};
    ElementSelection elements{};

    /// Selecting any node changes to the mode for bodies. Selecting none keeps the mode.
    void select(Selection nodes);
    void selectElements(ElementSelection chosen);
    /// Takes over what is selected in `other`, but for nodes that are not here and elements of bodies that differ here.
    void selectAsIn(const Snapshot& other);
    bool hasSelectionOf(const Snapshot& other) const {
        return selection == other.selection && elements == other.elements;
    }

    bool operator==(const Snapshot&) const = default;
};

}  // namespace pinion
