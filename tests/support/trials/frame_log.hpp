// A sink that keeps all that it is told of a camera's frames.
#pragma once

#include <string>
#include <vector>

#include "fixtures/camera/frame_sink.hpp"

namespace firstpass::test {

struct FrameLog final : FrameSink {
  bool begin_frame() override { return wants_frames; }
  void end_frame(std::optional<RawFrame> frame) override {
    events += "frame;";
    if (frame) frames.push_back(std::move(*frame));
  }
  void damaged(const std::string& why) override { events += "damaged: " + why + ";"; }
  void unusable(const std::string& why) override { events += "unusable: " + why + ";"; }

  bool wants_frames = true;
  std::string events;
  std::vector<RawFrame> frames;
};

}  // namespace firstpass::test
