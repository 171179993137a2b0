- cell: from functools import partial
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: A closed region in the plane of Ê and Â − Ê, which grows as births fall and never reaches the line Ê = 2π². (13 frames)>'
- cell: last = cycles.last_hopf_point()
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The Hopf boundary: confirmed</strong>
      <ul>
      <li>✓ numerical: the root finder puts a root on the axis along it (16 of 16)</li>
      <li>✓ numerical: at its highest point, 1% more births leave no growing mode, and 1% fewer leave two</li>
      </ul></div>
    text/plain: |-
      The Hopf boundary: confirmed
      ✓ numerical: the root finder puts a root on the axis along it (16 of 16)
      ✓ numerical: at its highest point, 1% more births leave no growing mode, and 1% fewer leave two
- cell: G, E = sp.symbols("G E", positive=True)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The least Ê that oscillates: confirmed</strong>
      <ul>
      <li>✓ symbolic: z₁ = −2πi/Ê</li>
      <li>✓ symbolic: Re z₂ = (Ê − 2π²)/Ê²</li>
      <li>✓ numerical: points of the Hopf surface have Ê &gt; 2π² (552,536 of 552,536)</li>
      <li>✓ numerical: none has a larger B̂ than the island&#x27;s top (552,536 of 552,536)</li>
      <li>✓ numerical: with Â = 3000 and B̂ = 10⁻⁹, Ê = 20 is unstable and 19.7 is not (2 of 2)</li>
      </ul></div>
    text/plain: |-
      The least Ê that oscillates: confirmed
      ✓ symbolic: z₁ = −2πi/Ê
      ✓ symbolic: Re z₂ = (Ê − 2π²)/Ê²
      ✓ numerical: points of the Hopf surface have Ê > 2π² (552,536 of 552,536)
      ✓ numerical: none has a larger B̂ than the island's top (552,536 of 552,536)
      ✓ numerical: with Â = 3000 and B̂ = 10⁻⁹, Ê = 20 is unstable and 19.7 is not (2 of 2)
- cell: 'def blurred(spread):'
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: As P(t) steepens to a step, the susceptible fraction goes from a smooth approach to damped and then sustained oscillation. (10 frames)>'
- cell: 'at_paper = critical_spread(lambda spread: host(gamma_period(spread)), 0.004, 0.01)'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Oscillation needs a narrow period: confirmed</strong>
      <ul>
      <li>✓ numerical: with an exponential period the paper&#x27;s point has no growing mode</li>
      <li>✓ numerical: the argument principle confirms the critical spread, to 2% (2 of 2)</li>
      </ul></div>
    text/plain: |-
      Oscillation needs a narrow period: confirmed
      ✓ numerical: with an exponential period the paper's point has no growing mode
      ✓ numerical: the argument principle confirms the critical spread, to 2% (2 of 2)
- cell: 'tops = {spread: cycles.last_hopf_point(partial(cycles.gamma_transform, spread=spread))'
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>standard deviation/mean</th><th>largest B̂</th><th>at Ê</th></tr>
      </thead>
      <tbody>
      <tr><td>0</td><td>0.02</td><td>180</td></tr>
      <tr><td>0.03</td><td>0.017</td><td>213</td></tr>
      <tr><td>0.1</td><td>0.0053</td><td>731</td></tr>
      <tr><td>0.15</td><td>0.0011</td><td>3,499</td></tr>
      <tr><td>0.2</td><td>7e-05</td><td>57,078</td></tr>
      </tbody></table></div>
    text/plain: |-
      standard deviation/mean  largest B̂  at Ê
      0                        0.02        180
      0.03                     0.017       213
      0.1                      0.0053      731
      0.15                     0.0011      3,499
      0.2                      7e-05       57,078
- cell: '# Yes. The boundary crosses Ê = 40 twice, and between the crossings P₃ is unstable.'
  outputs:
  - stdout: |
      Â from about 52 to 153: 2 growing modes
- cell: '# Yes, with few births. The next pair lies near ±4πi.'
  outputs:
  - text/plain: '[(0.029+6.188j), (0.017+12.357j)]'
