- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Orbits in the plane of w and z enter the positive quadrant and stay there, beside the counts of one orbit against time. (9 frames)>'
- cell: z, w = (a + gamma) * V - v * S, sigma * S - G
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Lemma 10: confirmed</strong>
      <ul>
      <li>✓ symbolic: the equation for z</li>
      <li>✓ symbolic: the equation for w</li>
      <li>✓ simulation: once z has risen through 0, it never falls back (24 of 24)</li>
      </ul></div>
    text/plain: |-
      Lemma 10: confirmed
      ✓ symbolic: the equation for z
      ✓ symbolic: the equation for w
      ✓ simulation: once z has risen through 0, it never falls back (24 of 24)
- cell: phi, s = I / N, (a + gamma) / (a + gamma + v)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 9: confirmed</strong>
      <ul>
      <li>✓ symbolic: V′ = (a − m)V − z</li>
      <li>✓ symbolic: φ′/φ falls short of the bound by a positive multiple of z</li>
      <li>✓ numerical: predict cites this theorem (15 of 15)</li>
      <li>✓ simulation: random models, some on the threshold (14 agree, 0 disagree, 1 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 9: confirmed
      ✓ symbolic: V′ = (a − m)V − z
      ✓ symbolic: φ′/φ falls short of the bound by a positive multiple of z
      ✓ numerical: predict cites this theorem (15 of 15)
      ✓ simulation: random models, some on the threshold (14 agree, 0 disagree, 1 undecided)
- cell: '# At the critical rate the infectives fall only like 1/t. A small margin helps greatly.'
  outputs:
  - stdout: |
      1 × critical: t ≈ 11000
      1.1 × critical: t ≈ 170
      2 × critical: t ≈ 36
- cell: '# Proposition 7 still rules out an endemic state and Proposition 6 still gives local'
  outputs:
  - stdout: |
      Proposition 6, local stability only (Theorem 9 needs a σ that never rises)
      simulated: I → 0
