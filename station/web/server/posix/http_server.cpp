#include "station/web/server/http_server.hpp"

#include <cerrno>

#include <arpa/inet.h>
#include <malloc.h>
#include <microhttpd.h>
#include <netdb.h>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass::web {
namespace {

using AddressList = std::unique_ptr<addrinfo, void (*)(addrinfo*)>;

AddressList look_up(const std::string& host, int port, int flags = 0) {
  const addrinfo wanted{.ai_flags = flags, .ai_socktype = SOCK_STREAM};
  addrinfo* found = nullptr;
  const int error = ::getaddrinfo(host == "localhost" ? "127.0.0.1" : host.c_str(),
                                  std::to_string(port).c_str(), &wanted, &found);
  if (error != 0 && flags == 0) throw BadInput(fmt::format("--listen: '{:.80}' is no address", host));
  return {found, ::freeaddrinfo};
}

std::string numeric_text(const sockaddr* address) {
  std::array<char, NI_MAXHOST> text{};
  ::getnameinfo(address, address->sa_family == AF_INET6 ? sizeof(sockaddr_in6) : sizeof(sockaddr_in),
                text.data(), text.size(), nullptr, 0, NI_NUMERICHOST);
  return text.data();
}

/// A request whose body is still coming.
struct Arrival {
  Request request;
  std::size_t size = 0;
  std::unique_ptr<MHD_PostProcessor, MHD_Result (*)(MHD_PostProcessor*)> form{nullptr,
                                                                              MHD_destroy_post_processor};
};

MHD_Result take_value(void* into, MHD_ValueKind kind, const char* name, const char* value) {
  Request& request = *static_cast<Request*>(into);
  const std::string text = db::clean_text(value != nullptr ? value : "");
  if (kind == MHD_HEADER_KIND) request.headers.emplace(lower_case(name), text);
  if (kind == MHD_COOKIE_KIND) request.cookies.emplace(name, text);
  if (kind == MHD_GET_ARGUMENT_KIND && (!text.empty() || std::string_view(name) == "in_unit"))
    request.query.emplace(db::clean_text(name), text);
  return MHD_YES;
}

MHD_Result take_form_piece(void* into, MHD_ValueKind /*kind*/, const char* name, const char* /*file*/,
                           const char* /*type*/, const char* /*encoding*/, const char* bytes,
                           std::uint64_t /*offset*/, std::size_t size) {
  reports::AddressFields& form = static_cast<Request*>(into)->form;
  if (name == nullptr) return MHD_NO;
  (form.contains(name) ? form.find(name) : form.emplace(name, ""))->second.append(bytes, size);
  return MHD_YES;
}

MHD_Result send(MHD_Connection* connection, Response response) {
  const std::unique_ptr<MHD_Response, void (*)(MHD_Response*)> made(
      MHD_create_response_from_buffer(response.body.size(), response.body.data(), MHD_RESPMEM_MUST_COPY),
      MHD_destroy_response);
  MHD_add_response_header(made.get(), "Content-Type", response.type.c_str());
  for (const auto& [name, value] : response.headers)
    MHD_add_response_header(made.get(), name.c_str(), value.c_str());
  return MHD_queue_response(connection, response.status, made.get());
}

MHD_Result begin_request(MHD_Connection* connection, const char* path, const char* method, void** state) {
  auto arrival = std::make_unique<Arrival>();
  Request& request = arrival->request = {method, db::clean_text(path)};
  for (const MHD_ValueKind kind : {MHD_HEADER_KIND, MHD_COOKIE_KIND, MHD_GET_ARGUMENT_KIND})
    MHD_get_connection_values(connection, kind, take_value, &request);
  request.client =
      numeric_text(MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr);
  if (parse_number(value_in(request.headers, "content-length")).value_or(0) > largest_body)
    return send(connection,
                {413, "text/plain", fmt::format("A request may have at most {} bytes.\n", largest_body)});
  arrival->form.reset(MHD_create_post_processor(connection, 1024, take_form_piece, &request));
  *state = arrival.release();
  return MHD_YES;
}

MHD_Result go_on_with_request(void* answering, MHD_Connection* connection, const char* path,
                              const char* method, const char* /*version*/, const char* bytes,
                              std::size_t* size, void** state) {
  if (*state == nullptr) return begin_request(connection, path, method, state);
  Arrival& arrival = *static_cast<Arrival*>(*state);
  if (*size == 0) {
    arrival.form.reset();  // This hands over its last field.
    return send(connection, (*static_cast<HttpServer::Answering*>(answering))(arrival.request));
  }
  arrival.size += *size;
  if (arrival.size > largest_body) return MHD_NO;
  if (arrival.form) MHD_post_process(arrival.form.get(), bytes, *size);
  *size = 0;
  return MHD_YES;
}

void end_request(void* /*unused*/, MHD_Connection* /*connection*/, void** state,
                 MHD_RequestTerminationCode /*why*/) {
  const std::unique_ptr<Arrival> ended(static_cast<Arrival*>(std::exchange(*state, nullptr)));
}

}  // namespace

