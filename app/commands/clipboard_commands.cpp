#include "app/commands/clipboard_commands.h"

#include "app/commands/tree_edits.h"

namespace pinion {

Document excerptOf(const Document& document, const Selection& selection) {
    Document excerpt;
    excerpt.setUnit(document.unit());
    for (const NodePtr& node : document.outermostOf(selection)) {
        Node root = document.movedInto(node->id, {});
        root.hidden = false;
        excerpt.add(share(std::move(root)));
    }
    return excerpt;
}

Selection addCopies(const Document& source, Document& document) {
    Selection copies;
    for (const NodePtr& root : source.roots()) {
        const NodePtr copy = copyOf(*root, document);
        document.add(copy);
        copies.push_back(copy->id);
    }
    return copies;
}

Command pasteParts(std::function<Document(const Context&)> fetch) {
    return {"Paste", [fetch = std::move(fetch)](Draft& draft) {
                draft.select(addCopies(fetch(draft.context), draft.document));
                draft.messages.push_back(
                    {Severity::Note, "Pasted where it was copied from. Drag an arrow, or press G, to move it."});
            }};
}

}  // namespace pinion
