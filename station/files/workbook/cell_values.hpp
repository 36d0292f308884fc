// Makes a cell's value from what its sheet stores, with the strings and formats that all sheets share.
#pragma once

#include "station/files/table_row.hpp"
#include "station/files/workbook/number_format.hpp"
#include "station/files/workbook/xml_part.hpp"

namespace firstpass {

/// Collects the text of a string's runs, less the reading aids of Japanese. What is too long for a cell is
/// cut, but stays too long.
class RichText {
 public:
  void opened(std::string_view element);
  void closed(std::string_view element);
  void add(std::string_view piece);
  /// Leaves it empty for the next string.
  std::string take();

 private:
  std::string text_;
  bool is_in_text_ = false;
  bool is_in_reading_aid_ = false;
};

struct StoredCell {
  std::string type;
  std::size_t style = 0;
  bool has_formula = false;
  std::string value = {};
};

/// Each function throws BadInput.
class CellValues {
 public:
  void read_shared_strings(ZipArchive& archive, const std::string& part);
  void read_styles(ZipArchive& archive, const std::string& part);
  void count_days_from_1904() { counts_from_1904_ = true; }

  TableCell value_of(const StoredCell& stored, std::size_t column) const;

 private:
  std::string shared_string(const std::string& index) const;

  /// End to end, which takes far less memory than a string for each.
  std::string strings_;
  std::vector<std::uint32_t> string_starts_{0};
  std::vector<NumberFormat> formats_;
  std::vector<std::size_t> format_of_style_;
  bool counts_from_1904_ = false;
};

}  // namespace firstpass
