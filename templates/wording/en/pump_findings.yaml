no_reference:
  seen:
    one: "{pumps} has no curve of its own, so no theoretical curve is given."
    other: "{pumps} have no curves of their own, so no theoretical curve is given."
  remedy:
    one: Measure the pump by itself, name an identical one with `same_as`, or give its data sheet under `curve`.
    other: Measure each pump by itself, name an identical one with `same_as`, or give its data sheet under `curve`.
affinity:
  seen: >-
    The curve was scaled from {origin} to {target}, that is by {share}. The affinity laws are reliable only up to
    about {limit}, because the efficiency changes.
  remedy: If possible, measure nearer to that speed.
within_uncertainty: That is within the measurement uncertainty.
backflow:
  seen: "{pump} is driven backwards, most strongly by {flow} at {dp}."
  suggested: The readings suggest a backflow through {pump} of up to {flow} at {dp}, but that is within their uncertainty.
  sum: >-
    {pumps} are driven backwards, most strongly by {flow} together at {dp}. Only this sum follows from the readings,
    not each pump's share.
  twins: >-
    {pumps} are driven backwards, most strongly by {flow} each at {dp}. Only their sum follows from the readings; as
    the pumps are identical, it is divided equally.
  predicted: At the predicted operating point of {flow}, {pump} is driven backwards.
  onset: Backflow begins above {dp}, that is below a total flow of {flow}.
  cause:
    one: The common pressure there exceeds what this pump can build up.
    other: The common pressure there exceeds what these pumps can build up.
  check_valve: {one: This contradicts the pump's declared check valve., other: This contradicts the pumps' declared check valves.}
  remedy: A check valve prevents the backflow.
resistance:
  seen: "{pump} acts as a resistance, most strongly with a loss of {dp} at {flow}."
  suggested: >-
    The readings suggest that {pump} acts as a resistance, with a loss of up to {dp} at {flow}, but that is within
    their uncertainty.
  sum: >-
    {pumps} act as resistances, most strongly with a loss of {dp} together at {flow}. Only this sum follows from the
    readings, not each pump's share.
  twins: >-
    {pumps} act as resistances, most strongly with a loss of {dp} each at {flow}. Only their sum follows from the
    readings; as the pumps are identical, it is divided equally.
  predicted: At the predicted operating point of {flow}, {pump} acts as a resistance.
  onset: The loss begins above {flow}, that is below a total of {dp}.
  cause:
    one: The flow there exceeds what this pump can deliver by itself.
    other: The flow there exceeds what these pumps can deliver by themselves.
  remedy: A bypass avoids the loss.
theory:
  seen: The readings lie {deviations}.
  above: "{dp} above the prediction at {flow} (limit {limit})"
  below: "{dp} below the prediction at {flow} (limit {limit})"
  check_valve:
    cause: The prediction takes the declared check valve to be tight, but the readings show flow back through the pump.
    remedy: Check whether the valve is fitted and closes; if there is none, remove `check_valve`.
  scaled:
    cause: The prediction rests on scaling by the stated speed; the real speed may differ from it, or drop under load.
    remedy: Measure the speed, or run the pump by itself at this speed.
  twin:
    cause: The prediction takes the pumps to be identical, which they may not be.
    remedy: Run each pump by itself, and check the valve positions.
  sheet:
    cause: The prediction rests on the data sheet, from which the installed pump may differ.
    remedy: Run the pump by itself.
  own:
    cause: Possible causes are losses in the connecting pipes, another speed, or a leaking valve.
    remedy: Check the speeds and the valve positions.
swapped: The columns of flow and pressure may also be swapped.
