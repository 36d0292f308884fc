#include "sequences/lua/lint/name_scan.hpp"

#include <algorithm>
#include <map>

namespace firstpass::lua {
namespace {

bool is_identifier(const Token& token) {
  return token.kind == Token::Kind::name &&
         !is_one_of(token, {"and",      "break",  "do",   "else", "elseif", "end",  "false", "for",
                            "function", "goto",   "if",   "in",   "local",  "nil",  "not",   "or",
                            "repeat",   "return", "then", "true", "until",  "while"});
}

bool is_api_table(const std::string& path) {
  return path == "ctx" || path == "ctx.params" || path == "ctx.options" || path == "ctx.unit" ||
         path == "ctx.jig";
}

class NameScanner {
 public:
  explicit NameScanner(std::span<const Token> tokens) : tokens_(tokens) {}

  NameScan scan() {
    while (at_ < tokens_.size() && scopes_.size() < deepest_scope) {
      if (is_identifier(ahead(0))) {
        take_name();
      } else {
        take_other(tokens_[at_++]);
      }
    }
    return std::move(found_);
  }

 private:
  /// Lua itself refuses a file that is nested less deeply than this.
  static constexpr std::size_t deepest_scope = 500;

  struct Scope {
    enum class Kind { block, loop_head, table, brackets };
    Kind kind = Kind::block;
    bool decides = false;
    std::string_view key;  ///< in a table, that of the entry which is being read
    /// What each local stands for: a table of the API, or `own_table`.
    std::map<std::string, std::string> locals;
  };
  using Kind = Scope::Kind;

  const Token& token_at(std::size_t index) const {
    static const Token none{Token::Kind::symbol, "", 0, 0};
    return index < tokens_.size() ? tokens_[index] : none;
  }
  const Token& ahead(std::size_t count) const { return token_at(at_ + count); }
  const Token& behind(std::size_t count) const { return token_at(at_ - count); }

  bool decides() const {
    const std::string_view key = scopes_.back().key;
    return scopes_.back().decides || key == "when" || key == "min" || key == "max" || key == "equals" ||
           key == "marginal_min" || key == "marginal_max";
  }

  void open(Kind kind) { scopes_.push_back({kind, decides()}); }
  void close() {
    if (scopes_.size() > 1) scopes_.pop_back();
  }

  void declare(std::string_view name, std::string_view stands_for = own_table) {
    scopes_.back().locals[std::string(name)] = stands_for;
    found_.locals.emplace(name);
  }

  std::string* local_named(const std::string& name) {
    for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
      if (const auto local = scope->locals.find(name); local != scope->locals.end()) return &local->second;
    }
    return nullptr;
  }

  void take_other(const Token& token) {
    if (token.is("local")) return take_locals();
    if (token.is("function")) return take_function();
    if (token.is("for")) return take_loop_head();
    if (token.is("until")) return end_repeat();
    const bool ends_ellipsis = behind(2).is("..");
    if (is_one_of(token, {"goto", ".", ":"}) && is_identifier(ahead(0)) && !ends_ellipsis)
      return take_stray_member();
    if (const auto key = plain_string(token); key && ahead(0).is("]") && ahead(1).is("="))
      found_.assigned.emplace(own_table, *key);
    if (is_one_of(token, {",", ";"})) scopes_.back().key = {};
    if (is_one_of(token, {"end", "else", "elseif", "}", ")", "]"})) close();
    if (is_one_of(token, {"(", "["})) open(Kind::brackets);
    if (token.is("{")) open(Kind::table);
    if (token.is("do") && scopes_.back().kind == Kind::loop_head) {
      scopes_.back().kind = Kind::block;
    } else if (is_one_of(token, {"do", "then", "else", "repeat"})) {
      open(Kind::block);
    }
  }

  /// A label, or a field of something that is not a plain name.
  void take_stray_member() {
    if (ahead(1).is("=")) found_.assigned.emplace(own_table, ahead(0).text);
    const bool ends_label = behind(1).is(":") && behind(2).is(":") && !ahead(1).is(":");
    if (!ends_label) ++at_;
  }

  /// The condition after `until` still sees the block's locals.
  void end_repeat() {
    auto locals = scopes_.back().locals;
    close();
    scopes_.back().locals.merge(locals);
  }

