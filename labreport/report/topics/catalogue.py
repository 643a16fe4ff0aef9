"""The topics of a report, in the order in which they are printed."""

from labreport.report.topic import Topic
from labreport.report.topics.combination import Combinations
from labreport.report.topics.control.circulators import Circulators
from labreport.report.topics.control.energy import SpeedAndEnergy
from labreport.report.topics.datasheet import DataSheets
from labreport.report.topics.equal_pumps import EqualPumps
from labreport.report.topics.experiment import Experiment
from labreport.report.topics.formulas import Formulas
from labreport.report.topics.guarantee.evaluation import Guarantees
from labreport.report.topics.impellers import Impellers
from labreport.report.topics.named_results import NamedResults
from labreport.report.topics.own_diagrams import OwnDiagrams
from labreport.report.topics.pipework.evaluation import Pipes
from labreport.report.topics.power import PowerAndEfficiency
from labreport.report.topics.single import SinglePumps
from labreport.report.topics.speed import Speeds
from labreport.report.topics.suction import SuctionSide
from labreport.report.topics.unequal_pumps import UnequalPumps

TOPICS: tuple[type[Topic], ...] = (
    SinglePumps, Combinations, EqualPumps, UnequalPumps, Pipes, PowerAndEfficiency, Speeds, Impellers,
    Circulators, SpeedAndEnergy,
    DataSheets, Guarantees, SuctionSide, Experiment, Formulas, OwnDiagrams, NamedResults,
)  # fmt: skip
