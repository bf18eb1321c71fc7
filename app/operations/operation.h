#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "app/operations/arguments.h"
#include "app/operations/parameter.h"
#include "modeler/core/context.h"

namespace pinion {

/// How a script passes the arguments.
enum class CallStyle : std::uint8_t {
    Positional,  ///< `cut(body, normal, offset)`. A last parameter of kind Bodies takes all that remain.
    Options,     ///< `cylinder({radius, height})`. A body still comes first, by itself.
    Method,      ///< `body.rotate(axis, degrees)`. The first parameter is the body.
};

/// Maps values to values, and knows no document. Menus, forms, scripts and subcommands are all made from this.
struct Operation {
    std::string id;             ///< Also its name in scripts.
    std::string title{};        ///< In menus.
    std::string menu{};         ///< "Add", "Combine", "Modify" or "Topology"; empty if only scripts call it.
    std::string description{};  ///< One sentence.
    std::string aliases{};      ///< Other words that find it in the palette, such as its name in GEOMED.
    std::string shortcut{};     ///< As in "Ctrl+B".
    CallStyle call = CallStyle::Positional;
    std::vector<Parameter> parameters{};
    /// For an operation that gives a record of bodies, their names. Others in a menu give one body.
    std::vector<std::string> results{};
    /// Only `run` calls this.
    Value (*compute)(const Arguments& arguments, const Context& context) = nullptr;
    /// For an operation on elements, those of the result that the window selects afterwards. Null selects none.
    ElementList (*follow)(const Arguments& arguments, const Body& result) = nullptr;
};

/// The default of every parameter that has one.
Arguments defaultArguments(const std::vector<Parameter>& parameters);

/// The arguments as `compute` gets them, with optional ones filled in. Throws Error for one that is wrong or missing.
Arguments checkedArguments(const std::vector<Parameter>& parameters, const Arguments& arguments);

/// Checks the arguments and computes, on any thread. Throws Error or Cancelled.
Value run(const Operation& operation, const Arguments& arguments, const Context& context = {});

}  // namespace pinion
