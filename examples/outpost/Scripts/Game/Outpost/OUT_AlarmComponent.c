[ComponentEditorProps(category: "Outpost", description: "Rings the outpost's bell while a threat is near")]
class OUT_AlarmComponentClass : ScriptComponentClass
{
}

//! Rings the bell of its entity for as long as the outpost is under threat.
class OUT_AlarmComponent : ScriptComponent
{
	[Attribute("4", UIWidgets.Slider, "Seconds between two strokes of the bell", "1 30 1")]
	protected float m_fInterval;

	protected ref OUT_ThreatMeter m_Threat = new OUT_ThreatMeter();
	protected SoundComponent m_Sound;
	protected float m_fUntilStroke;

	//! \param distance metres from the outpost to the enemy that a sentry saw
	void ReportSighting(float distance)
	{
		m_Threat.AddSighting(distance);
		if (m_Sound)
			m_Sound.SoundEvent("SOUND_OUTPOST_RADIO_BEEP");

#ifdef OUT_DEBUG
		PrintFormat("Sighting at %1 m, threat is now %2", distance, m_Threat.GetScore());
#endif
	}

	override void OnPostInit(IEntity owner)
	{
		super.OnPostInit(owner);
		m_Sound = SoundComponent.Cast(owner.FindComponent(SoundComponent));
		SetEventMask(owner, EntityEvent.FRAME);
	}

	override void EOnFrame(IEntity owner, float timeSlice)
	{
		m_Threat.Cool(timeSlice);
		m_fUntilStroke -= timeSlice;
		if (!m_Sound || m_fUntilStroke > 0 || m_Threat.GetLevel() != OUT_EThreatLevel.ALARM)
			return;

		m_Sound.SoundEvent("SOUND_OUTPOST_ALARM");
		m_fUntilStroke = m_fInterval;
	}
}
