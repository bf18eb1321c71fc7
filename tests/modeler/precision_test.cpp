#include "modeler/formats/precision.h"

#include <QTest>

#include "tests/support/test_registry.h"

namespace pinion {

class PrecisionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void followsTheDigits_data() {
        QTest::addColumn<QString>("numbers");
        QTest::addColumn<double>("precision");
        QTest::newRow("whole") << "0 1 1234567 2345678 3456789 4567891" << 0.0;
        QTest::newRow("binary fractions") << "0.5 0.25 1.00390625" << 0.0;
        QTest::newRow("short decimals") << "0.1 0.007 12.35 0.3 25.4" << 0.0;
        QTest::newRow("padded decimals") << "0.100000 7.000000e-03 12.350000 0.300000 25.400000" << 0.0;
        QTest::newRow("a typed clearance") << "0 10 10.0001 10.0001 10.0001 10.0001" << 0.0;
        QTest::newRow("doubles") << "0.123457 0.234568 0.345679 0.456791 0.30000000000000004" << 0.0;
        QTest::newRow("floats in full") << "3 0.100000001490116119384765625" << 4 * 0x1p-20;
        QTest::newRow("six digits") << "123.457 23.4568 3.45679 0.456791" << 2e-3;
        QTest::newRow("six decimals") << "0.123457 0.034568 -0.345679 0.456791 0.567891" << 2e-6;
        QTest::newRow("six digits in a large part") << "1.23457 2.34568 3.45679 4.56791 10" << 2e-5;
        QTest::newRow("nine digits") << "1.23456791 2.34567891 3.45678912 4.56789123" << 2e-8;
        QTest::newRow("floats to nine digits") << "0.100000001 0.200000003 0.300000012 0.400000006" << 2e-9;
        QTest::newRow("few long ones") << "1.23457 2.34568 3.45679 4.56791" + QString(" 0.1").repeated(50) << 0.0;
    }

    void digitsOfFloatsAreNoFinerThanFloats() {
        PrecisionGauge gauge(PrecisionGauge::Numbers::Floats);
        for (const std::string number : {"1.23456791", "2.34567891", "3.45678912", "4.56789123"}) {
            gauge.add(QByteArray::fromStdString(number).toDouble(), number);
        }
        QCOMPARE(gauge.precision(), 8 * 0x1p-20);
    }

    void followsTheDigits() {
        QFETCH(const QString, numbers);
        QFETCH(const double, precision);
        PrecisionGauge gauge;
        for (const QString& number : numbers.split(' ')) {
            gauge.add(number.toDouble(), number.toStdString());
        }
        QCOMPARE(gauge.precision(), precision);
    }
};

PINION_TEST(PrecisionTest)

}  // namespace pinion

#include "precision_test.moc"
