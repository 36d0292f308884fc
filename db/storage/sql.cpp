#include "db/storage/sql.hpp"

#include <array>

#include <fmt/format.h>

namespace firstpass::db {
namespace {

std::string argument_list(std::size_t count, LetterCase letters) {
  std::vector<std::string> arguments;
  for (std::size_t number = 1; number <= count; ++number)
    arguments.push_back(letters == LetterCase::any ? fmt::format("lower(?{})", number)
                                                   : fmt::format("?{}", number));
  return fmt::format(" ({})", fmt::join(arguments, ","));
}

}  // namespace

// The list has one of two lengths, so that the connection can keep the statement.
void query_among(Connection& connection, const std::string& select, const std::set<std::string>& names,
                 LetterCase letters, const EachRow& each) {
  constexpr std::size_t few = 4;
  constexpr std::size_t many = 256;
  static const std::array lists{argument_list(few, LetterCase::exact), argument_list(few, LetterCase::any),
                                argument_list(many, LetterCase::exact), argument_list(many, LetterCase::any)};
  for (auto name = names.begin(); name != names.end();) {
    Values values;
    for (; name != names.end() && values.size() < many; ++name) values.emplace_back(*name);
    const bool is_short = values.size() <= few;
    const Value last = values.back();
    values.resize(is_short ? few : many, last);
    connection.query(select + lists.at((is_short ? 0 : 2) + (letters == LetterCase::any ? 1 : 0)), values,
                     each);
  }
}

std::optional<std::int64_t> Connection::integer(const std::string& sql, const Values& values) {
  std::optional<std::int64_t> first;
  query(sql, values, [&](const Row& row) {
    if (!first && !row.is_null(0)) first = row.integer(0);
  });
  return first;
}

std::optional<std::string> Connection::text(const std::string& sql, const Values& values) {
  std::optional<std::string> first;
  query(sql, values, [&](const Row& row) {
    if (!first) first = row.maybe_text(0);
  });
  return first;
}

std::vector<std::string> Connection::texts(const std::string& sql, const Values& values) {
  std::vector<std::string> all;
  query(sql, values, [&](const Row& row) { all.push_back(row.text(0)); });
  return all;
}

namespace {
thread_local std::optional<std::chrono::steady_clock::time_point> end_of_queries;
}

QueryLimit::QueryLimit(std::chrono::seconds time) {
  end_of_queries = std::chrono::steady_clock::now() + time;
}
QueryLimit::~QueryLimit() { end_of_queries.reset(); }
bool QueryLimit::is_over() { return end_of_queries && std::chrono::steady_clock::now() > *end_of_queries; }

Transaction::~Transaction() {
  if (connection_ != nullptr) connection_->roll_back();
}

void Transaction::commit() {
  connection_->commit();
  connection_ = nullptr;
}

}  // namespace firstpass::db
