- cell: from collections import Counter
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Counts and prevalence against time, for each of the five rows in turn. (5 frames)>'
- cell: TABLE_1.side_by_side(examples)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Row</th><th>Conditions</th><th>Paper<br>N, i, S, I, R</th><th>Simulated<br>N, i, S, I, R</th><th>Result</th></tr>
      </thead>
      <tbody>
      <tr><td>1</td><td>R₀ ≤ 1, R₁ &lt; 1<br>(R₂ &lt; 1)</td><td>0, 0, 0, 0, 0</td><td>0, 0, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>2</td><td>R₀ &gt; 1, R₁ &lt; 1<br>(R₂ &lt; 1)</td><td>0, i*, 0, 0, 0<br>= 0, 0.406, 0, 0, 0</td><td>0, 0.406, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>3</td><td>R₀ ≤ 1, R₁ &gt; 1<br>R₂ &lt; 1</td><td>∞, 0, ∞, 0, 0</td><td>∞, 0, ∞, 0, 0</td><td>agree</td></tr>
      <tr><td>4</td><td>R₀ ≤ 1, R₁ &gt; 1<br>R₂ &gt; 1</td><td>∞, 0, ∞, ∞, ∞</td><td>∞, 0, ∞, ∞, ∞</td><td>agree</td></tr>
      <tr><td>5</td><td>R₀ &gt; 1, R₁ &gt; 1<br>(R₂ &gt; 1)</td><td>∞, i*, ∞, ∞, ∞<br>= ∞, 0.406, ∞, ∞, ∞</td><td>∞, 0.406, ∞, ∞, ∞</td><td>agree</td></tr>
      </tbody></table></div>
    text/plain: |-
      Row  Conditions               Paper N, i, S, I, R                 Simulated N, i, S, I, R  Result
      1    R₀ ≤ 1, R₁ < 1 (R₂ < 1)  0, 0, 0, 0, 0                       0, 0, 0, 0, 0            agree
      2    R₀ > 1, R₁ < 1 (R₂ < 1)  0, i*, 0, 0, 0 = 0, 0.406, 0, 0, 0  0, 0.406, 0, 0, 0        agree
      3    R₀ ≤ 1, R₁ > 1 R₂ < 1    ∞, 0, ∞, 0, 0                       ∞, 0, ∞, 0, 0            agree
      4    R₀ ≤ 1, R₁ > 1 R₂ > 1    ∞, 0, ∞, ∞, ∞                       ∞, 0, ∞, ∞, ∞            agree
      5    R₀ > 1, R₁ > 1 (R₂ > 1)  ∞, i*, ∞, ∞, ∞ = ∞, 0.406, ∞, ∞, ∞  ∞, 0.406, ∞, ∞, ∞        agree
- cell: TABLE_1.random_trial(count=40, seed=2)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Row</th><th>Cases</th><th>Agree</th><th>Disagree</th><th>Undecided</th><th>Verdict</th></tr>
      </thead>
      <tbody>
      <tr><td>1</td><td>40</td><td>40</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>2</td><td>40</td><td>40</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>3</td><td>40</td><td>40</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>4</td><td>40</td><td>40</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>5</td><td>40</td><td>40</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>all</td><td>200</td><td>200</td><td>0</td><td>0</td><td></td></tr>
      </tbody></table></div>
    text/plain: |-
      Row  Cases  Agree  Disagree  Undecided  Verdict
      1    40     40     0         0          confirmed
      2    40     40     0         0          confirmed
      3    40     40     0         0          confirmed
      4    40     40     0         0          confirmed
      5    40     40     0         0          confirmed
      all  200    200    0         0
