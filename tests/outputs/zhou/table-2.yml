- cell: import epimodels as em
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Counts and prevalence against time, for each of the eighteen rows in turn. (18 frames)>'
- cell: TABLE_2.side_by_side(examples)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Row</th><th>Conditions</th><th>Paper<br>I, N, X, Y</th><th>Simulated<br>I, N, X, Y</th><th>Result</th></tr>
      </thead>
      <tbody>
      <tr><td>1</td><td>r &lt; 0, λ(0) &lt; α₁</td><td>0, 0, 0, 0</td><td>0, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>2</td><td>r &lt; 0, λ(0) = α₁</td><td>Iₑ, 0, 0, 0</td><td>0.334, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>3</td><td>r &lt; 0, λ(0) &gt; α₁</td><td>1, 0, 0, 0</td><td>1, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>4</td><td>r = α₁ = 0</td><td>1, N₀, 0, N₀<br>= 1, 407, 0, 407</td><td>1, 407, 0, 407</td><td>agree</td></tr>
      <tr><td>5</td><td>r = 0 &lt; α₁, λ(0) &lt; α₁</td><td>0, Nₑ, Xₑ, 0</td><td>0, 3.87, 3.87, 0</td><td>agree</td></tr>
      <tr><td>6</td><td>r = 0 &lt; α₁, λ(0) = α₁</td><td>Iₑ, 0, 0, 0</td><td>0.787, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>7</td><td>r = 0 &lt; α₁, λ(0) &gt; α₁</td><td>1, 0, 0, 0</td><td>1, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>8</td><td>r &gt; 0, λ(∞) &lt; α₁ − r</td><td>0, ∞, ∞, 0</td><td>0, ∞, ∞, 0</td><td>agree</td></tr>
      <tr><td>9</td><td>r &gt; 0, λ(∞) = α₁ − r</td><td>0, ∞, ∞, Yₑ</td><td>0, ∞, ∞, 241</td><td>agree</td></tr>
      <tr><td>10</td><td>r &gt; 0, α₁ − r &lt; λ(∞) &lt; α₁</td><td>0, ∞, ∞, ∞</td><td>0, ∞, ∞, ∞</td><td>agree</td></tr>
      <tr><td>11</td><td>r &gt; 0, λ(∞) = α₁</td><td>Iₑ, ∞, ∞, ∞</td><td>0.165, ∞, ∞, ∞</td><td>agree</td></tr>
      <tr><td>12</td><td>α₁ &lt; r &lt; λ(∞)</td><td>1, ∞, 0, ∞</td><td>1, ∞, 0, ∞</td><td>agree</td></tr>
      <tr><td>13</td><td>α₁ &lt; r = λ(∞)</td><td>1, ∞, Xₑ, ∞</td><td>1, ∞, 432, ∞</td><td>agree</td></tr>
      <tr><td>14</td><td>α₁ &lt; λ(∞) &lt; r</td><td>1, ∞, ∞, ∞</td><td>1, ∞, ∞, ∞</td><td>agree</td></tr>
      <tr><td>15</td><td>0 &lt; r = α₁ &lt; λ(∞)</td><td>1, Nₑ, 0, Yₑ</td><td>1, 67, 0, 67</td><td>agree</td></tr>
      <tr><td>16</td><td>0 &lt; r &lt; α₁ &lt; λ(0)</td><td>1, 0, 0, 0</td><td>1, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>17</td><td>0 &lt; r &lt; α₁ = λ(0)</td><td>Iₑ, 0, 0, 0</td><td>0.718, 0, 0, 0</td><td>agree</td></tr>
      <tr><td>18</td><td>0 &lt; r &lt; α₁<br>λ(0) &lt; α₁ &lt; λ(∞)</td><td>periodic</td><td>periodic</td><td>agree</td></tr>
      </tbody></table></div>
    text/plain: |-
      Row  Conditions                   Paper I, N, X, Y               Simulated I, N, X, Y  Result
      1    r < 0, λ(0) < α₁             0, 0, 0, 0                     0, 0, 0, 0            agree
      2    r < 0, λ(0) = α₁             Iₑ, 0, 0, 0                    0.334, 0, 0, 0        agree
      3    r < 0, λ(0) > α₁             1, 0, 0, 0                     1, 0, 0, 0            agree
      4    r = α₁ = 0                   1, N₀, 0, N₀ = 1, 407, 0, 407  1, 407, 0, 407        agree
      5    r = 0 < α₁, λ(0) < α₁        0, Nₑ, Xₑ, 0                   0, 3.87, 3.87, 0      agree
      6    r = 0 < α₁, λ(0) = α₁        Iₑ, 0, 0, 0                    0.787, 0, 0, 0        agree
      7    r = 0 < α₁, λ(0) > α₁        1, 0, 0, 0                     1, 0, 0, 0            agree
      8    r > 0, λ(∞) < α₁ − r         0, ∞, ∞, 0                     0, ∞, ∞, 0            agree
      9    r > 0, λ(∞) = α₁ − r         0, ∞, ∞, Yₑ                    0, ∞, ∞, 241          agree
      10   r > 0, α₁ − r < λ(∞) < α₁    0, ∞, ∞, ∞                     0, ∞, ∞, ∞            agree
      11   r > 0, λ(∞) = α₁             Iₑ, ∞, ∞, ∞                    0.165, ∞, ∞, ∞        agree
      12   α₁ < r < λ(∞)                1, ∞, 0, ∞                     1, ∞, 0, ∞            agree
      13   α₁ < r = λ(∞)                1, ∞, Xₑ, ∞                    1, ∞, 432, ∞          agree
      14   α₁ < λ(∞) < r                1, ∞, ∞, ∞                     1, ∞, ∞, ∞            agree
      15   0 < r = α₁ < λ(∞)            1, Nₑ, 0, Yₑ                   1, 67, 0, 67          agree
      16   0 < r < α₁ < λ(0)            1, 0, 0, 0                     1, 0, 0, 0            agree
      17   0 < r < α₁ = λ(0)            Iₑ, 0, 0, 0                    0.718, 0, 0, 0        agree
      18   0 < r < α₁ λ(0) < α₁ < λ(∞)  periodic                       periodic              agree
