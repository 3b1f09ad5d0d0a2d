#pragma once

#include <filesystem>

#include "modfile/wolfram/interpreter.hpp"

namespace feynct::modfile {

/// Runs a file, and lets it load others from its folder.
class FileLoader {
 public:
  /// Defines the commands that load a file, such as LoadModel. Keeps a reference to the interpreter.
  FileLoader(Interpreter& interpreter, const std::vector<std::string>& commands, std::string extension);
  FileLoader(const FileLoader&) = delete;
  FileLoader& operator=(const FileLoader&) = delete;

  void run(const std::string& text, const std::filesystem::path& path);

  /// The texts of files that need not be in the folder, by name.
  std::map<std::string, std::string> builtIn;
  /// Told of each file before it runs.
  std::function<void(const std::filesystem::path&, const std::vector<Expr>& statements)> onFile;

 private:
  void setInput();
  Expr loadAll(const Expr& call);
  void load(const std::string& name, const Expr& call);

  Interpreter& interpreter_;
  std::string extension_;
  std::vector<std::filesystem::path> open_;
  int loads_ = 0;
};

}  // namespace feynct::modfile
