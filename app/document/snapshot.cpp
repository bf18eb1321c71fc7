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

std::map<NodeId, ElementList> ElementSelection::onEach(const Selection& parts) const {
    std::map<NodeId, ElementList> lists;
    for (const NodeId part : parts) {
        lists[part].kind = kind;
    }
    for (const Element& element : items) {
        if (const auto list = lists.find(element.part); list != lists.end()) {
            list->second.indices.push_back(element.index);
        }
    }
    return lists;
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
    std::set<NodeId> changed;
    std::ranges::copy_if(other.selection, std::inserter(changed, changed.end()),
                         [&](NodeId part) { return !isSameVisibleBody(part, document, other.document); });
    ElementSelection kept = other.elements;
    std::erase_if(kept.items, [&](const Element& element) { return changed.contains(element.part); });
    selectElements(std::move(kept));
}

}  // namespace pinion
