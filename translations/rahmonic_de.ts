<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>rahmonic::ActivityIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>rahmonic::AdditiveForm</name>
    <message>
        <source>Bank</source>
        <translation>Filterbank</translation>
    </message>
    <message>
        <source>A uniform bank suits any sound. One matched to a note&apos;s harmonics compresses it far better.</source>
        <translation>Eine gleichmäßige Filterbank passt zu jedem Klang. Eine auf die Harmonischen eines Tons abgestimmte komprimiert ihn weit besser.</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Gleichmäßig</translation>
    </message>
    <message>
        <source>Matched to the note</source>
        <translation>Auf den Ton</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>The window&apos;s length, which is twice the number of channels</source>
        <translation>Die Fensterlänge, also die doppelte Zahl der Kanäle</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>The spacing of the channels; unless set, the note&apos;s mean pitch</source>
        <translation>Der Abstand der Kanäle; ohne Angabe die mittlere Tonhöhe</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Compress</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Replace the envelopes by straight lines between breakpoints</source>
        <translation>Die Hüllkurven durch Geraden zwischen Stützpunkten ersetzen</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>To a tolerance</source>
        <translation>Nach Toleranz</translation>
    </message>
    <message>
        <source>To a ratio</source>
        <translation>Nach Verhältnis</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The error allowed in an envelope, against the largest amplitude</source>
        <translation>Der erlaubte Fehler einer Hüllkurve, bezogen auf die größte Amplitude</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Samples of the input for each number that is stored</source>
        <translation>Samples des Eingangs je gespeicherter Zahl</translation>
    </message>
    <message>
        <source>Ratio and error</source>
        <translation>Verhältnis und Fehler</translation>
    </message>
    <message>
        <source>Signal-to-noise ratios of the sum of all channels against the input (dB). The spectral one compares short-time magnitudes, so it ignores phase.</source>
        <translation>Störabstände der Summe aller Kanäle gegenüber dem Eingang (dB). Der spektrale vergleicht Kurzzeitbeträge und lässt die Phase außer Acht.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>The channel whose envelopes are shown. A click in a picture selects one too.</source>
        <translation>Der Kanal, dessen Hüllkurven gezeigt werden. Auch ein Klick in ein Bild wählt einen.</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Hear only this channel and any others that are soloed</source>
        <translation>Nur diesen und andere auf Solo gestellte Kanäle hören</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Leave this channel out</source>
        <translation>Diesen Kanal weglassen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Hear all channels</source>
        <translation>Alle Kanäle hören</translation>
    </message>
    <message>
        <source>End every solo and mute</source>
        <translation>Solo und Stumm überall aufheben</translation>
    </message>
    <message>
        <source>Hear the residual</source>
        <translation>Den Rest hören</translation>
    </message>
    <message>
        <source>Make the result the input minus the resynthesis</source>
        <translation>Als Ergebnis den Eingang abzüglich der Resynthese nehmen</translation>
    </message>
    <message>
        <source>Export Envelopes…</source>
        <translation>Hüllkurven exportieren…</translation>
    </message>
    <message>
        <source>Write the envelopes of the channels that sound as text</source>
        <translation>Die Hüllkurven der klingenden Kanäle als Text schreiben</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Perioden</translation>
    </message>
    <message>
        <source>The window&apos;s length, in periods of the note</source>
        <translation>Die Fensterlänge in Perioden des Tons</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>Schrittweite</translation>
    </message>
    <message>
        <source>The distance between the points of an envelope</source>
        <translation>Der Abstand zwischen den Punkten einer Hüllkurve</translation>
    </message>
    <message>
        <source>Prune below</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Drop channels with less energy than this, against the strongest</source>
        <translation>Kanäle mit weniger Energie verwerfen, bezogen auf den stärksten</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>From the analytic signal, or from the classic rectifier and low-pass</source>
        <translation>Aus dem analytischen Signal oder klassisch mit Gleichrichter und Tiefpass</translation>
    </message>
    <message>
        <source>Analytic</source>
        <translation>Analytisch</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The phase keeps the waveform. The frequency, which is the classic choice, lets it drift.</source>
        <translation>Die Phase erhält die Wellenform. Die Frequenz, die klassische Wahl, lässt sie wegdriften.</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Synthesis</source>
        <translation>Synthese</translation>
    </message>
    <message>
        <source>One oscillator for each channel, or the inverse transform</source>
        <translation>Ein Oszillator je Kanal oder die Rücktransformation</translation>
    </message>
    <message>
        <source>Oscillators</source>
        <translation>Oszillatoren</translation>
    </message>
    <message>
        <source>Overlap-add</source>
        <translation>Overlap-Add</translation>
    </message>
    <message>
        <source>Analysis and synthesis</source>
        <translation>Analyse und Synthese</translation>
    </message>
    <message>
        <source>Envelopes</source>
        <translation>Hüllkurven</translation>
    </message>
    <message>
        <source>Which of the channel&apos;s two envelopes are plotted</source>
        <translation>Welche der beiden Hüllkurven des Kanals gezeichnet werden</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
    <message>
        <source>Plot the envelope follower</source>
        <translation>Hüllkurvenfolger zeichnen</translation>
    </message>
    <message>
        <source>Compare with the classic rectifier and 50 Hz low-pass</source>
        <translation>Mit dem klassischen Gleichrichter und 50-Hz-Tiefpass vergleichen</translation>
    </message>
    <message>
        <source>Envelope follower</source>
        <translation>Hüllkurvenfolger</translation>
    </message>
</context>
<context>
    <name>rahmonic::AdditivePanel</name>
    <message>
        <source>&amp;Envelopes and Breakpoints…</source>
        <translation>&amp;Hüllkurven und Stützpunkte…</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>There is no analysis.</source>
        <translation>Es gibt keine Analyse.</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>Die Analyse wurde abgebrochen.</translation>
    </message>
    <message>
        <source>In %1 s around the cursor:</source>
        <translation>In %1 s um den Cursor:</translation>
    </message>
    <message>
        <source>%1:1 with %2 of %3 channels</source>
        <translation>%1:1 mit %2 von %3 Kanälen</translation>
    </message>
    <message>
        <source>Spectral SNR: %1 dB</source>
        <translation>Spektraler Störabstand: %1 dB</translation>
    </message>
    <message>
        <source>Waveform SNR: %1 dB</source>
        <translation>Störabstand der Wellenform: %1 dB</translation>
    </message>
    <message>
        <source>At %1; too weak to be kept</source>
        <translation>Bei %1; zu schwach, entfällt</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>Text with tabs or commas (*.txt *.csv)</source>
        <translation>Text mit Tabulatoren oder Kommas (*.txt *.csv)</translation>
    </message>
    <message>
        <source>%1 times as much data as the input, with %2 of %3 channels</source>
        <translation>%1-mal so viele Daten wie der Eingang, mit %2 von %3 Kanälen</translation>
    </message>
</context>
<context>
    <name>rahmonic::AngleTable</name>
    <message>
        <source>Angles</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Type over an angle in degrees, or tick the vertical plane, to correct it</source>
        <translation>Zum Korrigieren einen Winkel in Grad überschreiben oder die vertikale Ebene ankreuzen</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertikal</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
</context>
<context>
    <name>rahmonic::CarrierPanel</name>
    <message>
        <source>Opening the carrier</source>
        <translation>Träger wird geöffnet</translation>
    </message>
    <message>
        <source>Latch</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>On, the chord stays and is part of the result. Off, notes sound only while their keys are down.</source>
        <translation>Eingeschaltet bleibt der Akkord und gehört zum Ergebnis. Ausgeschaltet klingen Töne nur, solange ihre Tasten gedrückt sind.</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Akkord</translation>
    </message>
    <message>
        <source>The example chords</source>
        <translation>Die Beispielakkorde</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Chords</source>
        <translation>Akkorde</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Open a Carrier</source>
        <translation>Träger öffnen</translation>
    </message>
    <message>
        <source>The sound that is shaped</source>
        <translation>Der Klang, der geformt wird</translation>
    </message>
    <message>
        <source>Tracked pitch</source>
        <translation>Verfolgte Tonhöhe</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>Sawtooth</source>
        <translation>Sägezahn</translation>
    </message>
    <message>
        <source>Another sound</source>
        <translation>Anderer Klang</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>The carrier, at any rate. It loops if it is shorter than the input.</source>
        <translation>Der Träger, mit beliebiger Abtastrate. Ist er kürzer als der Eingang, wird er wiederholt.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Hold on one note</source>
        <translation>Auf einem Ton halten</translation>
    </message>
    <message>
        <source>Keep the input&apos;s voicing, but not its melody</source>
        <translation>Die Stimmhaftigkeit des Eingangs behalten, nicht aber seine Melodie</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>The carrier&apos;s pitch in Hz</source>
        <translation>Die Tonhöhe des Trägers in Hz</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>Raises the carrier&apos;s pitch by so many semitones</source>
        <translation>Hebt die Tonhöhe des Trägers um so viele Halbtöne</translation>
    </message>
    <message>
        <source>st</source>
        <comment>semitones</comment>
        <translation>HT</translation>
    </message>
    <message>
        <source>Dry/wet</source>
        <translation>Effektanteil</translation>
    </message>
    <message>
        <source>The effect&apos;s share of the mix in percent; the rest is the input</source>
        <translation>Der Anteil des Effekts an der Mischung in Prozent; der Rest ist der Eingang</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>In dB. The result&apos;s peaks can be higher than the input&apos;s.</source>
        <translation>In dB. Die Spitzen des Ergebnisses können höher sein als die des Eingangs.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Breath</source>
        <translation>Hauch</translation>
    </message>
    <message>
        <source>Mix noise into the pulses, band by band as the input has it</source>
        <translation>Den Pulsen Rauschen beimischen, Band für Band so viel, wie der Eingang hat</translation>
    </message>
    <message>
        <source>Lowest pitch</source>
        <translation>Tiefster Ton</translation>
    </message>
    <message>
        <source>In Hz. A narrow range keeps the tracker from jumping by an octave.</source>
        <translation>In Hz. Ein enger Bereich bewahrt die Verfolgung vor Oktavsprüngen.</translation>
    </message>
    <message>
        <source>Highest pitch</source>
        <translation>Höchster Ton</translation>
    </message>
    <message>
        <source>Record notes</source>
        <translation>Noten aufnehmen</translation>
    </message>
    <message>
        <source>While the sound plays, keys become notes of the melody, which can be corrected in the spectrogram</source>
        <translation>Während der Wiedergabe werden die Tasten zu Noten der Melodie, die sich im Spektrogramm korrigieren lassen</translation>
    </message>
</context>
<context>
    <name>rahmonic::CepstrogramPane</name>
    <message>
        <source>Cepstrogram</source>
        <translation>Cepstrogramm</translation>
    </message>
    <message>
        <source>%1 s  ·  %2 ms, the period of %3</source>
        <translation>%1 s  ·  %2 ms, die Periode von %3</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Quefrency (ms)</source>
        <translation>Quefrenz (ms)</translation>
    </message>
    <message>
        <source>Lifter</source>
        <translation>Lifter</translation>
    </message>
</context>
<context>
    <name>rahmonic::ChannelPanel</name>
    <message>
        <source>Excitation</source>
        <translation>Anregung</translation>
    </message>
    <message>
        <source>Shaping</source>
        <translation>Formung</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natürlich</translation>
    </message>
    <message>
        <source>Whisper</source>
        <translation>Flüstern</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Roboter</translation>
    </message>
    <message>
        <source>Vintage</source>
        <translation>Klassiker</translation>
    </message>
    <message>
        <source>Choir</source>
        <translation>Chor</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Giant</source>
        <translation>Riese</translation>
    </message>
    <message>
        <source>Child</source>
        <translation>Kind</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>Bänder</translation>
    </message>
    <message>
        <source>The number of band-passes. Few sound like an old vocoder.</source>
        <translation>Die Zahl der Bandpässe. Wenige klingen wie ein alter Vocoder.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>How the input&apos;s envelope is found</source>
        <translation>Wie die Hüllkurve des Eingangs bestimmt wird</translation>
    </message>
    <message>
        <source>Smoothed spectrum</source>
        <translation>Geglättetes Spektrum</translation>
    </message>
    <message>
        <source>Octave bands</source>
        <translation>Oktavbänder</translation>
    </message>
    <message>
        <source>Third-octave bands</source>
        <translation>Terzbänder</translation>
    </message>
    <message>
        <source>Bark bands</source>
        <translation>Bark-Bänder</translation>
    </message>
    <message>
        <source>Cepstrum</source>
        <translation>Cepstrum</translation>
    </message>
    <message>
        <source>Lifter</source>
        <translation>Lifter</translation>
    </message>
    <message>
        <source>In ms; also a handle in the cepstrum. Beyond the pitch period it lets the input&apos;s pitch through.</source>
        <translation>In ms; auch ein Griff im Cepstrum. Jenseits der Grundperiode lässt er die Tonhöhe des Eingangs durch.</translation>
    </message>
    <message>
        <source>Formants</source>
        <translation>Formanten</translation>
    </message>
    <message>
        <source>Raises the envelope by so many semitones, and leaves the pitch</source>
        <translation>Hebt die Hüllkurve um so viele Halbtöne und lässt die Tonhöhe, wie sie ist</translation>
    </message>
    <message>
        <source>st</source>
        <comment>semitones</comment>
        <translation>HT</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>The time constant in ms of a rising envelope</source>
        <translation>Die Zeitkonstante einer steigenden Hüllkurve in ms</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Abfall</translation>
    </message>
    <message>
        <source>The time constant in ms of a falling envelope</source>
        <translation>Die Zeitkonstante einer fallenden Hüllkurve in ms</translation>
    </message>
    <message>
        <source>Sibilants</source>
        <translation>Zischlaute</translation>
    </message>
    <message>
        <source>How much of the input&apos;s hiss passes unprocessed, in percent</source>
        <translation>Wie viel vom Zischen des Eingangs unbearbeitet durchkommt, in Prozent</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Einfrieren</translation>
    </message>
    <message>
        <source>Hold the envelope and the pitch from the cursor on, or from now on</source>
        <translation>Hüllkurve und Tonhöhe ab dem Cursor oder ab jetzt festhalten</translation>
    </message>
    <message>
        <source>Lifter %1 ms, heard</source>
        <translation>Lifter %1 ms, hörbar</translation>
    </message>
    <message>
        <source>Pure Data patch (*.pd)</source>
        <translation>Pure-Data-Patch (*.pd)</translation>
    </message>
    <message>
        <source>Vocoder&apos;s Envelope over Time…</source>
        <translation>Hüllkurve des Vocoders über der Zeit…</translation>
    </message>
    <message>
        <source>Band Weights over Time…</source>
        <translation>Bandgewichte über der Zeit…</translation>
    </message>
    <message>
        <source>Frame&apos;s Envelope and Fit…</source>
        <translation>Hüllkurve und Anpassung des Blocks…</translation>
    </message>
    <message>
        <source>Frame&apos;s Impulse Responses…</source>
        <translation>Impulsantworten des Blocks…</translation>
    </message>
    <message>
        <source>Frame&apos;s Bands and Weights…</source>
        <translation>Bänder und Gewichte des Blocks…</translation>
    </message>
    <message>
        <source>Pure Data Patch…</source>
        <translation>Pure-Data-Patch…</translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation>Begrenzer</translation>
    </message>
    <message>
        <source>Keep the vocoded sound under full scale, before the mix and the gain</source>
        <translation>Den Vocoderklang unter Vollaussteuerung halten, vor Mischung und Verstärkung</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>The bins of 43 Hz over which the spectrum is smoothed</source>
        <translation>Die Linien zu je 43 Hz, über die das Spektrum geglättet wird</translation>
    </message>
    <message>
        <source>bins</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>Sets everything below but the pitch range and the melody</source>
        <translation>Setzt alles Folgende außer Tonumfang und Melodie</translation>
    </message>
    <message>
        <source>Classic 25 bands</source>
        <translation>Klassisch, 25 Bänder</translation>
    </message>
    <message>
        <source>The filter that shapes the carrier: the 25 biquads of Dobbler and Pausch, a closer fit with any number of them, or the envelope&apos;s own impulse response</source>
        <translation>Das Filter, das den Träger formt: die 25 Biquads von Dobbler und Pausch, eine genauere Anpassung mit beliebig vielen oder die Impulsantwort der Hüllkurve selbst</translation>
    </message>
    <message>
        <source>25 fixed bands</source>
        <translation>25 feste Bänder</translation>
    </message>
    <message>
        <source>Auditory bands</source>
        <translation>Gehörbänder</translation>
    </message>
    <message>
        <source>FIR filter</source>
        <translation>FIR-Filter</translation>
    </message>
</context>
<context>
    <name>rahmonic::ChannelPlot</name>
    <message>
        <source>Vocoder</source>
        <translation>Vocoder</translation>
    </message>
    <message>
        <source>Vocoder&apos;s view</source>
        <translation>Ansicht des Vocoders</translation>
    </message>
    <message>
        <source>What is shown of the frame under the cursor</source>
        <translation>Was vom Block unter dem Cursor gezeigt wird</translation>
    </message>
    <message>
        <source>Envelope and fit</source>
        <translation>Hüllkurve, Bank</translation>
    </message>
    <message>
        <source>Band weights</source>
        <translation>Bandgewichte</translation>
    </message>
    <message>
        <source>Impulse response</source>
        <translation>Impulsantwort</translation>
    </message>
    <message>
        <source>Density (dB)</source>
        <translation>Dichte (dB)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Filterbank</translation>
    </message>
    <message>
        <source>The FIR mode has no bands.</source>
        <translation>Der FIR-Modus hat keine Bänder.</translation>
    </message>
    <message>
        <source>Minimum phase</source>
        <translation>Minimalphase</translation>
    </message>
</context>
<context>
    <name>rahmonic::ColourKey</name>
    <message>
        <source>Colour key</source>
        <translation>Farbskala</translation>
    </message>
    <message>
        <source>The levels that the colours stand for, in dB below a full-scale sine</source>
        <translation>Die Pegel, für die die Farben stehen, in dB unter einem voll ausgesteuerten Sinus</translation>
    </message>
</context>
<context>
    <name>rahmonic::Combinations</name>
    <message>
        <source>%1, merged</source>
        <translation>%1, zusammengefügt</translation>
    </message>
</context>
<context>
    <name>rahmonic::ComparePage</name>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Phase (°)</source>
        <translation>Phase (°)</translation>
    </message>
    <message>
        <source>Drivers</source>
        <translation>Chassis</translation>
    </message>
    <message>
        <source>Tick the drivers to combine. The order of ticking counts for a difference.</source>
        <translation>Die Chassis ankreuzen, die verknüpft werden. Bei einer Differenz zählt die Reihenfolge.</translation>
    </message>
    <message>
        <source>Export Curve…</source>
        <translation>Kurve exportieren…</translation>
    </message>
    <message>
        <source>Write the combined curve</source>
        <translation>Die verknüpfte Kurve schreiben</translation>
    </message>
    <message>
        <source>Combined curve</source>
        <translation>Verknüpfte Kurve</translation>
    </message>
    <message>
        <source>The project&apos;s combined curves</source>
        <translation>Die verknüpften Kurven des Projekts</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Add the sum of the shown drivers</source>
        <translation>Die Summe der gezeigten Chassis hinzufügen</translation>
    </message>
    <message>
        <source>Remove this curve</source>
        <translation>Diese Kurve entfernen</translation>
    </message>
    <message>
        <source>Remove a Combined Curve</source>
        <translation>Verknüpfte Kurve entfernen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The curve&apos;s name, in the spectrum and in its file</source>
        <translation>Der Name der Kurve, im Spektrum und in ihrer Datei</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Verknüpfung</translation>
    </message>
    <message>
        <source>Sum, difference and average work on sound pressure, so phase counts</source>
        <translation>Summe, Differenz und Mittelwert rechnen mit dem Schalldruck, die Phase zählt also</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Difference in dB</source>
        <translation>Differenz in dB</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Power average</source>
        <translation>Leistungsmittel</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>dB added to this driver</source>
        <translation>dB, die zu diesem Chassis addiert werden</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>ms added to this driver</source>
        <translation>ms, um die dieses Chassis verzögert wird</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Umpolen</translation>
    </message>
    <message>
        <source>Reverse this driver&apos;s polarity</source>
        <translation>Dieses Chassis umpolen</translation>
    </message>
    <message>
        <source>Add a Combined Curve</source>
        <translation>Verknüpfte Kurve hinzufügen</translation>
    </message>
    <message>
        <source>Curve %1</source>
        <translation>Kurve %1</translation>
    </message>
    <message>
        <source>Choose the Drivers</source>
        <translation>Chassis wählen</translation>
    </message>
    <message>
        <source>New combines the curves of two or more open drivers.</source>
        <translation>„Neu“ kombiniert die Kurven von zwei oder mehr geöffneten Chassis.</translation>
    </message>
</context>
<context>
    <name>rahmonic::DecayPage</name>
    <message>
        <source>Cumulative Spectral Decay</source>
        <translation>Kumulatives Zerfallsspektrum</translation>
    </message>
    <message>
        <source>Decay Map</source>
        <translation>Zerfallskarte</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>A waterfall shows the shape of the decay, and flat slices can be read with the cursor</source>
        <translation>Ein Wasserfall zeigt die Form des Zerfalls; flache Schnitte lassen sich mit dem Cursor ablesen</translation>
    </message>
    <message>
        <source>Waterfall</source>
        <translation>Wasserfall</translation>
    </message>
    <message>
        <source>Flat slices</source>
        <translation>Flache Schnitte</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>How many ms after the arrival to follow</source>
        <translation>Wie viele ms nach dem Direktschall verfolgt werden</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>In ms. A longer rise sharpens frequency and blurs time.</source>
        <translation>In ms. Ein längerer Anstieg schärft die Frequenz und verwischt die Zeit.</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>How many times are shown</source>
        <translation>Wie viele Zeitpunkte gezeigt werden</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>How many dB are shown</source>
        <translation>Wie viele dB gezeigt werden</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren …</translation>
    </message>
    <message>
        <source>Write a table with a column of levels for each time</source>
        <translation>Eine Tabelle mit einer Pegelspalte je Zeitpunkt schreiben</translation>
    </message>
    <message>
        <source>A slice is the spectrum of what is left of the cleaned response. It is blank where the rest of the gate holds less than one period.</source>
        <translation>Ein Schnitt ist das Spektrum dessen, was von der bereinigten Antwort übrig ist. Er ist leer, wo der Rest des Gates weniger als eine Periode enthält.</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
</context>
<context>
    <name>rahmonic::DesignTools</name>
    <message>
        <source>Simulating</source>
        <translation>Wird simuliert</translation>
    </message>
    <message>
        <source>A Whole &amp;Design, for the Tools Menu (Simulated)</source>
        <translation>Ein ganzer &amp;Entwurf für das Menü Werkzeuge (simuliert)</translation>
    </message>
    <message>
        <source>Two-way</source>
        <translation>Zweiwegebox</translation>
    </message>
    <message>
        <source>Cone and port</source>
        <translation>Membran und Rohr</translation>
    </message>
    <message>
        <source>Woofer</source>
        <translation>Tieftöner</translation>
    </message>
    <message>
        <source>Tweeter</source>
        <translation>Hochtöner</translation>
    </message>
    <message>
        <source>Open an Example</source>
        <translation>Beispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>&amp;Polar Set</source>
        <translation>&amp;Winkelmessungen</translation>
    </message>
    <message>
        <source>&amp;Near Field</source>
        <translation>&amp;Nahfeld</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>&amp;Decay</source>
        <translation>&amp;Zerfall</translation>
    </message>
</context>
<context>
    <name>rahmonic::DeviceBox</name>
    <message>
        <source>System default</source>
        <translation>Vorgabe des Systems</translation>
    </message>
    <message>
        <source>%1 (not available)</source>
        <translation>%1 (nicht verfügbar)</translation>
    </message>
</context>
<context>
    <name>rahmonic::DeviceDialog</name>
    <message>
        <source>Sound Devices</source>
        <translation>Audiogeräte</translation>
    </message>
    <message>
        <source>No sound device was found. Everything but listening works without one.</source>
        <translation>Es wurde kein Audiogerät gefunden. Außer dem Hören geht alles auch ohne.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>The device that plays</source>
        <translation>Das Gerät für die Wiedergabe</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Mikrofon</translation>
    </message>
    <message>
        <source>The device that live mode listens to</source>
        <translation>Das Gerät, von dem der Live-Betrieb aufnimmt</translation>
    </message>
    <message>
        <source>Microphone channel</source>
        <translation>Mikrofonkanal</translation>
    </message>
    <message>
        <source>The input that the microphone is plugged into, counted from 1</source>
        <translation>Der Eingang, an dem das Mikrofon steckt, ab 1 gezählt</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>In ms. A short one answers sooner, and a long one avoids dropouts.</source>
        <translation>In ms. Ein kurzer reagiert schneller, ein langer vermeidet Aussetzer.</translation>
    </message>
    <message>
        <source>Looking for devices…</source>
        <translation>Geräte werden gesucht …</translation>
    </message>
</context>
<context>
    <name>rahmonic::DistortionPanes</name>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>The takes that are drawn beside the current one</source>
        <translation>Die Messungen, die neben der aktuellen gezeichnet werden</translation>
    </message>
    <message>
        <source>Shown drivers</source>
        <translation>Gezeigte Chassis</translation>
    </message>
    <message>
        <source>This driver&apos;s takes</source>
        <translation>Messungen dieses Chassis</translation>
    </message>
    <message>
        <source>No other take</source>
        <translation>Keine weitere Messung</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren …</translation>
    </message>
    <message>
        <source>THD</source>
        <translation>THD</translation>
    </message>
    <message>
        <source>Harmonic %1</source>
        <translation>K%1</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>THD sums the powers of harmonics 2 to 5</source>
        <translation>THD summiert die Leistungen der Harmonischen 2 bis 5</translation>
    </message>
    <message>
        <source>Signal to noise</source>
        <translation>Störabstand</translation>
    </message>
    <message>
        <source>Export Distortion</source>
        <translation>Verzerrungen exportieren</translation>
    </message>
    <message>
        <source>Write THD and the harmonics of the current take as text</source>
        <translation>THD und die Harmonischen der aktuellen Messung als Text schreiben</translation>
    </message>
    <message>
        <source>A take&apos;s levels appear here.</source>
        <translation>Hier erscheinen die Pegel einer Messung.</translation>
    </message>
    <message>
        <source>Fundamental</source>
        <translation>Grundton</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>%1, %2 dB FS</source>
        <translation>%1, %2 dB FS</translation>
    </message>
    <message>
        <source>Only an exponential sweep tells the harmonics apart.</source>
        <translation>Nur ein exponentieller Sweep trennt die Harmonischen.</translation>
    </message>
    <message>
        <source>Ratio (dB)</source>
        <translation>Abstand (dB)</translation>
    </message>
    <message>
        <source>Distortion (dB)</source>
        <translation>Verzerrung (dB)</translation>
    </message>
    <message>
        <source>Distortion (%)</source>
        <translation>Verzerrung (%)</translation>
    </message>
    <message>
        <source>Relative to the fundamental</source>
        <translation>Bezogen auf die Grundschwingung</translation>
    </message>
