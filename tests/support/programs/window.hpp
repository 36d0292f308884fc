// The real window on a screen of its own, worked with real key events.
#pragma once

#include "tests/support/files.hpp"
#include "tests/support/programs/process.hpp"

namespace firstpass::test {

using KeyPace = std::chrono::milliseconds;
constexpr KeyPace scanner_pace{2};
constexpr KeyPace typist_pace{150};

/// A suite's fixture. It fails the test if the toolkit has written a warning to the window's standard error.
class Desktop {
 public:
  explicit Desktop(int width = 1366, int height = 768);
  Desktop(const Desktop&) = delete;
  Desktop& operator=(const Desktop&) = delete;
  ~Desktop();

  /// Starts firstpass-gui with these arguments, ending any earlier one, and gives it the keyboard once its
  /// title matches.
  void start(const Words& arguments, const std::string& title = "Firstpass$");
  /// Ends the window as a power cut would.
  void crash();
  /// Boost.Test calls it at the end of each case.
  void teardown();

  /// Titles are matched by a regular expression, among the windows and dialogs that are showing.
  bool has_title(const std::string& pattern) const;
  /// A wait in vain also says what the window's title was.
  void wait_or_explain(const std::string& what, const std::function<bool()>& has_happened) const;
  void wait_for_title(const std::string& pattern) const;
  /// There is no window manager, so a dialog has the keyboard only after this.
  void focus(const std::string& title) const;

  /// Keys by their X names, such as "F2" or "ctrl+q".
  void press(const Words& keys) const;
  void type(const std::string& text, KeyPace pace = typist_pace) const;
  /// The text and Enter, with the moments that a hand needs to reach the scanner, and then the next key.
  void scan(const std::string& text, KeyPace pace = scanner_pace) const;
  void click(int x, int y) const;
  /// With no pause between the two.
  void press_and_click(const std::string& key, int x, int y) const;
  int xdotool(Words words) const;

  /// Writes the screen to NAME.png, in the folder that FIRSTPASS_SCREENSHOTS names or else in `folder`.
  /// Returns the file's path.
  std::string screenshot(const std::string& name) const;
  /// How many pixels of the screen have this colour, as 0xRRGGBB.
  int pixels_of(std::uint32_t colour) const;
  std::uint32_t pixel_at(int x, int y) const;
  /// Gives the keyboard to no window, as a pop-up would take it.
  void take_focus_away() const;

  /// The first value of a query on `folder / "db"`; nothing if it gives no row.
  std::optional<std::string> stored(const std::string& sql) const;
  std::string wait_for_stored(const std::string& sql) const;

  Folder folder;
  Launch launch;

 private:
  void collect_warnings();

  int width_;
  int height_;
  Process server_;
  std::string warnings_;

 public:
  std::optional<Process> window;
};

}  // namespace firstpass::test
