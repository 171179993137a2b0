- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: An oscillation of the population that dies down as the vaccination rate rises, and a pair of eigenvalues that moves left from the imaginary axis. (16 frames)>'
- cell: B, D, F, G, K, M = sp.symbols("B D F G K M")
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Jacobian of §3.1: corrected</strong>
      <ul>
      <li>✓ symbolic: the system rests at that point</li>
      <li>✓ symbolic: row 2, column 3 has the term ap(1 − δ)</li>
      <li>✗ symbolic: it has the term aδ(1 − δ)</li>
      </ul></div>
    text/plain: |-
      Jacobian of §3.1: corrected
      ✓ symbolic: the system rests at that point
      ✓ symbolic: row 2, column 3 has the term ap(1 − δ)
      ✗ symbolic: it has the term aδ(1 − δ)
- cell: T, U = B * G / F + v * B * E / (D * F), B * C * G / F + v * B * E / D
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Routh–Hurwitz coefficients: corrected</strong>
      <ul>
      <li>✓ symbolic: ours are those of the Jacobian</li>
      <li>✓ symbolic: the printed ones differ by just the terms listed</li>
      <li>✗ numerical: the printed coefficients are the Jacobian&#x27;s (0 of 3)</li>
      </ul></div>
    text/plain: |-
      Routh–Hurwitz coefficients: corrected
      ✓ symbolic: ours are those of the Jacobian
      ✓ symbolic: the printed ones differ by just the terms listed
      ✗ numerical: the printed coefficients are the Jacobian's (0 of 3)
- cell: margin = M * (C + T) * a1 + (C + T) * U + (M + T) * K * B * E
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Proposition 8: confirmed</strong>
      <ul>
      <li>✓ symbolic: a₁a₂ − a₃ is that sum</li>
      <li>✓ numerical: multiplied out, its terms have positive coefficients (43 of 43)</li>
      <li>✓ numerical: the package&#x27;s eigenvalues are this matrix&#x27;s (50 of 50)</li>
      <li>✓ numerical: the state is stable (50 of 50)</li>
      <li>✓ simulation: runs from random starts end there (12 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Proposition 8: confirmed
      ✓ symbolic: a₁a₂ − a₃ is that sum
      ✓ numerical: multiplied out, its terms have positive coefficients (43 of 43)
      ✓ numerical: the package's eigenvalues are this matrix's (50 of 50)
      ✓ numerical: the state is stable (50 of 50)
      ✓ simulation: runs from random starts end there (12 agree, 0 disagree, 0 undecided)
- cell: replace(FIG_3, v=0.1).predict(population=10, prevalence=0.2)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>as t → ∞</th><th>limit</th></tr>
      </thead>
      <tbody>
      <tr><td>population</td><td>11.132</td></tr>
      <tr><td>prevalence</td><td>0.3125</td></tr>
      <tr><td>susceptible</td><td>6.56</td></tr>
      <tr><td>infected</td><td>3.4788</td></tr>
      <tr><td>vaccinated</td><td>1.0933</td></tr>
      <tr><td>growth rate</td><td>0</td></tr>
      <tr><td>source</td><td class="prose">Proposition 8, local stability only; global stability is conjectured</td></tr>
      </tbody></table></div>
    text/plain: |-
      as t → ∞     limit
      population   11.132
      prevalence   0.3125
      susceptible  6.56
      infected     3.4788
      vaccinated   1.0933
      growth rate  0
      source       Proposition 8, local stability only; global stability is conjectured
- cell: '# One root is −D. The others are ±i√(KBF): a centre.'
  outputs:
  - text/latex: $\displaystyle \left(D + z\right) \left(B F K + z^{2}\right)$
    text/plain: (D + z)*(B*F*K + z**2)
- cell: '# With M = 0 and K < 0, a₃ is negative, so one eigenvalue is positive. The package'
  outputs:
  - stdout: |
      ✓ symbolic: with M = 0, a₃ = KBEC
      N × sigma must never fall as N grows
