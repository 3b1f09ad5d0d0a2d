#pragma once

#include "decay/report.hpp"
#include "eval/eval.hpp"

namespace feynct {

/// The point of a request. Switches that the user has not set are Automatic where they can be.
EvalPoint decayPoint(PointFactory& points, const DecayRequest& request, const Settings& settings,
                     const Listener& tell);

/// Warnings about the scheme go to `tell`.
DecayReport decaysAt(const EvalPoint& at, const DecayRequest& request, const Listener& tell);

/// One number of a decay, typed as key(parent -> a b) with a key of the JSON, or as width(parent).
struct DecayQuestion {
  std::string key;
  std::vector<std::string> particles;
};

/// Nothing if the text starts with no such key. Throws InputError if the rest is malformed.
std::optional<DecayQuestion> asDecayQuestion(const std::string& typed);

/// A closed channel has widths and a branching ratio of 0, and no corrections. Why a channel could not be
/// computed goes to `fail`.
std::vector<std::optional<double>> decayAnswers(const EvalPoint& at, const DecayRequest& request,
                                                const std::vector<DecayQuestion>& questions,
                                                const Listener& tell, const Listener& fail);

}  // namespace feynct
