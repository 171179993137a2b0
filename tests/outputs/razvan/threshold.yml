- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Orbits in a triangle run to one point. Beside it, the limit of the infected fraction is 0 up to a threshold and then rises. (16 frames)>'
- cell: i, r, a, c, p, q, b1, lam = sp.symbols("i r a c p q b_1 lambda")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.1: confirmed</strong>
      <ul>
      <li>✓ symbolic: the Jacobian at the origin</li>
      <li>✓ symbolic: the derivative of log(i/s)</li>
      <li>✓ simulation: with R₀ &lt; 1, i/s falls to 0 (12 of 12)</li>
      <li>✓ simulation: with R₀ = 1 as well (3 of 3)</li>
      <li>✓ numerical: with R₀ &gt; 1 the origin is a saddle (12 of 12)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.1: confirmed
      ✓ symbolic: the Jacobian at the origin
      ✓ symbolic: the derivative of log(i/s)
      ✓ simulation: with R₀ < 1, i/s falls to 0 (12 of 12)
      ✓ simulation: with R₀ = 1 as well (3 of 3)
      ✓ numerical: with R₀ > 1 the origin is a saddle (12 of 12)
- cell: figures.saddle(
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Near the origin, orbits descend along the vertical axis and bend away to the right along one rising curve. (1 frame)>'
- cell: direction = sp.Matrix([a + c, p])
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Fig. 3.1: confirmed</strong>
      <ul>
      <li>✓ symbolic: (a + c, p) is the eigenvector for a</li>
      <li>✓ simulation: a tiny outbreak leaves in that direction (12 of 12)</li>
      </ul></div>
    text/plain: |-
      Fig. 3.1: confirmed
      ✓ symbolic: (a + c, p) is the eigenvector for a
      ✓ simulation: a tiny outbreak leaves in that direction (12 of 12)
- cell: figures.jordan_curve(
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: A closed curve follows the triangle but cuts off the strip along its vertical side. Beside it, the turns of the field add up to 1. (41 frames)>'
- cell: curves = [(m, trap(m)) for m in above] + [(EXAMPLE, trap(EXAMPLE, margin=0.06))]
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Fig. 3.2: confirmed</strong>
      <ul>
      <li>✓ numerical: the field enters through the three straight pieces (13 of 13)</li>
      <li>✓ numerical: the index of C is 1 (13 of 13)</li>
      <li>✓ numerical: the index of the saddle, left outside, is −1 (13 of 13)</li>
      </ul></div>
    text/plain: |-
      Fig. 3.2: confirmed
      ✓ numerical: the field enters through the three straight pieces (13 of 13)
      ✓ numerical: the index of C is 1 (13 of 13)
      ✓ numerical: the index of the saddle, left outside, is −1 (13 of 13)
- cell: crossed = [interior_rest_points(m) for m in above]
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.5: confirmed</strong>
      <ul>
      <li>✓ numerical: the line meets the conic once inside the triangle (12 of 12)</li>
      <li>✓ numerical: there lies the package&#x27;s endemic point (12 of 12)</li>
      <li>✓ numerical: its index is 1 (12 of 12)</li>
      <li>✓ numerical: both eigenvalues have negative real parts (12 of 12)</li>
      <li>✓ simulation: it attracts starts near all three corners (36 of 36)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.5: confirmed
      ✓ numerical: the line meets the conic once inside the triangle (12 of 12)
      ✓ numerical: there lies the package's endemic point (12 of 12)
      ✓ numerical: its index is 1 (12 of 12)
      ✓ numerical: both eigenvalues have negative real parts (12 of 12)
      ✓ simulation: it attracts starts near all three corners (36 of 36)
- cell: 'def with_R0(m, R0):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.6: confirmed</strong>
      <ul>
      <li>✓ simulation: with R₀ = 0.99, all three fractions reach (1, 0, 0) (12 of 12)</li>
      <li>✓ simulation: with R₀ = 1.01, they reach (s*, i*, r*) (12 of 12)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.6: confirmed
      ✓ simulation: with R₀ = 0.99, all three fractions reach (1, 0, 0) (12 of 12)
      ✓ simulation: with R₀ = 1.01, they reach (s*, i*, r*) (12 of 12)
- cell: '# Like 1/t. Soon r ≈ p·i/c, and then i′ ≈ −ki² with k = b₁ + p(q + λ)/c.'
  outputs:
  - stdout: |
      t = 1e+02: k·t·i = 0.962
      t = 1e+04: k·t·i = 0.999
      t = 1e+06: k·t·i = 1.000
- cell: '# The indices add: −1 + 1 = 0. That is why C must leave the origin outside.'
  outputs:
  - text/plain: '0'
