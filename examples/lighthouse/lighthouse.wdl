{
  "GAME": {
    "start": "Jetty",
    "intro": "The lamp is out, and the ferry is due at midnight.",
    "end": {"in_room": "Lamp room"}
  },
  "ROOMS": {
    "Jetty": {
      "short_desc": "A slippery jetty.",
      "long_desc": "Waves slap the planks. A path climbs north to the tower.",
      "connections": [
        {"direction": "north", "to": "Hall"}
      ]
    },
    "Hall": {
      "short_desc": "The foot of the tower.",
      "long_desc": "Oilskins drip from their hooks. Stairs lead up and down.",
      "connections": [
        {"direction": "south", "to": "Jetty"},
        {"direction": "down", "to": "Cellar"},
        {"direction": "up", "to": "Lamp room"}
      ]
    },
    "Cellar": {
      "short_desc": "A damp cellar.",
      "long_desc": "Barrels stand in an inch of water.",
      "connections": [
        {"direction": "up", "to": "Hall"}
      ]
    },
    "Lamp room": {
      "short_desc": "The top of the tower.",
      "long_desc": "Glass on every side, and the great lens in the middle.",
      "connections": []
    }
  },
  "ITEMS": {
    "Matches": {
      "short_desc": "A box of matches.",
      "long_desc": "Three are left.",
      "in": "npc",
      "actions": []
    },
    "Oil": {
      "short_desc": "A can of oil.",
      "long_desc": "It is half full.",
      "in": "Cellar",
      "actions": [
        {"action": "take", "text_success": "It is heavier than it looks."}
      ]
    },
    "Lamp": {
      "short_desc": "The lamp.",
      "long_desc": "Its wick is dry.",
      "in": "Lamp room",
      "actions": [
        {
          "action": "turnon",
          "text_success": "The beam sweeps the bay.",
          "text_fail": "You need oil and a light.",
          "conditions": [
            {"type": "INVENTORY", "item_id": "Oil"},
            {"type": "INVENTORY", "item_id": "Matches"}
          ]
        }
      ]
    }
  },
  "NPCS": {
    "Keeper": {
      "short_desc": "The keeper.",
      "long_desc": "She sits on the bottom step, holding her ankle.",
      "in": "Hall",
      "inventory": [{"item_id": "Matches"}],
      "dialogue": {
        "nodes": [
          {"id": "greeting", "npc_dialogue": "I cannot manage the stairs."},
          {
            "id": "thanks",
            "npc_dialogue": "Then take these.",
            "actions": [{"action": "GIVE_ITEM", "action_id": "Matches"}]
          }
        ],
        "edges": [{"quip": "I will light it.", "from_id": "greeting", "to_id": "thanks"}]
      }
    }
  },
  "CLASSES": {
    "Sailor": {"base_stats": {"health": {"current": 8, "max": 10}}},
    "fisherman": {"prefab": true}
  },
  "QUESTS": [
    {
      "Quest Name": "Light the lamp",
      "Task List": [
        {"Task Name": "Fetch oil", "Mission": {"Type": "Collect Item", "Target Name": "Oil"}},
        {
          "Task Name": "Climb",
          "Mission": {"Type": "Visit Room", "Target Name": "Lamp room"},
          "Prerequisites": {"Tasks": ["Fetch oil"]}
        }
      ],
      "Task Tree": [{"Task Name": "Fetch oil", "Task Tree": [{"Task Name": "Climb"}]}],
      "Rewards": {"XP": 50}
    }
  ],
  "WEATHER": {"wind": 7, "fog": true}
}
