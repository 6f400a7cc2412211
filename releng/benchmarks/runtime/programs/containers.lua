local LIMIT = 200000
local total = 0
for _ = 1, 150 do
  local sieve = {}
  for i = 1, LIMIT do sieve[i] = 1 end
  local residues = {}
  for n = 2, LIMIT - 1 do
    if sieve[n + 1] ~= 0 then
      for multiple = n + n + 1, LIMIT, n do sieve[multiple] = 0 end
      residues[n % 5003] = (residues[n % 5003] or 0) + 1
    end
  end
  for residue, count in pairs(residues) do total = total + residue % 7 * count end
  for i = 1, #sieve do total = total + sieve[i] end
end
print(total)
