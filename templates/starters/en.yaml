# Measurement protocol. A # begins a comment; indent with spaces. What is left empty is left out.
#   labreport check protocol.yaml    checks the readings
#   labreport build protocol.yaml    writes the report to output/protocol.pdf
format: 1
language: en

report:
  title: Measurement of pump curves
  institution:
  course:
  group:
  authors: [Name 1, Name 2]
  date:  # of handing in, YYYY-MM-DD
  # To shape the report, remove the # from these lines. A section of your own, here "safety", gets its text under "text".
  # length: short
  # sections: [cover, introduction, safety, setup, evaluation, discussion, conclusion, sheets, declaration]
  # titles: {safety: Safety at the rig, evaluation: Results}

test:
  date:

units:  # of all numbers that have none
{% if rig %}
{% for name, unit in units.items() %}
  {{ name }}: {{ unit | yaml }}
{% endfor %}

rig: {{ rig | yaml }}

# These are the measurements that the rig allows; delete those that you do not need.
# "points": a pair with the throttle fully open. "readings": a value for each throttle setting, as in [0.46, 0.45, 0.41].
# "labreport sheets protocol.yaml" prints the sheets to take along.
{% if has_raw_columns %}
# Put the unit of a raw reading into its header, as in "U in V".
{% endif %}
measurements:
{{ planned -}}
{% else %}
  flow: l/min
  dp: bar

rig:
  pumps:
    P1:
      make:
      type:
  instruments:  # their error limits give the uncertainty
    flow:
      accuracy:  # such as 2 % or 1 l/min
    dp:
      accuracy:  # such as 0.01 bar

measurements:
  - id: 1
    title: Made-up values, to be replaced
    pumps: {P1: 2400}  # the running pump and its speed in 1/min
    system:
      points:  # throttle fully open; gives the system curve
        flow: [70]
        dp:   [0.11]
    readings:  # a value for each throttle setting
      flow: [0, 15, 30, 45, 60]
      dp:   [0.50, 0.48, 0.43, 0.34, 0.21]

  # Further measurements follow in the same way. Their values may also be in a spreadsheet:
  # - id: 2
  #   pumps: {P1: 2000}
  #   readings: run2.xlsx

{% endif %}
{% raw %}
# The discussion is yours to write. Questions to start from:
#   What is the shape of the pump curve, and why? Where is the operating point, and what would move it?
#   What does a second pump gain on this system, in parallel or in series?
#   Which conclusions do the instruments support? What would you do differently next time?
# To write it, remove the # and the space after it from the lines below:
# text:
#   discussion: |
#     At shut-off the pump reaches {{ 1.curve.shutoff_dp }} ({{ figure.single }}).
#   introduction: Why the pump was measured.
#   conclusion: What the results mean.
{% endraw %}
