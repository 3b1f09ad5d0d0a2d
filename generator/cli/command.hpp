#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace feynct {

/// What the user typed after the name of a command. Options go by their long name: "--json".
struct Arguments {
  std::vector<std::string> positional;
  std::multimap<std::string, std::string> options;

  bool has(const std::string& name) const { return options.contains(name); }
  std::vector<std::string> values(const std::string& name) const {
    std::vector<std::string> found;
    for (auto [i, end] = options.equal_range(name); i != end; ++i) found.push_back(i->second);
    return found;
  }
  std::optional<std::string> value(const std::string& name) const {
    return has(name) ? std::optional(values(name).back()) : std::nullopt;
  }
};

struct Option {
  std::string name;       ///< "--json", or "-o,--output".
  std::string valueName;  ///< Empty for a flag.
  std::string help;
  bool repeatable = false;
};

struct Command {
  std::string name, summary, operands;
  int minOperands = 0;
  int maxOperands = 0;  ///< Negative for no limit.
  std::vector<Option> options;
  std::string examples;  ///< One command per line.
  /// Gives the exit status: 0 fine, 1 differences or failed checks. Throws InputError for status 2.
  std::function<int(const Arguments&)> run;
};

std::vector<Command> allCommands();

}  // namespace feynct
