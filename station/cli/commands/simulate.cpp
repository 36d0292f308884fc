// `firstpass simulate`: a unit and its jig for other programs to test.
#include <atomic>
#include <utility>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/link/simulator_mark.hpp"
#include "fixtures/sim/camera/camera_stream.hpp"
#include "fixtures/sim/faults.hpp"
#include "fixtures/sim/instruments/served_instruments.hpp"
#include "fixtures/sim/meter/supply_faults.hpp"
#include "fixtures/sim/setting_faults.hpp"
#include "fixtures/sim/terminal_bench.hpp"
#include "reports/export/json.hpp"
#include "reports/render/output_file.hpp"
#include "station/base/signals.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/cli/options.hpp"
#include "station/cli/terminal.hpp"
#include "station/files/model_files.hpp"

namespace firstpass::cli {
namespace {

using reports::Json;

constexpr const char* simulator_commands =
    "next [FAULT]..., on, off, press KEY, jumpers 0xNN or RATE, state, quit";

Json state_json(sim::Unit& unit) {
  const sim::Settings& saved = unit.saved();
  sim::Settings rest = saved;
  const sim::Settings& arrival = unit.build().saved;
  std::tie(rest.baud, rest.address, rest.identity, rest.lock) =
      std::tie(arrival.baud, arrival.address, arrival.identity, arrival.lock);
  return {{"event", "state"},
          {"powered", unit.is_powered()},
          {"closed_contacts", unit.contacts().count()},
          {"baud", saved.baud.rate},
          {"i2c_address", saved.address.write},
          {"identity", hex(saved.identity)},
          {"lock", Locks{saved.lock}.text()},
          {"other_settings_changed", rest != arrival},
          {"saves", unit.saves()},
          {"garbled_bytes", unit.garbled_bytes()},
          {"boots", unit.boots()}};
}

/// They follow the lines of the slot.
std::string instrument_lines(const sim::ServedInstruments& served) {
  std::string lines;
  if (!served.supply().empty())
    lines += fmt::format("supply = \"{}\"\nmax_volts = 5.25\nsupply_settle_ms = 0\n", served.supply());
  if (!served.multimeter().empty())
    lines += fmt::format("\n[instrument.dmm]\nat = \"{}\"\n", served.multimeter());
  return lines;
}

void name_jigs_meter(SlotPlan& slot) {
  slot.meter = {"ina226", "0x" + hex(sim::InaChip::address)};
  slot.keys = Value::list();
  slot.keys.set("shunt_ohm", Value::number(sim::InaChip::shunt_ohm));
}

class Simulation {
 public:
  explicit Simulation(const Options& options)
      : options_(options),
        model_(model_at_hand(options.subject)),
        bench_(build_unit(model_, LinkKind::serial, join(options.faults, "+"))),
        instruments_(bench_.rig(), options.supply, options.multimeter) {
    if (options.camera) camera_.emplace(bench_.rig());
  }

  void announce() {
    Bench bench{.station = "simulator",
                .slots = {{{"serial", bench_.link_path()}, {"firmata", bench_.jig_path()}}},
                .simulated = true};
    if (camera_) bench.slots[0].camera = {"stream", camera_->path()};
    if (instruments_.supply().empty()) name_jigs_meter(bench.slots[0]);
    const std::string text = bench_file_text(bench) + instrument_lines(instruments_);
    if (!options_.out.empty()) reports::write_file(options_.out, text);
    if (options_.powered) obey("on");
    Json ready{{"event", "ready"}, {"link", bench.slots[0].link.text()}, {"jig", bench.slots[0].jig.text()}};
    if (camera_) ready["camera"] = bench.slots[0].camera.text();
    if (!instruments_.supply().empty()) ready["supply"] = instruments_.supply();
    if (!instruments_.multimeter().empty()) ready["multimeter"] = instruments_.multimeter();
    if (options_.json) return put(reports::dumped(ready) + "\n");
    put(fmt::format("{}\n# A simulated {} is waiting; the lines above are its bench file. Commands: {}\n",
                    text, model_.id(), simulator_commands));
  }

  void serve(const std::atomic<bool>& stopping) {
    while (!stopping && !quit_) {
      bench_.serve_until(std::chrono::steady_clock::now() + std::chrono::milliseconds(10));
      show_screen_once_still();
      if (!is_in_background()) input_.wait(0);
      try {
        if (const auto line = input_.take(); line && !line->empty()) obey(*line);
      } catch (const BadInput& problem) {
        complain(problem.what());
      }
    }
    obey("state");
  }

