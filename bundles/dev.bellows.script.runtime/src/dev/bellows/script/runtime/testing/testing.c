// The test framework for runs without game data. For Reforger it takes tests of the older and the newer form alike.

enum TestStage { Setup, Main, TearDown }
enum EStage { Setup, Main, TearDown }

class TestStep
{
	int Stage, TimeoutS, TimeoutMs;

	void TestStep(int stage = TestStage.Main, int timeoutS = 0, int timeoutMs = 0)
	{
		Stage = stage;
		TimeoutS = timeoutS;
		TimeoutMs = timeoutMs;
	}
}

class Step : TestStep {}

class Test
{
	string Suite;
	int TimeoutS, TimeoutMs;
#ifdef DAYZ
	int SortOrder;

	void Test(string suite, int timeoutS = 0, int timeoutMs = 0, int sortOrder = 0)
	{
		SortOrder = sortOrder;
#else
	int MaxAttempts;

	// The suite is given by its type or by its name.
	void Test(void suite, int timeoutS = 0, int timeoutMs = 0, int maxAttempts = 1)
	{
		MaxAttempts = maxAttempts;
#endif
		Suite = "" + suite;
		TimeoutS = timeoutS;
		TimeoutMs = timeoutMs;
	}
}

class TestFailureBase : Managed
{
	proto string NativeFailureText();
	string FailureText() { return NativeFailureText(); }
}

class TestResultBase : TestFailureBase
{
	proto bool NativeFailure();
	bool Failure() { return NativeFailure(); }
}

class TestResultTimeout : TestResultBase {}

class TestBase : Managed
{
	proto string GetName();
	proto void SetEnabled(bool val);
	proto bool IsEnabled();
	proto void SetResult(TestResultBase res);
	proto TestResultBase GetResult();
#ifndef DAYZ
	proto void SetFailure(TestFailureBase failure);
	proto TestFailureBase GetFailure();
#endif
}

class TestSuite : Managed
{
	proto string GetName();
	proto void SetEnabled(bool val);
	proto bool IsEnabled();
	proto void SetResult(TestResultBase res);
	proto int GetNTests();
	proto TestBase GetTest(int handle);
#ifndef DAYZ
	proto void SetFailure(TestFailureBase failure);
	proto void AddTest(notnull TestBase test);
#endif
}

class TestHarness : Managed
{
	proto static void Begin(array<ref TestSuite> suites = null);
	proto static bool Run();
	proto static bool Finished();
	proto static void End();
	proto static string Report(bool omitDisabled = false);
	proto static int GetNSuites();
	proto static TestSuite GetSuite(int handle);
	proto static TestSuite ActiveSuite();
	proto static string EscapeForXml(string text);
	proto static void GetTestTypes(notnull out array<typename> outTypes);
}

#ifdef DAYZ

enum TFR { FAIL = -1, SUCCESS, PENDING }

class TFResult
{
	TFR Result;

	void TFResult(TFR result) { Result = result; }
}

class TestFramework
{
	proto void AddInitTest(string test);
	proto void AddFrameTest(string test);
	TFResult NTFR(TFR result) { return new TFResult(result); }
	TFResult BTFR(bool result) { return NTFR(result - 1); }
	TFResult CTFR() { return BTFR(true); }
}

#else

class SCR_AutotestFailure : TestFailureBase
{
	protected string m_sReason;

	static SCR_AutotestFailure Create(string reason, string param1 = "", string param2 = "", string param3 = "")
	{
		SCR_AutotestFailure made = new SCR_AutotestFailure();
		made.m_sReason = string.Format(reason, param1, param2, param3);
		return made;
	}

	string GetFailureReason() { return m_sReason; }
	override string FailureText() { return TestHarness.EscapeForXml(m_sReason); }
}

class SCR_AutotestResult : TestResultBase
{
	protected ref SCR_AutotestFailure m_Failure;

	static SCR_AutotestResult AsSuccess() { return new SCR_AutotestResult(); }

	static SCR_AutotestResult AsFailure(string reason, string param1 = "", string param2 = "", string param3 = "")
	{
		SCR_AutotestResult made = new SCR_AutotestResult();
		made.m_Failure = SCR_AutotestFailure.Create(reason, param1, param2, param3);
		return made;
	}

	override bool Failure() { return m_Failure != null; }
	override string FailureText() { return m_Failure.FailureText(); }
}

class SCR_AutotestSuiteBase : TestSuite
{
	ResourceName GetWorldFile();
	ResourceName GetWorldSystemsConfigFile();
}

class SCR_AutotestCaseBase : TestBase
{
	protected string m_sPrintedOnce;

	protected bool HasFailed()
	{
		if (GetResult())
			return GetResult().Failure();
		return GetFailure() != null;
	}

	TestFailureBase SetFailure(string reason, string param1 = "", string param2 = "", string param3 = "")
	{
		if (!HasFailed())
			SetFailure(SCR_AutotestFailure.Create(reason, param1, param2, param3));
		return GetFailure();
	}

	TestFailureBase AssertTrue(bool expression, string msg)
	{
		if (!expression)
			SetFailure("AssertTrue: %1", msg);
		return GetFailure();
	}

	void SetResultFailure(string reason, string param1 = "", string param2 = "", string param3 = "")
	{
		SetFailure(reason, param1, param2, param3);
	}

	void SetResultSuccess(bool force = false)
	{
		if (force || !HasFailed())
			SetResult(SCR_AutotestResult.AsSuccess());
	}

	void PrintOnce(string msg, LogLevel level = LogLevel.NORMAL)
	{
		if (msg != m_sPrintedOnce)
			Print("" + msg, level);
		m_sPrintedOnce = msg;
	}
}

#endif
