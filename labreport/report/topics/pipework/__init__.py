"""What a system's static head and pipes add to the report."""

from labreport.report.topics.pipework.evaluation import Pipes

TOPIC = Pipes
