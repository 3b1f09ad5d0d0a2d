#pragma once

#include "syntax/expr.hpp"

namespace feynct {

/// The values of index symbols.
using Bindings = std::map<std::string, Expr>;
/// The number of values of index symbols.
using Ranges = std::map<std::string, int>;

/// The indices of a symbol, from all its brackets: {3, g, 1, 2} for U[3, g][1, 2].
std::vector<Expr> indicesOf(const Expr& e);

/// All tuples of integers from 1, the last running fastest. Throws InputError if they are too many.
std::vector<std::vector<int>> allTuples(const std::vector<int>& ranges);

/// All ways to give integers from 1 to the variables, the last running fastest.
std::vector<Bindings> allValues(const std::vector<std::pair<std::string, int>>& ranges);

/// A symbol for each value of those of its indices that have a range.
std::vector<Expr> instancesOf(const Expr& symbol, const Ranges& ranges);

/// Some instances of a pattern such as dZ[s_, 2|4], with the integers up to `largestIndex` for its blanks.
std::vector<Expr> smallInstances(const Expr& pattern, int largestIndex);

/// Matches dZ[s, s, 3, g] or U[_, t:1|2] with a form whose indices are given. An argument that is a symbol
/// stands for any value, the same wherever it occurs. Returns `known` with the values of such symbols.
std::optional<Bindings> matchIndices(const Expr& pattern, const Expr& concrete, Bindings known = {});

/// What the symbols of `shape` must be for it to be an instance of `other` too; nothing if it cannot be.
std::optional<Bindings> narrowing(const Expr& shape, const Expr& other);

}  // namespace feynct
