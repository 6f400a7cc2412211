//! Keeps Configs/Garrison.json and its class in step.
class OUT_GarrisonTests : SCR_AutotestSuiteBase
{
	override ResourceName GetWorldFile()
	{
		return ResourceName.Empty;
	}
}

[Test(suite: OUT_GarrisonTests)]
class OUT_TheConfigFillsTheGarrison : OUT_TestCase
{
	[TestStep(TestStage.Main)]
	void Check()
	{
		OUT_Garrison garrison = new OUT_Garrison();
		AssertTrue(garrison.LoadFromFile("Configs/Garrison.json"), "the file loads");
		AssertTrue(garrison.alarmSeconds == 90, "the file's value replaces the default");
		AssertTrue(garrison.reserveSquads == 2, "a missing key keeps its default");
		AssertTrue(garrison.GetSightRange(true) == 400, "the tower is manned at night");
	}
}

[Test(suite: OUT_GarrisonTests)]
class OUT_ASavedGarrisonLoadsAgain : OUT_TestCase
{
	[TestStep(TestStage.Main)]
	void Check()
	{
		OUT_Garrison saved = new OUT_Garrison();
		saved.reserveSquads = 5;
		saved.PackToFile("$profile:Garrison.json");

		OUT_Garrison loaded = new OUT_Garrison();
		loaded.LoadFromFile("$profile:Garrison.json");
		AssertTrue(loaded.reserveSquads == 5, "the saved value comes back");
	}
}
