// A request and its response, as plain data.
#pragma once

#include "fixtures/base/problems.hpp"
#include "reports/runs/query_address.hpp"

namespace firstpass::web {

struct Request {
  std::string method;
  std::string path;
  reports::AddressFields query = {};
  reports::AddressFields form = {};
  /// By their names in lower case.
  std::map<std::string, std::string> headers = {};
  std::map<std::string, std::string> cookies = {};
  std::string client = {};

  std::string address() const;
};

struct Response {
  unsigned status = 200;
  std::string type = "text/html; charset=utf-8";
  std::string body = {};
  std::vector<std::pair<std::string, std::string>> headers = {};
};

/// Empty if there is none.
template <typename Map>
std::string value_in(const Map& map, const std::string& name) {
  const auto found = map.find(name);
  return found == map.end() ? "" : found->second;
}

inline std::string address_with(const std::string& path, const reports::AddressFields& fields) {
  return fields.empty() ? path : path + "?" + reports::address_text(fields);
}

inline std::string Request::address() const {
  const std::size_t name = path.find('/', 1) + 1;
  return address_with(name == 0 ? path : path.substr(0, name) + reports::percent_encoded(path.substr(name)),
                      query);
}

inline Response redirection(const std::string& address) {
  return {.status = 303, .headers = {{"Location", address}}};
}

/// A request that ends with this status, and with the message as its page.
class Rebuff : public Translatable<> {
 public:
  Rebuff(unsigned code, const Message& message) : Translatable(message), status(code) {}
  unsigned status;
};

}  // namespace firstpass::web
