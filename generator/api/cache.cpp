#include "api/cache.hpp"

#include <fmt/format.h>
#include <link.h>
#include <unistd.h>

#include <cstring>
#include <fstream>
#include <span>

#include "emit/resources.hpp"
#include "syntax/parser.hpp"

namespace feynct {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kEntryPrefix = "feynct-entry-";
constexpr std::size_t kDigestLength = 16;

/// Appends the note of the program or library that holds this code.
int findBuildId(dl_phdr_info* object, std::size_t /*size*/, void* id) {
  const std::span segments(object->dlpi_phdr, object->dlpi_phnum);
  const auto own = reinterpret_cast<std::uintptr_t>(&findBuildId) - object->dlpi_addr;
  if (std::ranges::none_of(segments, [&](const auto& one) {
        return one.p_type == PT_LOAD && own - one.p_vaddr < one.p_memsz;
      }))
    return 0;
  const auto padded = [](std::size_t size) { return (size + 3) / 4 * 4; };
  for (const auto& segment : segments) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as integers.
    const auto* notes = reinterpret_cast<const unsigned char*>(object->dlpi_addr + segment.p_vaddr);
    ElfW(Nhdr) note{};
    for (std::size_t at = 0; segment.p_type == PT_NOTE && at + sizeof note <= segment.p_memsz;
         at += padded(note.n_descsz)) {
      std::memcpy(&note, notes + at, sizeof note);
      at += sizeof note + padded(note.n_namesz);
      if (note.n_type == NT_GNU_BUILD_ID)
        *static_cast<std::string*>(id) =
            fmt::format("{:02x}", fmt::join(std::span(notes + at, note.n_descsz), ""));
    }
  }
  return 1;
}

/// An entry holds its whole key, so that two with one digest cannot be confused.
std::string headOf(const std::string& key) { return fmt::format("{} {}\n{}", buildId(), key.size(), key); }

}  // namespace

const std::string& buildId() {
  static const std::string kId = [] {
    std::string id;
    dl_iterate_phdr(findBuildId, &id);
    return id;
  }();
  return kId;
}

std::optional<SourceText> sourceText(const ModelSource& source) {
  if (std::error_code ignored; !fs::is_regular_file(source.path, ignored)) return std::nullopt;
  std::vector<std::string> paths =
      mapped(readDocument(source).files, [](const std::string* file) { return *file; });
  for (const char* folder : {"lagrangian/formcalc", "templates/feynarts"})
    std::ranges::transform(listResources(folder), std::back_inserter(paths), resourcePath);
  SourceText text;
  for (const std::string& path : paths) {
    const std::string content = readSource(path);
    text.contents += fmt::format("{}\n{}", content.size(), content);
  }
  text.named = fmt::format("{}\n{}\n{}", source.path, fmt::join(paths, "\n"), text.contents);
  return text;
}

std::string digest(std::string_view bytes) {
  return fmt::format("{:016x}", std::hash<std::string_view>()(bytes));
}

std::string sealed(const std::string& bytes) { return digest(bytes) + bytes; }

std::optional<std::string> unsealed(const std::string& bytes) {
  if (bytes.size() < kDigestLength ||
      !bytes.starts_with(digest(std::string_view(bytes).substr(kDigestLength))))
    return std::nullopt;
  return bytes.substr(kDigestLength);
}

fs::path Cache::pathOf(const std::string& key) const {
  return folder_ / (std::string(kEntryPrefix) + digest(headOf(key)));
}

std::optional<std::string> Cache::find(const std::string& key) const {
  const fs::path path = pathOf(key);
  std::error_code failed;
  const std::uintmax_t size = fs::file_size(path, failed);
  if (failed || size > mostBytes_ || buildId().empty()) return std::nullopt;
  std::string bytes(size, '\0');
  std::ifstream(path, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size));
  std::optional<std::string> entry = unsealed(bytes);
  const std::string head = headOf(key);
  if (!entry || !entry->starts_with(head)) return std::nullopt;
  fs::last_write_time(path, fs::file_time_type::clock::now(), failed);
  entry->erase(0, head.size());
  return entry;
}

void Cache::store(const std::string& key, const std::string& value) const {
  const std::string bytes = sealed(headOf(key) + value);
  if (bytes.size() > mostBytes_ || buildId().empty()) return;
  std::error_code failed;
  fs::create_directories(folder_, failed);
  std::string draft = pathOf(key).string() + ".XXXXXX";
  const int file = mkstemp(draft.data());
  if (file < 0) return;
  const bool isWritten = write(file, bytes.data(), bytes.size()) == std::ssize(bytes);
  if (close(file) == 0 && isWritten) fs::rename(draft, pathOf(key), failed);
  fs::remove(draft, failed);
  trim();
}

void Cache::trim() const {
  std::multimap<fs::file_time_type, fs::path, std::greater<>> newestFirst;
  std::error_code failed, ignored;
  for (fs::directory_iterator entry(folder_, failed); !failed && entry != fs::directory_iterator();
       entry.increment(failed)) {
    if (entry->path().filename().string().starts_with(kEntryPrefix))
      newestFirst.emplace(entry->last_write_time(ignored), entry->path());
  }
  std::uintmax_t total = 0;
  for (const auto& [time, path] : newestFirst) {
    const std::uintmax_t size = fs::file_size(path, failed);
    if (!failed && (total += size) > mostBytes_) fs::remove(path, ignored);
  }
}

}  // namespace feynct
