// The JSON classes for runs without game data. Those of Reforger have both their names: before 1.7 and since.

enum EJsonApiError
{
	ETJSON_UNKNOWN,
	ETJSON_OK,
	ETJSON_COMMSEND,
#ifdef DAYZ
	ETJSON_COMMRECV,
#endif
	ETJSON_PARSERERROR,
#ifdef DAYZ
	ETJSON_PACKNOSTART,
#endif
	ETJSON_TIMEOUT,
	ETJSON_NOBUFFERS,
	ETJSON_FAILFILELOAD,
	ETJSON_FAILFILESAVE,
	ETJSON_NOTARRAY
}

class JsonApiStruct : Managed
{
	proto void RegV(string name);
	proto void Pack();
	proto void ExpandFromRAW(string data);
	proto string AsString();
	proto bool LoadFromFile(string path);
	proto bool PackToFile(string path);
	proto bool SaveToFile(string path);
	proto void StartObject(string name);
	proto void EndObject();
	proto void StartArray(string name);
	proto void EndArray();
	proto void StoreString(string name, string value);
	proto void StoreInteger(string name, int value);
	proto void StoreFloat(string name, float value);
	proto void StoreBoolean(string name, bool value);
	proto void StoreVector(string name, vector value);
	proto void StoreObject(string name, JsonApiStruct value);
	proto void ItemString(string value);
	proto void ItemInteger(int value);
	proto void ItemFloat(float value);
	proto void ItemBoolean(bool value);
	proto void ItemVector(vector value);
	proto void ItemObject(JsonApiStruct value);
	void OnExpand() {}
	void OnPack() {}
	void OnSuccess(int code) {}
	void OnError(int code) {}
	void OnObject(string name) {}
	void OnStartArray(string name) {}
	void OnEndArray(int count) {}
	void OnItemObject(int index, string name) {}
#ifdef DAYZ
	proto void InstantPack();
	proto void Push(JsonApiStruct part);
	proto void SetDone();
	proto void SetFail();
	void OnBufferReady() {}
	void OnString(string name, string value) {}
	void OnInteger(string name, int value) {}
	void OnFloat(string name, float value) {}
	void OnBoolean(string name, bool value) {}
	void OnVector(string name, vector value) {}
	void OnItemString(int index, string value) {}
	void OnItemInteger(int index, int value) {}
	void OnItemFloat(int index, float value) {}
	void OnItemBoolean(int index, bool value) {}
	void OnItemVector(int index, vector value) {}
#else
	proto void UnregV(string name);
	proto void RegAll();
	proto void ItemArray();
	proto bool HasData();
#endif
}

#ifdef DAYZ
class JsonSerializer : Managed
{
	proto bool WriteToString(void value, bool nice, out string result);
	proto bool ReadFromString(out void value, string json, out string error);
}

class JsonFileLoader<Class T>
{
	proto static bool LoadFile(string path, out T data, out string error);
	proto static void JsonLoadFile(string path, out T data);

	static bool LoadData(string json, out T data, out string error)
	{
		JsonSerializer reader = new JsonSerializer();
		return reader.ReadFromString(data, json, error);
	}

	static bool MakeData(T data, out string json, out string error, bool prettyPrint = true)
	{
		JsonSerializer writer = new JsonSerializer();
		if (writer.WriteToString(data, prettyPrint, json))
			return true;

		error = json;
		return false;
	}

	static bool SaveFile(string path, T data, out string error)
	{
		string json;
		if (!MakeData(data, json, error))
			return false;

		FileHandle file = OpenFile(path, FileMode.WRITE);
		if (!file)
		{
			error = path + " cannot be written";
			return false;
		}

		FPrint(file, json);
		CloseFile(file);
		return true;
	}

	static void JsonSaveFile(string path, T data)
	{
		string error;
		SaveFile(path, data, error);
	}

	static void JsonLoadData(string json, out T data)
	{
		string error;
		if (!LoadData(json, data, error))
			Print(error);
	}

	static string JsonMakeData(T data)
	{
		string json, error;
		MakeData(data, json, error);
		return json;
	}
}
#else
enum EPrettyFormatOptions
{
	FormatDefault,
	FormatSingleLineArray
}

