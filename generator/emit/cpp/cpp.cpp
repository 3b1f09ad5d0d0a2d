#include "emit/cpp/parts.hpp"
#include "emit/cpp/text.hpp"
#include "emit/resources.hpp"
#include "emit/writers.hpp"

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

std::string exampleFor(const std::string& space) {
  std::string text = readResource("examples/width.cpp");
  for (const auto& [macro, meaning] :
       {std::pair("MODEL_HEADER", '"' + space + '/' + space + ".hpp\""),
        std::pair("MODEL_width", space + "_width"), std::pair("= MODEL", "= " + space)})
    text.replace(text.find(macro), std::string_view(macro).size(), meaning);
  return text;
}

void addRuntime(std::vector<OutputFile>& files) {
  for (const std::filesystem::path name : listResources("runtime/feynct")) {
    const char* folder = name.extension() == ".hpp" ? "cpp/include/feynct" : "cpp/runtime";
    files.push_back({folder / name.filename(), readResource(name), true});
  }
  for (const std::filesystem::path name : listResources("runtime/library"))
    files.push_back({"cpp/src" / name.filename(), readResource(name)});
}

std::string textPieces(const std::string& text) {
  constexpr std::size_t kPiece = 2000;
  std::string code;
  for (std::size_t at = 0; at < text.size(); at += kPiece)
    code += "    " + cppString(text.substr(at, kPiece)) + ",\n";
  return code;
}

}  // namespace

void CppLibrary::add(const std::string& path, const std::string& layout,
                     std::map<std::string, std::string> values) {
  values["space"] = symbols.space;
  values["version"] = FEYNCT_VERSION;
  files.push_back({"cpp/" + path, renderTemplate("templates/cpp/" + layout + ".mustache", values)});
}

void CppLibrary::addHeader(const std::string& name, std::map<std::string, std::string> values) {
  add("include/" + symbols.space + "/" + name, name, std::move(values));
}

std::vector<OutputFile> cppLibrary(const DerivedModel& model) {
  CppLibrary library{model};
  const std::string &space = library.symbols.space, headers = "include/" + space;
  const std::vector<OutputFile>& files = library.files;
  addRuntime(library.files);
  library.glue["offsets"] = "";
  addParameters(library);
  addCouplings(library);
  library.addHeader("renormalization.hpp");
  library.glue["text"] = textPieces(runtime::toText(std::move(library.data)));
  library.add("src/formulas/vertices.cpp", "vertices.cpp", library.glue);
  library.add("src/model.hpp", "model.hpp");
  library.files.push_back({"cpp/examples/width.cpp", exampleFor(space)});
  library.add("README.md", "README.md");
  library.add(headers + "/" + space + ".hpp", "library.hpp",
              {{"description", cppComment(model.description)},
               {"includes", eachFile(files, headers, ".hpp", "#include \"" + space + "/", "\"\n")}});
  library.add("CMakeLists.txt", "CMakeLists.txt",
              {{"formulas", eachFile(files, "src/formulas", ".cpp", "  src/formulas/", "\n")},
               {"runtime", eachFile(files, "runtime", ".cpp", "  runtime/", "\n")},
               {"sources", eachFile(files, "src", ".cpp", "  src/", "\n")}});
  return std::move(library.files);
}

}  // namespace feynct
