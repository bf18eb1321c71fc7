#include "tests/support/seeded.h"

#include <QTest>

namespace pinion::test {

void forSeeds(int count, const std::function<void(Random&)>& property) {
    const std::uint64_t first = qEnvironmentVariable("PINION_SEED", "0").toULongLong();
    QStringList failures;
    for (std::uint64_t seed = first; seed < first + count; ++seed) {
        try {
            Random random(seed);
            property(random);
        } catch (const std::exception& failure) {
            failures.append(QString("PINION_SEED=%1: %2").arg(seed).arg(failure.what()));
        }
    }
    QVERIFY2(failures.isEmpty(), qPrintable(failures.join('\n')));
}

}  // namespace pinion::test
