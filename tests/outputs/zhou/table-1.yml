- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Counts and prevalence against time, for each of the twelve rows in turn. (12 frames)>'
- cell: TABLE_1.side_by_side(examples)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Row</th><th>Conditions</th><th>Paper<br>I, N, X, Y</th><th>Simulated<br>I, N, X, Y</th><th>Result</th></tr>
      </thead>
      <tbody>
      <tr><td>1</td><td>r &lt; 0, θ₀ ≤ 1</td><td>0, 0, 0, 0</td><td>0, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>2</td><td>r &lt; 0, θ₀ &gt; 1</td><td>I*(0), 0, 0, 0<br>= 0.602, 0, 0, 0</td><td>0.602, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>3</td><td>r = α₁ = 0, θ(N₀) ≤ 1</td><td>0, N₀, N₀, 0<br>= 0, 363, 363, 0</td><td>0, 363, 363, 0</td><td>agree</td></tr>
      <tr><td>4</td><td>r = α₁ = 0, θ(N₀) &gt; 1</td><td>I*(N₀), N₀, N₀S*, N₀I*<br>= 0.688, 295, 92, 203</td><td>0.688, 295, 92, 203</td><td>agree</td></tr>
      <tr><td>5</td><td>r = 0 &lt; α₁, θ₀ ≤ 1</td><td>0, Nₑ, Xₑ, 0</td><td>0, 57.6, 57.6, 0</td><td>agree</td></tr>
      <tr><td>6</td><td>r = 0 &lt; α₁, θ₀ &gt; 1</td><td>I*(0), 0, 0, 0<br>= 0.495, 0, 0, 0</td><td>0.495, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>7</td><td>r &gt; 0, θ∞ ≤ 1<br>σ∞ &lt; 1</td><td>0, ∞, ∞, 0</td><td>0, ∞, ∞, 0</td><td>agree</td></tr>
      <tr><td>8</td><td>r &gt; 0, θ∞ ≤ 1<br>σ∞ = 1</td><td>0, ∞, ∞, Yₑ</td><td>0, ∞, ∞, 2.79e−20</td><td>agree</td></tr>
      <tr><td>9</td><td>r &gt; 0, θ∞ ≤ 1<br>σ∞ &gt; 1</td><td>0, ∞, ∞, ∞</td><td>0, ∞, ∞, ∞</td><td>agree</td></tr>
      <tr><td>10</td><td>r &gt; 0, θ∞ &gt; 1<br>ψ∞ ≥ 1</td><td>I*(∞), ∞, g/lim(λ/N), ∞<br>= 0.247, ∞, ∞, ∞</td><td>0.247, ∞, ∞, ∞</td><td>agree</td></tr>
      <tr><td>11</td><td>r &gt; 0, θ∞ &gt; 1<br>ψ₀ &gt; 1 &gt; ψ∞</td><td>r/α₁, N*, N*S*, N*I*<br>= 0.0921, 183, 166, 16.9</td><td>0.0921, 183, 166, 16.9</td><td>agree</td></tr>
      <tr><td>12</td><td>r &gt; 0, θ∞ &gt; 1<br>ψ₀ ≤ 1</td><td>I*(0), 0, 0, 0<br>= 0.781, 0, 0, 0</td><td>0.781, 0, 0, 0</td><td>agree</td></tr>
      </tbody></table></div>
    text/plain: |-
      Row  Conditions                 Paper I, N, X, Y                               Simulated I, N, X, Y    Result
      1    r < 0, θ₀ ≤ 1              0, 0, 0, 0                                     0, 0, 0, 0              agree
      2    r < 0, θ₀ > 1              I*(0), 0, 0, 0 = 0.602, 0, 0, 0                0.602, 0, 0, 0          agree
      3    r = α₁ = 0, θ(N₀) ≤ 1      0, N₀, N₀, 0 = 0, 363, 363, 0                  0, 363, 363, 0          agree
      4    r = α₁ = 0, θ(N₀) > 1      I*(N₀), N₀, N₀S*, N₀I* = 0.688, 295, 92, 203   0.688, 295, 92, 203     agree
      5    r = 0 < α₁, θ₀ ≤ 1         0, Nₑ, Xₑ, 0                                   0, 57.6, 57.6, 0        agree
      6    r = 0 < α₁, θ₀ > 1         I*(0), 0, 0, 0 = 0.495, 0, 0, 0                0.495, 0, 0, 0          agree
      7    r > 0, θ∞ ≤ 1 σ∞ < 1       0, ∞, ∞, 0                                     0, ∞, ∞, 0              agree
      8    r > 0, θ∞ ≤ 1 σ∞ = 1       0, ∞, ∞, Yₑ                                    0, ∞, ∞, 2.79e−20       agree
      9    r > 0, θ∞ ≤ 1 σ∞ > 1       0, ∞, ∞, ∞                                     0, ∞, ∞, ∞              agree
      10   r > 0, θ∞ > 1 ψ∞ ≥ 1       I*(∞), ∞, g/lim(λ/N), ∞ = 0.247, ∞, ∞, ∞       0.247, ∞, ∞, ∞          agree
      11   r > 0, θ∞ > 1 ψ₀ > 1 > ψ∞  r/α₁, N*, N*S*, N*I* = 0.0921, 183, 166, 16.9  0.0921, 183, 166, 16.9  agree
      12   r > 0, θ∞ > 1 ψ₀ ≤ 1       I*(0), 0, 0, 0 = 0.781, 0, 0, 0                0.781, 0, 0, 0          agree
