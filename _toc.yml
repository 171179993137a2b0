format: jb-book
root: book/index
parts:
  - caption: "Zhou: contacts that depend on size"
    chapters:
      - file: book/zhou/model
      - file: book/zhou/lemma
      - file: book/zhou/no-growth
      - file: book/zhou/growth
      - file: book/zhou/regulation
      - file: book/zhou/centre
      - file: book/zhou/table-1
      - file: book/zhou/table-2
  - caption: Reference
    chapters:
      - file: book/reference/methods
