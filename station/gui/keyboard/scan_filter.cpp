#include "station/gui/keyboard/scan_filter.hpp"

#include <array>

// GTK 3 has no other way than a key snooper to see each key first.
#define GDK_DISABLE_DEPRECATION_WARNINGS
#include <utility>

#include <gtk/gtk.h>

namespace firstpass::gui {
namespace {

using Role = KeyStroke::Role;

bool is_modifier(guint symbol) {
  return (symbol >= GDK_KEY_Shift_L && symbol <= GDK_KEY_Hyper_R) || symbol == GDK_KEY_Num_Lock ||
         (symbol >= GDK_KEY_ISO_Lock && symbol <= GDK_KEY_ISO_Level5_Lock) || symbol == GDK_KEY_Mode_switch;
}

bool is_dead_key(guint symbol) { return symbol >= GDK_KEY_dead_grave && symbol <= GDK_KEY_dead_greek; }

guint symbol_without_caps_lock(const GdkEventKey& key) {
  guint symbol = key.keyval;
  if ((key.state & GDK_LOCK_MASK) == 0) return symbol;
  gdk_keymap_translate_keyboard_state(gdk_keymap_get_for_display(gdk_display_get_default()),
                                      key.hardware_keycode,
                                      static_cast<GdkModifierType>(key.state & ~guint{GDK_LOCK_MASK}),
                                      key.group, &symbol, nullptr, nullptr, nullptr);
  return symbol;
}

/// Empty for a key that types nothing.
std::string character_of(guint symbol) {
  if (is_dead_key(symbol)) return no_character;
  const gunichar character = gdk_keyval_to_unicode(symbol);
  std::array<char, 8> bytes{};
  if (g_unichar_iscntrl(character) == FALSE) g_unichar_to_utf8(character, bytes.data());
  return bytes.data();
}

/// Scanners send a control character as Ctrl and a key: CR is Ctrl+M, and GS is Ctrl+].
Role role_with_control(const KeyStroke& stroke) {
  const auto is_among = [&stroke](std::string_view keys) {
    return (stroke.as_us.size() == 1 && keys.find(stroke.as_us) != std::string_view::npos) ||
           (stroke.as_desktop.size() == 1 && keys.find(stroke.as_desktop) != std::string_view::npos);
  };
  if (is_among("mjicdMJICD")) return Role::suffix;
  return is_among("]\\^6_-") ? Role::separator : Role::other;
}

KeyStroke stroke_of(const GdkEventKey& key, Instant at) {
  const guint symbol = symbol_without_caps_lock(key);
  KeyStroke stroke{Role::character, key.hardware_keycode, at,
                   us_character(key.hardware_keycode, (key.state & GDK_SHIFT_MASK) != 0),
                   character_of(symbol)};
  const auto as = [&stroke](Role role, const char* text) {
    return KeyStroke{role, stroke.code, stroke.at, text, text};
  };
  if (symbol == GDK_KEY_Return || symbol == GDK_KEY_KP_Enter || symbol == GDK_KEY_Linefeed ||
      symbol == GDK_KEY_Tab)
    return as(Role::suffix, "");
  // Some scanners send F8 for GS.
  if (symbol == GDK_KEY_space || symbol == GDK_KEY_F8) return as(Role::separator, " ");
  if ((key.state & GDK_CONTROL_MASK) != 0) return as(role_with_control(stroke), " ");
  // Alt with the number pad spells a character only on Windows.
  if ((key.state & GDK_MOD1_MASK) != 0) return as(Role::separator, no_character);
  if (stroke.as_desktop.empty()) return as(Role::other, "");
  if (symbol >= GDK_KEY_KP_Space && symbol <= GDK_KEY_KP_Equal) stroke.as_us = stroke.as_desktop;
  const bool has_alt_gr = (key.state & GDK_MOD5_MASK) != 0;
  if (stroke.as_us.empty() || has_alt_gr) stroke.as_us = no_character;
  return stroke;
}

/// The key's own widget does not tell: the list that completes a name is a window by itself.
bool is_choosing_a_file() {
  const std::unique_ptr<GList, decltype(&g_list_free)> windows(gtk_window_list_toplevels(), g_list_free);
  for (const GList* one = windows.get(); one != nullptr; one = one->next) {
    if (GTK_IS_FILE_CHOOSER(one->data) && gtk_widget_get_visible(GTK_WIDGET(one->data)) != FALSE) return true;
  }
  return false;
}

guint any_event_signal() {
  static const guint id = g_signal_lookup("event", G_TYPE_FROM_CLASS(g_type_class_ref(GTK_TYPE_WIDGET)));
  return id;
}

}  // namespace

ScanFilter::ScanFilter(std::function<void(const Scan&)> scanned)
    : detector_({.scanned =
                     [this, scanned = std::move(scanned)](const Scan& scan) {
                       // The controls saw some keys go down before the scan, and must see them come up.
                       for (const EventCopy& event : std::exchange(held_, {})) {
                         if (event->type == GDK_KEY_RELEASE) pass_on(*event);
                       }
                       scanned(scan);
                     },
                 .typed =
                     [this] {
                       for (const EventCopy& event : std::exchange(held_, {})) pass_on(*event);
                     }}),
      snooper_(gtk_key_snooper_install(
          [](GtkWidget*, GdkEventKey* key, gpointer filter) -> gint {
            // A file's name is as good when it is typed fast.
            if (is_choosing_a_file()) return FALSE;
            return static_cast<ScanFilter*>(filter)->intercept(*reinterpret_cast<GdkEvent*>(key)) ? TRUE
                                                                                                  : FALSE;
          },
          this)),
      click_hook_(g_signal_add_emission_hook(
          any_event_signal(), 0,
          [](GSignalInvocationHint*, guint, const GValue* arguments, gpointer filter) -> gboolean {
            const GdkEventType type = static_cast<GdkEvent*>(g_value_get_boxed(&arguments[1]))->type;
            if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN)
              static_cast<ScanFilter*>(filter)->deliver_before_click();
            return TRUE;
          },
          this, nullptr)) {}

