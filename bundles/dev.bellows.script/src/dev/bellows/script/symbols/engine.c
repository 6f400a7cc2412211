// Names that the games' scripts use and that only the engine declares. A script's own declaration comes first.
// EngineNames knows the families whose members come from a game's data.

proto void Sleep(int milliseconds);

const string __FILE__;
const string __LINE__;
const float FLT_MIN, FLT_MAX, FLT_INF;

#ifdef DAYZ
const int ChatMaxUserLength, ChatMaxSystemLength;
const int LOCK_FROM_SCRIPT, HIDE_INV_FROM_SCRIPT, MB_PRESSED_MASK;
const float OPTIONS_FIELD_OF_VIEW_MIN, OPTIONS_FIELD_OF_VIEW_MAX;

typedef float double;

ScriptModule g_Script;

enum LinebreakOverrideMode {}
#else
const float ftime;

// The engine gives this class a base that its declaration leaves out.
modded class GenericEntityClass : EntityPrefabData {}

modded enum EInputDeviceType
{
	GYRO
}
#endif
