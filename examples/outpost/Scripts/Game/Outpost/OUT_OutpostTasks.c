// Exported by Bellows, checksum 8AD1EF03A415F17B. Change the plan and export again:
// an export replaces this file only for as long as nothing else has changed it.

//! The tasks of Outpost.tasks.
class OUT_OutpostTasks
{
	protected static const ResourceName BASE_TASK = "{1D0F815858EE24AD}Prefabs/Tasks/BaseTask.et";
	protected static const ResourceName EXTENDED_TASK = "{CF6A2A13DF7B1018}Prefabs/Tasks/ExtendedTask.et";

	//! Creates the tasks. Call it once on the server, when the factions and groups that they name exist.
	static void Create()
	{
		SCR_TaskSystem taskSystem = SCR_TaskSystem.GetInstance();
		if (!taskSystem)
			return;

		CreateRaid(taskSystem);
		CreateSupplies(taskSystem);
		CreateHold(taskSystem);
	}

	protected static void CreateRaid(notnull SCR_TaskSystem taskSystem)
	{
		SCR_Task task = taskSystem.CreateTask(EXTENDED_TASK, "raid", "Raid the outpost", "Cut the outpost off before its bell can call for help.", "1200 40 900");
		if (!task)
			return;

		task.SetTaskIconPath("{10C0A9A305E8B3A4}UI/Imagesets/Tasks/Task_Icons.imageset");
		task.SetTaskIconSetName("Icon_Task_Seize");
		taskSystem.SetTaskOwnership(task, SCR_ETaskOwnership.FACTION);
		taskSystem.SetTaskVisibility(task, SCR_ETaskVisibility.FACTION);
		taskSystem.AddTaskFaction(task, "US");
		taskSystem.ShowProgressForTask(task, true);
		CreateBell(taskSystem, task);
		CreateGenerator(taskSystem, task);
		CreateRadio(taskSystem, task);
	}

	protected static void CreateBell(notnull SCR_TaskSystem taskSystem, notnull SCR_Task parentTask)
	{
		SCR_Task task = taskSystem.CreateTask(EXTENDED_TASK, "bell", "Silence the bell", "It hangs in the gatehouse.", "1150 44 860");
		if (!task)
			return;

		taskSystem.AddChildTaskTo(parentTask, task);
	}

	protected static void CreateGenerator(notnull SCR_TaskSystem taskSystem, notnull SCR_Task parentTask)
	{
		SCR_Task task = taskSystem.CreateTask(EXTENDED_TASK, "generator", "Wreck the generator", "It stands behind the barracks.", "1270 39 880");
		if (!task)
			return;

		taskSystem.AddChildTaskTo(parentTask, task);
	}

	protected static void CreateRadio(notnull SCR_TaskSystem taskSystem, notnull SCR_Task parentTask)
	{
		SCR_Task task = taskSystem.CreateTask(EXTENDED_TASK, "radio", "Take the radio", "The code book lies beside it.", "1220 41 960");
		if (!task)
			return;

		taskSystem.AddChildTaskTo(parentTask, task);
	}

	protected static void CreateSupplies(notnull SCR_TaskSystem taskSystem)
	{
		SCR_Task task = taskSystem.CreateTask(EXTENDED_TASK, "supplies", "Bring %1 crates to the ridge", "Each crate is a quarter of the work.", "1020 65 1010");
		if (!task)
			return;

		task.SetTaskName("Bring %1 crates to the ridge", {"4"});
		taskSystem.SetTaskOwnership(task, SCR_ETaskOwnership.EXECUTOR);
		taskSystem.SetTaskVisibility(task, SCR_ETaskVisibility.FACTION);
		taskSystem.AddTaskFaction(task, "US");
		taskSystem.AddTaskExecutor(task, SCR_TaskExecutor.FromGroup(2));
		taskSystem.ShowProgressForTask(task, true);
	}

	protected static void CreateHold(notnull SCR_TaskSystem taskSystem)
	{
		SCR_Task task = taskSystem.CreateTask(BASE_TASK, "hold", "Hold the outpost", "Keep the bell ringing until dawn.", "1190 40 920");
		if (!task)
			return;

		taskSystem.SetTaskOwnership(task, SCR_ETaskOwnership.GROUP);
		taskSystem.SetTaskVisibility(task, SCR_ETaskVisibility.GROUP);
		taskSystem.AddTaskGroup(task, 3);
	}
}
