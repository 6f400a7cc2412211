// Recursive calls of functions, and calls of an overridden method.
int Fibonacci(int n)
{
	if (n < 2)
		return n;
	return Fibonacci(n - 1) + Fibonacci(n - 2);
}

class Step
{
	int Next(int value) { return value + 1; }
}

class Stride : Step
{
	int m_iLength = 3;

	override int Next(int value) { return (value + m_iLength) % 1000003; }
}

void main()
{
	Step step = new Stride();
	int value = 0;
	for (int i = 0; i < 40000000; i++)
		value = step.Next(value);
	Print("" + Fibonacci(38) + " " + value);
}
