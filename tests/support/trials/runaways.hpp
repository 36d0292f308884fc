// Bodies of a step that loop, recurse or allocate without end.
#pragma once

#include <array>
#include <string_view>

namespace firstpass::test {

constexpr std::array<std::string_view, 26> runaway_scripts{
    "while true do end",
    "::again:: goto again",
    "while true do pcall(function() while true do end end) end",
    "while true do xpcall(function() while true do end end, function() while true do end end) end",
    "while true do pcall(ctx.sleep, 0.01) end",
    "while true do ctx:log(('x'):rep(1000)) end",
    "while true do ctx:measure('x', 1) end",
    "local x <close> = setmetatable({}, { __close = function() while true do end end }) while true do end",
    "setmetatable({}, { __gc = function() while true do end end }) while true do local t = {} end",
    "local function f() return f() end f()",
    "local function f() return 1 + f() end while true do pcall(f) end",
    "local t = {} while true do t[#t + 1] = {} end",
    "local t = {} while true do pcall(function() t[#t + 1] = ('x'):rep(500000) .. #t end) end",
    "local s = 'x' while true do s = s .. s end",
    "string.rep('', 1 << 62)",
    "string.find(('a'):rep(5000), '.-.-.-.-b')",
    "while true do pcall(string.gsub, ('a'):rep(40), ('a?'):rep(40) .. ('a'):rep(40) .. 'b', '') end",
    "string.find(('a'):rep(1000000), ('a'):rep(500000) .. 'b', 1, true)",
    "local s = ('a'):rep(1000000) while true do s:upper() end",
    "local s = ('\\0'):rep(1000000) while s <= s do end",
    "table.move({}, 1, 1 << 60, 2)",
    "table.move('text', 1, 1 << 60, 1, {})",
    "table.remove(setmetatable({}, { __len = function() return 1 << 60 end }), 1)",
    "table.concat(setmetatable({}, { __index = rawlen }), '', 1, 1 << 60)",
    "table.insert(setmetatable({}, { __len = function() return 1 << 60 end }), 1, 0)",
    "table.sort(setmetatable({}, { __len = function() return 1 << 30 end, __index = rawlen, __newindex = "
    "rawequal }))",
};

}  // namespace firstpass::test
