#include "modeler/boolean/import/defects.h"

#include <fmt/core.h>

namespace pinion {

void Defects::report(std::string_view sentence, std::string_view defect, std::vector<Repair>& repairs) {
    const auto filled = [this](std::string_view pattern) {
        return fmt::format(fmt::runtime(pattern), count_, count_ == 1 ? "" : "s");
    };
    if (count_ > 0) {
        repairs.push_back({filled(sentence), filled(defect), takePlaces()});
    }
}

std::vector<Line> linesRound(std::span<const Index> loop, std::span<const Vec3> points) {
    std::vector<Line> lines;
    for (const Index k : indicesOf(loop)) {
        lines.push_back({points[loop[k]], points[loop[(k + 1) % loop.size()]]});
    }
    return lines;
}

}  // namespace pinion
