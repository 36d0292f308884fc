// Writes a cell's number as its reader saw it, as far as an order needs that.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace firstpass {

/// Keeps leading zeros, fixed text, percentages and dates. It never rounds, and writes no separators of
/// thousands.
class NumberFormat {
 public:
  NumberFormat() = default;
  /// `code` is a spreadsheet's, such as `"WO-"0000` or `dd.mm.yyyy`.
  explicit NumberFormat(std::string_view code);
  /// One of those that a workbook gives by number alone.
  static NumberFormat built_in(int id);

  /// A date comes as 2027-03-01, with its time if it has one.
  std::string shown(double number, bool counts_days_from_1904) const;

  std::string shown(const std::string& text) const;

 private:
  void take_symbol(char symbol);
  void read_text_section(std::string_view code);
  std::string with_fixed_text(std::string digits) const;

  bool is_date_ = false;
  bool is_past_point_ = false;
  double scale_ = 1;  ///< 100 for a percentage
  std::pair<std::string, std::string> around_text_;
  std::size_t least_digits_ = 0;
  std::size_t least_decimals_ = 0;
  /// The fixed text before each place for a digit, and lastly that after the number.
  std::vector<std::string> fixed_{""};
  /// It has a part that is not followed here, such as an exponent, so numbers are written plainly.
  bool is_unusual_ = false;
};

/// To the 15 digits that a spreadsheet keeps. A number with more of them gets an exponent.
std::string plain_cell_number(double number);

}  // namespace firstpass
