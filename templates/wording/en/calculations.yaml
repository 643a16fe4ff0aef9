title: Calculations
lead: "[[A sample calculation follows for the equations in {section}. ]]Unrounded values are used throughout, so the last digit may differ when a line is checked by hand."
us_units: Values are put in as ft, slug, lbf and s, where 1 slug = 32.174 lb, 1 psi = 144 lbf/ft², 1 ft³/s = 448.83 gpm and 1 hp = 550 ft·lbf/s.
readings:
  title: Readings
  volume: 'Flow rate[[ by {formula}]] for {run}, row {row}:'
  gauges: 'Pressure rise[[ by {formula}]] for {run}, row {row}:'
  head: 'Head[[ by {formula}]] for {run}, row {row}:'
  drift: 'Correction to the common speed[[ by {formula}]] for {run}, row {row}:'
  dp: 'Pressure rise[[ by {formula}]] for {run}, row {row}:'
system:
  title: System curves
  constant: 'System constant[[ by {formula}]] for {run}:'
  flow: 'Flow rate at {Δp}~2~ = {dp}[[ by {formula}]]:'
  mean: 'Mean of the flow rates, and its system constant[[, by {formula}]]:'
  mean_constant: 'System constant of the mean curve[[ by {formula}]]:'
  operating: 'Check: at the flow rate of the operating point, the system needs the same {Δp} that the pump curve gives there, {dp}:'
  fit: 'Fit to the {pairs} system points of {run}[[ by {formula}]], with {V} in {flow_unit} and {Δp} in {dp_unit}:'
  static: 'The static part that goes with it[[, by {formula}]]:'
  tables: All system constants are in {constants}.
  flow_tables: The flow rates calculated from them are in {flows}.
  constants: System constants in {unit}
  flows: Flow rates of the system curve in {unit} ({runs})
  bounds: The bounds follow from the expanded uncertainty of 1/*x*. Where 1/*x* may be zero, there is no upper bound.
  column:
    constant: Constant
    value: Value
    lower: Lower bound
    upper: Upper bound
    run: Meas. {id}
theory: Theoretical and derived curves
affinity: 'Scaling a point of the curve for {pump} from {before} to {after}[[ by {formula}]]:'
parallel: '{pumps} in parallel ({run}) at {Δp} = {at}[[, by {formula}]]:'
series: '{pumps} in series ({run}) at {V} = {at}[[, by {formula}]]:'
backflow: 'Flow rate of {pump} at {Δp} = {at} ({run}, row {row})[[, by {formula}]]:'
resistance: '{Δp} of {pump} at {V} = {at} ({run}, row {row})[[, by {formula}]]:'
implied: 'One pump''s share ({run}, row {row})[[, by {formula}]]:'
uncertainty:
  title: Uncertainty
  limit: 'Standard uncertainty of the instrument for {quantity} at a reading of {shown}[[, by {formula}]]:'
  combined: 'Uncertainty of {symbol} ({run}) from the parts in {table}[[, by {formula}]]:'
values: Tables of values
