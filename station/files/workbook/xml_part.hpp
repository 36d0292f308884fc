// Reads one XML part of a workbook as it is unpacked, in a fixed amount of memory.
#pragma once

#include <optional>

#include "station/files/workbook/zip_archive.hpp"

namespace firstpass {

/// Names come without their prefix, since each program chooses its own.
struct XmlElement {
  std::string_view name;
  const char** attributes;

  std::optional<std::string_view> find(std::string_view attribute) const;
  /// Empty if it has none of that name.
  std::string_view operator[](std::string_view attribute) const { return find(attribute).value_or(""); }
  /// Nothing unless it is a whole number from 0 to 2,000,000,000.
  std::optional<int> number(std::string_view attribute) const;
  bool flag(std::string_view attribute) const;
};

struct XmlListener {
  std::function<void(const XmlElement&)> opened;
  /// Returns false to stop reading.
  std::function<bool(std::string_view name)> closed = {};
  /// An element's text may come in pieces.
  std::function<void(std::string_view)> text = {};
};

/// Throws BadInput, or what the listener throws.
void read_xml_part(ZipArchive& archive, const std::string& part, const XmlListener& listener);

}  // namespace firstpass
