#include "db/system/network.hpp"

#include <array>

#include <poll.h>
#include <unistd.h>

#include "db/system/libpq.hpp"

namespace firstpass::db {

std::string host_name() {
  std::array<char, 256> name{};
  ::gethostname(name.data(), name.size() - 1);
  return name.data();
}

bool wait_for_socket(const pg_conn* connection, ReadyTo wanted, std::chrono::milliseconds time) {
  const int events = (wanted != ReadyTo::write ? POLLIN : 0) | (wanted != ReadyTo::read ? POLLOUT : 0);
  pollfd request{PQsocket(connection), static_cast<short>(events), 0};
  return ::poll(&request, 1, static_cast<int>(time.count())) > 0;
}

}  // namespace firstpass::db
