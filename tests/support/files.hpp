// Scratch folders, and the project's own files.
#pragma once

#include <filesystem>
#include <string>

namespace firstpass::test {

/// Removed, with its content, at the end of its life.
class Folder {
 public:
  Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder();

  const std::filesystem::path& path() const { return path_; }
  std::string operator/(const std::string& name) const { return path_ / name; }
  /// Returns the file's path.
  std::string write(const std::string& name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

std::string bytes_of_file(const std::filesystem::path& path);
/// A file of the repository.
std::string source_file(const std::string& relative);
/// A program of this build.
std::string built_program(const std::string& name);

/// Throws unless `from` is in the text.
std::string replaced(std::string text, const std::string& from, const std::string& to);
inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace firstpass::test
