- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The equilibrium number of infectives rises with the vaccination rate and then falls to zero, beside a run at the chosen rate. (22 frames)>'
- cell: s, z = (a + gamma) / (a + gamma + v), sp.Symbol("z")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Proposition 6: confirmed</strong>
      <ul>
      <li>✓ symbolic: those are the eigenvalues</li>
      <li>✓ symbolic: the threshold is 1 at the rate (17)</li>
      <li>✓ numerical: the package&#x27;s Rv is this formula (70 of 70)</li>
      <li>✓ numerical: the package&#x27;s critical_vaccination is this formula (65 of 65)</li>
      <li>✓ numerical: the package&#x27;s eigenvalues are this matrix&#x27;s (70 of 70)</li>
      </ul></div>
    text/plain: |-
      Proposition 6: confirmed
      ✓ symbolic: those are the eigenvalues
      ✓ symbolic: the threshold is 1 at the rate (17)
      ✓ numerical: the package's Rv is this formula (70 of 70)
      ✓ numerical: the package's critical_vaccination is this formula (65 of 65)
      ✓ numerical: the package's eigenvalues are this matrix's (70 of 70)
- cell: 'def decides(name):'
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Threshold of Propositions 6 and 7: corrected</strong>
      <ul>
      <li>✓ numerical: the threshold with vaccination decides stability (64 of 64)</li>
      <li>✗ numerical: R₀ decides stability (57 of 64)</li>
      </ul></div>
    text/plain: |-
      Threshold of Propositions 6 and 7: corrected
      ✓ numerical: the threshold with vaccination decides stability (64 of 64)
      ✗ numerical: R₀ decides stability (57 of 64)
- cell: check("pugliese", "Critical vaccination rate of §4",
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Critical vaccination rate of §4: corrected</strong>
      <ul>
      <li>✓ symbolic: with the factor a + γ, the threshold is 1</li>
      <li>✗ symbolic: without it, the threshold is 1</li>
      </ul></div>
    text/plain: |-
      Critical vaccination rate of §4: corrected
      ✓ symbolic: with the factor a + γ, the threshold is 1
      ✗ symbolic: without it, the threshold is 1
- cell: 'full = jacobian(WITH_VACCINE).subs({S: 0, I: N, V: 0, p: 0})'
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Jacobian at the wholly infected state: corrected</strong>
      <ul>
      <li>✓ symbolic: the entry is −Nm′</li>
      <li>✓ symbolic: the block for S and V has a positive determinant under (18)</li>
      <li>✓ numerical: the package&#x27;s eigenvalues are this matrix&#x27;s (10 of 10)</li>
      <li>✗ symbolic: the entry is 0</li>
      </ul></div>
    text/plain: |-
      Jacobian at the wholly infected state: corrected
      ✓ symbolic: the entry is −Nm′
      ✓ symbolic: the block for S and V has a positive determinant under (18)
      ✓ numerical: the package's eigenvalues are this matrix's (10 of 10)
      ✗ symbolic: the entry is 0
- cell: share, odds = (a - m) / H, v / (m + gamma)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Proposition 7: confirmed</strong>
      <ul>
      <li>✓ symbolic: (4) and (20) put the system at rest</li>
      <li>✓ symbolic: at N*, (20) puts the threshold at 1</li>
      <li>✓ numerical: the package finds the state exactly when it should exist (80 of 80)</li>
      <li>✓ numerical: it is at rest, with no negative count (46 of 46)</li>
      </ul></div>
    text/plain: |-
      Proposition 7: confirmed
      ✓ symbolic: (4) and (20) put the system at rest
      ✓ symbolic: at N*, (20) puts the threshold at 1
      ✓ numerical: the package finds the state exactly when it should exist (80 of 80)
      ✓ numerical: it is at rest, with no negative count (46 of 46)
- cell: 'peak = minimize_scalar(lambda rate: -endemic(rate).infected, bounds=(0, critical),'
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The population rises steeply with the vaccination rate and then slowly to its carrying capacity. The infectives rise with it, peak early, and fall to zero. (1 frame)>'
- cell: rates = np.linspace(0, 0.999 * critical, 60)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Fig. 1: confirmed</strong>
      <ul>
      <li>✓ numerical: the population rises with v (59 of 59)</li>
      <li>✓ numerical: up to N = 50 the infectives rise in proportion (6 of 6)</li>
      <li>✓ simulation: runs end on the curves (4 of 4)</li>
      <li>✓ simulation: just past the critical rate the disease dies out</li>
      </ul></div>
    text/plain: |-
      Fig. 1: confirmed
      ✓ numerical: the population rises with v (59 of 59)
      ✓ numerical: up to N = 50 the infectives rise in proportion (6 of 6)
      ✓ simulation: runs end on the curves (4 of 4)
      ✓ simulation: just past the critical rate the disease dies out
- cell: check("pugliese", "Where the infectives peak in §4",
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Where the infectives peak in §4: corrected</strong>
      <ul>
      <li>✓ numerical: they fall as soon as crowding sets in, between N = 50 and 51</li>
      <li>✓ numerical: they still exceed their first number at three quarters of the critical rate</li>
      <li>✗ numerical: they rise at least until half of the critical rate</li>
      </ul></div>
    text/plain: |-
      Where the infectives peak in §4: corrected
      ✓ numerical: they fall as soon as crowding sets in, between N = 50 and 51
      ✓ numerical: they still exceed their first number at three quarters of the critical rate
      ✗ numerical: they rise at least until half of the critical rate
- cell: '# Yes, but by less. At rest I = N(a − m(N))/H, which is largest at N*/2, so it rises'
  outputs:
  - stdout: |
      v = 0: N = 8.6, I = 6.7
      v = 1: N = 16.4, I = 10.8
      v = 4: N = 32.7, I = 13.5
      v = 8: N = 49.3, I = 8.0
- cell: '# The critical rate is proportional to a + γ. The share to be kept immune is the same.'
  outputs:
  - stdout: |
      γ = 0.5: v = 10.97, immune share 94%
      γ = 0: v = 3.13, immune share 94%
