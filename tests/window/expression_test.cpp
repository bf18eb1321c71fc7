#include "app/document/expression.h"

#include <QTest>

#include "tests/support/failure.h"
#include "tests/support/test_registry.h"

namespace pinion {

class ExpressionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsSumsAndUnits() {
        for (const auto& [text, right] : std::initializer_list<std::pair<const char*, double>>{{"25.4/2", 12.7},
                                                                                               {"1in", 25.4},
                                                                                               {"1/2in", 12.7},
                                                                                               {"3\"", 76.2},
                                                                                               {"2 cm + 5", 25},
                                                                                               {"0.1+0.2", 0.3},
                                                                                               {"1,5", 1.5},
                                                                                               {"−2 × (3+4)", -14},
                                                                                               {"1e3", 1000},
                                                                                               {"10*sin(30)", 5},
                                                                                               {" 1M ", 1000},
                                                                                               {"2^3", 8}}) {
            QVERIFY2(readValue(text, Dimension::Length) == right, text);
        }
        QCOMPARE(readValue("30deg", Dimension::Angle), 30.0);
        QCOMPARE(readValue("1rad*pi", Dimension::Angle), 180.0);
        QCOMPARE(readValue("2 + 25.4mm", Dimension::Length, unitWithSymbol("in")), 76.2);
    }

    void readsVectors() {
        for (const char* text : {"60,40,5", "60, 80/2, 0.5cm", "60 40 5", "60; 40; 5,0"}) {
            QVERIFY2(readValues(text, Dimension::Length) == (std::vector<double>{60, 40, 5}), text);
        }
        QVERIFY(readValues("100,200,300", Dimension::Length) == (std::vector<double>{100, 200, 300}));
    }

    void namesWhatIsWrong() {
        for (const auto& [text, cause] :
             std::initializer_list<std::pair<std::string, const char*>>{{"", "not a number"},
                                                                        {"2+", "not a number"},
                                                                        {"1/0", "no finite value"},
                                                                        {"3 ft", "unknown unit"},
                                                                        {"30deg", "is an angle"},
                                                                        {"1,000", "ambiguous"},
                                                                        {"1,2,3", "3 values"},
                                                                        {std::string(501, '1'), "longer than"}}) {
            QVERIFY2(test::failureOf([&] { readValue(text, Dimension::Length); }).contains(cause), cause);
        }
    }

    void writesNumbersForReading() {
        QCOMPARE(numberText(18'328.88935), "18,328.889");
        QCOMPARE(numberText(-0.0), "0");
        QCOMPARE(numberText(0.000123456), "0.0001235");
        QCOMPARE(lengthText(25.4 * 25.4 * 2, unitWithSymbol("in"), 2), "2 in²");
    }
};

PINION_TEST(ExpressionTest)

}  // namespace pinion

#include "expression_test.moc"
