title: Theory
shared: Where this happens to several pumps, the difference is their sum. Only for identical pumps can it be divided by their number.
curve:
  title: Pump curve
  head: 'The curve of a centrifugal pump gives the pressure rise Δ*p* that it reaches at a fixed speed and the flow rate {V}. Expressed as the height of a column of the fluid, this is the head:'
  volume: 'With a measuring vessel, the flow rate follows from the volume *V* and the time *t*; repeated timings are averaged:'
  gauges: 'The pressure rise follows from the pressures at inlet and outlet. The difference in height and the velocities enter as far as they are known:'
  fit: >-
    The simplest equation that describes the readings is fitted to them by least squares; if there is none, a spline
    is used. Repeated readings of one setting count as one. If the curve falls with the flow rate, it is continued
    beyond the readings; such values are extrapolated. The true curve need not follow the fitted one. It is taken to
    be a parabola plus an unknown deviation, which may be smooth or a knee (Gaussian process). The readings decide
    how large this deviation can be. Where it exceeds what their scatter already accounts for, it is a further
    source of uncertainty.
system:
  title: System curve and operating point
  loss: In turbulent flow, the loss in pipes and fittings grows approximately with the square of the flow rate.
  static: To this is added a static part {Δp}~stat~, from differences in height and pressure, which does not depend on the flow rate.
  pair: 'One measured system point ({V}~1~, {Δp}~1~) therefore fixes the system constant *x*:'
  flow: Any other {Δp}~2~ then has the flow rate
  fit: 'Where the static part is not known, it follows from *N* system points together with the constant. {Δp} over the square of the flow rate is a straight line, which is fitted by least squares:'
  mean: 'With *N* system points, the flow rates are averaged at equal {Δp}. The constant of this mean curve is not the mean of the constants, and the curve need not pass through any of the system points:'
  operating: 'The operating point lies where the pump gives just the {Δp} that the system needs: where the two curves meet[[ ({figure})]]. Throttling makes the system curve steeper, and moves the point along the pump curve to a lower flow rate.'
parallel:
  title: Pumps in parallel
  sum: 'Pumps in parallel work against the same {Δp}, and their flow rates add up[[ ({figure})]]. As the system''s losses grow too, the flow rate at the operating point rises less than the sum suggests. For *z* pumps at equal {Δp}:'
  weaker: 'If the common {Δp} exceeds the highest that the weaker pump can reach, the flow through it reverses, unless it has a check valve[[ ({figure})]]. Its backflow curve is the total flow rate less that of the other pumps, at equal {Δp}:'
  law: 'A single curve does not show how strongly a pump resists reverse flow. Published four-quadrant curves follow the law below, with the pump''s shut-off {Δp}~0~, its flow rate {V}~max~ at {Δp} = 0, and *k*~R~ from 1.1 to 2.4. The prediction takes *k*~R~ = {k}, and allows for {low} to {high}:'
series:
  title: Pumps in series
  sum: 'The same flow passes through pumps in series, and their {Δp} add up[[ ({figure})]]. For *z* pumps at equal flow rate:'
  weaker: 'If more is pushed through the weaker pump than it delivers alone at {Δp} = 0, it acts as a resistance[[ ({figure})]]. Its resistance curve is the total {Δp} less that of the other pumps, at equal flow rate:'
implied:
  title: Implied single-pump curve
  text: 'Each of *z* equal pumps at one speed takes the same share, of the flow rate in parallel and of the {Δp} in series:'
affinity:
  title: Affinity laws
  laws: 'When the speed changes from *n* to *n*′, each point of the curve moves to a corresponding point:'
  range: Corresponding points lie on parabolas through the origin[[ ({figure})]]. The scaling is an approximation, held to be reliable for changes in speed of up to about 20 to 25 %.
uncertainty:
  title: Uncertainty
  limit: Within an instrument's error limits ±*a*, every error is taken as equally likely (rectangular distribution). A resolution, where given, counts as a further limit of half a step. The standard uncertainty of each is
  combined: 'Each source is followed through the whole evaluation and adds a part *u*~i~ to the result. Independent parts add in quadrature. The factor *k* for 95 % follows from Student''s distribution with the effective degrees of freedom (Welch–Satterthwaite), and is at least 2:'