- cell: parameters(examples)
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Row</th><th>b</th><th>d</th><th>α</th><th>γ</th><th>ε</th><th>ρ</th><th>λ</th><th>N₀</th><th>I₀</th></tr>
      </thead>
      <tbody>
      <tr><td>1</td><td>0.76</td><td>1.1</td><td>0.19</td><td>0</td><td>0.84</td><td>0</td><td>Holling<br>0 to 0.267</td><td>28</td><td>0.58</td></tr>
      <tr><td>2</td><td>0.97</td><td>1.17</td><td>0.13</td><td>0</td><td>0.96</td><td>0</td><td>constant + exponential<br>0.169 to 0.218</td><td>224</td><td>0.27</td></tr>
      <tr><td>3</td><td>0.72</td><td>0.95</td><td>0.19</td><td>0</td><td>0.89</td><td>0</td><td>linear<br>0.598 to ∞</td><td>339</td><td>0.44</td></tr>
      <tr><td>4</td><td>0.84</td><td>0.84</td><td>0</td><td>0</td><td>1</td><td>0</td><td>Heesterbeek–Metz<br>0 to 0.437</td><td>407</td><td>0.54</td></tr>
      <tr><td>5</td><td>0.89</td><td>0.89</td><td>0.45</td><td>0</td><td>0.56</td><td>0</td><td>Heesterbeek–Metz<br>0 to 0.842</td><td>380</td><td>0.63</td></tr>
      <tr><td>6</td><td>0.99</td><td>0.99</td><td>0.58</td><td>0</td><td>0.81</td><td>0</td><td>constant + power<br>0.768 to ∞</td><td>25</td><td>0.58</td></tr>
      <tr><td>7</td><td>0.63</td><td>0.63</td><td>0.12</td><td>0</td><td>0.46</td><td>0</td><td>linear<br>1.01 to ∞</td><td>240</td><td>0.49</td></tr>
      <tr><td>8</td><td>0.3</td><td>0.24</td><td>0.41</td><td>0</td><td>0.8</td><td>0</td><td>Heesterbeek–Metz<br>0 to 0.101</td><td>389</td><td>0.75</td></tr>
      <tr><td>9</td><td>0.82</td><td>0.06</td><td>0.37</td><td>0</td><td>0.45</td><td>0</td><td>Heesterbeek–Metz<br>0 to 0.061</td><td>347</td><td>0.79</td></tr>
      <tr><td>10</td><td>0.86</td><td>0.08</td><td>0.42</td><td>0</td><td>0.89</td><td>0</td><td>Heesterbeek–Metz<br>0 to 0.367</td><td>22</td><td>0.4</td></tr>
      <tr><td>11</td><td>0.81</td><td>0.44</td><td>0.41</td><td>0</td><td>0.6</td><td>0</td><td>constant + Holling<br>0.364 to 0.734</td><td>170</td><td>0.42</td></tr>
      <tr><td>12</td><td>0.89</td><td>0.27</td><td>0.26</td><td>0</td><td>0.98</td><td>0</td><td>Heesterbeek–Metz<br>0 to 0.992</td><td>102</td><td>0.03</td></tr>
      <tr><td>13</td><td>0.5</td><td>0.16</td><td>0</td><td>0</td><td>1</td><td>0</td><td>constant + Holling<br>0.177 to 0.34</td><td>178</td><td>0.39</td></tr>
      <tr><td>14</td><td>0.42</td><td>0.13</td><td>0</td><td>0</td><td>1</td><td>0</td><td>constant + tanh<br>0.151 to 0.212</td><td>214</td><td>0.38</td></tr>
      <tr><td>15</td><td>0.98</td><td>0.5936</td><td>0.21</td><td>0</td><td>0.82</td><td>0</td><td>Heesterbeek–Metz<br>0 to 0.862</td><td>22</td><td>0.41</td></tr>
      <tr><td>16</td><td>0.92</td><td>0.05</td><td>0.33</td><td>0</td><td>0.35</td><td>0</td><td>linear<br>1.49 to ∞</td><td>22</td><td>0.14</td></tr>
      <tr><td>17</td><td>0.95</td><td>0.31</td><td>0.39</td><td>0</td><td>0</td><td>0.37</td><td>constant + tanh<br>1.34 to 1.57</td><td>89</td><td>0.62</td></tr>
      <tr><td>18</td><td>0.41</td><td>0.36</td><td>0.26</td><td>0</td><td>0</td><td>0.22</td><td>constant + exponential<br>0.05 to 0.864</td><td>78</td><td>0.09</td></tr>
      </tbody></table></div>
    text/plain: |-
      Row  b     d       α     γ  ε     ρ     λ                                      N₀   I₀
      1    0.76  1.1     0.19  0  0.84  0     Holling 0 to 0.267                     28   0.58
      2    0.97  1.17    0.13  0  0.96  0     constant + exponential 0.169 to 0.218  224  0.27
      3    0.72  0.95    0.19  0  0.89  0     linear 0.598 to ∞                      339  0.44
      4    0.84  0.84    0     0  1     0     Heesterbeek–Metz 0 to 0.437            407  0.54
      5    0.89  0.89    0.45  0  0.56  0     Heesterbeek–Metz 0 to 0.842            380  0.63
      6    0.99  0.99    0.58  0  0.81  0     constant + power 0.768 to ∞            25   0.58
      7    0.63  0.63    0.12  0  0.46  0     linear 1.01 to ∞                       240  0.49
      8    0.3   0.24    0.41  0  0.8   0     Heesterbeek–Metz 0 to 0.101            389  0.75
      9    0.82  0.06    0.37  0  0.45  0     Heesterbeek–Metz 0 to 0.061            347  0.79
      10   0.86  0.08    0.42  0  0.89  0     Heesterbeek–Metz 0 to 0.367            22   0.4
      11   0.81  0.44    0.41  0  0.6   0     constant + Holling 0.364 to 0.734      170  0.42
      12   0.89  0.27    0.26  0  0.98  0     Heesterbeek–Metz 0 to 0.992            102  0.03
      13   0.5   0.16    0     0  1     0     constant + Holling 0.177 to 0.34       178  0.39
      14   0.42  0.13    0     0  1     0     constant + tanh 0.151 to 0.212         214  0.38
      15   0.98  0.5936  0.21  0  0.82  0     Heesterbeek–Metz 0 to 0.862            22   0.41
      16   0.92  0.05    0.33  0  0.35  0     linear 1.49 to ∞                       22   0.14
      17   0.95  0.31    0.39  0  0     0.37  constant + tanh 1.34 to 1.57           89   0.62
      18   0.41  0.36    0.26  0  0     0.22  constant + exponential 0.05 to 0.864   78   0.09
