#include "station/gui/presenters/set_up.hpp"

#include "db/line/sync.hpp"
#include "db/system/network.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/camera/camera.hpp"
#include "reports/render/output_file.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/files/environment.hpp"
#include "station/files/text_file.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {
namespace {

/// A new one each time, so that a wrong password does not spoil the address that works.
std::filesystem::path file_with_password(const std::string& password) {
  namespace fs = std::filesystem;
  const fs::path folder = fs::absolute(config_folder() / "passwords");
  fs::create_directories(folder);
  fs::permissions(folder, fs::perms::owner_all);
  std::string line = "*:*:*:*:";
  for (const char c : password) line += c == ':' || c == '\\' ? std::string{'\\', c} : std::string{c};
  fs::path file = folder / db::new_uuid(db::wall_clock());
  reports::write_file(file, line + "\n");
  fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
  return file;
}

std::string try_camera(Camera& camera, const Clock& clock) {
  camera.start_watching({});
  const std::optional<Frame> frame = camera.next_frame(clock.now() + std::chrono::seconds(3));
  camera.stop_watching();
  if (!frame) throw StationError(phrase("the camera sends no pictures: check the program that feeds it"));
  return tr("The camera gives pictures of {} × {} pixels.", frame->image->width, frame->image->height);
}

std::string try_jig(const Roles& roles) {
  if (!roles.has_jig()) return tr("The link opens. The operator will be asked to do what a jig would.");
  for (int index = 0; roles.contacts != nullptr && index < key_count; ++index) {
    for (const bool closed : {true, false}) roles.contacts->set_contact(Key::at(index), closed);
  }
  const std::size_t high = roles.sensing != nullptr ? roles.sensing->sense().count() : 0;
  roles.make_safe();
  return tr(
      "The link opens, the jig answers, and all 25 contacts switch. {} of its 6 inputs read high; with no "
      "unit in place, all should.",
      high);
}

/// The file must still say so after the simulator has ended, and no longer once it has another link.
void mark_simulator(BenchText& text) {
  const BenchText before = read_bench_text(text.path());
  if (text.slot_count() == 0 ||
      (before.slot_count() > 0 && before.value({"slot"}, "link") == text.value({"slot"}, "link")))
    return;
  text.set({}, "simulated", "");
  if (parse_bench(text.text(), text.path()).simulated) text.set_true({}, "simulated");
}

}  // namespace

std::string try_slot(const SlotPlan& plan) {
  SlotDevices devices(plan, Pace::real_time);
  devices.link().open(PortOwner::station);
  const Roles& roles = devices.roles();
  roles.connect({});
  const std::string of_jig = try_jig(roles);
  return roles.camera != nullptr ? of_jig + " " + try_camera(*roles.camera, devices.clock()) : of_jig;
}

BenchText read_bench_text(const std::filesystem::path& file) {
  if (std::filesystem::exists(file)) return {read_text_file(file, largest_bench_file).text, file};
  BenchText text("", file);
  text.set({}, "station", db::host_name());
  return text;
}

std::filesystem::path SetUp::database_of(const BenchText& text) const {
  try {
    return database_for_(parse_bench(text.text(), text.path()).kind());
  } catch (const BadInput&) {
    return database_for_(db::Kind::real);
  }
}

std::unique_ptr<db::Store> SetUp::existing_store(const BenchText& text) const {
  const std::filesystem::path path = database_of(text);
  return std::filesystem::exists(path) ? std::make_unique<db::Store>(path, db::IfMissing::refuse) : nullptr;
}

bool SetUp::needs_engineer(const BenchText& text) {
  return std::ranges::none_of(users(text),
                              [this](const db::User& user) {
                                return badge_ && user.name == badge_->name() &&
                                       badge_->may(Permission::engineer);
                              }) &&
         !users(text).empty();
}

