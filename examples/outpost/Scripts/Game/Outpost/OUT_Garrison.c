//! A place where a sentry stands.
class OUT_Post : JsonApiStruct
{
	string name;
	float sightRange = 250;
	bool mannedAtNight;

	void OUT_Post()
	{
		RegV("name");
		RegV("sightRange");
		RegV("mannedAtNight");
	}
}

//! What a server's owner can set in Configs/Garrison.json. Keys that the file lacks keep these defaults.
class OUT_Garrison : JsonApiStruct
{
	string name;
	int alarmSeconds = 60;
	int reserveSquads = 2;
	ref array<ref OUT_Post> posts = {};

	void OUT_Garrison()
	{
		RegV("name");
		RegV("alarmSeconds");
		RegV("reserveSquads");
		RegV("posts");
	}

	//! How far the sentries see who are on duty.
	float GetSightRange(bool night)
	{
		float range = 0;
		foreach (OUT_Post post : posts)
		{
			if (post.mannedAtNight || !night)
				range = Math.Max(range, post.sightRange);
		}

		return range;
	}
}
