// The equations for the poles of the minimal parameters, from the divergence of the whole effective action.
// In the gauge basis, the scheme makes the bare fields Φ + δv + (H + K)(Φ - v), with H hermitian and K
// antihermitian. All functions are finite if, at the pole,
//   δL + (K Φ + σ)·∂L/∂Φ = Δ β(L)/(32π²),   σ = δv - K v - Δ β(v)/(32π²),   δg = Δ β(g)/(32π²),
// where δL is the shift of the parameters in L. K is what keeps on-shell fields diagonal and their masses
// real, and σ is 0 for all but singlets. Where K or σ is free to follow the unknowns, it is taken to be 0.
// The scalar of a superfield then has the K of its fermion. A matrix of unknowns that stands beside a unitary
// one, as in V x V†, is found in the gauge basis that has taken V up.
// None of this depends on the masses or mixings of a point.

#include <algorithm>
#include <list>

#include "algebra/colour.hpp"
#include "algebra/group/invariants.hpp"
#include "derive/evaluate.hpp"
#include "derive/lagrangian/beta_functions.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/lagrangian/lagrangian.hpp"
#include "derive/scheme/frame.hpp"
#include "derive/scheme/poles.hpp"

namespace feynct {
namespace {

/// A field with each value of its flavour indices, and the first colour.
std::vector<Field> withAllValues(const Alphabet& alphabet, const Field& kind) {
  const auto ranges = mapped(alphabet.species[kind.species].flavours,
                             [&](int type) { return alphabet.indexTypes[type].range; });
  return mapped(allTuples(ranges), [&](const std::vector<int>& flavour) {
    Field field = alphabet.member(kind.species, flavour);
    field.anti = kind.anti;
    if (Index& colour = field.indices[Field::kColour]) colour = Index::value(1);
    return field;
  });
}

/// The same for a product of fields, each order once, with enough colours to tell all invariants apart.
std::set<Legs> withAllValues(const Alphabet& alphabet, const Legs& kinds) {
  std::set<Legs> all;
  for (const std::vector<int>& colours :
       tellingColours(mapped(kinds, [&](const Field& f) { return alphabet.colourOf(f); }))) {
    std::set<Legs> products{{}};
    for (std::size_t k = 0; k < kinds.size(); ++k) {
      for (const Legs& start : std::exchange(products, {})) {
        for (Field field : withAllValues(alphabet, kinds[k])) {
          if (colours[k] > 0) field.indices[Field::kColour] = Index::value(colours[k]);
          Legs legs = start;
          legs.insert(std::ranges::upper_bound(legs, field), field);
          products.insert(std::move(legs));
        }
      }
    }
    all.merge(products);
  }
  return all;
}

class PoleConditions {
 public:
  PoleConditions(Context& context, ParameterShifts& shifts, const MinimalInputs& theory,
                 const std::vector<ConstantRule>& rules, const Unknowns& unknowns, Frame frame = {})
      : context_(context),
        alphabet_(context_.alphabet),
        shifts_(shifts),
        basis_(theory.basis),
        outOfLoops_(theory.outOfLoops),
        zeroParameters_(theory.zeroParameters),
        vevChange_(theory.vevChange),
        rules_(rules),
        unknowns_(unknowns),
        relations_(context, rules),
        fields_(context_),
        frame_(std::move(frame)),
        beta_(context_, frame_.lagrangianIn(context, theory.lagrangian), BetaFunctions::Extent::Components,
              theory.outOfLoops) {
    for (int multiplet = 0; multiplet < std::ssize(context_.model.multiplets); ++multiplet) {
      for (const Field& component : componentsOf(context_, multiplet)) {
        for (const Field& field : withAllValues(alphabet_, component)) {
          gaugeFields_.push_back(field);
          if (const Field other = conjugate(alphabet_, field); other != field && !other.right)
            gaugeFields_.push_back(other);
        }
      }
    }
  }

