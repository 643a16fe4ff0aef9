{% for run in runs %}
  - id: {{ loop.index }}
    arrangement: {{ run.arrangement }}
{% if run.pumps %}
    pumps: { {%- for name, speed in run.pumps.items() %}{{ name | yaml }}: {{ speed | yaml }}{{ ", " if not loop.last }}{% endfor -%} }
{% endif %}
{% if run.open is not none %}
    open: [{{ run.open | map("yaml") | join(", ") }}]
{% endif %}
    system:
      points:
{% for column in pair %}
        {{ column }}: []
{% endfor %}
    readings:
{% for column in columns %}
      {{ column }}: []
{% endfor %}

{% endfor %}
