#include "emit/ufo/parameters.hpp"

#include <numbers>

#include "emit/ufo/python_text.hpp"
#include "emit/ufo/tree_vertices.hpp"
#include "syntax/printer.hpp"

namespace feynct::ufo {
namespace {

/// Those of Python, of the modules of a UFO model, and of MadGraph's expressions.
const std::vector<std::string> kTakenNames{"ZERO",
                                           "aS",
                                           "G",
                                           "MU_R",
                                           "aEWM1",
                                           "Gf",
                                           "Parameter",
                                           "cmath",
                                           "complex",
                                           "complexi",
                                           "complexconjugate",
                                           "re",
                                           "im",
                                           "arg",
                                           "pi",
                                           "cond",
                                           "reglog",
                                           "sec",
                                           "csc",
                                           "asec",
                                           "acsc",
                                           "False",
                                           "None",
                                           "True",
                                           "and",
                                           "assert",
                                           "async",
                                           "await",
                                           "break",
                                           "class",
                                           "continue",
                                           "def",
                                           "del",
                                           "elif",
                                           "else",
                                           "except",
                                           "finally",
                                           "for",
                                           "from",
                                           "global",
                                           "if",
                                           "import",
                                           "in",
                                           "is",
                                           "nonlocal",
                                           "not",
                                           "or",
                                           "pass",
                                           "raise",
                                           "return",
                                           "try",
                                           "while",
                                           "with",
                                           "yield"};

const std::vector<std::string> kTakenBlocks{"MASS",   "DECAY",    "LOOP",  "SMINPUTS",
                                            "YUKAWA", "QNUMBERS", "MODSEL"};

}  // namespace

ParameterList::ParameterList(const Setup& setup) : setup_(setup), names_(kTakenNames), blocks_(kTakenBlocks) {
  // MadGraph needs the strong coupling even where nothing has it.
  constexpr double kUsualAlphaS = 0.118;
  const std::optional<Expr> strong = strongParameter(setup.model);
  const double coupling = strong ? setup.at.point.find(*strong).value_or(0).real() : 0;
  if (strong && coupling <= 0) throw InputError("a UFO model needs a positive strong coupling");
  externals.push_back(
      {"aS", "SMINPUTS", {3}, strong ? coupling * coupling / (4 * std::numbers::pi) : kUsualAlphaS});
  internals = {{"ZERO", "0.0"}, {"G", "2*cmath.sqrt(aS)*cmath.sqrt(cmath.pi)"}};
  if (strong) known_[*strong] = "G";
}

std::string ParameterList::formula(const Expr& e) {
  const std::optional<std::string> text = pythonFormula(e, [this](const Expr& part) { return nameOf(part); });
  if (!text) throw InputError("a UFO model cannot hold the formula " + toString(e));
  return *text;
}

std::optional<std::string> ParameterList::nameOf(const Expr& e) {
  if (const auto found = known_.find(e); found != known_.end()) return found->second;
  const Parameter* parameter = setup_.parameter(e);
  if (parameter == nullptr) return std::nullopt;
  const std::string name = known_[e] = fresh(e.isSymbol("lambda") ? "lambdax" : toString(e));
  // Of two alternatives the first is in the card, whichever the point gives.
  const Parameter* other = setup_.parameter(parameter->alternative.value_or(Expr()));
  const bool isInput =
      parameter->input && (other == nullptr || (other > parameter && !holds(setup_.model.strongInputs, e)));
  const Expr value = setup_.plain(parameter->value.value_or(Expr()));
  const auto anyName = [&](const Expr& part) {
    return setup_.parameter(part) == nullptr ? std::nullopt : std::optional<std::string>("");
  };
  if (isInput || !parameter->value || !pythonFormula(value, anyName)) {
    addExternal(*parameter, name);
  } else {
    const std::string text = formula(value);
    internals.push_back({name, text, parameter->complex});
  }
  return name;
}

void ParameterList::addExternal(const Parameter& parameter, const std::string& name) {
  const Complex value = setup_.exchanged.find(parameter.name).value_or(0);
  const auto owner = std::ranges::find_if(
      setup_.particles, [&](const Particle& one) { return one.physical && one.mass == parameter.name; });
  if (owner != setup_.particles.end())
    return externals.push_back({name, "MASS", {std::abs(owner->pdg)}, value.real()});
  std::vector<int> key = mapped(indicesOf(parameter.name),
                                [](const Expr& index) { return static_cast<int>(index.numerator()); });
  const std::string head = key.empty() ? "INPUTS" : parameter.name.name();
  if (key.empty()) key = {static_cast<int>(&parameter - setup_.model.parameters.parameters.data()) + 1};
  if (!parameter.complex) return externals.push_back({name, blockFor(head), key, value.real()});
  const std::string real = fresh("Re" + name), imaginary = fresh("Im" + name);
  externals.push_back({real, blockFor(head), key, value.real()});
  externals.push_back({imaginary, blockFor("IM" + head), key, value.imag()});
  internals.push_back({name, real + " + complex(0,1)*" + imaginary, true});
}

std::string ParameterList::blockFor(const std::string& head) {
  constexpr std::size_t kLongestBlock = 14;
  std::string& block = blockOfHead_[head];
  if (block.empty()) block = blocks_.fresh(head.substr(0, kLongestBlock));
  for (char& c : block) c = static_cast<char>(std::toupper(c));
  return block;
}

}  // namespace feynct::ufo