</context>
<context>
    <name>rahmonic::Document</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>rahmonic::EnvelopePlots</name>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Stützpunkte</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Follower</source>
        <translation>Folger</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 = %2 dB</source>
        <translation>%1 = %2 dB</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Amplitude of channel %1</source>
        <translation>Amplitude von Kanal %1</translation>
    </message>
    <message>
        <source>Frequency of channel %1</source>
        <translation>Frequenz von Kanal %1</translation>
    </message>
</context>
<context>
    <name>rahmonic::ExportDialog</name>
    <message>
        <source>Export %1</source>
        <translation>%1 exportieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>The start of the file, as it will be written.</source>
        <translation>Der Anfang der Datei, wie er geschrieben wird.</translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copies all rows to the clipboard.</source>
        <translation>Kopiert alle Zeilen in die Zwischenablage.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Asks for a name, and writes the file.</source>
        <translation>Fragt nach einem Namen und schreibt die Datei.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>What stands between the columns.</source>
        <translation>Was zwischen den Spalten steht.</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Audio programs expect a point. A spreadsheet may expect a comma.</source>
        <translation>Audioprogramme erwarten einen Punkt, eine Tabellenkalkulation vielleicht ein Komma.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Kopfzeilen</translation>
    </message>
    <message>
        <source>Starts the file with comment lines that say what it holds.</source>
        <translation>Beginnt die Datei mit Kommentarzeilen, die ihren Inhalt nennen.</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>Zeilen: %1</translation>
    </message>
    <message>
        <source>Rows copied to the clipboard: %1</source>
        <translation>In die Zwischenablage kopierte Zeilen: %1</translation>
    </message>
    <message>
        <source>Asks for a folder, and writes the files.</source>
        <translation>Fragt nach einem Ordner und schreibt die Dateien.</translation>
    </message>
</context>
<context>
    <name>rahmonic::FileChoice</name>
    <message>
        <source>Impulse, %1</source>
        <translation>Impuls, %1</translation>
    </message>
</context>
<context>
    <name>rahmonic::FileMenu</name>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Import with Options…</source>
        <translation>Mit Optionen &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>Projekt &amp;speichern</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
</context>
<context>
    <name>rahmonic::FitFacts</name>
    <message>
        <source>crossed over</source>
        <translation>mit Hochpass</translation>
    </message>
    <message>
        <source>sealed</source>
        <translation>geschlossen</translation>
    </message>
    <message>
        <source>vented</source>
        <translation>Bassreflex</translation>
    </message>
    <message>
        <source>dipole</source>
        <translation>Dipol</translation>
    </message>
    <message>
        <source>%1 %2 %</source>
        <translation>%1 %2 %</translation>
    </message>
    <message>
        <source>Box: %1</source>
        <translation>Gehäuse: %1</translation>
    </message>
    <message>
        <source>F3: %1 Hz (%2 to %3)</source>
        <translation>F3: %1 Hz (%2 bis %3)</translation>
    </message>
    <message>
        <source>F6: %1 Hz (%2 to %3)</source>
        <translation>F6: %1 Hz (%2 bis %3)</translation>
    </message>
    <message>
        <source>Tuning: %1 Hz (%2 to %3)</source>
        <translation>Abstimmung: %1 Hz (%2 bis %3)</translation>
    </message>
    <message>
        <source>Resonance: %1 Hz (%2 to %3)</source>
        <translation>Resonanz: %1 Hz (%2 bis %3)</translation>
    </message>
    <message>
        <source>Q: %1 (%2 to %3)</source>
        <translation>Güte: %1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>Holds at %1 m</source>
        <translation>Gilt in %1 m</translation>
    </message>
    <message>
        <source>Holds at the microphone, about %1 m</source>
        <translation>Gilt am Mikrofon, in etwa %1 m</translation>
    </message>
    <message>
        <source>Evidence: this measurement alone</source>
        <translation>Grundlage: nur diese Messung</translation>
    </message>
    <message>
        <source>Further evidence: %1</source>
        <translation>Weitere Grundlage: %1</translation>
    </message>
    <message>
        <source>The near field is the cone&apos;s alone</source>
        <translation>Das Nahfeld ist das der Membran allein</translation>
    </message>
    <message>
        <source>Measuring again, in a quiet moment and from 10 Hz, would narrow the interval most.</source>
        <translation>Eine neue Messung, in einem ruhigen Moment und ab 10 Hz, senkt die Unsicherheit am meisten.</translation>
    </message>
    <message>
        <source>A near field would narrow the interval most.</source>
        <translation>Ein Nahfeld senkt die Unsicherheit am meisten.</translation>
    </message>
    <message>
        <source>The baffle&apos;s size would narrow the interval further.</source>
        <translation>Die Maße der Schallwand senken die Unsicherheit weiter.</translation>
    </message>
</context>
<context>
    <name>rahmonic::Form</name>
    <message>
        <source>Show or hide these settings</source>
        <translation>Diese Einstellungen zeigen oder verbergen</translation>
    </message>
</context>
<context>
    <name>rahmonic::FramePanes</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Cepstrum</source>
        <translation>Cepstrum</translation>
    </message>
    <message>
        <source>Pan and zoom time and quefrency together</source>
        <translation>Zeit und Quefrenz gemeinsam verschieben und zoomen</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Quefrency (ms)</source>
        <translation>Quefrenz (ms)</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Lifter %1 ms</source>
        <translation>Lifter %1 ms</translation>
    </message>
    <message>
        <source>Pitch %1</source>
        <translation>Tonhöhe %1</translation>
    </message>
    <message>
        <source>Liftered</source>
        <translation>Geliftert</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Linear frequency axis</source>
        <translation>Lineare Frequenzachse</translation>
    </message>
    <message>
        <source>Harmonics and combs are then an even ripple, whose spacing the cepstrum measures</source>
        <translation>Harmonische und Kämme sind dann eine gleichmäßige Welligkeit, deren Abstand das Cepstrum misst</translation>
    </message>
</context>
<context>
    <name>rahmonic::FttAnalysisForm</name>
    <message>
        <source>Order</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>Bandbreite</translation>
    </message>
    <message>
        <source>Channel delays</source>
        <translation>Laufzeiten</translation>
    </message>
    <message>
        <source>Low channels answer later than high ones. Compensating that makes a click a straight line. Automatic compensates from order 3 on.</source>
        <translation>Tiefe Kanäle antworten später als hohe. Der Ausgleich macht aus einem Klick eine gerade Linie. „Automatisch“ gleicht ab Ordnung 3 aus.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Compensated</source>
        <translation>Ausgeglichen</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Belassen</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Channel step</source>
        <translation>Kanalabstand</translation>
    </message>
    <message>
        <source>The distance between channels, in Bark</source>
        <translation>Der Abstand der Kanäle, in Bark</translation>
    </message>
    <message>
        <source>Bark</source>
        <translation>Bark</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>The cut-off of the filter that smooths each channel&apos;s power, in bandwidths. Lower values give fewer false tones at an onset.</source>
        <translation>Die Grenzfrequenz des Filters, das die Leistung jedes Kanals glättet, in Bandbreiten. Kleinere Werte geben weniger falsche Töne bei einem Einsatz.</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>Schrittweite</translation>
    </message>
    <message>
        <source>The time between frames, in ms</source>
        <translation>Die Zeit zwischen den Blöcken, in ms</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Prominence</source>
        <translation>Ausprägung</translation>
    </message>
    <message>
        <source>How far a peak must stand above the dips on both sides to be a part tone, in dB</source>
        <translation>Wie weit ein Maximum die Senken auf beiden Seiten überragen muss, um ein Teilton zu sein, in dB</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>The level of the weakest part tone, in dB</source>
        <translation>Der Pegel des schwächsten Teiltons, in dB</translation>
    </message>
    <message>
        <source>Filter stages in each channel. More stages resolve distant tones better, and click more when a tone starts or stops.</source>
        <translation>Filterstufen je Kanal. Mehr Stufen trennen entfernte Töne besser und knacken stärker, wenn ein Ton beginnt oder endet.</translation>
    </message>
    <message>
        <source>The width of each channel, in critical bands. Narrow channels resolve close tones, and wide ones close clicks. Left alone, it follows the order.</source>
        <translation>Die Breite jedes Kanals in Frequenzgruppen. Schmale Kanäle trennen nahe Töne, breite nahe Klicks. Ohne Eingabe folgt sie der Ordnung.</translation>
    </message>
</context>
<context>
    <name>rahmonic::FttImpulseWindow</name>
    <message>
        <source>Auditory Spectro&amp;gram…</source>
        <translation>Gehörgerechtes Spektro&amp;gramm…</translation>
    </message>
    <message>
        <source>Auditory spectrogram</source>
        <translation>Gehörgerechtes Spektrogramm</translation>
    </message>
    <message>
        <source>The levels that the colours stand for, in dB below the response&apos;s strongest frequency</source>
        <translation>Die Pegel, für die die Farben stehen, in dB unter der stärksten Frequenz der Antwort</translation>
    </message>
    <message>
        <source>Drawing the auditory spectrogram</source>
        <translation>Spektrogramm wird gezeichnet</translation>
    </message>
    <message>
        <source>Upright ridges are the direct sound and its reflections. Level ridges are resonances.</source>
        <translation>Senkrechte Grate sind der Direktschall und seine Reflexionen, waagerechte sind Resonanzen.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>The range of levels that the colours cover, in dB</source>
        <translation>Der Pegelbereich, den die Farben abdecken, in dB</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Show part tones</source>
        <translation>Teiltöne zeigen</translation>
    </message>
    <message>
        <source>Mark the peaks of each frame</source>
        <translation>Die Maxima jedes Blocks markieren</translation>
    </message>
    <message>
        <source>Export Levels…</source>
        <translation>Pegel exportieren…</translation>
    </message>
    <message>
        <source>Write the levels of the time in view as text</source>
        <translation>Die Pegel der sichtbaren Zeit als Text schreiben</translation>
    </message>
    <message>
        <source>Auditory Spectrogram of %1</source>
        <translation>Gehörgerechtes Spektrogramm von %1</translation>
    </message>
    <message>
        <source>Auditory Spectrogram</source>
        <translation>Gehörgerechtes Spektrogramm</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Choose an impulse response in the main window.</source>
        <translation>Wählen Sie im Hauptfenster eine Impulsantwort.</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Delay %1 ms = %2 m  ·  %3  ·  %4 dB</source>
        <translation>Verzögerung %1 ms = %2 m  ·  %3  ·  %4 dB</translation>
    </message>
    <message>
        <source>Text (*.txt *.csv)</source>
        <translation>Text (*.txt *.csv)</translation>
    </message>
</context>
<context>
    <name>rahmonic::FttPanel</name>
    <message>
        <source>Drawing the auditory spectrogram</source>
        <translation>Spektrogramm wird gezeichnet</translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation>Resynthese</translation>
    </message>
    <message>
        <source>Classic plays the part tones without their phase, and phase-true with it. Linear adds all channels up, and gives back the sound itself.</source>
        <translation>„Klassisch“ spielt die Teiltöne ohne ihre Phase, „Phasentreu“ mit ihr. „Linear“ summiert alle Kanäle und gibt den Klang selbst zurück.</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Phase-true</source>
        <translation>Phasentreu</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Show part tones</source>
        <translation>Teiltöne zeigen</translation>
    </message>
    <message>
        <source>FTT</source>
        <translation>FTT</translation>
    </message>
    <message>
        <source>Part tones</source>
        <translation>Teiltöne</translation>
    </message>
    <message>
        <source>Part &amp;Tones…</source>
        <translation>&amp;Teiltöne…</translation>
    </message>
    <message>
        <source>&amp;Auditory Spectrogram in View…</source>
        <translation>Sichtbares &amp;gehörgerechtes Spektrogramm…</translation>
    </message>
    <message>
        <source>Text (*.txt *.csv)</source>
        <translation>Text (*.txt *.csv)</translation>
    </message>
    <message>
        <source>Mark the peaks of each frame in the input&apos;s spectrogram. A wide view shows only steady ones.</source>
        <translation>Die Spitzen jedes Rahmens im Spektrogramm des Eingangs markieren. Eine weite Ansicht zeigt nur die stetigen.</translation>
    </message>
</context>
<context>
    <name>rahmonic::FttPictureSource</name>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>The analysis stopped. Zoom in or change a setting to start it again.</source>
        <translation>Die Analyse wurde angehalten. Zoomen Sie hinein oder ändern Sie eine Einstellung, um sie neu zu starten.</translation>
    </message>
</context>
<context>
    <name>rahmonic::FttWindowPlots</name>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Selectivity</source>
        <translation>Selektivität</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequenz (Hz)</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>One channel of the transform. Click in the spectrogram to choose its frequency.</source>
        <translation>Ein Kanal der Transformation. Ein Klick ins Spektrogramm wählt seine Frequenz.</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
</context>
<context>
    <name>rahmonic::HandleEditor</name>
    <message>
        <source>&amp;Reset the Marker</source>
        <translation>Marke &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Move the Start</source>
        <translation>Start verschieben</translation>
    </message>
    <message>
        <source>Move the Stop</source>
        <translation>Stopp verschieben</translation>
    </message>
    <message>
        <source>Reset the Marker</source>
        <translation>Marke zurücksetzen</translation>
    </message>
    <message>
        <source>Move the Lifter</source>
        <translation>Lifter verschieben</translation>
    </message>
    <message>
        <source>Move the Reflection</source>
        <translation>Reflexion verschieben</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Add a &amp;Lifter Here</source>
        <translation>Hier einen &amp;Lifter hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Mark a Reflection Here, for the Fit</source>
        <translation>Hier eine &amp;Reflexion für den Fit markieren</translation>
    </message>
</context>
<context>
    <name>rahmonic::HelpMenu</name>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>&amp;About Rahmonic</source>
        <translation>Über &amp;Rahmonic</translation>
    </message>
    <message>
        <source>About Rahmonic</source>
        <translation>Über Rahmonic</translation>
    </message>
    <message>
        <source>Rahmonic %1

A workbench for cepstral loudspeaker analysis and vocoders.

Free software under the GNU General Public License, version 3 or later, with no warranty.</source>
        <translation>Rahmonic %1

Eine Werkbank für cepstrale Lautsprecheranalyse und Vocoder.

Freie Software unter der GNU General Public License, Version 3 oder später, ohne Gewährleistung.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>&amp;Contents</source>
        <translation>&amp;Inhalt</translation>
    </message>
    <message>
        <source>Go back to the list of pages</source>
        <translation>Zurück zur Liste der Seiten</translation>
    </message>
    <message>
        <source>The manual is missing: there is no %1.</source>
        <translation>Das Handbuch fehlt: %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>Go back to the page before</source>
        <translation>Zur vorigen Seite zurückkehren</translation>
    </message>
</context>
<context>
    <name>rahmonic::ImportDialog</name>
    <message>
        <source>From the file</source>
        <translation>Aus der Datei</translation>
    </message>
    <message>
        <source>Impulse responses: %1, with %2 samples at %3 Hz.</source>
        <translation>Impulsantworten: %1, mit %2 Samples bei %3 Hz.</translation>
    </message>
    <message>
        <source>A sound of %1 s at %2 Hz. Channels: %3.</source>
        <translation>Ein Klang von %1 s bei %2 Hz. Kanäle: %3.</translation>
    </message>
    <message>
        <source>Frequency responses: %1, from %2 to %3.</source>
        <translation>Frequenzgänge: %1, von %2 bis %3.</translation>
    </message>
    <message>
        <source>Impedances: %1, from %2 to %3.</source>
        <translation>Impedanzen: %1, von %2 bis %3.</translation>
    </message>
    <message>
        <source>Microphone calibrations: %1, from %2 to %3.</source>
        <translation>Mikrofonkalibrierungen: %1, von %2 bis %3.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Opens the file as the preview shows it.</source>
        <translation>Öffnet die Datei so, wie die Vorschau sie zeigt.</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>What the file holds.</source>
        <translation>Was die Datei enthält.</translation>
    </message>
    <message>
        <source>Impulse response</source>
        <translation>Impulsantwort</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>Microphone calibration</source>
        <translation>Mikrofonkalibrierung</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>In Hz, for a file that states none.</source>
        <translation>In Hz, für eine Datei, die keine nennt.</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>First column</source>
        <translation>Erste Spalte</translation>
    </message>
    <message>
        <source>The unit of the first column, if it is time.</source>
        <translation>Die Einheit der ersten Spalte, falls sie die Zeit ist.</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>Sample numbers</source>
        <translation>Sample-Nummern</translation>
    </message>
    <message>
        <source>Holds values</source>
        <translation>Enthält Werte</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>The column of a text file that holds the values.</source>
        <translation>Die Spalte einer Textdatei, in der die Werte stehen.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>One channel or measurement of several.</source>
        <translation>Ein Kanal oder eine Messung von mehreren.</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>For numbers that could be read either way.</source>
        <translation>Für Zahlen, die sich auf beide Arten lesen lassen.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Start of the file</source>
        <translation>Anfang der Datei</translation>
    </message>
    <message>
        <source>The first lines, as they stand in the file.</source>
        <translation>Die ersten Zeilen, wie sie in der Datei stehen.</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Impedance (Ω)</source>
        <translation>Impedanz (Ω)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>The file cannot be read with these choices.</source>
        <translation>Mit dieser Auswahl lässt sich die Datei nicht lesen.</translation>
    </message>
    <message>
        <source>Import %1 Files Like %2</source>
        <translation>%1 Dateien wie %2 importieren</translation>
    </message>
</context>
<context>
    <name>rahmonic::InputMeter</name>
    <message>
        <source>Input level</source>
        <translation>Eingangspegel</translation>
    </message>
    <message>
        <source>%1 dB FS</source>
        <translation>%1 dB FS</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
</context>
<context>
    <name>rahmonic::InspectorFacts</name>
    <message>
        <source>The port is tuned to %1.</source>
        <translation>Das Reflexrohr ist auf %1 abgestimmt.</translation>
    </message>
    <message>
        <source>Good to ±2 dB above %1.</source>
        <translation>Auf ±2 dB genau oberhalb von %1.</translation>
    </message>
    <message>
        <source>Not to be trusted below %1.</source>
        <translation>Unterhalb von %1 nicht verlässlich.</translation>
    </message>
    <message>
        <source>Good to ±2 dB from %1 to %2.</source>
        <translation>Auf ±2 dB genau von %1 bis %2.</translation>
    </message>
    <message>
        <source>The whole file, with no gate.</source>
        <translation>Die ganze Datei, ohne Gate.</translation>
    </message>
    <message>
        <source>No range is good to ±2 dB. See the uncertainty.</source>
        <translation>Kein Bereich ist auf ±2 dB genau. Beachten Sie die Unsicherheit.</translation>
    </message>
    <message>
        <source>Not so near %1.</source>
        <translation>Außer bei %1.</translation>
    </message>
</context>
<context>
    <name>rahmonic::ItemList</name>
    <message>
        <source>Open files</source>
        <translation>Offene Dateien</translation>
    </message>
    <message>
        <source>The open loudspeakers and sounds. Ctrl or Shift selects several, F2 renames, and Delete closes.</source>
        <translation>Die geöffneten Lautsprecher und Klänge. Strg oder Umschalt wählt mehrere, F2 benennt um, Entf schließt.</translation>
    </message>
</context>
<context>
    <name>rahmonic::ItemRows</name>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>Fernfeld</translation>
    </message>
    <message>
        <source>Near field, cone</source>
        <translation>Nahfeld, Membran</translation>
    </message>
    <message>
        <source>Near field, port</source>
        <translation>Nahfeld, Rohr</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>%1° ver</source>
        <translation>%1° ver</translation>
    </message>
    <message>
        <source>%1° hor</source>
        <translation>%1° hor</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 measurements</source>
        <translation>%1 Messungen</translation>
    </message>
    <message>
        <source>Sum of %1</source>
        <translation>Summe aus %1</translation>
    </message>
    <message>
        <source>Difference of %1</source>
        <translation>Differenz aus %1</translation>
    </message>
    <message>
        <source>Difference in dB of %1</source>
        <translation>Differenz in dB aus %1</translation>
    </message>
    <message>
        <source>Average of %1</source>
        <translation>Mittel aus %1</translation>
    </message>
    <message>
        <source>Power average of %1</source>
        <translation>Leistungsmittel aus %1</translation>
    </message>
    <message>
        <source>a closed driver</source>
        <translation>ein geschlossenes Chassis</translation>
    </message>
</context>
<context>
    <name>rahmonic::Keyboard</name>
    <message>
        <source>AWSEDFTGYHUJKOLP</source>
        <extracomment>The letters that play from C upwards: white keys on the middle row, black keys on the row above it.</extracomment>
        <translation>AWSEDFTGZHUJKOLP</translation>
    </message>
    <message>
        <source>ZX</source>
        <extracomment>The first two letters of the bottom row, which move the others an octave down and up.</extracomment>
        <translation>YX</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Klaviatur</translation>
    </message>
    <message>
        <source>Click the notes of the chord, or play the letters shown. %1 and %2 move them by an octave. The arrow keys and Enter work too.</source>
        <translation>Klicken Sie die Töne des Akkords an oder spielen Sie die gezeigten Buchstaben. %1 und %2 verschieben sie um eine Oktave. Auch die Pfeiltasten und die Eingabetaste wirken.</translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <translation>C Cis D Dis E F Fis G Gis A B H</translation>
    </message>
</context>
<context>
    <name>rahmonic::LevelMap</name>
    <message>
        <source>The levels in dB that the colours stand for</source>
        <translation>Die Pegel in dB, für die die Farben stehen</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Isolinien</translation>
    </message>
</context>
<context>
    <name>rahmonic::LevelMeter</name>
    <message>
        <source>Level meter</source>
        <translation>Pegelanzeige</translation>
    </message>
    <message>
        <source>Peak level from −60 to 0 dB. The light at the right shows clipping; press to put it out.</source>
        <translation>Spitzenpegel von −60 bis 0 dB. Die Lampe rechts zeigt Übersteuerung; ein Druck löscht sie.</translation>
    </message>
    <message>
        <source>The sound has clipped.</source>
        <translation>Der Klang war übersteuert.</translation>
    </message>
</context>
<context>
    <name>rahmonic::LifterForm</name>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>The sound without its echoes, or a voice&apos;s source or filter alone</source>
        <translation>Der Klang ohne seine Echos, oder Quelle oder Filter einer Stimme allein</translation>
    </message>
    <message>
        <source>The direct sound</source>
        <translation>Den Direktschall</translation>
    </message>
    <message>
        <source>The source</source>
        <translation>Die Quelle</translation>
    </message>
    <message>
        <source>The filter</source>
        <translation>Das Filter</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>The quefrency between filter and source. It belongs below the pitch period.</source>
        <translation>Die Quefrenz zwischen Filter und Quelle. Sie gehört unter die Grundperiode.</translation>
    </message>
    <message>
        <source>Learn from the Selection</source>
        <translation>Aus der Auswahl lernen</translation>
    </message>
    <message>
        <source>Take the cepstrum of the selected seconds. The echoes found there are removed from the whole sound.</source>
        <translation>Das Cepstrum der ausgewählten Sekunden nehmen. Die dort gefundenen Echos werden aus dem ganzen Klang entfernt.</translation>
    </message>
    <message>
        <source>Learn from the Whole Sound</source>
        <translation>Aus dem ganzen Klang lernen</translation>
    </message>
    <message>
        <source>Take the cepstrum of the whole sound again</source>
        <translation>Wieder das Cepstrum des ganzen Klangs nehmen</translation>
    </message>
    <message>
        <source>Selected lifter</source>
        <translation>Gewählter Lifter</translation>
    </message>
    <message>
        <source>The lifter that the rows below belong to</source>
        <translation>Der Lifter, zu dem die Zeilen darunter gehören</translation>
    </message>
    <message>
        <source>No lifter</source>
        <translation>Kein Lifter</translation>
    </message>
    <message>
        <source>Add a lifter on the highest spike that has none</source>
        <translation>Einen Lifter auf die höchste Spitze legen, die keinen hat</translation>
    </message>
    <message>
        <source>Remove the selected lifter</source>
        <translation>Den gewählten Lifter entfernen</translation>
    </message>
    <message>
        <source>Find the echoes automatically</source>
        <translation>Die Echos automatisch finden</translation>
    </message>
    <message>
        <source>Remove a Lifter</source>
        <translation>Lifter entfernen</translation>
    </message>
    <message>
        <source>Find the Echoes</source>
        <translation>Echos finden</translation>
    </message>
    <message>
        <source>Lifter at %1 ms</source>
        <translation>Lifter bei %1 ms</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>The quefrency of the lifter&apos;s middle, which is the echo&apos;s delay</source>
        <translation>Die Quefrenz der Liftermitte, also die Verzögerung des Echos</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>A dull echo has a wider spike. A lifter that is a little too wide does no harm.</source>
        <translation>Ein dumpfes Echo hat eine breitere Spitze. Ein etwas zu breiter Lifter schadet nicht.</translation>
    </message>
    <message>
        <source>Switched on</source>
        <translation>Eingeschaltet</translation>
    </message>
    <message>
        <source>Switch this lifter off to hear its echo again</source>
        <translation>Diesen Lifter ausschalten, um sein Echo wieder zu hören</translation>
    </message>
    <message>
        <source>Click a spike in the cepstrum to put a lifter on it.</source>
        <translation>Klicken Sie im Cepstrum auf eine Spitze, um einen Lifter darauf zu legen.</translation>
    </message>
    <message>
        <source>You hear the pitch without the vowels. Past the pitch peak, the cut-off weakens the pitch too.</source>
        <translation>Sie hören die Tonhöhe ohne die Vokale. Jenseits der Tonhöhenspitze schwächt die Grenze auch die Tonhöhe.</translation>
    </message>
    <message>
        <source>You hear the vowels on noise. Past the pitch peak, the cut-off lets the pitch through.</source>
        <translation>Sie hören die Vokale auf Rauschen. Jenseits der Tonhöhenspitze lässt die Grenze die Tonhöhe durch.</translation>
    </message>
