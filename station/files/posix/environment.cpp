#include "station/files/environment.hpp"

#include <cerrno>
#include <cstdlib>

#include <pwd.h>
#include <sys/resource.h>
#include <unistd.h>

#include "fixtures/base/problems.hpp"

namespace firstpass {
namespace {

std::filesystem::path xdg_folder(const char* variable, const char* under_home) {
  const char* chosen = std::getenv(variable);
  if (chosen != nullptr && chosen[0] == '/') return std::filesystem::path(chosen) / "firstpass";
  const char* home = std::getenv("HOME");
  const passwd* user = home == nullptr ? ::getpwuid(::getuid()) : nullptr;
  if (user != nullptr) home = user->pw_dir;
  return std::filesystem::path(home != nullptr ? home : ".") / under_home / "firstpass";
}

}  // namespace

std::filesystem::path data_folder() { return xdg_folder("XDG_DATA_HOME", ".local/share"); }
std::filesystem::path config_folder() { return xdg_folder("XDG_CONFIG_HOME", ".config"); }
std::filesystem::path state_folder() { return xdg_folder("XDG_STATE_HOME", ".local/state"); }

std::filesystem::path shared_folder() {
  std::error_code ignored;
  // Programs are in PREFIX/bin, and their helpers in PREFIX/libexec/firstpass.
  const std::filesystem::path above =
      std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path().parent_path();
  return (above.filename() == "libexec" ? above.parent_path() : above) / "share";
}

std::string login_name() {
  const passwd* user = ::getpwuid(::getuid());
  return user != nullptr ? user->pw_name : "unknown";
}

void become_program(const std::string& name, const char* variable, const std::string& value) {
  const std::filesystem::path program = shared_folder().parent_path() / "libexec/firstpass" / name;
  ::setenv(variable, value.c_str(), 1);
  ::execl(program.c_str(), program.c_str(), nullptr);
  throw StationError(
      fmt::format("cannot start {}: {}", program.string(), std::generic_category().message(errno)));
}

void give_way_to_others() { ::setpriority(PRIO_PROCESS, 0, 19); }

void set_variable_if_unset(const char* name, const char* value) { ::setenv(name, value, 0); }

}  // namespace firstpass
