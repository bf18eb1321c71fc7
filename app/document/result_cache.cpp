#include "app/document/result_cache.h"

#include <algorithm>

namespace pinion {
namespace {

/// An estimate from above: it ignores the storage that bodies share.
std::size_t footprintOf(const std::vector<Result>& results) {
    constexpr std::size_t overhead = 4096;
    constexpr std::size_t bodyBytesPerEdge = 160;
    constexpr std::size_t meshBytesPerEdge = 100;
    std::size_t bytes = overhead;
    for (const Result& result : results) {
        bytes += result.body.edgeCount() *
                 ((result.placed ? 2 : 1) * bodyBytesPerEdge + (result.presentation ? meshBytesPerEdge : 0));
    }
    return bytes;
}

}  // namespace

std::size_t ResultCache::RecipeHash::operator()(const NodePtr& node) const {
    std::size_t hash = node->recipe.stored.hash();
    const auto mix = [&hash](std::size_t part) { hash = (hash * 1000003) ^ part; };
    mix(std::hash<const Operation*>{}(node->recipe.operation));
    mix(node->recipe.arguments.hash());
    for (const NodePtr& child : node->children) {
        mix((*this)(child));
        for (int axis = 0; axis < 3; ++axis) {
            mix(std::hash<double>{}(child->placement.position[axis]));
            mix(std::hash<double>{}(child->placement.rotation[axis]));
        }
    }
    return hash;
}

bool ResultCache::SameRecipe::operator()(const NodePtr& a, const NodePtr& b) const {
    const auto sameOperand = [this](const NodePtr& left, const NodePtr& right) {
        return left->placement == right->placement && left->recipe.output == right->recipe.output &&
               (*this)(left, right);
    };
    return a == b ||
           (a->recipe.operation == b->recipe.operation && a->recipe.stored == b->recipe.stored &&
            a->recipe.arguments == b->recipe.arguments && std::ranges::equal(a->children, b->children, sameOperand));
}

std::vector<Result>* ResultCache::find(const NodePtr& node) {
    const auto entry = entries_.find(node);
    if (entry == entries_.end()) {
        return nullptr;
    }
    entry->second.lastUsed = round_;
    return &entry->second.results;
}

std::vector<Result>& ResultCache::insert(const NodePtr& node, std::vector<Result> results) {
    return entries_.insert_or_assign(node, Entry{std::move(results), round_}).first->second.results;
}

void ResultCache::trim() {
    std::size_t bytes = 0;
    std::vector<decltype(entries_)::iterator> newestFirst;
    for (auto entry = entries_.begin(); entry != entries_.end(); ++entry) {
        if (entry->second.lastUsed == round_) {
            bytes += footprintOf(entry->second.results);
        } else {
            newestFirst.push_back(entry);
        }
    }
    std::ranges::sort(newestFirst, std::greater{}, [](const auto& entry) { return entry->second.lastUsed; });
    for (const auto& entry : newestFirst) {
        bytes += footprintOf(entry->second.results);
        if (bytes > budget_) {
            entries_.erase(entry);
        }
    }
    std::erase_if(lastShown_, [](const auto& shown) { return shown.second.expired(); });
    ++round_;
}

}  // namespace pinion