</context>
<context>
    <name>rahmonic::LifterPanel</name>
    <message>
        <source>The Ec&amp;hoes…</source>
        <translation>Die Ec&amp;hos…</translation>
    </message>
    <message>
        <source>echoes</source>
        <translation>echos</translation>
    </message>
    <message>
        <source>The &amp;Whole Sound&apos;s Cepstrum…</source>
        <translation>Das Cepstrum des gan&amp;zen Klangs…</translation>
    </message>
    <message>
        <source>whole-cepstrum</source>
        <translation>gesamtcepstrum</translation>
    </message>
    <message>
        <source>The Whole Sound&apos;s Spectrum and Com&amp;b…</source>
        <translation>Spektrum und Ka&amp;mm des ganzen Klangs…</translation>
    </message>
    <message>
        <source>whole-spectrum</source>
        <translation>gesamtspektrum</translation>
    </message>
    <message>
        <source>Echo %1 ms, %2 dB</source>
        <translation>Echo %1 ms, %2 dB</translation>
    </message>
    <message>
        <source>Lifter %1 ms</source>
        <translation>Lifter %1 ms</translation>
    </message>
    <message>
        <source>Spectrum from %1 to %2 s</source>
        <translation>Spektrum von %1 bis %2 s</translation>
    </message>
    <message>
        <source>Cepstrum from %1 to %2 s</source>
        <translation>Cepstrum von %1 bis %2 s</translation>
    </message>
    <message>
        <source>Spectrum of the whole sound</source>
        <translation>Spektrum des ganzen Klangs</translation>
    </message>
    <message>
        <source>Cepstrum of the whole sound</source>
        <translation>Cepstrum des ganzen Klangs</translation>
    </message>
    <message>
        <source>Learnt from</source>
        <translation>Hieraus gelernt</translation>
    </message>
    <message>
        <source>There is nothing to analyse.</source>
        <translation>Es gibt nichts zu analysieren.</translation>
    </message>
    <message>
        <source>Not yet analysed</source>
        <translation>Noch nicht analysiert</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Comb (dB)</source>
        <translation>Kamm (dB)</translation>
    </message>
    <message>
        <source>Comb</source>
        <translation>Kamm</translation>
    </message>
    <message>
        <source>Lifter</source>
        <translation>Lifter</translation>
    </message>
    <message>
        <source>Remove a Lifter</source>
        <translation>Lifter entfernen</translation>
    </message>
    <message>
        <source>Add a Lifter</source>
        <translation>Lifter hinzufügen</translation>
    </message>
</context>
<context>
    <name>rahmonic::LimitsForm</name>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>The highest value in view</source>
        <translation>Der höchste sichtbare Wert</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>The lowest value in view</source>
        <translation>Der niedrigste sichtbare Wert</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>From the top to the bottom. The top stays.</source>
        <translation>Von der oberen bis zur unteren Grenze. Die obere bleibt.</translation>
    </message>
    <message>
        <source>Lock the height</source>
        <translation>Höhe sperren</translation>
    </message>
    <message>
        <source>Lock the width</source>
        <translation>Breite sperren</translation>
    </message>
    <message>
        <source>Keep these limits, whatever is opened, dragged or fitted</source>
        <translation>Diese Grenzen beibehalten, auch beim Öffnen, Ziehen und Einpassen</translation>
    </message>
</context>
<context>
    <name>rahmonic::LoudspeakerChoice</name>
    <message>
        <source>In the room: %1</source>
        <translation>Im Raum: %1</translation>
    </message>
    <message>
        <source>Cleaned: %1</source>
        <translation>Bereinigt: %1</translation>
    </message>
</context>
<context>
    <name>rahmonic::LoudspeakerExamples</name>
    <message>
        <source>Open an Example</source>
        <translation>Beispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Two-Way Loudspeaker in a Room (Simulated)</source>
        <translation>&amp;Zweiwegelautsprecher im Raum (simuliert)</translation>
    </message>
    <message>
        <source>Tauch&apos;s &amp;Band-Pass with Three Echoes (Simulated)</source>
        <translation>Tauchs &amp;Bandpass mit drei Echos (simuliert)</translation>
    </message>
    <message>
        <source>Simulated two-way</source>
        <translation>Simulierte Zweiwegebox</translation>
    </message>
    <message>
        <source>Its true curve</source>
        <translation>Wahrer Frequenzgang</translation>
    </message>
    <message>
        <source>Simulated band-pass</source>
        <translation>Simulierter Bandpass</translation>
    </message>
</context>
<context>
    <name>rahmonic::LoudspeakerInspector</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>The green marker, on the file&apos;s time axis</source>
        <translation>Die grüne Marke, auf der Zeitachse der Datei</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>The red marker, on the file&apos;s time axis</source>
        <translation>Die rote Marke, auf der Zeitachse der Datei</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Half Hann</source>
        <translation>Halbes Hann</translation>
    </message>
    <message>
        <source>Taper</source>
        <translation>Flanke</translation>
    </message>
    <message>
        <source>Open for %1 ms = %2 m</source>
        <translation>Offen für %1 ms = %2 m</translation>
    </message>
    <message>
        <source>3  Result</source>
        <translation>3  Ergebnis</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Write the result as FRD, text, WAV, PIR or MAT (Ctrl+E)</source>
        <translation>Das Ergebnis als FRD, Text, WAV, PIR oder MAT schreiben (Strg+E)</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Of the plots and of exports, in octaves</source>
        <translation>Der Diagramme und der Exporte, in Oktaven</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Added to the level</source>
        <translation>Wird zum Pegel addiert</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>Added to this driver alone</source>
        <translation>Gilt nur für dieses Chassis</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Umpolen</translation>
    </message>
    <message>
        <source>Turn the polarity round</source>
        <translation>Die Polarität umkehren</translation>
    </message>
    <message>
        <source>Time zero</source>
        <translation>Zeitnullpunkt</translation>
    </message>
    <message>
        <source>Sound speed</source>
        <translation>Schallgeschw.</translation>
    </message>
    <message>
        <source>Turns delays into metres</source>
        <translation>Rechnet Laufzeiten in Meter um</translation>
    </message>
    <message>
        <source>Level, timing and microphone</source>
        <translation>Pegel, Zeitbezug und Mikrofon</translation>
    </message>
    <message>
        <source>Use the stated dB SPL</source>
        <translation>Angegebene dB SPL nutzen</translation>
    </message>
    <message>
        <source>The file or the microphone&apos;s table gives an absolute level</source>
        <translation>Die Datei oder die Tabelle des Mikrofons nennt einen absoluten Pegel</translation>
    </message>
    <message>
        <source>SPL offset</source>
        <translation>SPL-Versatz</translation>
    </message>
    <message>
        <source>Added to the level to give dB SPL</source>
        <translation>Ergibt, zum Pegel addiert, dB SPL</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Nicht gesetzt</translation>
    </message>
    <message>
        <source>From a Calibrator…</source>
        <translation>Mit Kalibrator…</translation>
    </message>
    <message>
        <source>Work the SPL offset out from a calibrator&apos;s reading</source>
        <translation>Den SPL-Versatz aus der Messung eines Kalibrators berechnen</translation>
    </message>
    <message>
        <source>Microphone Calibration…</source>
        <translation>Mikrofonkalibrierung…</translation>
    </message>
    <message>
        <source>Load the microphone&apos;s own response, to subtract it</source>
        <translation>Den Frequenzgang des Mikrofons laden, um ihn abzuziehen</translation>
    </message>
    <message>
        <source>Remove the Calibration</source>
        <translation>Kalibrierung entfernen</translation>
    </message>
    <message>
        <source>Stop subtracting the microphone&apos;s response</source>
        <translation>Den Frequenzgang des Mikrofons nicht mehr abziehen</translation>
    </message>
    <message>
        <source>Microphone: %1</source>
        <translation>Mikrofon: %1</translation>
    </message>
    <message>
        <source>Level from a Calibrator</source>
        <translation>Pegel mit Kalibrator</translation>
    </message>
    <message>
        <source>Record the calibrator with the gain of the measurement. A sound level meter&apos;s reading at one frequency, against the plot&apos;s there, does as well.</source>
        <translation>Nehmen Sie den Kalibrator mit derselben Verstärkung auf wie die Messung. Ebenso gut ist der Wert eines Schallpegelmessers bei einer Frequenz, verglichen mit dem des Diagramms.</translation>
    </message>
    <message>
        <source>True level</source>
        <translation>Wahrer Pegel</translation>
    </message>
    <message>
        <source>What the calibrator or the meter gives</source>
        <translation>Was der Kalibrator oder das Messgerät angibt</translation>
    </message>
    <message>
        <source>Reads as</source>
        <translation>Gemessen als</translation>
    </message>
    <message>
        <source>What that level reads as, with no offset</source>
        <translation>Als was dieser Pegel ohne Versatz gemessen wird</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Where the microphone stood</source>
        <translation>Wo das Mikrofon stand</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>Fernfeld</translation>
    </message>
    <message>
        <source>Near field of a cone</source>
        <translation>Nahfeld der Membran</translation>
    </message>
    <message>
        <source>Near field of a port</source>
        <translation>Nahfeld des Rohrs</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>The plane in which the angle lies</source>
        <translation>Die Ebene, in der der Winkel liegt</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertikal</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Of the microphone, from the axis</source>
        <translation>Des Mikrofons, zur Achse</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Of the microphone, from the loudspeaker</source>
        <translation>Des Mikrofons, vom Lautsprecher</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Of the cone or the port</source>
        <translation>Der Membran oder des Reflexrohrs</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>This measurement</source>
        <translation>Diese Messung</translation>
    </message>
    <message>
        <source>The delay taken out of the phase. Drivers that share it keep their relative timing.</source>
        <translation>Die Laufzeit, die aus der Phase entfernt wird. Chassis, die sie teilen, behalten ihren Zeitbezug.</translation>
    </message>
    <message>
        <source>Shared with</source>
        <translation>Geteilt mit</translation>
    </message>
    <message>
        <source>Choose a driver that was measured against the same timing reference</source>
        <translation>Wählen Sie ein Chassis, das mit derselben Zeitreferenz gemessen wurde</translation>
    </message>
    <message>
        <source>Take %1 ms from %2</source>
        <translation>%1 ms von %2 übernehmen</translation>
    </message>
    <message>
        <source>No other driver</source>
        <translation>Keinem anderen Chassis</translation>
    </message>
    <message>
        <source>1  Gate</source>
        <translation>1  Gate</translation>
    </message>
    <message>
        <source>Window shape</source>
        <translation>Fensterform</translation>
    </message>
    <message>
        <source>How the gate closes</source>
        <translation>Wie das Gate schließt</translation>
    </message>
    <message>
        <source>The share of the gate over which it closes</source>
        <translation>Der Anteil des Gates, über den es schließt</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Notiz…</translation>
    </message>
    <message>
        <source>Keep a note with this measurement</source>
        <translation>Eine Notiz zu dieser Messung festhalten</translation>
    </message>
    <message>
        <source>Use It as That</source>
        <translation>So verwenden</translation>
    </message>
    <message>
        <source>Give it to that driver&apos;s fit, and go on to the diameters</source>
        <translation>Dem Fit jenes Chassis geben und zu den Durchmessern weitergehen</translation>
    </message>
    <message>
        <source>This looks like the near field of a port of %1.</source>
        <translation>Das sieht aus wie das Nahfeld eines Ports von %1.</translation>
    </message>
    <message>
        <source>This looks like the near field of a cone of %1.</source>
        <translation>Das sieht aus wie das Nahfeld einer Membran von %1.</translation>
    </message>
    <message>
        <source>What the fit decided</source>
        <translation>Befund des Fits</translation>
    </message>
    <message>
        <source>Go to the Near Field</source>
        <translation>Zum Nahfeld</translation>
    </message>
    <message>
        <source>Add cones and ports, their diameters and the baffle (F7)</source>
        <translation>Membranen und Ports, ihre Durchmesser und die Schallwand angeben (F7)</translation>
    </message>
</context>
<context>
    <name>rahmonic::LoudspeakerPanes</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Cepstrum</source>
        <translation>Cepstrum</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Gate</translation>
    </message>
    <message>
        <source>Show what the gate alone gives, before any lifter or fit</source>
        <translation>Zeigen, was das Gate allein ergibt, vor Lifter oder Fit</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Show the cleaned response</source>
        <translation>Die bereinigte Antwort zeigen</translation>
    </message>
    <message>
        <source>Spectrum shows</source>
        <translation>Das Spektrum zeigt</translation>
    </message>
    <message>
        <source>Which part of the frequency response to show</source>
        <translation>Welcher Teil des Frequenzgangs gezeigt wird</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Unwrapped phase</source>
        <translation>Stetige Phase</translation>
    </message>
    <message>
        <source>Minimum phase</source>
        <translation>Minimalphase</translation>
    </message>
    <message>
        <source>Excess phase</source>
        <translation>Exzessphase</translation>
    </message>
    <message>
        <source>Group delay</source>
        <translation>Gruppenlaufzeit</translation>
    </message>
    <message>
        <source>Time shows</source>
        <translation>Die Zeitansicht zeigt</translation>
    </message>
    <message>
        <source>The impulse response, its envelope in dB, or its sum</source>
        <translation>Die Impulsantwort, ihre Hüllkurve in dB oder ihre Summe</translation>
    </message>
    <message>
        <source>Impulse</source>
        <translation>Impuls</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Sprung</translation>
    </message>
    <message>
        <source>Pan and zoom time and quefrency together</source>
        <translation>Zeit und Quefrenz gemeinsam verschieben und zoomen</translation>
    </message>
    <message>
        <source>Cepstrum shows</source>
        <translation>Das Cepstrum zeigt</translation>
    </message>
    <message>
        <source>Which of the five cepstra to show</source>
        <translation>Welches der fünf Cepstren gezeigt wird</translation>
    </message>
    <message>
        <source>Complex</source>
        <translation>Komplex</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Reell</translation>
    </message>
    <message>
        <source>Min. phase</source>
        <translation>Min.-Phase</translation>
    </message>
    <message>
        <source>Multiply by quefrency in samples, so that late reflections stay visible</source>
        <translation>Mit der Quefrenz in Samples multiplizieren, damit späte Reflexionen sichtbar bleiben</translation>
    </message>
    <message>
        <source>Show the result&apos;s phase too, on an axis at the right</source>
        <translation>Auch die Phase des Ergebnisses zeigen, auf einer Achse am rechten Rand</translation>
    </message>
    <message>
        <source>Show the whole file, with no gate</source>
        <translation>Die ganze Datei ohne Gate zeigen</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Unsicherheit</translation>
    </message>
    <message>
        <source>Show the 95 % uncertainty interval of the result</source>
        <translation>Das 95-%-Unsicherheitsintervall des Ergebnisses zeigen</translation>
    </message>
    <message>
        <source>All-pass</source>
        <translation>Allpass</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Overlay every ticked file, and not only the selected ones</source>
        <translation>Alle angehakten Dateien überlagern, nicht nur die ausgewählten</translation>
    </message>
</context>
<context>
    <name>rahmonic::LoudspeakerWorkspace</name>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Quefrency (ms)</source>
        <translation>Quefrenz (ms)</translation>
    </message>
    <message>
        <source>Add a Near Field</source>
        <translation>Nahfeld hinzufügen</translation>
    </message>
</context>
<context>
    <name>rahmonic::MainWindow</name>
    <message>
        <source>Measurements, sounds or a project.</source>
        <translation>Messungen, Klänge oder ein Projekt.</translation>
    </message>
    <message>
        <source>Open Files</source>
        <translation>Offene Dateien</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>&amp;Close File</source>
        <translation>Datei s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Copy &amp;Picture</source>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>Copied the picture “%1”</source>
        <translation>Bild „%1“ kopiert</translation>
    </message>
    <message>
        <source>There is no plot to copy.</source>
        <translation>Es gibt kein Diagramm zum Kopieren.</translation>
    </message>
    <message>
        <source>%1 (View &gt; Open Files shows all messages.)</source>
        <translation>%1 (Ansicht &gt; Offene Dateien zeigt alle Meldungen.)</translation>
    </message>
</context>
<context>
    <name>rahmonic::MeasureControls</name>
    <message>
        <source>Driver</source>
        <translation>Chassis</translation>
    </message>
    <message>
        <source>1  Wiring</source>
        <translation>1  Verkabelung</translation>
    </message>
    <message>
        <source>2  Sweep</source>
        <translation>2  Sweep</translation>
    </message>
    <message>
        <source>3  Take</source>
        <translation>3  Messung</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>The device that drives the amplifier</source>
        <translation>Das Gerät, das den Verstärker speist</translation>
    </message>
    <message>
        <source>Output channel</source>
        <translation>Ausgangskanal</translation>
    </message>
    <message>
        <source>The channel that plays the sweep, from 1</source>
        <translation>Der Kanal, der den Sweep spielt, ab 1</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>The device with the microphone</source>
        <translation>Das Gerät mit dem Mikrofon</translation>
    </message>
    <message>
        <source>Input channel</source>
        <translation>Eingangskanal</translation>
    </message>
    <message>
        <source>The microphone&apos;s channel, from 1</source>
        <translation>Der Kanal des Mikrofons, ab 1</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Zeitbezug</translation>
    </message>
    <message>
        <source>Marks take out the drift of a USB microphone&apos;s clock. A reference loudspeaker that stays in place, or a cable to a second input, also gives all takes one time zero.</source>
        <translation>Zeitmarken entfernen die Taktdrift eines USB-Mikrofons. Ein Referenzlautsprecher, der stehen bleibt, oder ein Kabel zu einem zweiten Eingang gibt allen Messungen zudem einen Zeitnullpunkt.</translation>
    </message>
    <message>
        <source>Timing marks</source>
        <translation>Zeitmarken</translation>
    </message>
    <message>
        <source>Acoustic reference</source>
        <translation>Akustische Referenz</translation>
    </message>
    <message>
        <source>Loopback</source>
        <translation>Loopback</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Reference on</source>
        <translation>Referenz an</translation>
    </message>
    <message>
        <source>The output channel of the loudspeaker that plays the timing marks</source>
        <translation>Der Ausgangskanal des Lautsprechers, der die Zeitmarken spielt</translation>
    </message>
    <message>
        <source>Loopback from</source>
        <translation>Loopback von</translation>
    </message>
    <message>
        <source>The output channel that feeds the cable; it plays the sweep too</source>
        <translation>Der Ausgangskanal, der das Kabel speist; auch er spielt den Sweep</translation>
    </message>
    <message>
        <source>Loopback into</source>
        <translation>Loopback nach</translation>
    </message>
    <message>
        <source>The input channel that the cable goes to</source>
        <translation>Der Eingangskanal, zu dem das Kabel führt</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>The microphone&apos;s own response, for every driver that is measured</source>
        <translation>Der Frequenzgang des Mikrofons, für jedes gemessene Chassis</translation>
    </message>
    <message>
        <source>Remove the calibration</source>
        <translation>Kalibrierung entfernen</translation>
    </message>
    <message>
        <source>Measure without a calibration</source>
        <translation>Ohne Kalibrierung messen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen …</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>Kalibrierungen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Microphone Calibration</source>
        <translation>Mikrofonkalibrierung</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>The rate of the sweep and the response, in kHz</source>
        <translation>Die Abtastrate von Sweep und Antwort, in kHz</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>The device&apos;s buffer in ms. Raise it if samples are dropped.</source>
        <translation>Der Puffer des Geräts in ms. Vergrößern Sie ihn, wenn Samples verloren gehen.</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Look for Devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>Find a device that has just been plugged in</source>
        <translation>Ein eben angeschlossenes Gerät finden</translation>
    </message>
    <message>
        <source>Rate, buffer and devices</source>
        <translation>Rate, Puffer und Geräte</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>The sweep&apos;s peak in dB below full scale</source>
        <translation>Die Spitze des Sweeps in dB unter Vollaussteuerung</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Obere Grenze</translation>
    </message>
    <message>
        <source>Above this many Hz the drive fades out, within half an octave</source>
        <translation>Oberhalb so vieler Hz wird die Ansteuerung innerhalb einer halben Oktave ausgeblendet</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>In seconds. Twice the length lowers the noise by 3 dB.</source>
        <translation>In Sekunden. Die doppelte Länge senkt das Rauschen um 3 dB.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Mittelungen</translation>
    </message>
    <message>
        <source>How many sweeps are averaged</source>
        <translation>Wie viele Sweeps gemittelt werden</translation>
    </message>
    <message>
        <source>Takes with one name join one driver</source>
        <translation>Messungen mit gleichem Namen gehören zu einem Chassis</translation>
    </message>
    <message>
        <source>Microphone at</source>
        <translation>Mikrofon</translation>
    </message>
    <message>
        <source>Where the microphone stands</source>
        <translation>Wo das Mikrofon steht</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>Fernfeld</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>Membran</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Reflexrohr</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>From the loudspeaker, in metres. A take from another distance joins the earlier one.</source>
        <translation>Vom Lautsprecher, in Metern. Eine Messung aus anderem Abstand kommt zur früheren hinzu.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>The plane in which the loudspeaker is turned</source>
        <translation>Die Ebene, in der der Lautsprecher gedreht wird</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertikal</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>The angle of the next take, in degrees</source>
        <translation>Der Winkel der nächsten Messung, in Grad</translation>
    </message>
    <message>
        <source>Then turn by</source>
        <translation>Dann drehen um</translation>
    </message>
    <message>
        <source>Degrees that are added to the angle after each take</source>
        <translation>Grad, die nach jeder Messung zum Winkel addiert werden</translation>
    </message>
    <message>
        <source>Keep earlier takes</source>
        <translation>Frühere Messungen behalten</translation>
    </message>
    <message>
        <source>A take of a place that has one goes into a driver of its own, beside it</source>
        <translation>Eine Messung an einem schon gemessenen Ort kommt in ein eigenes Chassis daneben</translation>
    </message>
    <message>
        <source>Below this many Hz the drive falls by 12 dB per octave. Raise it to spare a tweeter.</source>
        <translation>Unterhalb dieser Frequenz in Hz fällt die Anregung um 12 dB pro Oktave. Erhöhen Sie sie, um einen Hochtöner zu schonen.</translation>
    </message>
</context>
<context>
    <name>rahmonic::MeasurePage</name>
    <message>
        <source>Nothing comes in. Check the cable and the channel.</source>
        <translation>Es kommt nichts an. Prüfen Sie Kabel und Kanal.</translation>
    </message>
    <message>
        <source>The peak is %1 dB FS, which is low. Raise the level or the gain.</source>
        <translation>Die Spitze liegt bei %1 dB FS, das ist wenig. Erhöhen Sie Pegel oder Verstärkung.</translation>
    </message>
    <message>
        <source>The peak is %1 dB FS, which is good.</source>
        <translation>Die Spitze liegt bei %1 dB FS, das ist gut.</translation>
    </message>
    <message>
        <source>The peak is %1 dB FS, close to clipping. Lower the level or the gain.</source>
        <translation>Die Spitze liegt bei %1 dB FS, nahe der Übersteuerung. Senken Sie Pegel oder Verstärkung.</translation>
    </message>
    <message>
        <source>It clips. Lower the level or the gain.</source>
        <translation>Übersteuert. Senken Sie Pegel oder Verstärkung.</translation>
    </message>
    <message>
        <source>A clock drift of %1 ppm was taken out.</source>
        <translation>Eine Taktdrift von %1 ppm wurde herausgerechnet.</translation>
    </message>
    <message>
        <source>%1 cone</source>
        <translation>%1 Membran</translation>
    </message>
    <message>
        <source>%1 port</source>
        <translation>%1 Reflexrohr</translation>
    </message>
    <message>
        <source>Level, Harmonics and Noise</source>
        <translation>Pegel, Harmonische und Rauschen</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Verzerrungen</translation>
    </message>
    <message>
        <source>Distortion (dB)</source>
        <translation>Verzerrung (dB)</translation>
    </message>
    <message>
        <source>Looking for devices</source>
        <translation>Geräte werden gesucht</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Deconvolving</source>
        <translation>Entfalten</translation>
    </message>
    <message>
        <source>Check &amp;Level</source>
        <translation>&amp;Pegel prüfen</translation>
    </message>
    <message>
        <source>Play a sweep of one second, and report the input&apos;s peak</source>
        <translation>Einen Sweep von einer Sekunde spielen und die Spitze am Eingang melden</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>Play the sweep, and add the response to the project</source>
        <translation>Den Sweep spielen und die Antwort zum Projekt hinzufügen</translation>
    </message>
    <message>
        <source>Stop (Escape)</source>
        <translation>Stopp (Esc)</translation>
    </message>
    <message>
        <source>Silence the sweep at once</source>
        <translation>Den Sweep sofort abbrechen</translation>
    </message>
    <message>
        <source>Save Sweep…</source>
        <translation>Sweep speichern …</translation>
    </message>
    <message>
        <source>Write the sweep and its marks to a file, to play and record elsewhere</source>
        <translation>Den Sweep mit seinen Marken in eine Datei schreiben, um ihn anderswo zu spielen und aufzunehmen</translation>
    </message>
    <message>
        <source>Open Recordings…</source>
        <translation>Aufnahmen öffnen …</translation>
    </message>
    <message>
        <source>Get responses from sweeps that were recorded elsewhere</source>
        <translation>Antworten aus anderswo aufgenommenen Sweeps gewinnen</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open Recordings</source>
        <translation>Aufnahmen öffnen</translation>
    </message>
    <message>
        <source>The next take replaces “%1”.</source>
        <translation>Die nächste Messung ersetzt „%1“.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Microphone: %1</source>
        <translation>Mikrofon: %1</translation>
    </message>
    <message>
        <source>Loopback: %1</source>
        <translation>Loopback: %1</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Save Sweep</source>
        <translation>Sweep speichern</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Sweep</translation>
    </message>
    <message>
        <source>WAV (*.wav)</source>
        <translation>WAV (*.wav)</translation>
    </message>
    <message>
        <source>FLAC (*.flac)</source>
        <translation>FLAC (*.flac)</translation>
    </message>
    <message>
        <source>Record the whole of it, and then press Open Recordings.</source>
        <translation>Nehmen Sie ihn ganz auf, und drücken Sie dann „Aufnahmen öffnen“.</translation>
    </message>
