#include "station/cli/terminal.hpp"

#include <cstdio>
#include <regex>
#include <utility>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/layout/drawing.hpp"

namespace firstpass::cli {

void put(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stdout);
  std::fflush(stdout);
}

void put_line(std::string_view line) { put(db::printable(line) + "\n"); }

bool output_works() { return std::ferror(stdout) == 0; }

void complain(const std::string& message) {
  static const std::regex located(R"(^[^:]+:\d+: )");
  const bool is_located = std::regex_search(message.substr(0, 1000), located);
  std::string text = is_located ? "" : "firstpass: ";
  for (const std::string& line : split(message, '\n')) text += db::printable(line) + "\n";
  std::fputs(text.c_str(), stderr);
}

void show_upgrade(std::int64_t done, std::int64_t all) {
  constexpr std::int64_t fewest_shown = 5000;
  constexpr std::int64_t width = 30;
  static std::int64_t last_tenth = -1;
  const bool is_live = errors_are_terminal();
  if (all < fewest_shown || (!is_live && std::exchange(last_tenth, 10 * done / all) == 10 * done / all))
    return;
  const std::string bar =
      fmt::format("Upgrading {} records [{:<{}}] {}% (safe to stop: it goes on next time)", all,
                  std::string(static_cast<std::size_t>(width * done / all), '#'), width, 100 * done / all);
  std::fputs(((is_live ? "\r" : "") + bar + (is_live && done < all ? "" : "\n")).c_str(), stderr);
}

void put_table(const std::vector<std::string>& header, const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths(header.size());
  std::vector<std::vector<std::string>> all{header};
  all.insert(all.end(), rows.begin(), rows.end());
  for (const auto& row : all) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], reports::width_of(row[i]));
  }
  for (const auto& row : all) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i)
      line += row[i] + std::string(widths[i] + 2 - reports::width_of(row[i]), ' ');
    put_line(line.erase(line.find_last_not_of(' ') + 1));
  }
}

std::vector<std::string> framed(const std::vector<std::string>& rows) {
  if (rows.empty()) return {};
  std::vector<std::string> lines{"+" + std::string(rows[0].size(), '-') + "+"};
  for (const std::string& row : rows) lines.push_back("|" + row + "|");
  lines.push_back(lines.front());
  return lines;
}

std::string read_secret(const std::string& question) {
  if (const std::optional<std::string> typed = ask_without_echo(question)) return *typed;
  // A byte at a time, so that what follows the line is left for the command.
  std::string line;
  while (line.size() < 200) {
    const char byte = read_input_byte().value_or('\n');
    if (byte == '\n') break;
    line += byte;
  }
  if (line.empty())
    throw BadInput(
        "a PIN is needed: run this on a terminal, or see 'firstpass user --help' for the variables that give "
        "one");
  return trimmed(line);
}

void InputLines::wait(int milliseconds, const Bell* bell) {
  constexpr std::size_t longest_line = 64 << 10;
  if (has_line() || !wait_for_input(milliseconds, bell, ended_)) return;
  const std::optional<std::string> bytes = read_input();
  if (bytes) buffer_ += *bytes;
  ended_ = !bytes;
  // Input that never ends its line is no answer, and counts as ended.
  if (!has_line() && buffer_.size() > longest_line) {
    buffer_.clear();
    ended_ = true;
  }
  if (ended_ && !buffer_.empty()) buffer_ += '\n';
}

std::optional<std::string> InputLines::take() {
  if (!has_line()) return std::nullopt;
  const std::size_t end = buffer_.find('\n');
  std::string line = trimmed(buffer_.substr(0, end));
  buffer_.erase(0, end + 1);
  return line;
}

void InputLines::drop_typed_ahead() {
  do {
    buffer_.clear();
    wait(0);
  } while (!buffer_.empty());
}

}  // namespace firstpass::cli
