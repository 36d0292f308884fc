#include "station/files/workbook/xml_part.hpp"

#include <cstddef>
#include <cstdlib>
#include <exception>

#include <expat.h>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

// Expat keeps each open element, each name that it has met, and the whole of an unfinished tag. A small
// workbook could make any of those huge, so the parsers of one thread share this much.
thread_local std::size_t xml_memory_left = 4 << 20;

struct alignas(std::max_align_t) XmlBlock {
  std::size_t size;
};

XmlBlock* xml_block_of(void* memory) {
  return memory != nullptr ? static_cast<XmlBlock*>(memory) - 1 : nullptr;
}

void* resize_for_xml(void* memory, std::size_t size) {
  XmlBlock* block = xml_block_of(memory);
  const std::size_t available = xml_memory_left + (block != nullptr ? block->size : 0);
  if (size > available) return nullptr;
  auto* resized = static_cast<XmlBlock*>(std::realloc(block, sizeof(XmlBlock) + size));
  if (resized == nullptr) return nullptr;
  resized->size = size;
  xml_memory_left = available - size;
  return resized + 1;
}

void free_for_xml(void* memory) {
  XmlBlock* block = xml_block_of(memory);
  if (block != nullptr) xml_memory_left += block->size;
  std::free(block);
}

constexpr XML_Memory_Handling_Suite capped_xml_memory{
    [](std::size_t size) { return resize_for_xml(nullptr, size); }, resize_for_xml, free_for_xml};

std::string_view without_xml_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

class XmlParsing {
 public:
  XmlParsing(const std::string& part, const XmlListener& listener) : part_(part), listener_(listener) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), on_open, on_close);
    if (listener.text) XML_SetCharacterDataHandler(parser_.get(), on_text);
    XML_SetStartDoctypeDeclHandler(parser_.get(), on_doctype);
  }

  /// False once the listener has had enough.
  bool feed(std::string_view piece, bool is_last) {
    const XML_Status status =
        XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), is_last ? 1 : 0);
    if (thrown_) std::rethrow_exception(thrown_);
    if (status == XML_STATUS_ERROR && !has_stopped_) {
      const XML_Error error = XML_GetErrorCode(parser_.get());
      refuse_damaged_workbook(fmt::format("{:.80}: {}", part_,
                                          error == XML_ERROR_NO_MEMORY
                                              ? "its tags are too long, too deep or too many"
                                              : XML_ErrorString(error)));
    }
    return !has_stopped_;
  }
  bool has_stopped() const { return has_stopped_; }

 private:
  /// An exception must not pass through Expat, which is C. `work` returns whether to go on.
  template <typename Work>
  static void tell(void* data, Work work) {
    auto& self = *static_cast<XmlParsing*>(data);
    if (self.has_stopped_) return;
    try {
      if (work(self)) return;
    } catch (...) {
      self.thrown_ = std::current_exception();
    }
    self.has_stopped_ = true;
    XML_StopParser(self.parser_.get(), XML_FALSE);
  }

  static void on_open(void* data, const char* name, const char** attributes) {
    tell(data, [&](XmlParsing& self) {
      self.listener_.opened({without_xml_prefix(name), attributes});
      return true;
    });
  }
  static void on_close(void* data, const char* name) {
    tell(data, [&](XmlParsing& self) {
      return !self.listener_.closed || self.listener_.closed(without_xml_prefix(name));
    });
  }
  static void on_text(void* data, const char* text, int size) {
    tell(data, [&](XmlParsing& self) {
      self.listener_.text({text, static_cast<std::size_t>(size)});
      return true;
    });
  }
  // No spreadsheet writes one, and its entities could grow without end.
  static void on_doctype(void* data, const char* /*name*/, const char* /*system*/, const char* /*public_id*/,
                         int /*has_subset*/) {
    tell(data, [](XmlParsing& self) -> bool {
      refuse_damaged_workbook(fmt::format("{:.80} has a DOCTYPE", self.part_));
    });
  }

  const std::string& part_;
  const XmlListener& listener_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{
      XML_ParserCreate_MM(nullptr, &capped_xml_memory, nullptr), XML_ParserFree};
  std::exception_ptr thrown_;
  bool has_stopped_ = false;
};

}  // namespace

std::optional<std::string_view> XmlElement::find(std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    const std::string_view whole = pair[0];
    if (without_xml_prefix(whole) == attribute && !whole.starts_with("xmlns")) return pair[1];
  }
  return std::nullopt;
}

std::optional<int> XmlElement::number(std::string_view attribute) const {
  const std::int64_t value = parse_integer((*this)[attribute]).value_or(-1);
  return value >= 0 && value <= 2'000'000'000 ? std::optional(static_cast<int>(value)) : std::nullopt;
}

bool XmlElement::flag(std::string_view attribute) const {
  const std::string_view value = (*this)[attribute];
  return value == "1" || value == "true";
}

void read_xml_part(ZipArchive& archive, const std::string& part, const XmlListener& listener) {
  XmlParsing parsing(part, listener);
  archive.unpack(part, [&parsing](std::string_view piece) { return parsing.feed(piece, false); });
  if (!parsing.has_stopped()) parsing.feed({}, true);
}

}  // namespace firstpass
