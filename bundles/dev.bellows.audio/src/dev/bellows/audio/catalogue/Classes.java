package dev.bellows.audio.catalogue;

/** The on-disk names of the classes that code has to tell apart. */
public final class Classes {
    public static final String BANK = "BankLocalClass";
    public static final String GENERATOR = "GeneratorClass";
    public static final String STREAM = "StreamClass";
    public static final String BUS = "BusClass";
    public static final String SELECTOR = "SelectorClass";
    public static final String SWITCH = "SwitchClass";
    public static final String PLAYLIST = "PlaylistClass";
    public static final String SOUND = "SoundClass";
    public static final String AUX_OUT = "AuxOutClass";
    public static final String AUX_SELECTOR = "AuxSelectorClass";
    public static final String MIXER = "MixerClass";
    public static final String PROJECT = "ACPClass";
    public static final String SHADER = "ShaderClass";
    public static final String AMPLITUDE = "AmplitudeClass";
    public static final String FREQUENCY = "FrequencyClass";
    public static final String SPATIALITY = "SpatialityClass";
    public static final String FILTER = "FilterClass";
    public static final String FILTER_CHAIN = "FilterChainClass";
    public static final String SIGNAL = "SignalClass";
    public static final String CONSTANTS = "ConstantClass";
    public static final String VARIABLE = "VariableClass";
    public static final String REPLACER = "ReplacerClass";

    public static final String MIXER_INPUT = "OBusClass";
    public static final String SUBMIX = "OBusInOutClass";
    public static final String MIXER_OUTPUT = "OBusOutClass";
    public static final String DUCKER = "ODuckerClass";

    public static final String SIGNAL_INPUT = "IOPItemInputClass";
    public static final String SIGNAL_OUTPUT = "IOPItemOutputClass";
    public static final String SIGNAL_VARIABLE = "IOPInputVariableClass";

    public static final String GROUP = "GroupClass";
    public static final String SAMPLE = "AudioBankSampleClass";
    public static final String BRANCH = "PortClass";
    public static final String CONSTANT = "IOPConstantsValueClass";
    public static final String CURVE_POINT = "CurvePoint";

    private Classes() {}
}
