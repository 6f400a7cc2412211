local Branch = {}
Branch.__index = Branch

local function branch(depth)
  if depth > 0 then
    return setmetatable({left = branch(depth - 1), right = branch(depth - 1)}, Branch)
  end
  return setmetatable({}, Branch)
end

function Branch:count()
  if not self.left then return 1 end
  return 1 + self.left:count() + self.right:count()
end

local total = 0
for _ = 1, 2000 do total = total + branch(12):count() end
print(total)
