// Listens, and hands each request to a function. libmicrohttpd does the HTTP and the TLS.
#pragma once

#include <functional>

#include "station/web/server/exchange.hpp"

struct MHD_Daemon;

namespace firstpass::web {

constexpr unsigned most_connections = 200;
constexpr unsigned most_connections_of_one_computer = 40;
constexpr std::size_t largest_head = 32 << 10;
constexpr std::size_t largest_body = 32 << 10;
constexpr unsigned longest_pause_s = 15;

struct Listening {
  std::string host;
  int port = 0;
  /// In PEM form; both are empty for plain HTTP.
  std::string certificate = {};
  std::string key = {};
  /// All requests come from one computer.
  bool is_behind_proxy = false;
};

/// Throws BadInput if the name is no address of anything.
bool is_loopback(const std::string& host);
bool is_numeric_address(const std::string& host);

class HttpServer {
 public:
  /// It is called on many threads, and must not throw.
  using Answering = std::function<Response(const Request&)>;

  /// Throws StationError.
  HttpServer(Listening listening, Answering answer);
  HttpServer(const HttpServer&) = delete;
  HttpServer& operator=(const HttpServer&) = delete;
  ~HttpServer();

  int port() const;

 private:
  Listening listening_;
  Answering answer_;
  MHD_Daemon* daemon_ = nullptr;
};

}  // namespace firstpass::web