class SerializationContext : Managed
{
	proto bool IsValid();
	proto void Reset();
	proto bool CanSeekMembers();
	proto string GetDataExtension();
	proto void ConfigureTypeDiscriminator(string key = "$type");
	proto bool EnableTypeDiscriminator(bool on);
	proto bool IsTypeDiscriminatorEnabled();
	proto bool StartObject(string name = "");
	proto bool EndObject();
	proto bool StartArray(string name, inout int count);
	proto bool EndArray();
	proto bool StartMap(string name, inout int count);
	proto bool EndMap();
}

class BaseSerializationContext : SerializationContext {}

class SaveContext : BaseSerializationContext
{
	proto bool Write(void value);
	proto bool WriteValue(string name, void value);
	proto bool WriteDefault(void value, void usual);
	proto bool WriteValueDefault(string name, void value, void usual);
	proto bool WriteMapKey(string key);
}

class LoadContext : BaseSerializationContext
{
	proto bool Read(out void value);
	proto bool ReadValue(string name, out void value);
	proto bool ReadDefault(out void value, void usual);
	proto bool ReadValueDefault(string name, out void value, void usual);
	proto bool ReadMapKey(int index, out string key);
	proto bool DoesKeyExist(string name);
	proto bool DoesObjectExist(string name);
}

class BaseSerializationSaveContext : SaveContext {}
class SaveContainer : Managed {}
class BaseSerializationSaveContainer : SaveContainer {}

class SaveContainerContext : BaseSerializationSaveContext
{
	proto void SaveContainerContext(bool skipEmptyObjects = true);
	proto SaveContainer GetContainer();
	proto void SetContainer(SaveContainer container);
}

class ContainerSerializationSaveContext : SaveContainerContext {}

class JsonSaveContext : ContainerSerializationSaveContext
{
	proto string SaveToString();
	proto string ExportToString();
	proto bool SaveToFile(string path);
	proto void SetMaxDecimalPlaces(int most);
	proto int GetMaxDecimalPlaces();
}

class SCR_JsonSaveContext : JsonSaveContext {}

class BinaryDataContainer : Managed {}

class BinarySaveContext : ContainerSerializationSaveContext
{
	proto BinaryDataContainer SaveToContainer();
	proto bool SaveToFile(string path);
}

class SCR_BinSaveContext : BinarySaveContext {}
class BaseSerializationLoadContext : LoadContext {}
class LoadContainer : Managed {}
class BaseSerializationLoadContainer : LoadContainer {}

class LoadContainerContext : BaseSerializationLoadContext
{
	proto void LoadContainerContext(bool skipEmptyObjects = true);
	proto LoadContainer GetContainer();
	proto void SetContainer(LoadContainer container);
}

class ContainerSerializationLoadContext : LoadContainerContext {}

class JsonLoadContext : ContainerSerializationLoadContext
{
	proto bool LoadFromString(string json);
	proto bool ImportFromString(string json);
	proto bool LoadFromFile(string path);
}

class SCR_JsonLoadContext : JsonLoadContext {}

class BinaryLoadContext : ContainerSerializationLoadContext
{
	proto bool LoadFromContainer(BinaryDataContainer data);
	proto bool LoadFromFile(string path);
}

class SCR_BinLoadContext : BinaryLoadContext {}

class PrettyJsonSaveContext : JsonSaveContext
{
	proto bool SetIndent(string character, int count);
	proto void SetFormatOptions(EPrettyFormatOptions options);
}

class BaseJsonSaveContainer : BaseSerializationSaveContainer
{
	proto string SaveToString();
	proto string ExportToString();
	proto bool SaveToFile(string path);
	proto void SetMaxDecimalPlaces(int most);
	proto int GetMaxDecimalPlaces();
}

class BaseJsonSerializationSaveContainer : BaseJsonSaveContainer {}
class JsonSaveContainer : BaseJsonSerializationSaveContainer {}

class PrettyJsonSaveContainer : BaseJsonSerializationSaveContainer
{
	proto bool SetIndent(string character, int count);
	proto void SetFormatOptions(EPrettyFormatOptions options);
}

class JsonLoadContainer : BaseSerializationLoadContainer
{
	proto bool LoadFromString(string json);
	proto bool ImportFromString(string json);
	proto bool LoadFromFile(string path);
}
#endif
