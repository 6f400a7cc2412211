local SIZE = 1500
local inside = 0
for row = 0, SIZE - 1 do
  for column = 0, SIZE - 1 do
    local real = 2.0 * column / SIZE - 1.5
    local imaginary = 2.0 * row / SIZE - 1.0
    local x, y, turn = 0.0, 0.0, 0
    while turn < 100 and x * x + y * y <= 4.0 do
      local next = x * x - y * y + real
      y = 2.0 * x * y + imaginary
      x = next
      turn = turn + 1
    end
    if turn == 100 then inside = inside + 1 end
  end
end
print(inside * 100 // (SIZE * SIZE))
