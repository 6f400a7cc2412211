// The core types, for checking without game data. Where versions of a game differ, the most lenient form is given.
// The parameter names are the games', because Reforger lets a call name its arguments.

class Class
{
	proto string ClassName();
	proto string ToString();
	proto typename Type();
	proto bool IsInherited(typename type);
	proto static Class Cast(Class from);
#ifdef DAYZ
	proto static bool CastTo(out Class to, Class from);
	proto static typename StaticType();
	proto static typename StaticGetType(typename t);
	proto string GetDebugName();
#else
	proto int GetRefCount();
	proto int GetSizeOf();
#endif
}

class Managed
{
#ifndef DAYZ
	proto Managed Clone();
#endif
}

class func {}

class bool
{
	proto string ToString(bool numerical = false);
}

class int
{
	static const int MIN, MAX;
	proto string AsciiToString();
#ifdef DAYZ
	proto string ToString();
	proto string ToHex();
	proto string ToStringLen(int len);
	proto bool InRange(int min, int max, bool inclusive_min = true, bool inclusive_max = true);
#else
	static const int INVALID_INDEX;
	proto string ToString(int len = -1, bool hex = false, string prefix = "");
	proto int Sign();
#endif
}

class float
{
	static const float MAX;
#ifdef DAYZ
	static const float MIN, LOWEST;
	proto string ToString(bool simple = true);
#else
	static const float INFINITY;
	proto string ToString(int len = -1, int lenDec = -1);
	proto int Sign();
	proto static bool AlmostEqual(float a, float b, float epsilon = 0.0001);
#endif
}

class string
{
	static const string Empty;
	proto static string Format(string fmt, void param1 = null, void param2 = null, void param3 = null, void param4 = null, void param5 = null, void param6 = null, void param7 = null, void param8 = null, void param9 = null);
	proto static string ToString(void var, bool type = false, bool name = false, bool quotes = true);
	proto int Length();
	proto int Hash();
	proto string Get(int index);
	proto string Substring(int start, int len);
	proto bool Contains(string sample);
	proto int IndexOf(string sample);
	proto int IndexOfFrom(int start, string sample);
	proto int LastIndexOf(string sample);
	proto int Replace(string sample, string replace);
	proto string Trim();
	proto int TrimInPlace();
	proto int ToLower();
	proto int ToUpper();
	proto int ToAscii(int index = 0);
	proto int ToInt(int default = 0, int offset = 0, out int parsed = -1);
	proto float ToFloat(float default = 0, int offset = 0, out int parsed = -1);
	proto vector ToVector();
	proto typename ToType();
#ifdef DAYZ
	proto int LengthUtf8();
	proto void OldSet(int n, string _value);
	proto string SubstringUtf8(int startChar, int len);
	proto string SubstringInverted(string string_to_split, int position_start, int position_end);
	proto int HexToInt();
	proto vector BeautifiedToVector();
	proto int ParseStringEx(out string token);
	proto int ParseString(out string tokens[]);
	proto void Split(string sample, out array<string> output);
	proto void Set(int index, string input);
	proto void Insert(int index, string input);
	proto static string Join(string separator, notnull array<string> tokens);
#else
	proto bool IsEmpty();
	proto bool StartsWith(string sample);
	proto bool EndsWith(string sample);
	proto bool ContainsAt(string sample, int pos);
	proto bool IsDigitAt(int index);
	proto bool IsSpaceAt(int index);
	proto int Compare(string sample, bool caseSensitive = true);
	proto void Split(string delimiter, out array<string> outTokens, bool removeEmptyEntries);
	proto static string Join(string separator, notnull array<string> tokens, bool skipEmptyEntries = true);
#endif
}

class vector
{
	static const vector Zero, Up, Forward;
	proto string ToString(bool beautify = true);
	proto float Length();
	proto float LengthSq();
	proto float Normalize();
	proto vector Normalized();
	proto vector Perpend();
	proto vector VectorToAngles();
	proto vector AnglesToVector();
	proto vector Multiply3(vector mat[3]);
	proto vector Multiply4(vector mat[4]);
	proto vector InvMultiply3(vector mat[3]);
	proto vector InvMultiply4(vector mat[4]);
	proto static float Dot(vector v1, vector v2);
	proto static float Distance(vector v1, vector v2);
	proto static float DistanceSq(vector v1, vector v2);
	proto static vector Direction(vector p1, vector p2);
	proto static vector Lerp(vector v1, vector v2, float t);
#ifdef DAYZ
	static const vector Aside;
	proto float VectorToYaw();
	proto vector GetRelAngles();
	proto void RotationMatrixFromAngles(out vector mat[3]);
	proto static vector YawToVector(float yaw);
	proto static vector RandomDir();
	proto static vector RandomDir2D();
	proto static vector ArrayToVec(float arr[]);
	proto static vector RotateAroundZeroDeg(vector vec, vector axis, float angle);
	proto static vector RotateAroundZeroRad(vector vec, vector axis, float angle);
	proto static vector RotateAroundZero(vector pos, vector axis, float cosAngle, float sinAngle);
	proto static vector RotateAroundPoint(vector point, vector pos, vector axis, float cosAngle, float sinAngle);
#else
	static const vector One, Right;
	proto float NormalizeSize();
	proto float ToYaw();
	proto vector MapAngles(float fFromRange = 360, float fToLow = -180, float fToHigh = 180);
	proto void QuatFromAngles(out float quat[4]);
	proto static vector FromYaw(float yaw);
	proto static float DotXZ(vector v1, vector v2);
	proto static float DistanceXZ(vector v1, vector v2);
	proto static float DistanceSqXZ(vector v1, vector v2);
#endif
}

