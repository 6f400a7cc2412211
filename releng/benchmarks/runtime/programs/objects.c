// Binary trees that are built, walked and dropped.
class Branch
{
	ref Branch m_Left;
	ref Branch m_Right;

	void Branch(int depth)
	{
		if (depth > 0)
		{
			m_Left = new Branch(depth - 1);
			m_Right = new Branch(depth - 1);
		}
	}

	int Count()
	{
		if (!m_Left)
			return 1;
		return 1 + m_Left.Count() + m_Right.Count();
	}
}

void main()
{
	int total = 0;
	for (int round = 0; round < 2000; round++)
	{
		Branch tree = new Branch(12);
		total += tree.Count();
	}
	Print("" + total);
}
