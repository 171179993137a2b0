- cell: import numpy as np
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Characteristic roots move right as births fall. The susceptible fraction oscillates about once a period, with an amplitude that shrinks or is sustained. (9 frames)>'
- cell: 'model, start = host(), {"population": 100, "prevalence": 0.5}'
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>§11, the Hopf point: confirmed</strong>
      <ul>
      <li>✓ numerical: s₃ rounds to the printed 0.005</li>
      <li>✓ numerical: one pair of roots lies within 0.001 of the axis, on its right</li>
      <li>✓ numerical: ψ₀ &lt; 1</li>
      <li>✓ simulation: a run ends on a cycle while the host dies out (1 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: N falls at a rate within 2% of the printed 710</li>
      </ul></div>
    text/plain: |-
      §11, the Hopf point: confirmed
      ✓ numerical: s₃ rounds to the printed 0.005
      ✓ numerical: one pair of roots lies within 0.001 of the axis, on its right
      ✓ numerical: ψ₀ < 1
      ✓ simulation: a run ends on a cycle while the host dies out (1 agree, 0 disagree, 0 undecided)
      ✓ simulation: N falls at a rate within 2% of the printed 710
- cell: sections = [Section("contact", 724, 830), Section("extra_death", 640, 740), births]
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Three bifurcation diagrams. In each, a branch of unstable cycles leaves a Hopf point, turns at a fold and comes back as a branch of stable cycles. (1 frame)>'
- cell: contacts, branch = sections[0], branches[sections[0]]
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>The fold of cycles: confirmed</strong>
      <ul>
      <li>✓ numerical: the branches from both Hopf points reach the same fold, to 10⁻⁸</li>
      <li>✓ numerical: a Floquet multiplier is 1 there</li>
      <li>✓ numerical: at Â = 780 the outer cycle is stable and the inner one is not</li>
      <li>✓ simulation: at Â = 805 a run ends on the computed cycle, to 1%</li>
      <li>✓ simulation: at Â = 820 the same start shrinks on past the size of the fold&#x27;s cycle</li>
      </ul></div>
    text/plain: |-
      The fold of cycles: confirmed
      ✓ numerical: the branches from both Hopf points reach the same fold, to 10⁻⁸
      ✓ numerical: a Floquet multiplier is 1 there
      ✓ numerical: at Â = 780 the outer cycle is stable and the inner one is not
      ✓ simulation: at Â = 805 a run ends on the computed cycle, to 1%
      ✓ simulation: at Â = 820 the same start shrinks on past the size of the fold's cycle
- cell: 'def span(values):'
  outputs:
  - text/html: |-
      <div class="epi-table" style="overflow-x:auto" tabindex="0"><table>
      <thead><tr><th>Varied</th><th>Paper: cycles</th><th>P₃ unstable</th><th>Stable cycle</th></tr>
      </thead>
      <tbody>
      <tr><td>Â = λω</td><td>728 to 751</td><td>728.774 to 743.54</td><td>728.774 to 811.171</td></tr>
      <tr><td>Ê = εω</td><td>703 to 727</td><td>720.438 to 735.04</td><td>658.564 to 735.04</td></tr>
      <tr><td>B̂ = Bω</td><td>0 to 0.0142</td><td>below 0.0128907</td><td>0.001 to 0.0139654</td></tr>
      </tbody></table></div>
    text/plain: |-
      Varied   Paper: cycles  P₃ unstable        Stable cycle
      Â = λω   728 to 751     728.774 to 743.54  728.774 to 811.171
      Ê = εω   703 to 727     720.438 to 735.04  658.564 to 735.04
      B̂ = Bω  0 to 0.0142    below 0.0128907    0.001 to 0.0139654
- cell: 'def interval(line, symbol, digit):'
  outputs:
  - text/html: |-
      <div class="epi-verdict corrected"><strong>§11, the interval of Â: corrected</strong>
      <ul>
      <li>✓ numerical: the middle of the printed interval holds a stable cycle</li>
      <li>✓ numerical: the stable cycles end at a fold, 811.171</li>
      <li>✗ numerical: the printed ends are ours, to their last digit (1 of 2)</li>
      </ul></div>
    text/plain: |-
      §11, the interval of Â: corrected
      ✓ numerical: the middle of the printed interval holds a stable cycle
      ✓ numerical: the stable cycles end at a fold, 811.171
      ✗ numerical: the printed ends are ours, to their last digit (1 of 2)
  - text/html: |-
      <div class="epi-verdict corrected"><strong>§11, the interval of B̂: corrected</strong>
      <ul>
      <li>✓ numerical: the middle of the printed interval holds a stable cycle</li>
      <li>✓ numerical: the stable cycles end at a fold, 0.0139654</li>
      <li>✗ numerical: the printed ends are ours, to their last digit</li>
      </ul></div>
    text/plain: |-
      §11, the interval of B̂: corrected
      ✓ numerical: the middle of the printed interval holds a stable cycle
      ✓ numerical: the stable cycles end at a fold, 0.0139654
      ✗ numerical: the printed ends are ours, to their last digit
  - text/html: |-
      <div class="epi-verdict corrected"><strong>§11, the interval of Ê: corrected</strong>
      <ul>
      <li>✓ numerical: the middle of the printed interval holds a stable cycle</li>
      <li>✓ numerical: the stable cycles end at a fold, 658.564</li>
      <li>✗ numerical: the printed ends are ours, to their last digit (0 of 2)</li>
      </ul></div>
    text/plain: |-
      §11, the interval of Ê: corrected
      ✓ numerical: the middle of the printed interval holds a stable cycle
      ✓ numerical: the stable cycles end at a fold, 658.564
      ✗ numerical: the printed ends are ours, to their last digit (0 of 2)
- cell: bistable, times = host(contact=780), np.linspace(0, 305, 30501)
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The peaks of one run approach those of the stable cycle. The other run starts inside the unstable cycle and decays to the equilibrium. (30 frames)>'
- cell: high, low = (1 - run.prevalence[-500:].min() for run in runs.values())
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Two attractors at Â = 780: confirmed</strong>
      <ul>
      <li>✓ numerical: P₃ has no growing mode</li>
      <li>✓ simulation: one run is on the computed cycle, to 1%</li>
      <li>✓ simulation: the other is at P₃, to 1%</li>
      </ul></div>
    text/plain: |-
      Two attractors at Â = 780: confirmed
      ✓ numerical: P₃ has no growing mode
      ✓ simulation: one run is on the computed cycle, to 1%
      ✓ simulation: the other is at P₃, to 1%
- cell: '# Both are a little longer than the infectious period: the wait to be infected again.'
  outputs:
  - stdout: |
      cycle: 1.046534; roots: 1.048322
      s runs from 0.001528 to 0.021170
- cell: '# Each turn multiplies it by the largest Floquet multiplier.'
  outputs:
  - stdout: |
      multiplier 0.9667: 20 turns
