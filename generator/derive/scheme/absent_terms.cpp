// Each such term gets a coupling that is zero, with a minimal counterterm. So no field has to rotate at the
// pole, and the pole of every stated coupling is β/(32π²). A stated fermion whose mass terms gain one gets
// the default field constants, which mix its flavours.
#include "derive/scheme/absent_terms.hpp"

#include "derive/evaluate.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/lagrangian/invariant_terms.hpp"
#include "derive/scheme/pruning.hpp"
#include "derive/scheme/scheme.hpp"
#include "derive/scheme/term_space.hpp"
#include "model/names.hpp"

namespace feynct {
namespace {

ParameterSpec absentParameter(Model& model, const std::string& stem, const std::vector<Expr>& indices,
                              bool complex, const Location& where) {
  model.completed = true;
  return {.name = withIndices(freshName(model, stem, where), indices),
          .complex = complex,
          .condition = Condition::Minimal,
          .automatic = true,
          .absent = true};
}

class AbsentTerms {
 public:
  AbsentTerms(Context& context, BetaFunctions& beta, MassBasis& basis)
      : context_(context), model_(context.model), beta_(beta), basis_(basis) {}

  bool run() {
    std::set<std::vector<Field>> candidates;
    for (int multiplet = 0; multiplet < std::ssize(model_.multiplets); ++multiplet) {
      const Multiplet& spec = model_.multiplets[multiplet];
      const Field first{static_cast<std::uint16_t>(context_.firstSpecies(multiplet))};
      if (hasVev(first) && spec.components == 1 && spec.charges.empty() && spec.indices.empty())
        candidates.insert({first});
    }
    for (const Term& term : beta_.terms()) {
      const auto isFermion = [&](const Field& field) {
        return context_.alphabet.species[field.species].kind == FieldKind::Fermion;
      };
      if (std::ranges::any_of(term.fields, isFermion) &&
          std::ranges::all_of(term.fields, [&](const Field& f) { return isFermion(f) || hasVev(f); }))
        candidates.insert(multipletsOf(context_, term));
    }
    const std::size_t before = candidates.size();
    std::erase_if(candidates,
                  [&](const std::vector<Field>& multiplets) { return addIfNeeded(multiplets, false); });
    // An optional mixing matrix has lost its counterterm where the fermions have lost their stated constants.
    while (std::erase_if(candidates, [&](const std::vector<Field>& multiplets) {
             const auto isReleased = [&](int particle) {
               return model_.particles[particle].derived || released_.contains(particle);
             };
             return hasOptionalMixing() && std::ranges::any_of(fermionsIn(multiplets), isReleased) &&
                    addIfNeeded(multiplets, true);
           }) > 0) {
    }
    releaseFermions();
    addVevs();
    return candidates.size() < before;
  }

 private:
  bool hasOptionalMixing() const {
    return std::ranges::any_of(model_.parameters,
                               [](const ParameterSpec& p) { return !p.switchName.empty(); });
  }

  bool hasVev(const Field& field) {
    const int multiplet = context_.origin(field.species).owner;
    const auto [known, isNew] = vevs_.try_emplace(multiplet);
    if (isNew)
      known->second = std::ranges::any_of(componentsOf(context_, multiplet), [&](const Field& one) {
        return !basis_.vevOf(asSum(one)).empty();
      });
    return known->second;
  }

  std::set<int> fermionsIn(const std::vector<Field>& multiplets) const {
    std::set<int> particles;
    for (const Field& multiplet : multiplets) {
      if (context_.alphabet.species[multiplet.species].kind != FieldKind::Fermion) continue;
      for (const Field& component : componentsOf(context_, context_.origin(multiplet.species).owner)) {
        for (const Term& term : basis_.mixed(asSum(component)))
          particles.insert(context_.origin(term.fields[0].species).owner);
      }
    }
    return particles;
  }

