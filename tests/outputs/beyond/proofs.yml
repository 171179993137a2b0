- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The population crashes and then recovers, and the prevalence falls to zero, until the threshold is passed. (9 frames)>'
- cell: rng = np.random.default_rng(1)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Conjecture of §9: the edge N = 0: confirmed</strong>
      <ul>
      <li>✓ symbolic: s exp(−εσ) is the derivative of φ(σ)</li>
      <li>✓ numerical: step 3 holds on random histories (500 of 500)</li>
      <li>✓ simulation: the disease fades at 0.99 of the threshold (10 of 10)</li>
      </ul></div>
    text/plain: |-
      Conjecture of §9: the edge N = 0: confirmed
      ✓ symbolic: s exp(−εσ) is the derivative of φ(σ)
      ✓ numerical: step 3 holds on random histories (500 of 500)
      ✓ simulation: the disease fades at 0.99 of the threshold (10 of 10)
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Conjecture of §9: P₂ attracts: confirmed</strong>
      <ul>
      <li>✓ symbolic: s exp(−εσ) is the derivative of φ(σ)</li>
      <li>✓ numerical: step 3 holds on random histories (500 of 500)</li>
      <li>✓ simulation: random models outside Theorem 8 (15 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Conjecture of §9: P₂ attracts: confirmed
      ✓ symbolic: s exp(−εσ) is the derivative of φ(σ)
      ✓ numerical: step 3 holds on random histories (500 of 500)
      ✓ simulation: random models outside Theorem 8 (15 agree, 0 disagree, 0 undecided)
- cell: z, k, v, c, G, N, dB, dD, eta, U, V = sp.symbols("z k v c G N B' D' eta U V")
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The endemic state is locally stable: confirmed</strong>
      <ul>
      <li>✓ symbolic: step 1: the determinant is the equation times z + ND′ − NB′</li>
      <li>✓ numerical: step 2: the bounds hold for five shapes of period (200 of 200)</li>
      <li>✓ symbolic: step 3: the equation in terms of v</li>
      <li>✓ symbolic: step 4: the equation times z</li>
      <li>✓ symbolic: step 4: its moduli</li>
      <li>✓ symbolic: step 4: the last inequality has the slack r²i(1 − 2s)/(2 − r)</li>
      <li>✓ numerical: the argument principle finds no growing mode in either model (200 of 200)</li>
      </ul></div>
    text/plain: |-
      The endemic state is locally stable: confirmed
      ✓ symbolic: step 1: the determinant is the equation times z + ND′ − NB′
      ✓ numerical: step 2: the bounds hold for five shapes of period (200 of 200)
      ✓ symbolic: step 3: the equation in terms of v
      ✓ symbolic: step 4: the equation times z
      ✓ symbolic: step 4: its moduli
      ✓ symbolic: step 4: the last inequality has the slack r²i(1 − 2s)/(2 − r)
      ✓ numerical: the argument principle finds no growing mode in either model (200 of 200)
- cell: '# The first: |c| = εi is far larger than Gi.'
  outputs:
  - stdout: |
      ε/G = 198
- cell: '# Like 1/t: the linear terms cancel, and the quadratic one is left.'
  outputs:
  - stdout: |
      t × i(t) = [3.   3.03 3.03]
