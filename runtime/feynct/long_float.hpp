#pragma once

#include <array>
#include <cstdint>
#include <cstdlib>

namespace feynct::runtime {

/// A binary floating-point number whose precision is chosen at run time, for formulas that cancel more digits
/// than long double has. Results are truncated. Generated libraries may depend on nothing but Eigen.
class LongFloat {
 public:
  static constexpr int kMaxBits = 1216;

  /// Sets the precision of all further arithmetic in this thread.
  static void setBits(int bits);
  static int bits();

  LongFloat(int value = 0) : size_(value == 0 ? 0 : 1), exponent_(size_), negative_(value < 0) {
    limbs_[0] = static_cast<std::uint32_t>(std::abs(std::int64_t{value}));
  }
  LongFloat(double value) : LongFloat(static_cast<long double>(value)) {}
  LongFloat(long double value);
  explicit operator long double() const;

  LongFloat operator-() const;
  friend LongFloat operator+(const LongFloat& a, const LongFloat& b) {
    return sum(a, a.negative_, b, b.negative_);
  }
  friend LongFloat operator-(const LongFloat& a, const LongFloat& b) {
    return sum(a, a.negative_, b, !b.negative_);
  }
  friend LongFloat operator*(const LongFloat& a, const LongFloat& b);
  /// Throws std::domain_error for a division by zero.
  friend LongFloat operator/(const LongFloat& a, const LongFloat& b);
  friend LongFloat sqrt(const LongFloat& x);

 private:
  static constexpr int kMaxLimbs = kMaxBits / 32 + 4;

  /// Of the moduli with these signs.
  static LongFloat sum(const LongFloat& a, bool aIsNegative, const LongFloat& b, bool bIsNegative);
  /// Once the limbs of a result are written, which may start or end with zeros.
  void finish(int count, int exponent, bool negative);
  std::uint32_t limb(int position) const { return position >= 0 && position < size_ ? limbs_[position] : 0; }
  bool hasSmallerModulus(const LongFloat& other) const;

  // The modulus is the sum of limbs_[i] 2^(32 (exponent_ - 1 - i)). The first and last limb are not zero.
  std::array<std::uint32_t, kMaxLimbs> limbs_;
  int size_ = 0, exponent_ = 0;
  bool negative_ = false;
};

}  // namespace feynct::runtime
