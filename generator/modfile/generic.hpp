#pragma once

#include <filesystem>

#include "ir/feynman_rules.hpp"
#include "modfile/structure.hpp"
#include "modfile/wolfram/interpreter.hpp"

namespace feynct::modfile {

/// One entry of M$GenericCouplings.
struct GenericCoupling {
  std::vector<int> legOrder;  ///< Leg i in Lorentz.gen is leg legOrder[i] here.
  GenericLegs legs;           ///< Numbered as in Lorentz.gen.
  std::vector<Expr> kinematicVector;
};

/// What a generic model file (.gen) says the rows of a coupling multiply.
class GenericModel {
 public:
  /// Runs the text of that file, and those that it loads from its folder.
  GenericModel(const std::string& text, const std::filesystem::path& path);

  const std::string& name() const { return name_; }
  /// For a vertex type such as "UUS"; 0 if there is no such coupling.
  std::size_t rowCount(const std::string& type) const;

  /// Gives a coupling with rowCount(type) rows the legs and rows that it has with Lorentz.gen. Where it has
  /// none, the coupling stays as it is, and the result says why, as the end of a sentence.
  std::optional<std::string> translate(const std::string& type, Coupling& coupling,
                                       Interpreter& interpreter) const;

 private:
  std::string name_;
  std::map<std::string, GenericCoupling> couplings_;
};

/// The type with its letters in the order of Lorentz.gen: "SUU" for "UUS".
std::string standardType(std::string type);

}  // namespace feynct::modfile
