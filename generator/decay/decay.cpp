#include "decay/decay.hpp"

#include <fmt/format.h>

#include "decay/point.hpp"
#include "feynct/decay_calculator.hpp"
#include "ir/particle_names.hpp"
#include "numeric/one_loop.hpp"
#include "numeric/scheme.hpp"
#include "numeric/theory.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

using runtime::DecayModel;

class DecaySession {
 public:
  DecaySession(const EvalPoint& at, const DecayRequest& request)
      : at_(at),
        request_(request),
        regulators_(regulatorsOf(request.scale, request.delta, request.photonMass)),
        tree_(at.rules, at.point),
        bare_(makeTheory(tree_, [](const auto&) { return false; })),
        loops_(loopEvaluator(at.rules, at.point, regularizationOf(at.model), regulators_, &symbolsUsed_)),
        report_{at.model.name, request.order, regulators_.scale} {
    for (const auto& [name, setting] : at.switches)
      report_.scheme.emplace_back(toString(name), toString(chosenOption(setting, tree_)));
    report_.inputs = inputEntries(at);
    for (const runtime::Particle& particle : bare_.particles) report_.particles.push_back(describe(particle));
    asked_ = mapped(request.particles, [&](const std::string& name) { return positionOf(name); });
  }

  DecayReport run() {
    DecayModel model{[&](DecayModel::Version version) { return theory(version); }};
    for (const DecayReport::Particle& particle : report_.particles) {
      model.names.push_back(particle.name);
      model.physical.push_back(particle.physical);
    }
    runtime::DecayCalculator calculator(std::move(model), regulators_);
    const runtime::DecayOptions options{request_.order, externalMasses(calculator)};
    if (asked_.size() == 3) {
      report_.decays.push_back(calculator.decay(asked_[0], asked_[1], asked_[2], options));
      return report_;
    }
    report_.parents = asked_;
    for (int k = 0; k < std::ssize(bare_.particles) && asked_.empty(); ++k) {
      const DecayReport::Particle& particle = report_.particles[k];
      if (particle.physical && (particle.pdg == 0 ? !bare_.particles[k].anti : particle.pdg > 0))
        report_.parents.push_back(k);
    }
    for (const int parent : report_.parents) {
      for (runtime::Decay& decay : calculator.decays(parent, options)) {
        auto& [first, second] = decay.daughters;
        if (report_.particles[first].pdg == -report_.particles[second].pdg &&
            report_.particles[first].pdg < 0)
          std::swap(first, second);
        report_.decays.push_back(std::move(decay));
      }
    }
    return report_;
  }

  std::vector<std::string> warnings() {
    const std::set<Expr> used = symbolsUsed_;
    return schemeWarnings(at_.model, at_.switches, loops_, &used);
  }

 private:
  DecayReport::Particle describe(const runtime::Particle& particle) {
    const int position = findClass(at_.rules, particle.kind, Expr::integer(particle.classNumber));
    const ClassDetails& details = at_.model.details[position];
    const Member& member = *std::ranges::find(details.members, particle.flavour, &Member::flavour);
    const int code = pdgCodeAt(details, member, tree_);
    return {ParticleNames(at_.rules, &at_.model).member(position, member, particle.anti),
            particle.anti ? -code : code, std::abs(particle.mass), isPhysical(at_.model, position)};
  }

  int positionOf(const std::string& name) {
    const auto& all = report_.particles;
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

  std::map<int, double> externalMasses(runtime::DecayCalculator& calculator) {
    std::map<int, double> masses;
    if (!request_.slhaMasses) return masses;
    if (!request_.slha) throw InputError("external masses from an SLHA file need such a file");
    const runtime::Slha file = runtime::Slha::readFile(*request_.slha);
    for (int k = 0; k < std::ssize(bare_.particles); ++k) {
      DecayReport::Particle& particle = report_.particles[k];
      if (!particle.physical || particle.pdg == 0 || !calculator.isNeutral(k)) continue;
      if (const auto entry = file.find("MASS", {std::abs(particle.pdg)}))
        masses[k] = particle.mass = std::abs(entry->value);
    }
    if (masses.empty())
      throw InputError({fileName(*request_.slha)}, "the block MASS has no neutral particle of the model");
    return masses;
  }

  runtime::Theory theory(DecayModel::Version version) {
    if (version == DecayModel::Version::Tree)
      return makeTheory(tree_, [](const auto& legs) { return legs[3] < 0; });
    const bool isOwn = version == DecayModel::Version::Renormalized;
    const Point point = isOwn ? at_.point : withOtherStrongCoupling(at_);
    runtime::Theory theory = makeTheory(at_.rules, point);
    theory.regularization = regularizationOf(at_.model);
    const auto isNeeded = [&](const std::array<int, 4>& legs) {
      const auto isGhost = [&](int leg) { return bare_.particles[leg].kind == runtime::Kind::Ghost; };
      if (legs[1] < 0 || legs[3] >= 0 || isGhost(legs[1])) return false;
      const auto isPhysicalLeg = [&](int leg) { return leg < 0 || report_.particles[leg].physical; };
      return legs[2] < 0 ||
             (std::ranges::all_of(legs, isPhysicalLeg) && (asked_.empty() || holds(legs, asked_[0])));
    };
    std::optional<Evaluator> other;
    if (!isOwn) other = loopEvaluator(at_.rules, point, theory.regularization, regulators_);
    addCounterterms(theory, isOwn ? loops_ : *other, isNeeded);
    return theory;
  }

  const EvalPoint& at_;
  const DecayRequest& request_;
  const runtime::Regulators regulators_;
  std::set<Expr> symbolsUsed_;
  Evaluator tree_;
  const runtime::Theory bare_;
  Evaluator loops_;
  DecayReport report_;
  std::vector<int> asked_;
};

}  // namespace

DecayReport decaysAt(const EvalPoint& at, const DecayRequest& request, const Listener& tell) {
  DecaySession session(at, request);
  DecayReport report = session.run();
  for (const std::string& warning : session.warnings()) tell("warning: " + warning);
  return report;
}

}  // namespace feynct
