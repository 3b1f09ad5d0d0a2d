// Uses each member of the installed API once.
#include <iostream>

#include "api/feynct.hpp"

int main() try {
  feynct::api::setShippedFolder(FEYNCT_SHIPPED_FOLDER);
  const feynct::api::Model model("sm");
  std::cout << "files " << model.generate("out", {"feynarts"}).files.front().string() << '\n';
  std::cout << "failures " << model.check().failures.size() << '\n';
  std::cout << "findings " << model.diff(feynct::api::Model("out/SMCT.mod")).report.hasFindings() << '\n';
  std::cout << model.show({"e+", "e-", "gamma"});
  std::cout << feynct::evalText(model.evaluate({.expressions = {"CW"}}, {"MW=60", "MZ=100"}));
  std::cout << feynct::decayText(model.decay({.particles = {"Z"}}));
  model.show({"nothing"});
} catch (const std::exception& error) {
  std::cout << error.what() << '\n';
}
