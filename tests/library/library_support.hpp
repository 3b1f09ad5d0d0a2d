#pragma once

#include <fmt/format.h>

#include <map>
#include <memory>

#include "api/loader.hpp"
#include "derive/derive.hpp"
#include "emit/feynarts/feynarts.hpp"
#include "emit/writers.hpp"
#include "numeric/point.hpp"
#include "support/support.hpp"
#include "syntax/printer.hpp"

namespace feynct::test {

inline void mustRun(const std::string& command) {
  const RunResult result = runShell(command);
  if (result.status != 0) throw std::runtime_error(command + "\n" + result.out + result.err);
}

inline const std::string kStrictFlags = "-O0 -Wall -Wextra -Wpedantic -Werror";

/// Configures and builds consumer/ for one program.
inline void buildConsumer(const std::string& folder, const std::string& model, const std::string& program,
                          const std::string& option) {
  mustRun(fmt::format(
      "cmake -S {} -B {} -DMODEL={} -DPROGRAM={} {} -DCMAKE_CXX_FLAGS='{}' && cmake --build {} -j 2",
      shellQuoted(sourcePath("tests/library/consumer")), shellQuoted(folder), model, shellQuoted(program),
      shellQuoted(option), kStrictFlags, shellQuoted(folder)));
}

/// A compiler command for all of a generated library but the copy of runtime/, as one piece.
inline std::string compileInOnePiece(const TempFolder& folder, const std::string& model,
                                     const std::string& program) {
  std::string text;
  for (const auto& file : std::filesystem::recursive_directory_iterator(folder.path("cpp/src"))) {
    if (file.path().extension() == ".cpp") text += "#include \"" + file.path().string() + "\"\n";
  }
  return fmt::format(
      R"(c++ -std=c++17 {0} -I{1}/include -I{1}/src -DMODEL={2} '-DMODEL_HEADER="{2}/{2}.hpp"' {3})",
      kStrictFlags, shellQuoted(folder.path("cpp")), model,
      shellQuoted(folder.write("whole.cpp", text + "#include \"" + program + "\"\n")));
}

/// A model, shipped unless it has a path, generated, with consumer/probe.cpp built on its library.
struct BuiltLibrary {
  /// The MSSM goes through CMake, as a user's build does. The others save time with feynct's own runtime.
  explicit BuiltLibrary(const std::string& name, const std::string& path = "")
      : model(deriveModel(path.empty() ? sourcePath("lagrangian/" + name + ".yaml") : path)) {
    writeFiles(folder.path(), cppLibrary(model));
    writeFiles(folder.path(), feynArtsFiles(model));
    const std::string source = sourcePath("tests/library/consumer/probe.cpp");
    if (name == "mssm") {
      buildConsumer(folder.path("build"), name, source, "-DLIBRARY=" + folder.path("cpp"));
      probe = folder.path("build/program");
    } else {
      const auto runtime =
          std::filesystem::path(FEYNCT_PROGRAM).parent_path() / "runtime/libfeynct_runtime.a";
      probe = folder.path("probe");
      mustRun(compileInOnePiece(folder, model.name, source) + " " + shellQuoted(runtime) + " -pthread -o " +
              shellQuoted(probe));
    }
  }

  /// One line for each command.
  std::vector<std::string> ask(const std::vector<std::string>& commands) const {
    const std::string input = folder.write("commands", fmt::format("{}\n", fmt::join(commands, "\n")));
    const RunResult result = runShell(shellQuoted(probe) + " <" + shellQuoted(input));
    std::vector<std::string> lines;
    std::istringstream stream(result.out);
    for (std::string line; std::getline(stream, line);) lines.push_back(line);
    if (result.status != 0 || lines.size() != commands.size())
      throw std::runtime_error("the probe failed: " + result.err);
    return lines;
  }

  /// The commands that take the probe to a point.
  std::vector<std::string> commandsFor(const Point& point, const SwitchValues& switches) const {
    std::vector<std::string> commands{"reset"};
    for (const auto& [name, value] : switches)
      commands.push_back("switch\t" + toString(name) + "\t" + toString(value));
    for (const Parameter& parameter : model.parameters.parameters) {
      const Complex value = point.find(parameter.name).value_or(0);
      if (parameter.input)
        commands.push_back(
            fmt::format("input\t{}\t{}\t{}", toString(parameter.name), value.real(), value.imag()));
    }
    commands.emplace_back("spectrum");
    return commands;
  }

  /// A random point, with the phases of mixing matrices that the library has.
  Point pointFor(const SwitchValues& switches, int seed) const {
    const Point random = randomPoint(model.parameters, switches, seed);
    std::map<Expr, Complex> inputs;
    for (const Parameter& parameter : model.parameters.parameters) {
      if (parameter.alternative) inputs.erase(*parameter.alternative);
      if (parameter.input) inputs[parameter.name] = random.find(parameter.name).value_or(0);
    }
    return pointFromInputs(model.parameters, switches, inputs);
  }

  TempFolder folder;
  DerivedModel model;
  std::string probe;
};

/// Built once per test program.
inline const BuiltLibrary& builtLibrary(const std::string& name) {
  static std::map<std::string, BuiltLibrary> built;
  return built.try_emplace(name, name).first->second;
}

/// The numbers on a line of the probe.
inline std::vector<Complex> numbersOn(const std::string& line) {
  if (line.starts_with("error")) throw std::runtime_error(line);
  std::vector<Complex> numbers;
  for (const char* next = line.c_str(); *next != '\0'; ++next) {
    char* end = nullptr;
    const double real = std::strtod(next, &end);
    numbers.emplace_back(real, std::strtod(end, &end));
    next = end;
  }
  return numbers;
}

}  // namespace feynct::test
