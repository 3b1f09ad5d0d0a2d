#include "feynct/long_float.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace feynct::runtime {
namespace {

thread_local int workingLimbs = 4;

/// Newton's iterations start from a long double, and double the number of right bits.
constexpr int kStartBits = 48;

}  // namespace

// The first limb may hold a single bit.
void LongFloat::setBits(int bits) { workingLimbs = (std::min(bits, kMaxBits) + 31) / 32 + 1; }

int LongFloat::bits() { return 32 * (workingLimbs - 1); }

LongFloat::LongFloat(long double value) : negative_(value < 0) {
  if (!std::isfinite(value)) throw std::domain_error("a long float must be finite");
  long double rest = std::abs(value);
  if (rest == 0) return;
  exponent_ = 1;
  if (rest < 1 || rest >= 0x1p32L) {
    exponent_ += static_cast<int>(std::floor(std::ilogb(rest) / 32.0));
    rest = std::ldexp(rest, 32 * (1 - exponent_));
  }
  for (; rest != 0; ++size_) {
    limbs_[size_] = static_cast<std::uint32_t>(rest);
    rest = (rest - limbs_[size_]) * 0x1p32L;
  }
}

LongFloat::LongFloat(const std::uint32_t* limbs, int count, int exponent, bool negative) {
  for (; count > 0 && *limbs == 0; --count, --exponent) ++limbs;
  size_ = std::min(count, workingLimbs);
  while (size_ > 0 && limbs[size_ - 1] == 0) --size_;
  std::copy(limbs, limbs + size_, limbs_.begin());
  exponent_ = size_ > 0 ? exponent : 0;
  negative_ = negative && size_ > 0;
}

LongFloat::operator long double() const {
  const long double leading = limb(0) + (limb(1) + limb(2) * 0x1p-32L) * 0x1p-32L;
  return std::ldexp(negative_ ? -leading : leading, 32 * (exponent_ - 1));
}

LongFloat LongFloat::operator-() const { return {limbs_.data(), size_, exponent_, !negative_}; }

bool LongFloat::hasSmallerModulus(const LongFloat& other) const {
  if (size_ == 0 || other.size_ == 0) return size_ < other.size_;
  if (exponent_ != other.exponent_) return exponent_ < other.exponent_;
  return std::lexicographical_compare(limbs_.begin(), limbs_.begin() + size_, other.limbs_.begin(),
                                      other.limbs_.begin() + other.size_);
}

LongFloat operator+(const LongFloat& a, const LongFloat& b) {
  if (a.hasSmallerModulus(b)) return b + a;
  if (b.size_ == 0) return a;
  const int shift = a.exponent_ - b.exponent_, count = workingLimbs + 1;
  const std::int64_t sign = a.negative_ == b.negative_ ? 1 : -1;
  std::array<std::uint32_t, LongFloat::kMaxLimbs + 2> sum;
  std::int64_t carry = 0;
  for (int i = count - 1; i >= 0; --i) {
    carry += a.limb(i) + sign * b.limb(i - shift);
    sum[i + 1] = static_cast<std::uint32_t>(carry);
    carry = (carry - sum[i + 1]) / (std::int64_t{1} << 32);
  }
  sum[0] = static_cast<std::uint32_t>(carry);
  return {sum.data(), count + 1, a.exponent_ + 1, a.negative_};
}

LongFloat operator*(const LongFloat& a, const LongFloat& b) {
  if (a.size_ == 0 || b.size_ == 0) return a.size_ == 0 ? a : b;
  const int count = std::min(a.size_ + b.size_, workingLimbs + 2);
  std::array<std::uint32_t, LongFloat::kMaxLimbs + 2> product;
  std::fill_n(product.begin(), count, 0);
  for (int i = std::min(a.size_, count - 1) - 1; i >= 0; --i) {
    std::uint64_t carry = 0;
    for (int j = std::min(b.size_, count - 1 - i) - 1; j >= 0; --j) {
      carry += std::uint64_t{a.limbs_[i]} * b.limbs_[j] + product[i + j + 1];
      product[i + j + 1] = static_cast<std::uint32_t>(carry);
      carry >>= 32;
    }
    product[i] = static_cast<std::uint32_t>(carry);
  }
  return {product.data(), count, a.exponent_ + b.exponent_, a.negative_ != b.negative_};
}

LongFloat operator/(const LongFloat& a, const LongFloat& b) {
  if (b.size_ == 0) throw std::domain_error("a long float was divided by zero");
  if (b.size_ == 1) {
    std::array<std::uint32_t, LongFloat::kMaxLimbs + 1> quotient;
    std::uint64_t rest = 0;
    for (int i = 0; i <= workingLimbs; ++i) {
      rest = rest << 32 | a.limb(i);
      quotient[i] = static_cast<std::uint32_t>(rest / b.limbs_[0]);
      rest %= b.limbs_[0];
    }
    return {quotient.data(), workingLimbs + 1, a.exponent_ - b.exponent_ + 1, a.negative_ != b.negative_};
  }
  const LongFloat one = 1;
  LongFloat inverse = 1 / static_cast<long double>(b);
  for (int bits = kStartBits; bits < LongFloat::bits(); bits *= 2)
    inverse = inverse + inverse * (one - b * inverse);
  return a * inverse;
}

LongFloat sqrt(const LongFloat& x) {
  if (x.size_ == 0) return x;
  const LongFloat one = 1, half = 0.5;
  LongFloat inverse = 1 / std::sqrt(static_cast<long double>(x));
  for (int bits = kStartBits; bits < LongFloat::bits(); bits *= 2)
    inverse = inverse + half * inverse * (one - x * inverse * inverse);
  return x * inverse;
}

}  // namespace feynct::runtime
