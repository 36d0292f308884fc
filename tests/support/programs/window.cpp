#include "tests/support/programs/window.hpp"

#include <algorithm>
#include <csignal>
#include <cstring>
#include <fstream>
#include <regex>

#include <cairo.h>

#include "db/storage/store.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass::test {
namespace {

/// Xvfb keeps its screen in an XWD file, which ends with the pixels, four bytes each.
void write_png(std::string xwd, int screen_width, int screen_height, const std::string& path) {
  const int row_size = screen_width * 4;
  auto* pixels = reinterpret_cast<unsigned char*>(
      &xwd.at(xwd.size() - static_cast<std::size_t>(row_size) * screen_height));
  cairo_surface_t* surface =
      cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_RGB24, screen_width, screen_height, row_size);
  const cairo_status_t status = cairo_surface_write_to_png(surface, path.c_str());
  cairo_surface_destroy(surface);
  if (status != CAIRO_STATUS_SUCCESS) throw std::runtime_error("cannot write " + path);
}

}  // namespace

Desktop::Desktop(int width, int height)
    : width_(width),
      height_(height),
      server_({"Xvfb", "-displayfd", "1", "-screen", "0", fmt::format("{}x{}x24", width, height), "-fbdir",
               folder.path(), "-nolisten", "tcp", "-noreset"}) {
  launch.environment = {{"DISPLAY", ":" + server_.read_line().value()},
                        {"NO_AT_BRIDGE", "1"},
                        {"GDK_BACKEND", "x11"},
                        {"GSETTINGS_BACKEND", "memory"},
                        {"LC_ALL", "C.UTF-8"},
                        {"XDG_CONFIG_HOME", folder / "config"},
                        {"XDG_STATE_HOME", folder / "state"},
                        {"XDG_DATA_HOME", folder / "data"}};
}

// A server that is killed leaves its socket behind.
Desktop::~Desktop() {
  window.reset();
  server_.signal(SIGTERM);
  try {
    server_.wait();
  } catch (const std::runtime_error&) {
    server_.signal(SIGKILL);
  }
}

void Desktop::start(const Words& arguments, const std::string& title) {
  crash();
  wait_until("an empty screen", [this] { return !has_title("Firstpass"); });
  Words command{built_program("firstpass-gui")};
  command.insert(command.end(), arguments.begin(), arguments.end());
  window.emplace(command, launch);
  focus(title);
}

void Desktop::crash() {
  if (!window) return;
  window->signal(SIGKILL);
  window->wait();
  collect_warnings();
  window.reset();
}

void Desktop::collect_warnings() {
  static const std::regex warning(R"(-(CRITICAL|WARNING|ERROR) \*\*|\*\*\* BUG|assert|^\d\d:\d\d:\d\d)");
  for (const std::string& line : split(window->errors(), '\n')) {
    if (std::regex_search(line, warning)) warnings_ += "\n" + line;
  }
}

void Desktop::teardown() {
  crash();
  if (!warnings_.empty()) throw std::runtime_error("the toolkit warned:" + warnings_.substr(0, 2000));
}

int Desktop::xdotool(Words words) const {
  words.insert(words.begin(), "xdotool");
  return run_program(words, "", launch).status;
}

bool Desktop::has_title(const std::string& pattern) const {
  return xdotool({"search", "--onlyvisible", "--name", pattern}) == 0;
}

void Desktop::wait_or_explain(const std::string& what, const std::function<bool()>& has_happened) const {
  try {
    wait_until(what, has_happened);
  } catch (const std::runtime_error& problem) {
    const Ended title = run_program({"xdotool", "getwindowfocus", "getwindowname"}, "", launch);
    throw std::runtime_error(fmt::format("{}; the window says: {}", problem.what(), title.all()));
  }
}

void Desktop::wait_for_title(const std::string& pattern) const {
  wait_or_explain("the title " + pattern, [&] { return has_title(pattern); });
}

void Desktop::focus(const std::string& title) const {
  wait_or_explain("the title " + title, [&] {
    return xdotool({"search", "--onlyvisible", "--name", title, "windowfocus", "--sync"}) == 0;
  });
}

void Desktop::press(const Words& keys) const {
  Words words{"key", "--delay", std::to_string(typist_pace.count())};
  words.insert(words.end(), keys.begin(), keys.end());
  xdotool(words);
}

void Desktop::type(const std::string& text, KeyPace pace) const {
  // xdotool spends half of its delay on each key.
  xdotool({"type", "--delay", std::to_string(2 * pace.count()), "--", text});
}

void Desktop::scan(const std::string& text, KeyPace pace) const {
  // A busy computer can stall the keys. The window rightly refuses such a scan, and the operator repeats it.
  constexpr int most_tries = 3;
  for (int tries = 0; tries < most_tries; ++tries) {
    xdotool({"sleep", "0.3"});
    type(text + "\r", pace);
    xdotool({"sleep", "0.2"});
    if (!has_title("just as the scan began|came in pieces|al empezar la lectura|a trozos")) return;
  }
}

void Desktop::press_and_click(const std::string& key, int x, int y) const {
  xdotool({"key", key, "mousemove", std::to_string(x), std::to_string(y), "click", "1"});
}

void Desktop::click(int x, int y) const {
  xdotool({"mousemove", std::to_string(x), std::to_string(y), "click", "1"});
}

std::string Desktop::screenshot(const std::string& name) const {
  const char* chosen = std::getenv("FIRSTPASS_SCREENSHOTS");
  std::string path = (chosen != nullptr ? chosen : folder.path()) / (name + ".png");
  write_png(bytes_of_file(folder / "Xvfb_screen0"), width_, height_, path);
  return path;
}

int Desktop::pixels_of(std::uint32_t colour) const {
  const std::string xwd = bytes_of_file(folder / "Xvfb_screen0");
  std::vector<std::uint32_t> pixels(static_cast<std::size_t>(width_) * height_);
  std::memcpy(pixels.data(), &xwd.at(xwd.size() - 4 * pixels.size()), 4 * pixels.size());
  return static_cast<int>(
      std::ranges::count(pixels, colour, [](std::uint32_t pixel) { return pixel & 0xFFFFFF; }));
}

std::uint32_t Desktop::pixel_at(int x, int y) const {
  std::ifstream screen(folder / "Xvfb_screen0", std::ios::binary);
  std::uint32_t pixel = 0;
  screen.seekg(-4L * ((height_ - y) * width_ - x), std::ios::end)
      .read(reinterpret_cast<char*>(&pixel), sizeof pixel);
  return pixel & 0xFFFFFF;
}

void Desktop::take_focus_away() const { xdotool({"windowfocus", "0"}); }

std::optional<std::string> Desktop::stored(const std::string& sql) const {
  return db::Store(folder / "db", db::IfMissing::refuse).read([&sql](db::Connection& connection) {
    return connection.text(sql);
  });
}

std::string Desktop::wait_for_stored(const std::string& sql) const {
  std::optional<std::string> value;
  wait_or_explain("a row of " + sql, [&] {
    value = stored(sql);
    return value.has_value();
  });
  return value.value();
}

}  // namespace firstpass::test