</context>
<context>
    <name>rahmonic::MeasurementExport</name>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>The kind of file. Crossover simulators read FRD.</source>
        <translation>Die Art der Datei. Weichensimulatoren lesen FRD.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>What the rows hold.</source>
        <translation>Was in den Zeilen steht.</translation>
    </message>
    <message>
        <source>Level and phase</source>
        <translation>Pegel und Phase</translation>
    </message>
    <message>
        <source>Level, unwrapped phase</source>
        <translation>Pegel, stetige Phase</translation>
    </message>
    <message>
        <source>Level, minimum phase</source>
        <translation>Pegel, Minimalphase</translation>
    </message>
    <message>
        <source>Level, excess phase</source>
        <translation>Pegel, Exzessphase</translation>
    </message>
    <message>
        <source>Group delay</source>
        <translation>Gruppenlaufzeit</translation>
    </message>
    <message>
        <source>Impulse response</source>
        <translation>Impulsantwort</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>Sprungantwort</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Cepstrum</source>
        <translation>Cepstrum</translation>
    </message>
    <message>
        <source>Fitted cepstrum</source>
        <translation>Cepstrum des Fits</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>The result, the gate alone, or the whole file with its reflections.</source>
        <translation>Das Ergebnis, das Gate allein oder die ganze Datei mit ihren Reflexionen.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Gate alone</source>
        <translation>Nur Gate</translation>
    </message>
    <message>
        <source>Whole file</source>
        <translation>Ganze Datei</translation>
    </message>
    <message>
        <source>The kind of cepstrum.</source>
        <translation>Die Art des Cepstrums.</translation>
    </message>
    <message>
        <source>Complex</source>
        <translation>Komplex</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Reell</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Minimum phase</source>
        <translation>Minimalphase</translation>
    </message>
    <message>
        <source>All-pass</source>
        <translation>Allpass</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The lowest frequency, in Hz.</source>
        <translation>Die tiefste Frequenz, in Hz.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The highest frequency, in Hz.</source>
        <translation>Die höchste Frequenz, in Hz.</translation>
    </message>
    <message>
        <source>How many rows each octave gets.</source>
        <translation>Wie viele Zeilen jede Oktave bekommt.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Its width, as a part of an octave.</source>
        <translation>Ihre Breite, als Teil einer Oktave.</translation>
    </message>
    <message>
        <source>As on screen</source>
        <translation>Wie im Diagramm</translation>
    </message>
    <message>
        <source>Only the trusted range</source>
        <translation>Nur der verlässliche Bereich</translation>
    </message>
    <message>
        <source>The impulse response: %1 samples at %2 Hz, from %3 ms.</source>
        <translation>Die Impulsantwort: %1 Samples bei %2 Hz, ab %3 ms.</translation>
    </message>
    <message>
        <source>Its spectrum and its cepstrum are stored beside it.</source>
        <translation>Ihr Spektrum und ihr Cepstrum werden mitgespeichert.</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Leaves out the rows outside the range that can be trusted.</source>
        <translation>Lässt die Zeilen außerhalb des verlässlichen Bereichs weg.</translation>
    </message>
    <message>
        <source>95 % uncertainty</source>
        <translation>95-%-Unsicherheit</translation>
    </message>
    <message>
        <source>Points per octave</source>
        <translation>Punkte je Oktave</translation>
    </message>
    <message>
        <source>%1 Curves</source>
        <translation>%1 Kurven</translation>
    </message>
    <message>
        <source>Files of these names are in the folder already: %1. Replace them?</source>
        <translation>Dateien mit diesen Namen gibt es im Ordner schon: %1. Ersetzen?</translation>
    </message>
    <message>
        <source>Files written into %1: %2.</source>
        <translation>Nach %1 geschriebene Dateien: %2.</translation>
    </message>
</context>
<context>
    <name>rahmonic::MelodyEditor</name>
    <message>
        <source>Importing the melody</source>
        <translation>Die Melodie wird importiert</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>Melodie</translation>
    </message>
    <message>
        <source>A double click in the input&apos;s spectrogram places a note.</source>
        <translation>Ein Doppelklick ins Spektrogramm des Eingangs setzt eine Note.</translation>
    </message>
    <message>
        <source>Draw the pitch</source>
        <translation>Tonhöhe zeichnen</translation>
    </message>
    <message>
        <source>A drag in the input&apos;s spectrogram redraws the pitch, and does not pan</source>
        <translation>Ziehen im Spektrogramm des Eingangs zeichnet die Tonhöhe neu, statt zu verschieben</translation>
    </message>
    <message>
        <source>Snap to</source>
        <translation>Einrasten</translation>
    </message>
    <message>
        <source>The scale to whose nearest note the pitch is pulled</source>
        <translation>Die Tonleiter, zu deren nächstem Ton die Tonhöhe gezogen wird</translation>
    </message>
    <message>
        <source>No scale</source>
        <translation>Keine Tonleiter</translation>
    </message>
    <message>
        <source>Semitones</source>
        <translation>Halbtöne</translation>
    </message>
    <message>
        <source>Major</source>
        <translation>Dur</translation>
    </message>
    <message>
        <source>Minor</source>
        <translation>Moll</translation>
    </message>
    <message>
        <source>Harmonic minor</source>
        <translation>Harmonisch Moll</translation>
    </message>
    <message>
        <source>Pentatonic</source>
        <translation>Pentatonik</translation>
    </message>
    <message>
        <source>Minor pentatonic</source>
        <translation>Moll-Pentatonik</translation>
    </message>
    <message>
        <source>Tonic</source>
        <translation>Grundton</translation>
    </message>
    <message>
        <source>The scale&apos;s first note</source>
        <translation>Der erste Ton der Tonleiter</translation>
    </message>
    <message>
        <source>Snap time</source>
        <translation>Einrastzeit</translation>
    </message>
    <message>
        <source>In ms. At 0 the pitch jumps; a longer time lets vibrato through.</source>
        <translation>In ms. Bei 0 springt die Tonhöhe; eine längere Zeit lässt Vibrato durch.</translation>
    </message>
    <message>
        <source>Import a Melody…</source>
        <translation>Melodie importieren…</translation>
    </message>
    <message>
        <source>From a MIDI file, a table of seconds and Hz, or a PitchTier of Praat</source>
        <translation>Aus einer MIDI-Datei, einer Tabelle mit Sekunden und Hz oder einem PitchTier von Praat</translation>
    </message>
    <message>
        <source>Clear the Melody</source>
        <translation>Melodie löschen</translation>
    </message>
    <message>
        <source>Remove the curve and the notes: in the selection, or else all</source>
        <translation>Kurve und Noten entfernen: in der Auswahl, sonst alle</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Remove the Note</source>
        <translation>Note entfernen</translation>
    </message>
    <message>
        <source>Record notes</source>
        <translation>Noten aufnehmen</translation>
    </message>
    <message>
        <source>Import a Melody</source>
        <translation>Melodie importieren</translation>
    </message>
    <message>
        <source>Melodies (*.mid *.midi *.PitchTier *.txt *.csv)</source>
        <translation>Melodien (*.mid *.midi *.PitchTier *.txt *.csv)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Pitch curve</source>
        <translation>Tonhöhenkurve</translation>
    </message>
    <message>
        <source>Melody&apos;s Pitch Curve…</source>
        <translation>Tonhöhenkurve der Melodie…</translation>
    </message>
    <message>
        <source>Melody&apos;s Notes…</source>
        <translation>Noten der Melodie…</translation>
    </message>
</context>
<context>
    <name>rahmonic::NearFieldPage</name>
    <message>
        <source>Near and Far Field</source>
        <translation>Nah- und Fernfeld</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Check: Far Field Minus Near Field</source>
        <translation>Probe: Fernfeld minus Nahfeld</translation>
    </message>
    <message>
        <source>Difference (dB)</source>
        <translation>Differenz (dB)</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>1  Cones and Ports</source>
        <translation>1  Membranen und Rohre</translation>
    </message>
    <message>
        <source>Open a Near Field</source>
        <translation>Nahfeld öffnen</translation>
    </message>
    <message>
        <source>Add Cone…</source>
        <translation>Membran hinzufügen…</translation>
    </message>
    <message>
        <source>Open a measurement made a few mm from a cone</source>
        <translation>Eine Messung wenige mm vor einer Membran öffnen</translation>
    </message>
    <message>
        <source>Add Port…</source>
        <translation>Reflexrohr hinzufügen…</translation>
    </message>
    <message>
        <source>Open a measurement made at the mouth of a port, or at a passive radiator</source>
        <translation>Eine Messung an der Mündung eines Reflexrohrs oder vor einer Passivmembran öffnen</translation>
    </message>
    <message>
        <source>2  Baffle</source>
        <translation>2  Schallwand</translation>
    </message>
    <message>
        <source>Apply the baffle step</source>
        <translation>Baffle Step anwenden</translation>
    </message>
    <message>
        <source>Without it, the near field stands for an infinite baffle</source>
        <translation>Ohne ihn gilt das Nahfeld für eine unendliche Schallwand</translation>
    </message>
    <message>
        <source>Baffle</source>
        <translation>Schallwand</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The baffle&apos;s width in mm</source>
        <translation>Die Breite der Schallwand in mm</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The baffle&apos;s height in mm</source>
        <translation>Die Höhe der Schallwand in mm</translation>
    </message>
    <message>
        <source>3  Splice</source>
        <translation>3  Fügebereich</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Below this many Hz, the near field alone</source>
        <translation>Unterhalb dieser Frequenz in Hz nur das Nahfeld</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Above this many Hz, the far field alone</source>
        <translation>Oberhalb dieser Frequenz in Hz nur das Fernfeld</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>dB added to the near field</source>
        <translation>dB, die zum Nahfeld addiert werden</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>ms added to the near field</source>
        <translation>ms, um die das Nahfeld verzögert wird</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Use in polar sets and sums</source>
        <translation>Für alle Winkel und Summen</translation>
    </message>
    <message>
        <source>Give every exported angle, and every combined curve, this bass</source>
        <translation>Jedem exportierten Winkel und jeder verknüpften Kurve diesen Bass geben</translation>
    </message>
    <message>
        <source>Export Merged Curve…</source>
        <translation>Gesamtkurve exportieren…</translation>
    </message>
    <message>
        <source>Write the merged curve, with its phase</source>
        <translation>Die zusammengefügte Kurve mit ihrer Phase schreiben</translation>
    </message>
    <message>
        <source>The file holds several measurements. Which one?</source>
        <translation>Die Datei enthält mehrere Messungen. Welche soll es sein?</translation>
    </message>
    <message>
        <source>Add a Near Field</source>
        <translation>Nahfeld hinzufügen</translation>
    </message>
    <message>
        <source>Cone diameter</source>
        <translation>Membran-Ø</translation>
    </message>
    <message>
        <source>Port diameter</source>
        <translation>Rohr-Ø</translation>
    </message>
    <message>
        <source>Of %1, in mm: the diameter of a circle with the radiating area</source>
        <translation>Von %1, in mm: der Durchmesser eines Kreises mit der abstrahlenden Fläche</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Move the Splice Range</source>
        <translation>Fügebereich verschieben</translation>
    </message>
    <message>
        <source>Add the near field of the cone, and of the port if there is one.</source>
        <translation>Fügen Sie das Nahfeld der Membran hinzu und, falls vorhanden, das des Reflexrohrs.</translation>
    </message>
    <message>
        <source>Open or measure a far field first.</source>
        <translation>Öffnen oder messen Sie zuerst ein Fernfeld.</translation>
    </message>
    <message>
        <source>Splice range</source>
        <translation>Fügebereich</translation>
    </message>
    <message>
        <source>Near field holds to %1</source>
        <translation>Nahfeld gilt bis %1</translation>
    </message>
    <message>
        <source>95 % uncertainty of the fit</source>
        <translation>95-%-Unsicherheit des Fits</translation>
    </message>
    <message>
        <source>Near field</source>
        <translation>Nahfeld</translation>
    </message>
    <message>
        <source>Fit without the near field</source>
        <translation>Fit ohne Nahfeld</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>Fernfeld</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Zusammengefügt</translation>
    </message>
    <message>
        <source>Far field minus near field</source>
        <translation>Fernfeld minus Nahfeld</translation>
    </message>
</context>
<context>
    <name>rahmonic::NoEffectPanel</name>
    <message>
        <source>The sound is played and exported as it is.</source>
        <translation>Der Klang wird unverändert abgespielt und exportiert.</translation>
    </message>
</context>
<context>
    <name>rahmonic::NoticeBar</name>
    <message>
        <source>Close these messages</source>
        <translation>Diese Meldungen schließen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
</context>
<context>
    <name>rahmonic::NumberField</name>
    <message>
        <source>Reset “%1”</source>
        <translation>„%1“ zurücksetzen</translation>
    </message>
</context>
<context>
    <name>rahmonic::OpenItems</name>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Verbergen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Schließen</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Join Measurements</source>
        <translation>Messungen zusammenführen</translation>
    </message>
    <message>
        <source>Use as Another &amp;Measurement Of</source>
        <translation>Als &amp;weitere Messung verwenden für</translation>
    </message>
    <message>
        <source>Use as the Cone&apos;s Near &amp;Field Of</source>
        <translation>Als Nahfeld der &amp;Membran verwenden für</translation>
    </message>
    <message>
        <source>Use as the &amp;Port&apos;s Near Field Of</source>
        <translation>Als Nahfeld des &amp;Reflexrohrs verwenden für</translation>
    </message>
    <message>
        <source>%1 now has the calibration, offsets and polarity of %2, and no longer its own.</source>
        <translation>%1 hat jetzt Kalibrierung, Versatz und Polarität von %2 und nicht mehr die eigenen.</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>&amp;Farbe</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>Violett</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>&amp;Other…</source>
        <translation>&amp;Andere…</translation>
    </message>
</context>
<context>
    <name>rahmonic::Opener</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Rahmonic projects (*.rahmonic)</source>
        <translation>Rahmonic-Projekte (*.rahmonic)</translation>
    </message>
    <message>
        <source>Microphone Calibration</source>
        <translation>Mikrofonkalibrierung</translation>
    </message>
    <message>
        <source>The calibration %1 is applied.</source>
        <translation>Die Kalibrierung %1 wird angewendet.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>%1 is a microphone calibration. Open the measurement first, or both together. To see it as a curve, use Import with Options.</source>
        <translation>%1 ist eine Mikrofonkalibrierung. Öffnen Sie zuerst die Messung oder beide zusammen. Als Kurve sehen Sie sie über „Mit Optionen importieren“.</translation>
    </message>
    <message>
        <source>The impedance shows a port tuned to %1 Hz.</source>
        <translation>Die Impedanz zeigt ein auf %1 Hz abgestimmtes Reflexrohr.</translation>
    </message>
    <message>
        <source>Port Tuning</source>
        <translation>Abstimmfrequenz</translation>
    </message>
    <message>
        <source>Use that in the fit of %1?</source>
        <translation>Dies im Fit von %1 verwenden?</translation>
    </message>
    <message>
        <source>%1 looks like an impulse response. To open it as a sound, use File &gt; Import with Options.</source>
        <translation>%1 sieht wie eine Impulsantwort aus. Als Klang öffnen Sie die Datei über Datei &gt; Mit Optionen importieren.</translation>
    </message>
    <message>
        <source>Impulse responses</source>
        <translation>Impulsantworten</translation>
    </message>
    <message>
        <source>Responses and impedances</source>
        <translation>Frequenzgänge und Impedanzen</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>Kalibrierungen</translation>
    </message>
    <message>
        <source>%1 looks like a recording of a measuring sweep.</source>
        <translation>%1 sieht nach der Aufnahme eines Mess-Sweeps aus.</translation>
    </message>
    <message>
        <source>Deconvolve…</source>
        <translation>Entfalten …</translation>
    </message>
    <message>
        <source>Open as Sound</source>
        <translation>Als Klang öffnen</translation>
    </message>
</context>
<context>
    <name>rahmonic::PaneLinks</name>
    <message>
        <source>%1 = %2 samples = %3 m</source>
        <translation>%1 = %2 Samples = %3 m</translation>
    </message>
    <message>
        <source>repeats every %1, first notch at %2</source>
        <translation>wiederholt sich alle %1, erste Kerbe bei %2</translation>
    </message>
    <message>
        <source>%1, period %2, wavelength %3 m</source>
        <translation>%1, Periode %2, Wellenlänge %3 m</translation>
    </message>
</context>
<context>
    <name>rahmonic::PanelTable</name>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Channel vocoder</source>
        <translation>Kanalvocoder</translation>
    </message>
    <message>
        <source>Timbre stamp</source>
        <translation>Klangfarbenstempel</translation>
    </message>
    <message>
        <source>Phase vocoder</source>
        <translation>Phasenvocoder</translation>
    </message>
    <message>
        <source>Stretch and pitch shift</source>
        <translation>Dauer und Tonhöhe</translation>
    </message>
    <message>
        <source>Ear-adapted FTT</source>
        <translation>Gehörgerechte FTT</translation>
    </message>
    <message>
        <source>Lifter</source>
        <translation>Lifter</translation>
    </message>
</context>
<context>
    <name>rahmonic::PictureDialog</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Co&amp;py</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Write the picture as PNG, SVG or PDF</source>
        <translation>Das Bild als PNG, SVG oder PDF schreiben</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Put the picture on the clipboard</source>
        <translation>Das Bild in die Zwischenablage legen</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>The line above the picture</source>
        <translation>Die Zeile über dem Bild</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Of the picture</source>
        <translation>Des Bildes</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Save Picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
</context>
<context>
    <name>rahmonic::Plot</name>
    <message>
        <source>Maximise or restore this pane</source>
        <translation>Diese Ansicht maximieren oder wiederherstellen</translation>
    </message>
    <message>
        <source>Fit the view to the data (Home)</source>
        <translation>Den Ausschnitt an die Daten anpassen (Pos1)</translation>
    </message>
    <message>
        <source>Drag to pan, and turn the wheel to zoom. Page Up and Page Down choose a handle, and the arrow keys move it.</source>
        <translation>Ziehen verschiebt, das Rad zoomt. Bild auf und Bild ab wählen einen Griff, die Pfeiltasten bewegen ihn.</translation>
    </message>
    <message>
        <source>A picture&apos;s name must end in .png, .svg or .pdf.</source>
        <translation>Der Name eines Bildes muss auf .png, .svg oder .pdf enden.</translation>
    </message>
    <message>
        <source>&amp;Fit to Data</source>
        <translation>An die &amp;Daten anpassen</translation>
    </message>
    <message>
        <source>Fit the Height &amp;Automatically</source>
        <translation>Höhe &amp;automatisch anpassen</translation>
    </message>
    <message>
        <source>&amp;Export Curves…</source>
        <translation>&amp;Kurven exportieren…</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequenz (Hz)</translation>
    </message>
    <message>
        <source>, %1 oct</source>
        <translation>, %1 Okt.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Type or lock the limits</source>
        <translation>Grenzen eingeben oder sperren</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>An&amp;zeigen</translation>
    </message>
    <message>
        <source>&amp;Limits…</source>
        <translation>&amp;Grenzen…</translation>
    </message>
    <message>
        <source>P&amp;in a Cursor Here</source>
        <translation>&amp;Cursor hier festsetzen</translation>
    </message>
    <message>
        <source>&amp;Unpin the Cursor</source>
        <translation>Cursor &amp;lösen</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>Bild k&amp;opieren</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Bild…</translation>
    </message>
    <message>
        <source>%1
A click hides or shows it.</source>
        <translation>%1
Ein Klick blendet die Kurve aus oder ein.</translation>
    </message>
</context>
<context>
    <name>rahmonic::PolarDiagram</name>
    <message>
        <source>Polar plot</source>
        <translation>Polardiagramm</translation>
    </message>
    <message>
        <source>The level in dB at each angle, at the frequency under the cursor</source>
        <translation>Der Pegel in dB unter jedem Winkel, bei der Frequenz unter dem Cursor</translation>
    </message>
    <message>
        <source>Not measured</source>
        <translation>Nicht gemessen</translation>
    </message>
</context>
<context>
    <name>rahmonic::PolarPage</name>
    <message>
        <source>Directivity</source>
        <translation>Abstrahlung</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Angle (°)</source>
        <translation>Winkel (°)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Change an Angle</source>
        <translation>Winkel ändern</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Cleaning</source>
        <translation>Wird bereinigt</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>Open Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation>Dateien…</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Open every measurement in a folder. Names such as &quot;woofer hor 30&quot; give the angles.</source>
        <translation>Alle Messungen eines Ordners öffnen. Namen wie „woofer hor 30“ geben die Winkel an.</translation>
    </message>
    <message>
        <source>Open Files</source>
        <translation>Offene Dateien</translation>
    </message>
    <message>
        <source>Open several measurements, or one file with many columns</source>
        <translation>Mehrere Messungen oder eine Datei mit vielen Spalten öffnen</translation>
    </message>
    <message>
        <source>Open a Polar Set</source>
        <translation>Winkelmessungen öffnen</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>The plane of the map</source>
        <translation>Die Ebene der Karte</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertikal</translation>
    </message>
    <message>
        <source>Normalised to on-axis</source>
        <translation>Auf die Achse normiert</translation>
    </message>
    <message>
        <source>Show each angle&apos;s level minus that on the axis</source>
        <translation>Zeigt den Pegel jedes Winkels minus den auf der Achse</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>How many dB the map and the polar plot span</source>
        <translation>Wie viele dB Karte und Polardiagramm umfassen</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Isolinien</translation>
    </message>
    <message>
        <source>Lines of equal level on the map</source>
        <translation>Linien gleichen Pegels in der Karte</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Every 3 dB</source>
        <translation>Alle 3 dB</translation>
    </message>
    <message>
        <source>Every 6 dB</source>
        <translation>Alle 6 dB</translation>
    </message>
    <message>
        <source>Polar plot at</source>
        <translation>Polar bei</translation>
    </message>
    <message>
        <source>In Hz. It follows the cursor in every spectrum.</source>
        <translation>In Hz. Folgt dem Cursor in jedem Spektrum.</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>What the lower pane shows. CTA-2034 needs both planes.</source>
        <translation>Was die untere Ansicht zeigt. CTA-2034 braucht beide Ebenen.</translation>
    </message>
    <message>
        <source>CTA-2034</source>
        <translation>CTA-2034</translation>
    </message>
    <message>
        <source>Each angle</source>
        <translation>Jeder Winkel</translation>
    </message>
    <message>
        <source>Beamwidth</source>
        <translation>Abstrahlwinkel</translation>
    </message>
    <message>
        <source>Reflections</source>
        <translation>Reflexionen</translation>
    </message>
    <message>
        <source>The standard counts five bounces equally; Klippel&apos;s export counts 26 angles equally</source>
        <translation>Die Norm zählt fünf Reflexionen gleich, Klippels Export zählt 26 Winkel gleich</translation>
    </message>
    <message>
        <source>As the standard</source>
        <translation>Wie die Norm</translation>
    </message>
    <message>
        <source>As Klippel</source>
        <translation>Wie Klippel</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>The kind of file. Crossover simulators read FRD.</source>
        <translation>Die Dateiart. Weichensimulatoren lesen FRD.</translation>
    </message>
    <message>
        <source>All shown drivers</source>
        <translation>Alle gezeigten Chassis</translation>
    </message>
    <message>
        <source>Export every driver that is ticked in the list, not only this one</source>
        <translation>Jedes in der Liste angekreuzte Chassis exportieren, nicht nur dieses</translation>
    </message>
    <message>
        <source>Only the trusted range</source>
        <translation>Nur der verlässliche Bereich</translation>
    </message>
    <message>
        <source>Leaves out the rows outside the range that can be trusted.</source>
        <translation>Lässt die Zeilen außerhalb des verlässlichen Bereichs weg.</translation>
    </message>
    <message>
        <source>Export Set…</source>
        <translation>Satz exportieren…</translation>
    </message>
    <message>
        <source>Write a file for each angle, such as &quot;NAME hor 30.frd&quot;</source>
        <translation>Für jeden Winkel eine Datei wie „NAME hor 30.frd“ schreiben</translation>
    </message>
    <message>
        <source>Map…</source>
        <translation>Karte…</translation>
    </message>
    <message>
        <source>CTA-2034…</source>
        <translation>CTA-2034…</translation>
    </message>
    <message>
        <source>Beamwidth and DI…</source>
        <translation>Abstrahlwinkel und DI…</translation>
    </message>
    <message>
        <source>Export Beamwidth</source>
        <translation>Abstrahlwinkel exportieren</translation>
    </message>
    <message>
        <source>Write the −6 dB beamwidth and the directivity index as a table</source>
        <translation>Schreibt den −6-dB-Abstrahlwinkel und das Bündelungsmaß als Tabelle</translation>
    </message>
    <message>
        <source>Export Map</source>
        <translation>Karte exportieren</translation>
    </message>
    <message>
        <source>Write the map as a table, with a column for each angle</source>
        <translation>Die Karte als Tabelle schreiben, mit einer Spalte je Winkel</translation>
    </message>
    <message>
        <source>Export CTA-2034</source>
        <translation>CTA-2034 exportieren</translation>
    </message>
    <message>
        <source>Write the CTA-2034 curves as a table</source>
        <translation>Die CTA-2034-Kurven als Tabelle schreiben</translation>
    </message>
    <message>
        <source>Export the Set into a Folder</source>
        <translation>Den Satz in einen Ordner exportieren</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>Open a folder with one file for each angle.</source>
        <translation>Öffnen Sie einen Ordner mit einer Datei je Winkel.</translation>
    </message>
    <message>
        <source>−6 dB Beamwidth</source>
        <translation>−6-dB-Abstrahlwinkel</translation>
    </message>
    <message>
        <source>CTA-2034 (Spinorama)</source>
        <translation>CTA-2034 (Spinorama)</translation>
    </message>
    <message>
        <source>Angles</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Beamwidth (°)</source>
        <translation>Abstrahlwinkel (°)</translation>
    </message>
    <message>
        <source>Export Set</source>
        <translation>Satz exportieren</translation>
    </message>
    <message>
        <source>Files of these names are in the folder already: %1. Replace them?</source>
        <translation>Dateien mit diesen Namen gibt es im Ordner schon: %1. Ersetzen?</translation>
    </message>
    <message>
        <source>Export all the same?</source>
        <translation>Trotzdem exportieren?</translation>
    </message>
    <message>
        <source>Files written into %1: %2.</source>
        <translation>Nach %1 geschriebene Dateien: %2.</translation>
    </message>
    <message>
        <source>Time zero: %1 ms.</source>
        <translation>Zeitnullpunkt: %1 ms.</translation>
    </message>
</context>
<context>
    <name>rahmonic::PolarScenes</name>
    <message>
        <source>Measured above %1</source>
        <translation>Gemessen ab %1</translation>
    </message>
    <message>
        <source>DI, estimated</source>
        <translation>DI, geschätzt</translation>
    </message>
    <message>
        <source>DI</source>
        <translation>DI</translation>
    </message>
    <message>
        <source>On axis</source>
        <translation>Auf Achse</translation>
    </message>
    <message>
        <source>Listening window</source>
        <translation>Hörfenster</translation>
    </message>
    <message>
        <source>Early reflections</source>
        <translation>Frühe Reflexionen</translation>
    </message>
    <message>
        <source>Sound power</source>
        <translation>Schallleistung</translation>
    </message>
    <message>
        <source>In-room estimate</source>
        <translation>Schätzung im Raum</translation>
    </message>
    <message>
        <source>Early reflections DI</source>
        <translation>DI der frühen Reflexionen</translation>
    </message>
    <message>
        <source>Sound power DI</source>
        <translation>DI der Schallleistung</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertikal</translation>
    </message>
    <message>
        <source>Directivity index (dB)</source>
        <translation>Bündelungsmaß DI (dB)</translation>
    </message>
    <message>
        <source>Upper −6 dB edge</source>
        <translation>Oberer −6-dB-Rand</translation>
    </message>
    <message>
        <source>Lower −6 dB edge</source>
        <translation>Unterer −6-dB-Rand</translation>
    </message>
    <message>
        <source>%1, normalised</source>
        <translation>%1, normiert</translation>
    </message>
</context>
<context>
    <name>rahmonic::Preferences</name>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>Die Sprache wechselt beim nächsten Start.</translation>
    </message>
