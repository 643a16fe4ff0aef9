title: Evaluation
method: The diagrams show readings as markers and fitted curves as solid lines; extrapolated parts are drawn differently.
uncertainty: A figure after ± is the expanded uncertainty ({section}).
single: Single operation
shows_single: '{figure} shows the curves in single operation.'
shows_one: '{figure} shows the result of {run}.'
expected: There is no measured curve. The prediction uses, {origin}.
