#pragma once

#include <array>
#include <complex>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "feynct/inputs.hpp"

namespace feynct {

/// What to evaluate. Without expressions, inputs or constants, that is the spectrum.
struct EvalRequest {
  std::vector<std::string> expressions;
  std::optional<std::string> slha;  ///< The path of the file that holds the inputs.
  bool inputs = false, constants = false;
  bool pole = false;  ///< Asks for the coefficients of Delta in place of the values.
  std::optional<double> scale, delta, photonMass;
  std::optional<std::string> slhaText;  ///< Stands in for the content of the file.
  bool lenient = false;  ///< A value that the point lacks is absent, and its reason among the failures.
};

/// What `eval` found. A value that does not exist at the point is absent.
struct EvalReport {
  using Value = std::optional<std::complex<double>>;
  /// An item of a list, or a part of a fermion's self-energy. It may be a list itself.
  struct Part {
    std::string name;
    Value value;
    std::optional<std::vector<Part>> items;
    bool isReal = false;  ///< At every point.
  };
  using Parts = std::vector<Part>;
  struct Rule {
    std::vector<std::string> lorentz, colours;
    std::vector<std::vector<std::array<Value, 2>>> values;  ///< [colour][row][order]
  };
  struct Result {
    std::string expression;  ///< As typed.
    std::variant<Value, Parts, Rule> value;
    bool isReal = false;
  };
  struct Mass {
    std::string particle, field, parameter;
    int pdg = 0;
    double value = 0;
  };

  std::vector<runtime::InputValue> inputs;
  std::map<std::string, std::string> switchesOfFile;
  std::vector<Mass> spectrum;
  std::vector<Result> results;
  std::vector<std::string> failures;
};

std::string evalText(const EvalReport& report);
std::string evalJson(const EvalReport& report);

}  // namespace feynct
