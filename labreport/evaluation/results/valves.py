"""What a run's valve positions make of the rig."""

from dataclasses import dataclass

from labreport.core.findings import Finding
from labreport.hydraulics.circuit import Circuit
from labreport.hydraulics.nesting import Group
from labreport.protocol.model import Arrangement


@dataclass(frozen=True)
class CircuitAnalysis:
    arrangement: Arrangement | None  # as stated, or else as the circuit has it
    circuit: Circuit | None  # None without piping or valve positions
    findings: tuple[Finding, ...] = ()
    nesting: Group | None = None  # of several pumps, as stated or else as the circuit has it
