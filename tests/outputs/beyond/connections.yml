- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: As the carrying capacity grows, the population and prevalence of Pugliese''s model close in on the damped oscillation of Zhou''s. (18 frames)>'
- cell: b, d, alpha, gamma, eps, rho, lam, S, I = sp.symbols(
- cell: 'def wall(z, capacity=1e12):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Constant mortality gives Zhou&#x27;s model: confirmed</strong>
      <ul>
      <li>✓ symbolic: the equations agree</li>
      <li>✓ simulation: with a slope, ten times the room leaves a tenth of the gap (2 of 2)</li>
      <li>✓ simulation: with a wall, runs agree to 10⁻⁶ (30 of 30)</li>
      <li>✓ numerical: R₀ = θ∞ (30 of 30)</li>
      <li>✓ numerical: the predicted prevalence is the same (30 of 30)</li>
      <li>✓ numerical: so is every limit, if the disease regulates Zhou&#x27;s host (14 of 14)</li>
      </ul></div>
    text/plain: |-
      Constant mortality gives Zhou's model: confirmed
      ✓ symbolic: the equations agree
      ✓ simulation: with a slope, ten times the room leaves a tenth of the gap (2 of 2)
      ✓ simulation: with a wall, runs agree to 10⁻⁶ (30 of 30)
      ✓ numerical: R₀ = θ∞ (30 of 30)
      ✓ numerical: the predicted prevalence is the same (30 of 30)
      ✓ numerical: so is every limit, if the disease regulates Zhou's host (14 of 14)
- cell: 'def as_razvan(z):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>No removed class gives Zhou&#x27;s model: confirmed</strong>
      <ul>
      <li>✓ symbolic: the equations agree</li>
      <li>✓ simulation: runs agree to 10⁻⁶ (60 of 60)</li>
      <li>✓ numerical: R₀ = θ (60 of 60)</li>
      <li>✓ numerical: R₂ = σ if the share fades (22 of 22)</li>
      <li>✓ numerical: R₁ &gt; 1 exactly when ψ &gt; 1, if it persists and r &lt; α₁ (30 of 30)</li>
      <li>✓ numerical: every predicted limit agrees (60 of 60)</li>
      <li>✓ numerical: the cases reach four regimes</li>
      </ul></div>
    text/plain: |-
      No removed class gives Zhou's model: confirmed
      ✓ symbolic: the equations agree
      ✓ simulation: runs agree to 10⁻⁶ (60 of 60)
      ✓ numerical: R₀ = θ (60 of 60)
      ✓ numerical: R₂ = σ if the share fades (22 of 22)
      ✓ numerical: R₁ > 1 exactly when ψ > 1, if it persists and r < α₁ (30 of 30)
      ✓ numerical: every predicted limit agrees (60 of 60)
      ✓ numerical: the cases reach four regimes
- cell: 'def solves_the_ode(model):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>An exponential period gives ODEs: confirmed</strong>
      <ul>
      <li>✓ symbolic: the integral equation solves the ODE</li>
      <li>✓ simulation: runs of both models match their ODEs to 10⁻⁶ (52 of 52)</li>
      <li>✓ numerical: R₀ = λ/(γ + ε + d) (26 of 26)</li>
      </ul></div>
    text/plain: |-
      An exponential period gives ODEs: confirmed
      ✓ symbolic: the integral equation solves the ODE
      ✓ simulation: runs of both models match their ODEs to 10⁻⁶ (52 of 52)
      ✓ numerical: R₀ = λ/(γ + ε + d) (26 of 26)
- cell: pairs = [(z, em.LogisticSIS(birth=z.b, death=wall(z), **x))
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>An exponential period and no crowding give Zhou&#x27;s model: confirmed</strong>
      <ul>
      <li>✓ simulation: runs agree to 10⁻⁶ (26 of 26)</li>
      <li>✓ numerical: R₀₀ = σ, the modified R₀₀ = θ, and ψ₀ = ψ (26 of 26)</li>
      <li>✓ numerical: the predicted prevalence is the same (26 of 26)</li>
      <li>✓ numerical: so is every limit, if Zhou&#x27;s host dies out (7 of 7)</li>
      </ul></div>
    text/plain: |-
      An exponential period and no crowding give Zhou's model: confirmed
      ✓ simulation: runs agree to 10⁻⁶ (26 of 26)
      ✓ numerical: R₀₀ = σ, the modified R₀₀ = θ, and ψ₀ = ψ (26 of 26)
      ✓ numerical: the predicted prevalence is the same (26 of 26)
      ✓ numerical: so is every limit, if Zhou's host dies out (7 of 7)
- cell: '# Take θ∞ < 1 < σ∞. Past the wall, deaths rise from d to b, and σ falls to θ.'
  outputs:
  - stdout: |
      Zhou: hidden growth; Pugliese: disease-free
      the host meets the wall at t = 117, and cases peak at t = 119
- cell: '# Razvan''s removal rate α plays Zhou''s γ, and Razvan''s own γ tends to infinity.'
  outputs:
  - stdout: |
      Zhou: 0.7333
      Razvan, γ = 1: 0.6233
      Razvan, γ = 100: 0.7319
      Razvan, γ = 10000: 0.7333
