// Real cameras: one that Linux drives, and one whose frames another program writes to a FIFO.
#include "fixtures/camera/live_camera.hpp"
#include "fixtures/camera/v4l2_source.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {
namespace {

Fields v4l2_fields() {
  return {
      {.name = "camera_size",
       .type = FieldType::text,
       .help = "The size of a `v4l2` camera's pictures, such as \"1920x1080\". Without it: 1280x720, or the "
               "nearest."},
      {.name = "camera_format",
       .type = FieldType::text,
       .help = "How a `v4l2` camera sends its pictures. Without it: the first of these that is fast enough.",
       .choices = {"grey", "yuyv", "mjpeg"}},
      {.name = "camera_exposure",
       .type = FieldType::number,
       .help = "A `v4l2` camera's exposure, in milliseconds. Without it: the station finds one.",
       .least = 0.1,
       .most = 1000},
      {.name = "camera_focus",
       .type = FieldType::integer,
       .help = "A `v4l2` camera's focus, in its own steps. Without it: the camera focuses between checks.",
       .least = 0,
       .most = 65'535}};
}

CameraSettings camera_settings_of(const Value& slot) {
  CameraSettings settings;
  try {
    if (slot["camera_size"].is_set()) settings.mode.size = PictureSize::parse(slot["camera_size"].string);
  } catch (const BadInput& problem) {
    throw BadKey("camera_size", std::string("camera_size: ") + problem.what());
  }
  if (slot["camera_format"].string == "grey") settings.mode.format = PixelFormat::grey;
  if (slot["camera_format"].string == "yuyv") settings.mode.format = PixelFormat::yuyv;
  if (slot["camera_format"].string == "mjpeg") settings.mode.format = PixelFormat::mjpeg;
  if (slot["camera_exposure"].is_set())
    settings.controls.exposure = from_seconds(slot["camera_exposure"].real / 1000);
  if (slot["camera_focus"].is_set()) settings.controls.focus = slot["camera_focus"].as_int();
  return settings;
}

void check_v4l2_keys(SlotPlan& plan) {
  for (const Field& field : v4l2_fields()) {
    if (plan.keys[field.name].is_set() && plan.camera.scheme != "v4l2") {
      throw BadKey(std::string(field.name),
                   fmt::format("{} is for a slot whose camera is \"v4l2:PATH\"", field.name));
    }
  }
  camera_settings_of(plan.keys);
}

void make_v4l2_camera(const SlotPlan& plan, SlotParts& parts) {
  const std::string& path = plan.camera.target;
  parts.devices.push_back(
      std::make_unique<LiveCamera>(path, v4l2_source(path, camera_settings_of(plan.keys))));
}

void make_stream_camera(const SlotPlan& plan, SlotParts& parts) {
  parts.devices.push_back(
      std::make_unique<LiveCamera>(plan.camera.target, stream_source(plan.camera.target)));
}

}  // namespace

Driver v4l2_camera_driver() {
  return {.key = "camera",
          .scheme = "v4l2",
          .target = Target::device,
          .example = "v4l2:/dev/video0",
          .fields = v4l2_fields(),
          .read_keys = check_v4l2_keys,
          .make = make_v4l2_camera,
          .ports = {"camera", "Cameras", [] { return list_cameras("/"); }}};
}

Driver stream_camera_driver() {
  return {.key = "camera",
          .scheme = "stream",
          .target = Target::device,
          .example = "stream:/tmp/camera",
          .remark = "a FIFO of YUV4MPEG2 or JPEG frames",
          .make = make_stream_camera};
}

}  // namespace firstpass
