// What a run needs beyond the core types when there is no game data. The names are the games'.

class Math
{
	static const float PI, PI2, PI_HALF, RAD2DEG, DEG2RAD;
	proto static float Round(float f);
	proto static float Floor(float f);
	proto static float Ceil(float f);
	proto static float Min(float x, float y);
	proto static float Max(float x, float y);
	proto static float Sin(float angleRad);
	proto static float Cos(float angleRad);
	proto static float Tan(float angleRad);
	proto static float Asin(float s);
	proto static float Acos(float c);
	proto static float Atan2(float y, float x);
	proto static float Pow(float v, float power);
	proto static float Sqrt(float val);
	proto static float Log2(float x);
	proto static float AbsFloat(float f);
	proto static int AbsInt(int i);
	proto static float SignFloat(float f);
	proto static int SignInt(int i);
	proto static float SqrFloat(float f);
	proto static int SqrInt(int i);
	proto static float Clamp(float value, float min, float max);
	proto static bool IsInRange(float value, float min, float max);
	proto static float Lerp(float a, float b, float t);
	proto static float InverseLerp(float a, float b, float value);
	proto static int Randomize(int seed);
	proto static int RandomInt(int min, int max);
	proto static int RandomIntInclusive(int min, int max);
	proto static float RandomFloat(float min, float max);
	proto static float RandomFloatInclusive(float min, float max);
	proto static float RandomFloat01();
#ifdef DAYZ
	static const float EULER;
	proto static bool RandomBool();
	proto static float Atan(float x);
	proto static float ModFloat(float x, float y);
	proto static float RemainderFloat(float x, float y);
	proto static float NormalizeAngle(float ang);
	proto static float DiffAngle(float angle1, float angle2);
	proto static float WrapFloat(float f, float min, float max);
	proto static float WrapFloatInclusive(float f, float min, float max);
	proto static float WrapFloat0X(float f, float max);
	proto static float WrapFloat0XInclusive(float f, float max);
	proto static int WrapInt(int i, int min, int max);
	proto static int WrapInt0X(int i, int max);
	proto static bool IsInRangeInt(int v, int min, int max);
	proto static int GetNumberOfSetBits(int i);
	proto static int GetNthBitSet(int value, int n);
	proto static float AreaOfRightTriangle(float s, float a);
	proto static float HypotenuseOfRightTriangle(float s, float a);
	proto static bool IsPointInCircle(vector c, float r, vector p);
	proto static bool IsPointInRectangle(vector mi, vector ma, vector p);
	proto static float SmoothCD(float val, float target, inout float velocity[], float smoothTime, float maxVelocity, float dt);
	proto static float SmoothCDPI2PI(float val, float target, inout float velocity[], float smoothTime, float maxVelocity, float dt);
#else
	static const float E;
	proto static int MinInt(int x, int y);
	proto static int MaxInt(int x, int y);
	proto static int ClampInt(int value, int min, int max);
	proto static float Mod(float v, float div);
	proto static float Log(float x);
	proto static float Log10(float x);
	proto static float Repeat(float value, float range);
	proto static float Map(float value, float fromLow, float fromHigh, float toLow, float toHigh);
	proto static float MapAngle(float value, float fFromRange = 360, float fToLow = -180, float fToHigh = 180);
	proto static bool IsInRangeSharp(float value, float min, float max);
	proto static float RandomGaussFloat(float sigma, float mean);
	proto static float SmoothCD(float val, float target, inout float velocity, float smoothTime, float maxVelocity, float dt);
	proto static float SmoothCDPI2PI(float val, float target, inout float velocity, float smoothTime, float maxVelocity, float dt);
	proto static float PerlinNoise(float x, float y = 0, float z = 0);
	proto static float PerlinNoise01(float x, float y = 0, float z = 0);
	proto static float SimplexNoise1D(float x);
#endif
}

