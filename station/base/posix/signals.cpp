#include "station/base/signals.hpp"

#include <csignal>

#include <pthread.h>

namespace firstpass {
namespace {

sigset_t stop_signal_set() {
  sigset_t set;
  sigemptyset(&set);
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) sigaddset(&set, number);
  return set;
}

}  // namespace

void survive_failed_writes() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

void hold_stop_signals() {
  const sigset_t set = stop_signal_set();
  pthread_sigmask(SIG_BLOCK, &set, nullptr);
}

StopSignals::StopSignals(std::function<void()> handler)
    : thread_([handler = std::move(handler)](const std::stop_token& stop) {
        hold_stop_signals();
        const std::stop_callback wake(stop, [self = pthread_self()] { pthread_kill(self, SIGHUP); });
        const sigset_t set = stop_signal_set();
        for (int number = 0; sigwait(&set, &number) == 0 && !stop.stop_requested();) handler();
      }) {}

}  // namespace firstpass
