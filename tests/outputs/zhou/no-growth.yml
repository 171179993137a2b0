- cell: from dataclasses import replace
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: Counts fall along straight lines on a logarithmic axis. The prevalence peaks, then falls to zero or to a positive level. (23 frames)>'
- cell: chosen = [Case(host(low, d=0.55), start)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.1: confirmed</strong>
      <ul>
      <li>✓ simulation: the figure&#x27;s model (3 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: random models (16 agree, 0 disagree, 0 undecided)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.1: confirmed
      ✓ simulation: the figure's model (3 agree, 0 disagree, 0 undecided)
      ✓ simulation: random models (16 agree, 0 disagree, 0 undecided)
- cell: contact_figure(
  outputs:
  - text/html: <epi-figure/>
    text/plain: '<Figure: The population steps down to a lower level, or falls for ever when θ₀ is above 1. (23 frames)>'
- cell: burnt_out = TABLE_1.cases(5, count=8, seed=32)
  outputs:
  - text/html: |-
      <div class="epi-verdict confirmed"><strong>Theorem 3.2: confirmed</strong>
      <ul>
      <li>✓ simulation: random models (32 agree, 0 disagree, 0 undecided)</li>
      <li>✓ simulation: the survivors are too few to sustain it: θ ≤ 1 at N(∞) (8 of 8)</li>
      </ul></div>
    text/plain: |-
      Theorem 3.2: confirmed
      ✓ simulation: random models (32 agree, 0 disagree, 0 undecided)
      ✓ simulation: the survivors are too few to sustain it: θ ≤ 1 at N(∞) (8 of 8)
- cell: boundary = host(0.8, d=0.5)
  outputs:
  - stdout: |
      θ₀ = 1
      t =     1,000   N = 1.58
      t =    10,000   N = 0.151
      t =   100,000   N = 0.015
      t = 1,000,000   N = 0.0015
      observed limit: 0.0
- cell: '# No, it overshoots. At N = 100 the prevalence has only just stopped rising, and deaths'
  outputs:
  - stdout: |
      N(∞) = 86.88
- cell: '# By the ratio of the two rates of decay, (r − α₁I₀*)/r.'
  outputs:
  - stdout: |
      1.7273
