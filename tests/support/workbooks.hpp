// Workbooks that are put together from their XML, with no help from the product's libraries.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace firstpass::test {

struct ZipPart {
  std::string name;
  std::string bytes;
  /// The size that the archive is to give, if not the true one.
  std::optional<std::uint32_t> claimed_size = {};
};

std::string zip_of(const std::vector<ZipPart>& parts);

/// What goes inside each part's root.
struct WorkbookXml {
  /// They are named "Sheet1" and so on.
  std::vector<std::string> sheets;
  std::string strings = {};
  std::string styles = {};
  std::string settings = {};

  /// The sheets come last.
  std::vector<ZipPart> parts() const;
  std::string zipped() const { return zip_of(parts()); }
};

/// A row of inline strings, with no places given.
std::string xml_row(const std::vector<std::string>& texts);

}  // namespace firstpass::test
