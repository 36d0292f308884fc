// Who can reach the server, and so what it must demand of them.
#pragma once

#include <set>

#include "station/web/plan/web_plan.hpp"
#include "station/web/server/http_server.hpp"

namespace firstpass::web {

class Exposure {
 public:
  /// Throws BadInput for a plan that would let a network in unchecked.
  Exposure(const WebPlan& plan, bool has_users);

  const Listening& listening() const { return listening_; }
  /// Other computers can reach it.
  bool is_networked() const { return is_networked_; }
  bool is_secure() const { return !listening_.certificate.empty() || listening_.is_behind_proxy; }
  std::string url(int port) const;

  /// A foreign name is that of a site which has pointed its own name at us.
  bool is_our_host(const Request& request) const;
  /// Whether a browser says that another site has made this request.
  bool comes_from_elsewhere(const Request& request) const;
  std::string client_of(const Request& request) const;

 private:
  Listening listening_;
  bool is_networked_;
  std::string proxy_;
  std::set<std::string> names_{"localhost"};
};

}  // namespace firstpass::web
