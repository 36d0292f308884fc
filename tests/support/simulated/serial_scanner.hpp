// A serial scanner on a pseudo-terminal, behind a name that comes and goes as udev's does.
#pragma once

#include <filesystem>
#include <optional>

#include "fixtures/link/pseudo_terminal.hpp"

namespace firstpass::test {

class SerialScannerPort {
 public:
  explicit SerialScannerPort(std::string path) : path_(std::move(path)) {}

  const std::string& path() const { return path_; }
  void plug_in() { std::filesystem::create_symlink(terminal_.emplace(Baud{9600}).path(), path_); }
  void unplug() {
    std::filesystem::remove(path_);
    terminal_.reset();
  }
  void send(std::string_view text) { terminal_.value().write(Bytes(text.begin(), text.end())); }

 private:
  std::string path_;
  std::optional<PseudoTerminal> terminal_;
};

}  // namespace firstpass::test
