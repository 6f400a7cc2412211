local format, find, sub, upper = string.format, string.find, string.sub, string.upper
local total = 0
for i = 0, 2500000 - 1 do
  local name = "guard_" .. i .. "_north"
  local line = format("%s at post %d", name, i % 100)
  total = total + find(line, "post", 1, true) - 1 + #line
  local head = upper(sub(line, 1, 8))
  if head == "GUARD_12" then total = total + 1 end
  for at = 7, 10 do
    if sub(name, at, at) == "7" then total = total + 1 end
  end
end
print(total)