- cell: parameters(examples)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Row</th><th>b</th><th>d</th><th>α</th><th>γ</th><th>ε</th><th>ρ</th><th>λ</th><th>N₀</th><th>I₀</th></tr>
      </thead>
      <tbody>
      <tr><td>1</td><td>0.89</td><td>1.02</td><td>0.12</td><td>0.15</td><td>0.81</td><td>0.39</td><td>Heesterbeek–Metz<br>0 to 1.39</td><td>457</td><td>0.27</td></tr>
      <tr><td>2</td><td>0.34</td><td>0.49</td><td>0.4</td><td>0.09</td><td>0.33</td><td>0.08</td><td>constant + Holling<br>0.877 to 1.44</td><td>107</td><td>0.44</td></tr>
      <tr><td>3</td><td>0.76</td><td>0.76</td><td>0</td><td>0.13</td><td>1</td><td>0.23</td><td>constant + Holling<br>0.119 to 0.305</td><td>363</td><td>0.05</td></tr>
      <tr><td>4</td><td>0.87</td><td>0.87</td><td>0</td><td>0.43</td><td>1</td><td>0.79</td><td>linear<br>1.97 to ∞</td><td>295</td><td>0.27</td></tr>
      <tr><td>5</td><td>0.61</td><td>0.61</td><td>0.17</td><td>0.06</td><td>0.93</td><td>0.3</td><td>Heesterbeek–Metz<br>0 to 0.443</td><td>138</td><td>0.27</td></tr>
      <tr><td>6</td><td>0.52</td><td>0.52</td><td>0.46</td><td>0.48</td><td>0.95</td><td>0.52</td><td>constant + Holling<br>1.94 to 2.49</td><td>30</td><td>0.04</td></tr>
      <tr><td>7</td><td>0.48</td><td>0.18</td><td>0.09</td><td>0.47</td><td>0.48</td><td>0.7</td><td>constant + Holling<br>0.24 to 0.505</td><td>55</td><td>0.53</td></tr>
      <tr><td>8</td><td>0.39</td><td>0.35</td><td>0.32</td><td>0.35</td><td>0.55</td><td>0.6</td><td>Holling<br>0 to 0.934</td><td>48</td><td>0.32</td></tr>
      <tr><td>9</td><td>0.97</td><td>0.03</td><td>0.13</td><td>0.22</td><td>0.96</td><td>0.42</td><td>Heesterbeek–Metz<br>0 to 0.78</td><td>115</td><td>0.26</td></tr>
      <tr><td>10</td><td>0.98</td><td>0.52</td><td>0.33</td><td>0.39</td><td>0.38</td><td>0.78</td><td>Holling<br>0 to 1.84</td><td>105</td><td>0.68</td></tr>
      <tr><td>11</td><td>0.41</td><td>0.36</td><td>0.26</td><td>0.1</td><td>0.31</td><td>0.22</td><td>constant + exponential<br>0.05 to 0.865</td><td>78</td><td>0.09</td></tr>
      <tr><td>12</td><td>0.74</td><td>0.6</td><td>0.11</td><td>0.31</td><td>0.38</td><td>0.09</td><td>linear<br>2.1 to ∞</td><td>158</td><td>0.85</td></tr>
      </tbody></table></div>
    text/plain: |-
      Row  b     d     α     γ     ε     ρ     λ                                     N₀   I₀
      1    0.89  1.02  0.12  0.15  0.81  0.39  Heesterbeek–Metz 0 to 1.39            457  0.27
      2    0.34  0.49  0.4   0.09  0.33  0.08  constant + Holling 0.877 to 1.44      107  0.44
      3    0.76  0.76  0     0.13  1     0.23  constant + Holling 0.119 to 0.305     363  0.05
      4    0.87  0.87  0     0.43  1     0.79  linear 1.97 to ∞                      295  0.27
      5    0.61  0.61  0.17  0.06  0.93  0.3   Heesterbeek–Metz 0 to 0.443           138  0.27
      6    0.52  0.52  0.46  0.48  0.95  0.52  constant + Holling 1.94 to 2.49       30   0.04
      7    0.48  0.18  0.09  0.47  0.48  0.7   constant + Holling 0.24 to 0.505      55   0.53
      8    0.39  0.35  0.32  0.35  0.55  0.6   Holling 0 to 0.934                    48   0.32
      9    0.97  0.03  0.13  0.22  0.96  0.42  Heesterbeek–Metz 0 to 0.78            115  0.26
      10   0.98  0.52  0.33  0.39  0.38  0.78  Holling 0 to 1.84                     105  0.68
      11   0.41  0.36  0.26  0.1   0.31  0.22  constant + exponential 0.05 to 0.865  78   0.09
      12   0.74  0.6   0.11  0.31  0.38  0.09  linear 2.1 to ∞                       158  0.85