  /// The equations of the first gauge basis, and the other bases that some terms need.
  std::vector<PoleEquation> equations(std::map<Frame, std::set<Legs>>& elsewhere) {
    for (int group = 0; group < std::ssize(context_.model.groups); ++group) addGaugeCoupling(group);
    for (const Field& field : gaugeFields_) addMixing(field);
    const auto isMatrixOfUnknowns = [this](const Factor& factor) {
      const auto found = unknowns_.find(factor.head);
      return found != unknowns_.end() && found->second.role == Unknown::Role::Sought &&
             std::ranges::count_if(factor.indices, &Index::isDummy) > 1;
    };
    return equationsOfTerms([&](const Legs& kinds, const Sum& shift) {
      const Frame frame = Frame::beside(context_, shift, isMatrixOfUnknowns);
      if (!frame.matrices.empty()) elsewhere[frame].insert(kinds);
      return frame.matrices.empty();
    });
  }

  std::vector<PoleEquation> equationsOfTerms(const std::function<bool(const Legs&, const Sum&)>& isWanted) {
    std::map<Legs, Sum> byFields;
    for (Term& term : collect(alphabet_, shifts_.shift(beta_.terms()))) {
      Legs kinds = term.fields;
      for (Field& field : kinds) field.indices = {};
      std::ranges::sort(kinds);
      byFields[kinds].push_back(std::move(term));
    }
    for (const auto& [kinds, shift] : byFields) {
      if (kinds.empty() || !holdsUnknown(exposed(shift)) || !isWanted(kinds, shift)) continue;
      for (const Legs& legs : withAllValues(alphabet_, kinds))
        addTerm(legs, factorOf(alphabet_, shift, legs));
    }
    return std::move(equations_);
  }

 private:
  bool holdsUnknown(const Sum& sum) const {
    return std::ranges::any_of(sum, [this](const Term& term) {
      return std::ranges::any_of(term.factors,
                                 [this](const Factor& f) { return unknowns_.contains(f.head); });
    });
  }

  /// Whether a constant is an unknown, or is defined through one.
  bool followsUnknown(const Expr& constant) {
    if (unknowns_.contains(context_.factorHead(constant.name()))) return true;
    const auto [known, isNew] = followers_.try_emplace(constant, false);
    if (!isNew) return known->second;
    bool follows = false;
    for (const ConstantRule& rule : rules_) {
      if (!narrowing(rule.constant, constant)) continue;
      walk(rule.value, [&](const Expr& e) {
        const bool isConstant = (e.isSymbol() || e.isCall()) && context_.isConstant(e.name());
        follows = follows || (isConstant && followsUnknown(e));
        return !isConstant && !follows;
      });
      if (!rule.when && covers(rule.constant, constant)) break;
    }
    return known->second = follows;
  }

  /// The same for the constants of a sum that are no unknowns themselves.
  bool holdsFollower(const Sum& sum) {
    return std::ranges::any_of(sum, [this](const Term& term) {
      return std::ranges::any_of(term.factors, [this](Factor factor) {
        factor.conjugate = false;
        return alphabet_.heads[factor.head].constant && !unknowns_.contains(factor.head) &&
               followsUnknown(alphabet_.spell(factor));
      });
    });
  }

  /// Where included constants have become unknowns, others of the included scheme may be linear in them.
  Sum exposed(Sum shift) {
    if (context_.model.onShellMasses.empty() && context_.model.minimalConstants.empty()) return shift;
    return relations_.withHeadsExposed(shift, [this](int head) { return unknowns_.contains(head); });
  }

  /// Δ β/(32π²)
  Sum pole(const Sum& beta) {
    if (vevChange_) return {};
    const auto symbol = [this](const char* name) {
      return alphabet_.symbol(Expr::symbol(name), Alphabet::Reality::Real);
    };
    Sum sum = shifts_.tree(beta);
    // Terms that divide by a vanishing parameter belong to the excluded particles.
    for (const Expr& name : zeroParameters_) {
      const GiNaC::ex zero = evaluateCoefficient(context_, name);
      for (Term& term : sum) {
        if (GiNaC::is_a<GiNaC::symbol>(zero))
          term.coefficient = term.coefficient.coeff(zero, 0).coeff(alphabet_.conjugate(zero), 0);
      }
    }
    return symbol("Divergence") / (32 * GiNaC::pow(symbol("Pi"), 2)) * sum;
  }

