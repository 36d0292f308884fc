#include "tests/outside/support/guest.hpp"

#include <utility>

#include "fixtures/base/text.hpp"

namespace firstpass::test {

Guest::Guest(const LiveBench& bench) : qemu_(qemu_command(bench)), monitor_(open_monitor()) {
  ask_monitor("qmp_capabilities", Json::object());
}

Words Guest::qemu_command(const LiveBench& bench) const {
  const std::vector<std::pair<std::string, std::string>> options{
      {"-accel", "tcg"},
      {"-m", "768"},
      {"-display", "none"},
      {"-nic", "none"},
      {"-kernel", outside_part("kernel/vmlinuz")},
      {"-initrd", outside_part("guest.cpio")},
      {"-append", "console=ttyS0 quiet panic=-1 no_timer_check cryptomgr.notests"},
      {"-qmp", "unix:" + folder_ / "monitor" + ",server=on,wait=off"},
      {"-serial", "file:" + folder_ / "console"},
      {"-serial", "stdio"},
      {"-chardev", "serial,id=jig,path=" + bench.jig_path()},
      {"-serial", "chardev:jig"},
      {"-chardev", "serial,id=unit,path=" + bench.link_path()},
      {"-chardev", "socket,id=redirection,server=on,wait=off,path=" + redirection_path()},
      {"-device", "qemu-xhci"},
      {"-device", "usb-redir,chardev=redirection,port=2"}};
  Words words{"qemu-system-x86_64", "-nodefaults", "-no-reboot"};
  for (const auto& option : options) words.insert(words.end(), {option.first, option.second});
  return words;
}

/// The boot is awaited first, so that a QEMU that cannot start is reported in its own words.
Socket Guest::open_monitor() {
  read_to_status({});
  return Socket::to_path(folder_ / "monitor");
}

Json Guest::ask_monitor(const std::string& command, const Json& arguments) {
  monitor_.write_line(Json{{"execute", command}, {"arguments", arguments}}.dump());
  for (;;) {
    Json reply = Json::parse(monitor_.read_line());
    if (reply.contains("error")) throw std::runtime_error("QEMU refuses " + command + ": " + reply.dump());
    if (reply.contains("return")) return reply["return"];
  }
}

void Guest::set_ft232_plugged(bool plugged) {
  const std::scoped_lock lock(plug_mutex_);
  if (std::exchange(ft232_plugged_, plugged) == plugged) return;
  if (plugged) {
    ask_monitor("device_add",
                {{"driver", "usb-serial"}, {"id", "ft232"}, {"chardev", "unit"}, {"port", "1"}});
    return;
  }
  ask_monitor("device_del", {{"id", "ft232"}});
  // QEMU frees the device a little later, and only then may another have its line to the unit.
  wait_until("the FT232's removal", [this] {
    const Json lines = ask_monitor("query-chardev", Json::object());
    return std::any_of(lines.begin(), lines.end(), [](const Json& line) {
      return line["label"] == "unit" && line["frontend-open"] == false;
    });
  });
}

Ended Guest::run(const std::string& command, const std::function<void(const std::string&)>& on_line) {
  type(command);
  return read_to_status(on_line);
}

Ended Guest::read_to_status(const std::function<void(const std::string&)>& on_line) {
  const std::string mark = "guest: status ";
  std::string output;
  while (const auto line = qemu_.read_line()) {
    if (line->starts_with(mark)) return {std::stoi(line->substr(mark.size())), output, {}};
    output += *line + "\n";
    if (on_line) on_line(*line);
  }
  const std::string console = folder_ / "console";
  throw std::runtime_error("the guest has stopped: " + output + qemu_.errors() +
                           (std::filesystem::exists(console) ? bytes_of_file(console) : ""));
}

void Guest::wait_until_true(const std::string& command) {
  wait_until(command, [&] { return run(command).status == 0; });
}

int Guest::count_in_kernel_log(const std::string& text) {
  return std::stoi(run(fmt::format("dmesg | grep -cF '{}'", text)).output);
}

}  // namespace firstpass::test
