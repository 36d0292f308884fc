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

  /// A local file.
  void open(const std::string& path);
  Json evaluate(const std::string& script);
  /// Clicks the middle of the element that the script gives. Throws if something else lies over it.
  void click(const std::string& element);
  void go_back();
  /// The text of the page that is in view: the report, or a page within it.
  std::string text_in_view();
  void screenshot(const std::string& path);

  /// The address of everything that the page has asked for.
  Words requests;

 private:
  Json call(const std::string& method, const Json& parameters = Json::object());

  Folder profile_;
  Process chromium_;
  std::string session_;
  int last_call_ = 0;
};

}  // namespace firstpass::test
