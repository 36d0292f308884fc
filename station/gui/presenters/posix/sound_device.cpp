// ALSA's default device, which a desktop leads to its own sound server.
#include <memory>

#include <alsa/asoundlib.h>

#include "station/gui/presenters/speaker.hpp"

namespace firstpass::gui {
namespace {

void say_nothing(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                 const char* /*format*/, ...) {}

}  // namespace

bool play_samples(const std::vector<std::int16_t>& samples) {
  constexpr unsigned latency_us = 100'000;
  ::snd_lib_error_set_handler(say_nothing);  // A computer without a sound card is no error.
  snd_pcm_t* opened = nullptr;
  if (::snd_pcm_open(&opened, "default", SND_PCM_STREAM_PLAYBACK, SND_PCM_NONBLOCK) < 0) return false;
  const std::unique_ptr<snd_pcm_t, int (*)(snd_pcm_t*)> device(opened, ::snd_pcm_close);
  return ::snd_pcm_nonblock(opened, 0) == 0 &&
         ::snd_pcm_set_params(opened, SND_PCM_FORMAT_S16, SND_PCM_ACCESS_RW_INTERLEAVED, 1, samples_a_second,
                              1, latency_us) == 0 &&
         ::snd_pcm_writei(opened, samples.data(), samples.size()) > 0 && ::snd_pcm_drain(opened) == 0;
}

}  // namespace firstpass::gui
