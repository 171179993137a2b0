- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The population oscillates ever more slowly and then approaches monotonically, as two complex eigenvalues meet on the real axis. (27 frames)>'
- cell: lam = sp.Symbol("lambda")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Damped oscillations of §4: confirmed</strong>
      <ul>
      <li>✓ symbolic: the trace is free of λ</li>
      <li>✓ symbolic: the determinant</li>
      <li>✓ numerical: the eigenvalues turn real where Δ = 0 (2 of 2)</li>
      </ul></div>
    text/plain: |-
      Damped oscillations of §4: confirmed
      ✓ symbolic: the trace is free of λ
      ✓ symbolic: the determinant
      ✓ numerical: the eigenvalues turn real where Δ = 0 (2 of 2)
- cell: root_2 = replace(FIG_1, sigma=em.rates.power(0.21, -0.5))
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Population against time and orbits in the plane of N and I, for two models that settle at different sizes, and for two that settle at the same size. (1 frame)>'
- cell: 'def together(first, second):'
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Fig. 2: corrected</strong>
      <ul>
      <li>✓ numerical: σ = 0.05 and 0.21/√N share their equilibrium</li>
      <li>✓ numerical: no model oscillates (3 of 3)</li>
      <li>✓ numerical: λ = 0 converges faster than λ = 1/2 (2 of 2)</li>
      <li>✓ simulation: each run ends at its model&#x27;s endemic state (6 of 6)</li>
      <li>✗ numerical: σ = 0.025 and 0.21/√N share their equilibrium</li>
      </ul></div>
    text/plain: |-
      Fig. 2: corrected
      ✓ numerical: σ = 0.05 and 0.21/√N share their equilibrium
      ✓ numerical: no model oscillates (3 of 3)
      ✓ numerical: λ = 0 converges faster than λ = 1/2 (2 of 2)
      ✓ simulation: each run ends at its model's endemic state (6 of 6)
      ✗ numerical: σ = 0.025 and 0.21/√N share their equilibrium
- cell: root_3 = replace(FIG_3, sigma=em.rates.power(0.075, -0.5))
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Damped oscillations of the population and spirals in the plane of N and I. Mass action oscillates faster than the square-root law. (1 frame)>'
- cell: 'def periods(model):'
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>a</th><th>σ</th><th>equilibrium N</th><th>period from Δ</th><th>period of a run</th></tr>
      </thead>
      <tbody>
      <tr><td>0.15</td><td>0.025</td><td>9.542</td><td>70</td><td>70</td></tr>
      <tr><td>0.15</td><td>0.075/√N</td><td>10.116</td><td>100</td><td>100</td></tr>
      <tr><td>0.15</td><td>0.0772/√N</td><td>9.542</td><td>100</td><td>100</td></tr>
      <tr><td>0.2</td><td>0.025</td><td>13.680</td><td>55</td><td>55</td></tr>
      <tr><td>0.2</td><td>0.075/√N</td><td>20.794</td><td>84</td><td>84</td></tr>
      </tbody></table></div>
    text/plain: |-
      a     σ          equilibrium N  period from Δ  period of a run
      0.15  0.025      9.542          70             70
      0.15  0.075/√N   10.116         100            100
      0.15  0.0772/√N  9.542          100            100
      0.2   0.025      13.680         55             55
      0.2   0.075/√N   20.794         84             84
- cell: check("pugliese", "Fig. 3",
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Fig. 3: corrected</strong>
      <ul>
      <li>✓ numerical: σ = 0.025 and 0.0772/√N share their equilibrium</li>
      <li>✓ simulation: on every reading the run has the period 2π/√−Δ, to 1% (5 of 5)</li>
      <li>✓ numerical: λ = 1/2 oscillates more slowly than λ = 0</li>
      <li>✗ numerical: σ = 0.025 and 0.075/√N share their equilibrium</li>
      </ul></div>
    text/plain: |-
      Fig. 3: corrected
      ✓ numerical: σ = 0.025 and 0.0772/√N share their equilibrium
      ✓ simulation: on every reading the run has the period 2π/√−Δ, to 1% (5 of 5)
      ✓ numerical: λ = 1/2 oscillates more slowly than λ = 0
      ✗ numerical: σ = 0.025 and 0.075/√N share their equilibrium
- cell: identity("4Δ = (GI/S − Nm′)²",
  outputs:
  - text/plain: '✓ symbolic: 4Δ = (GI/S − Nm′)²'
- cell: '# The damping is the same and the period grows, so the ringing fades from sight long'
  outputs:
  - stdout: |
      λ = 0: 2.4
      λ = 0.5: 3.4
      λ = 0.9: 19.7
