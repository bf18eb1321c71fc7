#include "app/script/type_declarations.h"

#include <fmt/format.h>

#include "app/commands/command_registry.h"
#include "app/operations/outlines.h"
#include "app/script/script_operations.h"
#include "app/script/script_values.h"

namespace pinion {
namespace {

/// Lists of numbers are not tuples, because TypeScript would refuse any that a script keeps in a variable.
constexpr std::string_view fixedDeclarations =
    R"ts(// What Pinion's scripts can call. `pinion run --types` writes this file.
/// <reference no-default-lib="true"/>
/// <reference lib="es2016"/>
/// <reference lib="es2017.object"/>
/// <reference lib="es2017.string"/>

/** [x, y] */
type Vec2 = readonly number[];
/** [x, y, z] */
type Vec3 = readonly number[];
/** [red, green, blue, alpha], each from 0 to 255 */
type Color = readonly number[];
type Bodies = Body | readonly Bodies[];
type Outlines = Outline | readonly Outlines[];
/** The name of a row in the tree, or the body that `document.selection` or `document.part` last gave for it. */
type Part = string | Body;

interface Bounds { min: number[]; max: number[]; }
interface Info {
    vertices: number; edges: number; faces: number; rings: number; shells: number; handles: number;
    volume: number; area: number; centroid: number[]; bounds: Bounds; repairs: string[];
}
interface OutlineInfo { area: number; perimeter: number; bounds: Bounds; loops: number[][][]; }
interface Blemish extends Bounds { size: number; }
interface Health {
    closed: boolean; oriented: boolean; planar: boolean; uncrossed: boolean; euler: boolean; faults: string[];
    contacts: Blemish[]; slivers: Blemish[]; tinyEdges: Blemish[];
}
interface Section {
    shape: string; area: number; perimeter: number; volumeAbove: number; volumeBelow: number; loops: number[][][];
}
interface Clearance {
    state: "overlapping" | "touching" | "apart"; volume: number; distance: number; from: number[]; to: number[];
}
interface Clash extends Clearance { a: number; b: number; }
interface CornerLinks {
    vertex: number; position: number[]; edge?: number; loop: number; face: number;
    next: number; previous: number; mate?: number;
}
interface Made { body: Body; corner: number; }
/** `undo` holds the options of the inverse operator. */
interface Killed { body: Body; undo: any; }

/** The words after the script's name. */
declare const args: string[];
/** Prints one line. Arrays and plain objects appear as JSON. */
declare function print(...values: unknown[]): void;
declare const console: { log: typeof print };
/** Milliseconds since the script started. */
declare function now(): number;

declare const document: Document;
interface Document {
    /** Adds a plain solid and selects it. Returns the name that it got. */
    add(body: Body, name?: string): string;
    /** Makes the part that plain solid, and selects it. */
    replace(part: Part, body: Body): void;
    /** The bodies of what is selected. */
    selection(): Body[];
    select(...parts: (Part | readonly Part[])[]): void;
    part(name: string): Body;
    /** The names of the parts. */
    parts(): string[];
    /** Sets properties, or parameters such as `radius`, of all that is selected. */
    set(properties: { name?: string; color?: Color; position?: Vec3; rotation?: Vec3; [parameter: string]: unknown }): void;
}
)ts";

/// What those operations give that are in no menu, each followed by their ids. One that is not here gives `any`.
constexpr auto resultTypes = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"Body", "load polyhedron bin xor repair emptyBody mkcopy evert invert imprint"},
    {"Body", "transformVertices transformEdges transformFaces"},
    {"Body[]", "separate"},
    {"Outline", "loadOutline outline rectangle circle textOutline"},
    {"void", "save"},
    {"Info", "info"},
    {"Health", "health"},
    {"Section", "section"},
    {"{ diameter: number; length: number; sides: number; center: number[]; axis: number[] }", "boreAt"},
    {"Clearance", "clearance"},
    {"Clash[]", "clash"},
    {"number[]", "vertices edges faces loops corners position"},
    {"number", "cornerAt vertexAt edgeAt faceAt"},
    {"CornerLinks", "corner"},
    {"string | undefined", "defect"},
    {"Made", "mkbfv mkev esplit vsplit mkfe mekr gluee"},
    {"Killed", "klev klve klfe kemr kfmrh glue ungluee"},
    {"{ body: Body; shell: Body }", "klbfev"},
    {"{ body: Body; face: number }", "mfkrh"},
    {"{ body: Body; first: number; second: number }", "unglue"},
});

std::string_view scriptTypeOf(ParameterKind kind) {
    using enum ParameterKind;
    switch (kind) {
        case Body:
            return "Body";
        case Bodies:
            return "Bodies";
        case Shapes:
            return "Outlines";
        case Length:
        case Angle:
        case Count:
        case Id:
            return "number";
        case Vector:
        case Point:
        case Direction:
            return "Vec3";
        case Factors:
            return "number | Vec3";
        case PlaneVector:
            return "Vec2";
        case PlaneFactors:
            return "number | Vec2";
        case Matrix:
        case Ids:
            return "readonly number[]";
        case Vertices:
        case Edges:
        case Faces:
            return "number | readonly number[]";
        case Outline:
            return "Outline | readonly Vec2[] | readonly (readonly Vec2[])[]";
        case Outlines:
            return "readonly (readonly Vec2[])[]";
        case Points:
            return "readonly Vec3[]";
        case Polygons:
            return "readonly (readonly number[])[]";
        case Flag:
            return "boolean";
        case Color:
            return "Color";
        case Text:
        case Font:
            return "string";
    }
    return "unknown";
}

