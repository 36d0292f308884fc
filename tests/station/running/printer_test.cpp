// Label printers that misbehave, and what a unit's history then says.
#include <future>

#include <arpa/inet.h>
#include <poll.h>
#include <sys/socket.h>

#include "fixtures/link/posix/device_file.hpp"
#include "fixtures/link/posix/printer/device_problem.hpp"
#include "fixtures/link/posix/sockets.hpp"
#include "fixtures/link/printer_port.hpp"
#include "fixtures/link/pseudo_terminal.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

BOOST_AUTO_TEST_SUITE(printer_suite)

/// Listens on loopback, and accepts only when it is told to.
struct MockPrinter {
  MockPrinter() {
    sockaddr_in place{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof place;
    auto* const any = reinterpret_cast<sockaddr*>(&place);
    BOOST_TEST_REQUIRE((::bind(listener.descriptor(), any, size) == 0 &&
                        ::listen(listener.descriptor(), 4) == 0 &&
                        ::getsockname(listener.descriptor(), any, &size) == 0));
    address = "127.0.0.1:" + std::to_string(ntohs(place.sin_port));
  }

  DeviceFile accept() const {
    listener.wait(POLLIN, std::chrono::steady_clock::now() + 2min);
    return DeviceFile(::accept(listener.descriptor(), nullptr, nullptr));
  }

  std::string take_job() const {
    std::string job(20'000, '\0');
    const ssize_t count = ::recv(accept().descriptor(), job.data(), job.size(), MSG_WAITALL);
    return job.substr(0, static_cast<std::size_t>(std::max<ssize_t>(0, count)));
  }

  /// Closing a connection whose bytes are unread resets it.
  void drop_job() const { accept().wait(POLLIN, std::chrono::steady_clock::now() + 2min); }

  DeviceFile listener{::socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)};
  std::string address;
};

struct LabellingBench : StationBench {
  explicit LabellingBench(const Address& printer) : StationBench(with_printer(printer)) {
    set_job({"VK204-25"});
    test();
  }
  static Bench with_printer(const Address& printer) {
    Bench plan = simulated_bench(1);
    plan.label = {printer};
    return plan;
  }
  std::string label_problem() { return next<event::LabelPrinted>().problem; }
  std::string history() {
    return store.read([](db::Connection& c) { return join(c.texts("SELECT kind FROM notes ORDER BY id")); });
  }
  std::string history_after_a_reprint() {
    BOOST_TEST(label_problem() == "");
    station.reprint_label(1, "VK000001");
    BOOST_TEST(label_problem() == "");
    return history();
  }
};

BOOST_FIXTURE_TEST_CASE(a_label_that_a_printer_takes_is_sent_and_not_printed, MockPrinter) {
  LabellingBench bench({"tcp", address});
  BOOST_TEST(has(take_job(), "^FDVK000001^FS"));
  BOOST_TEST(bench.label_problem() == "");
  BOOST_TEST(bench.history() == "label sent");
}

BOOST_FIXTURE_TEST_CASE(a_printer_that_never_accepts_is_never_said_to_have_printed, MockPrinter) {
  BOOST_TEST(LabellingBench({"tcp", address}).history_after_a_reprint() == "label sent, label sent again");
}

BOOST_FIXTURE_TEST_CASE(a_printer_that_drops_the_job_is_an_error, MockPrinter) {
  const auto dropping = std::async(std::launch::async, [this] { drop_job(); });
  LabellingBench bench({"tcp", address});
  BOOST_TEST(has(bench.label_problem(), address + " broke the connection"));
  BOOST_TEST(bench.history() == "label failed");
}

BOOST_FIXTURE_TEST_CASE(a_printer_that_stops_reading_is_an_error, MockPrinter) {
  // More than its buffer takes, and less than ours: the write succeeds, and the bytes never arrive.
  const int small = 1024;
  ::setsockopt(listener.descriptor(), SOL_SOCKET, SO_RCVBUF, &small, sizeof small);
  BOOST_TEST(has(thrown_by<StationError>([&] { send_to_network_printer(address, std::string(10'000, 'x')); }),
                 "timed out"));
}

BOOST_FIXTURE_TEST_CASE(a_closed_port_points_to_the_bench_file, MockPrinter) {
  listener = DeviceFile();
  BOOST_TEST(has(thrown_by<StationError>([&] { send_to_network_printer(address, "^XA^XZ"); }),
                 "refuses the connection: check its address and port"));
}

BOOST_AUTO_TEST_CASE(a_silent_name_server_is_not_waited_for) {
  std::promise<void> test_is_over;
  const auto silent = [over = test_is_over.get_future().share()](auto...) {
    over.wait();
    return EAI_AGAIN;
  };
  const HostAddresses host = look_up_host("zebra", 9100, std::chrono::steady_clock::now() + 10ms, silent);
  BOOST_TEST(host.problem == "the name server does not answer");
  test_is_over.set_value();
}

BOOST_AUTO_TEST_CASE(an_address_is_split_into_its_host_and_port) {
  std::string asked;
  const auto unknown = [&asked](const char* host, const char* port, auto...) {
    asked += fmt::format("{} {}, ", host, port);
    return EAI_NONAME;
  };
  for (const char* address : {"zebra", "zebra:6101", "[::1]", "[::1]:515"})
    BOOST_TEST(!look_up_host(address, 9100, std::chrono::steady_clock::now() + 2min, unknown).first);
  BOOST_TEST(asked == "zebra 9100, zebra 6101, ::1 9100, ::1 515, ");
}

BOOST_AUTO_TEST_CASE(only_a_file_that_was_written_counts_as_printed) {
  const Folder folder;
  for (const Address& file : {Address{"file", folder / "labels.zpl"}, Address{"pdf", folder / "labels"}})
    BOOST_TEST(LabellingBench(file).history_after_a_reprint() == "label printed, label reprinted");
  for (const char* scheme : {"device", "file"}) {
    const PseudoTerminal device({9600});
    BOOST_TEST(LabellingBench({scheme, device.path()}).history_after_a_reprint() ==
               "label sent, label sent again");
  }
}

BOOST_AUTO_TEST_CASE(each_failure_of_a_device_or_a_file_has_its_own_cure) {
  const Folder folder;
  const auto problem = [](const std::string& path, bool is_file) {
    return thrown_by<StationError>([&] { send_to_printer_file(path, "^XA^XZ", is_file); });
  };
  BOOST_TEST(has(problem(folder / "lp0", false), "is not there: plug it in"));
  BOOST_TEST(has(problem(folder.path(), false), "is not a printer"));
  BOOST_TEST(has(problem(folder / "missing/labels.zpl", true), "in a folder that exists"));
  // The kernel's driver for USB printers reports these.
  BOOST_TEST(has(printer_device_problem(folder / "lp0", ENOSPC), "out of labels"));
  BOOST_TEST(has(printer_device_problem(folder / "lp0", EBUSY), "in use by another program"));
  BOOST_TEST(has(printer_device_problem(folder / "lp0", EIO), "check its power, cable and labels"));
  BOOST_TEST(has(LabellingBench({"pdf", folder.write("plain", "") + "/labels"}).label_problem(),
                 "cannot make the labels' folder"));
}

BOOST_AUTO_TEST_CASE(a_forbidden_printer_gets_the_cure_for_its_permissions) {
  namespace fs = std::filesystem;
  const Folder folder;
  fs::permissions(folder.path(), fs::perms::all);
  const PseudoTerminal device({9600});
  fs::permissions(device.path(), fs::perms::none);
  const std::string bench = folder.write(
      "b.toml", "[[slot]]\nlink = 'sim'\njig = 'sim'\n[label]\nto = 'device:" + device.path() + "'\n");
  const std::string sequence = folder.write(
      "s.lua", sequence_of("recover {}, write_identity { serial = 'A{n:3}', customer_data = '{serial}' }"));
  const Ended ended =
      run_firstpass({"run", sequence, "--bench", bench, "--db", folder / "db"}, "", {.unprivileged = true});
  BOOST_TEST(has(ended.all(), "no permission to open " + device.path() + ": it needs a udev rule"));
}

BOOST_AUTO_TEST_SUITE_END()
