// On shell, with Σ = Σ_ab(m_b²) for b → a, Σ' = dΣ/dp², and S^L = Σ^SL - δM^L, where δL ⊃ -δM^L ā P_L b:
//   bosons    δm²_ab = [Σ_ab(m_a²) + Σ_ab(m_b²)]/2,   Z_aa = -Σ',   Z_ab = 2 (Σ - δM²_ab)/(m_a² - m_b²),
//   fermions  δm = [m (Σ^L + Σ^R) + Σ^SL + Σ^SR]/2,
//             Z^L_aa = -Σ^L - m² (Σ^L + Σ^R)' - m (Σ^SL + Σ^SR)' + (S^L - S^R)/(2m),   or -Σ^L if m = 0,
//             Z^L_ab = 2 (m_b² Σ^L + m_a m_b Σ^R + m_a S^L + m_b S^R)/(m_a² - m_b²).
// A derived pair has, for equal masses, the formula of Z_aa without its last term, and for two massless
// vectors also the rotation K that kinetic mixing needs: Z_ab = -Σ' + 2 K_ab. Z^R has L ↔ R. Zbar has
// Σ_ba(m_b²), δM_ba and S^L ↔ S^R. Each Σ is under ReTilde, or in Z under the pair's `real-part`. A minimal
// pair takes the pole of δm² or δm, and Z_ab = the pole of -Σ', or of -Σ^L for Z^L_ab.
#include <algorithm>

#include "derive/evaluate.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/scheme/scheme.hpp"

// The field and mass constants that put a pair of particles on shell: A. Denner, Fortsch. Phys. 41 (1993)
// 307, Sect. 3.2, with the absorptive parts and barred constants of arXiv:1309.1692, Sect. 3.
namespace feynct {
namespace {

/// Squared masses that differ by less than one part in this many are equal but for rounding.
constexpr std::int64_t kDegeneracy = 1'000'000'000;

Expr squared(const Expr& e) { return power(e, Expr::integer(2)); }
Expr applied(const std::string& function, const Expr& e) {
  return function == "Identity" ? e : Expr::call(function, {e});
}

class PairCondition {
 public:
  PairCondition(const SchemeInputs& inputs, const PairSpec& pair, const Field& a, const Field& b)
      : inputs_(inputs),
        context_(inputs.context),
        pair_(pair),
        a_(a),
        b_(b),
        ma_(context_.lagrangianMass(a)),
        mb_(context_.lagrangianMass(b)),
        fermion_(context_.alphabet.species[a.species].kind == FieldKind::Fermion) {}

  Expr value(const std::string& key) const {
    const bool minimal = pair_.condition == Condition::Minimal;
    if (key == "mass") return minimal ? polePart(mass()) : mass();
    const bool barred = key.starts_with("Zbar");
    const bool right = key.ends_with("R");
    if (minimal) return minimalField(barred, right);
    if (a_ == b_) return fermion_ ? diagonalFermion(barred, right) : diagonalBoson();
    const auto apart = [&] {
      return fermion_ ? offDiagonalFermion(barred, right) : offDiagonalBoson(barred);
    };
    const bool oneMasslessVector =
        context_.alphabet.species[a_.species].kind == FieldKind::Vector && ma_.isZero() != mb_.isZero();
    if (!pair_.derived || oneMasslessVector) return apart();
    Expr alike = fermion_ ? degenerateFermion(right) : diagonalBoson() + Expr::integer(2) * rotation();
    if (ma_ == mb_) return alike;
    const Expr gap = Expr::call(Tag::Abs, {squared(ma_) - squared(mb_)});
    return Expr::call(
        Tag::IndexIf,
        {Expr::call(Tag::LessEqual, {gap, (squared(ma_) + squared(mb_)) / Expr::integer(kDegeneracy)}), alike,
         apart()});
  }

 private:
  static Expr vectorPart(bool right, const Expr& e) {
    return applied(right ? "RVectorCoeff" : "LVectorCoeff", e);
  }
  static Expr scalarPart(bool right, const Expr& e) {
    return applied(right ? "RScalarCoeff" : "LScalarCoeff", e);
  }

