#include "feynct/long_float.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace feynct::runtime {
namespace {

thread_local int workingLimbs = 4;

/// Newton's iterations start from a long double, and double the number of right bits.
constexpr int kStartBits = 48;

/// x 2^(32 limbs), several times as fast as ldexp.
long double shifted(long double x, int limbs) {
  for (; limbs > 0; --limbs) x *= 0x1p32L;
  for (; limbs < 0; ++limbs) x *= 0x1p-32L;
  return x;
}

}  // namespace

// The first limb may hold a single bit.
void LongFloat::setBits(int bits) { workingLimbs = (std::min(bits, kMaxBits) + 31) / 32 + 1; }

int LongFloat::bits() { return 32 * (workingLimbs - 1); }

LongFloat::LongFloat(long double value) : negative_(value < 0) {
  if (!std::isfinite(value)) throw std::domain_error("a long float must be finite");
  long double rest = std::abs(value);
  if (rest == 0) return;
  for (exponent_ = 1; rest < 1; --exponent_) rest *= 0x1p32L;
  for (; rest >= 0x1p32L; ++exponent_) rest *= 0x1p-32L;
  for (; rest != 0; ++size_) {
    limbs_[size_] = static_cast<std::uint32_t>(rest);
    rest = (rest - limbs_[size_]) * 0x1p32L;
  }
}

void LongFloat::finish(int count, int exponent, bool negative) {
  int zeros = 0;
  while (zeros < count && limbs_[zeros] == 0) ++zeros;
  int size = std::min(count - zeros, workingLimbs);
  while (size > 0 && limbs_[zeros + size - 1] == 0) --size;
  for (int i = 0; i < size && zeros > 0; ++i) limbs_[i] = limbs_[zeros + i];
  size_ = size;
  exponent_ = size > 0 ? exponent - zeros : 0;
  negative_ = negative && size > 0;
}

LongFloat::operator long double() const {
  const long double leading = limb(0) + (limb(1) + limb(2) * 0x1p-32L) * 0x1p-32L;
  return shifted(negative_ ? -leading : leading, exponent_ - 1);
}

LongFloat LongFloat::operator-() const {
  LongFloat result = *this;
  result.finish(size_, exponent_, !negative_);
  return result;
}

bool LongFloat::hasSmallerModulus(const LongFloat& other) const {
  if (size_ == 0 || other.size_ == 0) return size_ < other.size_;
  if (exponent_ != other.exponent_) return exponent_ < other.exponent_;
  return std::lexicographical_compare(limbs_.begin(), limbs_.begin() + size_, other.limbs_.begin(),
                                      other.limbs_.begin() + other.size_);
}

LongFloat LongFloat::sum(const LongFloat& a, bool aIsNegative, const LongFloat& b, bool bIsNegative) {
  LongFloat result;
  if (a.size_ == 0 || b.size_ == 0) {
    result = a.size_ == 0 ? b : a;
    result.negative_ = result.size_ > 0 && (a.size_ == 0 ? bIsNegative : aIsNegative);
    return result;
  }
  const bool swapped = a.hasSmallerModulus(b);
  const LongFloat &large = swapped ? b : a, &small = swapped ? a : b;
  const int shift = large.exponent_ - small.exponent_, count = workingLimbs + 1;
  const std::int64_t sign = aIsNegative == bIsNegative ? 1 : -1;
  std::int64_t carry = 0;
  for (int i = count - 1; i >= 0; --i) {
    carry += large.limb(i) + sign * small.limb(i - shift);
    const auto low = static_cast<std::uint32_t>(carry);
    result.limbs_[i + 1] = low;
    carry = carry < 0 ? -1 : carry >> 32;
  }
  result.limbs_[0] = static_cast<std::uint32_t>(carry);
  result.finish(count + 1, large.exponent_ + 1, swapped ? bIsNegative : aIsNegative);
  return result;
}

LongFloat operator*(const LongFloat& a, const LongFloat& b) {
  LongFloat result;
  if (a.size_ == 0 || b.size_ == 0) return result;
  const int count = std::min(a.size_ + b.size_, workingLimbs + 2);
  auto& product = result.limbs_;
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
  result.finish(count, a.exponent_ + b.exponent_, a.negative_ != b.negative_);
  return result;
}

LongFloat operator/(const LongFloat& a, const LongFloat& b) {
  if (b.size_ == 0) throw std::domain_error("a long float was divided by zero");
  if (b.size_ == 1) {
    LongFloat quotient;
    std::uint64_t rest = 0;
    for (int i = 0; i <= workingLimbs; ++i) {
      rest = rest << 32 | a.limb(i);
      quotient.limbs_[i] = static_cast<std::uint32_t>(rest / b.limbs_[0]);
      rest %= b.limbs_[0];
    }
    quotient.finish(workingLimbs + 1, a.exponent_ - b.exponent_ + 1, a.negative_ != b.negative_);
    return quotient;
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
