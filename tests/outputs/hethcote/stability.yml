- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The growth rates of P₂, P₄ and P₃ are negative in turn as the contact rate rises, and that of P₁ never is. (37 frames)>'
- cell: 'covered = sample(lambda t, m: m.epsilon * m.period <= t["R0K"] <= 1, 20, seed=8)'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 8: confirmed</strong>
      <ul>
      <li>✓ simulation: random models that meet the condition (20 agree, 0 disagree, 0 undecided)</li>
      <li>✓ numerical: in each, P₂ is linearly stable (20 of 20)</li>
      </ul></div>
    text/plain: |-
      Theorem 8: confirmed
      ✓ simulation: random models that meet the condition (20 agree, 0 disagree, 0 undecided)
      ✓ numerical: in each, P₂ is linearly stable (20 of 20)
- cell: z, age, eta, U, v, dB, dD = sp.symbols("z a eta U v B' D'")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Equation (33): confirmed</strong>
      <ul>
      <li>✓ symbolic: z(z + G) times the determinant is (33)</li>
      <li>✓ symbolic: z = 0 and z = −G solve it, whatever the parameters</li>
      <li>✓ numerical: the package&#x27;s roots solve it (10 of 10)</li>
      <li>✓ numerical: none lies in the right half-plane (200 of 200)</li>
      </ul></div>
    text/plain: |-
      Equation (33): confirmed
      ✓ symbolic: z(z + G) times the determinant is (33)
      ✓ symbolic: z = 0 and z = −G solve it, whatever the parameters
      ✓ numerical: the package's roots solve it (10 of 10)
      ✓ numerical: none lies in the right half-plane (200 of 200)
- cell: 'def splits_as_claimed(m):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The host&#x27;s root at P₃: confirmed</strong>
      <ul>
      <li>✓ numerical: it has the sign of ψ₀ − 1 (25 of 25)</li>
      </ul></div>
    text/plain: |-
      The host's root at P₃: confirmed
      ✓ numerical: it has the sign of ψ₀ − 1 (25 of 25)
- cell: '# The prevalence ignores N, and N relaxes to its equilibrium by crowding alone.'
  outputs:
  - text/plain: '✓ symbolic: z = −D′N solves (33) when B′ = 0'
- cell: '# It does, from a deep crash.'
  outputs:
  - stdout: |
      N falls to 0.144, and tends to 1000
