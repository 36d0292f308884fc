#include "db/line/server/address.hpp"

#include <memory>

#include "db/system/libpq.hpp"

namespace firstpass::db {

ServerAddress ServerAddress::parse(const std::string& text) {
  const std::unique_ptr<PQconninfoOption, void (*)(PQconninfoOption*)> options(
      PQconninfoParse(text.c_str(), nullptr), PQconninfoFree);
  std::map<std::string, std::string> given;
  for (const PQconninfoOption* option = options.get(); option != nullptr && option->keyword != nullptr;
       ++option) {
    if (option->val != nullptr) given[option->keyword] = option->val;
  }
  const auto take = [&given](const char* key) {
    const auto entry = given.extract(key);
    return entry ? entry.mapped() : std::string();
  };
  return {take("host"), take("port"), take("dbname"), take("user"), given};
}

std::string ServerAddress::text() const {
  std::map<std::string, std::string> all{
      {"host", host}, {"port", port}, {"dbname", database}, {"user", role}};
  all.insert(other_options.begin(), other_options.end());
  std::string text;
  for (const auto& [key, value] : all) {
    if (value.empty()) continue;
    text += (text.empty() ? "" : " ") + key + "='";
    for (const char c : value) text += c == '\'' || c == '\\' ? std::string{'\\', c} : std::string{c};
    text += '\'';
  }
  return text;
}

}  // namespace firstpass::db