void SetUp::sign_in_engineer(const BenchText& text, const std::string& name, const std::string& pin) {
  db::Store store(database_of(text), db::IfMissing::create);
  badge_ = Badge::sign_in(store, name, pin);
  engineer_of(store, "set up the bench");
}

const Badge& SetUp::engineer_of(db::Store& store, const std::string& action) {
  if (!badge_) badge_ = Badge::sign_in(store, login_name());
  badge_->require(store, Permission::engineer, action);
  return *badge_;
}

Bench SetUp::save(const BenchText& edited) {
  const std::filesystem::path& file = edited.path();
  BenchText text = edited;
  if (text.text().size() > largest_bench_file) throw BadInput(phrase("a bench file may have at most 64 KiB"));
  for (std::size_t slot = 0; slot < text.slot_count(); ++slot) {
    if (text.value({"slot", slot}, "link").empty())
      throw BadInput(phrase("Slot {} needs its link to the unit.", slot + 1));
  }
  mark_simulator(text);
  Bench bench = parse_bench(text.text(), file);
  if (std::filesystem::exists(file) && read_bench_text(file).text() == text.text()) return bench;
  std::filesystem::create_directories(std::filesystem::absolute(file).parent_path());
  if (std::filesystem::exists(file))
    reports::write_file(file.string() + ".old", read_file_bytes(file, largest_bench_file));
  reports::write_file(file, text.text());
  if (const std::unique_ptr<db::Store> store = existing_store(text)) {
    store->write([&](db::Connection& local) {
      db::audit(local, {badge_ ? badge_->name() : login_name(), "changed the bench file", file.string()});
    });
  }
  return bench;
}

std::vector<db::User> SetUp::users(const BenchText& text) {
  const std::unique_ptr<db::Store> store = existing_store(text);
  return store ? store->read(db::all_users) : std::vector<db::User>();
}

void SetUp::set_user(const BenchText& text, const std::string& name, Role role, const std::string& pin) {
  db::Store store(database_for_(parse_bench(text.text(), text.path()).kind()), db::IfMissing::create);
  const bool is_first = !Badge::is_needed(store);
  firstpass::set_user(store, engineer_of(store, "change users"), name, role, pin);
  if (is_first) badge_ = Badge::sign_in(store, name, pin);
}

void SetUp::remove_user(const BenchText& text, const std::string& name) {
  db::Store store(database_of(text), db::IfMissing::refuse);
  firstpass::remove_user(store, engineer_of(store, "change users"), name);
}

std::string SetUp::line(const BenchText& text) {
  const std::unique_ptr<db::Store> store = existing_store(text);
  return store ? db::line_address(*store).value_or("") : "";
}

Message SetUp::join_line(const BenchText& text, const db::ServerAddress& address,
                         const std::string& password) {
  const db::Kind kind = parse_bench(text.text(), text.path()).kind();
  db::Store store(database_for_(kind), db::IfMissing::create);
  store.require_kind(kind);
  return join_and_synchronise(store, engineer_of(store, "change the station's line"), address, password);
}

Message join_and_synchronise(db::Store& store, const Badge& badge, db::ServerAddress server,
                             const std::string& password) {
  constexpr auto patience = std::chrono::seconds(30);
  badge.require(store, Permission::engineer, "change the station's line");
  const std::filesystem::path password_file = password.empty() ? "" : file_with_password(password);
  if (!password.empty()) server.other_options["passfile"] = password_file;
  const std::string address = server.text();
  try {
    db::join_line(store, address);
  } catch (const std::exception&) {
    std::error_code ignored;
    std::filesystem::remove(password_file, ignored);
    throw;
  }
  store.write([&](db::Connection& local) { badge.audit(local, "joined a line", address); });
  const db::SyncResult result = db::synchronise(store, *db::connect_to_line(store, patience));
  const Message joined = phrase("This station is on the line.");
  return result.problems.empty() ? joined : joined + " " + join(result.problems, "; ");
}

}  // namespace firstpass::gui
