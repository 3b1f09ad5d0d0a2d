#pragma once

#include "emit/ufo/request.hpp"
#include "eval/eval.hpp"
#include "feynct/diagrams.hpp"

namespace feynct::ufo {

using runtime::Kind;
using runtime::Legs;

struct Particle {
  std::string name;  ///< Fit for MadGraph.
  int pdg = 0;
  Expr mass, charge;  ///< A parameter or 0, and a number.
  bool physical = true;
};

/// A model at the point of a request, with its particles as a UFO model has them.
///
/// There each keeps its PDG code at all points. So where the point exchanges the codes of two mass
/// eigenstates, the two exchange their places.
class Setup {
 public:
  /// With `mayInvent`, inputs without a default get some value if the request gives none at all.
  Setup(const DerivedModel& model, const UfoRequest& request, const Settings& settings, bool mayInvent,
        const Listener& tell);

  const DerivedModel& model;
  const double scale;
  const Settings invented;
  PointFactory points;
  const EvalPoint at;
  const EvalPoint massive;  ///< With the masses that the point has lost.
  const runtime::Theory bare;
  std::vector<Particle> particles;  ///< At their positions in `bare`.
  Point exchanged;                  ///< With the masses and mixing matrices of the exchanged places.

  /// With indices, switches, vanishing masses and mere synonyms put in.
  Expr plain(const Expr& formula, const Bindings& indices = {}) const;
  const Parameter* parameter(const Expr& name) const;
  std::string namesOf(const Legs& legs) const;
  /// Moves the particles of a theory at the point to their places.
  void exchangePlaces(runtime::Theory& theory) const;

 private:
  void describeParticles();
  void exchangeStates(const Expr& mass, const Expr& other);

  FeynmanRules symbols_;
  std::unordered_map<Expr, const Parameter*> parameters_;
  std::vector<int> places_;
};

/// Hands out names that differ in more than the case of their letters.
class NamePool {
 public:
  explicit NamePool(const std::vector<std::string>& taken);
  /// Of letters, digits and underscores, and the further `allowed` characters.
  std::string fresh(const std::string& wanted, std::string_view allowed = "");

 private:
  std::set<std::string> taken_;
};

}  // namespace feynct::ufo
