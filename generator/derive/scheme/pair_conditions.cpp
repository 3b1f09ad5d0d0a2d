// On shell, with Σ = Σ_ab(m_b²) for b → a, Σ' = dΣ/dp², and S^L = Σ^SL - δM^L, where δL ⊃ -δM^L ā P_L b:
//   bosons    δm²_ab = [Σ_ab(m_a²) + Σ_ab(m_b²)]/2,   Z_aa = -Σ',   Z_ab = 2 (Σ - δM²_ab)/(m_a² - m_b²),
//   fermions  δm = [m (Σ^L + Σ^R) + Σ^SL + Σ^SR]/2,
//             Z^L_aa = -Σ^L - m² (Σ^L + Σ^R)' - m (Σ^SL + Σ^SR)' + (S^L - S^R)/(2m),   or -Σ^L if m = 0,
//             Z^L_ab = 2 (m_b² Σ^L + m_a m_b Σ^R + m_a S^L + m_b S^R)/(m_a² - m_b²).
// Z^R has L ↔ R. Zbar has Σ_ba(m_b²), δM_ba and S^L ↔ S^R. Each Σ is under ReTilde, or in Z under the pair's
// `real-part`. A minimal pair takes the pole of δm² or δm, and Z_ab = the pole of -Σ', or of -Σ^L for Z^L_ab.
#include <algorithm>

#include "derive/scheme/scheme.hpp"

// The field and mass constants that put a pair of particles on shell: A. Denner, Fortsch. Phys. 41 (1993)
// 307, Sect. 3.2, with the absorptive parts and barred constants of arXiv:1309.1692, Sect. 3.
namespace feynct {
namespace {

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
    if (!fermion_) return a_ == b_ ? diagonalBoson() : offDiagonalBoson(barred);
    return a_ == b_ ? diagonalFermion(barred, right) : offDiagonalFermion(barred, right);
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
    // Distinct variables differ here.
    return context_.write(
        select(entry, [](const Term& t) { return !holds(t.factors, Factor::Delta, &Factor::head); }));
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
    return -applied(pair_.diagonalPart, selfEnergy(context_, "DSelfEnergy", a_, a_, context_.loopMass(a_)));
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

  Expr diagonalFermion(bool barred, bool right) const {
    const Expr sigma = applied(pair_.diagonalPart, selfEnergy(context_, "SelfEnergy", a_, a_, ma_));
    if (ma_.isZero()) return -vectorPart(right, sigma);
    const Expr slope = applied(pair_.diagonalPart, selfEnergy(context_, "DSelfEnergy", a_, a_, ma_));
    const auto renormalized = [&](bool side) {
      return scalarPart(side, sigma) - (hasRealMassShift() ? Expr() : massShift(a_, a_, side));
    };
    return -vectorPart(right, sigma) - squared(ma_) * (vectorPart(false, slope) + vectorPart(true, slope)) -
           ma_ * (scalarPart(false, slope) + scalarPart(true, slope)) +
           (renormalized(right != barred) - renormalized(right == barred)) / (Expr::integer(2) * ma_);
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
