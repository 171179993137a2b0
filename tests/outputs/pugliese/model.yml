- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Four orbits in the plane of susceptibles and infectives run to one stable point, beside the counts of one orbit against time. (15 frames)>'
- cell: phi = I / N
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Equation (2): corrected</strong>
      <ul>
      <li>✓ symbolic: the equation for N</li>
      <li>✓ symbolic: the equation for φ, with ap(1 − δ)</li>
      <li>✗ symbolic: the equation for φ, with aφ(1 − δ)</li>
      </ul></div>
    text/plain: |-
      Equation (2): corrected
      ✓ symbolic: the equation for N
      ✓ symbolic: the equation for φ, with ap(1 − δ)
      ✗ symbolic: the equation for φ, with aφ(1 − δ)
- cell: R0 = (N * sigma + vertical) / (a + mu)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Proposition 1: confirmed</strong>
      <ul>
      <li>✓ symbolic: the Jacobian is triangular, with those eigenvalues</li>
      <li>✓ numerical: the package&#x27;s R0 is this formula (40 of 40)</li>
      <li>✓ numerical: the package&#x27;s eigenvalues are this matrix&#x27;s (40 of 40)</li>
      <li>✓ numerical: off the threshold, the state is stable exactly when R₀ &lt; 1 (33 of 33)</li>
      </ul></div>
    text/plain: |-
      Proposition 1: confirmed
      ✓ symbolic: the Jacobian is triangular, with those eigenvalues
      ✓ numerical: the package's R0 is this formula (40 of 40)
      ✓ numerical: the package's eigenvalues are this matrix's (40 of 40)
      ✓ numerical: off the threshold, the state is stable exactly when R₀ < 1 (33 of 33)
- cell: 'below = cases(12, seed=4, vaccination=False, where=lambda x: x.thresholds()["R0"] < 1)'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 4: confirmed</strong>
      <ul>
      <li>✓ symbolic: at N = N* the bound is an equality</li>
      <li>✓ numerical: predict cites this theorem (15 of 15)</li>
      <li>✓ simulation: random models, some with R₀ = 1 (15 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 4: confirmed
      ✓ symbolic: at N = N* the bound is an equality
      ✓ numerical: predict cites this theorem (15 of 15)
      ✓ simulation: random models, some with R₀ = 1 (15 agree, 0 disagree, 0 undecided)
- cell: model = host(1)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>threshold</th><th>value</th></tr>
      </thead>
      <tbody>
      <tr><td>R0</td><td>1.7143</td></tr>
      <tr><td>Rv</td><td>1.7143</td></tr>
      <tr><td>critical_vaccination</td><td>0.5</td></tr>
      <tr><td>carrying_capacity</td><td>100</td></tr>
      </tbody></table></div>
    text/plain: |-
      threshold             value
      R0                    1.7143
      Rv                    1.7143
      critical_vaccination  0.5
      carrying_capacity     100
- cell: model.equilibria()
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>equilibrium</th><th>trivial</th><th>disease_free</th><th>endemic</th></tr>
      </thead>
      <tbody>
      <tr><td>population</td><td>0</td><td>100</td><td>66.31</td></tr>
      <tr><td>prevalence</td><td>0</td><td>0</td><td>0.44919</td></tr>
      <tr><td>susceptible</td><td>0</td><td>100</td><td>36.524</td></tr>
      <tr><td>infected</td><td>0</td><td>0</td><td>29.786</td></tr>
      <tr><td>vaccinated</td><td>0</td><td>0</td><td>0</td></tr>
      <tr><td>rightmost root</td><td>0.4</td><td>0.5</td><td>−0.21417 + 0.2159i</td></tr>
      <tr><td>stable</td><td>no</td><td>no</td><td>yes</td></tr>
      </tbody></table></div>
    text/plain: |-
      equilibrium     trivial  disease_free  endemic
      population      0        100           66.31
      prevalence      0        0             0.44919
      susceptible     0        100           36.524
      infected        0        0             29.786
      vaccinated      0        0             0
      rightmost root  0.4      0.5           −0.21417 + 0.2159i
      stable          no       no            yes
- cell: figures.explorer()
  outputs:
  - text/plain: '<Explorer: Counts and prevalence against time in Pugliese''s model, for the chosen parameters.>'
- cell: '# No. With σ = 0 and p = 0, R₀ falls short of 1 by H/(a + μ).'
  outputs:
  - text/plain: '✓ symbolic: 1 − R₀ = H/(a + μ)'
- cell: '# No. The contacts do not thin out with the host, so hypothesis 2 fails.'
  outputs:
  - stdout: |
      Extinction, local stability only; outside the paper's hypotheses, as Nσ(N) does not tend to 0 with N and Nσ(N) is not strictly increasing
      simulated: N → 0
