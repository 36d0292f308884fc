#include "station/quality/shipping/issuing.hpp"

#include "db/units/recording.hpp"
#include "db/units/route.hpp"
#include "db/units/wording.hpp"
#include "db/values/routes.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/certificates/issued.hpp"
#include "station/files/text_file.hpp"
#include "station/quality/line_records.hpp"

namespace firstpass {
namespace {

Report report_of(db::Store& store, const db::IssuedCertificate& issued, const Message& doubt) {
  const db::Maker maker =
      store.read([&](db::Connection& local) { return db::maker_of(local, issued.maker); });
  return {.document = reports::as_issued(issued, maker), .is_certificate = true, .doubt = doubt};
}

std::optional<Report> certificate_again(db::Store& store, const std::string& number) {
  if (!lower_case(number).starts_with("c-")) return std::nullopt;
  const auto find = [&] {
    return store.read([&](db::Connection& local) { return db::certificate_numbered(local, number); });
  };
  if (!find()) ask_line(store);
  const std::optional<db::IssuedCertificate> issued = find();
  return issued ? std::optional(report_of(store, *issued, {})) : std::nullopt;
}

}  // namespace

Report issue(db::Store& store, const Badge& badge, const reports::Certificate& certificate,
             const Message& doubt) {
  const std::string content = reports::packed(certificate);
  const db::IssuedCertificate issued = store.write([&](db::Connection& local) {
    const std::string maker = db::current_maker(local).uuid;
    for (db::IssuedCertificate& earlier : db::certificates_of(local, certificate.subject)) {
      const bool is_final = certificate.subject.starts_with("shipment ") && !earlier.maker.empty();
      if (is_final || (earlier.content == content && earlier.maker == maker)) return std::move(earlier);
    }
    db::IssuedCertificate fresh{db::new_number("C-"), certificate.subject, maker, content,
                                badge.name(),         db::wall_clock()};
    db::add_certificate(local, fresh);
    badge.audit(local, "issued a certificate", fresh.number + " for " + fresh.subject);
    return fresh;
  });
  if (doubt.empty()) tell_line(store, Scope::station);
  const Message held = certificate.held == 0 ? Message()
                                             : phrase("Units on hold, which are not on this certificate: {}.",
                                                      certificate.held);
  return report_of(store, issued, sentences(doubt, held));
}

Report unit_certificate(ReportSource& source, const std::string& name) {
  db::Store& store = source.store();
  if (std::optional<Report> again = certificate_again(store, trimmed(name))) return std::move(*again);
  UnitFinder finder(store, source.scope());
  db::Standing unit = finder.find(name);
  if (unit.shipment != nullptr) unit = db::standing_before(unit, *unit.shipment);
  const db::Fact& last = db::require_may_ship(unit);
  std::vector<db::RunRecord> passes;
  for (const db::Fact* pass : db::passes_before_stage(unit.history, last.run.route, last.run.stage))
    passes.push_back(finder.record_of(*pass, db::Detail::steps));
  passes.push_back(finder.record_of(last, db::Detail::steps));
  const reports::Certificate certificate =
      store.read([&](db::Connection& local) { return reports::unit_certificate(local, unit, passes); });
  return issue(store, source.badge(), certificate, finder.doubt());
}

Report order_certificate(ReportSource& source, const std::string& order) {
  const Message doubt = ask_line(source.store());
  reports::Certificate certificate = source.read(
      [&](db::Connection& records) { return reports::order_certificate(records, trimmed(order)); });
  certificate.document = source.with_its_scope({std::move(certificate.document)}).document;
  return issue(source.store(), source.badge(), certificate, doubt);
}

Message set_maker(db::Store& store, const Badge& badge, const std::string& name, const std::string& address,
                  const std::filesystem::path& logo) {
  constexpr std::size_t longest_text = 300;
  constexpr std::size_t largest_logo = 1 << 20;
  badge.require(store, Permission::plan_work, "name the maker");
  db::Maker maker{trimmed(db::printable(name)), trimmed(db::printable(join(split(address, '\n'))))};
  if (maker.name.empty() || db::count_characters(maker.name + maker.address) > longest_text)
    throw BadInput(phrase("give the maker's name; with the address, it may have 300 characters"));
  if (!logo.empty()) {
    const std::string bytes = read_file_bytes(logo, largest_logo);
    const reports::PictureReading reading = reports::PictureReader().read(bytes);
    if (!reading.picture)
      throw BadInput(
          sentences(phrase("{} is no whole PNG or JPEG picture.", logo.string()), reading.problem));
    maker.logo = db::to_hex(bytes);
  }
  ask_line(store);
  store.write([&](db::Connection& local) {
    db::set_maker(local, maker, badge.name());
    badge.audit(local, "named the maker", maker.name);
  });
  return sentences(phrase("Certificates are now issued in the name of {}.", maker.name),
                   tell_line(store, Scope::station));
}

}  // namespace firstpass
