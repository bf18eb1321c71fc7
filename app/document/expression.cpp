#include "app/document/expression.h"

#include <QRegularExpression>
#include <numbers>

#include <muParser.h>

#include "app/document/placement.h"
#include "modeler/core/error.h"
#include "modeler/geometry/angle.h"

namespace pinion {
namespace {

constexpr std::size_t longestExpression = 500;
constexpr double degreesPerRadian = 180 / std::numbers::pi;

/// A number or a fraction, and the letters or the sign after it.
const QRegularExpression& suffixedNumber() {
    static const QRegularExpression pattern(
        R"re((?<![\w.])((?:\d+/)?(?>\d+\.?\d*|\.\d+)(?>e[+-]?\d+)?+)\s*([a-z]+|"|°))re");
    return pattern;
}

/// What a suffix multiplies by, in the field's own unit.
double factorOf(const QString& suffix, Dimension dimension, const Unit& unit) {
    if (suffix == "deg" || suffix == "°" || suffix == "rad") {
        if (dimension == Dimension::Length) {
            throw Error("is an angle, and a length is needed.");
        }
        return suffix == "rad" ? degreesPerRadian : 1;
    }
    const std::string symbol = suffix == "\"" ? "in" : suffix.toStdString();
    const auto* found = std::ranges::find(units, symbol, &Unit::symbol);
    if (found == units.end()) {
        throw Error("has an unknown unit. Use mm, cm, m, in, deg or rad.");
    }
    if (dimension != Dimension::Length) {
        throw Error("is a length, and {} is needed.", dimension == Dimension::Angle ? "an angle" : "a plain number");
    }
    return found->millimeters / unit.millimeters;
}

QString withoutUnits(QString text, Dimension dimension, const Unit& unit) {
    for (auto match = suffixedNumber().match(text); match.hasMatch(); match = suffixedNumber().match(text)) {
        const double factor = factorOf(match.captured(2), dimension, unit);
        text.replace(match.capturedStart(), match.capturedLength(),
                     QString("(%1*%2)").arg(match.captured(1), QString::number(factor, 'g', 17)));
    }
    return text;
}

/// Leaves points as the only decimal marks, and commas as the only separators.
QString withPlainSeparators(QString text) {
    static const QRegularExpression grouped(R"(^[+-]?[1-9]\d{0,2},\d{3}(?!\d))");
    static const QRegularExpression padded(R"(,0\d)");
    static const QRegularExpression decimalComma(R"((?<=\d),(?=\d))");
    static const QRegularExpression spacedNumbers(R"(^[+-]?[\d.]+(\s+[+-]?[\d.]+){2}$)");
    static const QRegularExpression spaces(R"(\s+)");
    const bool oneComma = text.count(',') == 1;
    if (text.contains(grouped) && (oneComma || text.contains(padded))) {
        throw Error("is ambiguous: write thousands without a comma, and decimals with a point.");
    }
    if (text.contains(';') || oneComma) {
        return text.replace(decimalComma, ".").replace(';', ',');
    }
    return text.contains(spacedNumbers) ? text.replace(spaces, ",") : text;
}

std::vector<double> evaluated(const QString& text) {
    mu::Parser parser;
    parser.ClearFun();
    parser.ClearConst();
    parser.DefineConst("pi", std::numbers::pi);
    parser.DefineFun("sqrt", +[](double x) { return std::sqrt(x); });
    parser.DefineFun("cos", +[](double degrees) { return directionAt(degrees).x; });
    parser.DefineFun("sin", +[](double degrees) { return directionAt(degrees).y; });
    parser.DefineFun("tan", +[](double degrees) { return directionAt(degrees).y / directionAt(degrees).x; });
    try {
        parser.SetExpr(text.toStdString());
        int count = 0;
        const double* values = parser.Eval(count);
        return {values, values + count};
    } catch (const mu::ParserError&) {
        throw Error("is not a number or a sum such as 25.4/2.");
    }
}

std::string inQuotes(std::string_view text) {
    return fmt::format("“{}”", QString::fromUtf8(QByteArrayView(text)).left(40).toStdString());
}

}  // namespace

std::vector<double> readValues(std::string_view text, Dimension dimension, const Unit& unit) {
    try {
        if (text.size() > longestExpression) {
            throw Error("is longer than {} characters.", longestExpression);
        }
        const QString plain =
            QString::fromUtf8(QByteArrayView(text)).trimmed().toLower().replace("−", "-").replace("×", "*");
        std::vector<double> values = evaluated(withoutUnits(withPlainSeparators(plain), dimension, unit));
        for (double& value : values) {
            if (!std::isfinite(value)) {
                throw Error("has no finite value.");
            }
            value *= dimension == Dimension::Length ? unit.millimeters : 1;
            value = tidied(value, std::abs(value));
        }
        return values;
    } catch (const Error& error) {
        throw Error("{} {}", inQuotes(text), error.what());
    }
}

double readValue(std::string_view text, Dimension dimension, const Unit& unit) {
    const std::vector<double> values = readValues(text, dimension, unit);
    if (values.size() != 1) {
        throw Error("{} is {} values, and one is needed.", inQuotes(text), values.size());
    }
    return values.front();
}

}  // namespace pinion