  /// Adds the equation shift + rest() = 0, unless it has no unknown or would define one through itself.
  void add(Sum shift, const std::function<Sum()>& rest, std::size_t cost) {
    shift = context_.simplify(exposed(std::move(shift)));
    if (!holdsUnknown(shift) || holdsFollower(shift)) return;
    PoleEquation equation;
    Sum known;
    while (!shift.empty()) {
      Term term = std::move(shift.back());
      shift.pop_back();
      const auto found =
          std::ranges::find_if(term.factors, [this](const Factor& f) { return unknowns_.contains(f.head); });
      if (found == term.factors.end()) {
        known.push_back(std::move(term));
      } else if (const auto* dummy = std::ranges::find_if(found->indices, &Index::isDummy);
                 dummy != found->indices.end()) {
        for (int value = 1; value <= alphabet_.indexTypes[dummy->type].range; ++value)
          shift.emplace_back(term).rename(*dummy, Index::value(value));
      } else {
        Factor unknown = *found;
        unknown.conjugate = unknown.conjugate && unknowns_.at(unknown.head).complex;
        term.factors.erase(found);
        equation.coefficients[unknown].push_back(std::move(term));
      }
    }
    for (auto& entry : equation.coefficients) entry.second = context_.simplify(std::move(entry.second));
    std::erase_if(equation.coefficients, [](const auto& entry) { return entry.second.empty(); });
    equation.cost = cost + kCostOfConstant * known.size();
    equation.rest = [known = std::move(known), rest] { return known + rest(); };
    if (!equation.coefficients.empty()) equations_.push_back(std::move(equation));
  }

  void addGaugeCoupling(int group) {
    const GaugeGroup& spec = context_.model.groups[group];
    if (!spec.coupling) return;
    std::map<int, Expr> couplings = spec.kineticMixing;
    couplings[group] = *spec.coupling;
    for (const auto& entry : couplings) {
      const auto rest = [this, charge = entry.first, group] {
        return pole(asSum(-betaOfCoupling(context_, charge, group, outOfLoops_)));
      };
      add(shifts_.shift(evaluateScalar(context_, entry.second)), rest, 0);
    }
    if (!spec.mass) return;
    // A Stueckelberg mass runs as its coupling does.
    const GiNaC::ex ratio = evaluateCoefficient(context_, *spec.mass / *spec.coupling);
    add(
        shifts_.shift(evaluateScalar(context_, *spec.mass)),
        [this, ratio, group] {
          return pole(asSum(-ratio * betaOfCoupling(context_, group, group, outOfLoops_)));
        },
        0);
  }

  void addTerm(const Legs& legs, Sum shift) {
    add(
        std::move(shift),
        [this, legs] { return vevChange_ ? Sum{} : redefinition(legs) - pole(beta_.ofTerm(legs)); },
        legs.size());
  }

  /// The equations K = 0 and σ = 0, for a field whose mixing holds an unknown.
  void addMixing(const Field& field) {
    add(
        shifts_.shift(basis_.vevOf(asSum(field))),
        [this, field] { return GiNaC::ex(-1) * (vevChange_ ? vevChange_(field) : neededVevShift(field)); },
        0);
    if (vevChange_ || !holdsUnknown(shifts_.shift(select(basis_.mixed(asSum(field)), [](const Term& term) {
          return !term.fields.empty();
        }))))
      return;
    for (const Field& other : gaugeFields_)
      add(
          rotation(field, other), [] { return Sum{}; }, 0);
  }

