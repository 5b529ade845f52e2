# To add a module or a course, add a record. The rules are under dataPages in sheaf.toml.
light:
  title: {en: Light and air, de: Licht und Luft}
  description: {en: Why distant hills are blue and evenings red., de: Warum ferne Berge blau und Abende rot sind.}
  text:
    en: This module follows light from the sun to the eye. It needs school mathematics and warm clothes.
    de: Dieses Modul folgt dem Licht von der Sonne bis zum Auge. Es setzt Schulmathematik und warme Kleidung voraus.
  courses:
    - code: LA101
      title: {en: Haze and distance, de: Dunst und Ferne}
      description: {en: How air turns depth into colour., de: Wie Luft aus Tiefe Farbe macht.}
      credits: 6
      term: 1
      exam: {en: Written exam, de: Klausur}
      goals:
        en: Students can estimate the distance of a ridge from its contrast, and paint a range that recedes.
        de: Die Studierenden schätzen die Entfernung eines Grats aus seinem Kontrast und malen gestaffelte Bergketten.
      topics:
        en: |
          Contrast falls with the distance \(d\), at a rate \(\beta\) that the weather sets:

          $$C(d) = C_0 \, e^{-\beta d}$$

          - Scattering by molecules, dust and droplets
          - Measuring visibility in the field
        de: |
          Der Kontrast sinkt mit der Entfernung \(d\), und das Wetter bestimmt die Rate \(\beta\):

          $$C(d) = C_0 \, e^{-\beta d}$$

          - Streuung an Molekülen, Staub und Tröpfchen
          - Messung der Sichtweite im Gelände
    - code: LA102
      title: {en: Twilight, de: Dämmerung}
      description: {en: The hour after sunset., de: Die Stunde nach Sonnenuntergang.}
      credits: 4
      term: 1
      exam: {en: Field diary, de: Feldtagebuch}
      goals:
        en: Students can predict the colours of a clear evening for any place and date.
        de: Die Studierenden sagen die Farben eines klaren Abends für jeden Ort und Tag voraus.
      topics:
        en: The shadow of the Earth, ozone and the blue hour, and six evenings on a hill.
        de: Der Erdschatten, Ozon und die blaue Stunde, dazu sechs Abende auf einem Hügel.
terrain:
  title: {en: Land and water, de: Land und Wasser}
  description: {en: Shapes made from noise., de: Formen aus Rauschen.}
  text:
    en: A few lines of code make ridges, dunes and lakes. Students write their own painter.
    de: Wenige Zeilen Code erzeugen Grate, Dünen und Seen. Die Studierenden schreiben ihr eigenes Malprogramm.
  courses:
    - code: LW201
      title: {en: Ridges from noise, de: Grate aus Rauschen}
      description: {en: Adding octaves until a line looks like rock., de: "Oktaven addieren, bis eine Linie wie Fels aussieht."}
      credits: 6
      term: 1
      exam: {en: Project, de: Projekt}
      goals:
        en: Students can control the roughness of a skyline.
        de: Die Studierenden steuern die Rauheit einer Horizontlinie.
      topics:
        en: Hash functions, smooth interpolation, octaves and seeds.
        de: Hashfunktionen, glatte Interpolation, Oktaven und Startwerte.
    - code: LW202
      title: {en: Reflections, de: Spiegelungen}
      description: {en: Still water and small waves., de: Stilles Wasser und kleine Wellen.}
      credits: 4
      term: 2
      exam: {en: Oral exam, de: Mündliche Prüfung}
      goals:
        en: Students can explain why a lake is darker than the sky that it mirrors.
        de: Die Studierenden erklären, warum ein See dunkler ist als der Himmel, den er spiegelt.
      topics:
        en: The angle of view, ripples in perspective, and the glitter path.
        de: Blickwinkel, Wellen in der Perspektive und die Glitzerbahn.
publishing:
  title: {en: Publishing, de: Veröffentlichen}
  description: {en: From a folder of pictures to a site and a book., de: Vom Bilderordner zu Website und Buch.}
  text:
    en: The last module ends with a public portfolio.
    de: Das letzte Modul endet mit einer öffentlichen Mappe.
  courses:
    - code: PB301
      title: {en: Portfolio, de: Mappe}
      description: {en: Twelve pictures for screen and paper., de: Zwölf Bilder für Bildschirm und Papier.}
      credits: 10
      term: 2
      exam: {en: Exhibition, de: Ausstellung}
      goals:
        en: Students can choose, order and describe their own work.
        de: Die Studierenden wählen eigene Arbeiten aus, ordnen und beschreiben sie.
      topics:
        en: Colour profiles, picture sizes, captions and alternative text.
        de: Farbprofile, Bildgrößen, Bildunterschriften und Alternativtexte.
