#include "tests/support/programs/controller.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass::test {
namespace {

Words simulator_command(const std::string& model, const Words& faults) {
  Words words = firstpass_command({"simulate", model, "--json"});
  for (const std::string& fault : faults) words.insert(words.end(), {"--fault", fault});
  return words;
}

}  // namespace

std::vector<Json> events_in(const std::string& output, const std::string& name) {
  std::vector<Json> events;
  for (const std::string& line : split(output.substr(0, output.rfind('\n') + 1), '\n')) {
    if (Json event = line.empty() ? Json::object() : Json::parse(line); event.value("event", "") == name)
      events.push_back(std::move(event));
  }
  return events;
}

Json next_event(Process& process, const std::string& name) {
  while (const auto line = process.read_line()) {
    if (Json event = Json::parse(*line); event["event"] == name) return event;
  }
  throw std::runtime_error("the output ended before the event '" + name + "': " + process.errors());
}

Simulator::Simulator(const std::string& model, const Words& faults)
    : process(simulator_command(model, faults)) {
  const Json ready = next_event(process, "ready");
  link = ready["link"];
  jig = ready["jig"];
}

Json Simulator::state() {
  process.write("state\n");
  return next_event(process, "state");
}

std::string Simulator::screen_code() {
  for (;;) {
    std::string text = trimmed(join(next_event(process, "screen")["rows"].get<Words>(), ""));
    if (text.size() == 4 && parse_integer(text)) return text;
  }
}

std::vector<Json> play_operator(Process& station, const std::function<std::string()>& read_screen_code) {
  std::vector<Json> results;
  while (const auto line = station.read_line()) {
    const Json event = Json::parse(*line);
    if (event["event"] == "result") results.push_back(event);
    if (event["event"] != "prompt") continue;
    station.write(
        Json{{"id", event["id"]}, {"answer", event["kind"] == "screen_code" ? read_screen_code() : "yes"}}
            .dump() +
        "\n");
  }
  return results;
}

}  // namespace firstpass::test
