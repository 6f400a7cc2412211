//! Run these with "bellows test", or with Run As in the workbench. They need no world, and so no game.
class OUT_ThreatMeterTests : SCR_AutotestSuiteBase
{
	override ResourceName GetWorldFile()
	{
		return ResourceName.Empty;
	}
}

//! Gives each test a meter of its own.
class OUT_ThreatMeterCase : OUT_TestCase
{
	protected ref OUT_ThreatMeter m_Meter;

	[TestStep(TestStage.Setup)]
	void MakeMeter()
	{
		m_Meter = new OUT_ThreatMeter();
	}

	protected void ExpectLevel(OUT_EThreatLevel expected)
	{
		OUT_EThreatLevel level = m_Meter.GetLevel();
		string name = typename.EnumToString(OUT_EThreatLevel, level);
		AssertTrue(level == expected, string.Format("the level is %1 at a score of %2", name, m_Meter.GetScore()));
	}
}

[Test(suite: OUT_ThreatMeterTests)]
class OUT_SightingAtTheGateRaisesTheAlarm : OUT_ThreatMeterCase
{
	[TestStep(TestStage.Main)]
	void Check()
	{
		m_Meter.AddSighting(0);
		ExpectLevel(OUT_EThreatLevel.ALARM);
	}
}

[Test(suite: OUT_ThreatMeterTests)]
class OUT_SightingBeyondSightCountsForNothing : OUT_ThreatMeterCase
{
	[TestStep(TestStage.Main)]
	void Check()
	{
		m_Meter.AddSighting(OUT_ThreatMeter.SIGHT_RANGE + 100);
		AssertTrue(m_Meter.GetScore() == 0, "the score has risen");
		ExpectLevel(OUT_EThreatLevel.CALM);
	}
}

[Test(suite: OUT_ThreatMeterTests)]
class OUT_DistantSightingsAddUp : OUT_ThreatMeterCase
{
	[TestStep(TestStage.Main)]
	void Check()
	{
		array<float> distances = {300, 200};
		foreach (float distance : distances)
		{
			m_Meter.AddSighting(distance);
			ExpectLevel(OUT_EThreatLevel.WATCHFUL);
		}

		m_Meter.AddSighting(300);
		ExpectLevel(OUT_EThreatLevel.ALARM);
	}
}

//! A step that returns bool runs once a frame until it returns true.
[Test(suite: OUT_ThreatMeterTests, timeoutS: 2)]
class OUT_TheAlarmCoolsDown : OUT_ThreatMeterCase
{
	protected int m_iSeconds;

	[TestStep(TestStage.Main)]
	void RaiseAlarm()
	{
		m_Meter.AddSighting(0);
	}

	[TestStep(TestStage.Main)]
	bool WaitForCalm()
	{
		m_Meter.Cool(1);
		m_iSeconds++;
		return m_Meter.GetLevel() == OUT_EThreatLevel.CALM;
	}

	[TestStep(TestStage.Main)]
	void Check()
	{
		AssertTrue(m_iSeconds == 38, string.Format("it took %1 seconds", m_iSeconds));
	}
}
