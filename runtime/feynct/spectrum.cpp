// The tree-level spectrum. Each parameter is worked out when it is first needed, so that the order follows
// from the formulas, and from which of two alternative inputs is given.
#include "feynct/spectrum.hpp"

#include "feynct/elementary.hpp"
#include "feynct/machine.hpp"

namespace feynct::runtime {
namespace {

class SpectrumMachine : public Machine {
 public:
  SpectrumMachine(const Program& program, const SpectrumRules& rules,
                  std::vector<std::optional<Complex>> given, const std::function<Complex()>& phase)
      : Machine(program), rules_(rules), values_(std::move(given)), phase_(phase) {
    values_.resize(rules.parameters.size());
  }

 private:
  std::string nameOf(int symbol) const override { return rules_.parameters.at(symbol).name; }

  Number lookUp(int symbol) override {
    const SpectrumRules::Parameter& parameter = rules_.parameters.at(symbol);
    std::optional<Complex>& known = values_[symbol];
    if (!known && parameter.matrix >= 0) solve(symbol, rules_.matrices[parameter.matrix]);
    if (!known && parameter.value == kNoNode) throw Error("the input " + parameter.name + " has no value");
    Complex value = known ? *known : defined(symbol, parameter.value).total();
    if (!parameter.massOf.empty() && value.imag() != 0)
      value = massFromSquare((value * value).real(), parameter.massOf);
    if (!isFinite(value) || (!parameter.complex && value.imag() != 0 && !isReal(value))) {
      throw Error(parameter.name + (parameter.formula.empty() ? "" : " = " + parameter.formula) +
                  (isFinite(value) ? " is not real" : " is not finite") + " at this point");
    }
    return parameter.complex ? value : value.real();
  }

  void solve(int wanted, const SpectrumRules::Matrix& matrix) {
    std::vector<Complex> elements;
    elements.reserve(matrix.elements.size());
    for (const NodeId element : matrix.elements) elements.push_back(defined(wanted, element).total());
    RowRules rows{{}, matrix.leadingStates, matrix.leadingRows};
    for (const NodeId element : matrix.given) rows.given.push_back(defined(wanted, element).total());
    const Eigenstates states = diagonalize(matrix.kind, elements, matrix.particles, rows);
    const bool openPhases = matrix.kind == MassMatrix::Hermitian || matrix.kind == MassMatrix::SingularValues;
    const std::size_t n = states.u.size() / matrix.masses.size();
    for (std::size_t i = 0; i < matrix.masses.size(); ++i) {
      values_[matrix.masses[i]] = states.masses[i];
      const Complex phase = phase_ && openPhases && n > 1 ? phase_() : 1;
      for (std::size_t k = i * n; k < (i + 1) * n; ++k) {
        if (!matrix.u.empty()) values_[matrix.u[k]] = product(states.u[k], phase);
        if (!matrix.v.empty()) values_[matrix.v[k]] = product(states.v[k], std::conj(phase));
      }
    }
  }

  const SpectrumRules& rules_;
  std::vector<std::optional<Complex>> values_;
  const std::function<Complex()>& phase_;
};

}  // namespace

std::vector<Complex> computeSpectrum(const Program& program, const SpectrumRules& rules,
                                     std::vector<std::optional<Complex>> given,
                                     const std::function<Complex()>& phase) {
  SpectrumMachine machine(program, rules, std::move(given), phase);
  std::vector<Complex> values(rules.parameters.size());
  for (std::size_t k = 0; k < values.size(); ++k) values[k] = machine.symbol(static_cast<int>(k)).dispersive;
  return values;
}

}  // namespace feynct::runtime