</context>
<context>
    <name>rahmonic::ProjectKeeper</name>
    <message>
        <source>No copy of unsaved work can be kept. %1</source>
        <translation>Von ungespeicherter Arbeit lässt sich keine Kopie anlegen. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Rahmonic projects (*.rahmonic)</source>
        <translation>Rahmonic-Projekte (*.rahmonic)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>Die Änderungen an diesem Projekt speichern?</translation>
    </message>
    <message>
        <source>A project holds the open files with all their settings.</source>
        <translation>Ein Projekt enthält die offenen Dateien mit all ihren Einstellungen.</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>Rahmonic was not closed properly. Recover the unsaved work of %1?</source>
        <translation>Rahmonic wurde nicht ordentlich beendet. Die ungespeicherte Arbeit vom %1 wiederherstellen?</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Changed on Disk</source>
        <translation>Auf dem Datenträger geändert</translation>
    </message>
    <message>
        <source>%1 has been changed by another window or program.</source>
        <translation>%1 wurde von einem anderen Fenster oder Programm geändert.</translation>
    </message>
    <message>
        <source>Saving over it destroys those changes.</source>
        <translation>Beim Überschreiben gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
</context>
<context>
    <name>rahmonic::RecordingDialog</name>
    <message>
        <source>Deconvolve</source>
        <translation>Entfalten</translation>
    </message>
    <message>
        <source>Choose the file that was played for %1.</source>
        <translation>Wählen Sie die Datei, die für %1 gespielt wurde.</translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation>Messsignal</translation>
    </message>
    <message>
        <source>The sweep, or any other broadband signal, as it was played</source>
        <translation>Der Sweep oder ein anderes breitbandiges Signal, wie es gespielt wurde</translation>
    </message>
    <message>
        <source>Microphone channel</source>
        <translation>Mikrofonkanal</translation>
    </message>
    <message>
        <source>The recording&apos;s channel with the microphone, from 1</source>
        <translation>Der Kanal der Aufnahme mit dem Mikrofon, ab 1</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Loopback channel</source>
        <translation>Loopback-Kanal</translation>
    </message>
    <message>
        <source>The recording&apos;s channel with a loopback, which sets time zero</source>
        <translation>Der Kanal der Aufnahme mit einem Loopback, das den Zeitnullpunkt setzt</translation>
    </message>
    <message>
        <source>Find it, if any</source>
        <translation>Suchen, falls vorhanden</translation>
    </message>
    <message>
        <source>Clock drift</source>
        <translation>Taktdrift</translation>
    </message>
    <message>
        <source>How many ppm faster the recorder&apos;s clock runs than the player&apos;s</source>
        <translation>Um wie viele ppm der Takt der Aufnahme schneller läuft als der der Wiedergabe</translation>
    </message>
    <message>
        <source>ppm</source>
        <translation>ppm</translation>
    </message>
    <message>
        <source>From the marks</source>
        <translation>Aus den Zeitmarken</translation>
    </message>
    <message>
        <source>Accept clipping and gaps</source>
        <translation>Übersteuerung und Lücken zulassen</translation>
    </message>
    <message>
        <source>Only warn of a recording that clips or has a gap</source>
        <translation>Bei einer Aufnahme mit Übersteuerung oder Lücke nur warnen</translation>
    </message>
    <message>
        <source>Add the responses to the project</source>
        <translation>Die Antworten zum Projekt hinzufügen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen …</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>rahmonic::ReflectionEditor</name>
    <message>
        <source>Truncate</source>
        <translation>Abschneiden</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Kerbe</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Glätten</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polynom</translation>
    </message>
    <message>
        <source>2  Reflections</source>
        <translation>2  Reflexionen</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>How to remove the reflections. The fit restores the bass that a gate cuts off.</source>
        <translation>Wie die Reflexionen entfernt werden. Der Fit stellt den Bass wieder her, den ein Gate abschneidet.</translation>
    </message>
    <message>
        <source>Cepstral fit</source>
        <translation>Cepstraler Fit</translation>
    </message>
    <message>
        <source>Gate only</source>
        <translation>Nur Gate</translation>
    </message>
    <message>
        <source>Lifters</source>
        <translation>Lifter</translation>
    </message>
    <message>
        <source>Freq.-dep. window</source>
        <translation>Frequenzabh. Fenster</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Perioden</translation>
    </message>
    <message>
        <source>The window&apos;s width at each frequency, in periods</source>
        <translation>Die Breite des Fensters bei jeder Frequenz, in Perioden</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>The lifter or reflection that the rows below belong to</source>
        <translation>Der Lifter oder die Reflexion, zu der die Zeilen darunter gehören</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>Remove the selected one</source>
        <translation>Auswahl entfernen</translation>
    </message>
    <message>
        <source>Find them automatically</source>
        <translation>Automatisch suchen</translation>
    </message>
    <message>
        <source>%1 at %2 ms</source>
        <translation>%1 bei %2 ms</translation>
    </message>
    <message>
        <source>Reflection at %1 ms</source>
        <translation>Reflexion bei %1 ms</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>What the lifter does to the cepstrum</source>
        <translation>Was der Lifter mit dem Cepstrum macht</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>The lifter&apos;s quefrency, which is the delay after the arrival</source>
        <translation>Die Quefrenz des Lifters, also die Verzögerung nach dem Direktschall</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>The lifter&apos;s length. Real reflections are milliseconds wide</source>
        <translation>Die Länge des Lifters. Echte Reflexionen sind Millisekunden breit</translation>
    </message>
    <message>
        <source>Usual lengths</source>
        <translation>Übliche Längen</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 Samples</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>The lifter&apos;s weights over its length</source>
        <translation>Die Gewichte des Lifters über seine Länge</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>Hann</translation>
    </message>
    <message>
        <source>Hamming</source>
        <translation>Hamming</translation>
    </message>
    <message>
        <source>Rahmonics too</source>
        <translation>Auch Rahmonische</translation>
    </message>
    <message>
        <source>Act at the multiples of the position too</source>
        <translation>Auch bei den Vielfachen der Position wirken</translation>
    </message>
    <message>
        <source>Switched on</source>
        <translation>Eingeschaltet</translation>
    </message>
    <message>
        <source>Switch this lifter off to see what it does</source>
        <translation>Diesen Lifter ausschalten, um seine Wirkung zu sehen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Where the reflection begins, after the arrival</source>
        <translation>Wo die Reflexion beginnt, nach dem Direktschall</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Where the reflection ends, after the arrival</source>
        <translation>Wo die Reflexion endet, nach dem Direktschall</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Gehäuse</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Sealed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Vented</source>
        <translation>Bassreflex</translation>
    </message>
    <message>
        <source>Dipole</source>
        <translation>Dipol</translation>
    </message>
    <message>
        <source>Port tuning</source>
        <translation>Abstimmung</translation>
    </message>
    <message>
        <source>Where the impedance dips between its two peaks</source>
        <translation>Wo die Impedanz zwischen ihren beiden Spitzen ihr Minimum hat</translation>
    </message>
    <message>
        <source>Use the impedance&apos;s tuning</source>
        <translation>Abstimmung aus der Impedanz</translation>
    </message>
    <message>
        <source>Give the fit the port tuning in Hz that the open impedance curve shows</source>
        <translation>Dem Fit die Abstimmfrequenz in Hz geben, die der offene Impedanzgang zeigt</translation>
    </message>
    <message>
        <source>Use %1 from the impedance</source>
        <translation>%1 aus der Impedanz nehmen</translation>
    </message>
    <message>
        <source>Cepstrum</source>
        <translation>Cepstrum</translation>
    </message>
    <message>
        <source>Editing the minimum-phase cepstrum leaves a crossover&apos;s phase alone</source>
        <translation>Wird das minimalphasige Cepstrum bearbeitet, bleibt die Phase einer Frequenzweiche unberührt</translation>
    </message>
    <message>
        <source>Minimum phase</source>
        <translation>Minimalphase</translation>
    </message>
    <message>
        <source>Complex</source>
        <translation>Komplex</translation>
    </message>
    <message>
        <source>Weighting</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>A decay that makes strong reflections minimum phase, and is undone afterwards</source>
        <translation>Ein Abklingen, das starke Reflexionen minimalphasig macht und danach wieder aufgehoben wird</translation>
    </message>
    <message>
        <source>Knowing the kind of box narrows the uncertainty interval</source>
        <translation>Ist die Bauart bekannt, wird das Unsicherheitsintervall schmaler</translation>
    </message>
    <message>
        <source>Add a lifter</source>
        <translation>Lifter hinzufügen</translation>
    </message>
    <message>
        <source>Lifter the Early Echo</source>
        <translation>Frühes Echo liftern</translation>
    </message>
    <message>
        <source>Take out the echo that no gate can exclude</source>
        <translation>Das Echo entfernen, das kein Gate ausschließen kann</translation>
    </message>
    <message>
        <source>Use the Other Lifters</source>
        <translation>Die anderen Lifter verwenden</translation>
    </message>
    <message>
        <source>Switch on the lifters that are off, and off those that are on</source>
        <translation>Die ausgeschalteten Lifter einschalten und die eingeschalteten ausschalten</translation>
    </message>
</context>
<context>
    <name>rahmonic::RegionEditor</name>
    <message>
        <source>Regions</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Hold Shift and drag in a spectrogram to erase a region, or to give it a gain.</source>
        <translation>Ziehen Sie mit gedrückter Umschalttaste in einem Spektrogramm, um einen Bereich zu löschen oder zu verstärken.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>The region that these rows change. A click in its box picks it too.</source>
        <translation>Der Bereich, den diese Zeilen ändern. Auch ein Klick in seinen Rahmen wählt ihn.</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>The region&apos;s gain in dB. The lowest erases it.</source>
        <translation>Die Verstärkung des Bereichs in dB. Die niedrigste löscht ihn.</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Where the region starts, in seconds</source>
        <translation>Wo der Bereich beginnt, in Sekunden</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Where the region ends, in seconds</source>
        <translation>Wo der Bereich endet, in Sekunden</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>The region&apos;s lowest frequency, in Hz</source>
        <translation>Die tiefste Frequenz des Bereichs, in Hz</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>The region&apos;s highest frequency, in Hz</source>
        <translation>Die höchste Frequenz des Bereichs, in Hz</translation>
    </message>
    <message>
        <source>Hear only the regions</source>
        <translation>Nur die Bereiche hören</translation>
    </message>
    <message>
        <source>Silence all else. Erased regions are brought back.</source>
        <translation>Alles andere stummschalten. Gelöschte Bereiche kehren zurück.</translation>
    </message>
    <message>
        <source>Add a Region</source>
        <translation>Bereich hinzufügen</translation>
    </message>
    <message>
        <source>In the selection, or in the middle of the view</source>
        <translation>In der Auswahl oder in der Mitte der Ansicht</translation>
    </message>
    <message>
        <source>Remove the Region</source>
        <translation>Bereich entfernen</translation>
    </message>
    <message>
        <source>Leave this part of the sound as it is</source>
        <translation>Diesen Teil des Klangs unverändert lassen</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
</context>
<context>
    <name>rahmonic::Renderer</name>
    <message>
        <source>Rendering</source>
        <translation>Wird berechnet</translation>
    </message>
</context>
<context>
    <name>rahmonic::RunningExports</name>
    <message>
        <source>Export in Progress</source>
        <translation>Export läuft</translation>
    </message>
    <message>
        <source>An export is still being written.</source>
        <translation>Ein Export wird noch geschrieben.</translation>
    </message>
    <message>
        <source>If you stop it, each file is either complete or as it was before.</source>
        <translation>Wenn Sie ihn abbrechen, ist jede Datei entweder vollständig oder wie zuvor.</translation>
    </message>
    <message>
        <source>Close When &amp;Done</source>
        <translation>&amp;Danach schließen</translation>
    </message>
    <message>
        <source>&amp;Stop the Export</source>
        <translation>Export &amp;beenden</translation>
    </message>
    <message>
        <source>Waiting for the export…</source>
        <translation>Warten auf den Export…</translation>
    </message>
    <message>
        <source>&amp;Keep the Window Open</source>
        <translation>Fenster &amp;offen lassen</translation>
    </message>
</context>
<context>
    <name>rahmonic::Scenes</name>
    <message>
        <source>Impedance (Ω)</source>
        <translation>Impedanz (Ω)</translation>
    </message>
    <message>
        <source>Phase (°)</source>
        <translation>Phase (°)</translation>
    </message>
    <message>
        <source>Group delay (ms)</source>
        <translation>Gruppenlaufzeit (ms)</translation>
    </message>
    <message>
        <source>Level (dB SPL)</source>
        <translation>Pegel (dB SPL)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Pegel (dB)</translation>
    </message>
    <message>
        <source>Envelope (dB)</source>
        <translation>Hüllkurve (dB)</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>Sprungantwort</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Microphone, subtracted</source>
        <translation>Mikrofon, abgezogen</translation>
    </message>
    <message>
        <source>This curve has no phase.</source>
        <translation>Diese Kurve hat keine Phase.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Gate</translation>
    </message>
    <message>
        <source>From the model</source>
        <translation>Aus dem Modell</translation>
    </message>
    <message>
        <source>Unmeasured</source>
        <translation>Nicht gemessen</translation>
    </message>
    <message>
        <source>This file holds a curve, and no impulse response.</source>
        <translation>Diese Datei enthält eine Kurve und keine Impulsantwort.</translation>
    </message>
    <message>
        <source>%1 ms, +%2 m</source>
        <translation>%1 ms, +%2 m</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>First %1 ms</source>
        <translation>Erste %1 ms</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>95 % uncertainty</source>
        <translation>95-%-Unsicherheit</translation>
    </message>
    <message>
        <source>Below the gate&apos;s resolution</source>
        <translation>Vom Gate nicht aufgelöst</translation>
    </message>
    <message>
        <source>%1. Dashed: from the model</source>
        <translation>%1. Gestrichelt: aus dem Modell</translation>
    </message>
    <message>
        <source>Not to be trusted</source>
        <translation>Nicht verlässlich</translation>
    </message>
    <message>
        <source>Short gate</source>
        <translation>Kurzes Gate</translation>
    </message>
    <message>
        <source>Phase of %1</source>
        <translation>Phase von %1</translation>
    </message>
</context>
<context>
    <name>rahmonic::SelectionCommands</name>
    <message>
        <source>&amp;Note…</source>
        <translation>&amp;Notiz…</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Free&amp;ze the Curve</source>
        <translation>Kurve &amp;einfrieren</translation>
    </message>
    <message>
        <source>Aligning</source>
        <translation>Angleichen</translation>
    </message>
    <message>
        <source>Freezing</source>
        <translation>Einfrieren</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Align Levels</source>
        <translation>Pegel angleichen</translation>
    </message>
    <message>
        <source>Align Arrivals</source>
        <translation>Ankunftszeiten angleichen</translation>
    </message>
    <message>
        <source>Reset Offsets and Delays</source>
        <translation>Versatz und Verzögerung auf 0</translation>
    </message>
    <message>
        <source>Remove the Calibration</source>
        <translation>Kalibrierung entfernen</translation>
    </message>
    <message>
        <source>Nothing was changed, since the offset of %1 would exceed ±%2 dB.</source>
        <translation>Nichts wurde geändert, da der Versatz von %1 über ±%2 dB läge.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>%1, copy</source>
        <translation>%1, Kopie</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>%1, frozen</source>
        <translation>%1, eingefroren</translation>
    </message>
    <message>
        <source>Freeze the Curve</source>
        <translation>Kurve einfrieren</translation>
    </message>
    <message>
        <source>Note on %1</source>
        <translation>Notiz zu %1</translation>
    </message>
    <message>
        <source>It is saved with the project, and written into the header of exports.</source>
        <translation>Sie wird mit dem Projekt gespeichert und in den Kopf von Exporten geschrieben.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>The selected sounds are left out. Export each by itself.</source>
        <translation>Die ausgewählten Klänge werden ausgelassen. Exportieren Sie jeden einzeln.</translation>
    </message>
    <message>
        <source>The measurements of %1 move together, so only the first is aligned.</source>
        <translation>Die Messungen von %1 verschieben sich gemeinsam, daher wird nur die erste angeglichen.</translation>
    </message>
</context>
<context>
    <name>rahmonic::SelectionInspector</name>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Of the plots and of exports, in octaves</source>
        <translation>Der Diagramme und der Exporte, in Oktaven</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Verschieden</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Write a file for each selected curve (Ctrl+E)</source>
        <translation>Für jede ausgewählte Kurve eine Datei schreiben (Strg+E)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Take the selected items out of the project (Ctrl+W)</source>
        <translation>Die Auswahl aus dem Projekt nehmen (Strg+W)</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Angleichen</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The levels are averaged from this frequency</source>
        <translation>Ab dieser Frequenz werden die Pegel gemittelt</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The levels are averaged up to this frequency</source>
        <translation>Bis zu dieser Frequenz werden die Pegel gemittelt</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>The mean level that they all get</source>
        <translation>Der mittlere Pegel, den alle bekommen</translation>
    </message>
    <message>
        <source>The reference&apos;s</source>
        <translation>Wie die Referenz</translation>
    </message>
    <message>
        <source>Align Levels</source>
        <translation>Pegel angleichen</translation>
    </message>
    <message>
        <source>Set the offsets so that the mean levels are equal</source>
        <translation>Den Versatz so setzen, dass die mittleren Pegel gleich sind</translation>
    </message>
    <message>
        <source>Align Arrivals</source>
        <translation>Ankunftszeiten angleichen</translation>
    </message>
    <message>
        <source>Set the delays so that all arrive with the reference</source>
        <translation>Die Verzögerungen so setzen, dass alle mit der Referenz eintreffen</translation>
    </message>
    <message>
        <source>Level and microphone</source>
        <translation>Pegel und Mikrofon</translation>
    </message>
    <message>
        <source>Offset by</source>
        <translation>Versetzen um</translation>
    </message>
    <message>
        <source>What the next button adds to each offset</source>
        <translation>Was die nächste Schaltfläche zu jedem Versatz addiert</translation>
    </message>
    <message>
        <source>Add to the Offsets</source>
        <translation>Zum Versatz addieren</translation>
    </message>
    <message>
        <source>Raise or lower them all alike</source>
        <translation>Alle gleich anheben oder absenken</translation>
    </message>
    <message>
        <source>Reset Offsets and Delays</source>
        <translation>Versatz und Verzögerung auf 0</translation>
    </message>
    <message>
        <source>Set them all to 0</source>
        <translation>Bei allen auf 0 setzen</translation>
    </message>
    <message>
        <source>Microphone Calibration…</source>
        <translation>Mikrofonkalibrierung…</translation>
    </message>
    <message>
        <source>Load the microphone&apos;s own response, to subtract it</source>
        <translation>Den Frequenzgang des Mikrofons laden, um ihn abzuziehen</translation>
    </message>
    <message>
        <source>Remove the Calibration</source>
        <translation>Kalibrierung entfernen</translation>
    </message>
    <message>
        <source>Stop subtracting the microphone&apos;s response</source>
        <translation>Den Frequenzgang des Mikrofons nicht mehr abziehen</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Ausgewählt: %1</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referenz: %1</translation>
    </message>
</context>
<context>
    <name>rahmonic::Shell</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Beis&amp;piele</translation>
    </message>
    <message>
        <source>Export &amp;Other</source>
        <translation>&amp;Weiteres exportieren</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>&amp;Overview</source>
        <translation>Ü&amp;bersicht</translation>
    </message>
</context>
<context>
    <name>rahmonic::Smoothing</name>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>1/%1 octave</source>
        <translation>1/%1 Oktave</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Smoothing: %1</source>
        <translation>Glättung: %1</translation>
    </message>
</context>
<context>
    <name>rahmonic::SoundExporter</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
    <message>
        <source>WAV, 32-bit float (*.wav)</source>
        <translation>WAV, 32 Bit Gleitkomma (*.wav)</translation>
    </message>
    <message>
        <source>WAV, 24-bit (*.wav)</source>
        <translation>WAV, 24 Bit (*.wav)</translation>
    </message>
    <message>
        <source>WAV, 16-bit (*.wav)</source>
        <translation>WAV, 16 Bit (*.wav)</translation>
    </message>
    <message>
        <source>FLAC, 24-bit (*.flac)</source>
        <translation>FLAC, 24 Bit (*.flac)</translation>
    </message>
    <message>
        <source>FLAC, 16-bit (*.flac)</source>
        <translation>FLAC, 16 Bit (*.flac)</translation>
    </message>
    <message>
        <source>Rendering</source>
        <translation>Wird berechnet</translation>
    </message>
    <message>
        <source>New Sound</source>
        <translation>Neuer Klang</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
</context>
<context>
    <name>rahmonic::SoundInspector</name>
    <message>
        <source>Effect</source>
        <translation>Effekt</translation>
    </message>
    <message>
        <source>How the sound is taken apart and put together again</source>
        <translation>Wie der Klang zerlegt und wieder zusammengesetzt wird</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Write the result as a WAV or FLAC file</source>
        <translation>Das Ergebnis als WAV- oder FLAC-Datei schreiben</translation>
    </message>
    <message>
        <source>Use as a New Sound</source>
        <translation>Als neuen Klang verwenden</translation>
    </message>
    <message>
        <source>Add the result to the open files, to work on it further</source>
        <translation>Das Ergebnis zu den offenen Dateien hinzufügen, um es weiter zu bearbeiten</translation>
    </message>
    <message>
        <source>Shown channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>The channel that all panes show, counted from 1</source>
        <translation>Der Kanal, den alle Ansichten zeigen, ab 1 gezählt</translation>
    </message>
    <message>
        <source>Frame length</source>
        <translation>Blocklänge</translation>
    </message>
    <message>
        <source>In ms. A long frame shows the harmonics, and a short one the formants and pulses.</source>
        <translation>In ms. Ein langer Block zeigt die Harmonischen, ein kurzer die Formanten und Pulse.</translation>
    </message>
    <message>
        <source>Envelope lifter</source>
        <translation>Lifter</translation>
    </message>
    <message>
        <source>In ms. The cepstrum below this quefrency makes the envelope in the spectrum.</source>
        <translation>In ms. Das Cepstrum unterhalb dieser Quefrenz ergibt die Hüllkurve im Spektrum.</translation>
    </message>
    <message>
        <source>Frequency axis</source>
        <translation>Frequenzachse</translation>
    </message>
    <message>
        <source>The scale of the spectrograms</source>
        <translation>Die Skala der Spektrogramme</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Bark</source>
        <translation>Bark</translation>
    </message>
    <message>
        <source>Level range</source>
        <translation>Pegelbereich</translation>
    </message>
    <message>
        <source>In dB, between the spectrograms&apos; strongest and weakest colour</source>
        <translation>In dB, zwischen der stärksten und der schwächsten Farbe der Spektrogramme</translation>
    </message>
    <message>
        <source>Show the pitch track</source>
        <translation>Tonhöhenverlauf zeigen</translation>
    </message>
    <message>
        <source>It is drawn while at most 30 s are in view</source>
        <translation>Er wird gezeichnet, solange höchstens 30 s zu sehen sind</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>%1 s at %2 Hz; channels: %3</source>
        <translation>%1 s bei %2 Hz; Kanäle: %3</translation>
    </message>
    <message>
        <source>Normalise exports</source>
        <translation>Exporte normalisieren</translation>
    </message>
    <message>
        <source>Scale what is exported, so that its highest peak has a set level</source>
        <translation>Exportiertes so skalieren, dass seine höchste Spitze einen festen Pegel hat</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>The level of an export&apos;s highest sample, in dB re full scale</source>
        <translation>Der Pegel des höchsten Abtastwerts eines Exports, in dB bezogen auf Vollaussteuerung</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Show the cepstrogram</source>
        <translation>Cepstrogramm zeigen</translation>
    </message>
    <message>
        <source>The input&apos;s cepstrum over time, in which its pitch is a ridge</source>
        <translation>Das Cepstrum des Eingangs über der Zeit, in dem seine Tonhöhe ein Grat ist</translation>
    </message>
</context>
<context>
    <name>rahmonic::SoundMenus</name>
    <message>
        <source>A &amp;Voice</source>
        <translation>Eine &amp;Stimme</translation>
    </message>
    <message>
        <source>Open an Example</source>
        <translation>Beispiel öffnen</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>A Voice and a &amp;Carrier</source>
        <translation>Eine Stimme und ein &amp;Träger</translation>
    </message>
    <message>
        <source>Chords</source>
        <translation>Akkorde</translation>
    </message>
    <message>
        <source>&amp;Sound</source>
        <translation>&amp;Klang</translation>
    </message>
    <message>
        <source>Select &amp;from the Cursor</source>
        <translation>&amp;Ab dem Cursor auswählen</translation>
    </message>
    <message>
        <source>Select &amp;to the Cursor</source>
        <translation>&amp;Bis zum Cursor auswählen</translation>
    </message>
    <message>
        <source>Select &amp;Nothing</source>
        <translation>&amp;Nichts auswählen</translation>
    </message>
    <message>
        <source>&amp;Use the Result as a New Sound</source>
        <translation>Ergebnis als neuen &amp;Klang verwenden</translation>
    </message>
    <message>
        <source>The Frame&apos;s &amp;Spectrum…</source>
        <translation>&amp;Spektrum des Blocks…</translation>
    </message>
    <message>
        <source>spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>The Frame&apos;s &amp;Cepstrum…</source>
        <translation>&amp;Cepstrum des Blocks…</translation>
    </message>
    <message>
        <source>cepstrum</source>
        <translation>Cepstrum</translation>
    </message>
    <message>
        <source>The Frame&apos;s Cepstral &amp;Envelope…</source>
        <translation>Cepstrale &amp;Hüllkurve des Blocks…</translation>
    </message>
    <message>
        <source>envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>The &amp;Pitch Track…</source>
        <translation>&amp;Tonhöhenverlauf…</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>The Sound &amp;Itself…</source>
        <translation>Der Klang se&amp;lbst…</translation>
    </message>
    <message>
        <source>&amp;Export the Selection…</source>
        <translation>Auswahl e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Trim t&amp;o the Selection</source>
        <translation>Auf die Auswahl kü&amp;rzen</translation>
    </message>
    <message>
        <source>&amp;Apply the Effect to the Selection</source>
        <translation>E&amp;ffekt auf die Auswahl anwenden</translation>
    </message>
    <message>
        <source>The Frame&apos;s &amp;Voice Envelope…</source>
        <translation>Sti&amp;mmhüllkurve des Blocks…</translation>
    </message>
    <message>
        <source>voice-envelope</source>
        <translation>stimmhuellkurve</translation>
    </message>
    <message>
        <source>The &amp;Formants over Time…</source>
        <translation>&amp;Formanten über der Zeit…</translation>
    </message>
    <message>
        <source>formants</source>
        <translation>formanten</translation>
    </message>
    <message>
        <source>A Voice with an &amp;Echo</source>
        <translation>Eine Stimme mit &amp;Echo</translation>
    </message>
    <message>
        <source>Voice with an echo</source>
        <translation>Stimme mit Echo</translation>
    </message>
    <message>
        <source>The Cepstro&amp;gram in View…</source>
        <translation>Das sichtbare Cepstro&amp;gramm…</translation>
    </message>
    <message>
        <source>cepstrogram</source>
        <translation>cepstrogramm</translation>
    </message>
