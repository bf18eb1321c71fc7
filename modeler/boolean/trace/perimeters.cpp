#include "modeler/boolean/trace/perimeters.h"

#include <utility>

namespace pinion {

void Perimeters::turnTo(const Body& body, std::size_t expected) {
    if (std::exchange(body_, &body) != &body) {
        numbers_ = PagedArray(body.records().faces.slots(), noIndex);
        perimeters_.clear();
        posts_.clear();
        trees_.clear();
        perimeters_.reserve(expected);
        posts_.reserve(5 * expected);
    }
}

void Perimeters::layOut(FaceId face) {
    Perimeter perimeter{body_->plane(face), sizeOf(posts_)};
    for (const LoopId loop : body_->loops(face)) {
        const std::size_t start = posts_.size();
        for (const Corner side : body_->corners(loop)) {
            Post& post = posts_.emplace_back();
            post.position = body_->position(side);
            post.side = side;
        }
        posts_.push_back({posts_[start].position, {}});
    }
    perimeter.last = sizeOf(posts_) - 1;
    if (perimeter.last - perimeter.first > 4 * runLength) {
        std::vector<BoxTree::Item> runs;
        for (Index first = perimeter.first; first < perimeter.last; first += runLength) {
            const auto run = std::span(posts_).subspan(first, std::min(runLength, perimeter.last - first) + 1);
            runs.push_back({boxAround(run | std::views::transform(&Post::position)), first});
        }
        perimeter.tree = sizeOf(trees_);
        trees_.emplace_back(std::move(runs));
    }
    numbers_.edit(face.index) = sizeOf(perimeters_);
    perimeters_.push_back(perimeter);
}

}  // namespace pinion