class typename
{
	proto string ToString();
	proto bool IsInherited(typename baseType);
	proto int GetVariableCount();
	proto string GetVariableName(int vIdx);
	proto typename GetVariableType(int vIdx);
	proto bool GetVariableValue(Class inst, int vIdx, out void val);
	proto static string EnumToString(typename e, int enumValue);
	proto static int StringToEnum(typename e, string enumName);
#ifdef DAYZ
	proto Class Spawn();
	proto string GetModule();
#else
	static const typename Empty;
	proto Managed Spawn();
	proto void GetInheritedTypes(out notnull array<typename> inheritedTypes);
	proto void GetAttributes(out array<Class> attributes);
	proto void GetVariableAttributes(int vIdx, out array<Class> attributes);
#endif
}

#ifdef DAYZ
class array<Class T>
#else
class array<Class T> : Managed
#endif
{
	proto int Count();
	proto T Get(int n);
	proto void Set(int n, T value);
	proto int Find(T value);
	proto int Insert(T value);
	proto int InsertAt(T value, int index);
	proto void InsertAll(array<T> from);
	proto void Remove(int index);
	proto void RemoveOrdered(int index);
	proto bool RemoveItem(T value);
	proto void Clear();
	proto void Resize(int newSize);
	proto void Reserve(int newSize);
	proto void Sort(bool reverse = false);
	proto void Swap(array<T> other);
	proto void SwapItems(int item1_index, int item2_index);
	proto int Copy(array<T> from);
	proto int Init(T init[]);
	proto int GetRandomIndex();
	proto T GetRandomElement();
	proto void Debug();
#ifdef DAYZ
	proto bool IsValidIndex(int index);
	proto void InsertArray(array<T> other);
	proto void RemoveItemUnOrdered(T value);
	proto void Invert();
	proto void ShuffleArray();
	proto int MoveIndex(int curr_index, int move_number);
	proto int DifferentAtPosition(array<T> pOtherArray);
#else
	proto bool IsEmpty();
	proto bool IsIndexValid(int index);
	proto bool Contains(T value);
	proto bool RemoveItemOrdered(T value);
	proto void Compact();
#endif
}

#ifdef DAYZ
class set<Class T>
#else
class set<Class T> : Managed
#endif
{
	proto int Count();
	proto T Get(int n);
	proto int Find(T value);
	proto int Insert(T value);
	proto void Remove(int index);
	proto bool RemoveItem(T value);
	proto void Clear();
	proto void Swap(set<T> other);
	proto int Copy(set<T> from);
	proto int Init(T init[]);
#ifdef DAYZ
	proto int InsertAt(T value, int index);
	proto void InsertSet(set<T> other);
	proto void RemoveItems(set<T> other);
	proto void Debug();
#else
	proto bool IsEmpty();
	proto bool IsIndexValid(int index);
	proto bool Contains(T value);
	proto void Reserve(int newSize);
	proto void Compact();
#endif
}

typedef int MapIterator;

#ifdef DAYZ
class map<Class TKey, Class TValue>
#else
class map<Class TKey, Class TValue> : Managed
#endif
{
	proto int Count();
	proto TValue Get(TKey key);
	proto void Set(TKey key, TValue value);
	proto bool Contains(TKey key);
	proto bool Find(TKey key, out TValue val);
	proto bool Insert(TKey key, TValue value);
	proto bool Remove(TKey key);
	proto bool ReplaceKey(TKey old_key, TKey new_key);
	proto void Clear();
	proto int Copy(map<TKey, TValue> from);
	proto TKey GetKey(int i);
	proto TKey GetKeyByValue(TValue value);
	proto TValue GetElement(int index);
	proto bool RemoveElement(int i);
	proto int Begin();
	proto int End();
	proto int Next(int it);
	proto TKey GetIteratorKey(int it);
	proto TValue GetIteratorElement(int it);
#ifdef DAYZ
	proto array<TKey> GetKeyArray();
	proto array<TValue> GetValueArray();
	proto bool GetKeyByValueChecked(TValue value, out TKey key);
#else
	proto bool IsEmpty();
	proto bool Take(TKey key, out TValue value);
#endif
}

#ifndef DAYZ
class ResourceName : string
{
	proto string GetPath();
	proto bool IsExternal();
	proto bool IsInternal();
}
#endif

typedef array<bool> TBoolArray;
typedef array<int> TIntArray;
typedef array<float> TFloatArray;
typedef array<string> TStringArray;
typedef array<vector> TVectorArray;

proto vector Vector(float x, float y, float z);
proto string String(string s);
#ifdef DAYZ
proto void Print(void var);
#else
proto void Print(void var, int level = 0);
#endif
