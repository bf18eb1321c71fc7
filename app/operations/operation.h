#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "app/operations/arguments.h"
#include "app/operations/parameter.h"
#include "modeler/core/context.h"

namespace pinion {

/// How a script passes the required arguments. Optional ones always go by name, in one last object.
enum class CallStyle : std::uint8_t {
    Positional,  ///< `cut(body, normal, offset)`. A parameter of kind Bodies takes any number.
    Options,     ///< `cylinder({radius, height})`. A body or a text still comes first, by itself.
    Method,      ///< `body.rotate(axis, degrees)`. The first parameter is the body.
};

/// Maps values to values, and knows no document. Menus, forms, scripts and subcommands are all made from this.
/// Scripts and saved documents rely on its id, and on its parameters' names and defaults.
struct Operation {
    std::string id;             ///< Also its name in scripts.
    std::string title{};        ///< In menus and the tree. Only an operation that has one can be a recipe.
    std::string menu{};         ///< "Add", "Combine", "Modify" or "Topology"; empty if it makes no command.
    std::string description{};  ///< One sentence.
    std::string aliases{};      ///< Other words that find it in the palette, such as its name in GEOMED.
    std::string shortcut{};     ///< As in "Ctrl+B".
    CallStyle call = CallStyle::Positional;
    std::vector<Parameter> parameters{};
    /// For an operation that gives a record of bodies, their names.
    std::vector<std::string> results{};
    /// The type of the result, or of each of `results`, in TypeScript.
    std::string gives = "Body";
    /// It needs two operands to do anything, and the window may exchange it for another boolean.
    bool isBoolean = false;
    /// For an operation on elements: it becomes a recipe that keeps their places, instead of making a plain solid.
    bool staysLive = false;
    /// Only `run` calls this.
    Value (*compute)(const Arguments& arguments, const Context& context) = nullptr;
    /// For an operation on elements, those of the result that the window selects afterwards. Null selects none.
    ElementList (*follow)(const Arguments& arguments, const Body& result) = nullptr;
};

/// Those that a recipe keeps: all but the bodies, which are its node's children.
std::vector<Parameter> recipeParametersOf(const Operation& operation);

/// The default of every parameter that has one.
Arguments defaultArguments(const std::vector<Parameter>& parameters);

/// The arguments as `compute` gets them, with optional ones filled in. Throws Error for one that is wrong or missing.
Arguments checkedArguments(const std::vector<Parameter>& parameters, const Arguments& arguments);

/// Checks the arguments and computes, on any thread. Throws Error or Cancelled.
Value run(const Operation& operation, const Arguments& arguments, const Context& context = {});

}  // namespace pinion
