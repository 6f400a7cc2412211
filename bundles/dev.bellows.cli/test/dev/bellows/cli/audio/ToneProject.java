package dev.bellows.cli.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A project with a tone of 440 Hz in a Shader, which lasts a second; an endless tone; and a sound with no sample. */
final class ToneProject {
    private ToneProject() {}

    private static String sound(int id, String name, int source) {
        return "SoundClass {\nid %d\nname \"%s\"\nins {\n%s}\n}\n".formatted(id, name, wire(64, source, 65));
    }

    private static String wire(int port, int source, int sourcePort) {
        return "ConnectionsClass {\nid %d\nlinks {\nConnectionClass {\nid %d\nport %d\n}\n}\n}\n"
                .formatted(port, source, sourcePort);
    }

    static Path write(Path folder) throws IOException {
        String text = """
                AudioClass {
                 sounds {
                 %s%s%s}
                 generators {
                  GeneratorClass {
                   id 11
                   time 1000
                   volume_dB -6
                  }
                  GeneratorClass {
                   id 12
                   infinite 1
                   ins {
                   %s}
                  }
                 }
                 signals {
                  SignalClass {
                   id 20
                   res "Gone.sig"
                  }
                 }
                 shaders {
                  ShaderClass {
                   id 30
                   ins {
                   %s}
                  }
                 }
                 banks_local {
                  BankLocalClass {
                   id 13
                   Samples {
                    AudioBankSampleClass Sample {
                     Filename "{0123456789ABCDEF}Sounds/Gone.wav"
                    }
                   }
                  }
                 }
                }
                """.formatted(
                sound(1, "TONE", 30), sound(2, "ENDLESS", 12), sound(3, "EMPTY", 13), wire(1, 20, 2), wire(64, 11, 65));
        return Files.writeString(folder.resolve("Tone.acp"), text);
    }
}
