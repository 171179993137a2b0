- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: An orbit spirals in to the equilibrium across nested closed curves, beside a damped oscillation of the prevalence. (20 frames)>'
- cell: I, N, r, alpha_1, g = sp.symbols("I N r alpha_1 g", positive=True)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.6: confirmed</strong>
      <ul>
      <li>✓ symbolic: the flow rests at I = r/α₁, λ = λ(N*)</li>
      <li>✓ symbolic: V′ is (3.5), whatever λ is</li>
      <li>✓ numerical: the equilibrium is linearly stable (20 of 20)</li>
      <li>✓ simulation: the figure&#x27;s model, from N = 10⁻⁶ to 10⁶ (3 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: random models (20 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.6: confirmed
      ✓ symbolic: the flow rests at I = r/α₁, λ = λ(N*)
      ✓ symbolic: V′ is (3.5), whatever λ is
      ✓ numerical: the equilibrium is linearly stable (20 of 20)
      ✓ simulation: the figure's model, from N = 10⁻⁶ to 10⁶ (3 agree, 0 disagree, 0 undecided)
      ✓ simulation: random models (20 agree, 0 disagree, 0 undecided)
- cell: 'slope = sp.Symbol("s")  # λ′(N*)'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Jacobian at the regulated equilibrium: confirmed</strong>
      <ul>
      <li>✓ symbolic: its trace</li>
      <li>✓ symbolic: its determinant</li>
      </ul></div>
    text/plain: |-
      Jacobian at the regulated equilibrium: confirmed
      ✓ symbolic: its trace
      ✓ symbolic: its determinant
- cell: '# The prevalence returns to r/α₁. The host is more numerous, and so are the infectives.'
  outputs:
  - stdout: |
      γ = 0.05: I → 0.3333, Y → 25.0
      γ = 0.5: I → 0.3333, Y → 47.5
- cell: '# Minimise λ(N*) over α₁. The best is a middling value, r + √(gr), and not the'
  outputs:
  - stdout: |
      ✓ symbolic: λ(N*) is stationary there
      α = 0.250: N → 75.0
      α = 0.341: N → 58.3
      α = 1.000: N → 112.5