 private:
  void show_screen_once_still() {
    const std::vector<std::string> rows = bench_.rig().glance_at_text();
    if (std::exchange(last_seen_, rows) != rows || std::exchange(last_shown_, rows) == rows) return;
    if (options_.json) return put(reports::dumped({{"event", "screen"}, {"rows", rows}}) + "\n");
    put("# " + join(framed(rows), "\n# ") + "\n");
  }

  void obey(const std::string& line) {
    const std::vector<std::string> words = split(line, ' ');
    const std::string& argument = words.back();
    sim::Rig& rig = bench_.rig();
    const auto key = argument.size() == 1 ? Key::lettered(argument[0]) : std::nullopt;
    const auto jumpers = Jumpers::for_address({low_byte(parse_integer(argument).value_or(0))});
    if (words[0] == "next") {
      rig.load(build_unit(model_, LinkKind::serial, join({words.begin() + 1, words.end()}, "+")));
      bench_.board().reconnect();
      if (camera_) camera_->note_new_unit();
    } else if (line == "on" || line == "off") {
      rig.use([&](sim::Unit& unit) { unit.set_power(line == "on"); });
    } else if (words[0] == "press" && key) {
      for (const bool closed : {true, false}) {
        rig.use([&](sim::Unit& unit) { unit.set_contact(*key, closed); });
        bench_.serve_until(std::chrono::steady_clock::now() + std::chrono::milliseconds(80));
      }
    } else if (const Baud rate{static_cast<int>(parse_integer(argument).value_or(0) % 10'000'000)};
               words[0] == "jumpers" && model_.rate(rate)) {
      rig.use([&](sim::Unit& unit) { unit.set_rate_jumper(rate); });
    } else if (words[0] == "jumpers" && jumpers) {
      rig.use([&](sim::Unit& unit) { unit.set_jumpers(*jumpers); });
    } else if (line == "state") {
      put((options_.json ? "" : "# ") + reports::dumped(rig.use(state_json)) + "\n");
    } else if (quit_ = line == "quit"; !quit_) {
      throw BadInput(std::string("the simulator's commands are: ") + simulator_commands);
    }
  }

  const Options& options_;
  const Model& model_;
  sim::TerminalBench bench_;
  sim::ServedInstruments instruments_;
  std::optional<sim::CameraStream> camera_;
  SimulatorMark link_mark_{bench_.link_path()};
  SimulatorMark jig_mark_{bench_.jig_path()};
  InputLines input_;
  std::vector<std::string> last_seen_ = bench_.rig().glance_at_text();
  std::vector<std::string> last_shown_ = last_seen_;
  bool quit_ = false;
};

}  // namespace

Exit simulate(const Options& options) {
  if (options.list) {
    std::vector<std::vector<std::string>> rows;
    for (const auto* list : {&sim::fault_catalogue(), &sim::setting_faults()})
      for (const sim::Fault& fault : *list) {
        if (!options.subject.empty() && !fault.applies_to(model_at_hand(options.subject), LinkKind::serial))
          continue;
        rows.push_back({std::string(fault.name),
                        fault.is_defect() ? std::string(fault.caught_by) : "(a good unit)",
                        std::string(fault.description)});
      }
    for (const sim::Fault& fault : sim::camera_only_faults()) {
      if (options.subject.empty() || fault.applies_to(model_at_hand(options.subject), LinkKind::serial))
        rows.push_back({std::string(fault.name), "display_check, by camera", std::string(fault.description)});
    }
    for (const sim::Fault& trouble : sim::camera_troubles())
      rows.push_back({std::string(trouble.name), "(the camera)", std::string(trouble.description)});
    for (const sim::Fault& lie : sim::lying_equipment())
      rows.push_back({std::string(lie.name), "(the equipment)", std::string(lie.description)});
    for (const sim::Fault& unit : sim::unexpected_units())
      rows.push_back({std::string(unit.name), "(qualify)", std::string(unit.description)});
    for (const auto* list :
         {&sim::current_faults(), &sim::voltage_faults(), &sim::ageing_faults(), &sim::meter_troubles()}) {
      for (const sim::Fault& fault : *list) {
        rows.push_back({std::string(fault.name),
                        std::string(fault.is_defect() ? fault.caught_by : "(the meter)"),
                        std::string(fault.description)});
      }
    }
    put_table({"Fault", "Caught by", "What is wrong"}, rows);
    return Exit::success;
  }
  if (options.subject.empty()) throw BadInput("name the model to simulate, such as VK204-25");
  hold_stop_signals();
  std::atomic<bool> stopping = false;
  const StopSignals signals([&stopping] { stopping = true; });
  Simulation simulation(options);
  simulation.announce();
  simulation.serve(stopping);
  return Exit::success;
}

}  // namespace firstpass::cli
