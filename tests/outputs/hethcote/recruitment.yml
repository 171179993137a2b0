- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: A map of R₀ and ε/d with the region that Theorem 4 leaves open, beside the characteristic roots, all of which lie left of the imaginary axis. (48 frames)>'
- cell: 'def sample(where, count, seed, periods=hethcote.BOUNDED):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3: confirmed</strong>
      <ul>
      <li>✓ simulation: random models with R₀ &lt; 1 (12 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: R₀ = 0.998 and 1.002 (2 agree, 0 disagree, 0 undecided)</li>
      <li>✓ numerical: with R₀ &gt; 1 there is exactly one growing mode (12 of 12)</li>
      </ul></div>
    text/plain: |-
      Theorem 3: confirmed
      ✓ simulation: random models with R₀ < 1 (12 agree, 0 disagree, 0 undecided)
      ✓ simulation: R₀ = 0.998 and 1.002 (2 agree, 0 disagree, 0 undecided)
      ✓ numerical: with R₀ > 1 there is exactly one growing mode (12 of 12)
- cell: d, eps, lam, omega, R0, I, N, y = sp.symbols("d epsilon lambda omega R_0 I N y",
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Equations (13) and (14): confirmed</strong>
      <ul>
      <li>✓ symbolic: the determinant is (13)</li>
      <li>✓ symbolic: multiplied out, its imaginary part at z = iy is (14)</li>
      <li>✓ numerical: the package&#x27;s roots solve (13) to 10⁻⁸ (40 of 40)</li>
      </ul></div>
    text/plain: |-
      Equations (13) and (14): confirmed
      ✓ symbolic: the determinant is (13)
      ✓ symbolic: multiplied out, its imaginary part at z = iy is (14)
      ✓ numerical: the package's roots solve (13) to 10⁻⁸ (40 of 40)
- cell: D, E, Y = d * omega, eps * omega, y * omega
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 4: confirmed</strong>
      <ul>
      <li>✓ symbolic: (14) rearranges as the proof says</li>
      <li>✓ numerical: the argument principle finds no growing mode (200 of 200)</li>
      <li>✓ simulation: runs reach the endemic state (15 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 4: confirmed
      ✓ symbolic: (14) rearranges as the proof says
      ✓ numerical: the argument principle finds no growing mode (200 of 200)
      ✓ simulation: runs reach the endemic state (15 agree, 0 disagree, 0 undecided)
- cell: 'margin = (z + d) + (z + d) * (2 - R0) - eps * (R0 - 1)**2 / R0  # left half of (15)'
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Condition in the proof of Theorem 4: corrected</strong>
      <ul>
      <li>✓ symbolic: at z = 0, (15) is the theorem&#x27;s condition</li>
      <li>✗ symbolic: it is the condition without the divisor</li>
      </ul></div>
    text/plain: |-
      Condition in the proof of Theorem 4: corrected
      ✓ symbolic: at z = 0, (15) is the theorem's condition
      ✗ symbolic: it is the condition without the divisor
- cell: '# With ε = 0, (13) has the factor z + d: N relaxes to A/d at its own rate.'
  outputs:
  - text/plain: '✓ symbolic: z = −d is a root when ε = 0'
- cell: model = host(1.7, 100)
  outputs:
  - stdout: |
      root −0.6523, half-life 1.06
      agree
