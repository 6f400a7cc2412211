// Mandelbrot's set. The result is the share of the square that it covers, in percent.
void main()
{
	const int SIZE = 1500;
	int inside = 0;
	for (int row = 0; row < SIZE; row++)
	{
		for (int column = 0; column < SIZE; column++)
		{
			float real = 2.0 * column / SIZE - 1.5;
			float imaginary = 2.0 * row / SIZE - 1.0;
			float x = 0;
			float y = 0;
			int turn = 0;
			while (turn < 100 && x * x + y * y <= 4.0)
			{
				float next = x * x - y * y + real;
				y = 2.0 * x * y + imaginary;
				x = next;
				turn++;
			}
			if (turn == 100)
				inside++;
		}
	}
	int percent = inside * 100 / (SIZE * SIZE);
	Print("" + percent);
}
