// Uses a generated library as the commands on standard input say: one per line, with tabs between the words.
// Each prints one line, or "error" and the message.
#include <iostream>
#include <sstream>
#include <thread>

#include MODEL_HEADER
#include "weights.hpp"

namespace {

namespace model = MODEL;
using model::Complex;
using Words = std::vector<std::string>;

void print(Complex z) { std::cout << z.real() << '\t' << z.imag() << '\t'; }

class Probe {
 public:
  void run(const Words& words) {
    const std::string& command = words.at(0);
    const auto number = [&] { return Complex(std::stod(words.at(2)), std::stod(words.at(3))); };
    if (command == "reset") *this = Probe();
    if (command == "slha") inputs_ = model::readSlha(words.at(1));
    if (command == "input") setInput(inputs_, words.at(1), number());
    if (command == "switch") setSwitch(scheme_, words.at(1), words.at(2));
    if (command == "spectrum") p_ = spectrum(inputs_, scheme_);
    if (command == "parameter") print(parameter(p_, words.at(1)));
    if (command == "set") constant(c_, words.at(1)) = number();
    if (command == "constant") print(constant(c_, words.at(1)));
    if (command == "coupling") printCoupling(couplingOf(words));
    if (command == "labels") printLabels(couplingOf(words));
    if (command == "count") print(static_cast<double>(model::couplings().size()));
    if (command == "threads") printFromThreads();
    runLoopCommand(command, words);
  }

 private:
  void runLoopCommand(const std::string& command, const Words& words) {
    const auto real = [&](int word) { return std::stod(words.at(word)); };
    if (command == "loops") {
      loops_ = std::make_unique<model::OneLoop>(p_, model::Regulators{real(1), real(2), real(3)});
      c_ = computeConstants(p_, {real(1), real(2), real(3)});
    }
    if (command == "shift") print(loops_->massShift(words.at(1)));
    if (command == "self-energy") print(loops_->selfEnergy(words.at(1), words.at(2), real(3))[0]);
    if (command == "decay") {
      const auto decay =
          loops_->decay(std::stoi(words.at(1)), std::stoi(words.at(2)), std::stoi(words.at(3)));
      for (const double value : {decay.tree, decay.ew.total(), decay.qcd.total(), decay.width.value_or(-1)})
        print(value);
    }
    if (command == "decays") {
      for (const auto& decay : loops_->decays(std::stoi(words.at(1))))
        print(decay.branchingRatio.value_or(-1));
    }
    if (command == "dependent") setDependentConstants(p_, c_);
    if (command == "keep-independent") {
      model::Constants kept;
      for (const std::string& name : independentConstants(p_)) constant(kept, name) = constant(c_, name);
      c_ = kept;
    }
    if (command == "warnings") {
      for (const std::string& line : schemeWarnings(p_)) std::cout << line << '\t';
    }
  }

  static model::Coupling couplingOf(const Words& words) {
    std::vector<model::ParticleRef> legs;
    for (std::size_t k = 1; k < words.size(); ++k) {
      const bool pdg = words[k].find_first_not_of("-0123456789") == std::string::npos;
      legs.push_back(pdg ? model::ParticleRef(std::stoi(words[k])) : model::ParticleRef(words[k]));
    }
    return model::Coupling(legs);
  }

  /// Four rows per order, with the colours contracted.
  void printCoupling(const model::Coupling& coupling) {
    std::string dimensions;
    for (int leg = 0; leg < coupling.size(); ++leg) dimensions += std::to_string(coupling.leg(leg).colours);
    std::vector<Complex> weights;
    for (const std::string& label : coupling.colours()) {
      const auto [known, isNew] = weights_.emplace(label + dimensions, 0);
      if (isNew)
        known->second = feynct::test::contracted(coupling.colourTensor(static_cast<int>(weights.size())));
      weights.push_back(known->second);
    }
    for (const model::Coefficients& rule : {coupling.tree(p_), coupling.counterterm(p_, c_)}) {
      for (int row = 0; row < model::kMaxRows; ++row) {
        Complex sum = 0;
        for (std::size_t k = 0; k < weights.size(); ++k) sum += weights[k] * rule.values[k][row];
        print(sum);
      }
    }
  }

  static void printLabels(const model::Coupling& coupling) {
    for (const std::string& label : coupling.lorentz()) std::cout << label << "; ";
    for (const std::string& label : coupling.colours()) std::cout << label << "; ";
  }

  /// The sum of all three-point couplings: from four threads at once, then from this one.
  void printFromThreads() const {
    const auto sum = [this](Complex* result) {
      const model::Parameters p = spectrum(inputs_, scheme_);
      for (const model::Coupling& one : model::couplings())
        *result += one.size() == 3 ? one.tree(p)[0][0] : 0;
    };
    std::array<Complex, 5> sums{};
    std::array<std::thread, 4> threads;
    for (std::size_t k = 0; k < threads.size(); ++k) threads[k] = std::thread(sum, &sums[k]);
    for (std::thread& thread : threads) thread.join();
    sum(&sums.back());
    for (const Complex one : sums) print(one);
  }

  model::Inputs inputs_;
  model::Scheme scheme_;
  model::Parameters p_;
  model::Constants c_;
  std::unique_ptr<model::OneLoop> loops_;
  std::map<std::string, Complex> weights_;
};

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::cout.precision(17);
  Probe probe;
  for (std::string line; std::getline(std::cin, line); std::cout << '\n') {
    Words words;
    std::istringstream stream(line);
    for (std::string word; std::getline(stream, word, '\t');) words.push_back(word);
    try {
      probe.run(words);
    } catch (const model::Error& error) {
      std::cout << "error: " << error.what();
    }
  }
}
