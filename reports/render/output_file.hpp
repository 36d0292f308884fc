// Files that appear whole or not at all: written aside, flushed, then renamed.
#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <stdexcept>

namespace firstpass::reports {

class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// `make` creates a file or a folder at the path that it is given. A folder is merged into one that
/// is already there.
void make_aside(const std::filesystem::path& target,
                const std::function<void(const std::filesystem::path&)>& make);

/// "-", a pipe or a device is written to directly.
void write_stream(const std::filesystem::path& target, const std::function<void(std::ostream&)>& write);
void write_file(const std::filesystem::path& target, std::string_view content);

/// Letters, digits, "-" and "_" stay; any other byte becomes %XX, so different texts get different names.
std::string safe_file_name(std::string_view text);

/// "-" is standard output.
bool is_pipe_or_device(const std::filesystem::path& path);

}  // namespace firstpass::reports