  void declare_list() {
    while (is_identifier(ahead(0))) {
      declare(ahead(0).text, ahead(0).is("ctx") ? "ctx" : own_table);
      at_ += ahead(1).is("<") ? 4 : 1;  // <const>, <close>
      if (!ahead(0).is(",")) return;
      ++at_;
    }
  }

  void take_locals() {
    if (ahead(0).is("function")) return declare(ahead(1).text);
    if (!is_identifier(ahead(0)) || !ahead(1).is("=") || !is_identifier(ahead(2))) return declare_list();
    const std::string_view name = ahead(0).text;
    at_ += 2;
    const std::string value = take_name();
    declare(name, is_one_of(ahead(0), {"and", "==", "~=", "[", "("}) ? own_table : value);
  }

  void take_loop_head() {
    open(Kind::loop_head);
    declare_list();
  }

  void take_function() {
    const bool is_given_context =
        behind(2).is("=") && is_one_of(behind(3), {"run", "when", "setup", "teardown"});
    if (is_identifier(ahead(0))) take_name(true);
    const bool is_method = behind(2).is(":");
    open(Kind::block);
    if (is_method) declare("self");
    const std::string_view first = ahead(1).text;
    const bool has_parameter = is_identifier(ahead(1));
    ++at_;
    declare_list();
    if (is_given_context && has_parameter) declare(first, "ctx");
    while (at_ < tokens_.size() && !behind(1).is(")")) ++at_;
  }

  /// The name in `.name`, `:name` or `["name"]`, which it passes.
  std::optional<std::string> take_member() {
    if (is_one_of(ahead(0), {".", ":"}) && is_identifier(ahead(1))) {
      at_ += 2;
      return std::string(behind(1).text);
    }
    std::optional<std::string> name =
        ahead(0).is("[") && ahead(2).is("]") ? plain_string(ahead(1)) : std::nullopt;
    if (name) at_ += 3;
    return name;
  }

  /// Whether `=` comes next, or after the other targets of `a, b.c = ...`.
  bool is_assigned_here() const {
    constexpr std::size_t furthest = 64;
    if (scopes_.back().kind != Kind::block) return false;
    std::size_t count = 0;
    while (count < furthest && is_one_of(ahead(count), {",", "."}) && is_identifier(ahead(count + 1)))
      count += 2;
    return ahead(count).is("=");
  }

  void note(const std::string& owner, const std::string& name, bool defines) {
    const bool is_last = !is_one_of(ahead(0), {".", ":", "["});
    if (is_last && (defines || is_assigned_here())) {
      found_.assigned.emplace(owner, name);
      return;
    }
    const bool is_call = is_one_of(ahead(0), {"(", "{"}) || ahead(0).kind == Token::Kind::string;
    found_.reads.push_back({owner, name, behind(1).line, is_call, decides(), at_});
  }

  /// Passes a name with its members, and returns what the whole stands for.
  std::string take_name(bool defines = false) {
    const std::string_view first = tokens_[at_++].text;
    const std::string name(first);
    if (scopes_.back().kind == Kind::table && ahead(0).is("=")) {
      scopes_.back().key = first;
      found_.assigned.emplace(own_table, name);
      return std::string(own_table);
    }
    std::string* local = local_named(name);
    if (local == nullptr) note(std::string(globals_owner), name, defines);
    if (local != nullptr && ahead(0).is("=")) *local = own_table;
    std::string owner = local != nullptr ? *local : std::string(name == "_G" ? globals_owner : own_table);
    while (const std::optional<std::string> member = take_member()) {
      note(owner, *member, defines);
      owner.append(".").append(*member);
      if (!is_api_table(owner)) owner = own_table;
    }
    return owner;
  }

  std::span<const Token> tokens_;
  std::size_t at_ = 0;
  std::vector<Scope> scopes_{Scope{}};
  NameScan found_;
};

}  // namespace

NameScan scan_names(std::span<const Token> tokens) { return NameScanner(tokens).scan(); }

std::optional<std::string> plain_string(const Token& token) {
  const std::string_view text = token.text;
  if (token.kind != Token::Kind::string || text.size() < 2 || text.front() == '[' ||
      text.find('\\') != std::string_view::npos)
    return std::nullopt;
  return std::string(text.substr(1, text.size() - 2));
}

}  // namespace firstpass::lua