  bool addIfNeeded(const std::vector<Field>& multiplets, bool withOptionalMixing) {
    if (TermSpace(context_, beta_, multiplets, withOptionalMixing).holdsDivergence()) return false;
    std::vector<Expr> fields, superfields, variables;
    std::string stem = multiplets.size() == 1 ? "linear" : multiplets.size() == 2 ? "M" : "Y";
    Location where;
    for (const Field& field : multiplets) {
      const int position = context_.origin(field.species).owner;
      const Multiplet& multiplet = model_.multiplets[position];
      std::vector<Expr> indices;
      for (const std::string& type : multiplet.indices)
        indices.push_back(
            variables.emplace_back(context_.hiddenVariable(type, static_cast<int>(variables.size()))));
      fields.push_back(spellMultiplet(context_, field, indices));
      const auto scalar = std::ranges::find(model_.multiplets, position, &Multiplet::superpartner);
      if (scalar != model_.multiplets.end())
        superfields.push_back(withIndices(Expr::symbol(scalar->name), indices));
      if (multiplet.superpartner >= 0 && !field.anti && multiplets.size() > 1)
        superfields.push_back(fields.back());
      stem += multiplet.name;
      where = multiplet.where;
    }
    if (variables.size() > Factor::kMaxIndices) return false;
    const bool complex =
        multiplets.size() > 1 || !context_.alphabet.species[multiplets[0].species].selfConjugate;
    const bool holomorphic = superfields.size() == fields.size();
    const auto newCoupling = [&] {
      context_.addParameter(absentParameter(model_, stem, variables, complex, where));
      return model_.parameters.back().name;
    };
    const Expr first = newCoupling();
    for (bool isFirst = true;
         const Expr& invariant : invariantTerms(context_, holomorphic ? superfields : fields, first)) {
      const Expr term = ((std::exchange(isFirst, false) ? first : newCoupling()) * invariant).at(where);
      (holomorphic ? model_.superpotential : model_.potential)
          .push_back(complex && !holomorphic ? Expr::call(Tag::PlusHC, {term}, where) : term);
    }
    released_.merge(fermionsIn(multiplets));
    return true;
  }

  /// Their masses keep their conditions, but no longer stand for the whole counterterm.
  void releaseFermions() {
    const auto isReleased = [&](const SchemeEntry& entry) {
      const auto* pair = std::get_if<PairSpec>(&entry);
      return pair != nullptr && (released_.contains(context_.particle(pair->first).species) ||
                                 released_.contains(context_.particle(pair->second).species));
    };
    if (released_.empty()) return;
    std::vector<Expr> lost;
    for (SchemeEntry& entry : model_.scheme) {
      if (!isReleased(entry)) continue;
      const PairSpec pair = std::get<PairSpec>(entry);
      for (const auto& [key, constant] : pair.constants) {
        if (key != "mass") lost.push_back(constant);
      }
      if (!pair.constants.contains("mass") || pair.condition == Condition::None || pair.first != pair.second)
        continue;
      const Expr value = Expr::call(Tag::MassRC, {pair.first});
      entry = RuleSpec{{pair.section, pair.when},
                       pair.constants.at("mass"),
                       pair.condition == Condition::Minimal ? polePart(value) : value};
    }
    dropSchemeEntries(model_, isReleased, lost);
    for (const int particle : released_) model_.particles[particle].defaulted = true;
  }

  void addVevs() {
    Sampler sampler(context_.alphabet);
    std::vector<Field> lacking;
    for (int multiplet = 0; multiplet < std::ssize(model_.multiplets); ++multiplet) {
      const Multiplet& spec = model_.multiplets[multiplet];
      if (spec.kind != FieldKind::Scalar || spec.colour != 1 || !spec.indices.empty()) continue;
      for (const Field& field : componentsOf(context_, multiplet)) {
        const Sum vev = basis_.vevOf(asSum(field));
        const std::complex<double> value = sampler.value(vev),
                                   change = sampler.value(basis_.vevOf(beta_.ofVev(field)));
        const bool hasPhase =
            std::min(std::abs(value.real()), std::abs(value.imag())) > 1e-9 * std::abs(value);
        if (value == 0.0 ? change != 0.0
                         : !hasPhase && std::abs((change / value).imag()) > 1e-9 * std::abs(change / value))
          lacking.push_back(field);
      }
    }
    for (const Field& field : lacking) {
      const FieldName& name = context_.origin(field.species);
      const Multiplet& spec = model_.multiplets[name.owner];
      context_.addParameter(
          absentParameter(model_, "vev" + spec.name + std::to_string(field.species - name.species + 1), {},
                          !spec.real, spec.where));
      basis_.addVev(field, evaluateScalar(context_, model_.parameters.back().name));
    }
  }

  Context& context_;
  Model& model_;
  BetaFunctions& beta_;
  MassBasis& basis_;
  std::map<int, bool> vevs_;
  std::set<int> released_;
};

}  // namespace

void addAbsentKineticMixing(Model& model) {
  const auto isAbelian = [](const GaugeGroup& group) { return group.rank == 1 && group.coupling; };
  for (int later = 0; later < std::ssize(model.groups); ++later) {
    GaugeGroup& group = model.groups[later];
    for (int earlier = 0; earlier < later && isAbelian(group); ++earlier) {
      if (!isAbelian(model.groups[earlier]) || !group.kineticMixing[earlier].isZero()) continue;
      model.parameters.push_back(
          absentParameter(model, "g" + model.groups[earlier].name + group.name, {}, false, group.where));
      group.kineticMixing[earlier] = model.parameters.back().name;
    }
  }
}

bool addAbsentTerms(Context& context, BetaFunctions& beta, MassBasis& basis) {
  return AbsentTerms(context, beta, basis).run();
}

}  // namespace feynct
