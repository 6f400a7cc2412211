// The task system as a run sees it. The names and parameters are the game's; a method without a body is the simulator's.

enum SCR_ETaskState { CREATED = 1, ASSIGNED = 2, PROGRESSED = 4, COMPLETED = 8, FAILED = 16, CANCELLED = 32 }
enum SCR_ETaskOwnership { NONE, EXECUTOR, GROUP, FACTION, EVERYONE }
enum SCR_ETaskVisibility { NONE, EXECUTOR, ASSIGNEES, GROUP, FACTION, EVERYONE }
enum SCR_ETaskUIVisibility { NONE, MAP_ONLY, LIST_ONLY, ALL }

typedef ScriptInvokerBase<func> SCR_TaskInvoker;
typedef ScriptInvokerBase<func> SCR_ChildTaskInvoker;
typedef ScriptInvokerBase<func> SCR_TaskStateInvoker;
typedef ScriptInvokerBase<func> SCR_TaskOwnershipInvoker;
typedef ScriptInvokerBase<func> SCR_TaskVisibilityInvoker;
typedef ScriptInvokerBase<func> SCR_TaskUIVisibilityInvoker;
typedef ScriptInvokerBase<func> SCR_TaskExecutorInvoker;
typedef ScriptInvokerBase<func> SCR_TaskExecutorRequesterInvoker;
typedef ScriptInvokerBase<func> SCR_TaskFactionInvoker;
typedef ScriptInvokerBase<func> SCR_TaskGroupInvoker;

//! Stands in for the server: who is on it, and what the world holds.
class BellowsTasks
{
	static void Reset();
	static void LoadCast(string plan);
	static void PlaceTasks(string planOrLayer);
	static void AddFaction(string key);
	static void AddGroup(int groupID, string faction);
	static void AddPlayer(int playerID, string faction, int groupID = -1);
	static IEntity AddEntity(string name, string faction, int groupID = -1);
	static void SetLocalPlayer(int playerID);
	static void MoveToGroup(int playerID, int groupID);
	static void MoveToFaction(int playerID, string faction);
	static void MakeLeader(int playerID);
	static void DisbandGroup(int groupID);
	static string GetRefusal();
	static string GetWarning();
}

class SCR_TaskSystem : GameSystem
{
	protected const ResourceName BASE_TASK_RESOURCE = "{1D0F815858EE24AD}Prefabs/Tasks/BaseTask.et";
	protected const ResourceName EXTENDED_TASK_RESOURCE = "{CF6A2A13DF7B1018}Prefabs/Tasks/ExtendedTask.et";

	static SCR_TaskSystem GetInstance();
	static SCR_TaskInvoker GetOnTaskAdded();
	static SCR_TaskInvoker GetOnTaskRemoved();
	static SCR_TaskInvoker GetOnTaskCreated();
	static SCR_Task GetTaskFromTaskID(string taskID, bool notify = true);
	static SCR_TaskExecutor TaskExecutorFromPlayerID(int playerID);
	static SCR_TaskExecutor TaskExecutorFromEntity(IEntity ent);
	static SCR_TaskExecutor TaskExecutorFromGroup(int groupID);

	SCR_Task CreateTask(ResourceName taskResourceName, string taskID, string name, string desc, vector position = vector.Zero, int playerId = -1);
	void DeleteTask(notnull SCR_Task task);
	void RegisterTask(notnull SCR_Task task);
	void UnregisterTask(notnull SCR_Task task);
	void PrintTasks(SCR_TaskExecutor executor = null);

	int GetTasks(out notnull array<SCR_Task> outTasks);
	int GetTasksVisibleFor(out notnull array<SCR_Task> outTasks, notnull SCR_TaskExecutor executor);
	void GetTasksByState(out notnull array<SCR_Task> outTasks, SCR_ETaskState state, FactionKey filterFaction = "", int filterGroup = -1);
	int GetTasksByStateFiltered(out notnull array<SCR_Task> outTasks, SCR_ETaskState state, FactionKey filterFaction = "", int filterGroup = -1, typename filterClass = typename.Empty, bool allowInherited = false);
	SCR_Task GetTaskAssignedTo(notnull SCR_TaskExecutor executor);
	bool IsGroupLeader(notnull array<int> groupIDs, int playerID);
	int FindGroupByLeader(notnull array<int> groupIDs, int leaderID);

	bool IsTaskVisibleFor(notnull SCR_Task task, notnull SCR_TaskExecutor executor);
	bool CanTaskBeAssignedTo(notnull SCR_Task task, notnull SCR_TaskExecutor executor);
	bool IsTaskVisibleInTaskList(notnull SCR_Task task);
	bool IsTaskVisibleOnMap(notnull SCR_Task task);
	void AssignTask(notnull SCR_Task task, notnull SCR_TaskExecutor executor, bool force = false, int requesterID = 0);
	void UnassignTask(notnull SCR_Task task, notnull SCR_TaskExecutor executor, int requesterID = 0);
	void GetAssigneesForTask(notnull SCR_Task task, out array<ref SCR_TaskExecutor> assignees, bool notify = false);