</context>
<context>
    <name>rahmonic::SoundWorkspace</name>
    <message>
        <source>Effect</source>
        <translation>Effekt</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Rendering…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>The render was cancelled.</source>
        <translation>Die Berechnung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Lifter</source>
        <translation>Lifter</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Aufnahme %1</translation>
    </message>
    <message>
        <source>Applying the effect</source>
        <translation>Der Effekt wird angewendet</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normalisieren</translation>
    </message>
    <message>
        <source>selection</source>
        <translation>auswahl</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Kürzen</translation>
    </message>
    <message>
        <source>The effect was not applied, since the sound has changed meanwhile.</source>
        <translation>Der Effekt wurde nicht angewendet, da sich der Klang inzwischen geändert hat.</translation>
    </message>
    <message>
        <source>Apply the Effect</source>
        <translation>Effekt anwenden</translation>
    </message>
</context>
<context>
    <name>rahmonic::SpectrogramSource</name>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
</context>
<context>
    <name>rahmonic::StampPanel</name>
    <message>
        <source>Gain limit</source>
        <translation>Verstärkungsgrenze</translation>
    </message>
    <message>
        <source>Shaping</source>
        <translation>Formung</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>The length in ms of the frames that are stamped</source>
        <translation>Die Länge der gestempelten Blöcke in ms</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <source>How many frames cover each sample</source>
        <translation>Wie viele Blöcke jedes Sample überdecken</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Over so many critical bands. It keeps the input&apos;s pitch out of the result.</source>
        <translation>Über so viele Frequenzgruppen. Sie hält die Tonhöhe des Eingangs aus dem Ergebnis heraus.</translation>
    </message>
    <message>
        <source>Bark</source>
        <translation>Bark</translation>
    </message>
    <message>
        <source>Vary with frequency</source>
        <translation>Frequenzabhängig</translation>
    </message>
    <message>
        <source>Make the limit a curve through points that can be dragged</source>
        <translation>Die Grenze zu einer Kurve durch verschiebbare Punkte machen</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>The most in dB that any frequency of the carrier is raised. A high limit turns its noise into signal.</source>
        <translation>Um wie viele dB eine Frequenz des Trägers höchstens angehoben wird. Eine hohe Grenze macht sein Rauschen zum Signal.</translation>
    </message>
    <message>
        <source>Drag the points in the Gain pane. A double click adds one, and Delete removes it.</source>
        <translation>Ziehen Sie die Punkte in der Ansicht „Verstärkung“. Ein Doppelklick fügt einen hinzu, Entf entfernt ihn.</translation>
    </message>
    <message>
        <source>Bring the carrier to the input&apos;s level before the limit applies</source>
        <translation>Den Träger auf den Pegel des Eingangs bringen, bevor die Grenze greift</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Gain (dB)</source>
        <translation>Verstärkung (dB)</translation>
    </message>
    <message>
        <source>Add a Point to the Limit</source>
        <translation>Punkt zur Grenze hinzufügen</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Wanted</source>
        <translation>Gewünscht</translation>
    </message>
    <message>
        <source>Frame&apos;s Gains and Limit…</source>
        <translation>Verstärkungen und Grenze des Blocks…</translation>
    </message>
    <message>
        <source>Automatic carrier gain</source>
        <translation>Trägerpegel automatisch</translation>
    </message>
</context>
<context>
    <name>rahmonic::StretchPanel</name>
    <message>
        <source>Local stretch</source>
        <translation>Örtliche Dehnung</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>The result&apos;s length over the input&apos;s</source>
        <translation>Die Länge des Ergebnisses geteilt durch die des Eingangs</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>The shift in semitones; a hundredth is one cent</source>
        <translation>Die Verschiebung in Halbtönen; ein Hundertstel ist ein Cent</translation>
    </message>
    <message>
        <source>st</source>
        <translation>HT</translation>
    </message>
    <message>
        <source>Keep attacks</source>
        <translation>Einsätze erhalten</translation>
    </message>
    <message>
        <source>Pass each attack unstretched, and make up the time around it</source>
        <translation>Jeden Einsatz ungedehnt durchlassen und die Zeit um ihn herum ausgleichen</translation>
    </message>
    <message>
        <source>Keep formants</source>
        <translation>Formanten erhalten</translation>
    </message>
    <message>
        <source>Lock phases</source>
        <translation>Phasen koppeln</translation>
    </message>
    <message>
        <source>Turn the bins of each partial together; without this they cancel in part</source>
        <translation>Die Linien jedes Teiltons gemeinsam drehen; sonst löschen sie sich teilweise aus</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>A longer one suits low notes and chords, a shorter one speech and drums</source>
        <translation>Ein längeres passt zu tiefen Tönen und Akkorden, ein kürzeres zu Sprache und Schlagzeug</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>&amp;Time Map…</source>
        <translation>&amp;Zeitabbildung…</translation>
    </message>
    <message>
        <source>Time of the input (s)</source>
        <translation>Zeit des Eingangs (s)</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>%1 s become %2 s.</source>
        <translation>Aus %1 s werden %2 s.</translation>
    </message>
    <message>
        <source>Attacks kept: %1</source>
        <translation>Erhaltene Einsätze: %1</translation>
    </message>
    <message>
        <source>Hold the envelope in place while the pitch moves</source>
        <translation>Die Hüllkurve festhalten, während sich die Tonhöhe ändert</translation>
    </message>
    <message>
        <source>From the harmonics</source>
        <translation>Aus den Harmonischen</translation>
    </message>
    <message>
        <source>Suits one voice or instrument. Off, the envelope comes from the cepstrum.</source>
        <translation>Passt zu einer Stimme oder einem Instrument. Sonst stammt die Hüllkurve aus dem Cepstrum.</translation>
    </message>
</context>
<context>
    <name>rahmonic::TableExport</name>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>The curve to export.</source>
        <translation>Die Kurve, die exportiert wird.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>The kind of file.</source>
        <translation>Die Art der Datei.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The first row, in the unit of the first column.</source>
        <translation>Die erste Zeile, in der Einheit der ersten Spalte.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The last row, in the unit of the first column.</source>
        <translation>Die letzte Zeile, in der Einheit der ersten Spalte.</translation>
    </message>
    <message>
        <source>Interpolates the curve. Unset, it keeps the points that are drawn.</source>
        <translation>Interpoliert die Kurve. Ohne Angabe bleiben die gezeichneten Punkte.</translation>
    </message>
    <message>
        <source>as drawn</source>
        <translation>wie gezeichnet</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>Points per octave</source>
        <translation>Punkte je Oktave</translation>
    </message>
</context>
<context>
    <name>rahmonic::Timeline</name>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Render</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Compute the result again</source>
        <translation>Das Ergebnis erneut berechnen</translation>
    </message>
    <message>
        <source>&amp;Zoom to the Selection</source>
        <translation>Auf die Auswahl &amp;zoomen</translation>
    </message>
    <message>
        <source>Select &amp;Nothing</source>
        <translation>&amp;Nichts auswählen</translation>
    </message>
    <message>
        <source>%1 s = sample %2</source>
        <translation>%1 s = Sample %2</translation>
    </message>
    <message>
        <source>%1 = %2 Bark</source>
        <translation>%1 = %2 Bark</translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation>Tonhöhe %1</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
</context>
<context>
    <name>rahmonic::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
</context>
<context>
    <name>rahmonic::ToolPage</name>
    <message>
        <source>This page has nothing to export yet.</source>
        <translation>Auf dieser Seite gibt es noch nichts zu exportieren.</translation>
    </message>
    <message>
        <source>No loudspeaker is chosen</source>
        <translation>Kein Lautsprecher gewählt</translation>
    </message>
</context>
<context>
    <name>rahmonic::Transport</name>
    <message>
        <source>The input is heard until the result is rendered.</source>
        <translation>Bis das Ergebnis berechnet ist, ist der Eingang zu hören.</translation>
    </message>
    <message>
        <source>The recording has a gap, since the computer was too busy.</source>
        <translation>Die Aufnahme hat eine Lücke, weil der Rechner überlastet war.</translation>
    </message>
    <message>
        <source>Dropouts while playing: %1. A longer buffer under Sound Devices avoids them.</source>
        <translation>Aussetzer bei der Wiedergabe: %1. Ein längerer Puffer bei den Audiogeräten vermeidet sie.</translation>
    </message>
</context>
<context>
    <name>rahmonic::TransportBar</name>
    <message>
        <source>Loudspeaker</source>
        <translation>Lautsprecher</translation>
    </message>
    <message>
        <source>Hear the sound through an open loudspeaker measurement, in its room or cleaned</source>
        <translation>Den Klang durch eine offene Lautsprechermessung hören, im Raum oder bereinigt</translation>
    </message>
    <message>
        <source>No loudspeaker</source>
        <translation>Kein Lautsprecher</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>The time of the frame that is shown, in minutes and seconds</source>
        <translation>Die Zeit des gezeigten Blocks, in Minuten und Sekunden</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>&amp;Wiedergabe oder Pause</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Wiedergabe oder Pause</translation>
    </message>
    <message>
        <source>Go to the &amp;Start</source>
        <translation>&amp;Zum Anfang</translation>
    </message>
    <message>
        <source>Go to the start of the selection or the sound</source>
        <translation>Zum Anfang der Auswahl oder des Klangs gehen</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Schleife</translation>
    </message>
    <message>
        <source>Loop the selection or the sound. Drag with Shift held to select.</source>
        <translation>Die Auswahl oder den Klang wiederholen. Zum Auswählen mit gedrückter Umschalttaste ziehen.</translation>
    </message>
    <message>
        <source>Hear the &amp;Input</source>
        <translation>&amp;Eingang hören</translation>
    </message>
    <message>
        <source>Switch between the input and the result</source>
        <translation>Zwischen Eingang und Ergebnis umschalten</translation>
    </message>
    <message>
        <source>&amp;Match Levels</source>
        <translation>&amp;Pegel angleichen</translation>
    </message>
    <message>
        <source>Play the input as loud as the result, for a fair comparison</source>
        <translation>Den Eingang so laut spielen wie das Ergebnis, für einen fairen Vergleich</translation>
    </message>
    <message>
        <source>Li&amp;ve Mode</source>
        <translation>&amp;Live-Betrieb</translation>
    </message>
    <message>
        <source>Run the microphone through the channel vocoder or the timbre stamp</source>
        <translation>Das Mikrofon durch den Kanalvocoder oder den Klangfarbenstempel schicken</translation>
    </message>
    <message>
        <source>Soun&amp;d On</source>
        <translation>&amp;Ton an</translation>
    </message>
    <message>
        <source>Send the live result to the output</source>
        <translation>Das Live-Ergebnis auf den Ausgang geben</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>A&amp;ufnehmen</translation>
    </message>
    <message>
        <source>Sound Devi&amp;ces…</source>
        <translation>Audio&amp;geräte…</translation>
    </message>
    <message>
        <source>Choose the sound devices</source>
        <translation>Die Audiogeräte wählen</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Hear the input</source>
        <translation>Den Eingang hören</translation>
    </message>
    <message>
        <source>Hear the result</source>
        <translation>Das Ergebnis hören</translation>
    </message>
    <message>
        <source>Live, with a latency of %1 ms.</source>
        <translation>Live, mit einer Latenz von %1 ms.</translation>
    </message>
    <message>
        <source>The output is muted. Put on headphones first: loudspeakers feed back into the microphone.</source>
        <translation>Der Ausgang ist stumm. Setzen Sie zuerst Kopfhörer auf: Lautsprecher koppeln ins Mikrofon zurück.</translation>
    </message>
    <message>
        <source>Dropouts so far: %1. A longer buffer avoids them.</source>
        <translation>Bisherige Aussetzer: %1. Ein längerer Puffer vermeidet sie.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgenommen</translation>
    </message>
    <message>
        <source>The length of the recording so far, in minutes and seconds</source>
        <translation>Die bisherige Länge der Aufnahme in Minuten und Sekunden</translation>
    </message>
    <message>
        <source>Play, and record what is played as a new sound</source>
        <translation>Abspielen und das Gespielte als neuen Klang aufnehmen</translation>
    </message>
</context>
<context>
    <name>rahmonic::Waterfall</name>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
</context>
<context>
    <name>rahmonic::WelcomePage</name>
    <message>
        <source>Open a loudspeaker measurement to take the room out of it, or a sound to run it through a vocoder. You can also drop files here.</source>
        <translation>Öffnen Sie eine Lautsprechermessung, um den Raum daraus zu entfernen, oder einen Klang, um ihn durch einen Vocoder zu schicken. Sie können Dateien auch hier ablegen.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Open measurements, sounds or a project</source>
        <translation>Messungen, Klänge oder ein Projekt öffnen</translation>
    </message>
    <message>
        <source>Or try an example:</source>
        <translation>Oder probieren Sie ein Beispiel:</translation>
    </message>
    <message>
        <source>Open this example</source>
        <translation>Dieses Beispiel öffnen</translation>
    </message>
    <message>
        <source>Recent files:</source>
        <translation>Zuletzt geöffnet:</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>Messen…</translation>
    </message>
    <message>
        <source>Measure a loudspeaker with a microphone</source>
        <translation>Misst einen Lautsprecher mit einem Mikrofon</translation>
    </message>
