#pragma once

#include <ginac/ginac.h>

#include <array>
#include <bit>
#include <compare>
#include <cstdint>
#include <functional>
#include <vector>

namespace feynct {

class Alphabet;

struct Index {
  enum class Kind : std::uint8_t {
    None,
    Value,
    Free,   ///< Shared by all terms: an index of a leg, or a named variable.
    Dummy,  ///< Summed over within its term.
    Open    ///< A colour that is not yet contracted.
  };
  Kind kind = Kind::None;
  std::uint8_t type = 0;  ///< Position in Alphabet::indexTypes; 0 for a value.
  std::uint16_t number = 0;

  static Index value(int number) { return {Kind::Value, 0, static_cast<std::uint16_t>(number)}; }
  static Index free(int type, int number) {
    return {Kind::Free, static_cast<std::uint8_t>(type), static_cast<std::uint16_t>(number)};
  }
  explicit operator bool() const { return kind != Kind::None; }
  bool isDummy() const { return kind == Kind::Dummy; }
  bool isValue() const { return kind == Kind::Value; }
  /// The members in their order, compared at once.
  bool operator==(const Index& other) const {
    return std::bit_cast<std::uint32_t>(*this) == std::bit_cast<std::uint32_t>(other);
  }
  std::strong_ordering operator<=>(const Index& other) const {
    return *this == other ? std::strong_ordering::equal : key() <=> other.key();
  }
  std::uint32_t key() const {
    return static_cast<std::uint32_t>(kind) << 24U | std::uint32_t{type} << 16U | number;
  }
};

/// An indexed parameter, a colour symbol or a renormalization constant, raised to a power.
struct Factor {
  static constexpr std::size_t kMaxIndices = 5;
  /// The first entries of Alphabet::heads.
  enum Builtin : std::uint16_t { Delta, Generator, StructureConstant, GeneratorPair, Epsilon, Trace };

  std::uint16_t head = Delta;
  std::array<Index, kMaxIndices> indices{};
  bool conjugate = false;
  std::int16_t power = 1;
  /// What is added to the last index, where that runs over a part of the columns of a matrix.
  std::uint8_t offset = 0;

  std::size_t size() const;
  auto operator<=>(const Factor&) const = default;
};

inline Factor delta(Index a, Index b) { return {Factor::Delta, {a, b}}; }

/// Fermions are two-component spinors, so that all fields commute. Two of equal handedness are contracted
/// with each other. Two of opposite handedness enclose the vector of their term or, without one, i∂.
struct Field {
  static constexpr std::size_t kColour = 3;  ///< The slots before it hold the flavour indices.

  std::uint16_t species = 0;
  bool anti = false;
  bool right = false;
  bool source = false;  ///< Stands for the factor that multiplies this field's gauge variation.
  std::uint8_t lorentz = 0, derivative = 0;  ///< Equal labels are contracted; 0 is no label.
  std::array<Index, kColour + 1> indices{};

  bool sameKind(const Field& other) const {
    return species == other.species && anti == other.anti && right == other.right && source == other.source;
  }
  auto operator<=>(const Field&) const = default;
};

struct Term {
  GiNaC::ex coefficient = 1;  ///< A Laurent polynomial in the symbols of the Alphabet.
  std::vector<Factor> factors;
  std::vector<Field> fields;

  /// Calls `visit` on a reference to each index.
  template <typename Visit>
  void forIndices(Visit visit) {
    for (Field& field : fields) {
      for (Index& index : field.indices) {
        if (index) visit(index);
      }
    }
    for (Factor& factor : factors) {
      for (Index& index : factor.indices) {
        if (index) visit(index);
      }
    }
  }
  void rename(Index from, Index to);
  int occurrences(Index index) const;
  int lastDummy() const;
};

using Sum = std::vector<Term>;

inline Sum asSum(const GiNaC::ex& coefficient) { return coefficient.is_zero() ? Sum{} : Sum{{coefficient}}; }
inline Sum asSum(const Factor& factor) { return {{1, {factor}}}; }
inline Sum asSum(const Field& field) { return {{1, {}, {field}}}; }

/// Products keep the dummies of their operands apart. Nothing is collected.
Term operator*(const Term& a, const Term& b);
Sum operator*(const Sum& a, const Sum& b);
Sum operator*(const GiNaC::ex& number, Sum sum);
Sum& operator+=(Sum& a, Sum b);
Sum operator+(Sum a, Sum b);
Sum operator-(Sum a, Sum b);

Field conjugate(const Alphabet& alphabet, Field field);
Sum conjugate(const Alphabet& alphabet, Sum sum);
/// Turns the free indices into dummies, except those to `keep`.
Sum summed(Sum sum, const std::vector<Index>& keep = {});
/// The same sum with a term for each value of each dummy flavour index.
Sum withFlavoursWrittenOut(const Alphabet& alphabet, Sum sum);
/// Renames several free indices at once.
Sum renamed(Sum sum, const std::vector<std::pair<Index, Index>>& renaming);
Sum select(const Sum& sum, const std::function<bool(const Term&)>& keep);

/// A value that replaces a field shares that field's dummies, and numbers its own above this.
constexpr int kOwnDummies = 30000;
inline Index ownDummy(int type, int number) {
  return {Index::Kind::Dummy, static_cast<std::uint8_t>(type),
          static_cast<std::uint16_t>(kOwnDummies + number)};
}

/// What a field stands for, given once for a `pattern` with free indices.
struct Substitution {
  Field pattern;
  Sum value;

  /// The value for a field of the pattern's kind, with that field's indices and Lorentz labels.
  Sum at(const Field& field) const;
};

Term withFieldReplaced(const Term& term, std::size_t position, const Term& value);
/// The first-order change of `sum`, when each field changes by what `change` gives.
Sum fieldVariation(const Sum& sum, const std::function<Sum(const Field&)>& change);
/// The derivative with respect to a field with free or numeric indices.
Sum fieldDerivative(const Sum& sum, const Field& field);

/// Contracts deltas and unitary matrices, orders each term, and adds up equal terms.
/// The order of the result is the same in every run.
Sum collect(const Alphabet& alphabet, Sum sum);

}  // namespace feynct
