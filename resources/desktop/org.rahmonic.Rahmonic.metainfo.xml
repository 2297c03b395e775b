<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.rahmonic.Rahmonic</id>
  <name>Rahmonic</name>
  <summary>Workbench for cepstral loudspeaker analysis and vocoders</summary>
  <summary xml:lang="de">Werkbank für cepstrale Lautsprecheranalyse und Vocoder</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>Open a loudspeaker measurement made in an ordinary room, remove the reflections in linked time, spectrum and cepstrum panes, and export the curve for a crossover simulator. Open a sound, run it through a vocoder and listen.</p>
    <p xml:lang="de">Öffnen Sie eine Lautsprechermessung aus einem gewöhnlichen Raum, entfernen Sie die Reflexionen in gekoppelten Zeit-, Spektrum- und Cepstrum-Ansichten und exportieren Sie den Frequenzgang für eine Weichensimulation. Öffnen Sie einen Klang, schicken Sie ihn durch einen Vocoder und hören Sie zu.</p>
  </description>
  <launchable type="desktop-id">org.rahmonic.Rahmonic.desktop</launchable>
  <provides>
    <binary>rahmonic</binary>
    <binary>rahmonic-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-29"/>
    <release version="1.0.0" date="2026-12-25"/>
  </releases>
</component>
