- cell: from dataclasses import asdict, replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Counts and prevalence against time, as the contact rate rises. (33 frames)>'
- cell: EXAMPLE
  outputs:
  - text/latex: $$\begin{aligned} S' &= (b_0 - d)S + b_1 I + (b_2 + \gamma)R \\ &\qquad - \lambda IS/N \\ I' &= (\beta_1 - d - \varepsilon_1 - \alpha)I + \lambda IS/N \\ R' &= (\beta_2 + \alpha)I - (d + \varepsilon_2 + \gamma)R \\[1ex] &b_0 = 0.5,\quad b_1 = 0.3,\quad b_2 = 0.4 \\ &\beta_1 = 0.1,\quad \beta_2 = 0.05,\quad d = 0.2 \\ &\varepsilon_1 = 0.2,\quad \varepsilon_2 = 0.1,\quad \alpha = 0.3 \\ &\gamma = 0.2,\quad \lambda = 2 \end{aligned}$$
    text/plain: RazvanSIRS(b0=0.5, b1=0.3, b2=0.4, beta1=0.1, beta2=0.05, d=0.2, epsilon1=0.2, epsilon2=0.1, alpha=0.3, gamma=0.2, contact=2.0)
- cell: rates = sp.symbols(list(asdict(EXAMPLE)))
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Equations (3-1), (3-2): confirmed</strong>
      <ul>
      <li>✓ symbolic: the equation for i</li>
      <li>✓ symbolic: the equation for r</li>
      <li>✓ symbolic: on the side s = 0, s′ = b₁i + qr</li>
      <li>✓ symbolic: on the side r = 0, r′ = p·i</li>
      <li>✓ numerical: the package has the same field (30 of 30)</li>
      </ul></div>
    text/plain: |-
      Equations (3-1), (3-2): confirmed
      ✓ symbolic: the equation for i
      ✓ symbolic: the equation for r
      ✓ symbolic: on the side s = 0, s′ = b₁i + qr
      ✓ symbolic: on the side r = 0, r′ = p·i
      ✓ numerical: the package has the same field (30 of 30)
- cell: deaths, exits = d + eps1 * i + eps2 * r, d + eps1 + alpha
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Thresholds R₀, R₁, R₂: confirmed</strong>
      <ul>
      <li>✓ symbolic: a is a positive multiple of R₀ − 1</li>
      <li>✓ symbolic: N′/N is a positive multiple of R₁ − 1</li>
      <li>✓ symbolic: I′/I is a positive multiple of R₂ − 1</li>
      <li>✓ simulation: the package&#x27;s values are these, at the end of a long run (30 of 30)</li>
      </ul></div>
    text/plain: |-
      Thresholds R₀, R₁, R₂: confirmed
      ✓ symbolic: a is a positive multiple of R₀ − 1
      ✓ symbolic: N′/N is a positive multiple of R₁ − 1
      ✓ symbolic: I′/I is a positive multiple of R₂ − 1
      ✓ simulation: the package's values are these, at the end of a long run (30 of 30)
- cell: EXAMPLE.thresholds()
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>threshold</th><th>value</th></tr>
      </thead>
      <tbody>
      <tr><td>R0</td><td>2.1</td></tr>
      <tr><td>R1</td><td>1.5127</td></tr>
      <tr><td>R2</td><td>1.2218</td></tr>
      </tbody></table></div>
    text/plain: |-
      threshold  value
      R0         2.1
      R1         1.5127
      R2         1.2218
- cell: EXAMPLE.equilibria()
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>equilibrium</th><th>disease_free</th><th>endemic</th></tr>
      </thead>
      <tbody>
      <tr><td>population</td><td>1</td><td>1</td></tr>
      <tr><td>prevalence</td><td>0</td><td>0.40568</td></tr>
      <tr><td>susceptible</td><td>1</td><td>0.37762</td></tr>
      <tr><td>infected</td><td>0</td><td>0.40568</td></tr>
      <tr><td>removed</td><td>0</td><td>0.2167</td></tr>
      <tr><td>rightmost root</td><td>1.1</td><td>−0.66092 + 0.54105i</td></tr>
      <tr><td>stable</td><td>no</td><td>yes</td></tr>
      </tbody></table></div>
    text/plain: |-
      equilibrium     disease_free  endemic
      population      1             1
      prevalence      0             0.40568
      susceptible     1             0.37762
      infected        0             0.40568
      removed         0             0.2167
      rightmost root  1.1           −0.66092 + 0.54105i
      stable          no            yes
- cell: figures.explorer()
  outputs:
  - text/plain: '<Explorer: Counts and prevalence against time in Razvan''s model, for the chosen parameters.>'
- cell: '# The fractions ignore d, and N′/N falls one for one with it. So add the growth rate.'
  outputs:
  - stdout: |
      d = 0.2000: N → inf, i → 0.4057
      d = 0.3552: N → 1607, i → 0.4057
- cell: '# Yes, if β₁ > b₀ + ε₁ + α. Infectives must then be more fertile than susceptibles.'
  outputs:
  - stdout: |
      i → 0.2564
