// A sieve in an array, and counting in a map.
void main()
{
	const int LIMIT = 200000;
	int total = 0;
	for (int round = 0; round < 150; round++)
	{
		array<int> sieve = {};
		for (int i = 0; i < LIMIT; i++)
			sieve.Insert(1);
		map<int, int> residues = new map<int, int>();
		for (int n = 2; n < LIMIT; n++)
		{
			if (sieve[n] == 0)
				continue;
			for (int multiple = n + n; multiple < LIMIT; multiple += n)
				sieve[multiple] = 0;
			residues.Set(n % 5003, residues.Get(n % 5003) + 1);
		}
		foreach (int residue, int count : residues)
			total += residue % 7 * count;
		foreach (int flag : sieve)
			total += flag;
	}
	Print("" + total);
}