- cell: s, i, r, b0, b1, b2, beta1, beta2, d, eps1, eps2, alpha, lam = sp.symbols(
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Footnote to Table 1: confirmed</strong>
      <ul>
      <li>✓ symbolic: with s = 1, R₀ − R₂ is a positive multiple of d − b₀</li>
      <li>✓ symbolic: where i′/i = 0, R₂ − 1 is a positive multiple of R₁ − 1</li>
      <li>✓ numerical: 2,989 random models fill the five rows and no other</li>
      </ul></div>
    text/plain: |-
      Footnote to Table 1: confirmed
      ✓ symbolic: with s = 1, R₀ − R₂ is a positive multiple of d − b₀
      ✓ symbolic: where i′/i = 0, R₂ − 1 is a positive multiple of R₁ − 1
      ✓ numerical: 2,989 random models fill the five rows and no other
- cell: 'def listed(cases):'
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Case</th><th>Predicted<br>N, i, S, I, R</th><th>Simulated<br>N, i, S, I, R</th></tr>
      </thead>
      <tbody>
      <tr><td>R₀ &lt; 1, R₁ = 1</td><td>finite, 0, finite, 0, 0</td><td>863, 0, 863, 0, 0</td></tr>
      <tr><td>R₀ &lt; 1, R₂ = 1</td><td>∞, 0, ∞, finite, finite</td><td>∞, 0, ∞, 64.4, 37.6</td></tr>
      <tr><td>R₀ &gt; 1, R₁ = R₂ = 1</td><td class="prose">finite, 0.406, finite, finite, finite</td><td>1190, 0.406, 448, 482, 257</td></tr>
      <tr><td>R₀ = R₁ = R₂ = 1</td><td>0, 0, 0, 0, 0</td><td>0, 0, 0, 0, 0</td></tr>
      </tbody></table></div>
    text/plain: |-
      Case                 Predicted N, i, S, I, R                Simulated N, i, S, I, R
      R₀ < 1, R₁ = 1       finite, 0, finite, 0, 0                863, 0, 863, 0, 0
      R₀ < 1, R₂ = 1       ∞, 0, ∞, finite, finite                ∞, 0, ∞, 64.4, 37.6
      R₀ > 1, R₁ = R₂ = 1  finite, 0.406, finite, finite, finite  1190, 0.406, 448, 482, 257
      R₀ = R₁ = R₂ = 1     0, 0, 0, 0, 0                          0, 0, 0, 0, 0
- cell: zeros = {
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Case</th><th>Predicted<br>N, i, S, I, R</th><th>Simulated<br>N, i, S, I, R</th></tr>
      </thead>
      <tbody>
      <tr><td>nobody is removed</td><td>∞, 0.824, ∞, ∞, 0</td><td>∞, 0.824, ∞, ∞, 0</td></tr>
      <tr><td>all start removed</td><td>0, 0, 0, 0, 0</td><td>0, 0, 0, 0, 0</td></tr>
      <tr><td>classical SIR</td><td>finite, 0, finite, 0, finite</td><td>1000, 0, 172, 0, 828</td></tr>
      </tbody></table></div>
    text/plain: |-
      Case               Predicted N, i, S, I, R       Simulated N, i, S, I, R
      nobody is removed  ∞, 0.824, ∞, ∞, 0             ∞, 0.824, ∞, ∞, 0
      all start removed  0, 0, 0, 0, 0                 0, 0, 0, 0, 0
      classical SIR      finite, 0, finite, 0, finite  1000, 0, 172, 0, 828
- cell: outside = [*equalities.values(), *zeros.values()]
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Cases outside Table 1: confirmed</strong>
      <ul>
      <li>✓ simulation: the cases above (7 agree, 0 disagree, 0 undecided)</li>
      <li>✓ numerical: each is reported as outside the table (7 of 7)</li>
      <li>✓ simulation: random models, each parameter 0 with chance 1/4 (60 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Cases outside Table 1: confirmed
      ✓ simulation: the cases above (7 agree, 0 disagree, 0 undecided)
      ✓ numerical: each is reported as outside the table (7 of 7)
      ✓ simulation: random models, each parameter 0 with chance 1/4 (60 agree, 0 disagree, 0 undecided)
- cell: '# R₀ ignores d. With R₀ < 1 the infectives give way before the host does; with R₀ > 1'
  outputs:
  - stdout: |
      λ = 0.8: rows 4 3 1
      λ = 2: rows 5 2
- cell: '# b₁ enters no threshold here. Raise it until b₁ + pq/c > λ.'
  outputs:
  - stdout: |
      predicted: N → inf
      at t = 10², 10⁴, 10⁶: 3515 21757 137247
