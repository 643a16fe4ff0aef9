checklist: Before the measurement
valve: {open: "Open {name}", shut: "Close {name}", unknown: "{name}: open / closed"}
pump: {"off": "{name} off", "on": "{name} on, speed: ________", at: "{name} on, {speed}"}
zero: Zero of each instrument checked
pairs: Throttle fully open
readings: Throttling step by step
suction: "Suction test: hold the flow rate, and lower the inlet pressure step by step"
grid: Plot each point at once, to spot a misreading
group_signature: Signature of the group
supervisor_signature: Signature of the supervisor
groups: "Under “{column}”, write one of: {names}."
