#define BOOST_TEST_MODULE firstpass
#include <csignal>
#include <cstdlib>

#include <boost/test/unit_test.hpp>

#include "tests/support/files.hpp"

/// Keeps the tests, and the programs that they start, away from the user's own files and settings.
struct Isolation {
  Isolation() {
    for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_STATE_HOME"})
      ::setenv(name, (home / name).c_str(), 1);
    for (const char* name : {"FIRSTPASS_PIN", "FIRSTPASS_NEW_PIN", "LANGUAGE", "WAYLAND_DISPLAY"})
      ::unsetenv(name);
    ::setenv("TZ", "UTC", 1);
    ::setenv("LC_ALL", "C.UTF-8", 1);
    ::setenv("RC_PARAMS", "seed=20 max_success=300", 0);
    std::signal(SIGPIPE, SIG_IGN);
  }
  firstpass::test::Folder home;
};
BOOST_TEST_GLOBAL_FIXTURE(Isolation);