- cell: trial = TABLE_1.random_trial(count=20, seed=2)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Row</th><th>Cases</th><th>Agree</th><th>Disagree</th><th>Undecided</th><th>Verdict</th></tr>
      </thead>
      <tbody>
      <tr><td>1</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>2</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>3</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>4</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>5</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>6</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>7</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>8</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>9</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>10</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>11</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>12</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>all</td><td>240</td><td>240</td><td>0</td><td>0</td><td></td></tr>
      </tbody></table></div>
    text/plain: |-
      Row  Cases  Agree  Disagree  Undecided  Verdict
      1    20     20     0         0          confirmed
      2    20     20     0         0          confirmed
      3    20     20     0         0          confirmed
      4    20     20     0         0          confirmed
      5    20     20     0         0          confirmed
      6    20     20     0         0          confirmed
      7    20     20     0         0          confirmed
      8    20     20     0         0          confirmed
      9    20     20     0         0          confirmed
      10   20     20     0         0          confirmed
      11   20     20     0         0          confirmed
      12   20     20     0         0          confirmed
      all  240    240    0         0
- cell: trial.by_family()
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Family</th><th>Cases</th><th>Agree</th><th>Disagree</th><th>Undecided</th></tr>
      </thead>
      <tbody>
      <tr><td>Heesterbeek–Metz</td><td>54</td><td>54</td><td>0</td><td>0</td></tr>
      <tr><td>Holling</td><td>35</td><td>35</td><td>0</td><td>0</td></tr>
      <tr><td>constant + Holling</td><td>25</td><td>25</td><td>0</td><td>0</td></tr>
      <tr><td>constant + exponential</td><td>21</td><td>21</td><td>0</td><td>0</td></tr>
      <tr><td>constant + power</td><td>36</td><td>36</td><td>0</td><td>0</td></tr>
      <tr><td>constant + tanh</td><td>18</td><td>18</td><td>0</td><td>0</td></tr>
      <tr><td>linear</td><td>32</td><td>32</td><td>0</td><td>0</td></tr>
      <tr><td>mass action</td><td>8</td><td>8</td><td>0</td><td>0</td></tr>
      <tr><td>power</td><td>11</td><td>11</td><td>0</td><td>0</td></tr>
      </tbody></table></div>
    text/plain: |-
      Family                  Cases  Agree  Disagree  Undecided
      Heesterbeek–Metz        54     54     0         0
      Holling                 35     35     0         0
      constant + Holling      25     25     0         0
      constant + exponential  21     21     0         0
      constant + power        36     36     0         0
      constant + tanh         18     18     0         0
      linear                  32     32     0         0
      mass action             8      8      0         0
      power                   11     11     0         0
- cell: '# λ(0) = 0 gives θ₀ < 1 and ψ₀ = ∞, which rules out rows 2, 6 and 12.'
  outputs:
  - text/plain: '[1, 3, 4, 5, 10, 11]'
- cell: '# Here r = α₁, so ψ∞ = 1: row 10, on its boundary. Then N′ = rX, and X tends to'
  outputs:
  - stdout: |
      Table 1, row 10 (Theorem 3.4); N′ = 8.00
