#include "station/base/net_client.hpp"

#include <cstdlib>

#include <curl/curl.h>

#include "db/system/loaded_library.hpp"
#include "fixtures/base/bytes.hpp"
#include "fixtures/base/problems.hpp"

namespace firstpass {
namespace {

constexpr db::LoadedLibrary libcurl{"libcurl.so.4", "libcurl4"};
FIRSTPASS_LOADED(libcurl, curl_easy_init);
FIRSTPASS_LOADED(libcurl, curl_easy_cleanup);
FIRSTPASS_LOADED(libcurl, curl_easy_setopt);
FIRSTPASS_LOADED(libcurl, curl_easy_getinfo);
FIRSTPASS_LOADED(libcurl, curl_easy_perform);
FIRSTPASS_LOADED(libcurl, curl_easy_strerror);
FIRSTPASS_LOADED(libcurl, curl_slist_append);
FIRSTPASS_LOADED(libcurl, curl_slist_free_all);

class Transfer {
 public:
  Transfer(const std::string& url, const char* protocols, Duration patience, std::stop_token stop)
      : stop_(std::move(stop)) {
    const char* unproxied = std::getenv("no_proxy");
    set(CURLOPT_URL, url.c_str());
    set(CURLOPT_PROTOCOLS_STR, protocols);
    set(CURLOPT_NOPROXY,
        fmt::format("localhost,127.0.0.0/8,::1,{}", unproxied != nullptr ? unproxied : "").c_str());
    set(CURLOPT_NOSIGNAL, 1L);
    set(CURLOPT_TIMEOUT_MS, static_cast<long>(in_milliseconds(patience)));
    set(CURLOPT_NOPROGRESS, 0L);
    set(CURLOPT_XFERINFODATA, this);
    set(
        CURLOPT_XFERINFOFUNCTION, +[](Transfer* transfer, curl_off_t, curl_off_t, curl_off_t, curl_off_t) {
          return transfer->stop_.stop_requested() ? 1 : 0;
        });
    set(CURLOPT_WRITEDATA, this);
    set(
        CURLOPT_WRITEFUNCTION, +[](const char* bytes, std::size_t, std::size_t count, Transfer* transfer) {
          transfer->answer_.body.append(bytes, count);
          return transfer->answer_.body.size() > largest_web_answer ? 0 : count;
        });
  }

  template <typename Argument>
  void set(CURLoption option, Argument argument) {
    (curl_easy_setopt)(handle_.get(), option, argument);
  }

  void set_list(CURLoption option, const std::vector<std::string>& items) {
    for (const std::string& item : items) list_.reset(curl_slist_append(list_.release(), item.c_str()));
    set(option, list_.get());
  }

  WebAnswer perform() {
    const CURLcode code = curl_easy_perform(handle_.get());
    if (code == CURLE_ABORTED_BY_CALLBACK) throw Stopped("stopped");
    if (code != CURLE_OK && code != CURLE_WRITE_ERROR) throw StationError(curl_easy_strerror(code));
    (curl_easy_getinfo)(handle_.get(), CURLINFO_RESPONSE_CODE, &answer_.status);
    return answer_;
  }

 private:
  std::stop_token stop_;
  WebAnswer answer_;
  std::unique_ptr<curl_slist, void (*)(curl_slist*)> list_{nullptr, curl_slist_free_all};
  std::unique_ptr<CURL, void (*)(CURL*)> handle_{curl_easy_init(), curl_easy_cleanup};
};

}  // namespace

bool is_web_address(const std::string& text) {
  return (text.starts_with("http://") || text.starts_with("https://")) && !text.ends_with("://") &&
         is_printable_ascii(text) && text.find(' ') == std::string::npos;
}

WebAnswer post_json(const WebPost& post, const std::stop_token& stop) {
  Transfer transfer(post.url, "http,https", post.patience, stop);
  std::vector<std::string> headers = post.headers;
  headers.insert(headers.end(), {"Content-Type: application/json", "Accept: application/json", "Expect:"});
  transfer.set_list(CURLOPT_HTTPHEADER, headers);
  transfer.set(CURLOPT_USERAGENT, "firstpass");
  transfer.set(CURLOPT_POSTFIELDS, post.json.c_str());
  return transfer.perform();
}

void send_mail(const Mail& mail, const std::stop_token& stop) {
  Transfer transfer(mail.server, "smtp,smtps", mail.patience, stop);
  std::string_view rest = mail.text;
  const char* password = std::getenv("FIRSTPASS_SMTP_PASSWORD");
  if (password != nullptr) transfer.set(CURLOPT_PASSWORD, password);
  transfer.set(CURLOPT_USE_SSL, static_cast<long>(password != nullptr ? CURLUSESSL_ALL : CURLUSESSL_TRY));
  transfer.set(CURLOPT_MAIL_FROM, mail.from.c_str());
  transfer.set_list(CURLOPT_MAIL_RCPT, mail.to);
  transfer.set(CURLOPT_UPLOAD, 1L);
  transfer.set(CURLOPT_READDATA, &rest);
  transfer.set(
      CURLOPT_READFUNCTION, +[](char* into, std::size_t size, std::size_t count, std::string_view* text) {
        const std::size_t copied = text->copy(into, size * count);
        text->remove_prefix(copied);
        return copied;
      });
  transfer.perform();
}

}  // namespace firstpass
