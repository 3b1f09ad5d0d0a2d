// A Feynman rule is C = sum_r rows[r] K_r(momenta, polarizations, spinors), with K the kinematic vector of
// Lorentz.gen. The coefficient of a structure is C on legs that single it out: C(p = 0) if it has no momenta,
// and else C(p) - C(0) at p^2 = 1. In the basis used here, a.b = sum_mu a_mu b_mu and vslash vslash = v.v.
#include "feynct/lorentz.hpp"

namespace feynct::runtime {
namespace {

constexpr Components kAlong{1, 0, 0, 0}, kAgainst{-1, 0, 0, 0}, kAcross{0, 1, 0, 0};
constexpr Components kLeftHanded{1, 0, 0, 0}, kRightHanded{0, 0, 1, 0};

std::string typeLetters(const std::vector<LegState>& legs) {
  std::string letters;
  for (const LegState& leg : legs) letters += "FSUV"[static_cast<int>(leg.kind)];
  return letters;
}

Components leftPart(const Components& spinor) { return {spinor[0], spinor[1], 0, 0}; }
Components rightPart(const Components& spinor) { return {0, 0, spinor[2], spinor[3]}; }

}  // namespace

Complex dot(const Components& a, const Components& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

Components slash(const Components& v, const Components& spinor) {
  // The blocks of vslash are v0 + i v.sigma and v0 - i v.sigma.
  const Complex i(0, 1);
  const Complex a = v[0] + i * v[3], b = i * v[1] + v[2], c = i * v[1] - v[2], d = v[0] - i * v[3];
  return {a * spinor[2] + b * spinor[3], c * spinor[2] + d * spinor[3], d * spinor[0] - b * spinor[1],
          a * spinor[1] - c * spinor[0]};
}

Rows kinematicValues(const std::vector<LegState>& legs) {
  const auto p = [&](int leg) -> const Components& { return legs[leg].momentum; };
  const auto e = [&](int leg) -> const Components& { return legs[leg].state; };
  const auto g = [&](int a, int b) { return dot(e(a), e(b)); };
  const auto difference = [&](int a, int b, int index) { return dot(p(a), e(index)) - dot(p(b), e(index)); };
  const std::string type = typeLetters(legs);
  if (legs[0].kind == Kind::Fermion) {
    const Components left = leftPart(e(1)), right = rightPart(e(1));
    if (type == "FFS") return {dot(e(0), left), dot(e(0), right)};
    if (type == "FFV") return {dot(e(0), slash(e(2), left)), dot(e(0), slash(e(2), right))};
    return {dot(e(0), slash(p(0), left)), dot(e(0), slash(p(1), right)), dot(e(0), left), dot(e(0), right)};
  }
  if (type == "SS" || type == "UU") return {dot(p(0), p(1)), 1};
  if (type == "SV") return {dot(p(0), e(1)), dot(p(1), e(1))};
  if (type == "VV") return {g(0, 1) * dot(p(0), p(1)), g(0, 1), dot(p(0), e(1)) * dot(p(1), e(0))};
  if (type == "SSV") return {difference(0, 1, 2)};
  if (type == "UUV") return {dot(p(0), e(2)), dot(p(1), e(2))};
  if (type == "SVV") return {g(1, 2)};
  if (type == "SSVV") return {g(2, 3)};
  if (type == "VVV") {
    return {g(0, 1) * difference(1, 0, 2) + g(1, 2) * difference(2, 1, 0) + g(2, 0) * difference(0, 2, 1)};
  }
  if (type == "VVVV") return {g(0, 1) * g(2, 3), g(0, 2) * g(1, 3), g(0, 3) * g(1, 2)};
  return {1};
}

std::vector<LorentzStructure> lorentzStructures(const std::vector<Kind>& kinds) {
  std::vector<LegState> atRest;
  atRest.reserve(kinds.size());
  for (const Kind kind : kinds) atRest.push_back({kind, {}, kAlong});
  std::vector<LorentzStructure> found;
  // A unit momentum enters at one leg and leaves at another. Legs without a state are polarized along it.
  const auto add = [&](const char* label, int momenta, std::array<int, 2> flow,
                       const std::vector<std::pair<int, Components>>& states = {}) {
    LorentzStructure structure{label, momenta, atRest};
    if (momenta > 0) {
      structure.legs[flow[0]].momentum = kAlong;
      structure.legs[flow[1]].momentum = kAgainst;
    }
    for (const auto& [leg, state] : states) structure.legs[leg].state = state;
    found.push_back(std::move(structure));
  };
  const auto across = [](int a, int b) { return std::vector{std::pair{a, kAcross}, std::pair{b, kAcross}}; };

  const std::string type = typeLetters(atRest);
  if (type == "SS" || type == "UU") add("p^2", 2, {0, 1});
  if (type == "S" || type == "SS" || type == "UU" || type == "SSS" || type == "SSSS" || type == "SUU") {
    add("1", 0, {});
  }
  if (type == "VV") add("g p^2 - p p", 2, {0, 1}, across(0, 1));
  if (type == "VV" || type == "SVV" || type == "SSVV") add("g", 0, {});
  if (type == "VV") add("p p", 2, {0, 1});
  if (type == "SV") add("p1", 1, {0, 1});
  if (type == "SSV" || type == "UUV") {
    add("p1", 1, {0, 2});
    add("p2", 1, {1, 2});
  }
  if (type == "FF" || type == "FFV") {
    const int momenta = type == "FF" ? 1 : 0;
    add(momenta > 0 ? "p2slash PL" : "gamma PL", momenta, {1, 0}, {{0, kRightHanded}, {1, kLeftHanded}});
    add(momenta > 0 ? "p2slash PR" : "gamma PR", momenta, {1, 0}, {{0, kLeftHanded}, {1, kRightHanded}});
  }
  if (type == "FF" || type == "FFS") {
    add("PL", 0, {}, {{0, kLeftHanded}, {1, kLeftHanded}});
    add("PR", 0, {}, {{0, kRightHanded}, {1, kRightHanded}});
  }
  if (type == "VVV") {
    add("g12 p1", 1, {0, 2}, across(0, 1));
    add("g12 p2", 1, {1, 2}, across(0, 1));
    add("g23 p2", 1, {1, 0}, across(1, 2));
    add("g23 p3", 1, {2, 0}, across(1, 2));
    add("g31 p3", 1, {2, 1}, across(2, 0));
    add("g31 p1", 1, {0, 1}, across(2, 0));
  }
  if (type == "VVVV") {
    add("g12 g34", 0, {}, across(0, 1));
    add("g13 g24", 0, {}, across(0, 2));
    add("g14 g23", 0, {}, across(0, 3));
  }
  return found;
}

Complex structureValue(const LorentzStructure& structure, const Rows& rows) {
  std::vector<LegState> atRest = structure.legs;
  for (LegState& leg : atRest) leg.momentum = {};
  const Rows constant = kinematicValues(atRest);
  if (structure.momenta == 0) return dot(rows, constant);
  // Row by row, so that a large mass term does not cost the kinetic term its digits.
  Rows moving = kinematicValues(structure.legs);
  for (std::size_t row = 0; row < moving.size(); ++row) moving[row] -= constant[row];
  return dot(rows, moving);
}

}  // namespace feynct::runtime
#include "feynct/lorentz.hpp"

namespace feynct::runtime {

std::string labelForLegs(std::string label, const std::vector<Kind>& kinds) {
  std::string numbers;
  for (const Kind kind : {Kind::Fermion, Kind::Scalar, Kind::Ghost, Kind::Vector}) {
    for (std::size_t leg = 0; leg < kinds.size(); ++leg) {
      if (kinds[leg] == kind) numbers += static_cast<char>('1' + leg);
    }
  }
  // A digit that stands alone is a number, not a leg.
  for (std::size_t k = 1; k < label.size(); ++k) {
    const auto leg = static_cast<std::size_t>(label[k] - '1');
    if (leg < numbers.size() && label[k - 1] != ' ') label[k] = numbers[leg];
  }
  return label;
}

}  // namespace feynct::runtime
