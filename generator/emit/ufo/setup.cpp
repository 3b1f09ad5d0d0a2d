#include "emit/ufo/setup.hpp"

#include <sstream>
#include <utility>

#include "decay/decay.hpp"
#include "emit/resources.hpp"
#include "ir/particle_names.hpp"
#include "ir/resolve.hpp"
#include "numeric/scheme.hpp"
#include "numeric/theory.hpp"
#include "syntax/printer.hpp"

namespace feynct::ufo {
namespace {

constexpr int kFirstFreeCode = 9000001;

/// The input that a mass is, perhaps under another name; null if it is computed.
const Parameter* inputBehind(const DerivedModel& model, const Expr& mass) {
  const std::vector<Parameter>& all = model.parameters.parameters;
  const auto found = std::ranges::find(all, mass, &Parameter::name);
  if (found == all.end()) return nullptr;
  return found->input ? &*found : inputBehind(model, found->value.value_or(Expr()));
}

Settings followedBy(Settings settings, const Settings& more) {
  for (const auto& setting : more) {
    std::erase_if(settings, [&](const auto& one) { return one.first == setting.first; });
    settings.push_back(setting);
  }
  return settings;
}

Settings inventedInputs(const DerivedModel& model, const UfoRequest& request, const Settings& settings) {
  Settings inputs;
  if (request.slha ||
      std::ranges::any_of(settings, [&](const auto& one) { return !hasSwitch(model, one.first); }))
    return inputs;
  for (const Parameter& parameter : model.parameters.parameters) {
    if (!parameter.input || parameter.defaultValue) continue;
    const Parameter* other = inputBehind(model, parameter.alternative.value_or(Expr()));
    if (other == nullptr || (!other->defaultValue && other > &parameter))
      inputs.emplace_back(parameter.name, Expr::real((parameter.scan.first + parameter.scan.second) / 2));
  }
  return inputs;
}

Settings zeroMasses(const DerivedModel& model, const std::vector<std::string>& names) {
  Settings zeros;
  const ParticleNames known(model.rules, &model);
  for (const std::string& name : names) {
    const std::optional<NamedField> field = known.find(name);
    if (!field)
      throw InputError("the model " + model.name + " has no particle '" + name + "'" + known.hint(name));
    // u is the up quark, and also stands for its class.
    const std::vector<Member>& members = model.details[field->particleClass].members;
    const bool isMember = holds(members, name, &Member::name);
    for (const Member& member : members) {
      if (!(isMember ? member.name == name : field->includes(member)) || member.mass.isZero()) continue;
      const Parameter* input = inputBehind(model, member.mass);
      if (input == nullptr || model.rules.classes[field->particleClass].kind != Kind::Fermion)
        throw InputError("--massless takes fermions whose mass is an input, and " + member.name + " is none");
      zeros.emplace_back(input->name, Expr());
    }
  }
  return zeros;
}

/// The inputs that are masses and vanish.
std::vector<const Parameter*> vanishingMasses(const EvalPoint& at) {
  std::vector<const Parameter*> inputs;
  for (const ClassDetails& details : at.model.details) {
    for (const Member& member : details.members) {
      const Parameter* input = inputBehind(at.model, member.mass);
      if (input != nullptr && at.point.find(input->name) == 0.0) inputs.push_back(input);
    }
  }
  return inputs;
}

/// Masses that are given as zero have their defaults.
EvalPoint massivePoint(PointFactory& points, const UfoRequest& request, const Settings& settings) {
  const auto pointFor = [&](const Settings& all) {
    return decayPoint(points, {.slha = request.slha}, all, [](const std::string&) {});
  };
  Settings defaults;
  for (const Parameter* input : vanishingMasses(pointFor(settings)))
    defaults.emplace_back(input->name, input->defaultValue.value_or(Expr()));
  return pointFor(followedBy(settings, defaults));
}

std::string lowered(std::string text) {
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

/// MadGraph renames the particles that it knows by their codes, and stops if another has such a name.
bool isNameOfOther(const std::string& name, int code) {
  static const std::string kNames = readResource("templates/madgraph_names.txt");
  const std::string whole = lowered(name), stem = whole.substr(0, whole.find_first_of("+-~"));
  std::istringstream names(kNames);
  std::string known;
  for (int knownCode = 0; names >> known >> knownCode;) {
    if (known == whole || known == stem) return knownCode != std::abs(code);
  }
  return false;
}

}  // namespace

Setup::Setup(const DerivedModel& model, const UfoRequest& request, const Settings& settings, bool mayInvent,
             const Listener& tell)
    : model(model),
      scale(regulatorsOf(request.scale, {}, {}).scale),
      invented(mayInvent ? inventedInputs(model, request, settings) : Settings()),
      points(model),
      at(decayPoint(points, {.slha = request.slha},
                    followedBy(followedBy(settings, invented), zeroMasses(model, request.massless)), tell)),
      massive(massivePoint(points, request, followedBy(settings, invented))),
      bare(makeTheory(at.rules, at.point, [](const auto&) { return false; })),
      exchanged(at.point),
      symbols_(symbolsOf(model, at.switches)) {
  for (const Parameter& one : model.parameters.parameters) parameters_[one.name] = &one;
  for (const Parameter* input : vanishingMasses(at)) symbols_.assignments[input->name] = Expr();
  // A synonym may stand for another.
  for (bool changed = true; std::exchange(changed, false);) {
    for (const Parameter& one : model.parameters.parameters) {
      if (!one.value || one.input || symbols_.assignments.contains(one.name)) continue;
      const Expr value = plain(*one.value);
      if (value.isZero() || parameter(value) != nullptr)
        changed = symbols_.assignments.emplace(one.name, value).second;
    }
    for (auto& [name, value] : symbols_.assignments) {
      const Expr meaning = value.isCall(Tag::GaugeXi) ? value : plain(value);
      changed = changed || meaning != value;
      value = meaning;
    }
  }
  for (const auto& [name, value] : at.rules.assignments) {
    if (name.isCall(Tag::GaugeXi) && value.isCall(Tag::GaugeXi))
      symbols_.assignments[name] = symbols_.assignments[value] = Expr::integer(1);
  }
  describeParticles();
}

Expr Setup::plain(const Expr& formula, const Bindings& indices) const {
  return resolved(symbols_, withSumsWrittenOut(formula), indices);
}

const Parameter* Setup::parameter(const Expr& name) const {
  const auto found = parameters_.find(name);
  return found == parameters_.end() ? nullptr : found->second;
}

std::string Setup::namesOf(const Legs& legs) const {
  std::vector<std::string> names;
  for (int leg = 0; leg < 4 && legs[leg] >= 0; ++leg) names.push_back(particles[legs[leg]].name);
  return joined(names, " ");
}

void Setup::describeParticles() {
  Evaluator evaluator(at.rules, at.point);
  const ParticleNames known(at.rules, &model);
  std::set<int> codes;
  for (const ClassDetails& details : model.details) {
    for (const Member& member : details.members) codes.insert(std::abs(member.pdg));
  }
  NamePool names({"p", "j", "all"});
  int freeCode = kFirstFreeCode;
  for (const runtime::Particle& particle : bare.particles) {
    const int position = findClass(at.rules, particle.kind, Expr::integer(particle.classNumber));
    const ClassDetails& details = model.details[position];
    const Member& member = *std::ranges::find(details.members, particle.flavour, &Member::flavour);
    while (member.pdg == 0 && !particle.anti && !codes.insert(freeCode).second) ++freeCode;
    const int code = member.pdg == 0 ? freeCode : member.pdg;
    std::string name = known.member(position, member, particle.anti);
    const bool hasSign = particle.kind != Kind::Ghost && (name.ends_with('+') || name.ends_with('-'));
    const bool isBarred = particle.antiparticle != std::ssize(particles) && particle.anti == (code > 0);
    if (!hasSign) name = member.name + (isBarred ? "~" : "");
    if (isNameOfOther(name, code)) name.insert(member.name.size(), "x");
    const Expr charge = electricCharge(at.rules.classes[position]);
    particles.push_back({names.fresh(name, "+-~"), particle.anti ? -code : code, plain(member.mass),
                         particle.anti ? -charge : charge, isPhysical(model, position)});
    const Member& partner =
        pdgCodeAt(details, member, evaluator) == member.pdg ? member : details.members[member.codePartner];
    places_.push_back(bare.find(particle.kind, particle.classNumber, partner.flavour, particle.anti));
    if (&partner > &member && !particle.anti) exchangeStates(member.mass, partner.mass);
  }
}

void Setup::exchangeStates(const Expr& mass, const Expr& other) {
  const auto exchange = [&](const Expr& a, const Expr& b) {
    exchanged.set(a, at.point.find(b).value_or(0));
    exchanged.set(b, at.point.find(a).value_or(0));
  };
  exchange(mass, other);
  for (const Diagonalization& matrix : model.parameters.diagonalizations) {
    if (!holds(matrix.masses, mass)) continue;
    const auto row = [&](const Expr& name) {
      return std::ranges::find(matrix.masses, name) - matrix.masses.begin();
    };
    for (const auto* mixing : {&matrix.u, &matrix.v}) {
      for (std::size_t k = 0; !mixing->empty() && k < mixing->front().size(); ++k)
        exchange(mixing->at(row(mass))[k], mixing->at(row(other))[k]);
    }
  }
}

void Setup::exchangePlaces(runtime::Theory& theory) const {
  for (std::size_t k = 0; k < places_.size(); ++k) {
    if (std::cmp_less(k, places_[k])) std::swap(theory.particles[k].mass, theory.particles[places_[k]].mass);
  }
  for (auto* vertices : {&theory.vertices, &theory.counterterms}) {
    for (runtime::Vertex& vertex : *vertices) {
      for (int& leg : vertex.legs) leg = leg < 0 ? leg : places_[leg];
    }
  }
}

NamePool::NamePool(const std::vector<std::string>& taken) {
  for (const std::string& name : taken) taken_.insert(lowered(name));
}

std::string NamePool::fresh(const std::string& wanted, std::string_view allowed) {
  std::string name;
  for (const char c : wanted) {
    if (std::isalnum(static_cast<unsigned char>(c)) != 0 || allowed.find(c) != std::string_view::npos) {
      name += c;
    } else if (!name.empty() && name.back() != '_') {
      name += '_';
    }
  }
  if (name.ends_with('_')) name.pop_back();
  if (name.empty() || std::isalpha(static_cast<unsigned char>(name[0])) == 0) name.insert(0, "x");
  const std::size_t end = name.find_last_not_of(allowed) + 1;
  while (!taken_.insert(lowered(name)).second) name.insert(end, "x");
  return name;
}

}  // namespace feynct::ufo
