package dev.bellows.core.text;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Guesses the Windows code page of bytes that are not Unicode, by which reading gives the likeliest words. A wrong
 * guess shows wrong letters but loses nothing, since only readings that encode back to the same bytes take part.
 */
final class CodePages {
    /** Western, Central European, Cyrillic. The earlier wins a tie. */
    private static final List<Charset> PAGES =
            List.of(Charset.forName("windows-1252"), Charset.forName("windows-1250"), Charset.forName("windows-1251"));

    /** The lower-case letters beyond ASCII of some languages; a text seldom mixes two of them. */
    private static final List<String> ALPHABETS = List.of(
            "äöüß",
            "àâçéèêëîïôùûœ",
            "áéíóúñü",
            "áâãàçéêíóôõú",
            "àèéìòù",
            "åäöé",
            "åæøé",
            "áčďéěíňóřšťúůýž",
            "áäčďéíľňóôšťúýž",
            "ąćęłńóśźż",
            "áéíóöőúüű",
            "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ");

    private CodePages() {}

    static Charset likeliest(byte[] bytes) {
        Charset best = StandardCharsets.ISO_8859_1;
        int bestScore = Integer.MIN_VALUE;
        for (Charset page : PAGES) {
            String text = TextDecoder.strictly(bytes, page);
            if (text != null && Arrays.equals(text.getBytes(page), bytes)) {
                int score = score(text);
                if (score > bestScore) {
                    best = page;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static int score(String text) {
        int[] hits = new int[ALPHABETS.size()];
        int oddities = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = Character.toLowerCase(text.charAt(i));
            if (letter < 128 || !Character.isLetter(letter)) {
                continue;
            }
            for (int alphabet = 0; alphabet < hits.length; alphabet++) {
                if (ALPHABETS.get(alphabet).indexOf(letter) >= 0) {
                    hits[alphabet]++;
                }
            }
            if (isOutOfPlace(text, i)) {
                oddities++;
            }
        }
        return Arrays.stream(hits).max().orElse(0) - 2 * oddities;
    }

    /** A Cyrillic letter beside an ASCII one, or an accented Latin letter between two more. */
    private static boolean isOutOfPlace(String text, int at) {
        char before = at > 0 ? text.charAt(at - 1) : ' ';
        char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        if (UnicodeScript.of(text.charAt(at)) == UnicodeScript.CYRILLIC) {
            return before < 128 && Character.isLetter(before) || after < 128 && Character.isLetter(after);
        }
        return before >= 128 && after >= 128 && Character.isLetter(before) && Character.isLetter(after);
    }
}
