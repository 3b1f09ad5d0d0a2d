#pragma once

#include "emit/ufo/colour_strings.hpp"
#include "emit/ufo/setup.hpp"

namespace feynct::ufo {

/// The place of one coupling in a UFO model.
struct Slot {
  Legs legs;  ///< Incoming, in the order of Listing::canonical.
  int strongPower = 0;
  std::string colour;
  int row = 0;

  auto operator<=>(const Slot&) const = default;
};

/// How a UFO model lists the legs of a vertex. Its particles and momenta are outgoing, and it names the
/// column spinor first.
class Listing {
 public:
  explicit Listing(const Setup& setup) : setup_(setup) {}

  /// One order for all permutations. It makes the listed fermions antiparticle, Majorana, particle: with
  /// another, MadGraph's amplitudes are wrong.
  Legs canonical(Legs legs) const;
  /// For canonical legs: the particles of the list, and the Lorentz structure of a row.
  std::vector<int> particles(const Legs& legs) const;
  std::string lorentz(const Legs& legs, int row) const;

  /// For canonical legs, of which leg i has the index order[i] of the tensor. One without a label must
  /// outlive this object.
  const ColourStrings::Combination& colours(const Legs& legs, const runtime::ColourTensor& tensor,
                                            const std::vector<int>& order, bool shortest = false);

 private:
  /// Which leg stands at each place of the list.
  std::vector<int> places(const Legs& legs) const;

  using Key = std::tuple<std::string, const void*, std::vector<int>, std::vector<int>, bool>;
  const Setup& setup_;
  std::map<std::vector<int>, ColourStrings> strings_;
  std::map<Key, ColourStrings::Combination> known_;
};

}  // namespace feynct::ufo