std::string resultTypeOf(const Operation& operation, bool onOutlines) {
    const std::string_view usual = onOutlines ? "Outline" : "Body";
    if (!operation.results.empty()) {
        return fmt::format("Record<\"{}\", {}>", fmt::join(operation.results, "\" | \""), usual);
    }
    if (onOutlines || !operation.title.empty()) {
        return std::string(onOutlines && operation.id == "info" ? "OutlineInfo" : usual);
    }
    for (const auto& [type, ids] : resultTypes) {
        if (fmt::format(" {} ", ids).find(' ' + operation.id + ' ') != std::string::npos) {
            return std::string(type);
        }
    }
    return "any";
}

/// With `lenient`, every one may be left out.
std::vector<std::string> declarationsOf(std::span<const Parameter> parameters, bool lenient = false) {
    std::vector<std::string> declared;
    for (const Parameter& parameter : parameters) {
        declared.push_back(fmt::format("{}{}: {}", parameter.name, parameter.optional || lenient ? "?" : "",
                                       scriptTypeOf(parameter.kind)));
    }
    return declared;
}

std::string optionsTypeOf(std::span<const Parameter> parameters, bool lenient = false) {
    return fmt::format("{{ {} }}", fmt::join(declarationsOf(parameters, lenient), "; "));
}

/// More than one if it needs overloads.
std::vector<std::string> parameterListsOf(const Operation& operation) {
    const std::span<const Parameter> all =
        std::span(operation.parameters).subspan(operation.call == CallStyle::Method ? 1 : 0);
    const auto takesMany = [](const Parameter& each) {
        return each.kind == ParameterKind::Bodies || each.kind == ParameterKind::Shapes;
    };
    if (all.size() > 1 && takesMany(all.front())) {
        const std::string_view type = scriptTypeOf(all.front().kind);
        return {fmt::format("...{}: {}[]", all.front().name, type),
                fmt::format("...{}: [...{}[], {}]", all.front().name, type, optionsTypeOf(all.subspan(1)))};
    }
    if (operation.call == CallStyle::Options) {
        const std::span<const Parameter> options = all.subspan(countBeforeOptions(operation));
        std::vector<std::string> declared = declarationsOf(all.first(all.size() - options.size()));
        declared.push_back(fmt::format("options{}: {}", std::ranges::all_of(options, &Parameter::optional) ? "?" : "",
                                       optionsTypeOf(options)));
        return {fmt::format("{}", fmt::join(declared, ", "))};
    }
    std::vector<std::string> declared = declarationsOf(all);
    bool mayEnd = true;
    for (std::size_t k = all.size(); k-- > 0;) {
        if (mayEnd = mayEnd && all[k].optional; all[k].optional && !mayEnd) {
            declared[k] = fmt::format("{}: {} | undefined", all[k].name, scriptTypeOf(all[k].kind));
        }
    }
    if (!all.empty() && takesMany(all.back())) {
        declared.back() = "..." + declared.back() + "[]";
    }
    return {fmt::format("{}", fmt::join(declared, ", "))};
}

std::string commentOn(const Operation& operation) {
    std::vector<std::string> defaults;
    for (const Parameter& parameter : operation.parameters) {
        if (parameter.optional && !parameter.defaultValue.isNothing()) {
            defaults.push_back(fmt::format("`{}: {}`", parameter.name, toJson(parameter.defaultValue)));
        }
    }
    return fmt::format("/** {}{} */", operation.description,
                       defaults.empty() ? "" : fmt::format(" By default {}.", fmt::join(defaults, ", ")));
}

struct DeclaredCalls {
    std::string functions;
    std::string methods;
};

DeclaredCalls declareCalls(std::span<const Operation> operations, bool onOutlines) {
    DeclaredCalls calls;
    for (const Operation& operation : operations) {
        const bool isMethod = operation.call == CallStyle::Method;
        for (const std::string& parameters : parameterListsOf(operation)) {
            (isMethod ? calls.methods : calls.functions) += fmt::format(
                "{0}{1}\n{0}{2}{3}({4}): {5};\n", isMethod ? "    " : "", commentOn(operation),
                isMethod ? "" : "declare function ", operation.id, parameters, resultTypeOf(operation, onOutlines));
        }
    }
    return calls;
}

/// Each takes its arguments in order, or by name in one object.
std::string declareCommands() {
    std::string text;
    for (const CommandSpec& command : commands()) {
        const auto declare = [&](const std::string& parameters) {
            text += fmt::format("    /** {} */\n    {}({}): void;\n", command.listing.description, command.listing.id,
                                parameters);
        };
        if (!command.parameters.empty()) {
            declare("options: " + optionsTypeOf(command.parameters, true));
        }
        declare(fmt::format("{}", fmt::join(declarationsOf(command.parameters, true), ", ")));
    }
    return text;
}

}  // namespace

std::string typeDeclarations() {
    const DeclaredCalls bodies = declareCalls(scriptOperations(), false);
    const DeclaredCalls outlines = declareCalls(outlineOverloads(), true);
    return fmt::format(
        "{}interface Document {{\n{}}}\n\n/** A solid. No call changes it. */\ninterface Body {{\n{}}}\n\n"
        "/** A shape in the plane. No call changes it. */\ninterface Outline {{\n{}}}\n\n{}{}",
        fixedDeclarations, declareCommands(), bodies.methods, outlines.methods, bodies.functions, outlines.functions);
}

}  // namespace pinion
