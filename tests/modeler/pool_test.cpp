#include "modeler/core/pool.h"

#include <QTest>
#include <thread>

#include "modeler/core/paged_array.h"
#include "modeler/topology/ids.h"
#include "tests/support/test_registry.h"

using namespace pinion;

namespace {

using NumberPool = Pool<VertexId, Index, int>;

NumberPool poolOfNumbers(Index count) {
    NumberPool pool;
    for (Index i = 0; i < count; ++i) {
        pool.add(i);
    }
    return pool;
}

int cachedOr(const Lazy<int>& cache, int fresh) {
    return cache.get([fresh] { return fresh; });
}

}  // namespace

class PoolTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void handsBackTheLastRemovedIdFirst() {
        NumberPool pool = poolOfNumbers(5);
        pool.remove({1});
        pool.remove({3});
        QVERIFY(!pool.contains({3}) && !pool.contains({5}) && !pool.contains({}));
        QVERIFY(std::ranges::equal(pool.keys(), std::array{VertexId{0}, VertexId{2}, VertexId{4}}));
        QCOMPARE(pool.add(30).index, 3U);
        QCOMPARE(pool.add(10).index, 1U);
        QCOMPARE(pool.add(50).index, 5U);
        QCOMPARE(pool[{3}], 30U);
        QCOMPARE(pool.size(), 6U);
    }

    void appendedBlocksKeepTheirRecordsInPlace() {
        NumberPool source = poolOfNumbers((3 * poolBlockSize) + 2);
        source.discardBlock(1);
        source.remove({7});
        NumberPool pool = poolOfNumbers(5);
        const NumberPool before = pool;
        const std::vector<Index> places = pool.placesFor(source);
        pool.appendBlocksOf(source, [](Index number) { return 2 * number; });
        for (const VertexId key : source.keys()) {
            QCOMPARE(pool[{places[key.index / poolBlockSize] + (key.index % poolBlockSize)}], 2 * source[key]);
        }
        QCOMPARE(pool.size(), 5 + source.size());
        QCOMPARE(std::ranges::distance(pool.keys()), pool.size());
        QCOMPARE(pool.add(1).index, (3 * poolBlockSize) + 2);
        QCOMPARE(std::ranges::distance(before.keys()), 5);
    }

    void aWriteCopiesOnlyItsBlock() {
        const NumberPool original = poolOfNumbers(3 * poolBlockSize);
        NumberPool copy = original;
        QCOMPARE(copy.blockAddress(1), original.blockAddress(1));
        copy.edit({poolBlockSize}) = 7;
        QCOMPARE(copy[{poolBlockSize}], 7U);
        QCOMPARE(original[{poolBlockSize}], poolBlockSize);
        QCOMPARE(copy.blockAddress(0), original.blockAddress(0));
        QVERIFY(copy.blockAddress(1) != original.blockAddress(1));
        QCOMPARE(copy.blockAddress(2), original.blockAddress(2));
    }

    void addingAndRemovingLeaveACopyAlone() {
        NumberPool pool = poolOfNumbers(10);
        const NumberPool copy = pool;
        for (Index i = 0; i < poolBlockSize; ++i) {
            pool.add(0);
        }
        pool.remove({4});
        QCOMPARE(copy.size(), 10U);
        QVERIFY(std::ranges::all_of(copy.keys(), [&](VertexId key) { return copy[key] == key.index; }));
        QVERIFY(copy.contains({4}) && !copy.contains({10}));
    }

    void aWriteDropsOnlyTheCachesAboveIt() {
        const NumberPool original = poolOfNumbers(2 * poolBlockSize);
        for (const Lazy<int>* cache : {&original.cache(), &original.blockCache(0), &original.blockCache(1)}) {
            cachedOr(*cache, 1);
        }
        NumberPool copy = original;
        copy.edit({0}) = 7;
        QCOMPARE(cachedOr(copy.cache(), 2), 2);
        QCOMPARE(cachedOr(copy.blockCache(0), 2), 2);
        QCOMPARE(cachedOr(copy.blockCache(1), 2), 1);
        QCOMPARE(cachedOr(original.cache(), 2), 1);
        QCOMPARE(cachedOr(original.blockCache(0), 2), 1);
    }

    void bulkBuildingNeverReusesAnId() {
        const NumberPool original = poolOfNumbers((2 * poolBlockSize) + 2);
        NumberPool pool = original;
        pool.remove({3});
        pool.discard({4});
        pool.discardBlock(1);
        pool.discard({2 * poolBlockSize});
        pool.discard({(2 * poolBlockSize) + 1});
        QCOMPARE(pool.size(), poolBlockSize - 2);
        QCOMPARE(std::ranges::distance(pool.keys()), poolBlockSize - 2);
        QCOMPARE(pool.add(7).index, original.slots());
        QCOMPARE(pool.append(8).index, original.slots() + 1);
        QCOMPARE(pool[{original.slots()}], 7U);
        QCOMPARE(pool.sizeOfBlock(2), 2U);
        QVERIFY(!pool.contains({poolBlockSize}) && original.contains({poolBlockSize}));
    }

    void pagedArrayKeepsOnlyWhatIsWritten() {
        PagedArray<int> numbers(3 * poolBlockSize, -1);
        numbers.edit(poolBlockSize + 1) = 5;
        QCOMPARE(numbers[poolBlockSize + 1], 5);
        QVERIFY(numbers[1] == -1 && numbers[poolBlockSize] == -1 && numbers[(2 * poolBlockSize) + 1] == -1);
        QVERIFY(!numbers.isWritten(0) && numbers.isWritten(1) && !numbers.isWritten(2));
    }

    void lazyCopiesShareTheValueUntilReset() {
        Lazy<int> lazy;
        const int* value = &lazy.get([] { return 1; });
        const Lazy<int> copy = lazy;
        lazy.reset();
        QCOMPARE(cachedOr(lazy, 2), 2);
        QCOMPARE(&copy.get([] { return 3; }), value);
    }

    void lazyGivesRacingThreadsOneValue() {
        const Lazy<int> lazy;
        int rival = 0;
        const int mine = lazy.get([&] {
            std::jthread([&] { rival = cachedOr(lazy, 2); }).join();
            return 1;
        });
        QCOMPARE(rival, 2);
        QCOMPARE(mine, 2);
    }
};

PINION_TEST(PoolTest)
#include "pool_test.moc"
