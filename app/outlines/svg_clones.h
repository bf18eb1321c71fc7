#pragma once

#include <QString>
#include <map>
#include <vector>

#include "modeler/core/error.h"

namespace pinion {

/// Tells how much a drawing amounts to once its clones are drawn, before Qt sets about it, since it cannot be stopped.
class SvgClones {
public:
    /// Starts an element that is about `size` points, and a clone of `original` unless that is empty.
    std::size_t open(double size, const QString& original) {
        elements_.push_back({size, original});
        return elements_.size() - 1;
    }

    void close(std::size_t element, const QString& id) {
        if (!id.isEmpty()) {
            named_.try_emplace(id, Subtree{element, elements_.size()});
        }
    }

    /// Throws Error if clones hold themselves.
    double total() { return weigh({0, elements_.size()}, 0); }
    /// Known after `total`.
    bool lacksAnOriginal() const { return lacksAnOriginal_; }

private:
    struct Entry {
        double size;
        QString original;
    };
    struct Subtree {
        std::size_t first;
        std::size_t end;
        double size = -1;
    };

    double weigh(const Subtree& subtree, int depth) {
        constexpr int deepest = 32;
        if (depth > deepest) {
            throw Error("Its clones hold themselves, or each other more than {} deep.", deepest);
        }
        double size = 0;
        for (std::size_t k = subtree.first; k < subtree.end; ++k) {
            size += elements_[k].size;
            if (const auto found = named_.find(elements_[k].original); found != named_.end()) {
                Subtree& original = found->second;
                original.size = original.size < 0 ? weigh(original, depth + 1) : original.size;
                size += original.size;
            } else {
                lacksAnOriginal_ = lacksAnOriginal_ || !elements_[k].original.isEmpty();
            }
        }
        return size;
    }

    std::vector<Entry> elements_;
    std::map<QString, Subtree> named_;
    bool lacksAnOriginal_ = false;
};

}  // namespace pinion
