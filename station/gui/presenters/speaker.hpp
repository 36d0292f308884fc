// Plays the bench's three sounds, on a thread of its own.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <vector>

#include "station/base/worker.hpp"

namespace firstpass::gui {

/// The most urgent comes last.
enum class Sound { pass, needs_you, fail };

constexpr unsigned samples_a_second = 22'050;
/// Two short rising notes, three even beeps, and one long low buzz. They differ in rhythm too, for a loud
/// room.
std::vector<std::int16_t> samples_of(Sound sound);
/// Returns when they have been played. False if the computer has no sound.
bool play_samples(const std::vector<std::int16_t>& samples);

class Speaker {
 public:
  /// `ring_bell` is called in place of a sound that cannot be played, on the speaker's thread.
  explicit Speaker(std::function<void()> ring_bell) : ring_bell_(std::move(ring_bell)) {}
  /// Of the sounds that come while one plays, only the most urgent follows it.
  void play(Sound sound);

 private:
  static constexpr int no_sound = -1;

  std::function<void()> ring_bell_;
  std::atomic<int> waiting_ = no_sound;
  Worker worker_;
};

}  // namespace firstpass::gui
