#include "app/script/type_declarations.h"

#include <fmt/format.h>

#include "app/commands/command_registry.h"
#include "app/operations/outlines.h"
#include "app/script/document_object.h"
#include "app/script/script_operations.h"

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
/** [red, green, blue] or [red, green, blue, alpha], each from 0 to 255 */
type Color = readonly number[];
/** An id, a list of ids, or a list of points that each mean the nearest element. */
type Elements = number | readonly number[] | readonly Vec3[];
type Bodies = Body | readonly Bodies[];
type Outlines = Outline | readonly Outlines[];
/** The name of a row in the tree, or the body that `document.selection` or `document.part` last gave for it. */
type Part = string | Body;

/** The words after the script's name. */
declare const args: string[];
/** Prints one line. Arrays and plain objects appear as JSON. */
declare function print(...values: unknown[]): void;
declare const console: { log: typeof print };
/** Milliseconds since the script started. */
declare function now(): number;

declare const document: Document;
)ts";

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
            return "Elements";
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

std::string resultTypeOf(const Operation& operation) {
    return operation.results.empty()
               ? operation.gives
               : fmt::format(R"(Record<"{}", {}>)", fmt::join(operation.results, R"(" | ")"), operation.gives);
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
std::vector<std::string> parameterListsOf(const CallForm& form) {
    if (form.takesMany()) {
        const std::string& name = form.ordered.front().name;
        const std::string_view type = scriptTypeOf(form.ordered.front().kind);
        std::vector lists{fmt::format("...{}: {}[]", name, type)};
        if (!form.options.empty()) {
            lists.push_back(fmt::format("...{}: [...{}[], {}]", name, type, optionsTypeOf(form.options)));
        }
        return lists;
    }
    std::vector<std::string> declared = declarationsOf(form.written());
    if (!form.options.empty()) {
        const bool mayGo = std::ranges::all_of(form.options, &Parameter::optional);
        declared.push_back(fmt::format("options{}: {}", mayGo ? "?" : "", optionsTypeOf(form.options)));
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

DeclaredCalls declareCalls(std::span<const Operation> operations) {
    DeclaredCalls calls;
    for (const Operation& operation : operations) {
        const bool isMethod = operation.call == CallStyle::Method;
        for (const std::string& parameters : parameterListsOf(CallForm::of(operation))) {
            (isMethod ? calls.methods : calls.functions) +=
                fmt::format("{0}{1}\n{0}{2}{3}({4}): {5};\n", isMethod ? "    " : "", commentOn(operation),
                            isMethod ? "" : "declare function ", operation.id, parameters, resultTypeOf(operation));
        }
    }
    return calls;
}

std::string declareDocumentMembers() {
    std::string text;
    const auto declare = [&](const std::string& description, const std::string& name, const std::string& type) {
        text += fmt::format("    /** {} */\n    {}{};\n", description, name, type);
    };
    for (const DocumentObject::OwnMember& own : DocumentObject::ownMembers()) {
        declare(own.description, own.name, own.type);
    }
    for (const CommandSpec& command : commands()) {
        const Listing& listing = command.listing;
        const std::span all(command.parameters);
        if (all.empty()) {
            declare(listing.description, listing.id, "(): void");
            continue;
        }
        declare(listing.description, listing.id, fmt::format("(options?: {}): void", optionsTypeOf(all, true)));
        declare(listing.description, listing.id,
                fmt::format("({}: {}{}): void", all.front().name, scriptTypeOf(all.front().kind),
                            all.size() > 1 ? ", options?: " + optionsTypeOf(all.subspan(1), true) : ""));
    }
    return text;
}

}  // namespace

std::string typeDeclarations() {
    const DeclaredCalls bodies = declareCalls(scriptOperations());
    const DeclaredCalls outlines = declareCalls(outlineOverloads());
    return fmt::format(
        "{}interface Document {{\n{}}}\n\n/** A solid. No call changes it. */\ninterface Body {{\n{}}}\n\n"
        "/** A shape in the plane. No call changes it. */\ninterface Outline {{\n{}}}\n\n{}{}",
        fixedDeclarations, declareDocumentMembers(), bodies.methods, outlines.methods, bodies.functions,
        outlines.functions);
}

}  // namespace pinion
