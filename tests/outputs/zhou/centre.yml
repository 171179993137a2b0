- cell: from math import e, isclose, log, pi, sqrt
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: A spiral that winds in more and more slowly as the feedback falls, and closes into a loop when it is zero. (21 frames)>'
- cell: I, N, n, r, alpha_1 = sp.symbols("I N n r alpha_1", positive=True)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The centre of §4.2: confirmed</strong>
      <ul>
      <li>✓ symbolic: H′ = 0, whatever λ is</li>
      <li>✓ simulation: H drifts by less than 10⁻⁶ in 200 turns</li>
      <li>✓ simulation: random models are periodic (8 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      The centre of §4.2: confirmed
      ✓ symbolic: H′ = 0, whatever λ is
      ✓ simulation: H drifts by less than 10⁻⁶ in 200 turns
      ✓ simulation: random models are periodic (8 agree, 0 disagree, 0 undecided)
- cell: rest = model.equilibria()["endemic"]
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The centre&#x27;s period: confirmed</strong>
      <ul>
      <li>✓ simulation: quadrature and simulation agree to 10⁻⁶ (18 of 18)</li>
      <li>✓ simulation: the smallest cycle takes 2π/ω</li>
      </ul></div>
    text/plain: |-
      The centre's period: confirmed
      ✓ simulation: quadrature and simulation agree to 10⁻⁶ (18 of 18)
      ✓ simulation: the smallest cycle takes 2π/ω
- cell: figures.periods(
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The period rises with the peak prevalence, gently at first and steeply near 1. (1 frame)>'
- cell: open_rows = [2, 5, 6, 9, 11, 13, 15, 17]
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Row</th><th>Limit of</th><th>From H</th><th>Simulated</th></tr>
      </thead>
      <tbody>
      <tr><td>2</td><td>prevalence</td><td>0.88901</td><td>0.88901</td></tr>
      <tr><td>5</td><td>population</td><td>0.21839</td><td>0.21839</td></tr>
      <tr><td>6</td><td>prevalence</td><td>0.95583</td><td>0.95583</td></tr>
      <tr><td>9</td><td>infected</td><td>12.593</td><td>12.593</td></tr>
      <tr><td>11</td><td>prevalence</td><td>0.0019855</td><td>0.0019855</td></tr>
      <tr><td>13</td><td>susceptible</td><td>129.89</td><td>129.89</td></tr>
      <tr><td>15</td><td>population</td><td>228.87</td><td>228.87</td></tr>
      <tr><td>17</td><td>prevalence</td><td>0.95618</td><td>0.95618</td></tr>
      </tbody></table></div>
    text/plain: |-
      Row  Limit of     From H     Simulated
      2    prevalence   0.88901    0.88901
      5    population   0.21839    0.21839
      6    prevalence   0.95583    0.95583
      9    infected     12.593     12.593
      11   prevalence   0.0019855  0.0019855
      13   susceptible  129.89     129.89
      15   population   228.87     228.87
      17   prevalence   0.95618    0.95618
- cell: 'def matches(case):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Limits from the first integral: confirmed</strong>
      <ul>
      <li>✓ simulation: H gives the simulated limit (32 of 32)</li>
      </ul></div>
    text/plain: |-
      Limits from the first integral: confirmed
      ✓ simulation: H gives the simulated limit (32 of 32)
- cell: '# Row 13 has λ(∞) = r.'
  outputs:
  - stdout: |
      X at t = 400, 1600, 6400: 8454 16093 31764
- cell: '# log N returns to its start, so its derivative r − α₁I has mean 0.'
  outputs:
  - stdout: |
      peak 0.34: mean 0.333333
      peak 0.64: mean 0.333333
      peak 0.95: mean 0.333333
      r/α₁ = 0.333333
- cell: '# The amplitude decays at the eigenvalue''s real part, and one turn takes 2π over its'
  outputs:
  - stdout: |
      12.6 turns
