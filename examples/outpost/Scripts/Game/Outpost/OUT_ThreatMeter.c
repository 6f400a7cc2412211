enum OUT_EThreatLevel
{
	CALM,
	WATCHFUL,
	ALARM
}

//! Adds up what the sentries report, and forgets it again over time.
class OUT_ThreatMeter
{
	static const float SIGHT_RANGE = 400;
	static const float WATCHFUL_SCORE = 0.25;
	static const float ALARM_SCORE = 1;
	static const float COOLING_PER_SECOND = 0.02;

	protected float m_fScore;

	//! A sighting at the gate raises the alarm at once; one at the edge of sight counts for nothing.
	void AddSighting(float distance)
	{
		m_fScore += Math.Clamp(1 - distance / SIGHT_RANGE, 0, 1);
	}

	void Cool(float seconds)
	{
		m_fScore = Math.Max(0, m_fScore - seconds * COOLING_PER_SECOND);
	}

	float GetScore()
	{
		return m_fScore;
	}

	OUT_EThreatLevel GetLevel()
	{
		if (m_fScore >= ALARM_SCORE)
			return OUT_EThreatLevel.ALARM;

		if (m_fScore >= WATCHFUL_SCORE)
			return OUT_EThreatLevel.WATCHFUL;

		return OUT_EThreatLevel.CALM;
	}
}
