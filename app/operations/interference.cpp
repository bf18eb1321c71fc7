#include "app/operations/interference.h"

#include "app/operations/common.h"

namespace pinion {
namespace {

constexpr std::string_view clearanceMembers =
    R"(state: "overlapping" | "touching" | "apart"; volume: number; distance: number; from: number[]; to: number[])";

Value::Record clearanceRecord(const Clearance& clearance) {
    constexpr std::array states{"overlapping", "touching", "apart"};
    return {{"state", states.at(static_cast<std::size_t>(clearance.kind))},
            {"volume", clearance.volume},
            {"distance", clearance.line.length()},
            {"from", clearance.line.from},
            {"to", clearance.line.to}};
}

Value clashOfBodies(const Arguments& args, const Context& context) {
    std::vector<AssemblyPart> parts;
    for (const Body& body : args.bodies("bodies")) {
        parts.push_back({fmt::format("Body {}", parts.size()), body});
    }
    Value::List pairs;
    for (const Encounter& encounter : findEncounters(std::move(parts), context)) {
        pairs.push_back(encounterValue(encounter, encounter.first, encounter.second));
    }
    return pairs;
}

Value clearanceOfBodies(const Arguments& args, const Context& context) {
    const std::optional<Clearance> clearance = clearanceOf(args["a"].body(), args["b"].body(), context);
    if (!clearance) {
        throw Error("An empty body has no clearance from anything.");
    }
    return clearanceRecord(*clearance);
}

}  // namespace

Value encounterValue(const Encounter& encounter, Value a, Value b) {
    Value::Record record{{"a", std::move(a)}, {"b", std::move(b)}};
    std::ranges::move(clearanceRecord(encounter), std::back_inserter(record));
    return record;
}

std::vector<Operation> interferenceOperations() {
    return {
        {.id = "clash",
         .description = "Lists the pairs of parts that overlap, and those that only touch.",
         .parameters = {{"bodies", "Bodies", ParameterKind::Bodies}},
         .gives = fmt::format("{{ a: number; b: number; {} }}[]", clearanceMembers),
         .compute = clashOfBodies},
        {.id = "clearance",
         .description = "Measures the gap between two bodies, or their overlap.",
         .parameters = {bodyParameter("a"), bodyParameter("b")},
         .gives = fmt::format("{{ {} }}", clearanceMembers),
         .compute = clearanceOfBodies},
    };
}

}  // namespace pinion
