#pragma once

#include <optional>

#include "syntax/expr.hpp"

namespace feynct {

/// An irreducible representation of SU(N).
class Irrep {
 public:
  /// From its N - 1 Dynkin labels.
  explicit Irrep(std::vector<int> labels = {0}) : labels_(std::move(labels)) {}

  static Irrep singlet(int n) { return Irrep(std::vector<int>(n - 1)); }
  static Irrep fundamental(int n);
  static Irrep adjoint(int n);
  /// Those with this dimension, by rising Casimir operator, and without their conjugates.
  static std::vector<Irrep> withDimension(int n, int dimension);

  int n() const { return static_cast<int>(labels_.size()) + 1; }
  const std::vector<int>& labels() const { return labels_; }
  /// At most a million, however large it is.
  int dimension() const;
  /// T^A T^A, which is rational.
  Expr casimir() const;

  bool isSinglet() const { return *this == singlet(n()); }
  bool isReal() const { return conjugate() == *this; }
  /// Whether the generators are -conj(T) of a representation that is not barred.
  bool isBarred() const;
  /// That of a conjugate field. For a pseudoreal one it has the same labels, but another basis.
  Irrep conjugate() const;
  bool isEquivalentTo(const Irrep& other) const { return labels_ == other.labels_; }

  /// As a model writes it: 6, -6, or {4, 0}.
  Expr spelling() const;

  auto operator<=>(const Irrep&) const = default;

 private:
  std::vector<int> labels_;
  bool conjugateBasis_ = false;
};

/// Reads a dimension, which is negative for the conjugate, or a list of Dynkin labels. Throws InputError.
Irrep readIrrep(int n, const Expr& spelling, int largestDimension);

// A representation of the colour group goes by a number: its dimension, negative if it is barred. A second
// one of the same dimension has 100 more.
int colourCode(const Irrep& irrep);
Irrep colourIrrep(int code);
inline int colourRange(int code) { return (code < 0 ? -code : code) % 100; }
inline int conjugateColour(int code) { return code == 1 || code == 8 || code == 27 ? code : -code; }

}  // namespace feynct
