#include "model/names.hpp"

#include <algorithm>
#include <cctype>

#include "syntax/printer.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

constexpr std::string_view kFormatWords =
    " I Pi Sqrt Conjugate Re Im Abs Arg Exp Log Sin Cos Tan ArcSin ArcCos ArcTan Plus Times Power Dot Part "
    "List"
    " Sum Table If Min Max True False None Null Rule Equal Less Greater And Or Not Identity ReplaceAll Left"
    " Right Fixed PlusHC Shift Tadpole Mass MassMatrix IndexDelta IndexOfMax SelfEnergy DSelfEnergy"
    " VertexFunc MassRC FieldRC TadpoleRC ReTilde UVDivergentPart LVectorCoeff RVectorCoeff LScalarCoeff"
    " RScalarCoeff ";

constexpr std::string_view kWolframWords =
    " C D E K N O All Apply Array Automatic Beta Block Catalan Cases Complex Cot Csc Degree Det Do Erf"
    " EulerGamma Exit First For Function Gamma Get Head In Infinity Integer Join Last Length Line Map Message"
    " Mod Module Norm Order Out Print Product Put Quit Range Real Rest Root Round Run Scale Sec Set Sign Sinh"
    " Cosh Tanh Symbol Tr Which While With Zeta ";

constexpr std::string_view kFeynArtsWords =
    " F S V U T G SV CC Mix Rev Index Field Loop Mom Model Classes Generic Particles Indices External "
    "Internal"
    " Incoming Outgoing Propagator Vertex Topology TheMass TheLabel GaugeXi RenConst IndexSum IndexIf SumOver"
    " SUNT SUNF SUNTSum SUNEps Colour Gluon Charge ColorCharge GhostNumber A Z W A0 A00 B0 B1 B00 B11 B0i DB0"
    " DB1 C0 C0i D0 D0i E0 E0i F0 F0i K2 Den Pair Eps Mat Amp Finite Divergence Dminus4 PoleMass MassShift ";

bool isListed(std::string_view words, const std::string& name) {
  return words.find(" " + name + " ") != std::string_view::npos;
}

bool isLegIndexName(const Model& model, const std::string& name) {
  if (name.back() < '1' || name.back() > '4') return false;
  const std::string stem = name.substr(0, name.size() - 1);
  return stem == "o" || stem == "g" || std::ranges::any_of(model.indices, [&](const IndexSpec& index) {
           return !index.variables.empty() && index.variables[0] == stem;
         });
}

}  // namespace

const IndexSpec* Model::typeOfVariable(const Expr& variable) const {
  if (!variable.isSymbol()) return nullptr;
  const auto found = std::ranges::find_if(
      indices, [&](const IndexSpec& index) { return holds(index.variables, variable.name()); });
  return found == indices.end() ? nullptr : &*found;
}

void checkName(const Model& model, const Expr& name, Visibility visibility) {
  constexpr std::size_t kMaxLength = 64;
  Expr symbol = name;
  for (int brackets = 0; brackets < 2 && symbol.isCall() && symbol.size() > 0; ++brackets)
    symbol = Expr(symbol.head());
  if (!symbol.isSymbol() || name.isCall(Tag::Plus) || name.isCall(Tag::Times) || name.isCall(Tag::Pattern)) {
    throw InputError(name.where(), "expected a name of letters and digits, not '" + toString(name) + "'");
  }
  const std::string& text = symbol.name();
  const auto start = text.begin() + (text.size() > 1 && text[0] == '$' ? 1 : 0);
  if (text.size() > kMaxLength ||
      !std::all_of(start, text.end(), [](unsigned char c) { return std::isalnum(c) != 0; })) {
    throw InputError(name.where(), "a name has at most 64 ASCII letters and digits");
  }
  const auto refuseIf = [&](bool taken, const std::string& owner) {
    if (taken) throw InputError(name.where(), "the name '" + text + "' is reserved " + owner);
  };
  refuseIf(isListed(kFormatWords, text), "by the model format");
  if (visibility == Visibility::ModelOnly) return;
  refuseIf(isListed(kWolframWords, text), "by Mathematica");
  refuseIf(isListed(kFeynArtsWords, text), "by FeynArts or FormCalc");
  refuseIf(isLegIndexName(model, text), "for the index of a leg");
}

void declareName(Model& model, const Expr& name, Visibility visibility) {
  checkName(model, name, visibility);
  const auto [earlier, isNew] = model.names.emplace(name.name(), name.where());
  if (!isNew) {
    throw InputError(name.where(),
                     "'" + name.name() + "' is already declared at " + toString(earlier->second));
  }
}

Expr freshName(Model& model, std::string stem, const Location& where, Visibility visibility) {
  constexpr std::size_t kLongestStem = 50;
  std::erase_if(stem, [](unsigned char c) { return std::isalnum(c) == 0; });
  stem.resize(std::min(stem.size(), kLongestStem));
  const auto isReserved = [&] {
    return isListed(kFormatWords, stem) ||
           (visibility == Visibility::Exported &&
            (isListed(kWolframWords, stem) || isListed(kFeynArtsWords, stem) || isLegIndexName(model, stem)));
  };
  while (model.names.contains(stem) || isReserved()) stem += 'x';
  model.names.emplace(stem, where);
  return Expr::symbol(stem, where);
}

const IndexSpec& indexTypeWithRange(Model& model, int range, const Location& where) {
  // FormCalc tells types apart by their first three letters.
  const std::string name = "N" + std::to_string(range) + "States";
  const auto known = std::ranges::find_if(model.indices, [&](const IndexSpec& type) {
    return type.name.starts_with(name) && type.range == range;
  });
  if (known != model.indices.end()) return *known;
  IndexSpec type{freshName(model, name, where).name(), range, {}, 0};
  for (const std::string& letter : wordsIn("s r n m c d a b h i")) {
    const auto isTaken = [&](const std::string& suffix) { return model.names.contains(letter + suffix); };
    if (type.variables.size() < 2 &&
        std::ranges::none_of(std::vector<std::string>{"", "1", "2", "3", "4"}, isTaken))
      type.variables.push_back(freshName(model, letter, where).name());
  }
  while (type.variables.size() < 2)
    type.variables.push_back(freshName(model, "n" + std::to_string(range) + "x", where).name());
  return model.indices.emplace_back(std::move(type));
}

std::vector<std::pair<std::string, int>> variablesOf(const Model& model, const Expr& symbol) {
  constexpr int kMaxValue = 1000;
  constexpr int kMaxElements = 10000;
  std::vector<std::pair<std::string, int>> variables;
  int elements = 1;
  for (const Expr& index : indicesOf(symbol)) {
    if (index.isInteger() && index.numerator() >= 1 && index.numerator() <= kMaxValue) continue;
    const IndexSpec* type = model.typeOfVariable(index);
    if (type == nullptr) {
      std::vector<std::string> known;
      for (const IndexSpec& spec : model.indices)
        known.insert(known.end(), spec.variables.begin(), spec.variables.end());
      throw UnknownName(index.where().line > 0 ? index.where() : symbol.where(), toString(index),
                        "'" + toString(index) + "' is neither a positive integer nor a declared index",
                        didYouMean(toString(index), known));
    }
    const std::pair variable(index.name(), type->range);
    if (holds(variables, variable)) continue;
    variables.push_back(variable);
    if ((elements *= type->range) > kMaxElements) {
      throw InputError(symbol.where(), "'" + symbol.name() + "' has more than 10000 elements");
    }
  }
  return variables;
}

}  // namespace feynct
