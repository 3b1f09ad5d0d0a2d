#pragma once

#include <functional>
#include <optional>

#include "feynct/diagonalize.hpp"
#include "feynct/program.hpp"

namespace feynct::runtime {

/// How the parameters of a model follow from its inputs. Parameter k is symbol k of a Program.
struct SpectrumRules {
  struct Parameter {
    std::string name;
    std::string formula;  ///< For messages.
    bool complex = false;
    NodeId value = kNoNode;
    std::string massOf;  ///< The particle that is a tachyon where the value is not real.
    int matrix = -1;     ///< The mass matrix of which it is a result.
  };
  struct Matrix {
    MassMatrix kind = MassMatrix::Hermitian;
    std::vector<NodeId> elements;   ///< Row by row.
    std::vector<int> masses, u, v;  ///< Parameters.
    std::vector<std::string> particles;
    std::vector<NodeId> given{};  ///< See RowRules.
    int leadingStates = 0, leadingRows = 0;
  };
  std::vector<Parameter> parameters;
  std::vector<Matrix> matrices;
};

/// The value of each parameter. Those that are `given` keep that value. `phase`, if there is one, is asked
/// for each row of a mixing matrix whose phase is open. Throws Error for a missing input, a tachyon, and a
/// value that is not finite or should be real.
std::vector<Complex> computeSpectrum(const Program& program, const SpectrumRules& rules,
                                     std::vector<std::optional<Complex>> given,
                                     const std::function<Complex()>& phase = {});

}  // namespace feynct::runtime
