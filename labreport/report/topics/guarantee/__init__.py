"""What a guarantee point adds to the report."""

from labreport.report.topics.guarantee.evaluation import Guarantees

TOPIC = Guarantees
