import pytest
from hypothesis import HealthCheck, settings

from tests.support import BERLIN

settings.register_profile(
    "quick", derandomize=True, max_examples=40, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def berlin():
    """The evaluated reference campaign."""
    import labreport

    return labreport.evaluate(labreport.load(BERLIN))
