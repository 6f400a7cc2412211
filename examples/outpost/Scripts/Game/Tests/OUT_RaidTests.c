// These run on the task simulator, so the game must not see them.
#ifdef BELLOWS
class OUT_RaidTests : SCR_AutotestSuiteBase
{
	override ResourceName GetWorldFile()
	{
		return ResourceName.Empty;
	}
}

//! Starts the raid anew for each test, with the cast of the plan.
class OUT_RaidCase : OUT_TestCase
{
	protected static const int SAPPER = 2;
	protected static const int BRAVO_LEAD = 3;
	protected static const int SCOUT = 4;

	protected ref OUT_Raid m_Raid;
	protected SCR_TaskSystem m_System;

	[TestStep(TestStage.Setup)]
	void StartRaid()
	{
		BellowsTasks.Reset();
		BellowsTasks.LoadCast("Missions/Outpost.tasks");
		m_System = SCR_TaskSystem.GetInstance();
		m_Raid = new OUT_Raid();
	}

	[TestStep(TestStage.TearDown)]
	void EndRaid()
	{
		m_Raid = null;
	}
}

[Test(suite: OUT_RaidTests)]
class OUT_TheRaidCostsTheGarrisonItsTask : OUT_RaidCase
{
	[TestStep(TestStage.Main)]
	void Check()
	{
		array<SCR_Task> subtasks = {};
		m_System.GetChildTasksFor(SCR_TaskSystem.GetTaskFromTaskID("raid"), subtasks);
		foreach (SCR_Task subtask : subtasks)
		{
			m_System.SetTaskState(subtask, SCR_ETaskState.COMPLETED);
		}

		SCR_Task hold = SCR_TaskSystem.GetTaskFromTaskID("hold");
		AssertTrue(hold.GetTaskState() == SCR_ETaskState.FAILED, "the garrison still holds");
	}
}

[Test(suite: OUT_RaidTests)]
class OUT_OnlyBravosCratesCount : OUT_RaidCase
{
	[TestStep(TestStage.Main)]
	void Check()
	{
		SCR_Task supplies = SCR_TaskSystem.GetTaskFromTaskID("supplies");
		m_System.AssignTask(supplies, SCR_TaskExecutor.FromPlayerID(BRAVO_LEAD));
		AssertTrue(BellowsTasks.GetRefusal().IsEmpty(), BellowsTasks.GetRefusal());

		m_Raid.DeliverCrate(SCOUT);
		m_Raid.DeliverCrate(SAPPER);
		AssertTrue(m_System.GetTaskProgress(supplies) == 25, "not exactly one crate was counted");
	}
}
#endif
