// The whole derivation: L in the gauge basis, then in particles, then L + δL from the bare parameters p + δp
// and fields a + ½ Σ_b Z_ab b. It gives the vertices C0 of L and C1 of δL, and the rules for the constants.
#include "derive/derive.hpp"

#include <algorithm>

#include "derive/description/description.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/lagrangian/lagrangian.hpp"
#include "derive/mass_basis/electric_charge.hpp"
#include "derive/scheme/scheme.hpp"
#include "derive/scheme/shift_sources.hpp"

namespace feynct {

namespace {

/// The multiplets that consist of excluded particles alone.
std::set<int> excludedMultiplets(Context& context, const MassBasis& basis, const RestrictionSpec& spec) {
  const auto isExcluded = [&](const Term& term) {
    return term.fields.empty() || std::ranges::any_of(spec.excludedParticles, [&](const Expr& name) {
             const ParticleSpec& particle =
                 context.model.particles[context.origin(term.fields[0].species).owner];
             return name.name() == particle.name.name() || particle.isClassOf(name);
           });
  };
  std::set<int> multiplets;
  for (int i = 0; i < std::ssize(context.model.multiplets); ++i) {
    if (std::ranges::all_of(componentsOf(context, i), [&](const Field& field) {
          return std::ranges::all_of(basis.mixed(asSum(field)), isExcluded);
        }))
      multiplets.insert(i);
  }
  return multiplets;
}

/// The roots that the algebra has taken to be real.
std::vector<Expr> realRoots(const Alphabet& alphabet) {
  std::vector<Expr> roots;
  for (const Alphabet::Symbol& symbol : alphabet.symbols()) {
    if (symbol.spelling.isCall(Tag::Sqrt, 1) && !symbol.spelling[0].isNumber() &&
        alphabet.conjugate(symbol.value).is_equal(symbol.value))
      roots.push_back(symbol.spelling);
  }
  return roots;
}

DerivedModel deriveDocument(const Document& document, const std::function<void(const char*)>& done) {
  Context context(readModel(document));
  const Model& model = context.model;
  DerivedModel derived{model.name, model.fileName, model.description, model.dimensionalReduction};
  derived.rules.name = model.fileName;
  derived.tex = model.tex;
  done("reading");

  const Sum gaugeBasis = gaugeLagrangian(context, derived.defects);
  done("Lagrangian");

  const MassBasis basis(context);
  const Sum mixed = basis.mixed(gaugeBasis);
  const Sum bare = basis.rotated(mixed);
  const MassTerms massTerms(context, basis, mixed);
  std::vector<Expr> roots = realRoots(context.alphabet);
  checkElectricCharges(context, basis, derived.defects);
  done("mass basis");

  addDefaultConditions(context, massTerms);
  declareConstants(context);
  ParameterShifts shifts(context, massTerms);
  derived.parameters = describeParameters(context, massTerms, shifts);
  derived.parameters.realRoots = std::move(roots);
  derived.residuals = deriveResiduals(
      context, shifts.tree(select(bare, [](const Term& term) { return term.fields.size() <= 2; })));
  describeClasses(context, derived);
  describeSettings(context, derived);
  done("parameters");

  const Sum massShifts = massCounterterms(context, bare, shifts);
  const SchemeInputs inputs{context, massTerms, shifts, massShifts};
  const std::vector<ConstantRule> stated = schemeRules(inputs);
  const auto allRules = [&](std::set<int> outOfLoops, const std::vector<Expr>& zero) {
    std::vector<ConstantRule> rules = stated;
    std::ranges::move(minimalRules(inputs, {gaugeBasis, basis, std::move(outOfLoops), zero}, stated),
                      std::back_inserter(rules));
    return rules;
  };
  derived.constants = allRules({}, {});
  checkNotCircular(context, derived.constants);
  done("constants");

  ConstantRelations relations(context, stated);
  Couplings couplings = deriveCouplings(context, basis, bare, massShifts, shifts, relations);
  std::ranges::move(masslessChargeWarnings(context, couplings, derived),
                    std::back_inserter(derived.warnings));
  done("counterterms");

  derived.rules.couplings = writeCouplings(context, couplings, derived.spellings);
  derived.notices = model.notices;
  std::ranges::move(shiftNotices(context, derived), std::back_inserter(derived.notices));
  done("factorization");

  const std::vector<ConstantRule> constants = derived.constants;
  for (const RestrictionSpec& spec : model.restrictions) {
    if (constants.size() > stated.size())
      derived.constants = allRules(excludedMultiplets(context, basis, spec), spec.zeroParameters);
    derived.restrictions.push_back(restrictModel(context, spec, derived, couplings));
  }
  derived.constants = constants;
  chooseNamesInFiles(derived);
  done("restrictions");
  return derived;
}

}  // namespace

DerivedModel deriveModel(const std::string& path, const std::function<void(const std::string&)>& stageDone) {
  const Document document = readDocument(path);
  try {
    return deriveDocument(document, [&stageDone](const char* stage) {
      if (stageDone) stageDone(stage);
    });
  } catch (const InputError& error) {
    throw tracedToUser(document, error);
  }
}

}  // namespace feynct
