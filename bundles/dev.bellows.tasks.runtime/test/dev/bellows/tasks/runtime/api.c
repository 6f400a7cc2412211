// Each function that starts with "Check" uses a part of the API; what it prints stands behind "// >".

class Errand : SCR_ExtendedTask
{
	override void EOnInit(IEntity owner)
	{
		super.EOnInit(owner);
		Print("init " + m_TaskData.m_UIInfo.GetName());
	}

	override void SetTaskState(SCR_ETaskState state)
	{
		Print("override " + typename.EnumToString(SCR_ETaskState, state));
		if (state != SCR_ETaskState.CANCELLED)
			super.SetTaskState(state);
	}
}

modded class SCR_TaskSystem
{
	int m_iDeleted;

	override void DeleteTask(notnull SCR_Task task)
	{
		m_iDeleted++;
		super.DeleteTask(task);
	}
}

class Listener
{
	void Task(SCR_Task task) { Print("task '" + task.GetTaskID() + "'"); }
	void Value(SCR_Task task, int value) { Print(task.GetTaskID() + " " + value); }
	void Key(SCR_Task task, string key) { Print(task.GetTaskID() + " " + key); }
	void Assignee(SCR_Task task, SCR_TaskExecutor executor, int requester) { Print(task.GetTaskID() + " group " + executor.GetGroupID() + " by " + requester); }
	void Progress(float from, float to) { Print("from " + from + " to " + to); }
	void Display() { Print("display"); }
}

SCR_TaskSystem Start()
{
	BellowsTasks.AddGroup(1, "US");
	BellowsTasks.AddPlayer(1, "US", 1);
	BellowsTasks.AddPlayer(2, "US", 1);
	BellowsTasks.AddPlayer(3, "USSR");
	return SCR_TaskSystem.GetInstance();
}

SCR_ExtendedTask Extended(string id)
{
	return SCR_ExtendedTask.Cast(SCR_TaskSystem.GetInstance().CreateTask("{CF6A2A13DF7B1018}Prefabs/Tasks/ExtendedTask.et", id, "", ""));
}

void CheckCreation()
{
	SCR_TaskSystem tasks = Start();
	SCR_Task task = tasks.CreateTask("", "a", "Žár", "Why", "1 2 3", 2);
	PrintFormat("%1 %2 %3 %4", task.Type(), task.GetTaskName(), task.GetTaskDescription(), task.GetAuthorID()); // > SCR_Task Žár Why 2
	Print("y " + tasks.GetTaskLocation(task)[1]); // > y 2
	tasks.CreateTask("", "a", "", ""); // > SCR_TaskSystem refused: there is already a task with the id 'a'
	tasks.CreateTask("Prefabs/Outpost/OUT_AlarmBell.et", "b", "", ""); // > SCR_TaskSystem refused: the prefab Prefabs/Outpost/OUT_AlarmBell.et is not there, or is no task
	tasks.AddTaskProgress(task, 5); // > SCR_TaskSystem refused: 'a' is not an extended task
	Print("progress " + tasks.GetTaskProgress(task)); // > progress -1
	tasks.DeleteTask(task);
	if (!task)
		Print("deleted " + tasks.m_iDeleted); // > deleted 1

	SCR_TaskSystem.GetTaskFromTaskID("a", false);
	SCR_TaskSystem.GetTaskFromTaskID("a"); // > SCR_TaskSystem: there is no task with the id 'a'
}

void CheckOwnClass()
{
	SCR_TaskSystem tasks = Start();
	SCR_Task task = tasks.CreateTask("Prefabs/Errand.et", "a", " ", ""); // > init From the prefab
	Print("name " + task.GetTaskName()); // > name From the prefab
	tasks.SetTaskState(task, SCR_ETaskState.CANCELLED); // > override CANCELLED
	Print("state " + tasks.GetTaskState(task)); // > state 1
	tasks.AddTaskProgress(task, 100); // > override COMPLETED
	Extended("b");
	array<SCR_Task> found = {};
	int open = SCR_ETaskState.CREATED | SCR_ETaskState.COMPLETED;
	Print("any " + tasks.GetTasksByStateFiltered(found, open)); // > any 2
	Print("exact " + tasks.GetTasksByStateFiltered(found, open, "", -1, SCR_ExtendedTask)); // > exact 1
	Print("derived " + tasks.GetTasksByStateFiltered(found, open, "", -1, SCR_ExtendedTask, true)); // > derived 2
}

