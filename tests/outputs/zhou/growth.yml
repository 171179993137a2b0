- cell: from math import e, log
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: A map of five regimes over contagiousness and virulence, beside counts against time. (195 frames)>'
- cell: I, lam, alpha_1, g, r = sp.symbols("I lambda alpha_1 g r")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.3: confirmed</strong>
      <ul>
      <li>✓ symbolic: I′ + gI² is (λ − α₁ − g)I(1 − I), which is not positive</li>
      <li>✓ simulation: the figure&#x27;s model, on both boundaries too (4 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: random models (18 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.3: confirmed
      ✓ symbolic: I′ + gI² is (λ − α₁ − g)I(1 − I), which is not positive
      ✓ simulation: the figure's model, on both boundaries too (4 agree, 0 disagree, 0 undecided)
      ✓ simulation: random models (18 agree, 0 disagree, 0 undecided)
- cell: 'slow = em.Rate(lambda N: 0.9 - 0.1 / log(e + N), at_zero=0.8, at_infinity=0.9)'
  outputs:
  - stdout: |
      shortfall like 1/N: Y decays with the exponent 0.00
      shortfall like 1/log N: Y decays with the exponent 0.50
- cell: figures.slow_decay(
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: On logarithmic axes one curve levels off and the other falls along a straight line. (1 frame)>'
- cell: psi = r / alpha_1 + (alpha_1 + g - r) / lam
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.4: confirmed</strong>
      <ul>
      <li>✓ symbolic: on I = r/α₁, I′ is a positive multiple of 1 − ψ</li>
      <li>✓ simulation: under mass action X = g/β while Y = 3e+45</li>
      <li>✓ simulation: ψ∞ above and at 1 (2 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: random models (12 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.4: confirmed
      ✓ symbolic: on I = r/α₁, I′ is a positive multiple of 1 − ψ
      ✓ simulation: under mass action X = g/β while Y = 3e+45
      ✓ simulation: ψ∞ above and at 1 (2 agree, 0 disagree, 0 undecided)
      ✓ simulation: random models (12 agree, 0 disagree, 0 undecided)
- cell: check(
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.5: confirmed</strong>
      <ul>
      <li>✓ symbolic: on I = r/α₁, I′ is a positive multiple of 1 − ψ</li>
      <li>✓ symbolic: (λ − α₁ − g)(α₁ − r) = α₁λ(1 − ψ) + gr, so ψ ≤ 1 gives θ &gt; 1</li>
      <li>✓ simulation: ψ₀ at and below 1 (2 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: random models (12 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.5: confirmed
      ✓ symbolic: on I = r/α₁, I′ is a positive multiple of 1 − ψ
      ✓ symbolic: (λ − α₁ − g)(α₁ − r) = α₁λ(1 − ψ) + gr, so ψ ≤ 1 gives θ > 1
      ✓ simulation: ψ₀ at and below 1 (2 agree, 0 disagree, 0 undecided)
      ✓ simulation: random models (12 agree, 0 disagree, 0 undecided)
- cell: flat = host(1.8)
  outputs:
  - stdout: |
      outside the paper's hypotheses: with λ constant and ψ = 1, neither row 10 nor row 12 holds
      from N = 20 and I = 0.01, N → 61.16
      from N = 20 and I = 0.1, N → 31.68
      from N = 20 and I = 0.9, N → 16.91
- cell: '# ψ = 1 is a quadratic in α₁, and extinction lies between its roots.'
  outputs:
  - stdout: |
      0.293 < α < 1.707
      α = 0.25: N → ∞
      α = 0.35: N → 0
      α = 1.65: N → 0
      α = 1.75: N → ∞
- cell: '# λ(N)/N tends to 0 in the first case and to infinity in the second.'
  outputs:
  - stdout: |
      exponent 0.5: X → ∞
      exponent 2: X → 0
