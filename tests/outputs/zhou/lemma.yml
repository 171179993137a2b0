- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Three wobbling curves, which merge at a positive level if a(∞) is positive and fall otherwise. (31 frames)>'
- cell: t, s, w0 = sp.symbols("t s w_0")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Lemma 2.1: confirmed</strong>
      <ul>
      <li>✓ symbolic: 1/u obeys w′ = −aw + c</li>
      <li>✓ symbolic: (2.8) solves that equation</li>
      <li>✓ simulation: part 1: u → 0 (30 of 30)</li>
      <li>✓ simulation: part 2: u → 0, like 1/(ct) (30 of 30)</li>
      <li>✓ simulation: part 3: u → a/c (30 of 30)</li>
      </ul></div>
    text/plain: |-
      Lemma 2.1: confirmed
      ✓ symbolic: 1/u obeys w′ = −aw + c
      ✓ symbolic: (2.8) solves that equation
      ✓ simulation: part 1: u → 0 (30 of 30)
      ✓ simulation: part 2: u → 0, like 1/(ct) (30 of 30)
      ✓ simulation: part 3: u → a/c (30 of 30)
- cell: '# With a = 0, 1/u grows by the integral of c. For c = exp(−t) that is 1, so u goes from'
  outputs:
  - stdout: |
      0.500000
- cell: '# Take a = −1 and c = t − 2, which is positive only later. From u(0) = 1, w = 1/u'
  outputs:
  - stdout: |
      w = 1 - t, so u blows up at t = 1
