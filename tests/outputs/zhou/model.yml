- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: θ and σ rise with the population size and ψ falls, each between two level ends. (36 frames)>'
- cell: b, d, alpha, gamma, eps, rho, lam, I, N = sp.symbols(
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Equation (2.2): confirmed</strong>
      <ul>
      <li>✓ symbolic: the equation for I</li>
      <li>✓ symbolic: the equation for N</li>
      </ul></div>
    text/plain: |-
      Equation (2.2): confirmed
      ✓ symbolic: the equation for I
      ✓ symbolic: the equation for N
- cell: figures.contact_rates(
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Five contact rates against population size: one straight, three bending, one constant. (1 frame)>'
- cell: size, k1, k2 = sp.symbols("N K_1 K_2", positive=True)
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Saturating contact rate of §1: corrected</strong>
      <ul>
      <li>✓ symbolic: with K₁N, λ tends to 1/K₁</li>
      <li>✗ symbolic: as printed, λ grows more slowly than √N</li>
      </ul></div>
    text/plain: |-
      Saturating contact rate of §1: corrected
      ✓ symbolic: with K₁N, λ tends to 1/K₁
      ✗ symbolic: as printed, λ grows more slowly than √N
- cell: births = b * eps * (1 - rho)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Thresholds (2.4)–(2.6): confirmed</strong>
      <ul>
      <li>✓ symbolic: Y′/Y at I = 0 is a positive multiple of σ − 1</li>
      <li>✓ symbolic: I′/I at I = 0 is a positive multiple of θ − 1</li>
      <li>✓ symbolic: I′ = 0 at I*</li>
      <li>✓ symbolic: N′/N at I* is a positive multiple of ψ − 1</li>
      </ul></div>
    text/plain: |-
      Thresholds (2.4)–(2.6): confirmed
      ✓ symbolic: Y′/Y at I = 0 is a positive multiple of σ − 1
      ✓ symbolic: I′/I at I = 0 is a positive multiple of θ − 1
      ✓ symbolic: I′ = 0 at I*
      ✓ symbolic: N′/N at I* is a positive multiple of ψ − 1
- cell: model = host(2.2)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>threshold</th><th>value</th></tr>
      </thead>
      <tbody>
      <tr><td>theta_0</td><td>1.2</td></tr>
      <tr><td>theta_inf</td><td>2</td></tr>
      <tr><td>sigma_0</td><td>1.4667</td></tr>
      <tr><td>sigma_inf</td><td>2.4444</td></tr>
      <tr><td>psi_0</td><td>1.1818</td></tr>
      <tr><td>psi_inf</td><td>0.90909</td></tr>
      </tbody></table></div>
    text/plain: |-
      threshold  value
      theta_0    1.2
      theta_inf  2
      sigma_0    1.4667
      sigma_inf  2.4444
      psi_0      1.1818
      psi_inf    0.90909
- cell: model.equilibria()
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>equilibrium</th><th>trivial</th><th>extinction</th><th>endemic</th></tr>
      </thead>
      <tbody>
      <tr><td>population</td><td>0</td><td>0</td><td>120</td></tr>
      <tr><td>prevalence</td><td>0</td><td>0.23913</td><td>0.5</td></tr>
      <tr><td>susceptible</td><td>0</td><td>0</td><td>60</td></tr>
      <tr><td>infected</td><td>0</td><td>0</td><td>60</td></tr>
      <tr><td>rightmost root</td><td>0.22</td><td>0.10435</td><td>−0.032696</td></tr>
      <tr><td>stable</td><td>no</td><td>no</td><td>yes</td></tr>
      </tbody></table></div>
    text/plain: |-
      equilibrium     trivial  extinction  endemic
      population      0        0           120
      prevalence      0        0.23913     0.5
      susceptible     0        0           60
      infected        0        0           60
      rightmost root  0.22     0.10435     −0.032696
      stable          no       no          yes
- cell: figures.explorer()
  outputs:
  - text/plain: '<Explorer: Counts and prevalence against time in Zhou''s model, for the chosen parameters.>'
- cell: '# The ratio σ/θ − 1 has the sign of b − d.'
  outputs:
  - text/latex: $\displaystyle \frac{b - d}{\alpha + d + \gamma}$
    text/plain: (b - d)/(alpha + d + gamma)
- cell: '# No. With λ = 0, θ − 1 is a negative multiple of α₁ + g, so θ < 1 unless both vanish.'
  outputs:
  - text/plain: '✓ symbolic: with λ = 0, θ − 1 = −(α₁ + g)/(α + γ + b)'
