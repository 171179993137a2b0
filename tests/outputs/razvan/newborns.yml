- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: R₀ falls steadily with the share removed. R₁ and R₂ rise until R₀ is 1; then R₁ is level and R₂ falls. Beside them are the counts against time. (26 frames)>'
- cell: x, beta, lam, b0, d, eps1, alpha = sp.symbols("x beta lambda b0 d epsilon1 alpha")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Remark 3: confirmed</strong>
      <ul>
      <li>✓ symbolic: R₀ falls with the share removed</li>
      <li>✓ numerical: the final prevalence falls (200 of 200)</li>
      <li>✓ simulation: yet in the figure, removing 30% leaves more infectives at t = 200</li>
      </ul></div>
    text/plain: |-
      Remark 3: confirmed
      ✓ symbolic: R₀ falls with the share removed
      ✓ numerical: the final prevalence falls (200 of 200)
      ✓ simulation: yet in the figure, removing 30% leaves more infectives at t = 200
- cell: 'def solved_directly(m, end=5):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Busenberg–van den Driessche special case: confirmed</strong>
      <ul>
      <li>✓ simulation: the package follows their equations (50 of 50)</li>
      <li>✓ numerical: it gives their thresholds (50 of 50)</li>
      <li>✓ numerical: all five rows of Table 1 occur</li>
      <li>✓ simulation: each run vanishes where its row says (50 of 50)</li>
      </ul></div>
    text/plain: |-
      Busenberg–van den Driessche special case: confirmed
      ✓ simulation: the package follows their equations (50 of 50)
      ✓ numerical: it gives their thresholds (50 of 50)
      ✓ numerical: all five rows of Table 1 occur
      ✓ simulation: each run vanishes where its row says (50 of 50)
- cell: 'def is_births_over_deaths(key):'
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Labels in Remark 1: corrected</strong>
      <ul>
      <li>✓ numerical: b/(d + ε₁i + ε₂r) is R₁ (50 of 50)</li>
      <li>✗ numerical: as printed, it is R₂ (0 of 50)</li>
      </ul></div>
    text/plain: |-
      Labels in Remark 1: corrected
      ✓ numerical: b/(d + ε₁i + ε₂r) is R₁ (50 of 50)
      ✗ numerical: as printed, it is R₂ (0 of 50)
- cell: '# The share exceeds 1 when λ > b₀ + ε₁ + α: contact alone then sustains the disease.'
  outputs:
  - text/latex: $\displaystyle \frac{- \alpha - b_{0} + \beta - \epsilon_{1} + \lambda}{\beta}$
    text/plain: (-alpha - b0 + beta - epsilon1 + lambda)/beta
- cell: '# Yes. With d = 0.45 the host can grow only if the prevalence is low.'
  outputs:
  - stdout: |
      share 0: N → 0.0
      share 0.5: N → inf