ScanFilter::~ScanFilter() {
  g_signal_remove_emission_hook(any_event_signal(), click_hook_);
  gtk_key_snooper_remove(snooper_);
}

void ScanFilter::deliver_before_click() {
  is_clicking_ = true;
  detector_.click();
  is_clicking_ = false;
}

// Keys are timed by the display server's stamps: on a busy machine, they arrive late and in clumps.
Instant ScanFilter::moment_of(std::uint32_t stamp) {
  const Instant arrival = std::chrono::steady_clock::now();
  const auto gap = static_cast<std::int32_t>(stamp - last_stamp_);
  const bool stamps_are_usable = gap >= 0 && stamp != 0 && last_stamp_ != 0;
  last_moment_ += stamps_are_usable ? Duration(std::chrono::milliseconds(gap)) : arrival - last_arrival_;
  last_stamp_ = stamp;
  last_arrival_ = arrival;
  return last_moment_;
}

// Every key goes back through the toolkit's queue, so that none overtakes those that were held. A click has
// already left that queue, and would overtake them.
void ScanFilter::pass_on(const GdkEvent& event) {
  passed_.insert({event.key.time, event.key.hardware_keycode, event.type});
  if (!is_clicking_) return gdk_event_put(&event);
  const EventCopy copy(gdk_event_copy(&event), gdk_event_free);
  gtk_main_do_event(copy.get());
}

bool ScanFilter::intercept(const GdkEvent& event) {
  constexpr int between_ticks_ms = 10;
  constexpr auto long_enough_to_pass = std::chrono::seconds(10);
  const GdkEventKey& key = event.key;
  // An input method may send a key round once more, so a signature is kept after its first return.
  if (passed_.contains({key.time, key.hardware_keycode, event.type})) return false;
  if (std::chrono::steady_clock::now() - last_arrival_ > long_enough_to_pass) passed_.clear();

  const Instant at = moment_of(key.time);
  detector_.tick(at);
  if (event.type == GDK_KEY_RELEASE) detector_.release(key.hardware_keycode, at);
  const bool is_stroke = event.type == GDK_KEY_PRESS && !is_modifier(key.keyval);
  if (is_stroke && detector_.press(stroke_of(key, at)) == ScanDetector::Fate::dropped) return true;
  if (!is_holding()) {
    pass_on(event);
    return true;
  }
  held_.emplace_back(gdk_event_copy(&event), gdk_event_free);
  if (!IsRunning()) Start(between_ticks_ms);
  return true;
}

void ScanFilter::Notify() {
  // Keys that are still queued may be the rest of a scan. The time is taken first, in case of a stall.
  const Instant moment = now();
  if (gdk_events_pending() == FALSE) detector_.tick(moment);
  if (!is_holding()) Stop();
}

}  // namespace firstpass::gui
