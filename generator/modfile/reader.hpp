#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "ir/feynman_rules.hpp"

namespace feynct {

/// Assignments such as {$CKM, True} or {$SfScheme[4, _], OS[1]}, as a user makes them around loading.
using Settings = std::vector<std::pair<Expr, Expr>>;

/// The rows of a model file do not fit the generic model with which it is read.
struct WrongGenericModel : InputError {
  using InputError::InputError;
};

/// Reads a FeynArts model file, and those that it loads from its folder, into the rows of Lorentz.gen.
/// `generic` is the path of its generic model, or "Lorentz". The default is the .gen file of the same name.
FeynmanRules readModelFile(const std::string& path, const Settings& settings = {},
                           const std::optional<std::string>& generic = {});
/// The same for a text that is written for Lorentz.gen.
FeynmanRules readModelText(const std::string& text, const std::string& name, const Settings& settings = {});

/// The .gen file of the same name as a model file, if there is one.
std::optional<std::string> genericBeside(const std::string& path);

}  // namespace feynct
