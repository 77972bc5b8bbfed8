- id: catchfold
  name: catchfold
  description: Folds identical Java catch clauses into one multi-catch.
  entry: catchfold --write --quiet
  language: node
  types: [java]
  require_serial: true
- id: catchfold-check
  name: catchfold (check only)
  description: Fails if identical Java catch clauses can be folded.
  entry: catchfold --check --quiet
  language: node
  types: [java]
  require_serial: true
