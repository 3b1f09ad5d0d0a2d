#include "modfile/file_loader.hpp"

#include "syntax/parser.hpp"

namespace feynct::modfile {

namespace fs = std::filesystem;

FileLoader::FileLoader(Interpreter& interpreter, const std::vector<std::string>& commands,
                       std::string extension)
    : interpreter_(interpreter), extension_(std::move(extension)) {
  for (const std::string& command : commands)
    interpreter.define(command, [this](const Expr& call) { return loadAll(call); });
}

void FileLoader::run(const std::string& text, const fs::path& path) {
  open_.push_back(path);
  setInput();
  const std::vector<Expr> statements = parseFile(text, path.string());
  if (onFile) onFile(path, statements);
  interpreter_.run(statements);
  open_.pop_back();
  if (!open_.empty()) setInput();
}

void FileLoader::setInput() {
  interpreter_.evaluate(
      Expr::call(Tag::Set, {Expr::symbol("$Input"), Expr::string(open_.back().filename().string())}));
}

Expr FileLoader::loadAll(const Expr& call) {
  if (open_.empty() || call.size() == 0) throw InputError(call.where(), "cannot load a model here");
  const std::string extension = call.size() > 1 && call[1].isString() ? call[1].name() : extension_;
  for (const Expr& name : operandsOf(Tag::List, call[0])) {
    if (!name.isString() && !name.isSymbol()) throw InputError(call.where(), "expected the name of a model");
    load(name.name() + extension, call);
  }
  return Expr::symbol(Tag::Null);
}

void FileLoader::load(const std::string& name, const Expr& call) {
  constexpr int kMaxLoads = 16;
  const Location& where = call.where();
  if (name.find_first_of(std::string("/\\\0", 3)) != std::string::npos) {
    throw InputError(where, call.name() + " reads only files beside this one, not '" + name + "'");
  }
  const fs::path path = open_.back().parent_path() / name;
  if (holds(open_, name, [](const fs::path& file) { return file.filename().string(); })) {
    throw InputError(where, "'" + name + "' loads itself");
  }
  if (++loads_ > kMaxLoads)
    throw InputError(where, "more than " + std::to_string(kMaxLoads) + " models are loaded");
  if (std::error_code ignored; fs::is_regular_file(path, ignored)) return run(readSource(path), path);
  if (!builtIn.contains(name))
    throw InputError(where, "cannot load '" + name + "': there is no such file beside this one");
  run(builtIn.at(name), name);
}

}  // namespace feynct::modfile
