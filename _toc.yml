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
  - caption: "Pugliese: no recovery"
    chapters:
      - file: book/pugliese/model
      - file: book/pugliese/endemic
      - file: book/pugliese/oscillations
      - file: book/pugliese/vaccination
      - file: book/pugliese/routh-hurwitz
      - file: book/pugliese/eradication
  - caption: "Razvan: vertical transmission"
    chapters:
      - file: book/razvan/model
      - file: book/razvan/no-cycles
      - file: book/razvan/threshold
      - file: book/razvan/counts
      - file: book/razvan/table-1
      - file: book/razvan/newborns
  - caption: "Hethcote and van den Driessche: delays"
    chapters:
      - file: book/hethcote/model
      - file: book/hethcote/recruitment
      - file: book/hethcote/logistic
      - file: book/hethcote/stability
      - file: book/hethcote/oscillations
      - file: book/hethcote/boundary
  - caption: Beyond the papers
    chapters:
      - file: book/beyond/your-model
      - file: book/beyond/connections
      - file: book/beyond/proofs
      - file: book/beyond/open-questions
  - caption: Reference
    chapters:
      - file: book/reference/scorecard
      - file: book/reference/errata
      - file: book/notation
      - file: book/reference/methods
      - file: book/reference/speed
      - file: book/reference/api
