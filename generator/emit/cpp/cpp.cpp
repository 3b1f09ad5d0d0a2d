#include "emit/cpp/cpp.hpp"

#include <algorithm>

#include "emit/cpp/parts.hpp"
#include "emit/cpp/text.hpp"
#include "emit/resources.hpp"

namespace feynct {
namespace {

/// The files of one folder of the library with one extension, each between two texts.
std::string eachFile(const std::vector<OutputFile>& files, const std::filesystem::path& folder,
                     const std::string& extension, const std::string& before, const std::string& after) {
  std::string text;
  for (const OutputFile& file : files) {
    if (file.path.parent_path() != "cpp" / folder || file.path.extension() != extension) continue;
    text += before + file.path.filename().string() + after;
  }
  return text;
}

std::vector<OutputFile> runtimeCopy() {
  std::vector<OutputFile> files;
  for (const std::filesystem::path name : listResources("runtime/feynct")) {
    const char* folder = name.extension() == ".hpp" ? "cpp/include/feynct" : "cpp/runtime";
    files.push_back({folder / name.filename(), readResource(name)});
  }
  return files;
}

}  // namespace

OutputFile cppFile(const CppSymbols& symbols, const std::string& path, const std::string& layout,
                   std::map<std::string, std::string> values) {
  values["space"] = symbols.space;
  values["version"] = FEYNCT_VERSION;
  return {"cpp/" + path, renderTemplate("templates/cpp/" + layout + ".mustache", values)};
}

std::string cppList(const std::string& type, const std::string& name, const std::vector<std::string>& rows) {
  std::string text = "static " + type + " const " + name + "Rows[] = {\n";
  for (const std::string& row : rows) text += "    " + row + ",\n";
  return text + "    {}};\nconst List<" + type + "> " + name + " = " + name + "Rows;\n\n";
}

std::vector<OutputFile> cppLibrary(const DerivedModel& model) {
  const CppSymbols symbols(model);
  const std::string headers = "include/" + symbols.space;
  std::vector<OutputFile> files = runtimeCopy();
  const auto add = [&](std::vector<OutputFile> more) { std::ranges::move(more, std::back_inserter(files)); };
  add(cppParameterFiles(model, symbols));
  add(cppCouplingFiles(model, symbols));
  add(cppConditionFiles(model, symbols));
  add({cppFile(symbols, "src/arithmetic.hpp", "arithmetic.hpp"),
       cppFile(symbols, "src/arithmetic.cpp", "arithmetic.cpp"), cppFile(symbols, "src/data.hpp", "data.hpp"),
       cppFile(symbols, "examples/width.cpp", "width.cpp"), cppFile(symbols, "README.md", "README.md")});
  add({cppFile(symbols, headers + "/" + symbols.space + ".hpp", "model.hpp",
               {{"description", cppComment(model.description)},
                {"includes", eachFile(files, headers, ".hpp", "#include \"" + symbols.space + "/", "\"\n")}}),
       cppFile(symbols, "CMakeLists.txt", "CMakeLists.txt",
               {{"formulas", eachFile(files, "src/formulas", ".cpp", "  src/formulas/", "\n")},
                {"sources", eachFile(files, "runtime", ".cpp", "  runtime/", "\n") +
                                eachFile(files, "src", ".cpp", "  src/", "\n")}})});
  return files;
}

}  // namespace feynct
