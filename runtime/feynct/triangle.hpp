#pragma once

#include <array>
#include <optional>

#include "feynct/loop_value.hpp"

namespace feynct::runtime {

/// The arguments of a three-point integral, for the kinematics of a decay: no squared momentum is negative,
/// and the largest momentum is heavier than the other two together.
struct Triangle {
  std::array<double, 3> massesSquared{};
  std::array<double, 3> momentaSquared{};  ///< [i] enters between the lines i and i + 1.

  /// The massless line whose neighbours are on shell, which makes the integral infrared divergent; or -1.
  int softLine() const;
  /// Whether a light-like momentum joins two massless lines. The photon mass does not regulate that.
  bool isCollinear() const;
};

/// Integrals over the Feynman parameters x0 + x1 + x2 = 1, with Q = sum x_i m_i^2 - sum x_i x_j s_ij - i0.
/// In LoopTools' terms, C0 = -inverse[0][0], C1 = inverse[1][0], C12 = -inverse[1][1], and so on, and
/// C00 = Delta/4 - logarithm[0][0]/2.
struct TriangleMoments {
  std::array<std::array<Complex, 4>, 4> inverse{};    ///< x1^a x2^b/Q, for a + b <= rank
  std::array<std::array<Complex, 2>, 2> logarithm{};  ///< x1^a x2^b ln(Q/scale^2), for a + b + 2 <= rank
};

/// With `Dropped`, each power of x in an infrared-divergent integral counts less its value at the soft line.
enum class SoftPart { Regulated, Dropped };

/// Up to rank three, with an error below 1e-9 of the scalar integral. Nothing for a collinear triangle, and
/// for one at a Landau singularity or with scales too far apart.
std::optional<TriangleMoments> triangleMoments(const Triangle& triangle, int rank,
                                               const Regulators& regulators,
                                               SoftPart softPart = SoftPart::Regulated);

}  // namespace feynct::runtime
