package dev.bellows.script.ide.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.syntax.Range;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static final String FORMATTED = """
            [Props(category: "A"), Other()]
            class Gate<Class T> : Base
            {
            	[Attribute("1",
            		desc: "x")]
            	protected ref map<int, ref array<T>> m_All = new map<int, ref array<T>>();
            	int m_aSizes[2] = {1, -2};
            	int Get() { return m_aSizes[0]; }

            	//! Runs.
            	void ~Gate()
            	{
            		for (int i = 0; i >= -1; i--)
            			F((int)-i, a >> 2, !b, c++ - --d);
            #ifdef DEBUG
            		if (a < b &&
            			c > (d))
            		{
            			a >>= 1; // trailing
            			// last
            		}
            		else if (b)
            			return;
            		else
            		{
            			foreach (auto x : xs)
            				x.Run();
            		}
            #endif
            		switch (a)
            		{
            			case 1:
            			{
            				break;
            			}
            			default:
            				array<int> n = {
            					1
            				};
            		}
            	}
            };
            """;

    private static String format(String text) throws Formatter.Refusal {
        return new Formatter(Dialect.REFORGER).format(text, Set.of());
    }

    @Test
    void restoresTheLayoutWhateverTheSpaces() throws Formatter.Refusal {
        Random random = new Random(4);
        for (int round = 0; round < 100; round++) {
            String messy = Pattern.compile(
                            "(?m)^\t*(?!#)|(?<=\\S) (?!//|Runs|trailing|last|DEBUG)|(?<=[(\\[])|(?=[),;])")
                    .matcher(FORMATTED)
                    .replaceAll(gap -> " \t  "
                            .substring(
                                    0,
                                    random.nextInt(3)
                                            + gap.group().replace("\t", "").length()));
            assertEquals(FORMATTED, format(messy.replaceAll("(?m)^//", " //")));
        }
    }

    @Test
    void movesBracesAndKeepsLineEnds() throws Formatter.Refusal {
        assertEquals(
                "void F()\r\n{\r\n\tif (a)\r\n\t{\r\n\t\tb();\r\n\t}\r\n\telse\r\n\t{\r\n\t\tc();\r\n\t}\r\n}\r\n",
                format("\r\nvoid F() {\r\n\r\nif(a){ b();  \r\n} else {\r\nc(); }\r\n}"));
    }

    @Test
    void keepsALineEndThatStandsForASemicolon() throws Formatter.Refusal {
        assertEquals(
                "void F()\n{\n\tint a = 1\n\treturn\n\ta = 2\n}\n",
                new Formatter(Dialect.DAYZ).format("void F()\n{\nint a=1\nreturn\na=2\n}", Set.of()));
    }

    @Test
    void leavesCommentsAndBranchesThatAreNoCode() throws Formatter.Refusal {
        String text =
                "  /* a\n     b */\n#ifdef DOXYGEN\n   This is   prose.\n#endif\n//\tint   old;\nstring s = \"a  =  b\";\n";
        assertEquals(text, format(text));
    }

    @Test
    void refusesBrokenSyntaxWithItsPlace() {
        assertEquals(
                9,
                assertThrows(Formatter.Refusal.class, () -> format("void F() {\n"))
                        .problem()
                        .offset());
    }

    @Test
    void formatsOnlyTheSelectedLines() throws Formatter.Refusal {
        String text = "int  a;\nint  b;\nint  c;\n";
        assertEquals(
                "int  a;\nint b;\nint  c;\n",
                Lines.edited(text, new Formatter(Dialect.REFORGER).edits(text, Set.of(), new Range(9, 15))));
    }
}
