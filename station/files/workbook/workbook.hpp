// Reads the cells of an xlsx workbook, as Excel, LibreOffice and Gnumeric write it.
#pragma once

#include "station/files/table_row.hpp"
#include "station/files/workbook/cell_values.hpp"
#include "station/files/workbook/zip_archive.hpp"

namespace firstpass {

struct WorkbookSheet {
  std::string name;
  std::string part;
  bool is_hidden = false;
};

/// Each function throws BadInput.
class Workbook {
 public:
  /// The bytes must outlive it.
  explicit Workbook(std::string_view bytes);

  /// Those that hold cells; never empty.
  const std::vector<WorkbookSheet>& sheets() const { return sheets_; }
  /// The rows that are not empty. A cell that is merged over several rows stands in each of them.
  void read_rows(const WorkbookSheet& sheet, const RowReader& each);
  /// The same, but quicker to reach the first rows, since merged cells are not looked for.
  void skim_rows(const WorkbookSheet& sheet, const RowReader& each);

 private:
  /// One stored text can stand in any number of cells, so the file's size does not bound the work.
  const TableRow& within_budget(const TableRow& row);

  std::size_t cost_ = 0;
  ZipArchive archive_;
  std::vector<WorkbookSheet> sheets_;
  CellValues values_;
};

/// Whether the bytes are of some spreadsheet's own format, even one that `Workbook` refuses.
bool is_workbook(std::string_view bytes);
/// "A" for 0, and "AA" for 26.
std::string column_letters(std::size_t column);

}  // namespace firstpass
