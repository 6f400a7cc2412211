local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

local Step = {}
Step.__index = Step
function Step:next(value) return value + 1 end

local Stride = setmetatable({}, Step)
Stride.__index = Stride
function Stride:next(value) return (value + self.length) % 1000003 end

local step = setmetatable({length = 3}, Stride)
local value = 0
for _ = 1, 40000000 do value = step:next(value) end
print(fibonacci(38) .. " " .. value)