class Math3D
{
	proto static void DirectionAndUpMatrix(vector dir, vector up, out vector mat[]);
	proto static void MatrixIdentity3(out vector mat[3]);
	proto static void MatrixIdentity4(out vector mat[4]);
	proto static void MatrixMultiply3(vector mat0[3], vector mat1[3], out vector res[3]);
	proto static void MatrixMultiply4(vector mat0[4], vector mat1[4], out vector res[4]);
	proto static void MatrixInvMultiply3(vector mat0[3], vector mat1[3], out vector res[3]);
	proto static void MatrixInvMultiply4(vector mat0[4], vector mat1[4], out vector res[4]);
	proto static void MatrixToQuat(vector mat[3], out float d[4]);
	proto static vector MatrixToAngles(vector mat[3]);
	proto static void QuatIdentity(out float q[4]);
	proto static void QuatCopy(float s[4], out float d[4]);
	proto static void QuatToMatrix(float q[4], out vector mat[3]);
	proto static vector QuatToAngles(float q[4]);
	proto static void QuatLerp(out float qout[4], float q1[4], float q2[4], float frac);
	proto static void QuatMultiply(out float qout[4], float q1[4], float q2[4]);
#ifdef DAYZ
	proto static void YawPitchRollMatrix(vector ang, out vector mat[3]);
	proto static void MatrixInverse3(vector mat[3]);
	proto static void MatrixInverse4(vector mat[4]);
	proto static void MatrixOrthogonalize3(vector mat[3]);
	proto static void MatrixOrthogonalize4(vector mat[4]);
	proto static vector NearestPoint(vector beg, vector end, vector pos);
	proto static int CheckBoundBox(vector mins1, vector maxs1, vector mins2, vector maxs2);
	proto static float IntersectRaySphere(vector raybase, vector raycos, vector center, float radius);
	proto static float IntersectRayBox(vector start, vector end, vector mins, vector maxs);
	proto static bool IntersectSphereBox(vector origin, float radius, vector mins, vector maxs);
	proto static bool IntersectSphereCone(vector origin, float radius, vector conepos, vector axis, float angle);
	proto static bool IntersectWholeSphereCone(vector origin, float radius, vector conepos, vector axis, float angle);
	proto static bool IntersectCylinderOBB(vector mins, vector maxs, vector obbMat[4], vector cylMat[4], float cylinderRadius, float cylinderHeight);
	proto static bool IntersectRayCylinder(vector rayStart, vector rayEnd, vector center, float radius, float height);
	proto static int IntersectRayPlane(vector rayStart, vector rayEnd, vector planeNormal, float planeDist, out vector intersection);
	proto static vector Curve(ECurveType type, float param, notnull array<vector> points);
	proto static float AngleFromPosition(vector origin, vector originDir, vector target);
	proto static void ConePoints(vector origin, float length, float halfAngle, float angleOffset, out vector leftPoint, out vector rightPoint);
	proto static void BlendCartesian(vector samplePosition, notnull array<vector> inPositions, notnull array<float> outWeights);
#else
	proto static void AnglesToMatrix(vector ang, out vector mat[3]);
	proto static float MatrixToAnglesAndScale(vector mat[3], out vector angles);
	proto static void MatrixFromForwardVec(vector forwardVec, out vector mat[3]);
	proto static void MatrixGetInverse3(vector mat[3], out vector res[3]);
	proto static void MatrixGetInverse4(vector mat[4], out vector res[4]);
	proto static void MatrixCopy(vector matSrc[], out vector matDst[]);
	proto static void MatrixNormalize(vector mat[]);
	proto static void MatrixScale(vector mat[], float scale);
	proto static float QuatNormalize(out float quat[4]);
	proto static float QuatDot(float q1[4], float q2[4]);
	proto static float QuatNorm(float quat[4]);
	proto static float QuatLength(float quat[4]);
	proto static void QuatInverse(out float qout[4], float q[4]);
	proto static void QuatConjugate(out float qout[4], float q[4]);
	proto static void QuatScale(out float qout[4], float scale);
	proto static float PointLineSegmentDistance(vector point, vector v0, vector v1);
	proto static float PointLineSegmentDistanceSqr(vector point, vector v0, vector v1);
	proto static float PointLineDistance(vector point, vector pointOnLine, vector dirVector);
	proto static bool IntersectionBoxBox(vector mins1, vector maxs1, vector mins2, vector maxs2);
	proto static float IntersectionRaySphere(vector raybase, vector raycos, vector center, float radius);
	proto static float IntersectionRayBox(vector start, vector end, vector mins, vector maxs);
	proto static bool IntersectionSphereAABB(vector origin, float radius, vector mins, vector maxs);
	proto static bool IntersectionSphereCone(vector origin, float radius, vector conepos, vector axis, float angle);
	proto static bool IntersectionWholeSphereCone(vector origin, float radius, vector conepos, vector axis, float angle);
	proto static bool IntersectionPointCylinder(vector origin, vector cylinderTip, vector cylinderAxis, float cylinderRadius);
	proto static bool IntersectionLineSegments(vector p11, vector p12, vector p21, vector p22);
	proto static void MatrixFromUpVec(vector upVec, out vector mat[3]);
	proto static float QuatAngle(float q1[4], float q2[4]);
	proto static void QuatRotateTowards(out float qout[4], float q1[4], float q2[4], float maxDegreesDelta);
	proto static int PolyToTriangles(vector in[], int num, out int indices[]);
	proto static void TessellateBezierSpline(array<vector> points, array<vector> segmentPoints, float maxDistance, int maxPointsPerSegment, array<vector> outPoints);
	proto static void TessellateHermiteSpline(array<vector> points, array<vector> tangents, float maxDistance, int maxPointsPerSegment, array<vector> outPoints);
	proto static vector Curve(ECurveType type, float param, notnull array<vector> points, array<float> knots = null);
	proto static vector Curve3(ECurveType type, float param, notnull array<float> points, int curveIndex, array<float> knots = null);
#endif
}