  /// The counterterm of conj(a) b, or of ā P_L b or ā P_R b.
  Expr massShift(const Field& a, const Field& b, bool right = false) const {
    Sum entry = massEntry(context_, inputs_.massCounterterms, right ? b : a, right ? a : b);
    if (right) entry = conjugate(context_.alphabet, std::move(entry));
    // Two members of one class are not the same here.
    std::erase_if(entry, [&](const Term& term) {
      bool same = a != b && a.species == b.species;
      for (std::size_t slot = 0; slot < Field::kColour; ++slot)
        same = same && isDiagonalIn({term}, a.indices[slot], b.indices[slot]);
      return same;
    });
    return context_.write(std::move(entry));
  }

  /// Whether the class has a mass constant for each particle rather than a matrix. That is real.
  bool hasRealMassShift() const {
    return std::ranges::any_of(context_.model.entries<PairSpec>(), [this](const PairSpec* pair) {
      return pair->constants.contains("mass") && pair->first == pair->second &&
             context_.particle(pair->first).species == a_.species;
    });
  }

  Expr mass() const {
    if (a_ == b_) return Expr::call(Tag::MassRC, {context_.spell(a_)});
    if (fermion_)
      throw InputError(pair_.first.where(), "a condition fixes only the diagonal masses of fermions");
    return Expr::call(Tag::MassRC, {context_.spell(a_), context_.spell(b_)});
  }

  Expr minimalField(bool barred, bool right) const {
    const Expr sigma = selfEnergy(context_, fermion_ ? "SelfEnergy" : "DSelfEnergy", barred ? b_ : a_,
                                  barred ? a_ : b_, context_.loopMass(b_));
    return -polePart(fermion_ ? vectorPart(right, sigma) : sigma);
  }

  Expr diagonalBoson() const {
    return -applied(pair_.diagonalPart, selfEnergy(context_, "DSelfEnergy", a_, b_, context_.loopMass(b_)));
  }

  Expr gap() const {
    if (ma_ == mb_)
      throw InputError(pair_.first.where(), "on-shell mixing needs particles of different masses");
    return Expr::integer(2) / (squared(ma_) - squared(mb_));
  }

  Expr offDiagonalBoson(bool barred) const {
    const Field& row = barred ? b_ : a_;
    const Field& column = barred ? a_ : b_;
    return gap() * (applied(pair_.offDiagonalPart, selfEnergy(context_, "SelfEnergy", row, column, mb_)) -
                    massShift(row, column));
  }

  /// K = the antisymmetric part of -nᵀ (G⁻¹ δG n + δn), where the vectors of the gauge basis are n ×
  /// particles.
  Expr rotation() const {
    const Model& model = context_.model;
    if (model.particles[a_.species].kind != FieldKind::Vector || !ma_.isZero() || !mb_.isZero()) return {};
    ParameterShifts& shifts = inputs_.shifts;
    const auto element = [&](const Field& particle, const Field& other) {
      const auto shareIn = [&](const Field& vector, const Field& of) {
        return fieldDerivative(inputs_.basis.rotated(inputs_.basis.mixed(asSum(vector))), of);
      };
      std::map<int, Sum> moved;  // G⁻¹ δG n, by U(1).
      Sum sum;
      const std::vector<Generator> all = generators(model, true);
      for (auto generator = all.rbegin(); generator != all.rend(); ++generator) {
        const GaugeGroup& group = model.groups[generator->group];
        const Field vector = adjointField(context_, group.boson, *generator);
        const Sum share = shareIn(vector, other),
                  coupling = evaluateScalar(context_, group.coupling.value_or(Expr()));
        const Sum own = reciprocal(context_, coupling[0].coefficient) *
                        (moved[generator->group] + shifts.shift(coupling) * share);
        for (const auto& [earlier, mixing] : group.kineticMixing) {
          const Sum factor = evaluateScalar(context_, mixing);
          moved[earlier] += shifts.shift(factor) * share - factor * own;
        }
        sum += conjugate(context_.alphabet, shareIn(vector, particle)) * (own + shifts.shift(share));
      }
      return shifts.tree(collect(context_.alphabet, std::move(sum)));
    };
    return context_.write(GiNaC::numeric(1, 2) * (element(b_, a_) - element(a_, b_)));
  }

