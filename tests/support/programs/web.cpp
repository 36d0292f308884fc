#include "tests/support/programs/web.hpp"

#include <utility>

#include <microhttpd.h>
#include <netinet/in.h>

namespace firstpass::test {
namespace {

Words serve_command(const std::string& database, Words options) {
  options.insert(options.begin(), {"serve", "--db", database, "--listen", "127.0.0.1:0"});
  return firstpass_command(options);
}

MHD_Result answer_as_mock(void* mock, MHD_Connection* connection, const char* path, const char* /*method*/,
                          const char* /*version*/, const char* bytes, std::size_t* size, void** state) {
  if (*state == nullptr) {
    *state = new std::string;
    return MHD_YES;
  }
  if (*size > 0) {
    static_cast<std::string*>(*state)->append(bytes, std::exchange(*size, 0));
    return MHD_YES;
  }
  const std::unique_ptr<std::string> body(static_cast<std::string*>(std::exchange(*state, nullptr)));
  const auto header = [&](const char* name) {
    const char* value = MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
    return value != nullptr ? value : "";
  };
  auto [status, text] = static_cast<MockServer*>(mock)->take(
      {path, header("Idempotency-Key"), header("Authorization"), Json::parse(*body, nullptr, false)});
  MHD_Response* response = MHD_create_response_from_buffer(text.size(), text.data(), MHD_RESPMEM_MUST_COPY);
  const MHD_Result result = MHD_queue_response(connection, status, response);
  MHD_destroy_response(response);
  return result;
}

}  // namespace

Site::Site(const std::string& database, const Words& options) : process(serve_command(database, options)) {
  const std::string line = process.read_line().value_or("");
  if (!line.starts_with("Serving ")) throw std::runtime_error("serve has ended: " + process.errors());
  url = line.substr(line.find("http"));
  url.pop_back();
}

WebReply Site::get(const std::string& path, const Words& more) const {
  Words command{"curl", "-q",      "--silent", "--include",      "--globoff", "--noproxy",      "*",
                "-H",   "Expect:", "-b",       cookies_ / "jar", "-c",        cookies_ / "jar", url + path};
  command.insert(command.end(), more.begin(), more.end());
  const std::string all = run_program(command).output;
  const std::size_t end = all.find("\r\n\r\n");
  if (end == std::string::npos) return {};
  return {std::stoi(all.substr(all.find(' '))), all.substr(0, end), all.substr(end + 4)};
}

WebReply Site::post(const std::string& path, const Words& fields, Words more) const {
  for (const std::string& field : fields) more.insert(more.end(), {"--data-urlencode", field});
  return get(path, more);
}

std::string Site::sign_in(const std::string& name, const std::string& pin) const {
  if (post("/sign-in", {"name=" + name, "pin=" + pin}).status != 303)
    throw std::runtime_error(name + " is not let in");
  const std::string page = get("/").body;
  constexpr std::string_view field = R"(name="key" value=")";
  const std::size_t start = page.find(field) + field.size();
  return "key=" + page.substr(start, page.find('"', start) - start);
}

MockServer::MockServer() : answer_([](const Post&) { return std::pair(200U, R"({"allow": true})"); }) {
  const sockaddr_in loopback{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  daemon_ = MHD_start_daemon(MHD_USE_INTERNAL_POLLING_THREAD, 0, nullptr, nullptr, answer_as_mock, this,
                             MHD_OPTION_SOCK_ADDR, &loopback, MHD_OPTION_END);
  url = "http://127.0.0.1:" + std::to_string(MHD_get_daemon_info(daemon_, MHD_DAEMON_INFO_BIND_PORT)->port);
}

MockServer::~MockServer() { MHD_stop_daemon(daemon_); }

void MockServer::answer_with(Answering answer) {
  const std::scoped_lock lock(mutex_);
  answer_ = std::move(answer);
}

std::vector<MockServer::Post> MockServer::posts_to(const std::string& path) {
  const std::scoped_lock lock(mutex_);
  std::vector<Post> found = posts_;
  std::erase_if(found, [&](const Post& post) { return post.path != path; });
  return found;
}

std::pair<unsigned, std::string> MockServer::take(Post post) {
  const std::scoped_lock lock(mutex_);
  return answer_(posts_.emplace_back(std::move(post)));
}

}  // namespace firstpass::test
