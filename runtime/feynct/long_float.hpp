#pragma once

#include <array>
#include <cstdint>

namespace feynct::runtime {

/// A binary floating-point number whose precision is chosen at run time, for formulas that cancel more digits
/// than long double has. Results are truncated. Generated libraries may depend on nothing but Eigen.
class LongFloat {
 public:
  static constexpr int kMaxBits = 1216;

  /// Sets the precision of all further arithmetic in this thread.
  static void setBits(int bits);
  static int bits();

  LongFloat(long double value = 0);
  explicit operator long double() const;

  LongFloat operator-() const;
  friend LongFloat operator+(const LongFloat& a, const LongFloat& b);
  friend LongFloat operator-(const LongFloat& a, const LongFloat& b) { return a + -b; }
  friend LongFloat operator*(const LongFloat& a, const LongFloat& b);
  /// Throws std::domain_error for a division by zero.
  friend LongFloat operator/(const LongFloat& a, const LongFloat& b);
  friend LongFloat sqrt(const LongFloat& x);

 private:
  static constexpr int kMaxLimbs = kMaxBits / 32 + 2;

  /// From limbs that may start or end with zeros.
  LongFloat(const std::uint32_t* limbs, int count, int exponent, bool negative);
  std::uint32_t limb(int position) const { return position >= 0 && position < size_ ? limbs_[position] : 0; }
  bool hasSmallerModulus(const LongFloat& other) const;

  // The modulus is the sum of limbs_[i] 2^(32 (exponent_ - 1 - i)). The first and last limb are not zero.
  std::array<std::uint32_t, kMaxLimbs> limbs_;
  int size_ = 0, exponent_ = 0;
  bool negative_ = false;
};

}  // namespace feynct::runtime
