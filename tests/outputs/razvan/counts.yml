- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: A map of four regimes over the contact rate and the death rate, beside the counts against time at the chosen point. (56 frames)>'
- cell: 'start = {"population": 1010, "prevalence": 10 / 1010}'
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The numbers of infectives and of the removed level off side by side. (9 frames)>'
- cell: t, u, p, k, M, first = sp.symbols("t u p k M R_start", positive=True)
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Lemma 4.1: corrected</strong>
      <ul>
      <li>✓ symbolic: the formula solves R′ = pI − kR</li>
      <li>✓ symbolic: with I = M, it tends to pM/k</li>
      <li>✓ simulation: in the counterexample, R → pL/k</li>
      <li>✓ simulation: where I → 0, R → 0 (15 of 15)</li>
      <li>✓ simulation: where I → ∞, R → ∞ (10 of 10)</li>
      <li>✗ simulation: as printed, I → 9.5210 is bounded, so R → 0; we find R → 5.5539</li>
      </ul></div>
    text/plain: |-
      Lemma 4.1: corrected
      ✓ symbolic: the formula solves R′ = pI − kR
      ✓ symbolic: with I = M, it tends to pM/k
      ✓ simulation: in the counterexample, R → pL/k
      ✓ simulation: where I → 0, R → 0 (15 of 15)
      ✓ simulation: where I → ∞, R → ∞ (10 of 10)
      ✗ simulation: as printed, I → 9.5210 is bounded, so R → 0; we find R → 5.5539
- cell: 'def tuned(m, key, value):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 4.2: confirmed</strong>
      <ul>
      <li>✓ simulation: R₁ = 0.99: N → 0 (12 of 12)</li>
      <li>✓ simulation: R₁ = 1.01: N → ∞ (12 of 12)</li>
      <li>✓ simulation: R₂ = 0.99: I, R → 0 (12 of 12)</li>
      <li>✓ simulation: R₂ = 1.01: I, R → ∞ (12 of 12)</li>
      <li>✓ simulation: every limit, and the growth rate of N (12 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 4.2: confirmed
      ✓ simulation: R₁ = 0.99: N → 0 (12 of 12)
      ✓ simulation: R₁ = 1.01: N → ∞ (12 of 12)
      ✓ simulation: R₂ = 0.99: I, R → 0 (12 of 12)
      ✓ simulation: R₂ = 1.01: I, R → ∞ (12 of 12)
      ✓ simulation: every limit, and the growth rate of N (12 agree, 0 disagree, 0 undecided)
- cell: '# R₀ ≤ 1 < R₂ says d < λ + β₁ − ε₁ − α ≤ b₀, a window as wide as the host''s growth rate.'
  outputs:
  - stdout: |
      0.6 < λ ≤ 0.9; midway, i → 0.0, I → inf
- cell: '# Make R₁ = 1. Then N levels off, and so do I = i*N and R = r*N.'
  outputs:
  - stdout: |
      outside the paper's table, as R₁ = R₂ = 1
      I → 659.4, R → 352.2
