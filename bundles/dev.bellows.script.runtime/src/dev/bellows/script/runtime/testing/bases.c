// What stands for the tests and suites of a TestFramework in the versions of DayZ that have no other framework.

class TestResultBase : Managed {}
class TestBase : Managed {}
class TestSuite : Managed {}
