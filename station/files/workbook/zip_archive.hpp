// The packed parts of a workbook, under a limit on what they unpack to.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace firstpass {

constexpr std::uint64_t largest_unpacked_workbook = 64 << 20;

/// Each function throws BadInput.
class ZipArchive {
 public:
  /// The bytes must outlive it.
  explicit ZipArchive(std::string_view bytes);

  /// Names are compared in any letter case.
  bool has(const std::string& name) const;
  /// Hands the part over a piece at a time, until `each` returns false.
  void unpack(const std::string& name, const std::function<bool(std::string_view)>& each);

 private:
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::map<std::string, std::int64_t> places_;
  /// A sheet is read up to three times, and many sheets could name one part.
  std::uint64_t bytes_left_ = 3 * largest_unpacked_workbook;
};

/// Throws BadInput.
[[noreturn]] void refuse_damaged_workbook(const std::string& detail);

}  // namespace firstpass
