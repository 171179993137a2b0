- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The share not yet recovered steepens from an exponential to a step, and the prevalence rises earlier. (8 frames)>'
- cell: times = np.linspace(0, 40, 81)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Equations (2), (6) and (7): confirmed</strong>
      <ul>
      <li>✓ simulation: 1, 4 and 20 stages match their ODEs to 10⁻⁷ (3 of 3)</li>
      <li>✓ simulation: a fixed period matches (7) to 10⁻⁷</li>
      <li>✓ simulation: it satisfies (6) to 10⁻⁷ (3 of 3)</li>
      </ul></div>
    text/plain: |-
      Equations (2), (6) and (7): confirmed
      ✓ simulation: 1, 4 and 20 stages match their ODEs to 10⁻⁷ (3 of 3)
      ✓ simulation: a fixed period matches (7) to 10⁻⁷
      ✓ simulation: it satisfies (6) to 10⁻⁷ (3 of 3)
- cell: two_step = em.periods.two_step(2)
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Three step functions. That of the older infectives stays at 1 after the old bound has fallen to one half, and never exceeds the paper''s bound. (1 frame)>'
- cell: 'def first_infectives(period, ages):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The bound on I₀(t): confirmed</strong>
      <ul>
      <li>✓ numerical: the two-step period breaks the old bound</li>
      <li>✓ numerical: it keeps the paper&#x27;s bound</li>
      <li>✓ simulation: so do both of the package&#x27;s starts (2 of 2)</li>
      </ul></div>
    text/plain: |-
      The bound on I₀(t): confirmed
      ✓ numerical: the two-step period breaks the old bound
      ✓ numerical: it keeps the paper's bound
      ✓ simulation: so do both of the package's starts (2 of 2)
- cell: cases = hethcote.cases(hethcote.draw_recruitment, count=10, seed=1)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 1: confirmed</strong>
      <ul>
      <li>✓ simulation: without infectives, N = A/d + (N₀ − A/d) exp(−dt)</li>
      <li>✓ simulation: random models keep the bounds, from a prevalence of 0.3 and of 1 (20 of 20)</li>
      </ul></div>
    text/plain: |-
      Theorem 1: confirmed
      ✓ simulation: without infectives, N = A/d + (N₀ − A/d) exp(−dt)
      ✓ simulation: random models keep the bounds, from a prevalence of 0.3 and of 1 (20 of 20)
- cell: A, d, eps, R0, I, N = sp.symbols("A d epsilon R_0 I N")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 2: confirmed</strong>
      <ul>
      <li>✓ symbolic: the only rest points are these two</li>
      <li>✓ simulation: runs with R₀ &gt; 1 end at the second, for five shapes of period (7 of 7)</li>
      </ul></div>
    text/plain: |-
      Theorem 2: confirmed
      ✓ symbolic: the only rest points are these two
      ✓ simulation: runs with R₀ > 1 end at the second, for five shapes of period (7 of 7)
- cell: figures.explorer()
  outputs:
  - text/plain: '<Explorer: Counts and prevalence against time in the delay models, for the chosen parameters.>'
- cell: '# The fixed one. R₀ is the mean of a concave function of the length, so by Jensen''s'
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>period</th><th>R₀</th></tr>
      </thead>
      <tbody>
      <tr><td>fixed</td><td>2.0735</td></tr>
      <tr><td>4 stages</td><td>2.0096</td></tr>
      <tr><td>two-step</td><td>2.0067</td></tr>
      <tr><td>1 stage</td><td>1.8462</td></tr>
      </tbody></table></div>
    text/plain: |-
      period    R₀
      fixed     2.0735
      4 stages  2.0096
      two-step  2.0067
      1 stage   1.8462
- cell: '# At t = ω the first infectives who are still alive recover together.'
  outputs:
  - stdout: |
      the jump is 1.4816; I₀ exp(−(d + ε)ω) = 1.4816
