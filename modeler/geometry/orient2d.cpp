#include "modeler/geometry/orient2d.h"

#include <array>

namespace pinion {
namespace {

/// A sum of up to six products without rounding, as doubles of growing magnitude whose bits do not overlap.
class ExactSum {
public:
    void addProduct(double a, double b) {
        const double rounded = a * b;
        add(std::fma(a, b, -rounded));
        add(rounded);
    }

    int sign() const {
        if (size_ == 0) {
            return 0;
        }
        return terms_[size_ - 1] > 0 ? 1 : -1;
    }

private:
    void add(double carry) {
        std::size_t kept = 0;
        for (std::size_t k = 0; k < size_; ++k) {
            const double sum = carry + terms_[k];
            const double taken = sum - carry;
            const double lost = (carry - (sum - taken)) + (terms_[k] - taken);
            if (lost != 0) {
                terms_[kept++] = lost;
            }
            carry = sum;
        }
        if (carry != 0) {
            terms_[kept++] = carry;
        }
        size_ = kept;
    }

    std::array<double, 12> terms_{};
    std::size_t size_ = 0;
};

}  // namespace

int exactOrient2d(const Vec2& a, const Vec2& b, const Vec2& c) {
    ExactSum sum;
    for (const auto& [from, to] : {std::pair(a, b), std::pair(b, c), std::pair(c, a)}) {
        sum.addProduct(from.x, to.y);
        sum.addProduct(-from.y, to.x);
    }
    return sum.sign();
}

}  // namespace pinion
