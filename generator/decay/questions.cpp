#include <sstream>

#include "decay/decay.hpp"
#include "decay/session.hpp"
#include "syntax/words.hpp"

namespace feynct {
namespace {

using runtime::Decay;

class DecayAnswerer {
 public:
  DecayAnswerer(DecaySession& session, std::vector<int> parents, const Listener& tell, const Listener& fail)
      : session_(session), calculator_(session.calculatorFor(std::move(parents))), tell_(tell), fail_(fail) {}

  std::optional<double> total(const std::string& key, int parent) {
    const DecayReport& all = decaysOf(parent);
    if (key == "width") return all.totalWidth(parent);
    double sum = 0;
    for (const Decay& decay : all.decays) sum += decay.tree;
    return sum;
  }

  std::optional<double> ofChannel(const std::string& key, const std::vector<int>& legs) {
    const std::optional<Decay>& decay = channel(legs);
    if (key == "br") {
      const std::optional<double> whole = total("width", legs[0]), part = decay ? decay->width : 0;
      return whole > 0.0 && part >= 0.0 ? std::optional(part.value_or(0) / whole.value_or(1)) : std::nullopt;
    }
    if (!decay) return key.starts_with("ew") || key.starts_with("qcd") ? std::nullopt : std::optional(0.0);
    const auto numbers = numbersOf(*decay);
    return std::ranges::find_if(numbers, [&](const auto& one) { return one.first == key; })->second;
  }

 private:
  void noteFailure(const Decay& decay) const {
    if (!decay.width) fail_(session_.report.channel(decay) + " is not computed: " + decay.failure);
  }

  const DecayReport& decaysOf(int parent) {
    const auto [known, isNew] = byParent_.try_emplace(parent);
    if (!isNew) return known->second;
    known->second.decays = calculator_.decays(parent, session_.options());
    for (const Decay& decay : known->second.decays) noteFailure(decay);
    return known->second;
  }

  /// Nothing if it is closed.
  const std::optional<Decay>& channel(const std::vector<int>& legs) {
    const auto [known, isNew] = byChannel_.try_emplace(legs);
    if (!isNew || !calculator_.isOpen(legs[0], legs[1], legs[2], session_.options())) return known->second;
    const Decay& decay =
        known->second.emplace(calculator_.decay(legs[0], legs[1], legs[2], session_.options()));
    noteFailure(decay);
    for (const std::string& warning : decay.warnings)
      tell_("warning: " + session_.report.channel(decay) + ": " + warning);
    return known->second;
  }

  DecaySession& session_;
  runtime::DecayCalculator& calculator_;
  const Listener &tell_, &fail_;
  std::map<int, DecayReport> byParent_;
  std::map<std::vector<int>, std::optional<Decay>> byChannel_;
};

}  // namespace

std::optional<DecayQuestion> asDecayQuestion(const std::string& typed) {
  const std::size_t open = typed.find('(');
  if (open == std::string::npos) return std::nullopt;
  DecayQuestion question{lowerCase(typed.substr(0, open))};
  if (std::ranges::none_of(numbersOf({}), [&](const auto& one) { return one.first == question.key; }))
    return std::nullopt;
  std::string inner = typed.substr(open + 1, typed.size() - open - 2);
  const std::size_t arrow = inner.find("->");
  if (arrow != std::string::npos) inner.replace(arrow, 2, " ");
  std::istringstream words(inner);
  for (std::string word; words >> word;) question.particles.push_back(word);
  const bool isTotal = arrow == std::string::npos && (question.key == "width" || question.key == "tree");
  if (!typed.ends_with(')') || question.particles.size() != (isTotal ? 1 : 3) ||
      (!isTotal && arrow == std::string::npos))
    throw InputError("'" + typed + "' is no decay: write " + question.key +
                     "(PARENT -> A B), or width(PARENT)");
  return question;
}

std::vector<std::optional<double>> decayAnswers(const EvalPoint& at, const DecayRequest& request,
                                                const std::vector<DecayQuestion>& questions,
                                                const Listener& tell, const Listener& fail) {
  DecaySession session(at, request);
  const auto legs = mapped(questions, [&](const DecayQuestion& question) {
    return mapped(question.particles, [&](const std::string& name) { return session.positionOf(name); });
  });
  DecayAnswerer answerer(session, mapped(legs, [](const std::vector<int>& one) { return one[0]; }), tell,
                         fail);
  std::vector<std::optional<double>> answers;
  for (std::size_t k = 0; k < questions.size(); ++k) {
    answers.push_back(legs[k].size() == 1 ? answerer.total(questions[k].key, legs[k][0])
                                          : answerer.ofChannel(questions[k].key, legs[k]));
  }
  session.tellWarnings(tell);
  return answers;
}

}  // namespace feynct
