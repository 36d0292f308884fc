#include "station/bench/bench_text.hpp"

#include <algorithm>
#include <set>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/bench_toml.hpp"

namespace firstpass {
namespace {

const toml::table* table_in(const toml::table& root, const BenchText::Table& wanted) {
  if (wanted.name.empty()) return &root;
  const toml::node* node = entry_of(root, wanted.name).second;
  if (node != nullptr && node->is_array()) node = node->as_array()->get(wanted.index);
  return node != nullptr ? node->as_table() : nullptr;
}

const toml::node* value_in(const toml::table& root, const BenchText::Table& table, const std::string& key) {
  const toml::table* found = table_in(root, table);
  return found != nullptr ? entry_of(*found, key).second : nullptr;
}

std::size_t start_of_line(const std::string& text, std::size_t line) {
  std::size_t at = 0;
  for (; line > 1 && at < text.size(); --line) at = std::min(text.find('\n', at), text.size() - 1) + 1;
  return at;
}

/// The parser counts characters, and not bytes.
std::size_t offset_of(const std::string& text, const toml::source_position& position) {
  std::size_t at = start_of_line(text, position.line);
  for (std::size_t column = 1; column < position.column && at < text.size(); ++column) {
    while (++at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80) continue;
  }
  return at;
}

bool has_own_heading(const toml::node& node) {
  const toml::node* first = node.is_array() ? node.as_array()->get(0) : &node;
  return first != nullptr && first->is_table() && !first->as_table()->is_inline();
}

/// Its heading, and every line of its keys and of the tables below it.
void add_lines_of(const toml::node& node, std::set<std::size_t>& lines) {
  if (!has_own_heading(node)) {
    for (std::size_t line = node.source().begin.line; line <= node.source().end.line; ++line)
      lines.insert(line);
  } else if (const toml::array* tables = node.as_array()) {
    for (const toml::node& table : *tables) add_lines_of(table, lines);
  } else {
    lines.insert(node.source().begin.line);
    for (const auto& [key, value] : *node.as_table()) add_lines_of(value, lines);
  }
}

/// After the table's last key. At the top of a file that has none, that is after its opening comment.
std::size_t place_for_key(const std::string& text, const toml::table& table, bool is_top) {
  std::size_t line = is_top ? 0 : table.source().begin.line;
  for (const auto& [key, value] : table) {
    if (!has_own_heading(value)) line = std::max<std::size_t>(line, value.source().end.line);
  }
  if (line == 0 && text.starts_with('#')) {
    while (text[start_of_line(text, line + 1)] == '#') ++line;
  }
  return start_of_line(text, line + 1);
}

[[noreturn]] void refuse_change_of(const std::filesystem::path& path) {
  throw BadInput(phrase("{} has that key in a form that only an editor can change", path.string()));
}

std::string ending_in_a_line_break(const std::string& text) {
  return text.empty() || text.ends_with('\n') ? text : text + '\n';
}

}  // namespace

std::size_t BenchText::slot_count() const {
  const toml::table root = parse_toml(text_, path_);
  const toml::node* slots = entry_of(root, "slot").second;
  return slots != nullptr && slots->is_array_of_tables() ? slots->as_array()->size() : 0;
}

std::string BenchText::value(const Table& table, const std::string& key) const {
  const toml::table root = parse_toml(text_, path_);
  const toml::node* node = value_in(root, table, key);
  return node != nullptr ? node->value_or(std::string()) : "";
}

std::vector<std::string> BenchText::list(const Table& table, const std::string& key) const {
  const toml::table root = parse_toml(text_, path_);
  const toml::node* node = value_in(root, table, key);
  std::vector<std::string> values;
  if (node == nullptr || !node->is_array()) return values;
  for (const toml::node& item : *node->as_array()) values.push_back(item.value_or(std::string()));
  return values;
}

void BenchText::become(std::string text) {
  try {
    parse_toml(text, path_);
  } catch (const BadInput&) {
    refuse_change_of(path_);
  }
  text_ = std::move(text);
}

void BenchText::set(const Table& table, const std::string& key, const std::string& new_value) {
  if (value(table, key) != new_value)
    set_written(table, key, new_value.empty() ? "" : toml_string(new_value));
}

void BenchText::set_list(const Table& table, const std::string& key, const std::vector<std::string>& values) {
  if (list(table, key) == values) return;
  std::vector<std::string> written(values.size());
  std::ranges::transform(values, written.begin(), toml_string);
  set_written(table, key, values.empty() ? "" : "[" + join(written) + "]");
}

void BenchText::set_written(const Table& table, const std::string& key, const std::string& written) {
  std::string text = ending_in_a_line_break(text_);
  const toml::table root = parse_toml(text, path_);
  const toml::table* found = table_in(root, table);
  if (found == nullptr) return become(fmt::format("{}\n[{}]\n{} = {}\n", text, table.name, key, written));
  const auto [name, node] = entry_of(*found, key);
  if (node == nullptr && found->is_inline()) {
    text.insert(offset_of(text, found->source().begin) + 1,
                fmt::format(" {} = {}{}", key, written, found->empty() ? "" : ","));
  } else if (node == nullptr) {
    const bool is_dotted = found != &root && text[offset_of(text, found->source().begin)] != '[';
    text.insert(place_for_key(text, *found, found == &root),
                fmt::format("{}{} = {}\n", is_dotted ? table.name + "." : "", key, written));
  } else {
    const std::size_t begin = offset_of(text, written.empty() ? name->source().begin : node->source().begin);
    const std::size_t size = offset_of(text, node->source().end) - begin;
    // A list of several lines may have comments among its items.
    std::string comments;
    for (const std::string& line : split(text.substr(begin, size), '\n')) comments += "# " + line + "\n";
    text.replace(begin, size, written);
    if (written.empty() && text[begin] == '\n' && (begin == 0 || text[begin - 1] == '\n'))
      text.erase(begin, 1);
    if (node->source().begin.line != node->source().end.line)
      text.insert(start_of_line(text, name->source().begin.line), comments);
  }
  become(std::move(text));
}

void BenchText::add_slot() { become(ending_in_a_line_break(text_) + "\n[[slot]]\n"); }

void BenchText::remove(const Table& table) {
  const toml::table root = parse_toml(text_, path_);
  const toml::table* found = table_in(root, table);
  if (found == nullptr) return;
  std::set<std::size_t> lines;
  add_lines_of(*found, lines);
  // Its lines become comments, so that nothing which somebody wrote is lost.
  BenchText changed = *this;
  for (const std::size_t line : lines) changed.make_comment_of(line);
  if (table.name == "slot" && found->is_inline()) refuse_change_of(path_);  // Others may share its line.
  become(changed.text_);
}

void BenchText::make_comment_of(std::size_t line) { text_.insert(start_of_line(text_, line), "# "); }

}  // namespace firstpass
