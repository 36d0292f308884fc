#include "station/web/server/exposure.hpp"

#include "db/system/network.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/files/text_file.hpp"

namespace firstpass::web {
namespace {

/// Of "name:8080" or "[::1]:8080".
std::string without_port(const std::string& place) {
  return lower_case(place.starts_with('[') ? place.substr(1, place.find(']') - 1)
                                           : place.substr(0, place.find(':')));
}

Listening listening_for(const WebPlan& plan) {
  constexpr std::size_t largest_pem_file = 1 << 20;
  const std::int64_t port = parse_integer(plan.listen.substr(plan.listen.rfind(':') + 1)).value_or(-1);
  if (plan.listen.find(':') == std::string::npos || port < 0 || port > 65535 ||
      without_port(plan.listen).empty())
    throw BadInput("--listen takes HOST:PORT, such as 127.0.0.1:8080");
  if (plan.certificate.empty() != plan.key.empty()) throw BadInput("--tls-cert and --tls-key go together");
  const auto text_of = [](const std::string& file) {
    return file.empty() ? "" : read_text_file(file, largest_pem_file).text + "\n";
  };
  return {without_port(plan.listen), static_cast<int>(port), text_of(plan.certificate), text_of(plan.key),
          !plan.proxy.empty()};
}

}  // namespace

Exposure::Exposure(const WebPlan& plan, bool has_users)
    : listening_(listening_for(plan)),
      is_networked_(listening_.is_behind_proxy || !is_loopback(listening_.host)),
      proxy_(lower_case(plan.proxy)) {
  constexpr std::string_view scheme = "https://";
  if (proxy_.ends_with('/')) proxy_.pop_back();
  if (listening_.is_behind_proxy &&
      (!proxy_.starts_with(scheme) || proxy_.find('/', scheme.size()) != std::string::npos))
    throw BadInput(
        "--proxy takes the address at which browsers see the pages, such as https://qa.example, with no "
        "path");
  if (is_networked_ && !has_users)
    throw BadInput(
        "other computers could reach this server, so the station needs users: add them with 'firstpass user "
        "add'");
  if (is_networked_ && !is_secure())
    throw BadInput(
        "other computers could reach this server, so it needs TLS: give --tls-cert and --tls-key, or name "
        "your own proxy with --proxy");
  names_.insert(listening_.host);
  if (!is_loopback(listening_.host)) names_.insert(lower_case(db::host_name()));
  if (listening_.is_behind_proxy) names_.insert(without_port(proxy_.substr(scheme.size())));
  for (const std::string& host : plan.hosts) names_.insert(without_port(host));
}

std::string Exposure::url(int port) const {
  const bool is_any = listening_.host == "0.0.0.0" || listening_.host == "::";
  const std::string host = is_any ? db::host_name() : listening_.host;
  return fmt::format("{}://{}:{}", listening_.certificate.empty() ? "http" : "https",
                     host.find(':') == std::string::npos ? host : "[" + host + "]", port);
}

bool Exposure::is_our_host(const Request& request) const {
  const std::string host = without_port(value_in(request.headers, "host"));
  return names_.contains(host) || (is_numeric_address(host) && (is_networked_ || is_loopback(host)));
}

bool Exposure::comes_from_elsewhere(const Request& request) const {
  const std::string site = value_in(request.headers, "sec-fetch-site");
  const std::string origin = lower_case(value_in(request.headers, "origin"));
  const std::string own = (listening_.certificate.empty() ? "http://" : "https://") +
                          lower_case(value_in(request.headers, "host"));
  return (!site.empty() && site != "same-origin" && site != "none") ||
         (!origin.empty() && origin != own && origin != proxy_);
}

// A proxy adds the address that it saw at the end. What stands before that, the client has said itself.
std::string Exposure::client_of(const Request& request) const {
  const std::string forwarded =
      listening_.is_behind_proxy ? value_in(request.headers, "x-forwarded-for") : "";
  return forwarded.empty()
             ? request.client
             : db::first_characters(db::printable(trimmed(forwarded.substr(forwarded.rfind(',') + 1))), 50);
}

}  // namespace firstpass::web
