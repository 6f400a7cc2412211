// Joining, formatting, searching, cutting and comparing strings.
void main()
{
	int total = 0;
	for (int i = 0; i < 2500000; i++)
	{
		string name = "guard_" + i + "_north";
		string line = string.Format("%1 at post %2", name, i % 100);
		total += line.IndexOf("post") + line.Length();
		string head = line.Substring(0, 8);
		head.ToUpper();
		if (head == "GUARD_12")
			total++;
		for (int at = 6; at < 10; at++)
		{
			if (name[at] == "7")
				total++;
		}
	}
	Print("" + total);
}
