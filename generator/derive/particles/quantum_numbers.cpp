// Σ_legs ± q = 0 for each term, with q = 0 for a self-conjugate particle: linear equations for the open q.
#include "derive/particles/quantum_numbers.hpp"

namespace feynct {
namespace {

const Expr& nameOfNumber(const Expr& number) { return number.isCall() ? number[1] : number; }

double amountOf(const ParticleSpec& particle, const Expr& name) {
  const auto found = std::ranges::find(particle.quantumNumbers, name, nameOfNumber);
  return found == particle.quantumNumbers.end() ? 0 : found->isCall() ? (*found)[0].toDouble() : 1;
}

/// The values of the open particles, by their positions; nothing if there are none that the terms conserve.
std::optional<Tensor> conservedValues(const Model& model,
                                      const std::set<std::vector<std::pair<int, bool>>>& terms,
                                      const Expr& name,
                                      const std::function<bool(const ParticleSpec&)>& isOpen) {
  const int known = static_cast<int>(model.particles.size());
  const auto rows = mapped(terms, [&](const auto& legs) {
    Tensor row;
    for (const auto& [position, anti] : legs) {
      const ParticleSpec& particle = model.particles[position];
      const bool open = !particle.selfConjugate && isOpen(particle);
      addTo(row, anti ? -1 : 1, {{{open ? position : known}, open ? 1 : amountOf(particle, name)}});
    }
    return row;
  });
  const std::vector<Tensor> solutions = nullSpace(rows, known + 1);
  return !solutions.empty() && solutions.back().contains({known}) ? std::optional(solutions.back())
                                                                  : std::nullopt;
}

}  // namespace

void extendQuantumNumbers(Context& context, const Sum& lagrangian) {
  Model& model = context.model;
  std::map<Expr, Location> names;  // With the place of the first particle that has each.
  for (const ParticleSpec& particle : model.particles) {
    for (const Expr& number : particle.quantumNumbers) {
      if (nameOfNumber(number).isSymbol(Tag::Charge)) continue;
      Location& first = names.try_emplace(nameOfNumber(number), particle.name.where()).first->second;
      if (model.isEarlier(particle.name.where(), first)) first = particle.name.where();
    }
  }
  std::set<std::vector<std::pair<int, bool>>> terms;
  for (const Term& term : lagrangian)
    terms.insert(mapped(term.fields, [](const Field& f) { return std::pair<int, bool>(f.species, f.anti); }));

  for (const auto& entry : names) {
    const Expr& name = entry.first;
    const auto isLater = [&](const ParticleSpec& p) {
      return p.derived || model.isEarlier(entry.second, p.name.where());
    };
    const std::optional<Tensor> values =
        conservedValues(model, terms, name, [](const ParticleSpec& p) { return p.derived; });
    const bool broken =
        !values && entry.second.file != model.files.back() && !conservedValues(model, terms, name, isLater);
    model.completed = model.completed || broken;
    for (int k = 0; k < std::ssize(model.particles); ++k) {
      std::vector<Expr>& numbers = model.particles[k].quantumNumbers;
      if (broken) std::erase_if(numbers, [&](const Expr& number) { return nameOfNumber(number) == name; });
      if (values && values->contains({k}))
        numbers.push_back(context.write(asSum(exactNumber(values->at({k})))) * name);
    }
  }
}

}  // namespace feynct
