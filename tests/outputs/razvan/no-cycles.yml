- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: One turn of a spiral inside the triangle, closed by a short level segment. (20 frames)>'
- cell: s, i, r, b0, b1, b2, beta1, beta2, eps1, eps2, alpha, gamma, lam = sp.symbols(
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 2.1: confirmed</strong>
      <ul>
      <li>✓ symbolic: g is perpendicular to the flow</li>
      <li>✓ symbolic: the curl is as printed</li>
      <li>✓ symbolic: it is the divergence of (i′, r′)/(sir)</li>
      <li>✓ simulation: a random run comes to rest (60 of 60)</li>
      </ul></div>
    text/plain: |-
      Theorem 2.1: confirmed
      ✓ symbolic: g is perpendicular to the flow
      ✓ symbolic: the curl is as printed
      ✓ symbolic: it is the divergence of (i′, r′)/(sir)
      ✓ simulation: a random run comes to rest (60 of 60)
- cell: sacks = [Sack(leaky(leak), reach) for leak in leaks[::6] for reach in (0.2, 0.7)]
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Fig. 2.1: confirmed</strong>
      <ul>
      <li>✓ simulation: the orbit returns nearer to the rest point (8 of 8)</li>
      <li>✓ numerical: the inflow balances the curl, to one part in 10⁴ (8 of 8)</li>
      </ul></div>
    text/plain: |-
      Fig. 2.1: confirmed
      ✓ simulation: the orbit returns nearer to the rest point (8 of 8)
      ✓ numerical: the inflow balances the curl, to one part in 10⁴ (8 of 8)
- cell: jacobian = sp.Matrix([f2, f3]).subs(plane).jacobian([i, r])
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Lemma 3.2: confirmed</strong>
      <ul>
      <li>✓ symbolic: the trace is −(b₁i + qr)/s − p·i/r</li>
      <li>✓ numerical: the package&#x27;s eigenvalues add up to it (224 of 224)</li>
      </ul></div>
    text/plain: |-
      Lemma 3.2: confirmed
      ✓ symbolic: the trace is −(b₁i + qr)/s − p·i/r
      ✓ numerical: the package's eigenvalues add up to it (224 of 224)
- cell: A, B = b0 + eps1 - lam - b1 - beta, b0 + eps2 - b2
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>Last line of the proof of Lemma 3.2: corrected</strong>
      <ul>
      <li>✓ symbolic: the trace is Ai + Br − p·i/r</li>
      <li>✗ symbolic: the trace is Ai + Ar − p·i/r</li>
      </ul></div>
    text/plain: |-
      Last line of the proof of Lemma 3.2: corrected
      ✓ symbolic: the trace is Ai + Br − p·i/r
      ✗ symbolic: the trace is Ai + Ar − p·i/r
- cell: 'def draws_in(m):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Corollary 3.3: confirmed</strong>
      <ul>
      <li>✓ numerical: an eigenvalue has a negative real part (224 of 224)</li>
      <li>✓ simulation: nearby orbits come closer (10 of 10)</li>
      </ul></div>
    text/plain: |-
      Corollary 3.3: confirmed
      ✓ numerical: an eigenvalue has a negative real part (224 of 224)
      ✓ simulation: nearby orbits come closer (10 of 10)
- cell: faint = [leaky(leak).equilibria()["endemic"].roots for leak in (1e-3, 1e-6, 1e-9)]
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Corollary 3.4: confirmed</strong>
      <ul>
      <li>✓ numerical: no eigenvalue of a random model is on the axis (224 of 224)</li>
      <li>✓ numerical: nor in the figure&#x27;s model, with its five rates down to 10⁻⁹ (3 of 3)</li>
      </ul></div>
    text/plain: |-
      Corollary 3.4: confirmed
      ✓ numerical: no eigenvalue of a random model is on the axis (224 of 224)
      ✓ numerical: nor in the figure's model, with its five rates down to 10⁻⁹ (3 of 3)
- cell: '# No. Infectives displace susceptibles, the removed outlive infectives, and'
  outputs:
  - stdout: |
      outside the paper's table, as b1 = b2 = beta2 = alpha = gamma = 0: the proportions circle a centre
      periodic in simulation: True
- cell: '# The real part is half the trace, and so is proportional to those rates.'
  outputs:
  - stdout: |
      rates 0.01: real part = -2.34 × rate
      rates 0.001: real part = -2.34 × rate
      rates 0.0001: real part = -2.34 × rate
