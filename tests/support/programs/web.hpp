// `firstpass serve` with curl as its client, and a mock of another's server. All of it is on loopback.
#pragma once

#include <mutex>

#include "tests/support/files.hpp"
#include "tests/support/programs/controller.hpp"

struct MHD_Daemon;

namespace firstpass::test {

struct WebReply {
  int status = 0;
  std::string head;
  std::string body;

  Json json() const { return Json::parse(body); }
};

class Site {
 public:
  explicit Site(const std::string& database, const Words& options = {});

  /// `more` are curl's options. Cookies are kept.
  WebReply get(const std::string& path, const Words& more = {}) const;
  /// Each field is NAME=VALUE.
  WebReply post(const std::string& path, const Words& fields, Words more = {}) const;
  /// Returns the field that its forms carry.
  std::string sign_in(const std::string& name, const std::string& pin = {}) const;

  Process process;
  std::string url;

 private:
  Folder cookies_;
};

class MockServer {
 public:
  struct Post {
    std::string path;
    std::string key;  ///< its Idempotency-Key
    std::string authorization;
    Json json;
  };
  using Answering = std::function<std::pair<unsigned, std::string>(const Post&)>;

  MockServer();
  MockServer(const MockServer&) = delete;
  MockServer& operator=(const MockServer&) = delete;
  ~MockServer();

  /// Until then it allows everything.
  void answer_with(Answering answer);
  std::vector<Post> posts_to(const std::string& path);
  std::pair<unsigned, std::string> take(Post post);

  std::string url;

 private:
  std::mutex mutex_;
  Answering answer_;
  std::vector<Post> posts_;
  MHD_Daemon* daemon_ = nullptr;
};

}  // namespace firstpass::test
