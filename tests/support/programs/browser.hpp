// Chromium without a screen or a network, worked with real clicks over its debugging pipe.
#pragma once

#include "tests/support/files.hpp"
#include "tests/support/programs/controller.hpp"

namespace firstpass::test {

class Browser {
 public:
  Browser();
  Browser(const Browser&) = delete;
  Browser& operator=(const Browser&) = delete;
  ~Browser();

  /// A local file, or an address on loopback.
  void open(const std::string& place);
  /// Does something that leads to another page, and waits for that.
  void navigate_by(const std::function<void()>& action);
  /// Clicks the link, button or summary that has this text, and waits for the next page.
  void follow(const std::string& text);
  /// Into the element that has the keyboard.
  void type(const std::string& text);
  /// "Tab", "Enter", or one character.
  void press(const std::string& key);
  void resize(int width, int height);
  std::string text() { return evaluate("document.body.innerText"); }
  Json evaluate(const std::string& script);
  /// Clicks the middle of the element that the script gives. Throws if something else lies over it.
  void click(const std::string& element);
  void go_back();
  /// The text of the page that is in view: the report, or a page within it.
  std::string text_in_view();
  void screenshot(const std::string& path);

  /// The address of everything that the page has asked for.
  Words requests;
  /// What Chromium has blocked or found wrong, by the content policy too.
  Words complaints;

 private:
  void press_on(const std::string& element);
  Json call(const std::string& method, const Json& parameters = Json::object());

  Folder profile_;
  Process chromium_;
  std::string session_;
  int last_call_ = 0;
};

}  // namespace firstpass::test
