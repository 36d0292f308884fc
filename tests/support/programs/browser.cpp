#include "tests/support/programs/browser.hpp"

#include <fmt/core.h>

namespace firstpass::test {
namespace {

Words chromium_command(const Folder& profile) {
  // It reads from descriptor 3 and writes to 4, and ends each message with a NUL.
  return {"bash", "-c", R"(exec chromium "$@" 3<&0 4> >(stdbuf -o0 tr '\0' '\n') >&2)", "chromium",
          "--headless", "--remote-debugging-pipe", "--user-data-dir=" + profile / "profile",
          "--window-size=1200,900", "--disable-gpu", "--disable-dev-shm-usage",
          // The sandbox refuses root and most containers, and the only pages are our own.
          "--no-sandbox", "--disable-background-networking", "--disable-component-update", "--disable-sync",
          "--disable-extensions", "--disable-default-apps", "--disable-domain-reliability",
          "--disable-breakpad", "--no-first-run", "--no-pings", "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "about:blank"};
}

}  // namespace

Browser::Browser() : chromium_(chromium_command(profile_), {{{"HOME", profile_.path()}}}) {
  const Json target = call("Target.createTarget", {{"url", "about:blank"}})["targetId"];
  session_ = call("Target.attachToTarget", {{"targetId", target}, {"flatten", true}})["sessionId"];
  call("Network.enable");
  call("Log.enable");
}

// It ends, with its helpers, when its pipe closes.
Browser::~Browser() {
  try {
    chromium_.close_input();
    chromium_.wait();
  } catch (const std::runtime_error&) {
    // The process is killed next.
  }
}

Json Browser::call(const std::string& method, const Json& parameters) {
  Json message{{"id", ++last_call_}, {"method", method}, {"params", parameters}};
  if (!session_.empty()) message["sessionId"] = session_;
  chromium_.write(message.dump() + '\0');
  while (const std::optional<std::string> line = chromium_.read_line()) {
    const Json reply = Json::parse(*line);
    if (reply.value("method", "") == "Network.requestWillBeSent")
      requests.push_back(reply["params"]["request"]["url"]);
    if (reply.value("method", "") == "Log.entryAdded" && reply["params"]["entry"]["source"] != "network" &&
        reply["params"]["entry"]["level"] == "error")
      complaints.push_back(reply["params"]["entry"]["text"]);
    if (reply.value("id", 0) != last_call_) continue;
    if (reply.contains("error") || reply["result"].contains("exceptionDetails"))
      throw std::runtime_error(fmt::format("{} {}: {}", method, parameters.dump(), reply.dump()));
    return reply["result"];
  }
  throw std::runtime_error("Chromium has ended: " + chromium_.errors());
}

Json Browser::evaluate(const std::string& script) {
  return call("Runtime.evaluate",
              {{"expression", script}, {"returnByValue", true}, {"awaitPromise", true}})["result"]["value"];
}

void Browser::navigate_by(const std::function<void()>& action) {
  evaluate("window.isOld = true");
  action();
  wait_until("the next page", [this] {
    try {
      return evaluate("!window.isOld && document.readyState == 'complete'") == true;
    } catch (const std::runtime_error&) {
      return false;  // The old page went while it was being asked.
    }
  });
}

void Browser::open(const std::string& place) {
  navigate_by([&] { call("Page.navigate", {{"url", place.starts_with('/') ? "file://" + place : place}}); });
}

void Browser::follow(const std::string& text) {
  navigate_by([&] {
    press_on(
        "[...document.querySelectorAll('a, button')].find(one => one.checkVisibility() && "
        "one.textContent.includes(" +
        Json(text).dump() + "))");
  });
}

void Browser::type(const std::string& text) { call("Input.insertText", {{"text", text}}); }

void Browser::press(const std::string& key) {
  const int code = key == "Tab" ? '\t' : (key == "Enter" ? '\r' : 0);
  const std::string text = key == "Tab" ? "" : (code != 0 ? "\r" : key);
  call("Input.dispatchKeyEvent",
       {{"type", "keyDown"}, {"key", key}, {"text", text}, {"windowsVirtualKeyCode", code}});
  call("Input.dispatchKeyEvent", {{"type", "keyUp"}, {"key", key}, {"windowsVirtualKeyCode", code}});
}

void Browser::resize(int width, int height) {
  call("Emulation.setDeviceMetricsOverride",
       {{"width", width}, {"height", height}, {"deviceScaleFactor", 1}, {"mobile", false}});
}

void Browser::press_on(const std::string& element) {
  const Json place = evaluate(
      "(element => {"
      "  element.scrollIntoView({block: 'nearest'});"
      "  const box = element.getBoundingClientRect();"
      "  const x = box.x + box.width / 2, y = box.y + box.height / 2;"
      "  if (!element.contains(document.elementFromPoint(x, y))) throw 'it is hidden';"
      "  return [x, y];"
      "})(" +
      element + ")");
  for (const char* type : {"mousePressed", "mouseReleased"}) {
    call("Input.dispatchMouseEvent",
         {{"type", type}, {"x", place[0]}, {"y", place[1]}, {"button", "left"}, {"clickCount", 1}});
  }
}

void Browser::click(const std::string& element) {
  press_on(element);
  evaluate("new Promise(done => requestAnimationFrame(() => done(true)))");
}

void Browser::go_back() {
  const Json before = evaluate("location.href");
  evaluate("history.back()");
  wait_until("the page before", [&] { return evaluate("location.href") != before; });
}

std::string Browser::text_in_view() {
  return evaluate("document.elementFromPoint(innerWidth / 2, 100).closest('section, main').innerText");
}

void Browser::screenshot(const std::string& path) {
  const std::string encoded = call("Page.captureScreenshot")["data"];
  run_program({"sh", "-c", "base64 -d >\"$0\"", path}, encoded);
}

}  // namespace firstpass::test
