class Ticker
{
	protected float m_fSeconds;

	void EOnFrame(float timeSlice)
	{
		m_fSeconds += timeSlice;
		Print(m_fSeconds);
	}
}
