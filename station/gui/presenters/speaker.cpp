#include "station/gui/presenters/speaker.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace firstpass::gui {
namespace {

struct Note {
  double hertz;  ///< 0 for a rest
  double seconds;
};

std::vector<Note> notes_of(Sound sound) {
  if (sound == Sound::pass) return {{880, 0.09}, {1319, 0.16}};
  if (sound == Sound::fail) return {{220, 0.6}};
  return {{660, 0.09}, {0, 0.07}, {660, 0.09}, {0, 0.07}, {660, 0.09}};
}

}  // namespace

std::vector<std::int16_t> samples_of(Sound sound) {
  constexpr double fade_seconds = 0.005;  // Without it, each note clicks.
  constexpr double loudness = 14'000;
  std::vector<std::int16_t> samples;
  for (const Note& note : notes_of(sound)) {
    for (int index = 0; index < note.seconds * samples_a_second; ++index) {
      const double at = static_cast<double>(index) / samples_a_second;
      const double angle = 2 * std::numbers::pi * note.hertz * at;
      const double fade = std::min({1.0, at / fade_seconds, (note.seconds - at) / fade_seconds});
      // A small speaker gives little of a low note but its overtones.
      samples.push_back(
          static_cast<std::int16_t>(loudness * fade * (std::sin(angle) + std::sin(3 * angle) / 3)));
    }
  }
  return samples;
}

void Speaker::play(Sound sound) {
  int earlier = waiting_;
  while (!waiting_.compare_exchange_weak(earlier, std::max(earlier, static_cast<int>(sound)))) continue;
  if (earlier != no_sound) return;
  worker_.post([this] {
    if (!play_samples(samples_of(static_cast<Sound>(waiting_.exchange(no_sound))))) ring_bell_();
  });
}

}  // namespace firstpass::gui
