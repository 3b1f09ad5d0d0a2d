#pragma once

#include <deque>
#include <unordered_map>

#include "algebra/group/irrep.hpp"
#include "algebra/group/tensor.hpp"
#include "algebra/term.hpp"
#include "ir/feynman_rules.hpp"

namespace feynct {

struct Head {
  std::string name;
  int outerIndices = 0;  ///< How many indices stand in a first bracket, as in U[t, g][a, b].
  bool complex = false;
  bool unitary = false;    ///< In its last two indices.
  bool constant = false;   ///< A renormalization constant.
  bool hermitian = false;  ///< In its two indices, so that no factor of it is conjugate.
  /// Of a unitary matrix. Where the first bracket starts with a number, it goes by that; otherwise by 0.
  std::map<int, int> columns{};
  /// Of a colour structure that is not built in.
  std::shared_ptr<const Tensor> components{};
  std::string description{};
};

/// A kind of field: a component of a multiplet, a state before diagonalization, or a class of particles.
struct Species {
  std::string name;
  FieldKind kind = FieldKind::Scalar;
  bool selfConjugate = false;
  int colour = 1;             ///< See colourCode.
  std::vector<int> flavours;  ///< Index types.
};

/// Options for GiNaC's subs. Without the second, each call looks through the whole map.
constexpr unsigned kSymbolsOnly =
    GiNaC::subs_options::no_pattern | GiNaC::subs_options::pattern_is_not_product;

/// Exponents by the number of a symbol, sorted.
using Powers = std::vector<std::pair<int, int>>;
int exponentOf(const Powers& powers, int symbol);
void multiply(Powers& powers, int symbol, int exponent);

struct Monomial {
  GiNaC::numeric number;  ///< Rational.
  Powers powers;

  friend std::strong_ordering operator<=>(const Monomial& a, const Monomial& b) {
    const std::strong_ordering order = a.powers <=> b.powers;
    return std::is_neq(order) ? order : a.number.compare(b.number) <=> 0;
  }
};

/// Sorted, and without zeros.
std::vector<Monomial> withLikeTermsAdded(std::vector<Monomial> terms);

/// The names that terms are made of. Everything is numbered in the order of declaration, because the order
/// of GiNaC changes from run to run.
class Alphabet {
 public:
  enum class Reality { Real, Complex, Phase };
  enum ColourType { Triplet, Octet };  ///< The first two index types.
  /// Free indices up to this number are those of legs, or the derivation's own.
  static constexpr int kFirstVariable = 32;

  struct IndexKind {
    std::string name;
    int range = 0;
    std::string legName;  ///< The j of j1, j2 ...
    bool colour = false;
  };
  struct Symbol {
    GiNaC::ex value;
    Expr spelling;
    bool phase = false;
    /// Of a symbol that stands for a formula: it is this to the power.
    std::optional<std::pair<GiNaC::ex, double>> meaning{};
  };
  struct Angle {
    int cosine = 0, sine = 0;
  };
  struct Abbreviation {
    Expr name;
    GiNaC::ex polynomial;
  };

  Alphabet();

  /// The symbol that is spelt so, which is made on first use.
  GiNaC::ex symbol(const Expr& spelling, Reality reality);
  /// The same for base^exponent, where that is no Laurent polynomial.
  GiNaC::ex compoundSymbol(const Expr& spelling, const GiNaC::ex& base, double exponent);
  GiNaC::ex squareRoot(int prime);
  int numberOf(const GiNaC::ex& symbol) const { return numbers_.at(symbol); }
  const std::vector<Symbol>& symbols() const { return symbols_; }
  const Symbol& symbolAt(int number) const { return symbols_[number]; }
  GiNaC::ex conjugate(const GiNaC::ex& coefficient) const;
  /// The sorted monomials of an expanded coefficient. The imaginary unit is symbol 0.
  std::vector<Monomial> monomials(const GiNaC::ex& coefficient) const;
  GiNaC::ex product(const Powers& powers) const;
  GiNaC::ex sum(const std::vector<Monomial>& monomials) const;

  Index variable(const std::string& name, int type);
  Expr spell(Index index) const;
  Expr spell(const Factor& factor) const;  ///< Without its power.

  /// A field with the free indices of a leg.
  Field leg(int speciesNumber, int legNumber) const;
  /// The same with values for the flavour indices.
  Field member(int speciesNumber, const std::vector<int>& flavour) const;
  int colourOf(const Field& field) const;
  /// The type of index for a representation, which is made on first use.
  int colourType(int colour);
  bool isColour(Index index) const { return index && !index.isValue() && indexTypes[index.type].colour; }
  /// That of a unitary matrix; 0 for any other factor.
  int columnsOf(const Factor& factor) const;
  /// Whether these are elements of a unitary matrix and of its conjugate.
  bool areConjugateMatrices(const Factor& a, const Factor& b) const;

  std::vector<IndexKind> indexTypes;
  std::deque<Head> heads;
  std::vector<Species> species;
  std::vector<Angle> angles;
  std::vector<Abbreviation> abbreviations;

  /// Independent products of colour symbols, in which leg k has the free index k.
  struct ColourBasis {
    std::vector<std::vector<Factor>> products;
    Span span;
  };
  std::map<std::vector<int>, ColourBasis> colourBases;  ///< By the colours of the legs. See colour.hpp.
  std::map<std::pair<std::vector<Factor>, std::vector<int>>, Sum> colourReductions;

 private:
  GiNaC::ex addSymbol(const GiNaC::ex& value, const Expr& spelling, bool phase = false);

  std::vector<Symbol> symbols_;
  std::unordered_map<Expr, int> bySpelling_;
  std::unordered_map<GiNaC::ex, int> numbers_;
  GiNaC::exmap conjugates_;
  std::map<int, int> roots_;  ///< The numbers of their symbols, by prime.
  mutable std::map<Powers, GiNaC::ex> products_;
  std::vector<std::string> variables_;
  std::map<int, int> colourTypes_{{3, Triplet}, {8, Octet}};
};

/// Throws InputError if numerator or denominator is too large for an Expr.
Expr toExpr(const GiNaC::numeric& rational);
/// The number whose real and imaginary part are each ± the root of a fraction with small primes, as all
/// components of group tensors are. Throws InputError for any other.
GiNaC::ex exactNumber(std::complex<double> value);
inline GiNaC::numeric toNumeric(const Expr& rational) {
  return {rational.numerator(), rational.denominator()};
}

}  // namespace feynct