- cell: trial = TABLE_2.random_trial(count=20, seed=2)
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
      <tr><td>11</td><td>20</td><td>19</td><td>0</td><td>1</td><td>confirmed</td></tr>
      <tr><td>12</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>13</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>14</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>15</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>16</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>17</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>18</td><td>20</td><td>20</td><td>0</td><td>0</td><td>confirmed</td></tr>
      <tr><td>all</td><td>360</td><td>359</td><td>0</td><td>1</td><td></td></tr>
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
      11   20     19     0         1          confirmed
      12   20     20     0         0          confirmed
      13   20     20     0         0          confirmed
      14   20     20     0         0          confirmed
      15   20     20     0         0          confirmed
      16   20     20     0         0          confirmed
      17   20     20     0         0          confirmed
      18   20     20     0         0          confirmed
      all  360    359    0         1
- cell: trial.by_family()
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Family</th><th>Cases</th><th>Agree</th><th>Disagree</th><th>Undecided</th></tr>
      </thead>
      <tbody>
      <tr><td>Heesterbeek–Metz</td><td>69</td><td>69</td><td>0</td><td>0</td></tr>
      <tr><td>Holling</td><td>52</td><td>52</td><td>0</td><td>0</td></tr>
      <tr><td>constant + Holling</td><td>37</td><td>37</td><td>0</td><td>0</td></tr>
      <tr><td>constant + exponential</td><td>35</td><td>35</td><td>0</td><td>0</td></tr>
      <tr><td>constant + power</td><td>47</td><td>47</td><td>0</td><td>0</td></tr>
      <tr><td>constant + tanh</td><td>44</td><td>43</td><td>0</td><td>1</td></tr>
      <tr><td>linear</td><td>48</td><td>48</td><td>0</td><td>0</td></tr>
      <tr><td>mass action</td><td>18</td><td>18</td><td>0</td><td>0</td></tr>
      <tr><td>power</td><td>10</td><td>10</td><td>0</td><td>0</td></tr>
      </tbody></table></div>
    text/plain: |-
      Family                  Cases  Agree  Disagree  Undecided
      Heesterbeek–Metz        69     69     0         0
      Holling                 52     52     0         0
      constant + Holling      37     37     0         0
      constant + exponential  35     35     0         0
      constant + power        47     47     0         0
      constant + tanh         44     43     0         1
      linear                  48     48     0         0
      mass action             18     18     0         0
      power                   10     10     0         0
- cell: '# If the disease does any harm, α₁ > 0 = λ(0). That rules out rows 6, 7, 16 and 17, in'
  outputs:
  - text/plain: '[1, 2, 4, 5, 8, 9, 10, 11, 12, 13, 14, 15, 18]'
- cell: '# Both classes grow: X at the rate r − λ(∞), and Y at the higher rate r − α₁.'
  outputs:
  - stdout: |
      susceptible: 0.2000
      infected: 0.5000
