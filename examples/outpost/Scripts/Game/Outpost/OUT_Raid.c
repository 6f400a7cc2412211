//! What the raid's tasks mean for the others. OUT_OutpostTasks, which is exported from the plan, creates them.
class OUT_Raid
{
	static const int CRATES = 4;

	void OUT_Raid()
	{
		OUT_OutpostTasks.Create();
		SCR_Task.GetOnTaskStateChanged().Insert(OnTaskStateChanged);
	}

	void ~OUT_Raid()
	{
		SCR_Task.GetOnTaskStateChanged().Remove(OnTaskStateChanged);
	}

	//! Counts a crate only if the player who brought it has the task.
	void DeliverCrate(int playerId)
	{
		SCR_Task supplies = SCR_TaskSystem.GetTaskFromTaskID("supplies");
		if (supplies && supplies.IsTaskAssignedTo(SCR_TaskExecutor.FromPlayerID(playerId)))
			SCR_TaskSystem.GetInstance().AddTaskProgress(supplies, 100.0 / CRATES);
	}

	//! The garrison has lost once the raid succeeds.
	protected void OnTaskStateChanged(SCR_Task task, SCR_ETaskState state)
	{
		if (task.GetTaskID() != "raid" || state != SCR_ETaskState.COMPLETED)
			return;

		SCR_Task hold = SCR_TaskSystem.GetTaskFromTaskID("hold");
		if (hold)
			SCR_TaskSystem.GetInstance().SetTaskState(hold, SCR_ETaskState.FAILED);
	}
}
