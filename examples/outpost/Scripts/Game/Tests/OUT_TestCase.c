//! The base of this mod's tests, so that they suit Reforger 1.7 and 1.8 alike.
class OUT_TestCase : SCR_AutotestCaseBase
{
	//! In 1.7 a test must say that it has passed. 1.8 has no such method, so it is called by name.
	[TestStep(TestStage.Setup)]
	void PassUnlessItFails()
	{
		GetGame().GetScriptModule().Call(this, "SetResultSuccess", false, null);
	}
}
