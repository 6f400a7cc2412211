package dev.bellows.audio.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The inputs of the game's own mixers, as real projects and modded copies show them. Their ids have stayed the same
 * while some names changed, so a project can be wired to them with no game installed.
 */
public final class GameMixer {
    public static final String REFERENCE = "{B764D803219C775E}Sounds/FinalMix.afm";
    private static final String MUSIC_GUID = "{AF08E302CF8BA2E6}";

    private static final String PRESENT = """
            WPN_Handling=6151 WPN_Shots=7175 WPN_Explosions=8199 WNP_BulletHits=9223 CHAR=12295 ENV_AMB_2D=16391
            VEH_Animations=17415 Impacts=18439 Dialog=19463 ENV_Doors=24583 VEH_Engine=70663 VEH_Tires=73735 VON=77831
            SFX=79879 SFX_Reverb_OBSOLETE=152583 VON_Reverb_Small=160775 Dialog_Reverb=163847 Impacts_EXT=165895
            ENV_AMB_3D=181255 WPN_SonicCracks=184327 CHAR_Gear=185351 PA=193543 SFX_Reverb_Exterior=197639
            ENV_AMB_3D_Reverb_Exterior=204807 SFX_Direct=282631 SFX_Reverb_Small=300039 SFX_Reverb_Medium=301063
            SFX_Reverb_Large=302087 WPN_Shots_Player=326663 Dialog_Reverb_Small=338951 Dialog_Reverb_Medium=339975
            Dialog_Reverb_Large=340999 WPN_TravelingProjectile=342023 Dialog_Delay_Exterior=343047
            SFX_Reverb_InCabin=346119 VON_Reverb_Medium=366599 VON_Reverb_Large=367623
            """;

    private static final String OTHER_NAMES =
            "Music=22535 SFX_Reverb=152583 VON_Reverb=160775 Dialogue=19463 Dialogue_Reverb=163847";

    private static final Map<String, Integer> IDS = table(PRESENT + OTHER_NAMES);

    private GameMixer() {}

    private static Map<String, Integer> table(String pairs) {
        Map<String, Integer> ids = new LinkedHashMap<>();
        for (String pair : pairs.strip().split("\\s+")) {
            String[] sides = pair.split("=");
            ids.put(sides[0], Integer.valueOf(sides[1]));
        }
        return ids;
    }

    /** Whether a reference is to one of the game's mixers. */
    public static boolean isNamedBy(String reference) {
        return reference.startsWith(MUSIC_GUID) || reference.regionMatches(0, REFERENCE, 0, MUSIC_GUID.length());
    }

    /** The inputs of {@link #REFERENCE}, in its order. */
    public static List<String> inputNames() {
        return List.copyOf(table(PRESENT).keySet());
    }

    static Optional<Integer> idOf(String inputName) {
        return Optional.ofNullable(IDS.get(inputName));
    }
}
