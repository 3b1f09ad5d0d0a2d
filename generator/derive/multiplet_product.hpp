#pragma once

#include "derive/context.hpp"

namespace feynct {

/// A product of multiplets, with the indices of gauge groups that are not yet contracted.
struct MultipletProduct {
  struct Slot {
    int group = 0;
    Irrep irrep;
    bool inMatrix = false;  ///< It is a row or a column.
    int operand = 0;        ///< Which argument of an operation it is from.

    bool operator==(const Slot&) const = default;
  };

  std::vector<Slot> slots;
  /// By the values of the slots. A colour has the value 0: it is the open index whose number is its position.
  std::map<std::vector<int>, Sum> parts;
  Location where;
};

/// Multiplets that have several invariants.
class AmbiguousContraction : public InputError {
 public:
  AmbiguousContraction(const Location& where, std::vector<Expr> multiplets)
      : InputError(where, "these multiplets can be contracted in more than one way"),
        fields(std::move(multiplets)) {}

  std::vector<Expr> fields;
};

/// `first` is the first component.
MultipletProduct multipletOf(const Context& context, Field first);
MultipletProduct conjugateProduct(const Context& context, MultipletProduct product);
/// The slots of b follow those of a.
MultipletProduct outerProduct(const MultipletProduct& a, const MultipletProduct& b,
                              const std::function<Sum(const Sum&, const Sum&)>& multiply);

/// What the operations of a formula make of an outer product of their operands. They throw InputError.
class Contraction {
 public:
  Contraction(Context& context, MultipletProduct product) : context_(context), product_(std::move(product)) {}

  /// Orders the slots by group, and forgets the operands.
  MultipletProduct result() &&;

  /// a.b, in each group under which both have an index that fits, but for `spared`.
  Contraction& dot(int spared = -1);
  /// T[a, b, group]; -1 stands for the one group under which both transform.
  Contraction& generator(int group);
  /// Channel[a, b, representations...]
  Contraction& channel(const std::vector<Expr>& representations);
  Contraction& epsilon(int operands);
  Contraction& matrix();
  Contraction& transpose();
  Contraction& trace();
  /// Brings each conjugate doublet, or the like, back to the basis of the doublet, and the reverse.
  Contraction& flipBases();
  /// x[[k]], for the first index that is no colour.
  Contraction& component(const Expr& k);

  /// For each value of the indices that are no colours. The open colour has the number 0.
  std::vector<Sum> components() const;
  /// Contracts all indices that are left.
  Sum invariant();

 private:
  using Slot = MultipletProduct::Slot;

  [[noreturn]] void fail(const std::string& message) const { throw InputError(product_.where, message); }
  [[noreturn]] void failOpen(int group) const;
  std::set<int> groups() const;
  /// The groups under which each operand has one index.
  std::vector<int> sharedGroups(int operands) const;
  std::vector<int> slotsOf(int group, int operand = -1) const;
  const Irrep& irrepAt(int slot) const { return product_.slots[slot].irrep; }
  void reorder(const std::vector<int>& order);
  /// Sums over the slots `in` with tensor[out..., in...], whose first indices become new slots.
  void apply(const std::vector<int>& in, const Tensor& tensor, const std::vector<Slot>& out = {});

  Context& context_;
  MultipletProduct product_;
};

}  // namespace feynct