  /// K v + Δ β(v)/(32π²)
  Sum neededVevShift(const Field& field) {
    Sum sum = pole(basis_.vevOf(beta_.ofVev(field)));
    for (const Field& other : gaugeFields_) {
      if (const Sum vev = shifts_.tree(basis_.vevOf(asSum(other))); !vev.empty())
        sum += fixedRotation(field, other) * vev;
    }
    return sum;
  }

  /// A field of the gauge basis in particles, without its vev, and its change at first order.
  const TwoOrders& inParticles(const Field& field) {
    const auto [known, isNew] = inParticles_.try_emplace(field);
    if (!isNew) return known->second;
    const Sum bare = select(basis_.rotated(basis_.mixed(frame_.inFirstBasis(context_, field))),
                            [](const Term& term) { return !term.fields.empty(); });
    const Sum tree = shifts_.tree(bare);
    return known->second = {tree, collect(alphabet_, shifts_.shift(bare) + fields_.change(tree))};
  }

  /// How much of the field `part` there is in the change of `field`. The mixings are unitary.
  Sum share(const Field& part, const Field& field) {
    Sum sum;
    for (const Term& term : inParticles(part).tree) {
      Sum dual = conjugate(alphabet_, Sum{term});
      dual[0].fields[0] = term.fields[0];
      for (Term product : dual* inParticles(field).counterterm) {
        const Field a = product.fields[0], b = product.fields[1];
        if (!a.sameKind(b)) continue;
        product.fields.clear();
        for (std::size_t slot = 0; slot < a.indices.size(); ++slot) {
          if (a.indices[slot]) product.factors.push_back(delta(a.indices[slot], b.indices[slot]));
        }
        sum.push_back(std::move(product));
      }
    }
    return sum;
  }

  /// The element of K that brings `other` into the bare `field`.
  Sum rotation(const Field& field, const Field& other) {
    if (alphabet_.species[field.species].kind != alphabet_.species[other.species].kind ||
        alphabet_.colourOf(field) != alphabet_.colourOf(other))
      return {};
    return context_.simplify(
        GiNaC::numeric(1, 2) *
        (share(other, field) - share(conjugate(alphabet_, field), conjugate(alphabet_, other))));
  }

  /// Whether two fields transform alike. Any other element of K has no pole, or is a gauge transformation.
  bool transformAlike(const Field& a, const Field& b) const {
    const FieldName &first = context_.origin(a.species), &second = context_.origin(b.species);
    const Multiplet &x = context_.model.multiplets[first.owner], &y = context_.model.multiplets[second.owner];
    if (!std::ranges::equal(x.irreps, y.irreps,
                            [](const auto& p, const auto& q) { return p.first == q.first; }) ||
        x.absorbedBy != y.absorbedBy)
      return false;
    const auto charge = [](const Multiplet& multiplet, const GaugeGroup& group, const Field& field) {
      const Expr value =
          multiplet.charge(group, multiplet.generations() > 1 ? field.indices[0].number - 1 : 0);
      return field.anti ? -value : value;
    };
    if (std::ranges::any_of(context_.model.groups,
                            [&](const GaugeGroup& g) { return charge(x, g, a) != charge(y, g, b); }))
      return false;
    const std::vector<int> i = indicesOfComponent(x, a.species - first.species),
                           j = indicesOfComponent(y, b.species - second.species);
    for (std::size_t k = 0; const auto& [group, irrep] : x.irreps) {
      const Irrep other = context_.model.irrepOf(y, group);
      if (!pairing(a.anti ? irrep : irrep.conjugate(), b.anti ? other.conjugate() : other)
               .contains({i[k], j[k]}))
        return false;
      ++k;
    }
    return true;
  }

  /// Whether a particle in a field has field constants that do not rotate it at the pole.
  bool hasDerivedConstants(const Field& field) const {
    return std::ranges::any_of(basis_.mixed(asSum(field)), [&](const Term& term) {
      return !term.fields.empty() &&
             context_.model.particles[context_.origin(term.fields[0].species).owner].defaulted;
    });
  }