void CheckGroups()
{
	SCR_TaskSystem tasks = Start();
	SCR_Task task = Extended("a");
	tasks.SetTaskOwnership(task, SCR_ETaskOwnership.EXECUTOR);
	tasks.SetTaskVisibility(task, SCR_ETaskVisibility.ASSIGNEES);
	tasks.AddTaskExecutor(task, SCR_TaskSystem.TaskExecutorFromGroup(1));
	tasks.AssignTask(task, SCR_TaskExecutor.FromPlayerID(2)); // > SCR_TaskSystem refused: player 2 cannot take 'a': ownership is EXECUTOR and only its leader can take it for group 1
	tasks.AssignTask(task, SCR_TaskExecutor.FromLocalPlayer());
	array<ref SCR_TaskExecutor> assignees;
	tasks.GetAssigneesForTask(task, assignees);
	PrintFormat("%1 %2", assignees[0].Type(), assignees[0].GetFactionKey()); // > SCR_TaskExecutorGroup US
	PrintFormat("%1 %2", task.GetTaskAssigneePlayerCount(), task.GetTaskAssigneePlayerCount(false)); // > 2 0
	tasks.PrintTasks(SCR_TaskExecutor.FromPlayerID(2)); // > a: ASSIGNED, assigned to group 1
	tasks.PrintTasks(SCR_TaskExecutor.FromPlayerID(3));
	BellowsTasks.MakeLeader(2);
	PrintFormat("%1 %2", tasks.FindGroupByLeader({7, 1}, 2), tasks.FindGroupByLeader({7, 1}, 1)); // > 1 -1
	BellowsTasks.DisbandGroup(1);
	Print("left " + task.GetTaskAssigneeCount()); // > left 0
}

void CheckEntities()
{
	SCR_TaskSystem tasks = Start();
	SCR_Task task = Extended("a");
	IEntity truck = BellowsTasks.AddEntity("Truck", "US", 1);
	tasks.AssignTask(task, SCR_TaskExecutor.FromEntity(truck));
	tasks.PrintTasks(); // > a: ASSIGNED, assigned to entity Truck
	tasks.UnassignTask(task, SCR_TaskExecutor.FromEntity(GetGame().FindEntity("Truck")));
	tasks.PrintTasks(); // > a: CREATED
}

void CheckEvents()
{
	SCR_TaskSystem tasks = Start();
	Listener listener = new Listener();
	SCR_TaskSystem.GetOnTaskAdded().Insert(listener.Task);
	SCR_TaskSystem.GetOnTaskCreated().Insert(listener.Task);
	SCR_Task.GetOnTaskStateChanged().Insert(listener.Value);
	SCR_Task.GetOnOwnerFactionAdded().Insert(listener.Key);
	SCR_Task.GetOnTaskAssigneeAdded().Insert(listener.Assignee);
	SCR_ExtendedTask task = Extended("a"); // > task ''
	// > task 'a'
	task.GetOnProgressChanged().Insert(listener.Progress);
	task.GetOnDisplayDataChanged().Insert(listener.Display);
	tasks.AddTaskFaction(task, "US"); // > a US
	tasks.AssignTask(task, SCR_TaskExecutor.FromPlayerID(2), false, 9); // > a group 1 by 9
	// > a 2
	task.AddTaskProgress(10, false); // > from 0 to 10
	tasks.SetTaskProgress(task, 25); // > from 10 to 25
	// > a 4
	task.SetTaskName("%1 crates", {"4"}); // > display
	Print("shown " + task.GetTaskUIInfo().GetName()); // > shown 4 crates
	SCR_TaskSystem.GetOnTaskRemoved().Insert(listener.Task);
	tasks.DeleteTask(task); // > task 'a'
}

void CheckNesting()
{
	SCR_TaskSystem tasks = Start();
	SCR_Task parent = Extended("parent");
	tasks.ShowProgressForTask(parent, true);
	for (int i = 0; i < 3; i++)
	{
		tasks.AddChildTaskTo(parent, Extended("c" + i));
	}

	array<SCR_Task> children;
	tasks.GetChildTasksFor(parent, children);
	tasks.AddTaskProgress(children[0], 100); // > SCR_TaskSystem warns: the game is likely to leave 'parent' PROGRESSED at 66.7%, not PROGRESSED at 33.3%: it counts a subtask's completion on top of what that subtask already gave
	SCR_ExtendedTaskData.Cast(children[1].GetTaskData()).m_bLinkDataToRelatedTasks = false;
	tasks.AddTaskProgress(children[1], 50);
	SCR_Task above;
	tasks.GetParentTasksFor(children[2], above);
	Print(above.GetTaskID() + " " + Math.Round(tasks.GetTaskProgress(above))); // > parent 33
	above.GetTaskData().m_eState = SCR_ETaskState.FAILED;
	Print("state " + above.GetTaskState()); // > state 4
}

void CheckPlan()
{
	BellowsTasks.LoadCast("Missions/Outpost.tasks");
	BellowsTasks.PlaceTasks("Missions/Outpost.tasks");
	array<SCR_Task> seen = {};
	Print("seen " + SCR_TaskSystem.GetInstance().GetTasksVisibleFor(seen, SCR_TaskExecutor.FromPlayerID(2))); // > seen 5
	BellowsTasks.Reset();
	Print("left " + SCR_TaskSystem.GetInstance().GetTasks(seen)); // > left 0
}