</context>
<context>
    <name>rahmonic::Wording</name>
    <message>
        <source>There is no sound device to play through.</source>
        <translation>Es gibt kein Audiogerät für die Wiedergabe.</translation>
    </message>
    <message>
        <source>There is no sound device to record from.</source>
        <translation>Es gibt kein Audiogerät für die Aufnahme.</translation>
    </message>
    <message>
        <source>The sound device “%1” is not connected. Plug it in or choose another.</source>
        <translation>Das Audiogerät „%1“ ist nicht angeschlossen. Schließen Sie es an oder wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>The sound device “%1” has no channel %2: it has %3.</source>
        <translation>Das Audiogerät „%1“ hat keinen Kanal %2, sondern nur %3.</translation>
    </message>
    <message>
        <source>The sound device “%1” does not run at %2 Hz.</source>
        <translation>Das Audiogerät „%1“ läuft nicht mit %2 Hz.</translation>
    </message>
    <message>
        <source>The sound device “%1” cannot be used: %2</source>
        <translation>Das Audiogerät „%1“ lässt sich nicht verwenden: %2</translation>
    </message>
    <message>
        <source>The sound device “%1” has stopped. It may have been unplugged.</source>
        <translation>Das Audiogerät „%1“ ist stehen geblieben. Vielleicht wurde es abgezogen.</translation>
    </message>
    <message>
        <source>The FIR mode has no bands, and so no weights. Choose the paper or the improved mode.</source>
        <translation>Der FIR-Modus hat keine Bänder und daher keine Gewichte. Wählen Sie den Original- oder den verbesserten Modus.</translation>
    </message>
    <message>
        <source>The Pure Data patch plays the paper mode with a noise carrier and nothing of the dry input, so it will not sound like this result.</source>
        <translation>Der Pure-Data-Patch spielt den Originalmodus mit Rauschen als Träger und ohne den trockenen Eingang, klingt also nicht wie dieses Ergebnis.</translation>
    </message>
    <message>
        <source>The Pure Data patch plays only one of the sound&apos;s channels.</source>
        <translation>Der Pure-Data-Patch spielt nur einen Kanal des Klangs.</translation>
    </message>
    <message>
        <source>The carrier is silent, so there is nothing for the effect to shape.</source>
        <translation>Der Träger ist still, also hat der Effekt nichts zu formen.</translation>
    </message>
    <message>
        <source>There is no frame at %1 s, as the sound ends at %2 s.</source>
        <translation>Bei %1 s gibt es keinen Block, denn der Klang endet bei %2 s.</translation>
    </message>
    <message>
        <source>The stimulus is silent.</source>
        <translation>Das Anregungssignal ist still.</translation>
    </message>
    <message>
        <source>The recording is silent. Check the microphone and its input channel.</source>
        <translation>Die Aufnahme ist still. Prüfen Sie das Mikrofon und seinen Eingangskanal.</translation>
    </message>
    <message>
        <source>The loopback channel does not hold the sweep. Check its cable and channels.</source>
        <translation>Der Referenzkanal enthält den Sweep nicht. Prüfen Sie sein Kabel und die Kanäle.</translation>
    </message>
    <message>
        <source>The recording has a rate of %1 Hz, but the stimulus %2 Hz.</source>
        <translation>Die Aufnahme hat eine Abtastrate von %1 Hz, das Anregungssignal aber %2 Hz.</translation>
    </message>
    <message>
        <source>The stimulus cannot be found in the recording. It is another signal, or too quiet for the noise.</source>
        <translation>Das Anregungssignal ist in der Aufnahme nicht zu finden. Es ist ein anderes Signal oder zu leise für das Rauschen.</translation>
    </message>
    <message>
        <source>The recording clips at %1 s. Lower the level or the microphone&apos;s gain.</source>
        <translation>Die Aufnahme ist bei %1 s übersteuert. Senken Sie den Pegel oder die Verstärkung des Mikrofons.</translation>
    </message>
    <message>
        <source>The loopback channel clips at %1 s. Lower the level or that input&apos;s gain.</source>
        <translation>Der Referenzkanal ist bei %1 s übersteuert. Senken Sie den Pegel oder die Verstärkung dieses Eingangs.</translation>
    </message>
    <message>
        <source>Samples were dropped: the recording has a gap at %1 s, %2 samples long.</source>
        <translation>Samples gingen verloren: Die Aufnahme hat bei %1 s eine Lücke von %2 Samples.</translation>
    </message>
    <message>
        <source>The sound device dropped samples (dropouts: %1). Close other programs, or raise the buffer.</source>
        <translation>Das Audiogerät hat Samples verloren (Aussetzer: %1). Schließen Sie andere Programme oder vergrößern Sie den Puffer.</translation>
    </message>
    <message>
        <source>Samples were dropped: the loopback&apos;s delay changed during the sweep. Raise the buffer.</source>
        <translation>Samples gingen verloren: Die Laufzeit des Referenzkanals hat sich während des Sweeps geändert. Vergrößern Sie den Puffer.</translation>
    </message>
    <message>
        <source>The loopback and the microphone need different input channels.</source>
        <translation>Referenz und Mikrofon brauchen verschiedene Eingangskanäle.</translation>
    </message>
    <message>
        <source>A lower limit of %1 Hz is too high for a rate of %2 Hz.</source>
        <translation>Eine Untergrenze von %1 Hz ist für eine Abtastrate von %2 Hz zu hoch.</translation>
    </message>
    <message>
        <source>The recording ends %1 s before the stimulus does, so the last part of a sweep is missing.</source>
        <translation>Die Aufnahme endet %1 s vor dem Anregungssignal, daher fehlt der letzte Teil eines Sweeps.</translation>
    </message>
    <message>
        <source>The recording starts after the stimulus does, so the response lies before time zero.</source>
        <translation>Die Aufnahme beginnt nach dem Anregungssignal, daher liegt die Antwort vor dem Zeitnullpunkt.</translation>
    </message>
    <message>
        <source>The stimulus starts at about %1 Hz, where the loudspeaker still plays. Nothing below that was measured, which weakens the fit. Start the sweep lower.</source>
        <translation>Das Anregungssignal beginnt bei etwa %1 Hz, wo der Lautsprecher noch spielt. Darunter wurde nichts gemessen, was den Fit schwächt. Beginnen Sie den Sweep tiefer.</translation>
    </message>
    <message>
        <source>The signal is only %1 dB above the noise. Raise the level, or use a longer sweep.</source>
        <translation>Das Signal liegt nur %1 dB über dem Rauschen. Erhöhen Sie den Pegel oder verwenden Sie einen längeren Sweep.</translation>
    </message>
    <message>
        <source>The stimulus is not one rising exponential sweep, so the harmonics cannot be told apart.</source>
        <translation>Das Anregungssignal ist kein einzelner steigender exponentieller Sweep, daher lassen sich die Harmonischen nicht trennen.</translation>
    </message>
    <message>
        <source>There is no far-field measurement.</source>
        <translation>Es gibt keine Fernfeldmessung.</translation>
    </message>
    <message>
        <source>Every measurement peaks at the same sample, so they seem to share no time zero. Their relative phase is then of no use for a crossover. Measure with a timing reference.</source>
        <translation>Alle Messungen haben ihre Spitze beim selben Sample, haben also wohl keinen gemeinsamen Zeitnullpunkt. Ihre relative Phase taugt dann nicht für eine Frequenzweiche. Messen Sie mit Zeitreferenz.</translation>
    </message>
    <message>
        <source>Its name holds no angle, such as &quot;hor 30&quot; or &quot;ver -10&quot;.</source>
        <translation>Ihr Name enthält keinen Winkel wie „hor 30“ oder „ver -10“.</translation>
    </message>
    <message>
        <source>It has the same angle as %1, which is used instead.</source>
        <translation>Sie hat denselben Winkel wie %1; jene wird stattdessen verwendet.</translation>
    </message>
    <message>
        <source>The curves have no frequencies in common.</source>
        <translation>Die Kurven haben keine gemeinsamen Frequenzen.</translation>
    </message>
    <message>
        <source>The CTA-2034 curves need the axis, horizontal angles to 30° and vertical angles to 10° at least.</source>
        <translation>Die CTA-2034-Kurven brauchen mindestens die Achse, horizontale Winkel bis 30° und vertikale bis 10°.</translation>
    </message>
    <message>
        <source>Early reflections and sound power need both planes all the way to 180°.</source>
        <translation>Frühe Reflexionen und Schallleistung brauchen beide Ebenen bis 180°.</translation>
    </message>
    <message>
        <source>CTA-2034 asks for steps of 10°. Steps of up to %1° were interpolated.</source>
        <translation>CTA-2034 verlangt Schritte von 10°. Schritte von bis zu %1° wurden interpoliert.</translation>
    </message>
    <message>
        <source>The vertical plane was measured to one side only and mirrored, which is right only for a symmetric loudspeaker.</source>
        <translation>Die vertikale Ebene wurde nur nach einer Seite gemessen und gespiegelt, was nur bei einem symmetrischen Lautsprecher stimmt.</translation>
    </message>
    <message>
        <source>There is no near-field measurement of a cone.</source>
        <translation>Es gibt keine Nahfeldmessung einer Membran.</translation>
    </message>
    <message>
        <source>Its diameter is needed, to sum it with the other near fields.</source>
        <translation>Für die Summe mit den anderen Nahfeldern wird der Durchmesser gebraucht.</translation>
    </message>
    <message>
        <source>The curve has no phase, so it cannot be added to another.</source>
        <translation>Die Kurve hat keine Phase und lässt sich daher nicht zu einer anderen addieren.</translation>
    </message>
    <message>
        <source>The near fields all peak at the same sample, so their relative timing seems lost. Their sum is less certain around the port&apos;s tuning and below it.</source>
        <translation>Alle Nahfelder haben ihre Spitze beim selben Sample, ihr Zeitbezug ist also wohl verloren. Ihre Summe ist um die Abstimmfrequenz und darunter weniger sicher.</translation>
    </message>
    <message>
        <source>The near field has the opposite polarity of the far field, and was inverted.</source>
        <translation>Das Nahfeld hat die umgekehrte Polarität des Fernfelds und wurde umgepolt.</translation>
    </message>
    <message>
        <source>At least two curves are needed.</source>
        <translation>Es werden mindestens zwei Kurven gebraucht.</translation>
    </message>
    <message>
        <source>The decay needs an impulse response.</source>
        <translation>Das Zerfallsspektrum braucht eine Impulsantwort.</translation>
    </message>
    <message>
        <source>The file is silent, so the gate is used instead of the fit.</source>
        <translation>Die Datei ist still, daher wird statt des Fits das Gate verwendet.</translation>
    </message>
    <message>
        <source>A sample rate of %1 Hz is too low for the fit, so the gate is used.</source>
        <translation>Eine Abtastrate von %1 Hz ist für den Fit zu niedrig, daher wird das Gate verwendet.</translation>
    </message>
    <message>
        <source>The file ends %1 ms after the arrival, too soon for the fit, so the gate is used.</source>
        <translation>Die Datei endet %1 ms nach dem Direktschall, zu früh für den Fit, daher wird das Gate verwendet.</translation>
    </message>
    <message>
        <source>The stop marker lies only %1 ms after the arrival, too soon for the fit, so the gate is used.</source>
        <translation>Die Stoppmarke liegt nur %1 ms nach dem Direktschall, zu früh für den Fit, daher wird das Gate verwendet.</translation>
    </message>
    <message>
        <source>The room is far louder than the direct sound, so the gate is used instead of the fit. Move the microphone to about 1 m from the loudspeaker.</source>
        <translation>Der Raum ist weit lauter als der Direktschall, daher wird statt des Fits das Gate verwendet. Stellen Sie das Mikrofon etwa 1 m vor den Lautsprecher.</translation>
    </message>
    <message>
        <source>This does not look like a loudspeaker&apos;s impulse response, so the gate is used instead of the fit.</source>
        <translation>Dies sieht nicht wie die Impulsantwort eines Lautsprechers aus, daher wird statt des Fits das Gate verwendet.</translation>
    </message>
    <message>
        <source>The near-field measurement does not cover the bass, and was left out.</source>
        <translation>Die Nahfeldmessung deckt den Bass nicht ab und wurde weggelassen.</translation>
    </message>
    <message>
        <source>The FTT cannot work at a sample rate of %1 Hz. It takes %2 to %3 Hz.</source>
        <translation>Die FTT kann bei einer Abtastrate von %1 Hz nicht arbeiten. Sie braucht %2 bis %3 Hz.</translation>
    </message>
    <message>
        <source>Sample %1 is not a number, or is far too large to be sound.</source>
        <translation>Sample %1 ist keine Zahl oder viel zu groß für Schall.</translation>
    </message>
    <message>
        <source>The region is empty. It must end after it starts, and its upper frequency must be above its lower.</source>
        <translation>Der Bereich ist leer. Er muss nach seinem Beginn enden, und seine obere Frequenz muss über der unteren liegen.</translation>
    </message>
    <message>
        <source>Channels %1 Bark apart leave gaps at a bandwidth of %2 critical bands, so the result will be coloured. Choose a smaller step or a larger bandwidth.</source>
        <translation>Kanäle im Abstand von %1 Bark lassen bei einer Bandbreite von %2 Frequenzgruppen Lücken, daher wird das Ergebnis verfärbt. Wählen Sie einen kleineren Abstand oder eine größere Bandbreite.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Die Datei lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>This file is an input, and is not overwritten. Choose another name.</source>
        <translation>Diese Datei ist eine Eingabe und wird nicht überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Two results would be written to this one file. Choose another name.</source>
        <translation>In diese eine Datei würden zwei Ergebnisse geschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The extension &quot;%1&quot; names no format for this result. Use one of: %2</source>
        <translation>Die Endung „%1“ nennt kein Format für dieses Ergebnis. Verwenden Sie eine von diesen: %2</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>This is not a measurement, sound or table in a known format.</source>
        <translation>Dies ist keine Messung, kein Klang und keine Tabelle in einem bekannten Format.</translation>
    </message>
    <message>
        <source>This is a Rahmonic project, not a measurement or a sound. Open it by itself, or give it to the export command.</source>
        <translation>Dies ist ein Rahmonic-Projekt, keine Messung und kein Klang. Öffnen Sie es einzeln oder geben Sie es dem Befehl export.</translation>
    </message>
    <message>
        <source>This is not a Rahmonic project.</source>
        <translation>Dies ist kein Rahmonic-Projekt.</translation>
    </message>
    <message>
        <source>The file is cut short: its header claims %1 samples, but it holds %2.</source>
        <translation>Die Datei ist abgeschnitten: Ihr Kopf nennt %1 Samples, sie enthält aber %2.</translation>
    </message>
    <message>
        <source>The file is cut short: it ends at byte %1, in the middle of its data.</source>
        <translation>Die Datei ist abgeschnitten: Sie endet bei Byte %1, mitten in ihren Daten.</translation>
    </message>
    <message>
        <source>The file is damaged near byte %1.</source>
        <translation>Die Datei ist nahe Byte %1 beschädigt.</translation>
    </message>
    <message>
        <source>The sound file is damaged or cut short: %1</source>
        <translation>Die Audiodatei ist beschädigt oder abgeschnitten: %1</translation>
    </message>
    <message>
        <source>The file has %1 MB, and the limit is %2 MB.</source>
        <translation>Die Datei hat %1 MB, die Grenze liegt bei %2 MB.</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>Die Datei enthält keine Samples.</translation>
    </message>
    <message>
        <source>The file is silent: every sample is zero.</source>
        <translation>Die Datei ist still: Jedes Sample ist null.</translation>
    </message>
    <message>
        <source>Sample %1 is not a usable number (NaN, infinite or far too large).</source>
        <translation>Sample %1 ist keine brauchbare Zahl (NaN, unendlich oder viel zu groß).</translation>
    </message>
    <message>
        <source>The sample rate is %1 Hz, but must be between %2 and %3 Hz.</source>
        <translation>Die Abtastrate ist %1 Hz, muss aber zwischen %2 und %3 Hz liegen.</translation>
    </message>
    <message>
        <source>There is no channel %1: the file has %2.</source>
        <translation>Es gibt keinen Kanal %1: Die Datei hat %2.</translation>
    </message>
    <message>
        <source>This file holds a frequency response or another curve over frequency, not an impulse response or a sound.</source>
        <translation>Diese Datei enthält einen Frequenzgang oder eine andere Kurve über der Frequenz, keine Impulsantwort und keinen Klang.</translation>
    </message>
    <message>
        <source>This file is not a frequency response.</source>
        <translation>Diese Datei ist kein Frequenzgang.</translation>
    </message>
    <message>
        <source>This file is not a microphone calibration, which has rows of Hz and a few dB.</source>
        <translation>Diese Datei ist keine Mikrofonkalibrierung; die hat Zeilen mit Hz und wenigen dB.</translation>
    </message>
    <message>
        <source>This file is not an impedance, which has rows of Hz and ohms.</source>
        <translation>Diese Datei ist kein Impedanzgang; der hat Zeilen mit Hz und Ohm.</translation>
    </message>
    <message>
        <source>The text holds no rows of numbers.</source>
        <translation>Der Text enthält keine Zeilen mit Zahlen.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a finite number.</source>
        <translation>Zeile %1: „%2“ ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>Line %1 has %2 values, but the other rows have %3.</source>
        <translation>Zeile %1 hat %2 Werte, die anderen Zeilen aber %3.</translation>
    </message>
    <message>
        <source>Line %1: the marks in &quot;%2&quot; could be for decimals or for thousands. State the decimal mark (--decimal-mark).</source>
        <translation>Zeile %1: Die Zeichen in „%2“ können Dezimal- oder Tausenderzeichen sein. Geben Sie das Dezimalzeichen an (--decimal-mark).</translation>
    </message>
    <message>
        <source>Line %1: the commas in &quot;%2&quot; could be decimal marks or separate columns. State the decimal mark (--decimal-mark).</source>
        <translation>Zeile %1: Die Kommas in „%2“ können Dezimalzeichen sein oder Spalten trennen. Geben Sie das Dezimalzeichen an (--decimal-mark).</translation>
    </message>
    <message>
        <source>Line %1 has no value in column %2. Leaving it out would shift all later samples in time.</source>
        <translation>Zeile %1 hat in Spalte %2 keinen Wert. Sie wegzulassen, würde alle späteren Samples zeitlich verschieben.</translation>
    </message>
    <message>
        <source>Line %1: the time does not go on in even steps. A row is missing, repeated or out of order.</source>
        <translation>Zeile %1: Die Zeit geht nicht in gleichen Schritten weiter. Eine Zeile fehlt, ist doppelt oder steht falsch.</translation>
    </message>
    <message>
        <source>Line %1: the frequency is out of order.</source>
        <translation>Zeile %1: Die Frequenz steht außer der Reihe.</translation>
    </message>
    <message>
        <source>The file states no sample rate. Give it in Hz (--rate).</source>
        <translation>Die Datei nennt keine Abtastrate. Geben Sie sie in Hz an (--rate).</translation>
    </message>
    <message>
        <source>The steps of the time column fit no sample rate in seconds, milliseconds or samples. State its unit (--time-unit).</source>
        <translation>Die Schritte der Zeitspalte passen weder in Sekunden noch in Millisekunden oder Samples zu einer Abtastrate. Geben Sie ihre Einheit an (--time-unit).</translation>
    </message>
    <message>
        <source>The first column could be time or frequency. State its unit (--time-unit), or give it the title Hz.</source>
        <translation>Die erste Spalte kann Zeit oder Frequenz sein. Geben Sie ihre Einheit an (--time-unit) oder geben Sie ihr den Titel Hz.</translation>
    </message>
    <message>
        <source>Column %1 holds no values: the file has %2 columns.</source>
        <translation>Spalte %1 enthält keine Werte: Die Datei hat %2 Spalten.</translation>
    </message>
    <message>
        <source>This file holds &quot;%1&quot;, not the samples of an impulse response. To read a column all the same, name it (--column).</source>
        <translation>Diese Datei enthält „%1“, nicht die Samples einer Impulsantwort. Um trotzdem eine Spalte zu lesen, geben Sie sie an (--column).</translation>
    </message>
    <message>
        <source>This file holds &quot;%1&quot; over frequency, not levels in dB or ohms. To read a column all the same, name it (--column).</source>
        <translation>Diese Datei enthält „%1“ über der Frequenz, keine Pegel in dB und keine Ohm. Um trotzdem eine Spalte zu lesen, geben Sie sie an (--column).</translation>
    </message>
    <message>
        <source>This PIR file has the unknown version %1. Export it from ARTA as WAV or CSV.</source>
        <translation>Diese PIR-Datei hat die unbekannte Version %1. Exportieren Sie sie aus ARTA als WAV oder CSV.</translation>
    </message>
    <message>
        <source>This version of REW&apos;s file is not known. In REW, choose File, Export, Export impulse response as WAV (or as text), and open that.</source>
        <translation>Diese Version der REW-Datei ist unbekannt. Wählen Sie in REW „File, Export, Export impulse response as WAV“ (oder „as text“) und öffnen Sie diese Datei.</translation>
    </message>
    <message>
        <source>This project has format version %1, and this Rahmonic reads up to version %2. Install a newer one to open it.</source>
        <translation>Dieses Projekt hat die Formatversion %1, dieses Rahmonic liest aber nur bis Version %2. Installieren Sie ein neueres, um es zu öffnen.</translation>
    </message>
    <message>
        <source>The project is damaged at &quot;%1&quot;.</source>
        <translation>Das Projekt ist bei „%1“ beschädigt.</translation>
    </message>
    <message>
        <source>The project holds nothing to export.</source>
        <translation>Das Projekt enthält nichts zu exportieren.</translation>
    </message>
    <message>
        <source>%1 samples were above full scale, by up to %2 dB, and were clipped. Lower the level or write floats.</source>
        <translation>%1 Samples lagen um bis zu %2 dB über der Vollaussteuerung und wurden begrenzt. Senken Sie den Pegel oder schreiben Sie Gleitkommazahlen.</translation>
    </message>
    <message>
        <source>The file states a sample rate of %1 Hz, which is used instead of the one given.</source>
        <translation>Die Datei nennt eine Abtastrate von %1 Hz, die statt der angegebenen verwendet wird.</translation>
    </message>
    <message>
        <source>The format holds only whole sample rates, so %1 Hz was written as %2 Hz.</source>
        <translation>Das Format kennt nur ganzzahlige Abtastraten, daher wurde %1 Hz als %2 Hz geschrieben.</translation>
    </message>
    <message>
        <source>The file holds %1 channels or measurements, and the first (%2) is used. Choose another with --channel.</source>
        <translation>Die Datei enthält %1 Kanäle oder Messungen; verwendet wird Nummer 1 (%2). Wählen Sie mit --channel eine andere.</translation>
    </message>
    <message>
        <source>Line %1 is blank and was skipped. If a sample is missing there, all later ones are early.</source>
        <translation>Zeile %1 ist leer und wurde übersprungen. Falls dort ein Sample fehlt, kommen alle späteren zu früh.</translation>
    </message>
    <message>
        <source>The text from line %1 on, after the last row of numbers, was ignored.</source>
        <translation>Der Text ab Zeile %1, nach der letzten Zahlenzeile, wurde übergangen.</translation>
    </message>
    <message>
        <source>Line %1 has no usable value and was left out of the curve.</source>
        <translation>Zeile %1 hat keinen brauchbaren Wert und fehlt in der Kurve.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out: it has no usable impulse response.</source>
        <translation>„%1“ wurde weggelassen: Es hat keine brauchbare Impulsantwort.</translation>
    </message>
    <message>
        <source>This response was exported with a window, so its reflections may be gone already.</source>
        <translation>Diese Antwort wurde mit Fenster exportiert, ihre Reflexionen fehlen also vielleicht schon.</translation>
    </message>
    <message>
        <source>This is a minimum-phase version of the response, so its timing is not the measured one.</source>
        <translation>Dies ist eine minimalphasige Fassung der Antwort, ihr Zeitbezug ist also nicht der gemessene.</translation>
    </message>
    <message>
        <source>The impulse response is empty or silent.</source>
        <translation>Die Impulsantwort ist leer oder still.</translation>
    </message>
    <message>
        <source>Sample %1 of the impulse response is not a finite number.</source>
        <translation>Sample %1 der Impulsantwort ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>The start at %1 ms must lie before the stop at %2 ms.</source>
        <translation>Der Start bei %1 ms muss vor dem Stopp bei %2 ms liegen.</translation>
    </message>
    <message>
        <source>This needs an impulse response, but the measurement is a curve.</source>
        <translation>Dafür wird eine Impulsantwort gebraucht, die Messung ist aber eine Kurve.</translation>
    </message>
    <message>
        <source>The curve has no phase.</source>
        <translation>Die Kurve hat keine Phase.</translation>
    </message>
    <message>
        <source>There is nothing to export from %1 Hz on, since the range ends at %2 Hz.</source>
        <translation>Ab %1 Hz gibt es nichts zu exportieren, denn der Bereich endet bei %2 Hz.</translation>
    </message>
    <message>
        <source>No part of this curve is trusted, so it cannot start at the trusted limit.</source>
        <translation>Kein Teil dieser Kurve ist verlässlich, daher kann sie nicht an der Vertrauensgrenze beginnen.</translation>
    </message>
    <message>
        <source>There is no fitted cepstrum, since this result does not come from the fit.</source>
        <translation>Es gibt kein Cepstrum des Fits, denn dieses Ergebnis stammt nicht aus dem Fit.</translation>
    </message>
    <message>
        <source>The program %1 is missing or could not draw the plot. An SVG plot does not need it.</source>
        <translation>Das Programm %1 fehlt oder konnte das Diagramm nicht zeichnen. Für SVG wird es nicht gebraucht.</translation>
    </message>
    <message>
        <source>The room is not minimum phase: its reflections carry %1 dB more energy than the direct sound, so lifters cannot remove them fully. Move the microphone closer, or use exponential weighting.</source>
        <translation>Der Raum ist nicht minimalphasig: Seine Reflexionen tragen %1 dB mehr Energie als der Direktschall, daher können Lifter sie nicht ganz entfernen. Rücken Sie das Mikrofon näher oder verwenden Sie exponentielle Gewichtung.</translation>
    </message>
    <message>
        <source>The result rings before the measured file begins, so it starts %1 ms earlier. Other programs will show it later by that much.</source>
        <translation>Das Ergebnis schwingt schon vor dem Beginn der gemessenen Datei und beginnt daher %1 ms früher. Andere Programme zeigen es um so viel später.</translation>
    </message>
    <message>
        <source>The window size %1 is not a multiple of %2.</source>
        <translation>Die Fenstergröße %1 ist kein Vielfaches von %2.</translation>
    </message>
    <message>
        <source>No pitch was found to match the bank to. State the pitch, or use the uniform bank.</source>
        <translation>Es wurde keine Tonhöhe gefunden, auf die sich die Filterbank abstimmen ließe. Geben Sie die Tonhöhe an oder verwenden Sie die gleichmäßige Filterbank.</translation>
    </message>
    <message>
        <source>The pitch of %1 Hz is not below half the sample rate, %2 Hz.</source>
        <translation>Die Tonhöhe von %1 Hz liegt nicht unter der halben Abtastrate, %2 Hz.</translation>
    </message>
    <message>
        <source>A hop of %1 samples is too long for overlap-add. This window allows up to %2.</source>
        <translation>Eine Schrittweite von %1 Samples ist für Overlap-Add zu groß. Dieses Fenster erlaubt bis zu %2.</translation>
    </message>
    <message>
        <source>A hop of %1 samples makes the frequencies ambiguous. Up to %2 is safe with this window.</source>
        <translation>Eine Schrittweite von %1 Samples macht die Frequenzen mehrdeutig. Mit diesem Fenster sind bis zu %2 sicher.</translation>
    </message>
    <message>
        <source>The sound is too short for a ratio of %1:1. Its strongest channel alone gives %2:1.</source>
        <translation>Der Klang ist für ein Verhältnis von %1:1 zu kurz. Schon sein stärkster Kanal allein ergibt %2:1.</translation>
    </message>
    <message>
        <source>Channel %1 cannot be soloed or muted, because the bank ends at channel %2.</source>
        <translation>Kanal %1 lässt sich nicht auf Solo oder Stumm stellen, denn die Filterbank endet bei Kanal %2.</translation>
    </message>
    <message>
        <source>The stretched sound would last %1 minutes. At this rate and channel count the limit is %2.</source>
        <translation>Der gedehnte Klang würde %1 Minuten dauern. Bei dieser Abtastrate und Kanalzahl liegt die Grenze bei %2.</translation>
    </message>
    <message>
        <source>The setting %1 is %2, but must be between %3 and %4.</source>
        <translation>Die Einstellung %1 ist %2, muss aber zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Unexpected failure: %1</source>
        <translation>Unerwarteter Fehler: %1</translation>
    </message>
    <message>
        <source>The names hold no angles, so they were set 10° apart. Correct them in the table.</source>
        <translation>Die Namen enthalten keine Winkel, daher wurden Abstände von 10° angenommen. Korrigieren Sie sie in der Tabelle.</translation>
    </message>
    <message>
        <source>One of the curve&apos;s drivers has been closed.</source>
        <translation>Ein Chassis dieser Kurve wurde geschlossen.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a row of plain numbers with one kind of decimal mark, and no other line is.</source>
        <translation>Zeile %1: „%2“ ist keine Zeile aus reinen Zahlen mit einheitlichem Dezimalzeichen, und auch keine andere Zeile ist es.</translation>
    </message>
    <message>
        <source>Line %1 holds the number of samples that follow it, and was not taken for one.</source>
        <translation>Zeile %1 enthält die Zahl der folgenden Samples und wurde nicht als Sample gelesen.</translation>
    </message>
    <message>
        <source>No sound is chosen as the carrier, or it has been closed.</source>
        <translation>Als Träger ist kein Klang gewählt, oder er wurde geschlossen.</translation>
    </message>
    <message>
        <source>The start marker cuts into the direct sound, so the gate is used instead of the fit.</source>
        <translation>Die Startmarke schneidet in den Direktschall, daher wird statt des Fits das Gate verwendet.</translation>
    </message>
    <message>
        <source>This measurement holds nothing between the markers that it shares with the others.</source>
        <translation>Diese Messung enthält nichts zwischen den Marken, die sie mit den anderen teilt.</translation>
    </message>
    <message>
        <source>The region starts at %1 s, but the sound ends at %2 s.</source>
        <translation>Der Bereich beginnt bei %1 s, der Klang endet aber bei %2 s.</translation>
    </message>
    <message>
        <source>Its name can be read in more than one way, and was taken for &quot;%1&quot;. A name such as &quot;woofer hor 30&quot; or &quot;woofer ver -10&quot; leaves no doubt.</source>
        <translation>Der Name lässt sich auf mehrere Arten lesen und wurde als „%1“ verstanden. Ein Name wie „woofer hor 30“ oder „woofer ver -10“ ist eindeutig.</translation>
    </message>
    <message>
        <source>Its name gives a direction outside the horizontal and the vertical plane, so it belongs to no set.</source>
        <translation>Der Name nennt eine Richtung außerhalb der horizontalen und der vertikalen Ebene, daher gehört die Messung zu keinem Satz.</translation>
    </message>
    <message>
        <source>The file has or claims %1 samples, and the limit is %2.</source>
        <translation>Die Datei hat oder nennt %1 Abtastwerte, die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>No impulse response or curve was found in this REW file. In REW, choose File, Export, Export measurement as text, and open that.</source>
        <translation>In dieser REW-Datei wurde weder eine Impulsantwort noch eine Kurve gefunden. Wählen Sie in REW File, Export, Export measurement as text und öffnen Sie das Ergebnis.</translation>
    </message>
    <message>
        <source>This MAT file has no uncompressed vector or matrix named impulse with a number named sample_rate. Save them with -v6, or write the samples as WAV.</source>
        <translation>Diese MAT-Datei hat keinen unkomprimierten Vektor und keine Matrix namens impulse mit einer Zahl namens sample_rate. Speichern Sie beide mit -v6, oder schreiben Sie die Abtastwerte als WAV.</translation>
    </message>
    <message>
        <source>The header does not state the true length, as with a recording that was never finished. The %1 samples that are there were read.</source>
        <translation>Der Kopf nennt nicht die wahre Länge, wie bei einer nie beendeten Aufnahme. Die vorhandenen %1 Abtastwerte wurden gelesen.</translation>
    </message>
    <message>
        <source>%1 files cannot be read. In the program that wrote this one, export the impulse response as WAV or text.</source>
        <translation>%1-Dateien können nicht gelesen werden. Exportieren Sie die Impulsantwort im erzeugenden Programm als WAV oder Text.</translation>
    </message>
    <message>
        <source>%1 files cannot be read. In the program that wrote this one, export the curve as text (FRD, or ZMA for an impedance).</source>
        <translation>%1-Dateien können nicht gelesen werden. Exportieren Sie die Kurve im erzeugenden Programm als Text (FRD, bei einer Impedanz ZMA).</translation>
    </message>
    <message>
        <source>%1 files cannot be read. Convert the sound to WAV or FLAC.</source>
        <translation>%1-Dateien können nicht gelesen werden. Wandeln Sie den Klang in WAV oder FLAC um.</translation>
    </message>
    <message>
        <source>%1 files cannot be read. Save the sheet as CSV.</source>
        <translation>%1-Dateien können nicht gelesen werden. Speichern Sie das Tabellenblatt als CSV.</translation>
    </message>
    <message>
        <source>This is a %1 archive. Unpack it and open the files inside.</source>
        <translation>Dies ist ein %1-Archiv. Entpacken Sie es und öffnen Sie die Dateien darin.</translation>
    </message>
    <message>
        <source>This file has no header, and its bytes are not little-endian floats of 32 or 64 bits. Convert it to WAV.</source>
        <translation>Diese Datei hat keinen Kopf, und ihre Bytes sind keine Little-Endian-Gleitkommazahlen mit 32 oder 64 Bit. Wandeln Sie sie in WAV um.</translation>
    </message>
    <message>
        <source>The file is a chain of several streams, and stream %1 has another sample rate or number of channels. Convert it to WAV or FLAC.</source>
        <translation>Die Datei ist eine Kette mehrerer Datenströme, und Strom %1 hat eine andere Abtastrate oder Kanalzahl. Wandeln Sie sie in WAV oder FLAC um.</translation>
    </message>
    <message>
        <source>The sound takes %1 MB, and AIFF holds at most 4294 MB. Write WAV or FLAC.</source>
        <translation>Der Klang braucht %1 MB, und AIFF fasst höchstens 4294 MB. Schreiben Sie WAV oder FLAC.</translation>
    </message>
    <message>
        <source>The file has %1 columns, and the limit is %2.</source>
        <translation>Die Datei hat %1 Spalten, die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>Line %1 has a negative value under &quot;%2&quot;, which cannot be a magnitude. If the values are levels, put dB in the title.</source>
        <translation>Zeile %1 hat unter „%2“ einen negativen Wert, der kein Betrag sein kann. Wenn die Werte Pegel sind, schreiben Sie dB in die Überschrift.</translation>
    </message>
    <message>
        <source>The variable impulse is complex, so it is no impulse response. If it is a spectrum, save its inverse transform.</source>
        <translation>Die Variable impulse ist komplex und daher keine Impulsantwort. Falls sie ein Spektrum ist, speichern Sie dessen Rücktransformierte.</translation>
    </message>
    <message>
        <source>%1 lines have no usable value and were left out of the curve, the first at line %2.</source>
        <translation>%1 Zeilen haben keinen brauchbaren Wert und fehlen in der Kurve, die erste ist Zeile %2.</translation>
    </message>
    <message>
        <source>Line %1: the frequency is out of order, so the rows were sorted.</source>
        <translation>Zeile %1: Die Frequenz ist außer der Reihe, daher wurden die Zeilen sortiert.</translation>
    </message>
    <message>
        <source>The values have no unit and lie between 0 and %1. They were read as dB. If they are magnitudes, put (Pa), (V) or (linear) in their title.</source>
        <translation>Die Werte haben keine Einheit und liegen zwischen 0 und %1. Sie wurden als dB gelesen. Wenn es Beträge sind, schreiben Sie (Pa), (V) oder (linear) in die Überschrift.</translation>
    </message>
    <message>
        <source>The file has no header. It was read as one channel of %1-bit floats.</source>
        <translation>Die Datei hat keinen Kopf. Sie wurde als ein Kanal aus %1-Bit-Gleitkommazahlen gelesen.</translation>
    </message>
    <message>
        <source>%1 bytes follow the end that the header states, and were not read. If the sound is too short, convert the file with another program.</source>
        <translation>Auf das im Kopf angegebene Ende folgen %1 Bytes, die nicht gelesen wurden. Falls der Klang zu kurz ist, wandeln Sie die Datei mit einem anderen Programm um.</translation>
    </message>
    <message>
        <source>ARTA marked this file as a recorded signal, not as an impulse response.</source>
        <translation>ARTA hat diese Datei als aufgezeichnetes Signal gekennzeichnet, nicht als Impulsantwort.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out: it is another kind of measurement.</source>
        <translation>„%1“ wurde ausgelassen: Es ist eine andere Art von Messung.</translation>
    </message>
    <message>
        <source>The sound at %1 ms is taken for the direct one, although a louder one follows at %2 ms. If that is wrong, cut the earlier sound off the file.</source>
        <translation>Der Schall bei %1 ms gilt als Direktschall, obwohl bei %2 ms ein lauterer folgt. Falls das falsch ist, schneiden Sie den früheren Schall von der Datei ab.</translation>
    </message>
    <message>
        <source>No sample of the impulse response reaches %1, which is too faint for its levels to be right. Scale it up.</source>
        <translation>Kein Abtastwert der Impulsantwort erreicht %1; so schwach stimmen ihre Pegel nicht. Skalieren Sie sie hoch.</translation>
    </message>
    <message>
        <source>The sound system does not answer. Try again, or restart the sound server.</source>
        <translation>Das Audiosystem antwortet nicht. Versuchen Sie es erneut, oder starten Sie den Audioserver neu.</translation>
    </message>
    <message>
        <source>The output “%1” and the input “%2” belong to different sound systems, and cannot be opened together.</source>
        <translation>Der Ausgang „%1“ und der Eingang „%2“ gehören zu verschiedenen Audiosystemen und lassen sich nicht zusammen öffnen.</translation>
    </message>
    <message>
        <source>The output “%1” runs at %2 Hz and the input “%3” at %4 Hz. Give both one rate in the system&apos;s sound settings.</source>
        <translation>Der Ausgang „%1“ läuft mit %2 Hz, der Eingang „%3“ mit %4 Hz. Stellen Sie in den Audioeinstellungen des Systems für beide dieselbe Rate ein.</translation>
    </message>
    <message>
        <source>The devices do not run at %1 Hz, so %2 Hz was used.</source>
        <translation>Die Geräte laufen nicht mit %1 Hz, daher wurden %2 Hz verwendet.</translation>
    </message>
    <message>
        <source>“%1” runs at %2 Hz, and the system converts that to %3 Hz. The top of the band then shows the converter&apos;s filter.</source>
        <translation>„%1“ läuft mit %2 Hz, und das System rechnet auf %3 Hz um. Das obere Bandende zeigt dann das Filter dieser Umrechnung.</translation>
    </message>
    <message>
        <source>“%1” goes through the system&apos;s mixer, which may run at less than %2 Hz and convert. Check the system&apos;s sound settings before you trust anything above 20 kHz.</source>
        <translation>„%1“ läuft über den Mischer des Systems, der mit weniger als %2 Hz arbeiten und umrechnen kann. Prüfen Sie die Audioeinstellungen des Systems, bevor Sie Werten über 20 kHz trauen.</translation>
    </message>
    <message>
        <source>Sweep %1 differs from the first at %2 s. Samples were dropped, there was a noise, or input and output have separate clocks, as with a USB microphone; in that case use timing marks.</source>
        <translation>Sweep %1 weicht bei %2 s vom ersten ab. Es gingen Abtastwerte verloren, es gab ein Geräusch, oder Ein- und Ausgang haben getrennte Takte wie bei einem USB-Mikrofon; verwenden Sie dann Zeitmarken.</translation>
    </message>
    <message>
        <source>Without a loopback or an acoustic reference, the delay changes from take to take, so their relative phase is of no use for a crossover.</source>
        <translation>Ohne Loopback oder akustische Referenz ändert sich die Laufzeit von Messung zu Messung, sodass ihre relative Phase für eine Weiche nicht taugt.</translation>
    </message>
    <message>
        <source>The reference and the loudspeaker need different output channels.</source>
        <translation>Die Referenz und der Lautsprecher brauchen verschiedene Ausgangskanäle.</translation>
    </message>
    <message>
        <source>Use a loopback or an acoustic reference, not both.</source>
        <translation>Verwenden Sie ein Loopback oder eine akustische Referenz, nicht beides.</translation>
    </message>
    <message>
        <source>The sweep&apos;s limits of %1 Hz and %2 Hz must be at least an octave apart.</source>
        <translation>Die Grenzen des Sweeps von %1 Hz und %2 Hz müssen mindestens eine Oktave auseinanderliegen.</translation>
    </message>
    <message>
        <source>The stimulus ends at about %1 Hz, where the loudspeaker still plays. Nothing above that was measured.</source>
        <translation>Das Messsignal endet bei etwa %1 Hz, wo der Lautsprecher noch spielt. Darüber wurde nichts gemessen.</translation>
    </message>
    <message>
        <source>Timing mark %1 of %2 is not in the recording. The loudspeaker that plays the marks is too quiet, the recording is cut short, or many samples were lost.</source>
        <translation>Zeitmarke %1 von %2 fehlt in der Aufnahme. Der Lautsprecher, der die Marken spielt, ist zu leise, die Aufnahme ist abgeschnitten, oder es gingen viele Abtastwerte verloren.</translation>
    </message>
    <message>
        <source>Samples were lost, or something moved: the timing marks disagree by %1 samples. Measure again, with a larger buffer.</source>
        <translation>Es gingen Abtastwerte verloren, oder etwas hat sich bewegt: Die Zeitmarken weichen um %1 Abtastwerte voneinander ab. Messen Sie erneut, mit größerem Puffer.</translation>
    </message>
    <message>
        <source>The timing marks disagree slightly. The air moved, or samples were lost (about %1). If in doubt, measure again.</source>
        <translation>Die Zeitmarken weichen leicht voneinander ab. Die Luft hat sich bewegt, oder es gingen Abtastwerte verloren (etwa %1). Messen Sie im Zweifel erneut.</translation>
    </message>
    <message>
        <source>Samples were lost: the timing marks show a drift of %1 ppm, which is more than clocks have.</source>
        <translation>Es gingen Abtastwerte verloren: Die Zeitmarken zeigen eine Drift von %1 ppm, mehr als Taktgeber haben.</translation>
    </message>
    <message>
        <source>The reference&apos;s sound has no clear arrival. Aim it at the microphone, or raise the level.</source>
        <translation>Der Schall der Referenz hat keine eindeutige Ankunft. Richten Sie sie auf das Mikrofon, oder erhöhen Sie den Pegel.</translation>
    </message>
    <message>
        <source>Of the recording&apos;s %2 channels, channel %1 was taken as the microphone.</source>
        <translation>Von den %2 Kanälen der Aufnahme wurde Kanal %1 als Mikrofon genommen.</translation>
    </message>
    <message>
        <source>Channel %1 looks like a loopback. Name it as one to take time zero from it.</source>
        <translation>Kanal %1 sieht nach einem Loopback aus. Geben Sie ihn als solches an, um den Zeitnullpunkt daraus zu nehmen.</translation>
    </message>
    <message>
        <source>Not used, since only the cepstral fit takes in other distances and near fields: %1.</source>
        <translation>Nicht verwendet, da nur der cepstrale Fit weitere Abstände und Nahfelder einbezieht: %1.</translation>
    </message>
    <message>
        <source>The near field is not used: it has a port but no cone.</source>
        <translation>Das Nahfeld wird nicht verwendet: Es hat ein Reflexrohr, aber keine Membran.</translation>
    </message>
    <message>
        <source>The result ends at %1 Hz, since it shares the bass model of an axis that was measured at %2 Hz.</source>
        <translation>Das Ergebnis endet bei %1 Hz, da es das Bassmodell einer Achse teilt, die mit %2 Hz gemessen wurde.</translation>
    </message>
    <message>
        <source>It was stored with another calibration than %1, but gets that one, as they are of one driver.</source>
        <translation>Sie wurde mit einer anderen Kalibrierung als %1 gespeichert, erhält aber jene, da beide zu einem Chassis gehören.</translation>
    </message>
    <message>
        <source>Its time zero is at %1 ms, but that of %2 at %3 ms, so their relative timing is lost. If they were measured with one timing reference, give them the same time zero.</source>
        <translation>Sein Zeitnullpunkt liegt bei %1 ms, der von %2 aber bei %3 ms, sodass ihr Zeitbezug verloren geht. Wurden sie mit einer gemeinsamen Zeitreferenz gemessen, geben Sie ihnen denselben Zeitnullpunkt.</translation>
    </message>
    <message>
        <source>A delay of %2 ms is left in the phase, which above %1 Hz turns by more than 180° between rows. Set the time zero nearer to the arrival, or write more points per octave.</source>
        <translation>In der Phase bleibt eine Laufzeit von %2 ms; oberhalb von %1 Hz dreht sie zwischen zwei Zeilen um mehr als 180°. Legen Sie den Zeitnullpunkt näher an die Ankunft, oder schreiben Sie mehr Punkte pro Oktave.</translation>
    </message>
    <message>
        <source>The folder holds no measurement files.</source>
        <translation>Der Ordner enthält keine Messdateien.</translation>
    </message>
    <message>
        <source>The project sets &quot;%1&quot; to &quot;%2&quot;, which this Rahmonic does not know. A newer one may have written it.</source>
        <translation>Das Projekt setzt „%1“ auf „%2“, was dieses Rahmonic nicht kennt. Vielleicht hat ein neueres es geschrieben.</translation>
    </message>
    <message>
        <source>Results of an earlier run in this folder were not taken for measurements: %1.</source>
        <translation>Ergebnisse eines früheren Laufs in diesem Ordner wurden nicht als Messungen genommen: %1.</translation>
    </message>
    <message>
        <source>The file states a sensitivity, but how that gives dB SPL is confirmed only for the UMIK-1. Only the response is used; give the offset from a calibrator&apos;s reading.</source>
        <translation>Die Datei nennt eine Empfindlichkeit, doch wie sich daraus dB SPL ergeben, ist nur für das UMIK-1 bestätigt. Nur der Frequenzgang wird verwendet; geben Sie den Offset nach einem Kalibrator an.</translation>
    </message>
    <message>
        <source>This driver&apos;s takes were timed in different ways, so they share no time zero.</source>
        <translation>Die Messungen dieses Chassis haben verschiedene Zeitreferenzen und daher keinen gemeinsamen Zeitnullpunkt.</translation>
    </message>
    <message>
        <source>This driver keeps its own calibration, %1, for all of its takes.</source>
        <translation>Dieses Chassis behält für alle seine Messungen die eigene Kalibrierung, %1.</translation>
    </message>
    <message>
        <source>There are no timing marks. The phase holds only if player and recorder share a clock.</source>
        <translation>Es gibt keine Zeitmarken. Die Phase stimmt nur, wenn Wiedergabe und Aufnahme denselben Takt haben.</translation>
    </message>
    <message>
        <source>Channel %1 was taken as a loopback, and sets time zero.</source>
        <translation>Kanal %1 wurde als Loopback genommen und setzt den Zeitnullpunkt.</translation>
    </message>
    <message>
        <source>There is no sample from %1 s to %2 s. The sound lasts %3 s.</source>
        <translation>Von %1 s bis %2 s gibt es keinen Abtastwert. Der Klang dauert %3 s.</translation>
    </message>
    <message>
        <source>At %1 s the sound is more than 180 dB over full scale, which is too loud to compute with.</source>
        <translation>Bei %1 s liegt der Klang mehr als 180 dB über Vollaussteuerung; damit lässt sich nicht rechnen.</translation>
    </message>
    <message>
        <source>At %1 s the carrier is more than 180 dB over full scale, which is too loud to compute with.</source>
        <translation>Bei %1 s liegt der Träger mehr als 180 dB über Vollaussteuerung; damit lässt sich nicht rechnen.</translation>
    </message>
    <message>
        <source>This is not a Standard MIDI File.</source>
        <translation>Dies ist keine Standard-MIDI-Datei.</translation>
    </message>
    <message>
        <source>This MIDI file has format %1 and a time division of %2. Only formats 0 and 1 can be read, with a division above 0.</source>
        <translation>Diese MIDI-Datei hat das Format %1 und die Zeitteilung %2. Lesbar sind nur die Formate 0 und 1 mit einer Teilung über 0.</translation>
    </message>
    <message>
        <source>The MIDI file has no notes that have a pitch and a length.</source>
        <translation>Die MIDI-Datei enthält keine Noten mit Tonhöhe und Dauer.</translation>
    </message>
    <message>
        <source>Notes outside C1 to C7 were moved by octaves: %1.</source>
        <translation>Noten außerhalb von C1 bis C7 wurden um Oktaven verschoben: %1.</translation>
    </message>
    <message>
        <source>Drum notes on channel 10 were left out: %1.</source>
        <translation>Schlagzeugnoten auf Kanal 10 wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The pitch bend and the sustain pedal in this file are not played.</source>
        <translation>Pitch-Bend und Haltepedal dieser Datei werden nicht gespielt.</translation>
    </message>
    <message>
        <source>This Praat file is not a PitchTier in text form. In Praat, convert it to one and save it as a text file.</source>
        <translation>Diese Praat-Datei ist kein PitchTier in Textform. Wandeln Sie sie in Praat um und speichern Sie sie als Textdatei.</translation>
    </message>
    <message>
        <source>The PitchTier promises %1 points of two numbers each, but %2 numbers follow.</source>
        <translation>Das PitchTier kündigt %1 Punkte aus je zwei Zahlen an, es folgen aber %2 Zahlen.</translation>
    </message>
    <message>
        <source>A pitch table is text with two columns: the time in seconds and the pitch in Hz.</source>
        <translation>Eine Tonhöhentabelle ist Text mit zwei Spalten: der Zeit in Sekunden und der Tonhöhe in Hz.</translation>
    </message>
    <message>
        <source>The table has no pitch above 0 Hz.</source>
        <translation>Die Tabelle enthält keine Tonhöhe über 0 Hz.</translation>
    </message>
    <message>
        <source>Point %1 lies at %2 s. Times must start at 0 or later, and rise.</source>
        <translation>Punkt %1 liegt bei %2 s. Die Zeiten müssen bei 0 oder später beginnen und steigen.</translation>
    </message>
    <message>
        <source>Point %1 has a pitch of %2 Hz. It must lie between %3 and %4 Hz, or be 0 for none.</source>
        <translation>Punkt %1 hat die Tonhöhe %2 Hz. Sie muss zwischen %3 und %4 Hz liegen oder 0 für keine sein.</translation>
    </message>
    <message>
        <source>The sound arrives together with the reference&apos;s, so the marks may have come from this driver itself. Unless it is the reference, check that the two outputs are kept apart.</source>
        <translation>Der Schall kommt zugleich mit dem der Referenz an; die Marken stammen also vielleicht von diesem Chassis selbst. Ist es nicht die Referenz, prüfen Sie, ob die beiden Ausgänge getrennt sind.</translation>
    </message>
    <message>
        <source>Its level cannot be aligned, since the curve does not cover %1 to %2 Hz.</source>
        <translation>Der Pegel lässt sich nicht angleichen, da die Kurve %1 bis %2 Hz nicht abdeckt.</translation>
    </message>
    <message>
        <source>An impedance has no level to align.</source>
        <translation>Eine Impedanz hat keinen Pegel, der sich angleichen ließe.</translation>
    </message>
    <message>
        <source>Only an impulse response has an arrival to align.</source>
        <translation>Nur eine Impulsantwort hat eine Ankunftszeit, die sich angleichen lässt.</translation>
    </message>
    <message>
        <source>It cannot be aligned, since that needs more offset or delay than can be set.</source>
        <translation>Angleichen ist nicht möglich: Es bräuchte mehr Versatz oder Verzögerung, als sich einstellen lässt.</translation>
    </message>
    <message>
        <source>It arrives at %1 ms, but its set at %2 ms, so they seem to share no time zero. Its gate was moved along.</source>
        <translation>Sie trifft bei %1 ms ein, ihr Satz aber bei %2 ms; ein gemeinsamer Zeitnullpunkt scheint zu fehlen. Ihr Gate wurde mitverschoben.</translation>
    </message>
    <message>
        <source>No baffle is given, so the near field stands for an infinite baffle: its bass is up to 6 dB too high.</source>
        <translation>Ohne Angabe der Schallwand gilt das Nahfeld für eine unendliche Schallwand: Sein Bass ist um bis zu 6 dB zu hoch.</translation>
    </message>
    <message>
        <source>The splice range from %1 to %2 Hz is empty, or the curves do not both cover it.</source>
        <translation>Der Fügebereich von %1 bis %2 Hz ist leer, oder nicht beide Kurven decken ihn ab.</translation>
    </message>
    <message>
        <source>The splice range reaches above %1 Hz, where the near field of this cone no longer holds.</source>
        <translation>Der Fügebereich reicht über %1 Hz, wo das Nahfeld dieser Membran nicht mehr gilt.</translation>
    </message>
    <message>
        <source>The splice range reaches below %1 Hz, which the far field&apos;s gate does not resolve.</source>
        <translation>Der Fügebereich reicht unter %1 Hz, was das Gate des Fernfelds nicht auflöst.</translation>
    </message>
    <message>
        <source>Near and far field differ in shape by %1 dB RMS in the splice range, so the level is uncertain.</source>
        <translation>Nah- und Fernfeld weichen im Fügebereich um %1 dB RMS voneinander ab, der Pegel ist daher unsicher.</translation>
    </message>
    <message>
        <source>There is energy before the arrival, near %1 Hz and %2 dB from the direct sound, so the uncertainty interval is wider there. A noise during the sweep, a late start of the sweep or a linear-phase filter causes this.</source>
        <translation>Vor dem Direktschall liegt Energie, nahe %1 Hz und %2 dB von ihm entfernt, daher ist das Unsicherheitsintervall dort breiter. Ursache ist ein Geräusch während des Sweeps, ein zu hoch beginnender Sweep oder ein linearphasiges Filter.</translation>
    </message>
    <message>
        <source>The sweep seems to have begun near %1 Hz, where the loudspeaker still plays, so the uncertainty interval is wider for an octave above that.</source>
        <translation>Der Sweep hat wohl nahe %1 Hz begonnen, wo der Lautsprecher noch spielt, daher ist das Unsicherheitsintervall eine Oktave darüber breiter.</translation>
    </message>
    <message>
        <source>The measurements and the facts of the box fit no one loudspeaker well, so the uncertainty interval is wider.</source>
        <translation>Die Messungen und die Angaben zum Gehäuse passen zu keinem Lautsprecher gut, daher ist das Unsicherheitsintervall breiter.</translation>
    </message>
    <message>
        <source>The gate from %1 to %2 ms holds no sample. The file runs from %3 to %4 ms.</source>
        <translation>Das Gate von %1 bis %2 ms enthält kein Sample. Die Datei reicht von %3 bis %4 ms.</translation>
    </message>
    <message>
        <source>The gate from %1 to %2 ms holds only silence.</source>
        <translation>Das Gate von %1 bis %2 ms enthält nur Stille.</translation>
    </message>
    <message>
        <source>Only a cleaned response has an uncertainty interval, and this one still holds all its reflections.</source>
        <translation>Nur eine bereinigte Antwort hat ein Unsicherheitsintervall, und diese enthält noch alle Reflexionen.</translation>
    </message>
    <message>
        <source>The phase could not be unwrapped reliably, so the complex, phase and all-pass cepstra are uncertain. A shorter gate holds less noise.</source>
        <translation>Die Phase ließ sich nicht zuverlässig entrollen, daher sind das komplexe, das Phasen- und das Allpass-Cepstrum unsicher. Ein kürzeres Gate enthält weniger Rauschen.</translation>
    </message>
    <message>
        <source>The gate leaves out the direct sound, which arrives at %1 ms.</source>
        <translation>Das Gate lässt den Direktschall aus, der bei %1 ms eintrifft.</translation>
    </message>
    <message>
        <source>No reflection was found inside the gate, so no lifter was placed.</source>
        <translation>Im Gate wurde keine Reflexion gefunden, daher wurde kein Lifter gesetzt.</translation>
    </message>
    <message>
        <source>The lifter at %1 ms lies beyond the gate, which ends %2 ms after the arrival. Lifter positions count from the arrival.</source>
        <translation>Der Lifter bei %1 ms liegt hinter dem Gate, das %2 ms nach dem Direktschall endet. Lifterpositionen zählen ab dem Direktschall.</translation>
    </message>
    <message>
        <source>The weighting is too strong to undo over the whole gate, so the result ends after %1 ms.</source>
        <translation>Die Gewichtung ist zu stark, um sie über das ganze Gate aufzuheben, daher endet das Ergebnis nach %1 ms.</translation>
    </message>
    <message>
        <source>At a sample rate of %1 Hz, reflections cannot be told from the direct sound, so any gate may hold them. For the response in the room, use the whole file (--method none).</source>
        <translation>Bei einer Abtastrate von %1 Hz lassen sich Reflexionen nicht vom Direktschall trennen; jedes Gate kann sie enthalten. Für den Frequenzgang im Raum nehmen Sie die ganze Datei (--method none).</translation>
    </message>
    <message>
        <source>The directivity index is estimated from one plane, as if the source were symmetric about its axis.</source>
        <translation>Das Bündelungsmaß ist aus einer Ebene geschätzt, als wäre die Quelle um ihre Achse symmetrisch.</translation>
    </message>
    <message>
        <source>The angles end at %1°. The directivity index assumes that the level stays the same behind that.</source>
        <translation>Die Winkel enden bei %1°. Das Bündelungsmaß nimmt an, dass der Pegel dahinter gleich bleibt.</translation>
    </message>
    <message>
        <source>The directivity index needs the axis, and one plane&apos;s angles to 90° at least.</source>
        <translation>Das Bündelungsmaß braucht die Achse und die Winkel einer Ebene bis mindestens 90°.</translation>
    </message>
    <message>
        <source>There is only silence, which has no cepstrum. Nothing was changed.</source>
        <translation>Hier ist nur Stille, und die hat kein Cepstrum. Nichts wurde verändert.</translation>
    </message>
    <message>
        <source>%1 ms of sound are too short to find an echo in. That takes more than %2 ms.</source>
        <translation>%1 ms Klang sind zu kurz, um darin ein Echo zu finden. Dazu braucht es mehr als %2 ms.</translation>
    </message>
    <message>
        <source>No echo was found from %1 to %2 ms. Nothing was changed.</source>
        <translation>Von %1 bis %2 ms wurde kein Echo gefunden. Nichts wurde verändert.</translation>
    </message>
    <message>
        <source>The spike at %1 ms repeats, as a note, a beat or a delay with feedback does. It stays unless you put a lifter on it.</source>
        <translation>Die Spitze bei %1 ms wiederholt sich, wie bei einem Ton, einem Takt oder einem rückgekoppelten Delay. Sie bleibt, solange kein Lifter darauf liegt.</translation>
    </message>
    <message>
        <source>The spike at %1 ms is in only a part of the sound, so it stays. If it is an echo, treat that passage alone.</source>
        <translation>Die Spitze bei %1 ms steckt nur in einem Teil des Klangs und bleibt daher. Ist sie ein Echo, bearbeiten Sie diese Passage allein.</translation>
    </message>
    <message>
        <source>The lifter at %1 ms does nothing, since the sound lasts only %2 ms.</source>
        <translation>Der Lifter bei %1 ms bewirkt nichts, da der Klang nur %2 ms dauert.</translation>
    </message>
    <message>
        <source>There is no echo under the lifter at %1 ms.</source>
        <translation>Unter dem Lifter bei %1 ms liegt kein Echo.</translation>
    </message>
    <message>
        <source>The echo at %1 ms is %2 dB louder than the direct sound. The louder copy was kept, so the result comes that much later.</source>
        <translation>Das Echo bei %1 ms ist %2 dB lauter als der Direktschall. Die lautere Kopie wurde behalten, daher kommt das Ergebnis entsprechend später.</translation>
    </message>
    <message>
        <source>The echoes are about as loud as the direct sound, and cancel it at some frequencies. Part of them remains, and the result may ring.</source>
        <translation>Die Echos sind etwa so laut wie der Direktschall und löschen ihn bei manchen Frequenzen aus. Ein Teil von ihnen bleibt, und das Ergebnis kann nachklingen.</translation>
    </message>
    <message>
        <source>The sound lasts %1 ms, so its whole cepstrum lies below the cut-off of %2 ms.</source>
        <translation>Der Klang dauert %1 ms, daher liegt sein ganzes Cepstrum unter der Grenze von %2 ms.</translation>
    </message>
    <message>
        <source>A reflection only %1 ms after the arrival leaves the fit nothing to go on, so the gate is used. Move loudspeaker and microphone away from nearby surfaces. A near field needs no gate: give it that role, or the method none.</source>
        <translation>Eine Reflexion nur %1 ms nach dem Direktschall lässt dem Fit keine Grundlage, daher wird das Gate verwendet. Rücken Sie Lautsprecher und Mikrofon von nahen Flächen ab. Ein Nahfeld braucht kein Gate: Geben Sie ihm diese Rolle, oder wählen Sie keine Methode.</translation>
    </message>
    <message>
        <source>The unit of the column “%1” cannot be used. Give times in s or ms, and pitches in Hz, kHz or MIDI numbers.</source>
        <translation>Die Einheit der Spalte „%1“ ist nicht verwendbar. Geben Sie Zeiten in s oder ms an und Tonhöhen in Hz, kHz oder MIDI-Nummern.</translation>
    </message>
    <message>
        <source>Line %1 is not a note. It must end after it starts, and have a whole MIDI number from %2 to %3.</source>
        <translation>Zeile %1 ist keine Note. Sie muss nach ihrem Beginn enden und eine ganze MIDI-Nummer von %2 bis %3 haben.</translation>
    </message>
    <message>
        <source>The spikes add up to as much as the direct sound, as those of very loud echoes or of a drum machine do. What cannot be removed without harm stays.</source>
        <translation>Die Spitzen ergeben zusammen so viel wie der Direktschall, wie bei sehr lauten Echos oder einem Drumcomputer. Was sich nicht ohne Schaden entfernen lässt, bleibt.</translation>
    </message>
    <message>
        <source>The sound is too steady to show whether the echo at %1 ms is softer or louder than the direct sound. It was taken to be softer.</source>
        <translation>Der Klang ist zu gleichförmig, um zu zeigen, ob das Echo bei %1 ms leiser oder lauter ist als der Direktschall. Es wurde als leiser angenommen.</translation>
    </message>
    <message>
        <source>Of the near field, only the cone is used: the parts cannot be summed without the diameter of %1.</source>
        <translation>Vom Nahfeld wird nur die Membran verwendet: Ohne den Durchmesser von %1 lassen sich die Teile nicht addieren.</translation>
    </message>
    <message>
        <source>Of the near field, only the cone is used: the parts cannot be summed, since %1 has no phase.</source>
        <translation>Vom Nahfeld wird nur die Membran verwendet: Die Teile lassen sich nicht addieren, weil %1 keine Phase hat.</translation>
    </message>
    <message>
        <source>The file begins in the middle of the direct sound, so the gate is used instead of the fit, and even that may be decibels off. Export the impulse response with what precedes its peak.</source>
        <translation>Die Datei beginnt mitten im Direktschall. Daher wird das Gate statt des Fits verwendet, und auch das kann um mehrere Dezibel abweichen. Exportieren Sie die Impulsantwort mit dem, was vor ihrer Spitze liegt.</translation>
    </message>
    <message>
        <source>%1 gives the fit nothing to go on, and was left out.</source>
        <translation>%1 gibt dem Fit keinen Anhalt und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The gate closes after the reflection at %1 ms, which therefore stays in the result.</source>
        <translation>Das Gate schließt nach der Reflexion bei %1 ms, die daher im Ergebnis bleibt.</translation>
    </message>
    <message>
        <source>By itself, %1 reads %2 dB away from the result near %3 Hz, so the uncertainty interval holds both. Check that all measurements are of one loudspeaker with one crossover, and the diameters.</source>
        <translation>Für sich allein weicht %1 bei %3 Hz um %2 dB vom Ergebnis ab, daher umfasst die Unsicherheit beide. Prüfen Sie die Durchmesser und ob alle Messungen vom selben Lautsprecher mit derselben Weiche stammen.</translation>
    </message>
    <message>
        <source>%1 has energy before its arrival, as a noise during the sweep causes, and was left out.</source>
        <translation>%1 hat Energie vor dem Direktschall, wie nach einem Geräusch während des Sweeps, und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>An echo of %2 dB at %1 ms comes too early for a gate, and stays in. If it is a stand&apos;s or a desk&apos;s, and not the cabinet&apos;s own, put a lifter on it.</source>
        <translation>Ein Echo von %2 dB bei %1 ms kommt zu früh für ein Gate und bleibt enthalten. Stammt es von Stativ oder Tisch und nicht vom Gehäuse, setzen Sie einen Lifter darauf.</translation>
    </message>
    <message>
        <source>The echo at %1 ms is too loud to be the cabinet&apos;s own, so it was given a lifter. Move the loudspeaker away from that surface for a better result.</source>
        <translation>Das Echo bei %1 ms ist zu laut, um vom Gehäuse zu stammen, und hat daher einen Lifter erhalten. Mit mehr Abstand zu dieser Fläche wird das Ergebnis besser.</translation>
    </message>
    <message>
        <source>At this angle the bass is missing or inverted, as a dipole&apos;s is. If this is one, choose Box: Dipole, or the other angles&apos; bass is made omnidirectional.</source>
        <translation>Unter diesem Winkel fehlt der Bass oder ist verpolt, wie bei einem Dipol. Wählen Sie dann Gehäuse: Dipol, sonst wird der Bass der anderen Winkel ungerichtet.</translation>
    </message>
    <message>
        <source>The room is too loud for these lifters, so the gate is used instead of the fit. Make them shorter, or move the stop marker back.</source>
        <translation>Der Raum ist zu laut für diese Lifter, daher wird das Gate statt des Fits verwendet. Kürzen Sie sie oder ziehen Sie die Stoppmarke zurück.</translation>
    </message>
    <message>
        <source>The MIDI file is damaged in track %1, near byte %2.</source>
        <translation>Die MIDI-Datei ist in Spur %1 beschädigt, nahe Byte %2.</translation>
    </message>
    <message>
        <source>The file holds no impedance, but other programs will take a .zma file for one. Name it .frd or .txt.</source>
        <translation>Die Datei enthält keine Impedanz, andere Programme halten eine .zma-Datei aber für eine. Nennen Sie sie .frd oder .txt.</translation>
    </message>
    <message>
        <source>Near field and far field differ by %1 dB near %2 Hz, so the uncertainty interval holds both. Check the diameters and the baffle, that no port is missing, and that both were measured through the same crossover.</source>
        <translation>Nahfeld und Fernfeld weichen bei %2 Hz um %1 dB voneinander ab, daher umfasst die Unsicherheit beide. Prüfen Sie Durchmesser und Schallwand, ob ein Rohr fehlt und ob beide über dieselbe Weiche gemessen wurden.</translation>
    </message>
</context>
</TS>
