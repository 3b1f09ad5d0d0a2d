#include <CLI/CLI.hpp>
#include <cstdio>
#include <iostream>
#include <sstream>

#include "cli/command.hpp"
#include "cli/failure.hpp"
#include "syntax/diagnostic.hpp"

namespace {

using feynct::Arguments;
using feynct::Command;

using feynct::kBadInput;

std::string examplesSection(const std::string& examples) {
  std::string text = "Examples:";
  std::istringstream lines(examples);
  for (std::string line; std::getline(lines, line);) {
    text += "\n  " + line.substr(std::min(line.size(), line.find_first_not_of(' ')));
  }
  return text;
}

// Operands such as -F[3] look like options. A mark before them keeps CLI11 from taking them so.
constexpr char kOperandMark = '\x1f';

std::string unmarked(const std::string& word) {
  return word.starts_with(kOperandMark) ? word.substr(1) : word;
}

/// The words for CLI11, which wants them last to first.
std::vector<std::string> commandLine(std::vector<std::string> words, const std::vector<Command>& commands) {
  const auto command = std::ranges::find(commands, words.empty() ? "" : words.front(), &Command::name);
  const bool takesExpressions = command != commands.end() && command->maxOperands < 0;
  const auto isShortOption = [&](const std::string& word) {
    const auto names = [&](const feynct::Option& option) {
      // -j2 is one too, but -one is an operand.
      return option.name.starts_with(word.substr(0, 2) + ",") &&
             word.find_first_not_of("0123456789", 2) == std::string::npos;
    };
    return word == "-h" || std::ranges::any_of(command->options, names);
  };
  for (std::string& word : words) {
    if (takesExpressions && word.starts_with('-') && !word.starts_with("--") && !isShortOption(word))
      word.insert(0, 1, kOperandMark);
  }
  return {words.rbegin(), words.rend()};
}

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
  CLI::App* parser = app.add_subcommand(command.name, command.summary);
  parser->footer(examplesSection(command.examples));
  parser->add_option("operands", command.operands)
      ->type_name("")
      ->expected(0, -1)
      ->allow_extra_args()
      ->each([&arguments](const std::string& operand) { arguments.positional.push_back(unmarked(operand)); });
  for (const feynct::Option& option : command.options) {
    const std::string name = option.name.substr(option.name.find("--"));
    CLI::Option* declared = option.valueName.empty()
                                ? parser->add_flag(option.name, option.help)
                                : parser->add_option(option.name, option.help)->type_name(option.valueName);
    declared->each(
        [&arguments, name](const std::string& value) { arguments.options.emplace(name, unmarked(value)); });
    if (option.repeatable) declared->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }
}

int run(const Command& command, const Arguments& arguments) {
  const int count = static_cast<int>(arguments.positional.size());
  if (count < command.minOperands || (command.maxOperands >= 0 && count > command.maxOperands)) {
    throw feynct::InputError("usage: feynct " + command.name + " " + command.operands + " [OPTIONS]");
  }
  const int status = command.run(arguments);
  if (!std::cout.flush() || std::fflush(stdout) != 0) throw feynct::InputError("cannot write the output");
  return status;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    CLI::App app("Feynman rules and one-loop counterterms from a Lagrangian.", "feynct");
    app.set_version_flag("--version", "feynct " FEYNCT_VERSION);
    app.require_subcommand(0, 1);
    app.footer(examplesSection("feynct generate mssm -o output\nfeynct check output/MSSMCT.mod\n"
                               "feynct show mssm H Z gamma") +
               "\n\nExit status: 0 fine, 1 differences or failed checks, 2 bad input or usage, "
               "3 an internal error.");
    const std::vector<Command> commands = feynct::allCommands();
    std::vector<std::string> names;
    Arguments arguments;
    for (const Command& command : commands) {
      declare(app, command, arguments);
      names.push_back(command.name);
    }
    if (argc > 1 && argv[1][0] != '-' && std::ranges::count(names, argv[1]) == 0) {
      throw feynct::InputError("unknown command '" + std::string(argv[1]) + "'" +
                               feynct::didYouMean(argv[1], names));
    }
    try {
      app.parse(commandLine({argv + 1, argv + argc}, commands));
    } catch (const CLI::ParseError& error) {
      return app.exit(error) == 0 ? 0 : kBadInput;
    }
    for (const Command& command : commands) {
      if (app.got_subcommand(command.name)) return run(command, arguments);
    }
    std::cerr << app.help();
  } catch (...) {
    return feynct::reportFailure(std::current_exception(), std::cerr);
  }
  return kBadInput;
}
