- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Orbits in the plane of susceptibles and infectives run to a stable point that moves from one axis to the other. (11 frames)>'
- cell: twice = em.PuglieseSI(a=1, mu=0.5, delta=0, p=0.1, sigma=0.02,
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: A rising line crosses a curve twice, once on each side of the curve''s pole. (1 frame)>'
- cell: F, share = H * (1 + G / (m - a + H)), (a - m) / H
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Proposition 2: corrected</strong>
      <ul>
      <li>✓ symbolic: (4) and (6) put the system at rest</li>
      <li>✓ numerical: the example&#x27;s smaller root has S &lt; 0; the package returns the larger (2 of 2)</li>
      <li>✓ numerical: the package finds the state exactly when it should exist (80 of 80)</li>
      <li>✓ numerical: it is at rest, with no negative count (45 of 45)</li>
      <li>✗ numerical: (6) has one positive root; the example has 15 and 50</li>
      </ul></div>
    text/plain: |-
      Proposition 2: corrected
      ✓ symbolic: (4) and (6) put the system at rest
      ✓ numerical: the example's smaller root has S < 0; the package returns the larger (2 of 2)
      ✓ numerical: the package finds the state exactly when it should exist (80 of 80)
      ✓ numerical: it is at rest, with no negative count (45 of 45)
      ✗ numerical: (6) has one positive root; the example has 15 and 50
- cell: A = jacobian(BASIC)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Proposition 3: confirmed</strong>
      <ul>
      <li>✓ symbolic: the Jacobian is (9)</li>
      <li>✓ symbolic: its trace</li>
      <li>✓ symbolic: its determinant</li>
      <li>✓ numerical: the package&#x27;s eigenvalues are this matrix&#x27;s (45 of 45)</li>
      <li>✓ numerical: the state is stable (45 of 45)</li>
      </ul></div>
    text/plain: |-
      Proposition 3: confirmed
      ✓ symbolic: the Jacobian is (9)
      ✓ symbolic: its trace
      ✓ symbolic: its determinant
      ✓ numerical: the package's eigenvalues are this matrix's (45 of 45)
      ✓ numerical: the state is stable (45 of 45)
- cell: scaled = BASIC / (S * I)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 5: confirmed</strong>
      <ul>
      <li>✓ symbolic: Dulac&#x27;s expression</li>
      <li>✓ symbolic: with G = 0, rare susceptibles grow at the rate H − Nσ</li>
      <li>✓ numerical: predict cites the right part (18 of 18)</li>
      <li>✓ simulation: random models of part (i) (6 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: random models of part (ii) (6 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: random models of part (iii) (6 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 5: confirmed
      ✓ symbolic: Dulac's expression
      ✓ symbolic: with G = 0, rare susceptibles grow at the rate H − Nσ
      ✓ numerical: predict cites the right part (18 of 18)
      ✓ simulation: random models of part (i) (6 agree, 0 disagree, 0 undecided)
      ✓ simulation: random models of part (ii) (6 agree, 0 disagree, 0 undecided)
      ✓ simulation: random models of part (iii) (6 agree, 0 disagree, 0 undecided)
- cell: '# Now G > 0, so part (i) applies. The endemic state is back, close to the I axis.'
  outputs:
  - stdout: |
      Theorem 5(iii): S → 0.00, I → 50.00
      Theorem 5(i): S → 3.25, I → 49.81
- cell: '# Dulac''s expression vanishes. With σ and m constant the system is Lotka and'
  outputs:
  - stdout: |
      ✓ symbolic: the trace vanishes
      ✓ simulation: the run is periodic
- cell: model = host(0.32)
  outputs:
  - text/plain: '✓ simulation: runs from N = 10⁻⁶ to 10⁶ end at the endemic state (3 of 3)'
