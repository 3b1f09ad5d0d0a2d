#include "decay/session.hpp"

#include "decay/point.hpp"
#include "ir/particle_names.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/scheme.hpp"
#include "numeric/theory.hpp"
#include "syntax/printer.hpp"

namespace feynct {

using runtime::DecayModel;

DecaySession::DecaySession(const EvalPoint& at, const DecayRequest& request)
    : report{at.model.name, request.order},
      at_(at),
      slhaMasses_(request.slhaMasses),
      regulators_(regulatorsOf(request.scale, request.delta, request.photonMass)),
      options_{request.order},
      tree_(at.rules, at.point),
      bare_(makeTheory(tree_, [](const auto&) { return false; })),
      loops_(loopEvaluator(at.rules, at.point, regularizationOf(at.model), regulators_, &symbolsUsed_)) {
  report.scale = regulators_.scale;
  for (const auto& [name, setting] : at.switches)
    report.scheme.emplace_back(toString(name), toString(chosenOption(setting, tree_)));
  for (const runtime::Particle& particle : bare_.particles) report.particles.push_back(describe(particle));
}

runtime::DecayCalculator& DecaySession::calculatorFor(std::vector<int> parents) {
  parents_ = std::move(parents);
  runtime::DecayCalculator& calculator =
      calculator_.emplace(DecayModel{[this](DecayModel::Version version) { return theory(version); },
                                     mapped(report.particles, &DecayReport::Particle::name),
                                     mapped(report.particles, &DecayReport::Particle::physical)},
                          regulators_);
  options_.externalMasses = externalMasses(calculator);
  return calculator;
}

std::vector<int> DecaySession::allParents() const {
  std::vector<int> parents;
  for (int k = 0; k < std::ssize(bare_.particles); ++k) {
    const DecayReport::Particle& particle = report.particles[k];
    if (particle.physical && (particle.pdg == 0 ? !bare_.particles[k].anti : particle.pdg > 0))
      parents.push_back(k);
  }
  return parents;
}

void DecaySession::tellWarnings(const Listener& tell) {
  const std::set<Expr> used = symbolsUsed_;
  for (const std::string& warning : schemeWarnings(at_.model, at_.switches, loops_, &used))
    tell("warning: " + warning);
}

DecayReport::Particle DecaySession::describe(const runtime::Particle& particle) {
  const int position = findClass(at_.rules, particle.kind, Expr::integer(particle.classNumber));
  const ClassDetails& details = at_.model.details[position];
  const Member& member = *std::ranges::find(details.members, particle.flavour, &Member::flavour);
  const int code = pdgCodeAt(details, member, tree_);
  return {ParticleNames(at_.rules, &at_.model).member(position, member, particle.anti),
          particle.anti ? -code : code, std::abs(particle.mass), isPhysical(at_.model, position)};
}

int DecaySession::positionOf(const std::string& name) const {
  const auto& all = report.particles;
  const auto printed = std::ranges::find_if(all, [&](const auto& one) {
    return one.name == name || (one.pdg != 0 && std::to_string(one.pdg) == name);
  });
  if (printed != all.end()) return printed - all.begin();
  const ParticleNames names(at_.rules, &at_.model);
  const std::optional<NamedField> field = names.find(name);
  if (!field)
    throw InputError("the model " + at_.model.name + " has no particle '" + name + "'" + names.hint(name));
  const ParticleClass& particle = at_.rules.classes[field->particleClass];
  std::vector<int> found;
  for (const Member& member : at_.model.details[field->particleClass].members) {
    if (field->includes(member))
      found.push_back(bare_.find(particle.kind, particle.number, member.flavour, field->anti));
  }
  if (found.size() > 1) {
    throw InputError("'" + name + "' stands for several particles: " +
                     joined(mapped(found, [&](int one) { return all[one].name; }), ", "));
  }
  // A name without a charge is that of the PDG's particle.
  return !field->chargeIsGiven && all[found[0]].pdg < 0 ? bare_.particles[found[0]].antiparticle : found[0];
}

std::map<int, double> DecaySession::externalMasses(runtime::DecayCalculator& calculator) {
  std::map<int, double> masses;
  if (!slhaMasses_) return masses;
  if (!at_.slha) throw InputError("external masses from an SLHA file need such a file");
  const runtime::Slha& file = *at_.slha;
  for (int k = 0; k < std::ssize(bare_.particles); ++k) {
    DecayReport::Particle& particle = report.particles[k];
    if (!particle.physical || particle.pdg == 0 || !calculator.isNeutral(k)) continue;
    if (const auto entry = file.find("MASS", {std::abs(particle.pdg)}))
      masses[k] = particle.mass = std::abs(entry->value);
  }
  if (masses.empty())
    throw InputError({fileName(file.name())}, "the block MASS has no neutral particle of the model");
  return masses;
}

runtime::Theory DecaySession::theory(DecayModel::Version version) {
  if (version == DecayModel::Version::Tree)
    return makeTheory(tree_, [](const auto& legs) { return legs[3] < 0; });
  const bool isOwn = version == DecayModel::Version::Renormalized;
  const Point point = isOwn ? at_.point : withOtherStrongCoupling(at_);
  runtime::Theory theory = makeTheory(at_.rules, point);
  theory.regularization = regularizationOf(at_.model);
  const auto isNeeded = [&](const std::array<int, 4>& legs) {
    const auto isGhost = [&](int leg) { return bare_.particles[leg].kind == runtime::Kind::Ghost; };
    if (legs[1] < 0 || legs[3] >= 0 || isGhost(legs[1])) return false;
    const auto isPhysicalLeg = [&](int leg) { return leg < 0 || report.particles[leg].physical; };
    return legs[2] < 0 || (std::ranges::all_of(legs, isPhysicalLeg) &&
                           (parents_.empty() || std::ranges::find_first_of(legs, parents_) != legs.end()));
  };
  std::optional<Evaluator> other;
  if (!isOwn) other = loopEvaluator(at_.rules, point, theory.regularization, regulators_);
  addCounterterms(theory, isOwn ? loops_ : *other, isNeeded);
  return theory;
}

}  // namespace feynct
