#pragma once

#include <ginac/ginac.h>

namespace feynct {

/// Quicker than is_exactly_a, which compares the names of classes that differ.
template <class Class>
bool isOfClass(const GiNaC::ex& e) {
  return &GiNaC::ex_to<GiNaC::basic>(e).get_class_info() == &Class::get_class_info_static();
}

/// The parts of a sum or product as GiNaC keeps them. Its iterators build and evaluate a new object for each.
struct StoredParts : GiNaC::expairseq {
  static const GiNaC::epvector& pairs(const GiNaC::ex& e) {
    return GiNaC::ex_to<expairseq>(e).*&StoredParts::seq;
  }
  static const GiNaC::ex& number(const GiNaC::ex& e) {
    return GiNaC::ex_to<expairseq>(e).*&StoredParts::overall_coeff;
  }

  /// From parts that are as GiNaC would leave them: expanded, distinct, and in its order.
  template <class SumOrProduct>
  static GiNaC::ex assembled(GiNaC::epvector pairs, const GiNaC::ex& number) {
    expairseq& made = GiNaC::dynallocate<SumOrProduct>();
    made.*& StoredParts::seq = std::move(pairs);
    made.*& StoredParts::overall_coeff = number;
    return made.setflag(GiNaC::status_flags::evaluated | GiNaC::status_flags::expanded);
  }
};

}  // namespace feynct