bool is_loopback(const std::string& host) {
  const std::string address = numeric_text(look_up(host, 0)->ai_addr);
  return address.starts_with("127.") || address == "::1";
}

bool is_numeric_address(const std::string& host) { return look_up(host, 0, AI_NUMERICHOST) != nullptr; }

HttpServer::HttpServer(Listening listening, Answering answer)
    : listening_(std::move(listening)), answer_(std::move(answer)) {
  // Each connection has a thread, and none may keep a heap of its own or hold on to a large report's memory.
  ::mallopt(M_ARENA_MAX, 2);
  ::mallopt(M_MMAP_THRESHOLD, 1 << 20);
  const AddressList address = look_up(listening_.host, listening_.port);
  const bool has_tls = !listening_.certificate.empty();
  const bool serves_one_computer = listening_.is_behind_proxy || is_loopback(listening_.host);
  std::vector<MHD_OptionItem> options{{MHD_OPTION_SOCK_ADDR, 0, address->ai_addr},
                                      {MHD_OPTION_CONNECTION_LIMIT, most_connections, nullptr},
                                      {MHD_OPTION_PER_IP_CONNECTION_LIMIT,
                                       serves_one_computer ? 0 : most_connections_of_one_computer, nullptr},
                                      {MHD_OPTION_CONNECTION_MEMORY_LIMIT, largest_head, nullptr},
                                      {MHD_OPTION_CONNECTION_TIMEOUT, longest_pause_s, nullptr}};
  std::string versions = "NORMAL:-VERS-TLS1.0:-VERS-TLS1.1";
  if (has_tls)
    options.insert(options.end(), {{MHD_OPTION_HTTPS_MEM_CERT, 0, listening_.certificate.data()},
                                   {MHD_OPTION_HTTPS_MEM_KEY, 0, listening_.key.data()},
                                   {MHD_OPTION_HTTPS_PRIORITIES, 0, versions.data()}});
  options.push_back({MHD_OPTION_END, 0, nullptr});
  const unsigned flags = MHD_USE_THREAD_PER_CONNECTION | MHD_USE_INTERNAL_POLLING_THREAD | MHD_USE_POLL |
                         MHD_USE_ITC | (has_tls ? MHD_USE_TLS : 0) |
                         (address->ai_family == AF_INET6 ? MHD_USE_IPv6 : 0);
  errno = 0;
  daemon_ = MHD_start_daemon(flags, static_cast<std::uint16_t>(listening_.port), nullptr, nullptr,
                             go_on_with_request, &answer_, MHD_OPTION_ARRAY, options.data(),
                             MHD_OPTION_NOTIFY_COMPLETED, end_request, nullptr, MHD_OPTION_END);
  if (daemon_ != nullptr) return;
  const bool is_the_address = !has_tls || errno == EADDRINUSE || errno == EACCES || errno == EADDRNOTAVAIL;
  throw StationError(is_the_address ? fmt::format("cannot listen on {}:{}: {}; choose another with --listen",
                                                  listening_.host, listening_.port,
                                                  std::generic_category().message(errno))
                                    : "--tls-cert and --tls-key are no certificate with its own key, in PEM "
                                      "form and without a password");
}

HttpServer::~HttpServer() { MHD_stop_daemon(daemon_); }

int HttpServer::port() const { return MHD_get_daemon_info(daemon_, MHD_DAEMON_INFO_BIND_PORT)->port; }

}  // namespace firstpass::web