class Math2D
{
	proto static bool IsPointInPolygonXZ(notnull array<vector> polygon, vector point);
	proto static bool IsPointInPolygon(notnull array<float> polygon, float x, float y);
	proto static bool IsPointInTriangleXZ(vector p1, vector p2, vector p3, vector point);
	proto static WindingOrder TriangleWindingXZ(vector a, vector b, vector c);
}

proto int ARGB(int a, int r, int g, int b);
proto int ARGBF(float fa, float fr, float fg, float fb);

enum FileMode
{
	READ,
	WRITE,
	APPEND
}

class Serializer : Managed
{
	proto bool Write(void value_out);
	proto bool Read(void value_in);
#ifdef DAYZ
	proto bool CanWrite();
	proto bool CanRead();
#endif
}

class FileSerializer : Serializer
{
	proto bool Open(string path, FileMode mode = FileMode.READ);
	proto bool IsOpen();
	proto void Close();
}

class NonSerialized {}

void PrintString(string s) { Print("" + s); }

typedef array<Class> TClassArray;
typedef array<Managed> TManagedArray;
typedef set<string> TStringSet;
typedef set<int> TIntSet;
typedef map<string, string> TStringStringMap;
typedef map<string, int> TStringIntMap;
typedef map<int, string> TIntStringMap;