  /// The element of K if the scheme fixes it, and else 0.
  const Sum& fixedRotation(const Field& field, const Field& other) {
    const auto [known, isNew] = rotations_.try_emplace({field, other});
    if (isNew && transformAlike(field, other) && !hasDerivedConstants(field) && !hasDerivedConstants(other))
      known->second = rotation(field, other);
    if (isNew && (holdsUnknown(known->second) || holdsFollower(known->second))) {
      const std::optional<Field> a = superpartnerOf(context_, field), b = superpartnerOf(context_, other);
      known->second =
          !a || !b || a->right != b->right ? Sum{}
          : !a->right
              ? fixedRotation(*a, *b)
              : conjugate(alphabet_, fixedRotation(conjugate(alphabet_, *a), conjugate(alphabet_, *b)));
    } else if (isNew && relations_.vanishes(known->second)) {
      known->second.clear();
    }
    return known->second;
  }

  /// The factor of some fields in (K Φ + σ)·∂L/∂Φ.
  Sum redefinition(const Legs& legs) {
    const auto factor = [this](const Legs& fields) { return shifts_.tree(beta_.factor(fields)); };
    Sum sum;
    for (const Field& field : gaugeFields_) {
      for (std::size_t i = 0; i < legs.size(); ++i) {
        if (!transformAlike(field, legs[i]) || alphabet_.colourOf(field) != alphabet_.colourOf(legs[i]))
          continue;
        Legs replaced = legs;
        replaced[i] = field;
        Field leg = legs[i];
        std::swap(replaced[i].indices[Field::kColour], leg.indices[Field::kColour]);
        if (const Sum value = factor(replaced); !value.empty()) sum += fixedRotation(field, leg) * value;
      }
      const Multiplet& multiplet = context_.model.multiplets[context_.origin(field.species).owner];
      if (multiplet.kind != FieldKind::Scalar || multiplet.components != 1 || multiplet.colour != 1 ||
          !multiplet.charges.empty())
        continue;
      Legs longer = legs;
      longer.push_back(field);
      const Sum value = factor(longer), shift = exposed(shifts_.shift(basis_.vevOf(asSum(field))));
      if (!value.empty() && !holdsUnknown(shift) && !holdsFollower(shift))
        sum += (shift - neededVevShift(field)) * value;
    }
    return sum;
  }

  static constexpr std::size_t kCostOfConstant = 8;  ///< More than that of all legs.

  Context& context_;
  Alphabet& alphabet_;
  ParameterShifts& shifts_;
  const MassBasis& basis_;
  const std::set<int>& outOfLoops_;
  const std::vector<Expr>& zeroParameters_;
  const std::function<Sum(const Field&)>& vevChange_;
  const std::vector<ConstantRule>& rules_;
  const Unknowns& unknowns_;
  ConstantRelations relations_;
  FieldRenormalization fields_;
  Frame frame_;
  BetaFunctions beta_;
  std::vector<Field> gaugeFields_;  ///< With the first colour, and with the conjugates of complex bosons.
  std::vector<PoleEquation> equations_;
  std::map<Expr, bool> followers_;
  std::map<Field, TwoOrders> inParticles_;
  std::map<std::pair<Field, Field>, Sum> rotations_;
};

}  // namespace

void withPoleEquations(Context& context, ParameterShifts& shifts, const MinimalInputs& theory,
                       const std::vector<ConstantRule>& rules, const Unknowns& unknowns,
                       const std::function<void(std::vector<PoleEquation>)>& solve) {
  PoleConditions conditions(context, shifts, theory, rules, unknowns);
  std::map<Frame, std::set<Legs>> elsewhere;
  std::vector<PoleEquation> equations = conditions.equations(elsewhere);
  std::list<PoleConditions> others;
  for (const auto& entry : elsewhere) {
    PoleConditions& other = others.emplace_back(context, shifts, theory, rules, unknowns, entry.first);
    std::ranges::move(
        other.equationsOfTerms([&](const Legs& kinds, const Sum&) { return entry.second.contains(kinds); }),
        std::back_inserter(equations));
  }
  solve(std::move(equations));
}

}  // namespace feynct
