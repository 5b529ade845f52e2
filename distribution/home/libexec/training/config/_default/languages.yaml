# Two languages, so that titles are sorted and dates written by their rules.
en:
  weight: 1
  params: {description: "Notes on *paper* and ink"}
  menus:
    main:
      - {name: Notes, pageRef: /notes, identifier: notes, weight: 1}
      - name: Elsewhere
        url: https://example.com/
        parent: notes
de:
  weight: 2
  title: 'Übung'
  params:
    description: >
      Notizen über Papier
