- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Paths in the plane of prevalence and population end at the carrying capacity, at an endemic point, or on the axis of extinction, as the contact rate rises. (25 frames)>'
- cell: 'def sample(where, count, seed, **options):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 5: confirmed</strong>
      <ul>
      <li>✓ simulation: without infectives, N is the logistic curve</li>
      <li>✓ simulation: random models keep the bounds (15 of 15)</li>
      <li>✓ simulation: runs satisfy the integral equation (24) to 10⁻⁷ (3 of 3)</li>
      </ul></div>
    text/plain: |-
      Theorem 5: confirmed
      ✓ simulation: without infectives, N is the logistic curve
      ✓ simulation: random models keep the bounds (15 of 15)
      ✓ simulation: runs satisfy the integral equation (24) to 10⁻⁷ (3 of 3)
- cell: sizes = np.linspace(0, 1000, 101)
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: One rising line and three falling curves, of which only the middle one crosses the line. (1 frame)>'
- cell: B, D, eps, L = sp.symbols("B D epsilon L", positive=True)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Lemma 6: confirmed</strong>
      <ul>
      <li>✓ symbolic: (f − g)(L − ε) = L(1 − ψ₀)</li>
      <li>✓ symbolic: fL − (ε + D) = L(1 − ψ₀)</li>
      <li>✓ numerical: the two sides agree in random models (100 of 100)</li>
      </ul></div>
    text/plain: |-
      Lemma 6: confirmed
      ✓ symbolic: (f − g)(L − ε) = L(1 − ψ₀)
      ✓ symbolic: fL − (ε + D) = L(1 − ψ₀)
      ✓ numerical: the two sides agree in random models (100 of 100)
- cell: 'def rest_points(m):'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 7: confirmed</strong>
      <ul>
      <li>✓ numerical: the counts are those of the theorem (150 of 150)</li>
      <li>✓ numerical: the package returns those points (12 of 12)</li>
      </ul></div>
    text/plain: |-
      Theorem 7: confirmed
      ✓ numerical: the counts are those of the theorem (150 of 150)
      ✓ numerical: the package returns those points (12 of 12)
- cell: host(1.6).equilibria()
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>equilibrium</th><th>trivial</th><th>disease_free</th><th>extinction</th><th>endemic</th></tr>
      </thead>
      <tbody>
      <tr><td>population</td><td>0</td><td>1000</td><td>0</td><td>311.71</td></tr>
      <tr><td>prevalence</td><td>0</td><td>0</td><td>0.32316</td><td>0.34414</td></tr>
      <tr><td>susceptible</td><td>0</td><td>1000</td><td>0</td><td>204.44</td></tr>
      <tr><td>infected</td><td>0</td><td>0</td><td>0</td><td>107.27</td></tr>
      <tr><td>rightmost root</td><td>0.42409</td><td>0.52409</td><td>0.1061</td><td>−0.1088</td></tr>
      <tr><td>stable</td><td>no</td><td>no</td><td>no</td><td>yes</td></tr>
      </tbody></table></div>
    text/plain: |-
      equilibrium     trivial  disease_free  extinction  endemic
      population      0        1000          0           311.71
      prevalence      0        0             0.32316     0.34414
      susceptible     0        1000          0           204.44
      infected        0        0             0           107.27
      rightmost root  0.42409  0.52409       0.1061      −0.1088
      stable          no       no            no          yes
- cell: 'start = {"population": 500, "prevalence": 0.1}'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The three phase portraits: confirmed</strong>
      <ul>
      <li>✓ simulation: the disease fades (15 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: it holds the host below K (15 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: it wipes the host out (15 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: 0.3% to each side of both thresholds (4 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      The three phase portraits: confirmed
      ✓ simulation: the disease fades (15 agree, 0 disagree, 0 undecided)
      ✓ simulation: it holds the host below K (15 agree, 0 disagree, 0 undecided)
      ✓ simulation: it wipes the host out (15 agree, 0 disagree, 0 undecided)
      ✓ simulation: 0.3% to each side of both thresholds (4 agree, 0 disagree, 0 undecided)
- cell: '# No: ψ₀ > 1 for every λ. Even if all are infected, a sparse host still grows.'
  outputs:
  - stdout: |
      λ = 3: ψ₀ = 1.453, N → 391.6
      λ = 30: ψ₀ = 1.225, N → 188.4
- cell: '# Just above the invasion threshold. Births dilute the disease until the host is'
  outputs:
  - stdout: |
      ['trivial', 'disease_free', 'endemic']
      prevalence [0.01   0.003  0.0492]
