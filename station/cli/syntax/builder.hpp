// Declares a command's options, with the groups of options that several commands share.
#pragma once

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "fixtures/base/text.hpp"
#include "station/cli/options.hpp"

namespace firstpass::cli {

class Builder {
 public:
  Builder(CLI::App& parent, const char* name, const char* help, Action action, Action& chosen,
          Options& options)
      : app_(parent.add_subcommand(name, help)), options_(options) {
    app_->callback([action, &chosen] { chosen = action; });
  }

  Builder& text(const char* name, std::string& into, const char* type, const char* help,
                bool required = false) {
    app_->add_option(name, into, help)->type_name(type)->required(required);
    return *this;
  }
  Builder& texts(const char* name, std::vector<std::string>& into, const char* type, const char* help,
                 bool required = false) {
    app_->add_option(name, into, help)->type_name(type)->required(required)->allow_extra_args(name[0] != '-');
    return *this;
  }
  template <typename Number>
  Builder& number(const char* name, Number& into, Number most, const char* help, bool required = false) {
    const auto read = [&into, most, name](const std::string& given) {
      const std::int64_t value = parse_integer(given).value_or(0);
      if (value < 1 || value > most)
        throw CLI::ValidationError(name, fmt::format("'{}' is not a whole number from 1 to {}", given, most));
      into = static_cast<Number>(value);
    };
    app_->add_option_function<std::string>(name, read, help)
        ->type_name(name[0] == '-' ? "N" : "")
        ->required(required);
    return *this;
  }
  Builder& flag(const char* name, bool& into, const char* help) {
    app_->add_flag(name, into, help);
    return *this;
  }
  Builder& subject(const char* name, const char* help, bool required = true) {
    return text(name, options_.subject, "", help, required);
  }
  Builder& json() { return flag("--json", options_.json, "Print JSON"); }
  Builder& settings() { return texts("--set", options_.settings, "KEY=VALUE", "Give a parameter a value"); }
  Builder& database_file() {
    return text("--db", options_.database, "FILE",
                "The database; without it, the one in ~/.local/share/firstpass");
  }
  Builder& user() {
    return text("--user,--operator", options_.user, "NAME",
                "Who you are; a PIN is asked for, or taken from FIRSTPASS_PIN");
  }
  Builder& database(bool has_operator_filter = false) {
    database_file().flag("--sim", options_.sim, "Use the default database of simulated runs");
    return has_operator_filter
               ? text("--user", options_.user, "NAME", "Who you are, at a station that has users")
               : user();
  }
  Builder& line() { return flag("--line", options_.line, "Read the whole line's records, from its server"); }
  Builder& report(bool has_operator_filter = false) {
    return database(has_operator_filter)
        .line()
        .text("--format", options_.format, "FORMAT",
              "text, json, html or pdf; without it, by the name of --out")
        .text("--out", options_.out, "FILE", "Write to this file");
  }
  Builder& linked_runs() {
    return text("--linked-runs", options_.linked_runs, "N",
                "HTML holds the steps, pictures and wire logs of at most so many runs; 200 without it");
  }
  Builder& filters() {
    FilterText& filter = options_.filter;
    return text("--from,--since", filter.from, "DATE",
                "From this local day or time: 2026-03-01, '2026-03-01 14:30', today, 7d")
        .text("--to,--until", filter.to, "DATE", "Up to and including this local day or time")
        .text("--model", filter.model, "MODEL", "Only this model")
        .text("--order", filter.order, "ID", "Only this work order")
        .text("--operator", filter.operator_name, "NAME", "Only this operator's runs")
        .text("--station", filter.station, "NAME", "Only this station")
        .text("--slot", filter.slot, "N", "Only this slot")
        .text("--sequence-version,--version", filter.sequence_version, "VERSION",
              "Only this version of a sequence")
        .text("--stage", filter.stage, "STAGE", "Only this stage of a route")
        .text("--lot", filter.lot, "PART=LOT", "Only the units that were built with this lot");
  }
  Builder& alert_post() {
    AlertPost& post = options_.web.post;
    return text("--webhook", post.webhook, "URL",
                "Post each alert and all-clear there; or set FIRSTPASS_WEBHOOK")
        .texts("--mail-to", post.mail_to, "ADDRESS", "Mail each alert and all-clear there")
        .text("--mail-from", post.mail_from, "ADDRESS", "Without it, the first --mail-to")
        .text("--smtp", post.smtp, "URL",
              "The mail server, as in smtps://user@mail.example; its password is in FIRSTPASS_SMTP_PASSWORD")
        .text("--site", post.site, "URL", "The pages' address, for the links in alerts");
  }
  Builder& suspicion() {
    return filters()
        .text("--release", options_.suspect_release, "RELEASE",
              "Only this release, by its number or its hash")
        .text("--check", options_.suspect_check, "RUN",
              "Around the golden check that failed in this run, or 'last'")
        .text("--instrument", options_.instrument, "NAME",
              "What it has measured since its last good calibration");
  }

 private:
  CLI::App* app_;
  Options& options_;
};

}  // namespace firstpass::cli
