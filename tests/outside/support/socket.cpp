#include "tests/outside/support/socket.hpp"

#include <stdexcept>

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "tests/support/programs/process.hpp"

namespace firstpass::test {
namespace {

template <typename Address>
DeviceFile connected_to(const Address& address, const std::string& name) {
  const auto* generic = reinterpret_cast<const sockaddr*>(&address);
  DeviceFile file;
  wait_until("a listener on " + name, [&] {
    file = DeviceFile(::socket(generic->sa_family, SOCK_STREAM | SOCK_CLOEXEC, 0));
    return ::connect(file.descriptor(), generic, sizeof address) == 0;
  });
  return file;
}

}  // namespace

Socket Socket::to_loopback(int port) {
  const sockaddr_in address{AF_INET, htons(static_cast<std::uint16_t>(port)), {htonl(INADDR_LOOPBACK)}};
  return Socket(connected_to(address, "port " + std::to_string(port)));
}

Socket Socket::to_path(const std::string& path) {
  sockaddr_un address{AF_UNIX, {}};
  path.copy(address.sun_path, sizeof address.sun_path - 1);
  return Socket(connected_to(address, path));
}

void Socket::write(ByteView bytes) const {
  if (::send(file_.descriptor(), bytes.data(), bytes.size(), MSG_NOSIGNAL) != std::ssize(bytes))
    throw std::runtime_error("the program at the other end of a socket takes no more");
}

bool Socket::has_input_within(Duration wait) const {
  return file_.wait(POLLIN, std::chrono::steady_clock::now() + wait) != 0;
}

Bytes Socket::read(std::size_t count) const {
  Bytes bytes(count);
  for (std::size_t have = 0; have < count;) {
    const bool has_input = has_input_within(std::chrono::minutes(2));
    const ssize_t more = has_input ? ::recv(file_.descriptor(), &bytes[have], count - have, 0) : 0;
    if (more <= 0) throw std::runtime_error("the program at the other end of a socket fell silent");
    have += static_cast<std::size_t>(more);
  }
  return bytes;
}

std::string Socket::read_line() const {
  std::string line;
  for (Byte byte = read(1)[0]; byte != '\n'; byte = read(1)[0]) line += static_cast<char>(byte);
  return line;
}

}  // namespace firstpass::test
