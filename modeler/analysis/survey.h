#pragma once

#include <memory>
#include <vector>

#include "modeler/analysis/measures.h"

namespace pinion {

/// A body's counts and measures, kept block by block, so that those of an edited copy need only the changed blocks.
class Survey {
public:
    Survey() = default;
    explicit Survey(Body body, const Survey* previous = nullptr);

    Counts counts() const;
    Measures measures() const;

private:
    struct Block;

    Block surveyBlock(Index number) const;
    Index shellCount() const;

    Body body_;
    Vec3 apex_{0.0};
    double tolerance_ = 0;
    std::vector<std::shared_ptr<const Block>> blocks_;
};

}  // namespace pinion
