"""A topic's module that its layer's list lacks would silently add nothing."""

import pkgutil
from importlib import import_module

import pytest

from labreport.charts.catalogue import BUILDERS
from labreport.evaluation import checks, pipeline
from labreport.report.topic import Topic
from labreport.report.topics.catalogue import TOPICS


def defined(package, name):
    found = pkgutil.walk_packages(import_module(package).__path__, f"{package}.")
    modules = [import_module(module.name) for module in found]
    return {getattr(module, name) for module in modules if hasattr(module, name)}


@pytest.mark.parametrize("kind", ["RUN_CHECKS", "CAMPAIGN_CHECKS"])
def test_every_check_is_listed(kind):
    every = {check for some in defined("labreport.evaluation.checks", kind) for check in some}
    assert every == set(getattr(checks, kind))


def test_every_step_of_the_evaluation_is_listed():
    assert defined("labreport.evaluation", "add_results") == set(pipeline.RUN_STEPS)
    assert defined("labreport.evaluation", "add_campaign_results") == set(pipeline.CAMPAIGN_STEPS)


def test_every_builder_of_charts_is_listed():
    assert defined("labreport.charts", "build_charts") < set(BUILDERS)


def test_every_topic_of_the_report_is_listed():
    defined("labreport.report.topics", "")
    assert set(Topic.__subclasses__()) == set(TOPICS)
