// Rows of cells, and their writing as CSV or xlsx. Text stays text in both.
#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>
#include <variant>
#include <vector>

#include "db/values/time.hpp"

struct lxw_workbook;
struct lxw_worksheet;
struct lxw_format;

namespace firstpass::reports {

using SheetCell = std::variant<std::string, double, db::Timestamp>;
using SheetRow = std::vector<SheetCell>;

inline SheetCell text_cell(std::string_view text) { return std::string(text); }
inline SheetCell number_cell(int number) { return static_cast<double>(number); }
inline SheetRow header_row(std::initializer_list<const char*> list) { return {list.begin(), list.end()}; }
SheetRow joined_rows(SheetRow first, const SheetRow& more);

/// Each cell is followed by a comma.
std::string csv_cells(const SheetRow& fields);
/// The cells, and the end of the line.
void write_csv_row(std::ostream& stream, const SheetRow& fields);

/// Rows that go on in "Steps 2" when "Steps" is full.
class Sheet {
 public:
  Sheet(lxw_workbook* book, std::string name, SheetRow header);
  void add(const SheetRow& fields, lxw_format* format = nullptr);

 private:
  void begin();
  void write(std::uint16_t column, const SheetCell& field, lxw_format* format);

  lxw_workbook* book_;
  std::string name_;
  SheetRow header_;
  lxw_format* bold_;
  lxw_format* date_;
  lxw_worksheet* sheet_ = nullptr;
  std::uint32_t row_ = 0;
  int part_ = 0;
};

/// The file appears only when it is complete.
void write_workbook(const std::filesystem::path& out, const std::function<void(lxw_workbook*)>& fill);

}  // namespace firstpass::reports
