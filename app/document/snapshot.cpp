#include "app/document/snapshot.h"

#include <set>

namespace pinion {
namespace {

/// An element's index means something only in the very body that it was chosen on.
bool isSameVisibleBody(NodeId part, const Document& here, const Document& there) {
    const std::vector<NodePtr> path = here.pathTo(part);
    if (path.empty() || here.isOperand(part) || !there.contains(part) ||
        std::ranges::any_of(path, [](const NodePtr& step) { return step->hidden; })) {
        return false;
    }
    const NodePtr other = there.node(part);
    return path.back()->recipe == other->recipe && path.back()->children == other->children;
}

}  // namespace

ElementSelection ElementSelection::of(NodeId part, const ElementList& list) {
    ElementSelection made{.kind = list.kind};
    for (const Index index : list.indices) {
        made.items.push_back({part, index});
    }
    return made;
}

ElementList ElementSelection::on(NodeId part) const {
    ElementList list{.kind = kind};
    for (const Element& element : items) {
        if (element.part == part) {
            list.indices.push_back(element.index);
        }
    }
    return list;
}

Selection ElementSelection::parts() const {
    Selection owners;
    std::set<NodeId> seen;
    for (const Element& element : items) {
        if (seen.insert(element.part).second) {
            owners.push_back(element.part);
        }
    }
    return owners;
}

void Snapshot::select(Selection nodes) {
    std::erase_if(nodes, [this](NodeId id) { return !document.contains(id); });
    elements = {.kind = nodes.empty() ? elements.kind : ElementKind::Body};
    selection = std::move(nodes);
}

void Snapshot::selectElements(ElementSelection chosen) {
    selection = chosen.parts();
    elements = chosen.kind == ElementKind::Body ? ElementSelection{} : std::move(chosen);
}

void Snapshot::selectAsIn(const Snapshot& other) {
    if (other.elements.kind == ElementKind::Body) {
        elements = {};
        select(other.selection);
        return;
    }
    ElementSelection kept = other.elements;
    for (const NodeId part : other.selection) {
        if (!isSameVisibleBody(part, document, other.document)) {
            std::erase_if(kept.items, [part](const Element& element) { return element.part == part; });
        }
    }
    selectElements(std::move(kept));
}

}  // namespace pinion