class ScriptCallQueue
{
	proto void Tick(float timeslice);
	proto void Call(func fn, void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
	proto void CallLater(func fn, int delay = 0, bool repeat = false, void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
	proto void Remove(func fn);
	proto void RemoveByName(Class obj, string fnName);
	proto int GetRemainingTime(func fn);
	proto int GetRemainingTimeByName(Class obj, string fnName);
	proto void Clear();
	proto void Dump();
#ifdef DAYZ
	proto void CallByName(Class obj, string fnName, Param params = null);
	proto void CallLaterByName(Class obj, string fnName, int delay = 0, bool repeat = false, Param params = null);
#else
	proto void CallByName(Class obj, string fnName, void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
	proto void CallLaterByName(Class obj, string fnName, int delay = 0, bool repeat = false, void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
#endif
}

class Param : Managed {}

class Param1<Class T1> : Param
{
	T1 param1;

	void Param1(T1 p1) { param1 = p1; }
}

class Param2<Class T1, Class T2> : Param
{
	T1 param1;
	T2 param2;

	void Param2(T1 p1, T2 p2) { param1 = p1; param2 = p2; }
}

class Param3<Class T1, Class T2, Class T3> : Param
{
	T1 param1;
	T2 param2;
	T3 param3;

	void Param3(T1 p1, T2 p2, T3 p3) { param1 = p1; param2 = p2; param3 = p3; }
}

#ifdef DAYZ

proto void PrintFormat(string fmt, void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
proto void PrintToRPT(void var);
proto void Error2(string title, string err);
enum ErrorExSeverity { INFO, WARNING, ERROR }
proto void ErrorEx(string err, ErrorExSeverity severity = ErrorExSeverity.ERROR);
proto void ErrorExString(string err, out string str, ErrorExSeverity severity = ErrorExSeverity.ERROR);
proto void DPrint(string var);
proto void DumpStackString(out string stack);
proto void GetHourMinuteSecond(out int hour, out int minute, out int second);
proto void GetHourMinuteSecondUTC(out int hour, out int minute, out int second);
proto void GetYearMonthDay(out int year, out int month, out int day);
proto void GetYearMonthDayUTC(out int year, out int month, out int day);
proto int ParseString(string input, out string tokens[]);
proto int ParseStringEx(inout string input, out string token);
proto void DumpStack();
proto void DebugBreak(bool condition = true);
proto int KillThread(Class owner, string name);
proto void Idle();
proto int TickCount(int prev);
proto void Sort(void param_array[], int num);
proto void reversearray(void param_array);
proto void copyarray(void destArray, void srcArray);

void Error(string err) { Error2("", err); }

typedef int[] FileHandle;
proto FileHandle OpenFile(string name, FileMode mode);
proto void CloseFile(FileHandle file);
proto void FPrint(FileHandle file, void var);
proto void FPrintln(FileHandle file, void var);
proto int FGets(FileHandle file, string var);
proto int ReadFile(FileHandle file, void param_array, int length);
proto bool FileExist(string name);
proto bool MakeDirectory(string name);
proto bool DeleteFile(string name);
proto bool CopyFile(string sourceName, string destName);

typedef int[] ParseHandle;
proto ParseHandle BeginParse(string filename);
proto int ParseLine(ParseHandle tp, int num, string tokens[]);
proto void EndParse(ParseHandle file);

enum FileAttr { DIRECTORY, HIDDEN, READONLY, INVALID }
enum FindFileFlags { DIRECTORIES, ARCHIVES, ALL }

typedef int[] FindFileHandle;
proto FindFileHandle FindFile(string pattern, out string fileName, out FileAttr fileAttributes, FindFileFlags flags);
proto bool FindNextFile(FindFileHandle handle, out string fileName, out FileAttr fileAttributes);
proto void CloseFindFile(FindFileHandle handle);

enum WindingOrder { CounterClockwise, Clockwise, Invalid }
enum ECurveType { CatmullRom, NaturalCubic, UniformCubic }

enum EScriptInvokerInsertFlags { NONE, IMMEDIATE, UNIQUE }
enum EScriptInvokerRemoveFlags { NONE, ALL }

class ScriptInvoker
{
	proto void Invoke(void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
	proto bool Insert(func fn, int flags = EScriptInvokerInsertFlags.IMMEDIATE);
	proto bool Remove(func fn, int flags = EScriptInvokerRemoveFlags.ALL);
	proto int Count(func fn);
	proto void Clear();
}

class ScriptCaller
{
	proto static ScriptCaller Create(func fn);
	proto void Init(func fn);
	proto void Invoke(void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
	proto bool IsValid();
	proto bool Equals(notnull ScriptCaller other);
}

class ScriptModule
{
	proto int Call(Class inst, string function, void parm);
	proto int CallFunction(Class inst, string function, out void returnVal, void parm);
	proto int CallFunctionParams(Class inst, string function, out void returnVal, Class parms);
}

class EnScript
{
	proto static int GetClassVar(Class inst, string varname, int index, out void result);
	proto static int SetClassVar(Class inst, string varname, int index, void input);
	proto static int SetVar(out void var, string value);
}

const int CALL_CATEGORY_SYSTEM = 0;
const int CALL_CATEGORY_GUI = 1;
const int CALL_CATEGORY_GAMEPLAY = 2;

typedef Serializer ParamsReadContext;
typedef Serializer ParamsWriteContext;

class ScriptReadWriteContext
{
	proto ParamsWriteContext GetWriteContext();
	proto ParamsReadContext GetReadContext();
}

class DayZGame
{
	ScriptModule GameScript;

	proto ScriptCallQueue GetCallQueue(int call_category);
	proto ScriptInvoker GetUpdateQueue(int call_category);
	proto ScriptInvoker GetPostUpdateQueue(int call_category);
	proto int GetTime();
	proto float GetTickTime();
}

DayZGame g_Game;

DayZGame GetGame() { return g_Game; }

#else

enum LogLevel { SPAM, VERBOSE, DEBUG, NORMAL, WARNING, ERROR, FATAL }

proto void Print(void var, LogLevel level = LogLevel.NORMAL);
proto void PrintFormat(string fmt, void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null, LogLevel level = LogLevel.NORMAL);

class Debug
{
	proto static void Error(string err);
	proto static void Error2(string title, string err);
	proto static void DumpStack(out string output = "");
	proto static void Break(bool condition = true);
	proto static void BeginTimeMeasure();
	proto static void EndTimeMeasure(string title);
}

class System
{
	proto static int GetTickCount(int prev = 0);
	proto static int GetUnixTime();
	proto static void GetHourMinuteSecond(out int hour, out int minute, out int second);
	proto static void GetYearMonthDay(out int year, out int month, out int day);
	proto static bool IsCLIParam(string param);
}

class StaticArray
{
	proto static void Sort(void paramArray[]);
	proto static void Reverse(void paramArray[]);
	proto static int Copy(void destArray[], void srcArray[], int dstOffset = 0, int srcOffset = 0, int num = -1);
	proto static int Length(void paramArray[]);
}

class RandomGenerator
{
	proto void SetSeed(int seed);
	proto float RandFloat01();
	proto float RandFloatXY(float x, float y);
	proto float RandGaussFloat(float sigma, float mean);
	proto int RandInt(int min, int max);
	proto int RandIntInclusive(int min, int max);
	proto vector GenerateRandomPointInRadius(float minRadius, float maxRadius, vector center, bool uniform = true);
	proto vector GenerateRandomPoint(array<float> polygon, vector bbMin, vector bbMax);
}

class Color
{
	static const int BLACK, GRAY_25, GRAY, GRAY_75, WHITE, RED, GREEN, BLUE, DARK_RED, DARK_GREEN, DARK_BLUE;
	static const int CYAN, MAGENTA, YELLOW, DARK_CYAN, DARK_MAGENTA, DARK_YELLOW;
	static const int ORANGE, CHARTREUSE, SPRING_GREEN, DODGER_BLUE, VIOLET, PINK;
	static const ref Color Black = FromInt(BLACK), White = FromInt(WHITE);
	static const ref Color Red = FromInt(RED), Green = FromInt(GREEN), Blue = FromInt(BLUE);
	static const ref Color Cyan = FromInt(CYAN), Magenta = FromInt(MAGENTA), Yellow = FromInt(YELLOW);

	void Color(float red = 0.0, float green = 0.0, float blue = 0.0, float alpha = 0.0);
	proto static Color FromInt(int color);
	proto static Color FromIntSRGB(int color);
	proto static Color FromVector(vector color);
	proto static Color FromRGBA(int r, int g, int b, int a);
	proto static Color FromSRGBA(int r, int g, int b, int a);
	proto static Color FromHSL(float h, float s, float l);
	proto static Color FromHSV(float h, float s, float v);
	proto static void UnpackInt(int argb, out int a, out int r, out int g, out int b);
	proto Color Copy();
	proto float R();
	proto float G();
	proto float B();
	proto float A();
	proto void SetR(float red);
	proto void SetG(float green);
	proto void SetB(float blue);
	proto void SetA(float alpha);
	proto void SetFromInt(int color);
	proto int PackToInt();
	proto void ToHSV(out float h, out float s, out float v);
	proto void Add(Color other);
	proto void Sub(Color other);
	proto void Mul(Color other);
	proto void Div(Color other);
	proto void Lerp(Color other, float t);
	proto Color AddNew(Color other);
	proto Color SubNew(Color other);
	proto Color MulNew(Color other);
	proto Color DivNew(Color other);
	proto Color LerpNew(Color other, float t);
	proto void Scale(float scale);
	proto void Saturate();
	proto void Clamp(float min, float max);
	proto void SRGBToLinear();
	proto void LinearToSRGB();
	proto float GetLuminance();
	proto bool IsZero();
	proto bool IsEqual(Color other, float epsilon = 0.0);
}

class UniqueAttribute {}
class InheritedAttribute { void InheritedAttribute(bool useVanilla = false) {} }
class SortAttribute : UniqueAttribute {}
class EnumBitFlag {}
class EnumLinear {}

enum WindingOrder { CLOCKWISE, COUNTERCLOCKWISE, INVALID }
enum ECurveType { CatmullRom, Legacy, CurveProperty2D, Akima, ModifiedAkima, Linear, Natural }
enum ECurveEnds { Open, OpenFlat, Flat, Closed }

class Curve : array<vector> {}
class Curve3 : array<float> {}

class LegacyCurve
{
	proto static vector Curve(ECurveType type, float param, notnull array<vector> points, array<float> knots = null);
	proto static vector Curve3(ECurveType type, float param, notnull Curve3 points, int curveIndex, array<float> knots = null);
}

class CurveFloat : Managed
{
	proto void InitSpline(notnull array<float> knots, notnull array<float> values, ECurveType type = ECurveType.Akima, ECurveEnds ends = ECurveEnds.Open, float paramMin = -float.MAX, float paramMax = float.MAX, float valueMin = -float.MAX, float valueMax = float.MAX);
	proto void InitCustomSpline(notnull array<float> knots, notnull array<float> values, notnull array<float> tangentsL, notnull array<float> tangentsR, ECurveEnds ends = ECurveEnds.Open, float paramMin = -float.MAX, float paramMax = float.MAX, float valueMin = -float.MAX, float valueMax = float.MAX);
	proto float Compute(float param);
	proto bool IsEmpty();
}

class CurveVector : Managed
{
	proto void InitSpline(notnull array<float> knots, notnull array<vector> values, ECurveType type = ECurveType.Akima, ECurveEnds ends = ECurveEnds.Open, float paramMin = -float.MAX, float paramMax = float.MAX, float valueMin = -float.MAX, float valueMax = float.MAX);
	proto void InitCustomSpline(notnull array<float> knots, notnull array<vector> values, notnull array<vector> tangentsL, notnull array<vector> tangentsR, ECurveEnds ends = ECurveEnds.Open, float paramMin = -float.MAX, float paramMax = float.MAX, float valueMin = -float.MAX, float valueMax = float.MAX);
	proto vector Compute(float param);
	proto bool IsEmpty();
}

class CurveColor : Managed
{
	proto void InitSpline(notnull array<float> knots, notnull array<ref Color> values, ECurveType type = ECurveType.Akima, ECurveEnds ends = ECurveEnds.Open, float paramMin = -float.MAX, float paramMax = float.MAX, float valueMin = -float.MAX, float valueMax = float.MAX);
	proto void InitCustomSpline(notnull array<float> knots, notnull array<ref Color> values, notnull array<Color> tangentsL, notnull array<Color> tangentsR, ECurveEnds ends = ECurveEnds.Open, float paramMin = -float.MAX, float paramMax = float.MAX, float valueMin = -float.MAX, float valueMax = float.MAX);
	proto void Compute(float param, out notnull Color color);
	proto bool IsEmpty();
}

class UUID : string
{
	static const UUID NULL_UUID, NAMESPACE_DNS, NAMESPACE_URL, NAMESPACE_OID, NAMESPACE_X500;
	proto static UUID GenV4();
	proto static UUID GenV8(UUID namespaceUUID, string name);
	proto static UUID FromInts(int i1, int i2, int i3, int i4);
	proto static bool IsUUID(string uuid);
	proto bool IsNull();
	proto int GetVersion();
	proto void GetInts(out int i1, out int i2, out int i3, out int i4);
}

class Tuple1<Class T1>
{
	T1 param1;

	void Tuple1(T1 p1) { param1 = p1; }
}

class Tuple2<Class T1, Class T2>
{
	T1 param1;
	T2 param2;

	void Tuple2(T1 p1, T2 p2) { param1 = p1; param2 = p2; }
}

class Tuple3<Class T1, Class T2, Class T3>
{
	T1 param1;
	T2 param2;
	T3 param3;

	void Tuple3(T1 p1, T2 p2, T3 p3) { param1 = p1; param2 = p2; param3 = p3; }
}

class ScriptInvokerBase<Class T>
{
	proto void Invoke(void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
	proto void Insert(T fn);
	proto void Remove(T fn);
	proto void Clear();
}

typedef ScriptInvokerBase<func> ScriptInvoker;

enum FileAttribute { DIRECTORY, HIDDEN, READONLY }

class FileIO
{
	proto static FileHandle OpenFile(string name, FileMode mode);
	proto static bool FileExists(string name);
	proto static bool MakeDirectory(string name);
	proto static bool DeleteFile(string name);
	proto static bool CopyFile(string sourceName, string destName);
	proto static bool FindFiles(func callback, string path, string ext);
	proto static ParseHandle BeginParse(string filename);
}

class FileHandle
{
	proto int Read(out void data, int length);
	proto int ReadLine(out string data);
	proto int ReadArray(out notnull Managed dataArray, int elementLength, int numElements);
	proto int Write(void data, int length = -1);
	proto void WriteLine(string data);
	proto int WriteArray(out notnull Managed dataArray, int elementLength = 4, int numElements = -1);
	proto void Seek(int pos);
	proto int GetPos();
	proto int GetLength();
	proto bool IsOpen();
	proto bool IsEOF();
	proto void Close();
}

class ParseHandle
{
	proto int ParseLine(int lineNumber, out array<string> outParsedTokens);
	proto void EndParse();
}

class FilePath
{
	proto static string StripExtension(string path, out string ext = "");
	proto static string StripFileName(string path);
	proto static string StripPath(string path);
	proto static string Concat(string firstPart, string secondPart);
	proto static string ReplaceExtension(string path, string extension);
	proto static string AppendExtension(string path, string extension);
	proto static string ToInternalFormat(string path);
	proto static string ToSystemFormat(string path);
	proto static string ToSystemDelimiter(string c);
	proto static string FileSystemNameFromFileName(string path);
	proto static bool IsDelimiter(string c);
	proto static bool IsSystemDelimiter(string c);
	proto static bool IsAbsolutePath(string path);
	proto static bool MatchesPattern(string path, string pattern);
}

class ScriptModule
{
	proto bool Call(Class inst, string function, bool async, out void returnVal, void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
}

class Game
{
	proto ScriptModule GetScriptModule();
	proto IEntity FindEntity(string name);
}

class ArmaReforgerScripted : Game
{
	proto ScriptCallQueue GetCallqueue();
}

ArmaReforgerScripted g_ARGame;

ArmaReforgerScripted GetGame() { return g_ARGame; }

#endif
