// Changes single keys of a bench file. Its comments, its layout and all other keys stay as they are.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace firstpass {

/// Every call throws BadInput, as FILE:LINE: message, if the text is no TOML. A change that cannot be made
/// throws it too, and leaves the text as it was.
class BenchText {
 public:
  /// The top of the file, its [label], or one of its [[slot]] tables.
  struct Table {
    std::string name = {};
    std::size_t index = 0;
  };

  BenchText(std::string text, std::filesystem::path path) : text_(std::move(text)), path_(std::move(path)) {}

  const std::string& text() const { return text_; }
  const std::filesystem::path& path() const { return path_; }
  std::size_t slot_count() const;
  /// Empty if the key is not there.
  std::string value(const Table& table, const std::string& key) const;
  std::vector<std::string> list(const Table& table, const std::string& key) const;

  /// An empty value removes the key. [label] is made when it gets its first key.
  void set(const Table& table, const std::string& key, const std::string& value);
  void set_list(const Table& table, const std::string& key, const std::vector<std::string>& values);
  void set_true(const Table& table, const std::string& key) { set_written(table, key, "true"); }
  void add_slot();
  void remove(const Table& table);
  /// From 1. It works on any text.
  void make_comment_of(std::size_t line);

 private:
  void set_written(const Table& table, const std::string& key, const std::string& written);
  void become(std::string text);

  std::string text_;
  std::filesystem::path path_;
};

}  // namespace firstpass
