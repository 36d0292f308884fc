#include "reports/export/spreadsheets/rows.hpp"

#include <algorithm>
#include <ostream>

#include <fmt/format.h>
#include <utf8.h>
#include <xlsxwriter.h>

#include "db/system/files.hpp"
#include "db/system/time_zone.hpp"
#include "db/values/text.hpp"
#include "reports/render/output_file.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

/// A cell holds 32,767 UTF-16 units. A longer text is cut between two characters, and ends in "…".
std::string cut_to_cell(const std::string& text) {
  constexpr std::size_t most_units = 32'767;
  if (text.size() <= most_units) return text;
  const std::string clean = db::clean_text(text);
  std::size_t units = 0;
  auto cut = clean.begin();
  for (auto at = clean.begin(); at != clean.end();) {
    if (units < most_units) cut = at;
    units += utf8::next(at, clean.end()) > 0xFFFF ? 2 : 1;
  }
  return units <= most_units ? text : std::string(clean.begin(), cut) + "…";
}

std::string csv_cell(const SheetCell& field) {
  if (const auto* number = std::get_if<double>(&field)) return fmt::format("{}", *number);
  if (const auto* time = std::get_if<db::Timestamp>(&field)) return iso_local(*time);
  std::string text = std::get<std::string>(field);
  std::erase_if(text, [](char c) {
    return (static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\r' && c != '\n') || c == '\x7F';
  });
  // A spreadsheet would run it as a formula; the apostrophe marks it as text.
  const std::size_t first = text.find_first_not_of(' ');
  if (first != std::string::npos &&
      std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos)
    text.insert(0, "'");
  const auto needs_quotes = [](char c) {
    return c == ',' || c == ';' || c == '"' || c == '\t' || c == '\r' || c == '\n';
  };
  if (std::none_of(text.begin(), text.end(), needs_quotes)) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

// The library does not look whether its writes have worked.
void require_xlsx(lxw_error error) {
  if (const std::error_code why = db::take_disk_error()) throw std::filesystem::filesystem_error("", why);
  if (error != LXW_NO_ERROR)
    throw OutputError(fmt::format("cannot write the workbook: {}", lxw_strerror(error)));
}

}  // namespace

SheetRow joined_rows(SheetRow first, const SheetRow& more) {
  first.insert(first.end(), more.begin(), more.end());
  return first;
}

std::string csv_cells(const SheetRow& fields) {
  std::string cells;
  for (const SheetCell& field : fields) cells.append(csv_cell(field)).push_back(',');
  return cells;
}

void write_csv_row(std::ostream& stream, const SheetRow& fields) {
  std::string line = csv_cells(fields);
  line.pop_back();
  stream << line << "\r\n";
}

Sheet::Sheet(lxw_workbook* book, std::string name, SheetRow header)
    : book_(book),
      name_(std::move(name)),
      header_(std::move(header)),
      bold_(workbook_add_format(book)),
      date_(workbook_add_format(book)) {
  format_set_bold(bold_);
  format_set_num_format(date_, "yyyy-mm-dd hh:mm:ss");
  begin();
}

void Sheet::add(const SheetRow& fields, lxw_format* format) {
  if (row_ == LXW_ROW_MAX) begin();
  lxw_col_t column = 0;
  for (const SheetCell& field : fields) write(column++, field, format);
  ++row_;
}

void Sheet::begin() {
  sheet_ = workbook_add_worksheet(book_, (++part_ == 1 ? name_ : fmt::format("{} {}", name_, part_)).c_str());
  require_xlsx(sheet_ == nullptr ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
  const auto last = static_cast<lxw_col_t>(header_.size() - 1);
  worksheet_freeze_panes(sheet_, 1, 0);
  worksheet_set_column(sheet_, 0, last, 19, nullptr);
  worksheet_autofilter(sheet_, 0, 0, 0, last);
  row_ = 0;
  add(header_, bold_);
}

void Sheet::write(std::uint16_t column, const SheetCell& field, lxw_format* format) {
  if (const auto* number = std::get_if<double>(&field))
    return require_xlsx(worksheet_write_number(sheet_, row_, column, *number, nullptr));
  if (const auto* text = std::get_if<std::string>(&field))
    return require_xlsx(worksheet_write_string(sheet_, row_, column, cut_to_cell(*text).c_str(), format));
  const std::chrono::local_seconds time =
      db::to_local_time(std::chrono::floor<std::chrono::seconds>(std::get<db::Timestamp>(field)));
  require_xlsx(worksheet_write_unixtime(sheet_, row_, column, time.time_since_epoch().count(), date_));
}

void write_workbook(const std::filesystem::path& out, const std::function<void(lxw_workbook*)>& fill) {
  make_aside(out, [&](const std::filesystem::path& aside) {
    db::take_disk_error();
    // This throws if the folder is closed to us. The library would print an error of its own, with the wrong
    // name.
    std::filesystem::create_directory(aside);
    std::filesystem::remove(aside);
    std::string scratch = aside.parent_path();
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.tmpdir = scratch.data();
    std::unique_ptr<lxw_workbook, lxw_error (*)(lxw_workbook*)> book(
        workbook_new_opt(aside.c_str(), &options), workbook_close);
    require_xlsx(book ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
    fill(book.get());
    require_xlsx(workbook_close(book.release()));
  });
}

}  // namespace firstpass::reports
