title: Evaluation
uncertainty: A figure after ± is the expanded uncertainty[[ ({section})]].
single: Single operation
expected: There is no measured curve. The prediction uses, {origin}.
