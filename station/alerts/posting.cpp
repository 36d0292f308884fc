#include "station/alerts/posting.hpp"

#include <fmt/chrono.h>

#include "fixtures/base/bytes.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/json.hpp"
#include "reports/render/encodings.hpp"
#include "station/alerts/alerts.hpp"
#include "station/base/net_client.hpp"

namespace firstpass {
namespace {

constexpr auto patience_with_post = std::chrono::seconds(10);

std::string sender_of(const AlertPost& post) {
  return post.mail_from.empty() ? post.mail_to.at(0) : post.mail_from;
}

std::string in_words(const db::Alert& alert) {
  return (alert.cleared_at ? "All clear. This has ended: " : "") + db::printable(alert.text);
}

/// A line that has users' text is all in base 64, so that no text can become a header.
std::string mail_of(const db::Alert& alert, const AlertPost& post, const std::string& key) {
  constexpr std::size_t characters_in_subject = 120;
  std::string mail = fmt::format(
      "From: {}\r\nTo: {}\r\nDate: {:%a, %d %b %Y %H:%M:%S} +0000\r\nMessage-ID: "
      "<{}@firstpass.invalid>\r\nSubject:",
      sender_of(post), join(post.mail_to, ",\r\n "), fmt::gmtime(std::time(nullptr)), key);
  for (std::string rest = db::first_characters("Firstpass: " + in_words(alert), characters_in_subject);
       !rest.empty();) {
    const std::string word = db::first_characters(rest, 10);
    mail += " =?UTF-8?B?" + reports::to_base64(word) + "?=\r\n";
    rest.erase(0, word.size());
  }
  mail +=
      "MIME-Version: 1.0\r\nAuto-Submitted: auto-generated\r\nContent-Type: text/plain; "
      "charset=utf-8\r\nContent-Transfer-Encoding: base64\r\n\r\n";
  const std::string body =
      reports::to_base64(fmt::format("{}\r\n\r\nIt began at {}.\r\n{}\r\n", in_words(alert),
                                     db::local_text(alert.opened_at), address_of(alert, post.site)));
  for (std::size_t at = 0; at < body.size(); at += 76) mail += body.substr(at, 76) + "\r\n";
  return mail;
}

void call_webhook(const db::Alert& alert, const AlertPost& post, const std::string& key,
                  const std::stop_token& stop) {
  reports::Json json = reports::Json::parse(alert_json(alert, post.site));
  json["text"] = in_words(alert);
  const WebAnswer answer =
      post_json({post.webhook, reports::dumped(json), {"Idempotency-Key: " + key}, patience_with_post}, stop);
  if (!answer.is_success()) throw StationError(fmt::format("it answered with status {}", answer.status));
}

}  // namespace

void require_sound(const AlertPost& post) {
  if (!post.webhook.empty() && !is_web_address(post.webhook))
    throw BadInput("--webhook takes an address that starts with http:// or https://");
  if (post.mail_to.empty() != post.smtp.empty()) throw BadInput("--mail-to and --smtp go together");
  if (post.smtp.empty()) return;
  if (!post.smtp.starts_with("smtp://") && !post.smtp.starts_with("smtps://"))
    throw BadInput("--smtp takes an address such as smtp://mail.example or smtps://user@mail.example");
  std::vector<std::string> addresses = post.mail_to;
  addresses.push_back(sender_of(post));
  for (const std::string& address : addresses) {
    if (std::ranges::count(address, '@') != 1 || !is_printable_ascii(address) ||
        address.find_first_of(" <>,;\"") != std::string::npos)
      throw BadInput(fmt::format("'{:.80}' is no mail address; write one such as qa@example.com",
                                 db::printable(address)));
  }
}

std::vector<std::string> post_alerts(db::Store& store, bool of_line, const AlertPost& post,
                                     const std::stop_token& stop) {
  std::vector<std::string> problems;
  for (const std::string channel : {"webhook", "mail"}) {
    if (channel == "mail" ? post.mail_to.empty() : post.webhook.empty()) continue;
    if (!store.read([&](db::Connection& file) { return db::is_alert_channel_open(file, channel); }))
      store.write([&](db::Connection& file) { db::open_alert_channel(file, channel); });
    try {
      for (const db::Alert& alert :
           store.read([&](db::Connection& file) { return db::unposted_alerts(file, of_line, channel); })) {
        const std::string key = fmt::format("{}-{}-{}", store.read(db::station_id), alert.id,
                                            alert.cleared_at ? "clear" : "alert");
        channel == "mail" ? send_mail({post.smtp, sender_of(post), post.mail_to, mail_of(alert, post, key),
                                       patience_with_post},
                                      stop)
                          : call_webhook(alert, post, key, stop);
        store.write([&](db::Connection& file) { db::note_posted(file, channel, alert); });
      }
    } catch (const StationError& problem) {
      problems.push_back(fmt::format("an alert could not be sent by {}, and will be tried again: {}", channel,
                                     problem.what()));
    }
  }
  return problems;
}

}  // namespace firstpass
