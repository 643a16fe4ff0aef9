head: |-
  # Measurement protocol. The rig and the readings are made up: replace them with your own.
  # A # begins a comment; indent with spaces. What is left empty is left out.
  #   labreport sheets protocol.yaml   prints blank sheets to take to the rig
  #   labreport check protocol.yaml    checks the readings
  #   labreport build protocol.yaml    writes the report to output/protocol.pdf
plan_head: |-
  # An instructor's plan with tasks. The rig and the readings are made up: replace them with your own.
  # Keep this file to yourself: it holds your readings, and so the solutions.
  #   labreport check protocol.yaml                 shows each task with its solution
  #   labreport placeholders protocol.yaml          lists the values that a task can ask for
  #   labreport new students --rig protocol.yaml    writes the copy that you hand out
  #   labreport serve protocol.yaml                 serves that copy as a page for the lab