	bool CanProgressBeShownForTask(notnull SCR_Task task);
	void ShowProgressForTask(notnull SCR_Task task, bool enable);
	float GetTaskProgress(notnull SCR_Task task);
	void SetTaskProgress(notnull SCR_Task task, float percentage);
	void AddTaskProgress(notnull SCR_Task task, float percentage);
	void RemoveTaskProgress(notnull SCR_Task task, float percentage);

	SCR_ETaskState GetTaskState(notnull SCR_Task task);
	void SetTaskState(notnull SCR_Task task, SCR_ETaskState state);
	SCR_ETaskOwnership GetTaskOwnership(notnull SCR_Task task);
	void SetTaskOwnership(notnull SCR_Task task, SCR_ETaskOwnership ownership);
	SCR_ETaskVisibility GetTaskVisibility(notnull SCR_Task task);
	void SetTaskVisibility(notnull SCR_Task task, SCR_ETaskVisibility visibility);
	SCR_ETaskUIVisibility GetTaskUIVisibility(notnull SCR_Task task);
	void SetTaskUIVisibility(notnull SCR_Task task, SCR_ETaskUIVisibility visibility);
	vector GetTaskLocation(notnull SCR_Task task);
	void MoveTask(notnull SCR_Task task, vector destination);

	array<string> GetTaskFactions(notnull SCR_Task task);
	void AddTaskFaction(notnull SCR_Task task, FactionKey factionKey);
	void RemoveTaskFaction(notnull SCR_Task task, FactionKey factionKey);
	array<int> GetTaskGroups(notnull SCR_Task task);
	void AddTaskGroup(notnull SCR_Task task, int groupID);
	void RemoveTaskGroup(notnull SCR_Task task, int groupID);
	array<ref SCR_TaskExecutor> GetTaskExecutors(notnull SCR_Task task);
	void AddTaskExecutor(notnull SCR_Task task, notnull SCR_TaskExecutor executor);
	void RemoveTaskExecutor(notnull SCR_Task task, notnull SCR_TaskExecutor executor);

	void GetParentTasksFor(notnull SCR_Task task, out SCR_Task parentTask);
	void GetChildTasksFor(notnull SCR_Task task, out array<SCR_Task> childTasks);
	void AddChildTaskTo(notnull SCR_Task task, notnull SCR_Task childTask);
	void RemoveChildTaskFrom(notnull SCR_Task task, notnull SCR_Task childTask);
}

class SCR_TaskClass : GenericEntityClass {}

class SCR_Task : GenericEntity
{
	protected ref SCR_TaskData m_TaskData;
	protected SCR_TaskSystem m_TaskSystem;

	static SCR_TaskStateInvoker GetOnTaskStateChanged();
	static SCR_TaskOwnershipInvoker GetOnTaskOwnershipChanged();
	static SCR_TaskVisibilityInvoker GetOnTaskVisibilityChanged();
	static SCR_TaskUIVisibilityInvoker GetOnTaskUIVisibilityChanged();
	static SCR_TaskExecutorRequesterInvoker GetOnTaskAssigneeAdded();
	static SCR_TaskExecutorRequesterInvoker GetOnTaskAssigneeRemoved();
	static SCR_TaskFactionInvoker GetOnOwnerFactionAdded();
	static SCR_TaskFactionInvoker GetOnOwnerFactionRemoved();
	static SCR_TaskGroupInvoker GetOnOwnerGroupAdded();
	static SCR_TaskGroupInvoker GetOnOwnerGroupRemoved();
	static SCR_TaskExecutorInvoker GetOnOwnerExecutorAdded();
	static SCR_TaskExecutorInvoker GetOnOwnerExecutorRemoved();
	ScriptInvoker GetOnDisplayDataChanged();

	override void EOnInit(IEntity owner) {}

	SCR_TaskData GetTaskData();
	SCR_TaskUIInfo GetTaskUIInfo();
	int GetAuthorID();
	string GetTaskID();
	void SetTaskID(string taskID);
	LocalizedString GetTaskName(out array<LocalizedString> params = null);
	void SetTaskName(LocalizedString taskName, array<LocalizedString> taskNameParams = null);
	LocalizedString GetTaskDescription(out array<LocalizedString> params = null);
	void SetTaskDescription(LocalizedString taskDesc, array<LocalizedString> taskDescParams = null);
	string GetTaskIconPath();
	void SetTaskIconPath(ResourceName iconPath);
	string GetTaskIconSetName();
	void SetTaskIconSetName(string iconSetName);

	int GetTaskAssigneeCount();
	int GetTaskAssigneePlayerCount(bool recursive = true);
	array<ref SCR_TaskExecutor> GetTaskAssignees();
	array<int> GetTaskAssigneePlayerIDs();
	bool IsTaskAssignedTo(SCR_TaskExecutor executor, out SCR_TaskExecutor match = null);
	bool AddTaskAssignee(SCR_TaskExecutor executor, bool listenToInvokers = true, int requesterID = 0);
	bool RemoveTaskAssignee(SCR_TaskExecutor executor, bool listenToInvokers = true, int requesterID = 0);