  Expr sigmaAtB(const char* function) const {
    return applied(pair_.diagonalPart, selfEnergy(context_, function, a_, b_, mb_));
  }

  Expr whereMassless(const Expr& massless, const Expr& massive) const {
    if (mb_.isZero()) return massless;
    return pair_.derived
               ? Expr::call(Tag::IndexIf, {Expr::call(Tag::Equal, {mb_, Expr()}), massless, massive})
               : massive;
  }

  Expr degenerateFermion(bool right, const Expr& phase = {}) const {
    const Expr massless = -vectorPart(right, sigmaAtB("SelfEnergy")), slope = sigmaAtB("DSelfEnergy");
    return whereMassless(massless, massless -
                                       squared(mb_) * (vectorPart(false, slope) + vectorPart(true, slope)) -
                                       mb_ * (scalarPart(false, slope) + scalarPart(true, slope)) + phase);
  }

  Expr diagonalFermion(bool barred, bool right) const {
    if (ma_.isZero()) return degenerateFermion(right);
    const auto renormalized = [&](bool side) {
      return scalarPart(side, sigmaAtB("SelfEnergy")) -
             (hasRealMassShift() ? Expr() : massShift(a_, a_, side));
    };
    return degenerateFermion(
        right, (renormalized(right != barred) - renormalized(right == barred)) / (Expr::integer(2) * ma_));
  }

  Expr offDiagonalFermion(bool barred, bool right) const {
    const Field& row = barred ? b_ : a_;
    const Field& column = barred ? a_ : b_;
    const Expr sigma = applied(pair_.offDiagonalPart, selfEnergy(context_, "SelfEnergy", row, column, mb_));
    const auto renormalized = [&](bool side) {
      return scalarPart(side, sigma) - massShift(row, column, side);
    };
    return gap() * (mb_ * (mb_ * vectorPart(right, sigma) + ma_ * vectorPart(!right, sigma) +
                           renormalized(right == barred)) +
                    ma_ * renormalized(right != barred));
  }

  const SchemeInputs& inputs_;
  Context& context_;
  const PairSpec& pair_;
  Field a_, b_;
  Expr ma_, mb_;
  bool fermion_;
};

}  // namespace

Expr selfEnergy(const Context& context, const char* function, const Field& a, const Field& b,
                const Expr& mass) {
  return Expr::call(function, {Expr::call(Tag::Rule, {context.spell(b), context.spell(a)}), mass});
}

std::vector<Assignment> pairConditions(const SchemeInputs& inputs, const PairSpec& pair) {
  if (pair.condition == Condition::None) return {};
  const auto [a, b] = particlesOf(inputs.context, pair);
  const Alphabet& alphabet = inputs.context.alphabet;
  Bindings onDiagonal;
  for (std::size_t slot = 0; a.species == b.species && slot < alphabet.species[a.species].flavours.size();
       ++slot) {
    onDiagonal[alphabet.spell(b.indices[slot]).name()] = alphabet.spell(a.indices[slot]);
  }
  std::vector<Assignment> conditions;
  for (const auto& [key, constant] : pair.constants) {
    if (key == "Zbar" && constant == pair.constants.at("Z")) continue;
    if (a.species == b.species) {
      conditions.push_back(
          {substitute(constant, onDiagonal), key == "Zbar" ? substitute(pair.constants.at("Z"), onDiagonal)
                                                           : PairCondition(inputs, pair, a, a).value(key)});
    }
    if (a != b) conditions.push_back({constant, PairCondition(inputs, pair, a, b).value(key)});
  }
  return conditions;
}

}  // namespace feynct