	SCR_ETaskState GetTaskState();
	void SetTaskState(SCR_ETaskState state);
	SCR_ETaskOwnership GetTaskOwnership();
	void SetTaskOwnership(SCR_ETaskOwnership ownership);
	SCR_ETaskVisibility GetTaskVisibility();
	void SetTaskVisibility(SCR_ETaskVisibility visibility);
	SCR_ETaskUIVisibility GetTaskUIVisibility();
	void SetTaskUIVisibility(SCR_ETaskUIVisibility visibility);
	vector GetTaskPosition();
	void SetTaskPosition(vector position);

	int GetOwnerFactionCount();
	array<string> GetOwnerFactionKeys();
	void AddOwnerFactionKey(FactionKey factionKey);
	void RemoveOwnerFactionKey(FactionKey factionKey);
	int GetOwnerGroupCount();
	array<int> GetOwnerGroupIDs();
	void AddOwnerGroupID(int groupID);
	void RemoveOwnerGroupID(int groupID);
	int GetOwnerExecutorCount();
	array<ref SCR_TaskExecutor> GetOwnerExecutors();
	bool AddOwnerExecutor(SCR_TaskExecutor executor);
	bool RemoveOwnerExecutor(SCR_TaskExecutor executor);
}

class SCR_ExtendedTaskClass : SCR_TaskClass {}

class SCR_ExtendedTask : SCR_Task
{
	SCR_ChildTaskInvoker GetOnChildTaskAdded();
	SCR_ChildTaskInvoker GetOnChildTaskRemoved();
	ScriptInvoker GetOnProgressChanged();

	LocalizedString GetCustomSubtaskDescription();
	void SetCustomSubtaskDescription(LocalizedString subTaskDescription);
	bool IsChildTask();
	bool HasChildTasks();
	bool CanBeAssigned();
	int GetChildTaskCount();
	int GetNodeDepth();
	SCR_Task GetParentTask();
	array<SCR_Task> GetChildTasks();
	bool AddChildTask(SCR_Task task);
	bool RemoveChildTask(SCR_Task task);

	float GetTaskProgress();
	void SetTaskProgress(float percentage, bool changeState = true);
	void AddTaskProgress(float percentage, bool changeState = true);
	void RemoveTaskProgress(float percentage, bool changeState = true);
	bool CanTaskProgressBeShown();
	void ShowTaskProgress(bool enable);
}

//! A copy of what the simulator holds. Only the link flag is read back.
class SCR_TaskData
{
	string m_sID;
	ref SCR_TaskUIInfo m_UIInfo;
	vector m_vPosition;
	int m_iAuthorId;
	ref array<ref SCR_TaskExecutor> m_aAssignees;
	ref array<string> m_aOwnerFactionKeys;
	ref array<int> m_aOwnerGroupIDs;
	ref array<ref SCR_TaskExecutor> m_aOwnerExecutors;
	SCR_ETaskState m_eState;
	SCR_ETaskOwnership m_eOwnership;
	SCR_ETaskVisibility m_eVisibility;
	SCR_ETaskUIVisibility m_eUIVisibility;
}

class SCR_ExtendedTaskData : SCR_TaskData
{
	int m_iNodeDepth;
	bool m_bLinkDataToRelatedTasks;
	float m_fProgress;
	bool m_bEnableProgress;
	LocalizedString m_sCustomSubtaskDescription;
}

class SCR_TaskUIInfo
{
	LocalizedString GetName();
	LocalizedString GetDescription();
	LocalizedString GetUnformattedName(out array<LocalizedString> params = null);
	LocalizedString GetUnformattedDescription(out array<LocalizedString> params = null);
	ResourceName GetIconPath();
	string GetIconSetName();
}

class SCR_TaskExecutor
{
	static SCR_TaskExecutor FromLocalPlayer();
	static SCR_TaskExecutor FromPlayerID(int playerID);
	static SCR_TaskExecutor FromEntity(IEntity ent);
	static SCR_TaskExecutor FromGroup(int groupID);
	static SCR_TaskExecutor FindMatchingTaskExecutor(notnull array<ref SCR_TaskExecutor> container, out notnull SCR_TaskExecutor template, bool recursive = false);
	bool IsClonedBy(SCR_TaskExecutor executor);
	FactionKey GetFactionKey();
	int GetGroupID();
}

class SCR_TaskExecutorPlayer : SCR_TaskExecutor
{
	protected int m_iPlayerID;

	int GetPlayerID() { return m_iPlayerID; }
	void SetPlayerID(int playerID) { m_iPlayerID = playerID; }
}

class SCR_TaskExecutorGroup : SCR_TaskExecutor
{
	protected int m_iGroupID;

	void SetGroupID(int groupID) { m_iGroupID = groupID; }
}

class SCR_TaskExecutorEntity : SCR_TaskExecutor
{
	protected IEntity m_Entity;

	IEntity GetEntity() { return m_Entity; }
	void SetEntity(IEntity ent) { m_Entity = ent; }
}
